package org.hrss.solvers.internal.exact.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.lagrangian.Coverage.Node;

/**
 * Solves the pricing problem of a hospital at which friends matter. The hospital pays the price of
 * a friends' row once if it takes any of that row's members, which makes the problem NP-hard. This
 * is a best-first branch and bound over all cutoffs at once, whose nodes {@link Coverage} bounds.
 * It stops after a given amount of work, and its bound is valid whenever it stops.
 *
 * <p>A column here takes the resident at its cutoff, so that no choice is met under two cutoffs.
 */
final class FriendPricing {
  /** The work that a search gets for each entry of the list. */
  private static final long WORK_FOR_BOUND = 20_000;

  private static final long WORK_FOR_COLUMN = 2_000;

  /** The most columns that one search hands on. */
  private static final int MOST_COLUMNS = 5;

  /** A cutoff rests for one turn for each such share of a pair's mean gain by which it lost. */
  private static final double LOSS_PER_TURN = 0.25;

  private static final int LONGEST_REST = 30;

  private final Part part;
  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;
  private final Earnings earnings;
  private final PricedRows priced;
  private final Coverage coverage;
  private final double lossPerTurn;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>((one, other) -> Double.compare(other.bound(), one.bound()));

  /** The slots of each choice that beat all before it, in that order. */
  private final List<int[]> records = new ArrayList<>();

  private final IntList triedCutoffs = new IntList();

  /** By cutoff, the highest bound of the nodes that were not split, and the turns left to rest. */
  private final double[] leafBound;

  private final int[] rest;
  private int hospital;
  private double bestValue;
  private long work;

  FriendPricing(
      Part part, LinkingRows rows, Restriction restriction, Earnings earnings, PricedRows priced) {
    this.part = part;
    this.network = part.kernel.network;
    this.rows = rows;
    this.restriction = restriction;
    this.earnings = earnings;
    this.priced = priced;
    this.coverage = new Coverage(priced, Arrays.stream(network.capacity).max().orElse(0));
    this.lossPerTurn = LOSS_PER_TURN * part.meanGain();
    this.leafBound = new double[2 * network.pairs];
    this.rest = new int[leafBound.length];
  }

  long work() {
    return work;
  }

  /** A value that neither the known one nor any column of the hospital passes. */
  double solve(int node, double[] price, double known) {
    Arrays.fill(rest, network.start[node], network.start[node + 1], 0);
    return search(node, price, known, WORK_FOR_BOUND);
  }

  /** Seeks columns that beat the known value, but skips the cutoffs that have lately lost. */
  void improve(int node, double[] price, double known) {
    search(node, price, known, WORK_FOR_COLUMN);
  }

  /** Some columns from the latest search that beat the known value, best first. */
  List<Column> betterColumns() {
    List<Column> columns = new ArrayList<>();
    for (int at = records.size() - 1; at >= 0 && columns.size() < MOST_COLUMNS; at--) {
      int[] slots = records.get(at);
      boolean isFull = slots.length == network.capacity[hospital];
      columns.add(
          rows.column(hospital, slots, isFull ? slots[slots.length - 1] : CutMatching.UNCUT));
    }
    return columns;
  }

  private double search(int node, double[] price, double known, long workPerEntry) {
    hospital = node;
    bestValue = known;
    open.clear();
    records.clear();
    priced.update(node, price);
    coverage.start(network.start[node], network.degree(node) + network.capacity[node]);
    visitRoots(price);
    long end = work + workPerEntry * network.degree(node);
    while (!open.isEmpty() && open.element().bound() > bestValue && work < end) {
      visit(open.remove());
    }
    open.forEach(each -> recordLeaf(each.cutoff(), each.bound()));
    while (!triedCutoffs.isEmpty()) {
      int cutoff = triedCutoffs.removeLast();
      rest[cutoff] = (int) Math.min(LONGEST_REST, (bestValue - leafBound[cutoff]) / lossPerTurn);
    }
    return open.isEmpty() ? bestValue : Math.max(bestValue, open.element().bound());
  }

  private void visitRoots(double[] price) {
    int end = earnings.update(hospital, price);
    int tieStart = network.start[hospital];
    double bonus = rows.bonus(tieStart, network.start[hospital + 1], price);
    for (int slot = tieStart; slot <= end; slot++) {
      if (slot >= restriction.floor(hospital) && restriction.isLive(slot) && rest[slot]-- <= 0) {
        triedCutoffs.add(slot);
        leafBound[slot] = Coverage.OUT;
        visit(root(slot, tieStart, bonus));
      }
      if (rows.hasClauses(slot)) {
        bonus -= rows.bonus(slot, slot + 1, price);
        tieStart = slot + 1;
      }
    }
    if (restriction.cut(hospital) == CutMatching.UNCUT) {
      visit(root(CutMatching.UNCUT, tieStart, 0));
    }
  }

  private Node root(int cutoff, int tieStart, double bonus) {
    OutOfTime.check(part.deadline);
    int first = network.start[hospital];
    int listed = Math.min(cutoff, network.last(hospital)) - first + 1;
    int others = network.capacity[hospital] - 1;
    boolean isCut = cutoff != CutMatching.UNCUT;
    // Without a cutoff, items of no weight stand for the posts that may be left free.
    double[] weight = new double[isCut ? listed : listed + others];
    for (int item = 0; item < listed; item++) {
      weight[item] = earnings.of(first + item, cutoff, tieStart);
    }
    double earned = bonus;
    if (isCut) {
      earned += weight[listed - 1];
      weight[listed - 1] = Coverage.IN;
    }
    int[] groups = new int[priced.passedBy(cutoff, 0)];
    Arrays.setAll(groups, group -> group);
    return new Node(
        cutoff, weight, others, earned, groups, new double[0], Double.POSITIVE_INFINITY);
  }

  private void visit(Node node) {
    work += coverage.evaluate(node, bestValue);
    if (coverage.value > bestValue) {
      bestValue = coverage.value;
      records.add(coverage.chosenSlots(network.degree(hospital)));
    }
    if (!open.addAll(coverage.children(node, bestValue))) {
      recordLeaf(node.cutoff(), coverage.bound);
    }
  }

  private void recordLeaf(int cutoff, double bound) {
    if (cutoff != CutMatching.UNCUT) {
      leafBound[cutoff] = Math.max(leafBound[cutoff], bound);
    }
  }
}
