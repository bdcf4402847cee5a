package org.hrss.core.io.internal.market;

import org.hrss.core.internal.Words;

/** The numeric formats, which differ in their header and in the columns before a list. */
public enum NumericDialect {
  GLASGOW,
  KRR,
  HR,
  SM,
  QUOTAS,
  /** One-to-one, with no id at the head of a line. */
  LISTS;

  /** How many numbers stand between a hospital's id and its list. */
  public int quotaColumns() {
    return switch (this) {
      case KRR, SM, LISTS -> 0;
      case GLASGOW, HR -> 1;
      case QUOTAS -> 2;
    };
  }

  @Override
  public String toString() {
    return Words.id(this);
  }
}
