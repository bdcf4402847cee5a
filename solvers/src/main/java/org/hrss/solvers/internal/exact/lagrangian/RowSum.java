package org.hrss.solvers.internal.exact.lagrangian;

import org.hrss.core.internal.IntList;

/**
 * Adds up amounts by row, in time that does not depend on the number of rows. The arrays are open
 * for speed, and hold the sum that was last closed.
 */
final class RowSum {
  /** The rows whose amounts do not cancel, each once, and those amounts. */
  final int[] row;

  final int[] amount;
  int terms;

  private final int[] total;
  private final IntList touched = new IntList();

  RowSum(int rows) {
    this.row = new int[rows + 1];
    this.amount = new int[rows + 1];
    this.total = new int[rows];
  }

  void add(int to, int by) {
    total[to] += by;
    touched.add(to);
  }

  /** Ends this sum, and starts the next at 0. */
  void close() {
    int kept = 0;
    for (int at = 0; at < touched.size(); at++) {
      kept = collect(touched.get(at), 0, kept);
    }
    touched.clear();
    terms = kept;
  }

  /** Makes and closes a whole sum: one column less another. */
  void setToDifference(Column plus, Column minus) {
    for (int at = 0; at < minus.terms(); at++) {
      total[minus.rows()[at]] = -minus.amounts()[at];
    }
    int kept = 0;
    for (int at = 0; at < plus.terms(); at++) {
      kept = collect(plus.rows()[at], plus.amounts()[at], kept);
    }
    for (int each : minus.rows()) {
      kept = collect(each, 0, kept);
    }
    terms = kept;
  }

  /**
   * Makes the row's total and a last amount the next term, unless they cancel. Counts the terms.
   */
  private int collect(int from, int last, int kept) {
    int sum = total[from] + last;
    total[from] = 0;
    row[kept] = from;
    amount[kept] = sum;
    return kept + (sum != 0 ? 1 : 0);
  }
}
