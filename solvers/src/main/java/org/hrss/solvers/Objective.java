package org.hrss.solvers;

import org.hrss.core.Matching;
import org.hrss.core.Side;

/**
 * What to prefer among the largest stable matchings. A rank is 1 plus the number strictly
 * preferred.
 */
public enum Objective {
  /** Nothing more: any largest one will do. */
  SIZE,
  /** The least sum of ranks, over both members of every pair. */
  EGALITARIAN,
  /** The least worst rank, over both members of every pair. */
  REGRET;

  /** What no matching of this size or more can beat, since a rank is at least 1. */
  long leastCost(int size) {
    return switch (this) {
      case SIZE -> 0;
      case EGALITARIAN -> 2L * size;
      case REGRET -> Math.min(1, size);
    };
  }

  /** The matching's cost under this objective; always 0 for {@link #SIZE}. */
  public long cost(Matching matching) {
    Side residents = matching.market().residents();
    Side hospitals = matching.market().hospitals();
    return switch (this) {
      case SIZE -> 0;
      case EGALITARIAN ->
          matching
              .pairs()
              .mapToLong(pair -> (long) residents.rank(pair) + hospitals.rank(pair))
              .sum();
      case REGRET ->
          matching
              .pairs()
              .map(pair -> Math.max(residents.rank(pair), hospitals.rank(pair)))
              .max()
              .orElse(0);
    };
  }
}
