package org.hrss.solvers.internal.exact.lagrangian;

import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.Part;

/** What a hospital earns from each resident on its list, before it pays for any friends' row. */
final class Earnings {
  /** What a resident earns whom no best column takes. */
  static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  /**
   * By live slot, what it earns with a post left free, with none, and with the cutoff at its own
   * tie. The arrays are open for speed.
   */
  final double[] loose;

  final double[] full;
  final double[] marginal;

  private final Part part;
  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;

  Earnings(Part part, LinkingRows rows, Restriction restriction) {
    this.part = part;
    this.network = part.kernel.network;
    this.rows = rows;
    this.restriction = restriction;
    this.loose = new double[2 * network.pairs];
    this.full = new double[loose.length];
    this.marginal = new double[loose.length];
  }

  /** Finds those of one hospital, and returns the last slot that its cut allows. */
  int update(int hospital, double[] price) {
    int end = Math.min(network.last(hospital), restriction.cut(hospital));
    for (int slot = network.start[hospital]; slot <= end; slot++) {
      if (restriction.isLive(slot)) {
        int pair = network.twin[slot];
        loose[slot] = part.gain(pair) + rows.earnings(pair, price);
        full[slot] = loose[slot] - rows.overlap(pair, true, price);
        marginal[slot] = full[slot] - rows.overlap(pair, false, price);
      } else {
        loose[slot] = IMPOSSIBLE;
        full[slot] = IMPOSSIBLE;
        marginal[slot] = IMPOSSIBLE;
      }
    }
    return end;
  }

  /** Under a cutoff whose tie starts at the given slot. */
  double of(int slot, int cutoff, int tieStart) {
    if (cutoff == CutMatching.UNCUT) {
      return loose[slot] > 0 ? loose[slot] : IMPOSSIBLE;
    }
    return slot < tieStart ? full[slot] : marginal[slot];
  }
}
