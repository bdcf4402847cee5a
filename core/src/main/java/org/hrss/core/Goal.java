package org.hrss.core;

/** What a {@link Problem} asks for. */
public enum Goal {
  /** Any solution, or the answer that there is none. */
  DECIDE,
  /** A solution of greatest value. */
  MAXIMISE,
  /** A solution of least value. */
  MINIMISE;

  /** Whether the first value is strictly better. To a decision problem, none is. */
  public boolean prefers(int value, int other) {
    return switch (this) {
      case DECIDE -> false;
      case MAXIMISE -> value > other;
      case MINIMISE -> value < other;
    };
  }
}
