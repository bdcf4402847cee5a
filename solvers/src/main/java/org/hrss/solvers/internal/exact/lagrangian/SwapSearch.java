package org.hrss.solvers.internal.exact.lagrangian;

import static org.hrss.solvers.internal.exact.lagrangian.Earnings.IMPOSSIBLE;

import java.util.Arrays;
import java.util.Optional;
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
  private final Network network;
  private final LinkingRows rows;
  private final Restriction restriction;
  private final Earnings earnings;
  private final PricedRows priced;

  /** By priced row, how many of its members are taken. */
  private final int[] hits;

  /** By slot, what the hospital earns just by having its cutoff there, and the rows so passed. */
  private final double[] atCutoff;

  private final int[] passedAt;

  /** The slots that are taken, in order, of which there is one too many in the midst of a swap. */
  private final int[] taken;

  private final boolean[] isTaken;
  private double[] price = {};
  private double[] weight = {};
  private int hospital;
  private int first;
  private int last;
  private int size;
  private boolean isCut;
  private double value;
  private long work;

  SwapSearch(
      Network network,
      LinkingRows rows,
      Restriction restriction,
      Earnings earnings,
      PricedRows priced) {
    this.network = network;
    this.rows = rows;
    this.restriction = restriction;
    this.earnings = earnings;
    this.priced = priced;
    this.hits = new int[priced.price.length];
    this.atCutoff = new double[2 * network.pairs];
    this.passedAt = new int[atCutoff.length];
    this.taken = new int[Arrays.stream(network.capacity).max().orElse(0) + 1];
    this.isTaken = new boolean[atCutoff.length];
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
    priced.update(node, price);
    double bonus = rows.bonus(first, network.start[node + 1], price);
    for (int slot = first; slot <= last; slot++) {
      boolean allowed = slot >= restriction.floor(node) && restriction.isLive(slot);
      atCutoff[slot] = allowed ? bonus + earnings.marginal[slot] - earnings.full[slot] : IMPOSSIBLE;
      bonus -= rows.bonus(slot, slot + 1, price);
      passedAt[slot] = priced.passedBy(slot, slot > first ? passedAt[slot - 1] : 0);
    }
    work += 10L * network.degree(node);
  }

  /** The column at which it stops, if it beats the known value. It has as many residents. */
  Optional<Column> from(Column start, double known) {
    isCut = start.cutoff() != CutMatching.UNCUT;
    weight = isCut ? earnings.full : earnings.loose;
    value = start.value(price);
    size = 0;
    Arrays.fill(hits, 0, priced.count, 0);
    Arrays.fill(isTaken, first, last + 1, false);
    for (int slot : start.slots()) {
      take(slot);
    }
    double record = value;
    int[] best = start.slots();
    while (swap() && value > record + Mixture.NEGLIGIBLE) {
      record = value;
      best = Arrays.copyOf(taken, size);
    }
    return record > known
        ? Optional.of(
            rows.column(hospital, best, isCut ? best[best.length - 1] : CutMatching.UNCUT))
        : Optional.empty();
  }

  /** False if nobody can be taken. */
  private boolean swap() {
    boolean took = takeBest();
    if (took) {
      dropWorst();
    }
    return took;
  }

  private boolean takeBest() {
    int cutoff = isCut ? taken[size - 1] : last;
    int passed = isCut ? passedAt[cutoff] : priced.count;
    double paidOnTheWay = 0;
    int chosen = Kernel.NONE;
    double highest = IMPOSSIBLE;
    for (int slot = first; slot <= last; slot++) {
      double gain = weight[slot];
      if (slot > cutoff) {
        paidOnTheWay += priceOfHit(passed, passedAt[slot]);
        passed = passedAt[slot];
        gain += atCutoff[slot] - atCutoff[cutoff] - paidOnTheWay;
      }
      if (gain > highest && !isTaken[slot]) {
        gain -= priceWith(slot, 0, passed);
        chosen = gain > highest ? slot : chosen;
        highest = gain > highest ? gain : highest;
      }
    }
    work += last - first + 2L * priced.count;
    if (chosen != Kernel.NONE) {
      take(chosen);
      value += highest;
    }
    return chosen != Kernel.NONE;
  }

  /** That may be the one who was just taken. */
  private void dropWorst() {
    int passed = isCut ? passedAt[taken[size - 1]] : priced.count;
    int chosen = 0;
    double highest = IMPOSSIBLE;
    for (int place = 0; place < size; place++) {
      int slot = taken[place];
      double gain = -weight[slot];
      if (isCut && place == size - 1) {
        int next = taken[place - 1];
        gain += atCutoff[next] - atCutoff[slot] + priceOfHit(passedAt[next], passed);
        passed = passedAt[next];
      }
      gain += priceWith(slot, 1, passed);
      if (gain > highest) {
        highest = gain;
        chosen = place;
      }
    }
    work += 4L * size;
    count(taken[chosen], -1);
    System.arraycopy(taken, chosen + 1, taken, chosen, --size - chosen);
    value += highest;
  }

  /** That of the passed rows which have the slot as a member, and just so many members taken. */
  private double priceWith(int slot, int membersTaken, int passed) {
    double sum = 0;
    for (int at = 0; at < priced.countWith[slot]; at++) {
      int row = priced.with[slot][at];
      sum += priced.price[row] * (row < passed && hits[row] == membersTaken ? 1 : 0);
    }
    return sum;
  }

  /** That of the rows in this range which have a member taken. */
  private double priceOfHit(int fromRow, int toRow) {
    double sum = 0;
    for (int row = fromRow; row < toRow; row++) {
      sum += priced.price[row] * Math.min(1, hits[row]);
    }
    return sum;
  }

  private void take(int slot) {
    int place = size++;
    for (; place > 0 && taken[place - 1] > slot; place--) {
      taken[place] = taken[place - 1];
    }
    taken[place] = slot;
    count(slot, 1);
  }

  private void count(int slot, int change) {
    isTaken[slot] = change > 0;
    for (int at = 0; at < priced.countWith[slot]; at++) {
      hits[priced.with[slot][at]] += change;
    }
  }
}
