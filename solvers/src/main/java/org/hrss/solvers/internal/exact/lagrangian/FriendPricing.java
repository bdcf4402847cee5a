package org.hrss.solvers.internal.exact.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Largest;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * Solves the pricing problem of a hospital at which friends matter. The hospital pays the price of
 * a friends' row once if it takes any of that row's members, which makes the problem NP-hard. This
 * is a best-first branch and bound over all cutoffs at once, whose nodes are {@link Coverage}s. It
 * stops after a given amount of work, and its bound is valid whenever it stops.
 *
 * <p>A column here takes the resident at its cutoff, so that no choice is met under two cutoffs.
 */
final class FriendPricing {
  /** The work that a search gets for each entry of the list. */
  private static final long WORK_FOR_BOUND = 20_000;

  private static final long WORK_FOR_COLUMN = 2_000;

  /** The most columns that one search hands on. */
  private static final int MOST_COLUMNS = 3;

  /** A cutoff rests for one turn for each such share of a pair's mean gain by which it lost. */
  private static final double LOSS_PER_TURN = 0.25;

  private static final int LONGEST_REST = 30;

  private final Part part;
  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;
  private final Earnings earnings;
  private final Largest heaviest;
  private final double lossPerTurn;
  private final PriorityQueue<Coverage> open =
      new PriorityQueue<>((one, other) -> Double.compare(other.bound, one.bound));

  /** The nodes whose choice beat all before it, in that order. */
  private final List<Coverage> records = new ArrayList<>();

  private final IntList pricedRows = new IntList();
  private final IntList triedCutoffs = new IntList();

  /** By cutoff, the highest bound of the nodes that were not split, and the turns left to rest. */
  private final double[] leafBound;

  private final int[] rest;
  private int hospital;
  private int pricedMembers;
  private double bestValue;
  private long work;

  FriendPricing(Part part, LinkingRows rows, Restriction restriction, Earnings earnings) {
    this.part = part;
    this.network = part.kernel.network;
    this.rows = rows;
    this.restriction = restriction;
    this.earnings = earnings;
    this.heaviest = new Largest(Arrays.stream(network.capacity).max().orElse(0));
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
      Coverage node = records.get(at);
      columns.add(rows.column(hospital, chosenSlots(node), node.cutoff));
    }
    return columns;
  }

  private int[] chosenSlots(Coverage node) {
    IntList slots = new IntList();
    int first = network.start[hospital];
    for (int slot = first; slot <= Math.min(node.cutoff, network.last(hospital)); slot++) {
      if (node.isChosen(slot - first)) {
        slots.add(slot);
      }
    }
    return slots.toArray();
  }

  private double search(int node, double[] price, double known, long workPerEntry) {
    hospital = node;
    bestValue = known;
    open.clear();
    records.clear();
    findPricedRows(price);
    visitRoots(price);
    long end = work + workPerEntry * network.degree(node);
    while (!open.isEmpty() && open.element().bound > bestValue && work < end) {
      open.remove().children(bestValue).forEach(this::visit);
    }
    open.forEach(this::recordLeaf);
    while (!triedCutoffs.isEmpty()) {
      int cutoff = triedCutoffs.removeLast();
      rest[cutoff] = (int) Math.min(LONGEST_REST, (bestValue - leafBound[cutoff]) / lossPerTurn);
    }
    return open.isEmpty() ? bestValue : Math.max(bestValue, open.element().bound);
  }

  private void findPricedRows(double[] price) {
    rows.findPriced(hospital, price, pricedRows);
    pricedMembers = pricedRows.stream().map(row -> rows.members(row).length).sum();
  }

  private void visitRoots(double[] price) {
    int end = earnings.update(hospital, price);
    int tieStart = network.start[hospital];
    if (restriction.cut(hospital) == CutMatching.UNCUT) {
      visit(root(CutMatching.UNCUT, tieStart, 0, price));
    }
    double bonus = rows.bonus(tieStart, network.start[hospital + 1], price);
    for (int slot = tieStart; slot <= end; slot++) {
      if (slot >= restriction.floor(hospital) && restriction.isLive(slot) && rest[slot]-- <= 0) {
        triedCutoffs.add(slot);
        leafBound[slot] = Coverage.OUT;
        visit(root(slot, tieStart, bonus, price));
      }
      if (rows.hasClauses(slot)) {
        bonus -= rows.bonus(slot, slot + 1, price);
        tieStart = slot + 1;
      }
    }
  }

  private Coverage root(int cutoff, int tieStart, double bonus, double[] price) {
    OutOfTime.check(part.deadline);
    int first = network.start[hospital];
    int listed = Math.min(cutoff, network.last(hospital)) - first + 1;
    int posts = network.capacity[hospital];
    boolean isCut = cutoff != CutMatching.UNCUT;
    // Without a cutoff, items of no weight stand for the posts that may be left free.
    double[] weight = new double[isCut ? listed : listed + posts - 1];
    for (int item = 0; item < listed; item++) {
      weight[item] = earnings.of(first + item, cutoff, tieStart);
    }
    Coverage root =
        new Coverage(
            cutoff, weight, isCut ? posts : posts - 1, bonus, pricedRows.size(), pricedMembers);
    if (isCut) {
      root.take(cutoff - first);
    }
    for (int index = 0; index < pricedRows.size(); index++) {
      int row = pricedRows.get(index);
      if (rows.isPassedBy(row, cutoff)) {
        root.addGroup(rows.members(row), first, price[row]);
      }
    }
    root.warmUp();
    work += root.size();
    return root;
  }

  private void visit(Coverage node) {
    node.evaluate(heaviest, bestValue);
    work += node.size();
    if (node.value > bestValue) {
      bestValue = node.value;
      records.add(node);
    }
    if (node.bound > bestValue && node.isLoose()) {
      open.add(node);
    } else {
      recordLeaf(node);
    }
  }

  private void recordLeaf(Coverage node) {
    if (node.cutoff != CutMatching.UNCUT) {
      leafBound[node.cutoff] = Math.max(leafBound[node.cutoff], node.bound);
    }
  }
}
