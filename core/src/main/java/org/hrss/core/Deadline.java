package org.hrss.core;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The moment at which long work should stop. Work polls it; any thread may cancel it. */
public final class Deadline {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final @Nullable Deadline parent;
  private final long end;
  private volatile boolean cancelled;

  private Deadline(@Nullable Deadline parent, Duration limit) {
    this.parent = parent;
    this.end = System.nanoTime() + (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos();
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

  /** Makes this deadline expire now. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether work should stop. */
  public boolean isExpired() {
    return cancelled || (parent == null ? System.nanoTime() - end >= 0 : parent.isExpired());
  }
}
