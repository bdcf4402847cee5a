package org.hrss.solvers.internal.exact.lagrangian;

import static org.hrss.solvers.internal.exact.lagrangian.Earnings.IMPOSSIBLE;

import java.util.Arrays;
import java.util.Optional;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.Kernel;

/**
 * Seeks a better column near a given one, at a hospital where friends matter. It takes the resident
 * who adds most, drops the one who is missed least, and goes on while that pays. A swap takes time
 * linear in the hospital's list and rows. This is far quicker than {@link FriendPricing}, but it
 * misses distant columns and proves nothing. With ties, its values are only estimates.
 */
final class SwapSearch {
  /** It stops after this many swaps in a row without a record. None of them is undone. */
  private static final int PATIENCE = 2;

  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;
  private final Earnings earnings;
  private final IntList pricedRows = new IntList();

  /** By row, how many of its members are taken, and the sum of their slots. */
  private final int[] hits;

  private final int[] sumOfHits;

  /** By slot, what the hospital earns just by having its cutoff there. */
  private final double[] atCutoff;

  /** By slot, the price of the rows that the hospital starts to pay as its cutoff reaches it. */
  private final double[] onReaching;

  private final double[] score;
  private final boolean[] isTaken;
  private final boolean[] isTabu;
  private double[] price = {};
  private double[] weight = {};
  private int hospital;
  private int first;
  private int last;
  private int cutoff;
  private double value;
  private long work;

  SwapSearch(Network network, LinkingRows rows, Restriction restriction, Earnings earnings) {
    this.network = network;
    this.rows = rows;
    this.restriction = restriction;
    this.earnings = earnings;
    this.hits = new int[rows.count];
    this.sumOfHits = new int[rows.count];
    this.atCutoff = new double[2 * network.pairs];
    this.onReaching = new double[atCutoff.length + 1];
    this.score = new double[atCutoff.length];
    this.isTaken = new boolean[atCutoff.length];
    this.isTabu = new boolean[atCutoff.length];
  }

  long work() {
    return work;
  }

  /** The searches that follow are at this hospital, and the prices must not change before them. */
  void turnTo(int node, double[] prices) {
    hospital = node;
    price = prices;
    first = network.start[node];
    last = earnings.update(node, price);
    rows.findPriced(node, price, pricedRows);
    double bonus = rows.bonus(first, network.start[node + 1], price);
    for (int slot = first; slot <= last; slot++) {
      boolean allowed = slot >= restriction.floor(node) && restriction.isLive(slot);
      atCutoff[slot] = allowed ? bonus + earnings.marginal[slot] - earnings.full[slot] : IMPOSSIBLE;
      bonus -= rows.bonus(slot, slot + 1, price);
    }
    work += 10L * network.degree(node);
  }

  /** The best column on the way, if it beats the known value. It has as many residents. */
  Optional<Column> from(Column start, double known) {
    cutoff = start.cutoff();
    weight = cutoff == CutMatching.UNCUT ? earnings.loose : earnings.full;
    value = start.value(price);
    toggleAll(start.slots());
    double record = value;
    int[] bestSlots = start.slots();
    int bestCutoff = cutoff;
    int failures = 0;
    while (failures++ < PATIENCE && takeBest() && dropWorst()) {
      if (value > record + Mixture.NEGLIGIBLE) {
        record = value;
        bestSlots = taken();
        bestCutoff = cutoff;
        failures = 0;
        Arrays.fill(isTabu, first, last + 1, false);
      }
    }
    toggleAll(taken());
    Arrays.fill(isTabu, first, last + 1, false);
    return record > known
        ? Optional.of(rows.column(hospital, bestSlots, bestCutoff))
        : Optional.empty();
  }

  /** False if nobody can be taken. */
  private boolean takeBest() {
    System.arraycopy(weight, first, score, first, last + 1 - first);
    Arrays.fill(onReaching, first, last + 1, 0);
    for (int index = 0; index < pricedRows.size(); index++) {
      int row = pricedRows.get(index);
      if (hits[row] == 0) {
        for (int member : rows.members(row)) {
          score[member] -= rows.isPassedBy(row, Math.max(cutoff, member)) ? price[row] : 0;
        }
      } else if (!rows.isPassedBy(row, cutoff)) {
        onReaching[rows.hospitalSlot(row) + 1] += price[row];
      }
    }
    double paid = 0;
    for (int slot = first; slot <= last; slot++) {
      paid += onReaching[slot];
      score[slot] += slot > cutoff ? atCutoff[slot] - atCutoff[cutoff] - paid : 0;
    }
    int chosen = toggleBest(false);
    cutoff = Math.max(cutoff, chosen);
    return chosen != Kernel.NONE;
  }

  /** False if nobody can be dropped. */
  private boolean dropWorst() {
    for (int slot = first; slot <= last; slot++) {
      score[slot] = -weight[slot];
    }
    int nextCutoff = cutoff;
    if (cutoff != CutMatching.UNCUT) {
      do {
        nextCutoff--;
      } while (!isTaken[nextCutoff]);
      score[cutoff] += atCutoff[nextCutoff] - atCutoff[cutoff];
    }
    for (int index = 0; index < pricedRows.size(); index++) {
      int row = pricedRows.get(index);
      if (hits[row] > 0 && rows.isPassedBy(row, cutoff)) {
        int onlyHit = hits[row] == 1 ? sumOfHits[row] : Kernel.NONE;
        if (onlyHit != Kernel.NONE) {
          score[onlyHit] += price[row];
        }
        if (onlyHit != cutoff && !rows.isPassedBy(row, nextCutoff)) {
          score[cutoff] += price[row];
        }
      }
    }
    int chosen = toggleBest(true);
    cutoff = chosen == cutoff ? nextCutoff : cutoff;
    return chosen != Kernel.NONE;
  }

  /** Moves the slot of the highest score among those that are taken, or else among the others. */
  private int toggleBest(boolean amongTaken) {
    int chosen = Kernel.NONE;
    double highest = IMPOSSIBLE;
    for (int slot = first; slot <= last; slot++) {
      if (score[slot] > highest && isTaken[slot] == amongTaken && !isTabu[slot]) {
        highest = score[slot];
        chosen = slot;
      }
    }
    if (chosen != Kernel.NONE) {
      toggle(chosen);
      isTabu[chosen] = true;
      value += highest;
    }
    work += 2L * (last - first) + 3L * pricedRows.size();
    return chosen;
  }

  private void toggleAll(int[] slots) {
    for (int slot : slots) {
      toggle(slot);
    }
  }

  private void toggle(int slot) {
    int sign = isTaken[slot] ? -1 : 1;
    isTaken[slot] = !isTaken[slot];
    for (int row : rows.withMember(slot)) {
      hits[row] += sign;
      sumOfHits[row] += sign * slot;
    }
  }

  private int[] taken() {
    IntList slots = new IntList();
    for (int slot = first; slot <= last; slot++) {
      if (isTaken[slot]) {
        slots.add(slot);
      }
    }
    return slots.toArray();
  }
}
