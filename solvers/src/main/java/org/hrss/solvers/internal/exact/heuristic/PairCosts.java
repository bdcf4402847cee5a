package org.hrss.solvers.internal.exact.heuristic;

import java.util.Arrays;
import org.hrss.solvers.internal.exact.kernel.Dual;
import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * What each pair costs a {@link RepairSearch}, on the scale of the clauses' weights. A pair costs
 * more if the part's fractional solution has little of it, since good solutions have few such
 * pairs.
 */
final class PairCosts {
  /**
   * A pair's surcharge rises by this as its share falls by a factor of e, down to about a floor.
   */
  private static final double SURCHARGE = 2;

  private static final double FLOOR = 0.05;

  /** By pair. It is open for speed, and changes at each {@link #update}. */
  final int[] current;

  private final Part part;
  private final double[] plain;

  /** For a size, every pair costs 0. */
  PairCosts(Part part, double meanCost) {
    this.part = part;
    this.plain = new double[part.kernel.network.pairs];
    this.current = new int[plain.length];
    if (!part.seeksSize()) {
      // Reduced costs rank matchings as the costs do, and leave few steps negative.
      Dual dual = Dual.ofCheapestMatching(part);
      double scale = meanCost / part.meanGain();
      Arrays.setAll(plain, pair -> scale * dual.reducedCost(pair));
    }
    Arrays.setAll(current, pair -> (int) Math.round(plain[pair]));
  }

  /** Takes in the part's latest fractional solution. */
  void update() {
    double[] share = part.fractional();
    for (int pair = 0; pair < share.length; pair++) {
      double surcharge = SURCHARGE * Math.log((1 + FLOOR) / (FLOOR + Math.max(0, share[pair])));
      current[pair] = (int) Math.round(plain[pair] + surcharge);
    }
  }
}
