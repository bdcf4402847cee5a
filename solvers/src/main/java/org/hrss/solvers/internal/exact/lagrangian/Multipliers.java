package org.hrss.solvers.internal.exact.lagrangian;

import java.util.Arrays;

/**
 * The state of the {@link LinkingRows} in the method of multipliers (Hestenes, 1969). A row's price
 * is its multiplier, plus its penalty times the amount by which the mixtures fall short of it.
 */
final class Multipliers {
  /** A penalty grows while its multiplier keeps moving one way, and otherwise shrinks. */
  private static final double GROWTH = 1.3;

  private static final double SHRINKAGE = 0.5;

  private static final int NEWTON_STEPS = 4;

  /** What a later solve needs in order to go on from here. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Saved(double[] multiplier, double[] penalty) {}

  /** Open for speed. Only this class writes to it. */
  final double[] price;

  private final LinkingRows rows;
  private final Tuning tuning;
  private final double[] multiplier;
  private final double[] smoothed;
  private final double[] lastMove;
  private final double[] penalty;
  private final double[] shortfall;
  private final double[] lowestPrice;

  /** What the latest move adds to the rows, for each unit of weight. */
  private final RowSum change;

  Multipliers(LinkingRows rows, Tuning tuning) {
    this.rows = rows;
    this.tuning = tuning;
    this.price = new double[rows.count];
    this.multiplier = new double[rows.count];
    this.smoothed = new double[rows.count];
    this.lastMove = new double[rows.count];
    this.penalty = new double[rows.count];
    this.shortfall = new double[rows.count];
    this.lowestPrice = new double[rows.count];
    this.change = new RowSum(rows.count);
    Arrays.fill(penalty, tuning.penalty());
    Arrays.setAll(shortfall, rows::least);
    Arrays.setAll(price, this::priceOf);
  }

  /** The price that the row would have if it were an equation. */
  private double pressure(int row) {
    return multiplier[row] + penalty[row] * shortfall[row];
  }

  private double priceOf(int row) {
    return Math.max(lowestPrice[row], pressure(row));
  }

  /** Only an equation may have a negative price. */
  void setEquation(int row, boolean equation) {
    lowestPrice[row] = equation ? Double.NEGATIVE_INFINITY : 0;
    price[row] = priceOf(row);
  }

  /** Takes in that a mixture has gained this weight of a column, or lost it if it is negative. */
  void add(Column column, double weight) {
    for (int at = 0; at < column.terms(); at++) {
      add(column.rows()[at], weight * column.amounts()[at]);
    }
  }

  private void add(int row, double amount) {
    shortfall[row] -= amount;
    price[row] = priceOf(row);
  }

  /**
   * Moves as much weight as pays, up to a limit, and returns how much. A row with room to spare
   * resists only once that is used up.
   */
  double shift(Column from, Column to, double limit) {
    change.setToDifference(to, from);
    double advantage = (double) to.gain() - from.gain();
    for (int index = 0; index < change.terms; index++) {
      advantage += change.amount[index] * price[change.row[index]];
    }
    if (advantage <= 0) {
      return 0;
    }
    double step = Math.min(limit, advantage / resistance(0));
    step = Math.min(step, advantage / resistance(step));
    for (int index = 0; index < change.terms; index++) {
      add(change.row[index], step * change.amount[index]);
    }
    return step;
  }

  /** How fast the advantage of the move falls, by the rows that bind anywhere up to this step. */
  private double resistance(double step) {
    double sum = 0;
    for (int index = 0; index < change.terms; index++) {
      int row = change.row[index];
      int amount = change.amount[index];
      double highest = pressure(row) - penalty[row] * Math.min(0, amount) * step;
      sum += penalty[row] * (highest > lowestPrice[row] ? amount * amount : 0);
    }
    return sum;
  }

  /** Each multiplier becomes its row's price. */
  void update() {
    if (tuning.levels()) {
      levelResidents();
    }
    for (int row = 0; row < rows.count; row++) {
      double move = price[row] - multiplier[row];
      double wanted = penalty[row] * (move * lastMove[row] > 0 ? GROWTH : SHRINKAGE);
      double byPrice = row < rows.table.size() ? tuning.byPrice() * smoothed[row] : 0;
      penalty[row] =
          Math.max(Math.max(tuning.penalty(), byPrice), Math.min(tuning.mostPenalty(), wanted));
      lastMove[row] = move;
      multiplier[row] = price[row];
      smoothed[row] += tuning.smoothing() * (multiplier[row] - smoothed[row]);
      price[row] = priceOf(row);
    }
  }

  /**
   * A hospital earns the same if the prices of the size and of all residents rise by one amount, so
   * the usual steps are slow to find their level. This goes straight to the level at which the
   * residents' rows have as much room to spare as there are unmatched residents.
   */
  private void levelResidents() {
    int first = rows.ofResident(0);
    int unmatched = rows.sizeRow - first - rows.least(rows.sizeRow);
    double rise = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double room = 0;
      double slope = 0;
      for (int row = first; row < rows.sizeRow; row++) {
        double below = lowestPrice[row] - pressure(row) - rise;
        if (below > 0) {
          room += below / penalty[row];
          slope += 1 / penalty[row];
        }
      }
      rise += slope > 0 ? (room - unmatched) / slope : 0;
    }
    rise = Math.max(rise, -multiplier[rows.sizeRow]);
    for (int row = first; row <= rows.sizeRow; row++) {
      multiplier[row] += rise;
      price[row] = priceOf(row);
    }
  }

  /** A running mean of the multiplier, which gives better bounds than the latest one. */
  double smoothed(int row) {
    return Math.max(lowestPrice[row], smoothed[row]);
  }

  /** What the augmented Lagrangian takes off the mixtures' gain for the rows that they miss. */
  double charge() {
    double sum = 0;
    for (int row = 0; row < rows.count; row++) {
      sum += (price[row] * price[row] - multiplier[row] * multiplier[row]) / (2 * penalty[row]);
    }
    return sum;
  }

  Saved save() {
    return new Saved(smoothed.clone(), penalty.clone());
  }

  /** The mixtures count as empty after this. */
  void restore(Saved saved) {
    System.arraycopy(saved.multiplier(), 0, multiplier, 0, rows.count);
    System.arraycopy(saved.multiplier(), 0, smoothed, 0, rows.count);
    System.arraycopy(saved.penalty(), 0, penalty, 0, rows.count);
    Arrays.setAll(shortfall, rows::least);
    Arrays.setAll(price, this::priceOf);
  }
}
