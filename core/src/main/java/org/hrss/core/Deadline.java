package org.hrss.core;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The moment at which long work should stop. Work polls it; any thread may cancel it. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_500);
  private static final long UNCOUNTED = -1;

  /** What the work between two polls counts, where it tells of no steps itself. */
  private static final int STEPS_PER_POLL = 60;

  private final @Nullable Deadline parent;
  private final boolean timed;
  private final long end;
  private final long mostSteps;
  private final boolean counts;
  private final AtomicLong steps = new AtomicLong();
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, Duration limit, long mostSteps) {
    this.parent = parent;
    this.timed = limit.compareTo(CENTURY) < 0;
    this.end = System.nanoTime() + (timed && !limit.isNegative() ? limit.toNanos() : 0);
    this.mostSteps = mostSteps;
    this.counts = mostSteps != UNCOUNTED || (parent != null && parent.counts);
  }

  /** A deadline that expires only when it is cancelled. */
  public static Deadline none() {
    return after(CENTURY);
  }

  /** A deadline that expires this long from now. */
  public static Deadline after(Duration limit) {
    return new Deadline(null, limit, UNCOUNTED);
  }

  /** A deadline that expires with this one, and can also be cancelled alone. */
  public Deadline child() {
    return child(CENTURY);
  }

  /** A deadline that expires with this one, or this long from now if that is sooner. */
  public Deadline child(Duration limit) {
    return new Deadline(this, limit, UNCOUNTED);
  }

  /**
   * A deadline that expires with this one, or after so many steps of a solver. Some twenty million
   * take a second. With one thread, a search then stops at the same point on any machine.
   */
  public Deadline childWithSteps(long most) {
    return new Deadline(this, CENTURY, Math.max(0, most));
  }

  /** Tells of steps that were made. They count for every deadline that this is a child of. */
  public void spend(long made) {
    for (Deadline each = this; each != null && each.counts; each = each.parent) {
      each.steps.addAndGet(made);
    }
  }

  /** The steps so far, if this or a deadline above it has a limit on them. */
  public long steps() {
    return steps.get();
  }

  /** Makes this deadline expire now. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether work should stop. */
  public boolean isExpired() {
    spend(STEPS_PER_POLL);
    return hasPassed();
  }

  /** The same, without counting as a step. It is for work that a cache may spare. */
  public boolean hasPassed() {
    return cancelled
        || (timed && System.nanoTime() - end >= 0)
        || (mostSteps != UNCOUNTED && steps.get() >= mostSteps)
        || (parent != null && parent.hasPassed());
  }
}
