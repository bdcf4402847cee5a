package org.hrss.solvers.internal.base;

import org.hrss.core.Deadline;

/** Unwinds a search whose deadline has expired. It never leaves this module. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private OutOfTime() {
    super("the deadline expired", null, false, false);
  }

  public static void check(Deadline deadline) {
    if (deadline.isExpired()) {
      throw new OutOfTime();
    }
  }

  /** Runs the work, and says whether it came to its end. */
  public static boolean finishes(Runnable work) {
    try {
      work.run();
      return true;
    } catch (OutOfTime e) {
      return false;
    }
  }
}
