package org.hrss.solvers.internal.exact.lagrangian;

/**
 * One way to fill a hospital.
 *
 * @param slots the residents' slots at the hospital, in order
 * @param gain what its pairs add to the part's value
 * @param gives the {@link LinkingRows} to which it adds 1, where a row may repeat
 * @param takes those from which it takes 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Column(int[] slots, int cutoff, long gain, int[] gives, int[] takes) {
  /** What the hospital earns with it. */
  double value(double[] price) {
    return (double) gain + sum(gives, price) - sum(takes, price);
  }

  private static double sum(int[] rows, double[] price) {
    double sum = 0;
    for (int row : rows) {
      sum += price[row];
    }
    return sum;
  }

  int terms() {
    return gives.length + takes.length;
  }
}
