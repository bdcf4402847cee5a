package org.hrss.solvers.internal.base;

import java.util.Optional;
import java.util.function.Supplier;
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

  /** The same check, for work that knows nothing of deadlines, and whose steps do not count. */
  public static Runnable poll(Deadline deadline) {
    return () -> {
      if (deadline.hasPassed()) {
        throw new OutOfTime();
      }
    };
  }

  /** What the work gives, if it comes to its end. */
  public static <T> Optional<T> result(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (OutOfTime e) {
      return Optional.empty();
    }
  }

  /** Runs the work, and says whether it came to its end. */
  public static boolean finishes(Runnable work) {
    return result(
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }
}
