package org.hrss.solvers.internal.exact.lagrangian;

import java.util.ArrayList;
import java.util.List;
import org.hrss.solvers.internal.base.Largest;
import org.hrss.solvers.internal.exact.kernel.Kernel;

/**
 * A node of the branch and bound of {@link FriendPricing}. The task is to choose a number of items
 * of the greatest weight, where each <em>group</em> of items has a price that is paid once if any
 * of its members is chosen. A branch pays for a group, or else shuts all its members out. A node
 * holds only the groups that are still in doubt.
 *
 * <p>The bound charges the price of each group to its heaviest members, and then takes the heaviest
 * items. Charges are multiples of 1 over {@link Relaxation#GRID}, so that sums are exact.
 */
final class Coverage {
  /** These stand in place of the weight of an item that is decided. */
  static final double OUT = Earnings.IMPOSSIBLE;

  private static final double IN = Double.POSITIVE_INFINITY;

  final int cutoff;

  /** No choice at this node is worth more. */
  double bound;

  /** What the choice that gives the bound is truly worth. */
  double value;

  private final double[] weight;

  /** How many more items are to be chosen, and what is earned whichever they are. */
  private int count;

  private double earned;

  /** The members of group g are members[first[g]] up to members[first[g + 1]], in order. */
  private final int[] first;

  private final int[] members;
  private final double[] charge;
  private final double[] price;
  private int groups;

  /** Each item's weight less its charges. */
  private double[] net = {};

  private boolean[] chosen = {};

  /** Among the undecided items, the least net weight that is chosen and the most that is not. */
  private double leastChosen;

  private double mostPassedOver;

  /** The group for which the choice was most undercharged, or none. */
  private int branch;

  /** It keeps and changes the weights. Groups are added after any item has been taken. */
  Coverage(int cutoff, double[] weight, int count, double earned, int mostGroups, int mostMembers) {
    this.cutoff = cutoff;
    this.weight = weight;
    this.count = count;
    this.earned = earned;
    this.first = new int[mostGroups + 1];
    this.price = new double[mostGroups];
    this.members = new int[mostMembers];
    this.charge = new double[mostMembers];
  }

  void take(int item) {
    earned += weight[item];
    weight[item] = IN;
    count--;
  }

  /** Its members are these numbers less the offset, as far as they are items. */
  void addGroup(int[] numbers, int offset, double cost) {
    int end = first[groups];
    for (int at = 0; at < numbers.length && numbers[at] - offset < weight.length; at++) {
      members[end++] = numbers[at] - offset;
    }
    keepGroup(end, cost);
  }

  private void inheritGroup(Coverage parent, int group) {
    int end = first[groups];
    for (int at = parent.first[group]; at < parent.first[group + 1]; at++) {
      members[end] = parent.members[at];
      charge[end++] = parent.charge[at];
    }
    keepGroup(end, parent.price[group]);
  }

  /** Keeps the members up to the end as a new group, unless it is clear who pays for it. */
  private void keepGroup(int end, double cost) {
    int start = first[groups];
    int kept = start;
    for (int at = start; at < end; at++) {
      if (weight[members[at]] == IN) {
        earned -= cost;
        return;
      }
      members[kept] = members[at];
      charge[kept] = charge[at];
      kept += weight[members[at]] > OUT ? 1 : 0;
    }
    if (kept == start + 1) {
      weight[members[start]] -= cost;
    } else if (kept > start) {
      price[groups++] = cost;
      first[groups] = kept;
    }
  }

  /** About how much work it takes to make and evaluate a node. */
  long size() {
    return weight.length + 4L * first[groups];
  }

  /** Those that may beat the known value. The bound must be above it, and the node loose. */
  List<Coverage> children(double known) {
    List<Coverage> children = new ArrayList<>(2);
    Coverage paying = narrowed(bound - known);
    paying.earned -= price[branch];
    children.add(paying);
    Coverage shutting = narrowed(bound - known);
    boolean possible = true;
    for (int at = first[branch]; at < first[branch + 1]; at++) {
      possible &= shutting.weight[members[at]] != IN;
      shutting.weight[members[at]] = OUT;
    }
    if (possible) {
      children.add(shutting);
    }
    for (Coverage child : children) {
      for (int group = 0; group < groups; group++) {
        if (group != branch) {
          child.inheritGroup(this, group);
        }
      }
    }
    return children;
  }

