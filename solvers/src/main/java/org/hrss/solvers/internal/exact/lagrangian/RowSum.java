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

  void add(Column column, int times) {
    for (int at = 0; at < column.terms(); at++) {
      add(column.rows()[at], times * column.amounts()[at]);
    }
  }

  /** Ends this sum, and starts the next at 0. */
  void close() {
    int kept = 0;
    for (int at = 0; at < touched.size(); at++) {
      row[kept] = touched.get(at);
      amount[kept] = total[row[kept]];
      total[row[kept]] = 0;
      kept += amount[kept] != 0 ? 1 : 0;
    }
    touched.clear();
    terms = kept;
  }
}
