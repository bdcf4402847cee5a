package org.hrss.solvers.internal.tuned;

import org.hrss.solvers.internal.sat.MatchingClauses;
import org.jspecify.annotations.Nullable;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.sat.Totalizer;

/**
 * Asks plain CNF for a matching as large as the bound, and lowers the bound by one at each no. Both
 * extreme {@link Cover}s limit the wishes broken, which propagates well when the bound is nearly met.
 */
final class BoundSearch implements Worker {
  /** Past this many broken wishes, the counters propagate too little to be worth a core. */
  private static final int MOST_BROKEN = 3;

  private final Part part;
  private @Nullable Attempt attempt;

  private record Attempt(int size, Sat4j sat, MatchingClauses clauses) {}

  BoundSearch(Part part) {
    this.part = part;
  }

  @Override
  public boolean advance(long budget) {
    if (attempt == null || attempt.size() > part.bound()) {
      Sat4j sat = new Sat4j(part.deadline);
      attempt = new Attempt(part.bound(), sat, part.kernel.encode(sat));
      for (boolean fromResidents : new boolean[] {true, false}) {
        Cover cover = Cover.of(part, attempt.clauses(), fromResidents);
        if (cover.size() - attempt.size() > MOST_BROKEN) {
          return false;
        }
        if (fromResidents && cover.size() == attempt.size()) {
          for (int pair : Cover.pairsInNoMaximumMatching(part)) {
            sat.add(-attempt.clauses().matched(pair));
          }
        }
        Totalizer.atMost(sat, cover.wishes().stream().mapToInt(wish -> -wish).toArray(), cover.size() - attempt.size());
      }
      attempt.clauses().prefer(sat, part.best());
    }
    switch (attempt.sat().solveWithin(budget)) {
      case YES -> part.offer(attempt.clauses().pairs(attempt.sat()));
      case NO -> part.lowerBoundTo(attempt.size() - 1);
      case NOT_YET -> {}
    }
    return true;
  }
}
