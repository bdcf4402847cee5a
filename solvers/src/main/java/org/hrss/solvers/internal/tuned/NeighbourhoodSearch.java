package org.hrss.solvers.internal.tuned;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.Index;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Holds most hospitals at their cutoffs in the best solution, and gives a {@link PricedTree} a few
 * nodes on the rest. Those set free lie together, or are where the relaxation disagrees with that
 * solution. Their number grows while the trees are finished, and shrinks when they are not.
 */
final class NeighbourhoodSearch implements Worker {
  private static final int MOST_NODES = 20;
  private static final double GROWTH = 1.15;

  private final Part part;
  private final Network network;
  private final Random random;
  private final PricedTree tree;
  private final WorkingMatching best;
  private final Index clausesAt;
  private final int root;

  /** The truth of each literal in the relaxation of the whole, once that is known. */
  private double[] ideal = {};

  private double freeShare = 0.3;
  private long rounds;

  NeighbourhoodSearch(Part part, long seed) {
    this.part = part;
    this.network = part.kernel.network;
    this.random = Seeds.random(seed);
    this.tree = new PricedTree(part, () -> random.nextDouble(0.3, 0.7));
    this.best = new WorkingMatching(network);
    List<Kernel.Clause> clauses = part.kernel.stability;
    this.clausesAt =
        new Index(clauses.size(), 2 * network.pairs, clause -> clauses.get(clause).hospitalSlot());
    tree.plant();
    this.root = tree.restriction.mark();
  }

  @Override
  public long advance(long budget) {
    long start = work();
    while (!part.isSettled() && work() - start < budget) {
      if (!tree.isExhausted()) {
        tree.step();
      }
      if (ideal.length == 0 && tree.isExhausted()) {
        return FINISHED;
      }
      if (ideal.length == 0 && tree.nodes() > 0) {
        ideal = tree.truth();
        next();
      } else if (tree.isExhausted() || tree.nodes() > MOST_NODES) {
        freeShare = Math.min(1, tree.isExhausted() ? freeShare * GROWTH : freeShare / GROWTH);
        next();
      }
    }
    return work() - start;
  }

  private long work() {
    return tree.work() + 10L * rounds * network.pairs;
  }

  private void next() {
    rounds++;
    best.reset(part.best());
    tree.restriction.undo(root);
    int hospitals = network.nodes - network.residents;
    double[] urge = new double[network.nodes];
    spread(urge, random.nextInt(network.residents, network.nodes));
    double near = random.nextDouble();
    for (int node = network.residents; node < network.nodes; node++) {
      urge[node] = near * urge[node] + (1 - near) * disagreement(node) * random.nextDouble() * 2;
    }
    IntStream.range(network.residents, network.nodes)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -urge[node]))
        .skip((long) Math.ceil(freeShare * hospitals))
        .forEach(this::hold);
    tree.plant();
  }

  /**
   * Marks the hospitals from 1 down to 0, in the order in which a search from this one finds them.
   */
  private void spread(double[] urge, int from) {
    IntList found = new IntList();
    found.add(from);
    urge[from] = 1;
    for (int index = 0; index < found.size(); index++) {
      for (int slot = network.start[found.get(index)];
          slot <= network.last(found.get(index));
          slot++) {
        int resident = network.other[slot];
        int next = best.isFull(resident) ? network.other[best.held(resident, 0)] : from;
        if (urge[next] == 0) {
          urge[next] = 1 - (double) found.size() / (network.nodes - network.residents);
          found.add(next);
        }
      }
    }
  }

  private double disagreement(int hospital) {
    int level = best.level(hospital);
    double most = 0;
    for (int slot = network.start[hospital]; slot <= network.last(hospital); slot++) {
      if (hasClauses(slot)) {
        most = Math.max(most, level <= slot ? 1 - ideal[slot] : ideal[slot]);
      }
    }
    return most;
  }

  private boolean hasClauses(int slot) {
    return clausesAt.first[slot] < clausesAt.first[slot + 1];
  }

  /** Each clause of the hospital keeps a literal that the best solution meets. */
  private void hold(int hospital) {
    for (int at = clausesAt.first[network.start[hospital]];
        at < clausesAt.first[network.start[hospital + 1]];
        at++) {
      int chosen = Kernel.NONE;
      for (int literal : part.kernel.literals(part.kernel.stability.get(clausesAt.item[at]))) {
        chosen =
            best.meets(literal) && (chosen == Kernel.NONE || ideal[literal] > ideal[chosen])
                ? literal
                : chosen;
      }
      tree.restriction.assume(chosen);
    }
  }
}
