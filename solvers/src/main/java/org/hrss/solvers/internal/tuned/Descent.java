package org.hrss.solvers.internal.tuned;

import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Lowers the cost: keeps for each clause one of the reasons for which the best solution meets it,
 * takes the cheapest matching under those, and repeats. It needs no prices, so it gains early.
 */
final class Descent implements Worker {
  private static final int PATIENCE = 4;

  private final Part part;
  private final Network network;
  private final Random random;
  private final Rounding rounding;
  private final WorkingMatching best;
  private int failures;

  Descent(Part part, long seed) {
    this.part = part;
    this.network = part.kernel.network;
    this.random = Seeds.random(seed);
    this.rounding = new Rounding(part);
    this.best = new WorkingMatching(network);
  }

  @Override
  public long advance(long budget) {
    long start = rounding.work();
    long value = part.value();
    best.reset(part.best());
    double[] keenness = random.doubles(network.nodes).toArray();
    int[] level = IntStream.range(0, network.nodes).map(best::level).toArray();
    double[] merit = new double[network.literals()];
    for (int slot = 0; slot < 2 * network.pairs; slot++) {
      int node = network.owner[slot];
      merit[slot] = level[node] <= slot ? 1 + keenness[node] : 0;
      merit[network.ban(network.pair(slot))] = best.isMatched(slot) ? 0 : 1;
    }
    rounding.round(merit);
    failures = part.value() > value ? 0 : failures + 1;
    return failures < PATIENCE ? rounding.work() - start : FINISHED;
  }
}
