package org.hrss.solvers.internal.exact.heuristic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.Index;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * A matching that meets a kernel's cuts but may break its clauses. Each clause has a weight, from
 * which follows a <em>penalty</em> for each change that would break some.
 */
final class Violations {
  /** What a clause weighs at first, in steps of a path. */
  private static final int UNIT = 10;

  static final int FORBIDDEN = Integer.MAX_VALUE / 4;

  /**
   * How the weights move.
   *
   * @param step what a clause gains each time that it is mended
   * @param memory the mends that are remembered; then all added weight is halved, and so is this
   *     count
   * @param perDrop what a pair's penalty gains each time that the pair is dropped
   */
  private record Weighting(int step, long memory, double perDrop) {
    /**
     * Among friends, two changes in one cycle can break a clause that neither would break alone.
     * Only the penalty on drops then keeps the search from going back and forth for ever.
     */
    static Weighting forSize(int residents) {
      return new Weighting(4, Math.max(100, residents / 3), 0.5);
    }

    /** The weights must last long enough to outweigh the savings. */
    static Weighting forCost(Kernel kernel) {
      // A pair has a clause for each friend, and these gain weight together.
      long clauses = kernel.stability.size();
      return new Weighting(UNIT, 100 + (kernel.hasFriends() ? clauses / 2 : 2 * clauses), 0);
    }
  }

  final WorkingMatching matching;

  private final Kernel kernel;
  private final Network network;
  private final ClauseTable table;
  private final int[] residentSlot;
  private final int[] hospitalSlot;
  private final int[] friend;
  private final Weighting weighting;
  private final int[] weight;
  private final double[] dropPenalty;
  private final int[] level;
  private final IntList broken = new IntList();
  private final int[] placeInBroken;

  /**
   * By slot, the weight that its owner would break by going down to it; and by node, by a vacancy.
   */
  private final int[] penalty;

  private final int[] vacancyPenalty;
  private final boolean[] penaltiesKnown;
  private long mends;
  private long work;

  /** It starts from the part's best solution. */
  Violations(Part part) {
    this.kernel = part.kernel;
    this.network = kernel.network;
    this.table = new ClauseTable(kernel, kernel.stability);
    this.residentSlot = table.clauses.stream().mapToInt(Kernel.Clause::residentSlot).toArray();
    this.hospitalSlot = table.clauses.stream().mapToInt(Kernel.Clause::hospitalSlot).toArray();
    this.friend = table.clauses.stream().mapToInt(Kernel.Clause::friend).toArray();
    this.weighting =
        part.seeksSize() ? Weighting.forSize(network.residents) : Weighting.forCost(kernel);
    this.weight = new int[table.size()];
    this.dropPenalty = new double[network.pairs];
    this.placeInBroken = new int[table.size()];
    this.penalty = new int[2 * network.pairs];
    this.vacancyPenalty = new int[network.nodes];
    this.penaltiesKnown = new boolean[network.nodes];
    this.matching = new WorkingMatching(network);
    matching.reset(part.best());
    this.level = IntStream.range(0, network.nodes).map(matching::level).toArray();
    Arrays.fill(weight, UNIT);
    Arrays.fill(placeInBroken, -1);
  }

  long work() {
    return work;
  }

  int count() {
    return broken.size();
  }

  /**
   * Makes a broken clause heavier, and returns it. Old weight fades, so that recent trouble counts.
   */
  Kernel.Clause stress(int index) {
    int clause = broken.get(index);
    if (friend[clause] == Kernel.NONE || residentSlot[clause] == Kernel.NONE) {
      addWeight(clause);
    } else {
      // Or else the search would trade one of the resident's friends for another.
      int[] first = table.byResidentSlot.first;
      IntStream.range(first[residentSlot[clause]], first[residentSlot[clause] + 1])
          .forEach(this::addWeight);
    }
    if (++mends > weighting.memory()) {
      Arrays.setAll(dropPenalty, pair -> dropPenalty[pair] / 2);
      Arrays.setAll(weight, each -> (weight[each] + UNIT) / 2);
      Arrays.fill(penaltiesKnown, false);
      mends /= 2;
    }
    return table.clauses.get(clause);
  }

