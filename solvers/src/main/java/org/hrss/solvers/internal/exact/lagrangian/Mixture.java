package org.hrss.solvers.internal.exact.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** One hospital's columns with their weights, of which it keeps the {@link Multipliers} told. */
final class Mixture {
  /** A difference in value that is not worth acting on. */
  static final double NEGLIGIBLE = 1e-7;

  /** How many searches for neighbours one turn has, and how many new columns are enough. */
  private static final int STARTS = 8;

  private static final int MOST_NEW = 5;

  /**
   * Swaps do not lead to distant columns, so it remembers some that full pricings found. Each turn
   * has a few more searches, which start from those.
   */
  private static final int MOST_REMEMBERED = 100;

  private static final int REMEMBERED_STARTS = 3;

  /** A column that has weight, as it is saved. */
  record Weighted(Column column, double weight) {}

  private static final class Share {
    final Column column;
    double weight;
    double value;
    int idleTurns;

    Share(Column column) {
      this.column = column;
    }
  }

  private final Multipliers multipliers;
  private final Tuning tuning;
  private final List<Share> shares = new ArrayList<>();
  private final List<Column> remembered = new ArrayList<>();
  private int nextStart;
  private int nextRemembered;
  private long work;

  Mixture(Multipliers multipliers, Tuning tuning) {
    this.multipliers = multipliers;
    this.tuning = tuning;
  }

  long work() {
    return work;
  }

  void add(Column column, double weight) {
    Share share = new Share(column);
    share.value = column.value(multipliers.price);
    shares.add(share);
    addWeight(share, weight);
  }

  private void addWeight(Share share, double weight) {
    if (weight != 0) {
      share.weight += weight;
      multipliers.add(share.column, weight);
      work += 2L * share.column.terms();
    }
  }

  /**
   * Drops the other columns, and returns the weight that is then missing. That is found from what
   * is kept, since scaling would otherwise let rounding errors grow without end.
   */
  double retain(Predicate<Column> allowed) {
    boolean whole = !shares.isEmpty();
    double kept = 0;
    for (int index = shares.size() - 1; index >= 0; index--) {
      if (allowed.test(shares.get(index).column)) {
        kept += shares.get(index).weight;
      } else {
        Share gone = shares.remove(index);
        whole &= gone.weight == 0;
        addWeight(gone, -gone.weight);
      }
    }
    return whole ? 0 : Math.max(0, 1 - kept);
  }

  void scale(double factor) {
    shares.forEach(share -> addWeight(share, (factor - 1) * share.weight));
  }

  /** Values each column at these prices, and returns the highest value. */
  double appraise(double[] price) {
    double highest = Double.NEGATIVE_INFINITY;
    for (Share share : shares) {
      share.value = share.column.value(price);
      highest = Math.max(highest, share.value);
      work += share.column.terms() / 2;
    }
    return highest;
  }

  /** Adds the columns that a full pricing found, best first, and remembers the best. */
  void addPriced(List<Column> columns) {
    columns.forEach(column -> add(column, 0));
    if (!columns.isEmpty()) {
      remembered.add(columns.get(0));
    }
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.remove(0);
    }
  }

  /** Adds any better columns near some that it has or remembers, which take turns as starts. */
  void addNeighbours(SwapSearch search, double known, Predicate<Column> allowed) {
    int old = shares.size();
    List<Column> starts = new ArrayList<>();
    for (int start = 0; start < Math.min(remembered.size(), REMEMBERED_STARTS); start++) {
      nextRemembered = (nextRemembered + 1) % remembered.size();
      if (allowed.test(remembered.get(nextRemembered))) {
        starts.add(remembered.get(nextRemembered));
      }
    }
    for (int start = 0; start < Math.min(old, STARTS); start++) {
      nextStart = (nextStart + 1) % old;
      starts.add(shares.get(nextStart).column);
    }
    for (int at = 0; at < starts.size() && shares.size() < old + MOST_NEW; at++) {
      search
          .from(starts.get(at), known)
          .filter(column -> isNewSince(old, column))
          .ifPresent(column -> add(column, 0));
    }
  }

  private boolean isNewSince(int place, Column column) {
    return shares.subList(place, shares.size()).stream()
        .noneMatch(share -> Arrays.equals(share.column.slots(), column.slots()));
  }

  /** Shifts weight from the worst columns to the best. They must just have been appraised. */
  void rebalance() {
    for (int round = 0; round < tuning.rounds() && shares.size() > 1; round++) {
      if (round > 0) {
        appraise(multipliers.price);
      }
      int shifts = 0;
      while (shifts < tuning.shifts() && shiftFromWorstToBest()) {
        shifts++;
      }
      if (shifts == 0) {
        break;
      }
    }
    for (Share share : shares) {
      share.idleTurns = share.weight > 0 ? 0 : share.idleTurns + 1;
    }
    shares.removeIf(share -> share.idleTurns > tuning.idleTurns());
  }

  /** False if they are worth the same. */
  private boolean shiftFromWorstToBest() {
    Share best = shares.get(0);
    for (Share share : shares) {
      best = share.value > best.value ? share : best;
    }
    Share worst = best;
    for (Share share : shares) {
      worst = share.value < worst.value && share.weight > 0 ? share : worst;
    }
    if (best.value <= worst.value + NEGLIGIBLE) {
      return false;
    }
    double step = multipliers.shift(worst.column, best.column, worst.weight);
    worst.weight -= step;
    best.weight += step;
    // A shift brings the two values together. This guess serves until the next appraisal.
    best.value = (best.value + worst.value) / 2;
    worst.value = best.value;
    work += 2L * (worst.column.terms() + best.column.terms());
    return true;
  }

  void forEach(ObjDoubleConsumer<Column> sink) {
    shares.forEach(share -> sink.accept(share.column, share.weight));
  }

  double gain() {
    return shares.stream().mapToDouble(share -> share.weight * share.column.gain()).sum();
  }

  List<Weighted> save() {
    return shares.stream()
        .filter(share -> share.weight > 0)
        .map(share -> new Weighted(share.column, share.weight))
        .toList();
  }

  /** The multipliers must have been restored first. */
  void restore(List<Weighted> saved) {
    shares.clear();
    saved.forEach(each -> add(each.column(), each.weight()));
  }
}
