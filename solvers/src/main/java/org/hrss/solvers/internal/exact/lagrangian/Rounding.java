package org.hrss.solvers.internal.exact.lagrangian;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CheapestMatching;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.Part;

/** Picks a literal of each clause, and offers the part the best matching that meets them all. */
final class Rounding {
  private final Part part;
  private final Network network;
  private final Restriction restriction;
  private final int[][] clauses;
  private final CutMatching cuts;
  private final CheapestMatching cheapest;
  private long steps;

  Rounding(Part part, Restriction restriction) {
    this.part = part;
    this.restriction = restriction;
    this.network = part.kernel.network;
    this.clauses = part.kernel.stability.stream().map(part.kernel::literals).toArray(int[][]::new);
    this.cuts = new CutMatching(network, part.deadline);
    // Serving one more obliged agent outweighs any sum of costs.
    long penalty = 1 - IntStream.range(0, network.pairs).mapToLong(part::gain).sum();
    this.cheapest =
        new CheapestMatching(
            network,
            cuts::isUsable,
            pair ->
                -part.gain(pair)
                    + (cuts.cut(network.owner[pair]) == CutMatching.UNCUT ? penalty : 0)
                    + (cuts.cut(network.other[pair]) == CutMatching.UNCUT ? penalty : 0),
            part.deadline);
  }

  long work() {
    return 2 * cuts.search.work() + cheapest.work() + steps;
  }

  /**
   * The surest clauses go first. One that no earlier pick meets gets the truest literal that leaves
   * a matching as large as the best; if there is none, nothing is offered. For a cost, a larger
   * matching is offered as it is, since the cheapest of the old size might not be the best here.
   */
  void round(double[] truth) {
    double[] merit =
        IntStream.range(0, truth.length)
            .mapToDouble(literal -> restriction.isTrue(literal) ? 2 : truth[literal])
            .toArray();
    steps += 4L * network.pairs + 40L * clauses.length;
    IntStream.range(0, network.nodes).forEach(node -> cuts.setCut(node, part.kernel.cut[node]));
    IntStream.range(0, network.pairs).forEach(cuts::allow);
    int[] start = part.best();
    cuts.matching.reset(start);
    for (int[] clause : clauses) {
      for (int place = 1; place < clause.length; place++) {
        for (int at = place; at > 0 && merit[clause[at]] > merit[clause[at - 1]]; at--) {
          Ints.reverse(clause, at - 1, at + 1);
        }
      }
    }
    Arrays.sort(clauses, Comparator.comparingDouble(clause -> -merit[clause[0]]));
    for (int[] clause : clauses) {
      if (Arrays.stream(clause).noneMatch(cuts::requires)
          && Arrays.stream(clause).noneMatch(literal -> cuts.tryToTighten(literal, start.length))) {
        return;
      }
    }
    cuts.grow(part.bound());
    if (part.seeksSize() || cuts.matching.size() > part.size()) {
      part.offer(cuts.matching.pairs());
    } else {
      cheapest.solve(part.size());
      part.offer(cheapest.matching.pairs());
    }
  }
}
