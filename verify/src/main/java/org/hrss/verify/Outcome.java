package org.hrss.verify;

import org.hrss.core.internal.Words;

/** What a search says of a claim. */
public enum Outcome {
  /** No counterexample was found among the instances covered. That is evidence, not proof. */
  HOLDS,
  /** A counterexample was found. */
  REFUTED,
  /** No counterexample was found, but on too little evidence. {@link Report#shortfall} says why. */
  UNCHECKED;

  @Override
  public String toString() {
    return Words.id(this);
  }
}
