package org.hrss.core.internal;

import java.util.Random;

/** Turns seeds into generators whose output the Java specification fixes. */
public final class Seeds {
  private Seeds() {}

  /** Mixes the seed first, since {@link Random} starts alike for seeds that are close. */
  public static Random random(long seed) {
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return new Random(mixed ^ (mixed >>> 32));
  }
}
