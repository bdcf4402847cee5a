package org.hrss.solvers;

/** Hears of a search as it goes. Calls come one at a time, from any of the search's threads. */
@FunctionalInterface
public interface Progress {
  /** The size of the best solution so far, or the proved bound, has moved. */
  void improved(int size, int upperBound);

  /** Once the size is proved: the {@link Objective}'s best cost, or its lower bound, has moved. */
  default void costImproved(long cost, long costBound) {}
}
