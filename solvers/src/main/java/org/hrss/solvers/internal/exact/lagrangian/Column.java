package org.hrss.solvers.internal.exact.lagrangian;

/**
 * One way to fill a hospital.
 *
 * @param slots the residents' slots at the hospital, in order
 * @param gain what its pairs add to the part's value
 * @param rows the {@link LinkingRows} that it changes, each once
 * @param amounts what it adds to each of them
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Column(int[] slots, int cutoff, long gain, int[] rows, int[] amounts) {
  /** What the hospital earns with it. */
  double value(double[] price) {
    double sum = (double) gain;
    for (int at = 0; at < rows.length; at++) {
      sum += amounts[at] * price[rows[at]];
    }
    return sum;
  }

  int terms() {
    return rows.length;
  }
}
