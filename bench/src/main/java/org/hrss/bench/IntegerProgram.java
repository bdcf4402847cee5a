package org.hrss.bench;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A program in variables of 0 or 1, numbered from 0, for an outside solver. */
interface IntegerProgram {
  /**
   * What a run found.
   *
   * @param ones the variables that are 1 in the best solution
   * @param bound a lower bound on the objective: infinite if there is no solution, and minus
   *     infinity if none is known
   */
  record Outcome(BitSet ones, double bound) {}

  int newVariable();

  /** The terms are coefficients by variable. */
  void addAtLeast(Map<Integer, Integer> terms, int least);

  /** One of the first is 1, or one of the second is 0. */
  default void addClause(List<Integer> ones, List<Integer> zeros) {
    Map<Integer, Integer> terms = new LinkedHashMap<>();
    ones.forEach(variable -> terms.put(variable, 1));
    zeros.forEach(variable -> terms.put(variable, -1));
    addAtLeast(terms, 1 - zeros.size());
  }

  Outcome minimise(Map<Integer, Integer> objective, DoubleSupplier seconds);
}
