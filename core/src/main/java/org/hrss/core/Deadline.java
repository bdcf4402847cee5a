package org.hrss.core;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The moment at which long work should stop. Work polls it; any thread may cancel it. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final @Nullable Deadline parent;
  private final boolean timed;
  private final long end;
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, Duration limit) {
    this.parent = parent;
    this.timed = limit.compareTo(CENTURY) < 0;
    this.end = System.nanoTime() + (timed && !limit.isNegative() ? limit.toNanos() : 0);
  }

  /** A deadline that expires only when it is cancelled. */
  public static Deadline none() {
    return after(CENTURY);
  }

  /** A deadline that expires this long from now. */
  public static Deadline after(Duration limit) {
    return new Deadline(null, limit);
  }

  /** A deadline that expires with this one, and can also be cancelled alone. */
  public Deadline child() {
    return new Deadline(this, CENTURY);
  }

  /** A deadline that expires with this one, or this long from now if that is sooner. */
  public Deadline child(Duration limit) {
    return new Deadline(this, limit);
  }

  /** Makes this deadline expire now. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether work should stop. */
  public boolean isExpired() {
    return cancelled
        || (timed && System.nanoTime() - end >= 0)
        || (parent != null && parent.isExpired());
  }
}
