package org.hrss.solvers.internal.model;

import org.hrss.core.internal.model.EncodedSum;

/** Hears of the inferences of a {@link CoreGuidedSearch} that are not by unit propagation. */
public interface SearchLog {
  /** Some term of this sum is true, and the bound rises by this weight. */
  default void relaxed(EncodedSum core, long weight) {}

  /** This literal of the cost's comparison holds, since only better solutions are sought. */
  default void required(int literal) {}
}
