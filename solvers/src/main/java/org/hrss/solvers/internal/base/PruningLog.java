package org.hrss.solvers.internal.base;

/** Hears why pairs are deleted, for a proof. By default it does nothing. */
public interface PruningLog {
  PruningLog NONE = new PruningLog() {};

  /** The slot's owner is full with nothing past it. */
  default void cut(int slot) {}

  /**
   * The same, lest the pair of the unrefused slot block: its owner cannot be full with others up to
   * the last rival.
   */
  default void cut(int slot, int unrefused, int lastRival) {}

  /** What follows rests on this pair being matched. */
  default void suppose(int pair) {}

  /** The supposed pair and this one would have an improving swap. */
  default void swap(int otherPair) {}

  /** Ends the supposition. */
  default void conclude(boolean refuted) {}
}
