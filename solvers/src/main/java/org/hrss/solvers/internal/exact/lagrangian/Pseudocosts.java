package org.hrss.solvers.internal.exact.lagrangian;

/**
 * Predicts how far a decision will lower the bound, from what the same decision did elsewhere in
 * the tree (Bénichou and others, 1971). A decision is a literal, or the complement of one that is
 * denied. It comes with a first guess, which is made from the prices alone, and what is learnt is
 * the ratio of the true fall to that guess.
 */
final class Pseudocosts {
  /** The mean over all decisions counts as this many observations of each. */
  private static final double PRIOR_WEIGHT = 0.3;

  private final Means ofAssuming;
  private final Means ofDenying;

  private static final class Means {
    final double[] sum;
    final int[] count;
    double totalSum;
    int totalCount;

    Means(int literals) {
      sum = new double[literals];
      count = new int[literals];
    }

    void add(int literal, double ratio) {
      sum[literal] += ratio;
      count[literal]++;
      totalSum += ratio;
      totalCount++;
    }

    double of(int literal) {
      double usual = totalCount == 0 ? 1 : totalSum / totalCount;
      return (sum[literal] + PRIOR_WEIGHT * usual) / (count[literal] + PRIOR_WEIGHT);
    }
  }

  Pseudocosts(int literals) {
    this.ofAssuming = new Means(literals);
    this.ofDenying = new Means(literals);
  }

  synchronized void learn(int decision, double guess, double fall) {
    if (decision >= 0) {
      ofAssuming.add(decision, fall / guess);
    } else {
      ofDenying.add(~decision, fall / guess);
    }
  }

  synchronized boolean isTried(int literal) {
    return ofAssuming.count[literal] + ofDenying.count[literal] > 0;
  }

  synchronized double predict(int decision, double guess) {
    return guess * (decision >= 0 ? ofAssuming.of(decision) : ofDenying.of(~decision));
  }
}
