package org.hrss.solvers.internal.exact.lagrangian;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * The Lagrangian relaxation of a part, which is also its Dantzig-Wolfe decomposition (1960). Each
 * hospital takes a {@link Mixture} of its columns, and the {@link LinkingRows} hold on average. In
 * a <em>sweep</em>, each hospital in turn seeks better columns and shifts weight to them, and then
 * the {@link Multipliers} move. Without friends, that takes about linear time.
 *
 * <p>Nothing rests on the sweeps converging. Any prices give a {@link #bound}, in exact arithmetic.
 */
public final class Relaxation {
  /** Prices are rounded to multiples of 1 over this, so that their sums are exact as doubles. */
  public static final double GRID = 1 << 16;

  private static final double EXACT_UP_TO = 0x1p52 / GRID;

  /** A mixture among friends that loses more weight than this needs a new column at once. */
  private static final double NEARLY_ALL = 0.95;

  /** Among friends, a hospital only swaps residents in the sweeps between. */
  private static final int SWEEPS_A_FULL_PRICING = 7;

  /**
   * In a bound on a cost, a row that is beyond help costs this many mean gains more. An infinite
   * price would be as valid, but would make the pricing hard.
   */
  private static final double SURCHARGE = 16;

  /** A state from which any relaxation of the same part can go on. */
  record Saved(Multipliers.Saved multipliers, List<List<Mixture.Weighted>> mixtures) {}

  public final LinkingRows rows;
  public final Pricing pricing;

  private final Part part;
  private final Network network;
  private final Restriction restriction;
  private final FriendPricing friendPricing;
  private final SwapSearch swapSearch;
  private final Multipliers multipliers;
  private final List<Mixture> mixtures;
  private final int longestList;
  private final double[] rounded;
  private final double totalGain;
  private long sweeps;
  private long work;

  Relaxation(Part part, Restriction restriction) {
    this.part = part;
    this.network = part.kernel.network;
    this.restriction = restriction;
    this.rows = new LinkingRows(part);
    Earnings earnings = new Earnings(part, rows, restriction);
    this.pricing = new Pricing(network, rows, restriction, earnings);
    PricedRows priced = new PricedRows(network, rows);
    this.friendPricing = new FriendPricing(part, rows, restriction, earnings, priced);
    this.swapSearch = new SwapSearch(network, rows, restriction, earnings, priced);
    Tuning tuning = Tuning.of(part, rows);
    this.multipliers = new Multipliers(rows, tuning);
    this.mixtures =
        Stream.generate(() -> new Mixture(multipliers, tuning))
            .limit((long) network.nodes - network.residents)
            .toList();
    this.longestList = IntStream.range(0, network.residents).map(network::degree).max().orElse(0);
    this.rounded = new double[rows.count];
    this.totalGain =
        IntStream.range(0, network.pairs).mapToDouble(pair -> Math.abs(part.gain(pair))).sum();
  }

  long work() {
    return work
        + swapSearch.work()
        + friendPricing.work()
        + mixtures.stream().mapToLong(Mixture::work).sum();
  }

  private Mixture mixture(int hospital) {
    return mixtures.get(hospital - network.residents);
  }

  /**
   * Fits the mixtures to the restriction, which must have been propagated. False if some hospital
   * has no column left.
   */
  boolean adapt() {
    for (int resident = 0; resident < network.residents; resident++) {
      boolean mustBeMatched = restriction.cut(resident) != CutMatching.UNCUT;
      multipliers.setEquation(rows.ofResident(resident), mustBeMatched);
    }
    work += 4L * network.pairs;
    return IntStream.range(network.residents, network.nodes).allMatch(this::adapt);
  }

  private boolean adapt(int hospital) {
    Mixture mixture = mixture(hospital);
    double lost = mixture.retain(column -> restriction.allows(hospital, column));
    if (lost == 0) {
      return true;
    }
    if (!rows.hasFriendsAt(hospital)) {
      pricing.solve(hospital, multipliers.price);
      mixture.add(pricing.bestColumn(), lost);
    } else if (lost < NEARLY_ALL) {
      // Much weight on one column would upset the prices of all its rows.
      mixture.scale(1 / (1 - lost));
    } else {
      if (friendPricing.solve(hospital, multipliers.price, Coverage.OUT) == Coverage.OUT) {
        // An empty mixture is the only one that may lack weight.
        mixture.retain(column -> false);
        return false;
      }
      mixture.add(friendPricing.betterColumns().get(0), lost);
    }
    return true;
  }

  void sweep(int times) {
    for (int time = 0; time < times; time++) {
      sweep();
    }
  }

  private void sweep() {
    OutOfTime.check(part.deadline);
    for (int hospital = network.residents; hospital < network.nodes; hospital++) {
      Mixture mixture = mixture(hospital);
      double known = mixture.appraise(multipliers.price) + Mixture.NEGLIGIBLE;
      if (rows.hasFriendsAt(hospital)) {
        improveAmongFriends(hospital, known);
      } else if (pricing.solve(hospital, multipliers.price) > known) {
        mixture.add(pricing.bestColumn(), 0);
      }
      mixture.rebalance();
    }
    multipliers.update();
    sweeps++;
    work += 6L * network.pairs + 2L * rows.count;
  }

  private void improveAmongFriends(int hospital, double known) {
    Mixture mixture = mixture(hospital);
    if ((sweeps + hospital) % SWEEPS_A_FULL_PRICING == 0) {
      friendPricing.improve(hospital, multipliers.price, known);
      mixture.addPriced(friendPricing.betterColumns());
    } else {
      swapSearch.turnTo(hospital, multipliers.price);
      mixture.addNeighbours(swapSearch, known, column -> restriction.allows(hospital, column));
    }
  }

  /**
   * No solution within the restriction has a higher value: each hospital's best earnings, less what
   * the rows must be paid.
   */
  double bound() {
    double bound = 0;
    double magnitude = 0;
    for (int row = 0; row < rows.count; row++) {
      double surcharge = !part.seeksSize() && isBeyondHelp(row) ? SURCHARGE * part.meanGain() : 0;
      rounded[row] = Math.rint(GRID * (multipliers.smoothed(row) + surcharge)) / GRID;
      bound -= rounded[row] * rows.least(row);
      magnitude +=
          Math.abs(rounded[row])
              * (Math.abs(rows.least(row)) + 1.0)
              * (longestList + 3 + (row < rows.table.size() ? rows.members(row).length : 0));
    }
    for (int hospital = network.residents; hospital < network.nodes; hospital++) {
      if (rows.hasFriendsAt(hospital)) {
        Mixture mixture = mixture(hospital);
        bound += friendPricing.solve(hospital, rounded, mixture.appraise(rounded));
        mixture.addPriced(friendPricing.betterColumns());
      } else {
        bound += pricing.solve(hospital, rounded);
      }
    }
    work += 6L * network.pairs + 2L * rows.count;
    return magnitude + totalGain < EXACT_UP_TO ? bound : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether it is a friends' row to which no other hospital can add. No column earns from such a
   * row, so a higher price can only improve the bound.
   */
  private boolean isBeyondHelp(int row) {
    if (row >= rows.table.size() || rows.members(row).length == 0) {
      return false;
    }
    Kernel.Clause clause = rows.table.clauses.get(row);
    int slot = clause.residentSlot();
    return slot == Kernel.NONE
        || restriction.floor(network.owner[slot]) >= (slot == clause.pair() ? slot : slot + 1);
  }

  /** A guess at where more sweeps would bring the bound. It proves nothing. */
  double estimate() {
    return mixtures.stream().mapToDouble(Mixture::gain).sum() - multipliers.charge();
  }

  /** Those of the latest bound. */
  public double[] roundedPrices() {
    return rounded;
  }

  /** The sum of the multipliers of the clauses that have this resident's slot as a condition. */
  double stake(int slot) {
    int[] first = rows.table.byResidentSlot.first;
    double sum = 0;
    for (int row = first[slot]; row < first[slot + 1]; row++) {
      sum += multipliers.smoothed(row);
    }
    return sum;
  }

  /**
   * Rules out whatever would by itself lose more than this of the latest {@link #bound}, except at
   * hospitals where friends matter. False if that leaves no solution.
   */
  boolean exclude(double slack) {
    if (slack == Double.POSITIVE_INFINITY) {
      return true;
    }
    for (int hospital = network.residents; hospital < network.nodes; hospital++) {
      if (!rows.hasFriendsAt(hospital)) {
        pricing.solve(hospital, rounded);
        pricing.exclude(slack);
      }
    }
    for (int resident = 0; resident < network.residents; resident++) {
      if (rounded[rows.ofResident(resident)] > slack) {
        restriction.assume(network.last(resident));
      }
    }
    work += 8L * network.pairs;
    return restriction.propagate();
  }

  /** For each of the {@link Network#literals}, how far it is true of the mixtures, from 0 to 1. */
  double[] truth() {
    double[] truth = new double[network.literals()];
    for (Mixture mixture : mixtures) {
      mixture.forEach(
          (column, weight) -> {
            for (int slot : column.slots()) {
              truth[network.twin[slot]] += weight;
            }
            if (column.cutoff() != CutMatching.UNCUT) {
              truth[column.cutoff()] += weight;
            }
          });
    }
    for (int slot = 0; slot < 2 * network.pairs; slot++) {
      if (slot < network.pairs) {
        truth[network.ban(slot)] = 1 - truth[slot];
      }
      truth[slot] += slot > network.start[network.owner[slot]] ? truth[slot - 1] : 0;
    }
    return truth;
  }

  Saved save() {
    return new Saved(multipliers.save(), mixtures.stream().map(Mixture::save).toList());
  }

  void restore(Saved saved) {
    multipliers.restore(saved.multipliers());
    for (int index = 0; index < mixtures.size(); index++) {
      mixtures.get(index).restore(saved.mixtures().get(index));
    }
  }
}
