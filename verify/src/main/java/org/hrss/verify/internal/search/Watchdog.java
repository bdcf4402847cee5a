package org.hrss.verify.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.calls.UserCalls;
import org.hrss.verify.internal.judge.Failure;
import org.hrss.verify.internal.judge.Fault;

/**
 * Tells when a call of the user's code will not return. Time is counted in polls, so that a
 * suspended process blames nobody, and against the slowest call so far, so that slow code is not
 * taken for a loop.
 */
public final class Watchdog {
  /** The deadline expired while a user's code would not return. */
  public static final class Overrun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overrun(String call) {
      super(
          "The run was ended while "
              + call
              + " had not returned. Give more time, or look for a loop.");
    }
  }

  static final int POLL_MILLIS = 20;

  private static final long LEAST_MILLIS = 3000;
  private static final long SUSPECT_MILLIS = 700;
  private static final int TIMES_THE_SLOWEST = 20;
  private static final long MOST_BYTES = 1L << 31;

  /** A call, how long it has been seen, and the long-lived memory in use when it was first seen. */
  private record Sighting(UserCalls.Call call, long millis, long bytes) {}

  private final Map<UserCalls, Sighting> sightings = new HashMap<>();
  private long slowest;

  Watchdog() {}

  /**
   * Runs work that calls a user's code and may take any time. The deadline ends it even if that
   * code loops.
   */
  public static <T> T supervise(Deadline deadline, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    UserCalls thread = new UserCalls(task, deadline);
    Watchdog watchdog = new Watchdog();
    thread.start();
    for (long overtime = 0; thread.isAlive(); ) {
      try {
        overtime = watchdog.await(thread, deadline, overtime);
      } catch (OutOfMemoryError | InternalError e) {
        // The work has taken the memory, and reports that once it has let go of it.
      }
    }
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /**
   * Waits for one poll, and returns how long a call of the user's has now outlasted the deadline.
   */
  private long await(UserCalls thread, Deadline deadline, long overtime) {
    Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(POLL_MILLIS));
    Optional<Fault> exit = poll(thread).filter(fault -> fault.failure() == Failure.EXIT);
    if (exit.isPresent()) {
      throw new UserFault(UserFault.Kind.EXIT, exit.get().reason());
    }
    Optional<UserCalls.Call> call = thread.current().filter(any -> deadline.isExpired());
    if (call.isPresent() && overtime >= LEAST_MILLIS) {
      thread.interrupt();
      throw new Overrun(call.get().name);
    }
    return call.isPresent() ? overtime + POLL_MILLIS : 0;
  }

  /** Looks at a thread, one poll after the last. */
  Optional<Fault> poll(UserCalls thread) {
    UserCalls.Call call = thread.current().filter(UserCalls.Call::isTimed).orElse(null);
    Sighting last = sightings.remove(thread);
    if (last == null || !last.call().equals(call)) {
      slowest = Math.max(slowest, last == null ? 0 : last.millis());
      if (call != null) {
        sightings.put(thread, new Sighting(call, 0, -1));
      }
      return Optional.empty();
    }
    long bytes = longLivedBytes();
    Sighting now =
        new Sighting(
            last.call(), last.millis() + POLL_MILLIS, last.bytes() < 0 ? bytes : last.bytes());
    sightings.put(thread, now);
    if (UserCalls.isExiting(thread)) {
      return blame(thread, Failure.EXIT, " calls System.exit");
    }
    if (bytes - now.bytes() > MOST_BYTES) {
      return blame(
          thread,
          Failure.OUT_OF_MEMORY,
          " takes more than " + (MOST_BYTES >> 30) + " GB of memory");
    }
    return isPast(thread, LEAST_MILLIS)
        ? blame(thread, Failure.NO_RETURN, " gives no answer in " + now.millis() / 1000 + " s")
        : Optional.empty();
  }

  /** The name of a call that looks like a loop, though it is too early to say so. */
  Optional<String> suspect(UserCalls thread) {
    return isPast(thread, SUSPECT_MILLIS)
        ? Optional.of(requireNonNull(sightings.get(thread)).call().name)
        : Optional.empty();
  }

  private boolean isPast(UserCalls thread, long least) {
    Sighting seen = sightings.get(thread);
    return seen != null && seen.millis() >= Math.max(least, TIMES_THE_SLOWEST * slowest);
  }

  private Optional<Fault> blame(UserCalls thread, Failure failure, String what) {
    UserCalls.Call call = requireNonNull(sightings.remove(thread)).call();
    Fault.Context context = call.context instanceof Fault.Context given ? given : Fault.BARE;
    return Optional.of(
        context.of(
            failure,
            UserFault.place(thread.getStackTrace()).map(place -> place + ": ").orElse("")
                + call.name
                + what));
  }

  /** Only the old generation has a usage threshold. */
  private static long longLivedBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }

  /**
   * A script's process ends on the interrupt. Java that loops is stopped where the JVM still can.
   */
  @SuppressWarnings({"deprecation", "removal"})
  static void dismiss(UserCalls thread) {
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(5L * POLL_MILLIS));
    try {
      if (thread.current().isPresent() && !UserCalls.isExiting(thread)) {
        thread.stop();
      }
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      // It is a daemon, and ends with the program.
    }
  }
}
