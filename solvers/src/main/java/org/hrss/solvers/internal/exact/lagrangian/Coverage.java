package org.hrss.solvers.internal.exact.lagrangian;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.Largest;
import org.hrss.solvers.internal.exact.kernel.Kernel;

/**
 * Bounds and splits the nodes of the branch and bound of {@link FriendPricing}. The task is to
 * choose a number of items of the greatest weight, where each <em>group</em> of items has a price
 * that is paid once if any of its members is chosen. The items are a hospital's slots, counted from
 * its first, and the groups are its {@link PricedRows}. A branch pays for a group, or else shuts
 * all its members out.
 *
 * <p>The bound charges the price of each group to its heaviest members, and then takes the heaviest
 * items. Charges are multiples of 1 over {@link Relaxation#GRID} if the prices are, so that sums
 * are exact.
 */
final class Coverage {
  /** These stand in place of the weight of an item that is decided. */
  static final double OUT = Earnings.IMPOSSIBLE;

  static final double IN = Double.POSITIVE_INFINITY;

  /**
   * Some of the choices under one cutoff.
   *
   * @param weight by item. {@link #evaluate} uses it up
   * @param count how many more items are to be chosen
   * @param earned what is earned whichever they are
   * @param groups those that may still have to be paid
   * @param charge those to start from; a root has none, and goes on from those of the node before
   * @param bound no choice here is worth more
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Node(
      int cutoff,
      double[] weight,
      int count,
      double earned,
      int[] groups,
      double[] charge,
      double bound) {}

  /** Of the latest node, a new bound and what the choice that gives it is truly worth. */
  double bound;

  double value;

  private final PricedRows priced;
  private final Largest heaviest;
  private int firstSlot;

  /** A group's charges stand in the order of its members, from its first charge. */
  private final int[] firstCharge;

  private double[] charge = {};

  /**
   * The latest node's groups that are in doubt. The undecided members of the one at place p are
   * members[first[p]] up to members[first[p + 1]], each with the place of its charge.
   */
  private final int[] groups;

  private final int[] first;
  private int[] members = {};
  private int[] chargeOf = {};
  private int inDoubt;

  private double[] weight = {};
  private double earned;

  /** Each item's weight less its charges. */
  private double[] net = {};

  private boolean[] chosen = {};

  /** Among the undecided items, the most net weight that is not chosen. */
  private double mostPassedOver;

  /** The place of the group for which the choice was most undercharged, or none. */
  private int branch;

  Coverage(PricedRows priced, int mostPosts) {
    this.priced = priced;
    this.heaviest = new Largest(mostPosts);
    this.groups = new int[priced.price.length];
    this.first = new int[groups.length + 1];
    this.firstCharge = new int[groups.length + 1];
  }

  /** The nodes that follow are at the hospital of the priced rows, which has this first slot. */
  void start(int slot, int mostItems) {
    firstSlot = slot;
    for (int group = 0; group < priced.count; group++) {
      firstCharge[group + 1] = firstCharge[group] + priced.members[group].length;
    }
    charge = new double[firstCharge[priced.count]];
    members = new int[charge.length];
    chargeOf = new int[charge.length];
    net = new double[mostItems];
    chosen = new boolean[mostItems];
  }

  /** Finds the bound, and only if that beats the known value does it choose. Returns the work. */
  long evaluate(Node node, double known) {
    weight = node.weight();
    earned = node.earned();
    System.arraycopy(weight, 0, net, 0, weight.length);
    System.arraycopy(node.charge(), 0, charge, 0, node.charge().length);
    inDoubt = 0;
    for (int group : node.groups()) {
      keepIfInDoubt(group);
    }
    spreadCharges();
    heaviest.reset(node.count());
    for (int item = 0; item < weight.length; item++) {
      if (net[item] > OUT && net[item] < IN) {
        heaviest.add(net[item]);
      }
    }
    bound = heaviest.isFull() ? heaviest.sum() + earned : OUT;
    value = OUT;
    branch = Kernel.NONE;
    if (bound > known) {
      choose();
      payForChoice();
    }
    return weight.length + 3L * first[inDoubt];
  }

  /** If it is clear who pays for the group, this pays at once. */
  private void keepIfInDoubt(int group) {
    int[] slots = priced.members[group];
    int start = first[inDoubt];
    int end = start;
    for (int at = 0; at < slots.length && slots[at] - firstSlot < weight.length; at++) {
      int item = slots[at] - firstSlot;
      if (weight[item] == IN) {
        earned -= priced.price[group];
        return;
      }
      members[end] = item;
      chargeOf[end] = firstCharge[group] + at;
      end += weight[item] > OUT ? 1 : 0;
    }
    if (end == start + 1) {
      weight[members[start]] -= priced.price[group];
      net[members[start]] -= priced.price[group];
    } else if (end > start) {
      groups[inDoubt++] = group;
      first[inDoubt] = end;
    }
  }

