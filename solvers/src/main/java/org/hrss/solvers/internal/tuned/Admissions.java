package org.hrss.solvers.internal.tuned;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Largest;
import org.hrss.solvers.internal.base.Network;

/**
 * Finds the best <em>intake</em> of one hospital under the prices of the {@link Rows}: a cutoff,
 * and as many residents up to it as there are posts; or no cutoff, and fewer. One pass down the
 * list tries every cutoff, with the best so far in a heap.
 */
final class Admissions {
  /** The residents' slots at the hospital, the cutoff, their value, and the {@link Rows#terms}. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Intake(int[] slots, int cutoff, long gain, int[] terms) {}

  /** Takes a cutoff, and what a resident must earn to be in the best intake under it. */
  interface CutoffSink {
    void accept(int cutoff, double least);
  }

  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final Part part;
  private final Network network;
  private final Rows rows;
  private final Restriction restriction;
  private final Largest before;
  private final Largest upTo;

  /**
   * By slot, what it earns with a post left free, with none, and with the cutoff at its own tie.
   */
  private final double[] loose;

  private final double[] full;
  private final double[] marginal;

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

  Admissions(Part part, Rows rows, Restriction restriction) {
    this.part = part;
    this.network = part.kernel.network;
    this.rows = rows;
    this.restriction = restriction;
    int most = Arrays.stream(network.capacity).max().orElse(0);
    this.before = new Largest(most);
    this.upTo = new Largest(most);
    this.loose = new double[2 * network.pairs];
    this.full = new double[loose.length];
    this.marginal = new double[loose.length];
    this.valueAt = new double[loose.length];
    this.leastAt = new double[loose.length];
  }

  /** The value of the hospital's best intake. The other methods then speak of this hospital. */
  double solve(int node, double[] price) {
    hospital = node;
    end = Math.min(network.last(node), restriction.cut(node));
    boolean mayStayOpen = restriction.cut(node) == CutMatching.UNCUT;
    before.reset(network.capacity[node]);
    upTo.reset(network.capacity[node] - 1);
    for (int slot = network.start[node]; slot <= end; slot++) {
      if (restriction.isLive(slot)) {
        int pair = network.twin[slot];
        loose[slot] = part.gain(pair) + rows.earnings(pair, price);
        full[slot] = loose[slot] - rows.overlap(pair, true, price);
        marginal[slot] = full[slot] - rows.overlap(pair, false, price);
        if (mayStayOpen && loose[slot] > 0) {
          upTo.add(loose[slot]);
        }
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
        add(upTo, marginal, tieStart, slot);
        valueAt[slot] = upTo.isFull() ? upTo.sum() + bonus : IMPOSSIBLE;
        leastAt[slot] = upTo.least();
        if (valueAt[slot] > best) {
          best = valueAt[slot];
          bestCutoff = slot;
          bestTieStart = tieStart;
        }
      }
      add(before, full, tieStart, slot < end ? slot : -1);
      bonus -= rows.bonus(slot, slot + 1, price);
      tieStart = slot + 1;
    }
  }

  private void add(Largest largest, double[] earnings, int from, int last) {
    for (int slot = from; slot <= last; slot++) {
      if (restriction.isLive(slot)) {
        largest.add(earnings[slot]);
      }
    }
  }

  /** Those that are possible, strictest first, and ending with no cutoff. */
  void forEachCutoff(CutoffSink sink) {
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

  Intake bestIntake() {
    boolean open = bestCutoff == CutMatching.UNCUT;
    int last = open ? end : bestCutoff;
    IntToDoubleFunction earns =
        slot ->
            !restriction.isLive(slot) || (open && loose[slot] <= 0)
                ? IMPOSSIBLE
                : open ? loose[slot] : slot < bestTieStart ? full[slot] : marginal[slot];
    upTo.reset(network.capacity[hospital] - (open ? 1 : 0));
    for (int slot = network.start[hospital]; slot <= last; slot++) {
      if (earns.applyAsDouble(slot) > IMPOSSIBLE) {
        upTo.add(earns.applyAsDouble(slot));
      }
    }
    chosen.clear();
    long gain = 0;
    int equals = upTo.leastCount();
    for (int slot = network.start[hospital]; slot <= last; slot++) {
      double earned = earns.applyAsDouble(slot);
      if (earned > upTo.least() || (earned == upTo.least() && equals-- > 0)) {
        chosen.add(slot);
        gain += part.gain(network.twin[slot]);
      }
    }
    int[] slots = chosen.toArray();
    return new Intake(slots, bestCutoff, gain, rows.terms(slots, bestCutoff));
  }

  boolean allows(int node, Intake intake) {
    boolean allowed =
        intake.cutoff() <= restriction.cut(node) && intake.cutoff() >= restriction.floor(node);
    for (int slot : intake.slots()) {
      allowed &= restriction.isLive(slot);
    }
    return allowed;
  }

  /** Rules out the cutoffs and pairs that would lose more than this against the best intake. */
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
      if (laterWithoutLeast + full[slot] < needed && unfilled + Math.min(0, loose[slot]) < needed) {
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
