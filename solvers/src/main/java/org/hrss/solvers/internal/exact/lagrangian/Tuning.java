package org.hrss.solvers.internal.exact.lagrangian;

import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * How the {@link Relaxation} is solved. No choice here can make a bound wrong.
 *
 * @param penalty the least penalty on a row
 * @param mostPenalty the most to which it may grow
 * @param byPrice a clause's penalty is at least this share of its price, so that high prices move
 *     fast
 * @param smoothing the share that the latest multipliers have in the prices of a bound
 * @param rounds how often a hospital values its columns in one turn
 * @param shifts how often it then shifts weight between two of them
 * @param idleTurns how long it keeps a column that has no weight
 * @param levels whether the residents' prices jump to their level. That is quicker, but it can keep
 *     the prices from converging, and a search that writes a proof ends only if they do
 */
record Tuning(
    double penalty,
    double mostPenalty,
    double byPrice,
    double smoothing,
    int rounds,
    int shifts,
    int idleTurns,
    boolean levels) {
  /**
   * Among friends, pricing is slow, so more is made of each column. The prices there also differ
   * widely in size, so no one penalty suits all rows.
   */
  static Tuning of(Part part, LinkingRows rows) {
    double unit = part.meanGain();
    boolean levels = rows.least(rows.sizeRow) > 0 && !part.isProving();
    if (rows.mostFriendsRows() > 0) {
      return part.seeksSize()
          ? new Tuning(0.25, 1.5, 0, 0.4, 5, 3, 20, levels)
          : new Tuning(0.5 * unit, 10 * unit, 0.35, 0.15, 3, 2, 10, levels);
    }
    double penalty = (part.seeksSize() ? 0.4 : 2) * unit;
    return new Tuning(penalty, penalty, 0, 1, 3, 1, 0, levels);
  }
}
