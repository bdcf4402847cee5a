package org.hrss.solvers.internal.exact.lagrangian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.Network;

/**
 * The friends' rows of one hospital that have a price, which are mostly a third of them or fewer.
 * They are numbered from 0 in the order in which a cutoff passes them as it goes down the list. The
 * arrays are open for speed, and hold what the latest {@link #update} found.
 */
final class PricedRows {
  int count;
  final double[] price;

  /** The hospital's slots for the members of each, in order. */
  final int[][] members;

  /** By slot of the hospital, how many of them have it as a member, and which those are. */
  final int[] countWith;

  final int[][] with;

  private final Network network;
  private final LinkingRows rows;
  private final int[] hospitalSlot;

  PricedRows(Network network, LinkingRows rows) {
    this.network = network;
    this.rows = rows;
    this.price = new double[rows.mostFriendsRows()];
    this.members = new int[price.length][];
    this.hospitalSlot = new int[price.length];
    this.countWith = new int[2 * network.pairs];
    IntStream.range(0, rows.table.size())
        .flatMap(row -> Arrays.stream(rows.members(row)))
        .forEach(slot -> countWith[slot]++);
    int[] none = {};
    this.with =
        Arrays.stream(countWith).mapToObj(n -> n == 0 ? none : new int[n]).toArray(int[][]::new);
  }

  void update(int hospital, double[] prices) {
    count = 0;
    Arrays.fill(countWith, network.start[hospital], network.start[hospital + 1], 0);
    for (int row : rows.friendsRows(hospital)) {
      if (prices[row] > 0) {
        price[count] = prices[row];
        members[count] = rows.members(row);
        hospitalSlot[count] = rows.hospitalSlot(row);
        for (int slot : members[count]) {
          with[slot][countWith[slot]++] = count;
        }
        count++;
      }
    }
  }

  /** How many of them the cutoff passes, given that it passes at least so many. */
  int passedBy(int cutoff, int atLeast) {
    int passed = atLeast;
    while (passed < count && hospitalSlot[passed] < cutoff) {
      passed++;
    }
    return passed;
  }
}
