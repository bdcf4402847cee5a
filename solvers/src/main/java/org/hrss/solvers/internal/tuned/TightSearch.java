package org.hrss.solvers.internal.tuned;

import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Refutes a solution as large as the maximum matching, by plain CNF in which every wish of both
 * {@link Cover}s holds. It is {@link BoundSearch} without the steps that have no proof.
 */
final class TightSearch implements Worker {
  private final Part part;
  private final Sat4j sat;

  TightSearch(Part part) {
    this.part = part;
    this.sat = new Sat4j(part.deadline);
    MatchingClauses encoding = part.kernel.encode(sat);
    part.journal.follow(sat, encoding::of);
    Cover.wishes(part, encoding, true).forEach(sat::add);
    Cover.wishes(part, encoding, false).forEach(sat::add);
  }

  @Override
  public long advance(long budget) {
    long start = sat.work();
    Sat4j.Answer answer = sat.solveWithin(budget);
    if (answer == Sat4j.Answer.NO) {
      part.lowerBoundTo(part.maximumMatching - 1L);
    }
    return answer == Sat4j.Answer.NOT_YET ? sat.work() - start : FINISHED;
  }
}
