package org.hrss.verify.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hrss.core.internal.UserCalls;
import org.hrss.core.internal.UserFault;
import org.hrss.verify.internal.judge.Fault;
import org.hrss.verify.internal.judge.Flaw;

/**
 * Tells when a call of the user's code will not return. Time is counted in glances, so that a
 * suspended process blames nobody, and against the slowest call so far, so that slow code is not
 * taken for a loop.
 */
final class Watchdog {
  static final int GLANCE_MILLIS = 20;

  private static final long LEAST_MILLIS = 3000;
  private static final long SUSPECT_MILLIS = 700;
  private static final int TIMES_THE_SLOWEST = 20;
  private static final long MOST_BYTES = 1L << 31;

  /** A call, how long it has been seen, and the long-lived memory in use when it was first seen. */
  private record Sighting(UserCalls.Call call, long millis, long bytes) {}

  private final Map<UserCalls, Sighting> sightings = new HashMap<>();
  private long slowest;

  /** Looks at a thread, one glance after the last. */
  Optional<Fault> glance(UserCalls thread) {
    UserCalls.Call call = thread.current().orElse(null);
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
            last.call(), last.millis() + GLANCE_MILLIS, last.bytes() < 0 ? bytes : last.bytes());
    sightings.put(thread, now);
    if (UserCalls.isExiting(thread)) {
      return blame(thread, Flaw.EXIT, " calls System.exit");
    }
    if (bytes - now.bytes() > MOST_BYTES) {
      return blame(
          thread, Flaw.OUT_OF_MEMORY, " takes more than " + (MOST_BYTES >> 30) + " GB of memory");
    }
    return isPast(thread, LEAST_MILLIS)
        ? blame(thread, Flaw.NO_RETURN, " gives no answer in " + now.millis() / 1000 + " s")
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

  private Optional<Fault> blame(UserCalls thread, Flaw flaw, String what) {
    UserCalls.Call call = requireNonNull(sightings.remove(thread)).call();
    Fault.Scene scene = call.context instanceof Fault.Scene given ? given : Fault.BARE;
    return Optional.of(
        scene.of(
            flaw,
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
    Uninterruptibles.joinUninterruptibly(thread, Duration.ofMillis(5L * GLANCE_MILLIS));
    try {
      if (thread.current().isPresent() && !UserCalls.isExiting(thread)) {
        thread.stop();
      }
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      // It is a daemon, and ends with the program.
    }
  }
}
