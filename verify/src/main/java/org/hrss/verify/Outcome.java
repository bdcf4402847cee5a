package org.hrss.verify;

import org.hrss.core.internal.Words;

/** What a search says of a claim. */
public enum Outcome {
  /** No counterexample was found among the instances covered. That is evidence, not proof. */
  HOLDS,
  /** A counterexample was found. */
  REFUTED,
  /** No instance met the claim's premise, so nothing was learnt. */
  UNCHECKED;

  @Override
  public String toString() {
    return Words.id(this);
  }
}