  /** A copy without groups, where an item is decided if the opposite would lose the whole gap. */
  private Coverage narrowed(double gap) {
    Coverage copy = new Coverage(cutoff, weight.clone(), count, earned, groups, first[groups]);
    for (int item = 0; item < weight.length; item++) {
      if (!chosen[item] && leastChosen - net[item] >= gap) {
        copy.weight[item] = OUT;
      } else if (chosen[item] && weight[item] != IN && net[item] - mostPassedOver >= gap) {
        copy.take(item);
      }
    }
    return copy;
  }

  /** Gives a root the charges that any other node has from its parent. */
  void warmUp() {
    spreadCharges();
  }

  /**
   * Improves the charges, and finds the bound. Only if that beats the known value does it choose.
   */
  void evaluate(Largest heaviest, double known) {
    spreadCharges();
    heaviest.reset(count);
    for (double each : net) {
      if (each > OUT && each < IN) {
        heaviest.add(each);
      }
    }
    bound = heaviest.isFull() ? heaviest.sum() + earned : OUT;
    value = OUT;
    if (bound > known) {
      leastChosen = heaviest.least();
      choose(heaviest.leastCount());
      payForChoice();
    }
  }

  /** Whether the bound is more than the choice is worth, so that there is a group to branch on. */
  boolean isLoose() {
    return branch != Kernel.NONE;
  }

  boolean isChosen(int item) {
    return chosen[item];
  }

  /** Each group in turn takes back its charges, and lowers its heaviest members to one level. */
  private void spreadCharges() {
    if (net.length == 0) {
      net = weight.clone();
      for (int at = 0; at < first[groups]; at++) {
        net[members[at]] -= charge[at];
      }
    }
    for (int group = 0; group < groups; group++) {
      double top = OUT;
      double second = OUT;
      for (int at = first[group]; at < first[group + 1]; at++) {
        net[members[at]] += charge[at];
        second = Math.max(second, Math.min(top, net[members[at]]));
        top = Math.max(top, net[members[at]]);
      }
      double level = top - price[group];
      if (second > level) {
        level = level(group, roundedUp((second + level) / 2));
      }
      for (int at = first[group]; at < first[group + 1]; at++) {
        charge[at] = Math.max(0, net[members[at]] - level);
        net[members[at]] -= charge[at];
      }
    }
  }

  /**
   * The level above which the members weigh no more than the price, by Newton's method from a level
   * that is not too high.
   */
  private double level(int group, double start) {
    double level = start;
    while (true) {
      int above = 0;
      double excess = -price[group];
      for (int at = first[group]; at < first[group + 1]; at++) {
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

  private void choose(int equalToLeast) {
    chosen = new boolean[net.length];
    value = earned;
    mostPassedOver = OUT;
    int equals = equalToLeast;
    for (int item = 0; item < net.length; item++) {
      if (net[item] == IN) {
        chosen[item] = true;
      } else if (net[item] > leastChosen || (net[item] == leastChosen && equals-- > 0)) {
        chosen[item] = true;
        value += weight[item];
      } else {
        mostPassedOver = Math.max(mostPassedOver, net[item]);
      }
    }
  }

  private void payForChoice() {
    branch = Kernel.NONE;
    double most = 0;
    for (int group = 0; group < groups; group++) {
      boolean hit = false;
      double unpaid = price[group];
      for (int at = first[group]; at < first[group + 1]; at++) {
        hit |= chosen[members[at]];
        unpaid -= chosen[members[at]] ? charge[at] : 0;
      }
      value -= hit ? price[group] : 0;
      if (hit && unpaid > most) {
        most = unpaid;
        branch = group;
      }
    }
  }
}
