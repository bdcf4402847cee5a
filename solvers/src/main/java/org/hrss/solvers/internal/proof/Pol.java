package org.hrss.solvers.internal.proof;

/** A combination of rows, by their numbers. */
public final class Pol {
  final StringBuilder text = new StringBuilder();

  public Pol add(long row) {
    return add(row, 1);
  }

  /** Row 0 stands for none. */
  public Pol add(long row, long factor) {
    if (row != 0 && factor != 0) {
      boolean first = text.isEmpty();
      text.append(' ').append(row);
      if (factor != 1) {
        text.append(' ').append(factor).append(" *");
      }
      text.append(first ? "" : " +");
    }
    return this;
  }

  /**
   * Adds that a pair's variable is at least 0, which cancels its negation. There must be a row
   * already.
   */
  public Pol drop(int matched) {
    text.append(" x").append(matched).append(" +");
    return this;
  }

  /** Multiplies all that is there. */
  public Pol times(long factor) {
    text.append(text.isEmpty() ? "" : " " + factor + " *");
    return this;
  }

  /** Divides all that is there, rounding up. */
  public Pol divide(long divisor) {
    text.append(' ').append(divisor).append(" d");
    return this;
  }
}
