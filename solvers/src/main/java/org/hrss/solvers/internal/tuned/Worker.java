package org.hrss.solvers.internal.tuned;

/** One way to improve a {@link Part}'s matching or bound, run in slices. */
interface Worker {
  /** Goes on for about this much work. Returns false once it has nothing more to give. */
  boolean advance(long budget);
}