  private void addWeight(int clause) {
    weight[clause] += weighting.step();
    forgetPenalties(clause);
  }

  /**
   * Takes a tenth off all added weight, for when no clause is broken and the cost should count
   * more.
   */
  void relax() {
    Arrays.setAll(weight, each -> (9 * weight[each] + UNIT) / 10);
    Arrays.fill(penaltiesKnown, false);
    work += weight.length;
  }

  /** Takes in the matching's changes. */
  void update() {
    IntList changes = matching.changes();
    for (int index = 0; index < changes.size(); index++) {
      int pair = network.pair(changes.get(index));
      dropPenalty[pair] += matching.isMatched(pair) ? 0 : weighting.perDrop();
      relevel(network.owner[pair]);
      relevel(network.other[pair]);
      review(table.byFriend, pair, pair + 1);
    }
    matching.commit();
  }

  private void relevel(int node) {
    int before = level[node];
    level[node] = matching.level(node);
    if (level[node] != before) {
      penaltiesKnown[node] = false;
      int end = network.start[node + 1];
      review(
          clausesOf(node),
          Math.min(before, level[node]),
          Math.min(end, Math.max(before, level[node])));
    }
  }

  private Index clausesOf(int node) {
    return node < network.residents ? table.byResidentSlot : table.byHospitalSlot;
  }

  private void review(Index index, int fromKey, int toKey) {
    for (int at = index.first[fromKey]; at < index.first[toKey]; at++) {
      int clause = index.item[at];
      int place = placeInBroken[clause];
      boolean isBroken =
          counts(clause) && fails(residentSlot[clause]) && fails(hospitalSlot[clause]);
      if (isBroken && place < 0) {
        placeInBroken[clause] = broken.size();
        broken.add(clause);
      } else if (!isBroken && place >= 0) {
        int last = broken.get(broken.size() - 1);
        broken.set(place, last);
        placeInBroken[last] = place;
        placeInBroken[clause] = -1;
        broken.removeLast();
      }
      forgetPenalties(clause);
      work += 3;
    }
  }

  private void forgetPenalties(int clause) {
    if (residentSlot[clause] != Kernel.NONE) {
      penaltiesKnown[network.owner[residentSlot[clause]]] = false;
    }
    if (hospitalSlot[clause] != Kernel.NONE) {
      penaltiesKnown[network.owner[hospitalSlot[clause]]] = false;
    }
  }

  private boolean counts(int clause) {
    return friend[clause] == Kernel.NONE || matching.isMatched(friend[clause]);
  }

  private boolean fails(int slot) {
    return slot == Kernel.NONE || level[network.owner[slot]] > slot;
  }

  /** For matching the pair. */
  int penalty(int pair) {
    findPenalties(network.owner[pair]);
    findPenalties(network.other[pair]);
    int sum = penalty[pair] + penalty[network.twin[pair]] + (int) dropPenalty[pair];
    for (int at = table.byFriend.first[pair]; at < table.byFriend.first[pair + 1]; at++) {
      int clause = table.byFriend.item[at];
      sum += fails(residentSlot[clause]) && fails(hospitalSlot[clause]) ? weight[clause] : 0;
      work++;
    }
    return sum;
  }

  /** For leaving the node with a free post. */
  int vacancyPenalty(int node) {
    findPenalties(node);
    return vacancyPenalty[node];
  }

  private void findPenalties(int node) {
    if (penaltiesKnown[node]) {
      return;
    }
    Index index = clausesOf(node);
    int[] otherSide = node < network.residents ? hospitalSlot : residentSlot;
    int sum = 0;
    for (int slot = network.start[node]; slot <= network.last(node); slot++) {
      penalty[slot] = sum;
      for (int at = index.first[slot]; slot >= level[node] && at < index.first[slot + 1]; at++) {
        int clause = index.item[at];
        sum += counts(clause) && fails(otherSide[clause]) ? weight[clause] : 0;
        work++;
      }
      sum = slot >= kernel.cut[node] ? FORBIDDEN : Math.min(FORBIDDEN, sum);
    }
    vacancyPenalty[node] = sum;
    penaltiesKnown[node] = true;
    work += network.degree(node);
  }
}
