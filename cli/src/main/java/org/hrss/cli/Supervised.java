package org.hrss.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.core.internal.UserCalls;
import org.hrss.core.internal.UserFault;

/** Runs work that calls a user's code, so that a deadline ends it even if that code loops. */
final class Supervised {
  /** The deadline expired while a user's code would not return. */
  static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overrun(String call) {
      super(
          "The run was ended while "
              + call
              + " had not returned. Give more time, or look for a loop.");
    }
  }

  private static final Duration GLANCE = Duration.ofMillis(50);
  private static final int GLANCES_OF_GRACE = 60;

  private Supervised() {}

  static <T> T run(Deadline deadline, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    UserCalls thread = new UserCalls(task);
    thread.start();
    for (int overtime = 0; thread.isAlive(); ) {
      Uninterruptibles.joinUninterruptibly(thread, GLANCE);
      Optional<UserCalls.Call> call = thread.current();
      if (call.isPresent() && UserCalls.isExiting(thread)) {
        throw new UserFault(
            UserFault.Kind.EXIT,
            UserFault.place(thread.getStackTrace()).map(place -> place + ": ").orElse("")
                + call.get().name
                + " calls System.exit");
      }
      overtime = call.isPresent() && deadline.isExpired() ? overtime + 1 : 0;
      if (overtime > GLANCES_OF_GRACE) {
        thread.interrupt();
        throw new Overrun(call.orElseThrow().name);
      }
    }
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
