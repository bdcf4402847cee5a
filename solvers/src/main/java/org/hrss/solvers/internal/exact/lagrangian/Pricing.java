package org.hrss.solvers.internal.exact.lagrangian;

import static org.hrss.solvers.internal.exact.lagrangian.Earnings.IMPOSSIBLE;

import java.util.Arrays;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Largest;
import org.hrss.solvers.internal.base.Network;

/**
 * Solves the pricing problem, which is to find the best column of one hospital under the prices of
 * the {@link LinkingRows}: a cutoff, and as many residents up to it as there are posts; or no
 * cutoff, and fewer. One pass down the list tries every cutoff, with the best so far in a heap.
 * Where friends matter, {@link FriendPricing} takes its place.
 */
public final class Pricing {
  /** Takes a cutoff, and what a resident must earn to be in the best column under it. */
  public interface CutoffSink {
    void accept(int cutoff, double least);
  }

  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;
  private final Earnings earnings;
  private final Largest before;
  private final Largest upTo;

  /**
   * By slot, the best value with the cutoff there, and the least that one of its residents earns.
   */
  private final double[] valueAt;

  private final double[] leastAt;
  private final IntList chosen = new IntList();

  private int hospital;
  private int end;
  private double unfilled;
  private double leastUnfilled;
  private int bestCutoff;
  private int bestTieStart;
  private double best;

  Pricing(Network network, LinkingRows rows, Restriction restriction, Earnings earnings) {
    this.network = network;
    this.rows = rows;
    this.restriction = restriction;
    this.earnings = earnings;
    int most = Arrays.stream(network.capacity).max().orElse(0);
    this.before = new Largest(most);
    this.upTo = new Largest(most);
    this.valueAt = new double[2 * network.pairs];
    this.leastAt = new double[valueAt.length];
  }

  /** The value of the hospital's best column. The other methods then speak of this hospital. */
  public double solve(int node, double[] price) {
    hospital = node;
    end = earnings.update(node, price);
    boolean mayStayOpen = restriction.cut(node) == CutMatching.UNCUT;
    before.reset(network.capacity[node]);
    upTo.reset(network.capacity[node] - 1);
    for (int slot = network.start[node]; mayStayOpen && slot <= end; slot++) {
      if (earnings.loose[slot] > 0) {
        upTo.add(earnings.loose[slot]);
      }
    }
    unfilled = mayStayOpen ? upTo.sum() : IMPOSSIBLE;
    leastUnfilled = upTo.isFull() ? upTo.least() : 0;
    best = unfilled;
    bestCutoff = CutMatching.UNCUT;
    tryCutoffs(price);
    return best;
  }

  private void tryCutoffs(double[] price) {
    int tieStart = network.start[hospital];
    double bonus = rows.bonus(tieStart, network.start[hospital + 1], price);
    for (int slot = tieStart; slot <= end; slot++) {
      valueAt[slot] = IMPOSSIBLE;
      if (slot < end && !rows.hasClauses(slot)) {
        continue;
      }
      if (slot >= restriction.floor(hospital)) {
        upTo.copy(before);
        add(upTo, earnings.marginal, tieStart, slot);
        valueAt[slot] = upTo.isFull() ? upTo.sum() + bonus : IMPOSSIBLE;
        leastAt[slot] = upTo.least();
        if (valueAt[slot] > best) {
          best = valueAt[slot];
          bestCutoff = slot;
          bestTieStart = tieStart;
        }
      }
      add(before, earnings.full, tieStart, slot < end ? slot : -1);
      bonus -= rows.bonus(slot, slot + 1, price);
      tieStart = slot + 1;
    }
  }

  private static void add(Largest largest, double[] earned, int from, int last) {
    for (int slot = from; slot <= last; slot++) {
      if (earned[slot] > IMPOSSIBLE) {
        largest.add(earned[slot]);
      }
    }
  }

  /** Those that are possible, strictest first, and ending with no cutoff. */
  public void forEachCutoff(CutoffSink sink) {
    for (int slot = network.start[hospital]; slot <= end; slot++) {
      if (valueAt[slot] > IMPOSSIBLE) {
        sink.accept(slot, leastAt[slot]);
      }
    }
    if (unfilled > IMPOSSIBLE) {
      // A hospital with one post takes nobody then, whatever they earn.
      sink.accept(CutMatching.UNCUT, network.capacity[hospital] == 1 ? 0 : leastUnfilled);
    }
  }

  Column bestColumn() {
    return rows.column(hospital, bestEarners(Math.min(end, bestCutoff)), bestCutoff);
  }

  private int[] bestEarners(int last) {
    upTo.reset(network.capacity[hospital] - (bestCutoff == CutMatching.UNCUT ? 1 : 0));
    for (int slot = network.start[hospital]; slot <= last; slot++) {
      double earned = earnings.of(slot, bestCutoff, bestTieStart);
      if (earned > IMPOSSIBLE) {
        upTo.add(earned);
      }
    }
    chosen.clear();
    int equals = upTo.leastCount();
    for (int slot = network.start[hospital]; slot <= last; slot++) {
      double earned = earnings.of(slot, bestCutoff, bestTieStart);
      if (earned > upTo.least() || (earned == upTo.least() && equals-- > 0)) {
        chosen.add(slot);
      }
    }
    return chosen.toArray();
  }

  /** Rules out the cutoffs and pairs that would lose more than this against the best column. */
  void exclude(double slack) {
    double needed = best - slack;
    double laterBest = IMPOSSIBLE;
    double laterWithoutLeast = IMPOSSIBLE;
    int firstGood = network.start[hospital + 1];
    for (int slot = end; slot >= network.start[hospital]; slot--) {
      if (valueAt[slot] >= needed) {
        if (laterBest == IMPOSSIBLE && unfilled < needed) {
          restriction.assume(slot);
        }
        laterBest = Math.max(laterBest, valueAt[slot]);
        laterWithoutLeast = Math.max(laterWithoutLeast, valueAt[slot] - leastAt[slot]);
        firstGood = slot;
      }
      if (laterWithoutLeast + earnings.full[slot] < needed
          && unfilled + Math.min(0, earnings.loose[slot]) < needed) {
        restriction.delete(slot);
      }
    }
    for (int slot = firstGood - 1; slot >= network.start[hospital]; slot--) {
      if (rows.hasClauses(slot)) {
        restriction.deny(slot);
        break;
      }
    }
  }
}