  /** Each group in turn takes back its charges, and lowers its heaviest members to one level. */
  private void spreadCharges() {
    for (int at = 0; at < first[inDoubt]; at++) {
      net[members[at]] -= charge[chargeOf[at]];
    }
    for (int place = 0; place < inDoubt; place++) {
      double top = OUT;
      double second = OUT;
      for (int at = first[place]; at < first[place + 1]; at++) {
        net[members[at]] += charge[chargeOf[at]];
        second = Math.max(second, Math.min(top, net[members[at]]));
        top = Math.max(top, net[members[at]]);
      }
      double level = top - price(place);
      if (second > level) {
        level = level(place, roundedUp((second + level) / 2));
      }
      for (int at = first[place]; at < first[place + 1]; at++) {
        double above = Math.max(0, net[members[at]] - level);
        charge[chargeOf[at]] = above;
        net[members[at]] -= above;
      }
    }
  }

  private double price(int place) {
    return priced.price[groups[place]];
  }

  /**
   * The level above which the members weigh no more than the price, by Newton's method from a level
   * that is not too high.
   */
  private double level(int place, double start) {
    double level = start;
    while (true) {
      int above = 0;
      double excess = -price(place);
      for (int at = first[place]; at < first[place + 1]; at++) {
        above += net[members[at]] > level ? 1 : 0;
        excess += Math.max(0, net[members[at]] - level);
      }
      double next = excess > 0 ? level + roundedUp(excess / above) : level;
      if (next <= level) {
        return level;
      }
      level = next;
    }
  }

  private static double roundedUp(double number) {
    return Math.ceil(Relaxation.GRID * number) / Relaxation.GRID;
  }

  private void choose() {
    value = earned;
    mostPassedOver = OUT;
    double least = heaviest.least();
    int equals = heaviest.leastCount();
    for (int item = 0; item < weight.length; item++) {
      chosen[item] = net[item] == IN || net[item] > least || (net[item] == least && equals-- > 0);
      if (!chosen[item]) {
        mostPassedOver = Math.max(mostPassedOver, net[item]);
      } else if (net[item] < IN) {
        value += weight[item];
      }
    }
  }

  private void payForChoice() {
    double most = 0;
    for (int place = 0; place < inDoubt; place++) {
      boolean hit = false;
      double unpaid = price(place);
      for (int at = first[place]; at < first[place + 1]; at++) {
        hit |= chosen[members[at]];
        unpaid -= charge[chargeOf[at]] * (chosen[members[at]] ? 1 : 0);
      }
      value -= hit ? price(place) : 0;
      if (hit && unpaid > most) {
        most = unpaid;
        branch = place;
      }
    }
  }

  /** The slots of the latest choice among the first so many items. */
  int[] chosenSlots(int items) {
    return IntStream.range(0, Math.min(items, weight.length))
        .filter(item -> chosen[item])
        .map(item -> firstSlot + item)
        .toArray();
  }

  /**
   * Those of the node that was just evaluated. They hold all its choices that beat the known value,
   * which must be at least that of its own choice. An item is decided in them if the opposite would
   * lose the whole gap.
   */
  List<Node> children(Node node, double known) {
    if (bound <= known || branch == Kernel.NONE) {
      return List.of();
    }
    int count = node.count();
    for (int item = 0; item < weight.length; item++) {
      if (!chosen[item] && heaviest.least() - net[item] >= bound - known) {
        weight[item] = OUT;
      } else if (chosen[item] && weight[item] < IN && net[item] - mostPassedOver >= bound - known) {
        earned += weight[item];
        weight[item] = IN;
        count--;
      }
    }
    int[] others = Arrays.copyOf(groups, inDoubt - 1);
    System.arraycopy(groups, branch + 1, others, branch, others.length - branch);
    double[] charges = charge.clone();
    Node paying =
        new Node(node.cutoff(), weight, count, earned - price(branch), others, charges, bound);
    double[] shut = weight.clone();
    for (int at = first[branch]; at < first[branch + 1]; at++) {
      if (shut[members[at]] == IN) {
        return List.of(paying);
      }
      shut[members[at]] = OUT;
    }
    return List.of(paying, new Node(node.cutoff(), shut, count, earned, others, charges, bound));
  }
}
