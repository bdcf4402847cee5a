package org.hrss.solvers.internal.tuned;

import static com.google.common.base.Preconditions.checkState;

import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.CutMatching;

/** A {@link Kernel} with its best matching and bound, which the workers share across threads. */
final class Part {
  /** Hears of each change to the size or the bound. */
  interface Listener {
    void moved(int sizeGained, int boundLost);
  }

  final Kernel kernel;

  /** Expires when the run's does, or when this part is settled. */
  final Deadline deadline;

  /** The size of a maximum matching, stable or not. */
  final int maximumMatching;

  private final boolean onlyBoundIsUseful;
  private final Listener listener;
  private volatile int[] best;
  private volatile int bound;

  /**
   * The listener is called under this part's lock. For a complete matching, only the bound is
   * useful.
   */
  Part(
      Kernel kernel, int[] start, boolean onlyBoundIsUseful, Listener listener, Deadline deadline) {
    this.kernel = kernel;
    this.best = start;
    this.onlyBoundIsUseful = onlyBoundIsUseful;
    this.listener = listener;
    this.deadline = deadline.child();
    CutMatching unconstrained = new CutMatching(kernel.network, deadline);
    unconstrained.matching.reset(start);
    unconstrained.grow(Integer.MAX_VALUE);
    this.maximumMatching = unconstrained.matching.size();
    this.bound = maximumMatching;
  }

  int[] best() {
    return best;
  }

  int size() {
    return best.length;
  }

  int bound() {
    return bound;
  }

  /** The least size that would be news. */
  int wanted() {
    return onlyBoundIsUseful ? bound : size() + 1;
  }

  boolean isSettled() {
    return size() >= bound;
  }

  synchronized void offer(int[] pairs) {
    int gained = pairs.length - size();
    // A newer solution of the same size gives other workers a fresh place to start.
    best = gained >= 0 ? pairs : best;
    if (gained > 0) {
      moved(gained, 0);
    }
  }

  synchronized void lowerBoundTo(int proved) {
    int lost = bound - proved;
    if (lost > 0) {
      bound = proved;
      moved(0, lost);
    }
  }

  private void moved(int gained, int lost) {
    checkState(
        size() <= bound, "A search proved a bound of %s, below a matching of %s.", bound, size());
    listener.moved(gained, lost);
    if (isSettled()) {
      deadline.cancel();
    }
  }
}
