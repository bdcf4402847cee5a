package org.hrss.core.certificate;

import java.util.function.IntPredicate;

/**
 * What a certificate sets out to prove. It decides the objective, and which rows the model may add.
 */
interface Claim {
  /** Refuses an objective that is not this claim's. It is the sum that is to be minimised. */
  void setObjective(Row.Sum objective);

  /**
   * Refuses a row of the model, unless the definition of stability gives it or the claim allows it.
   */
  void admit(Row row);

  /**
   * Takes a solution of the model, by its true variables, and returns the row that asks for a
   * better one.
   */
  Row improveOn(IntPredicate isMatched);

  /** The words that must follow "conclusion". */
  String conclusion();

  /** Whether a contradiction among the rows would prove anything. */
  boolean isStated();

  /** Whether the proof may end with a solution, and no contradiction. */
  default boolean asksForAny() {
    return false;
  }
}
