package org.hrss.solvers.internal.exact.lagrangian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Index;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.NodeQueue;
import org.hrss.solvers.internal.base.Trail;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernel;

/**
 * The decisions of a branch and bound on a kernel, with what follows from them. They can be undone.
 */
final class Restriction {
  private final Network network;
  private final ClauseTable table;
  private final PriceLog log;
  private final Trail trail = new Trail();
  private final NodeQueue pending;
  private final int[] deleted;
  private final int[] cut;

  /** The conditions of a node's slots before this one are false. */
  private final int[] floor;

  /** The pair that a resident is sure to have, or none. */
  private final int[] fixed;

  private boolean contradicted;

  Restriction(Kernel kernel, ClauseTable table, PriceLog log) {
    this.log = log;
    this.network = kernel.network;
    this.table = table;
    this.pending = new NodeQueue(network.nodes);
    this.deleted = new int[network.pairs];
    this.cut = kernel.cut.clone();
    this.floor = Arrays.copyOf(network.start, network.nodes);
    this.fixed = new int[network.residents];
    Arrays.fill(fixed, Kernel.NONE);
    IntStream.range(0, network.nodes).forEach(pending::add);
  }

  boolean isLive(int slot) {
    return deleted[network.pair(slot)] == 0;
  }

  int cut(int node) {
    return cut[node];
  }

  int floor(int node) {
    return floor[node];
  }

  boolean isTrue(int literal) {
    return network.isBan(literal)
        ? !isLive(network.banned(literal))
        : cut[network.owner[literal]] <= literal;
  }

  boolean isFalse(int literal) {
    return network.isBan(literal)
        ? isFixed(network.banned(literal))
        : literal < floor[network.owner[literal]];
  }

  boolean allows(int hospital, Column column) {
    boolean allowed = column.cutoff() <= cut[hospital] && column.cutoff() >= floor[hospital];
    for (int slot : column.slots()) {
      allowed &= isLive(slot);
    }
    return allowed;
  }

  private boolean isFixed(int slot) {
    return fixed[network.owner[network.pair(slot)]] == network.pair(slot);
  }

  void assume(int literal) {
    if (network.isBan(literal)) {
      delete(network.banned(literal));
    } else if (!isTrue(literal)) {
      trail.set(cut, network.owner[literal], literal);
      pending.add(network.owner[literal]);
    }
  }

  void deny(int literal) {
    if (network.isBan(literal)) {
      fix(network.banned(literal));
    } else if (!isFalse(literal)) {
      trail.set(floor, network.owner[literal], literal + 1);
      pending.add(network.owner[literal]);
    }
  }

  void delete(int slot) {
    if (isLive(slot)) {
      trail.set(deleted, network.pair(slot), 1);
      pending.add(network.owner[slot]);
      pending.add(network.other[slot]);
    }
  }

  private void fix(int pair) {
    assume(pair);
    if (pair > network.start[network.owner[pair]]) {
      deny(pair - 1);
    }
  }

  /** False if no solution is left. */
  boolean propagate() {
    while (!contradicted && !pending.isEmpty()) {
      int node = pending.remove();
      revise(node);
      int first = network.start[node];
      int end = network.start[node + 1];
      check(
          node < network.residents ? table.byResidentSlot : table.byHospitalSlot,
          first,
          Math.min(end, floor[node]));
      if (node < network.residents && fixed[node] != Kernel.NONE) {
        check(table.byFriend, fixed[node], fixed[node] + 1);
      }
    }
    return !contradicted;
  }

  private void revise(int node) {
    int capacity = network.capacity[node];
    int live = 0;
    int sure = 0;
    int lowest = network.start[node + 1];
    for (int slot = network.start[node]; slot <= network.last(node); slot++) {
      if (slot > cut[node] || (capacity == 1 && slot < floor[node])) {
        delete(slot);
      }
      if (isLive(slot) && (++live == capacity || (live > capacity && isFixed(slot)))) {
        lowest = slot;
      }
      sure += isFixed(slot) ? 1 : 0;
    }
    if (lowest > floor[node]) {
      trail.set(floor, node, lowest);
      if (capacity > 1) {
        log.impossible(lowest - 1);
      }
    }
    contradicted |= cut[node] < floor[node] || sure > capacity;
    boolean takesAll = cut[node] != CutMatching.UNCUT && live == capacity;
    if (takesAll || sure == capacity) {
      IntStream.rangeClosed(network.start[node], network.last(node))
          .filter(slot -> isLive(slot) && !isFixed(slot))
          .forEach(slot -> settle(slot, takesAll));
    }
  }

  private void settle(int slot, boolean matched) {
    if (!matched) {
      delete(slot);
    } else if (slot >= network.pairs) {
      fix(network.twin[slot]);
    } else {
      trail.set(fixed, network.owner[slot], slot);
      assume(slot);
      pending.add(network.other[slot]);
    }
  }

  /** Makes true the last literal that is left of each clause under these keys. */
  private void check(Index index, int fromKey, int toKey) {
    for (int at = index.first[fromKey]; at < index.first[toKey]; at++) {
      int left = 0;
      int last = Kernel.NONE;
      for (int literal : table.literals[index.item[at]]) {
        left += isFalse(literal) ? 0 : 1;
        last = isFalse(literal) ? last : literal;
      }
      contradicted |= left == 0;
      if (left == 1) {
        assume(last);
      }
    }
  }

  int mark() {
    return trail.mark();
  }

  void undo(int mark) {
    trail.undo(mark);
    pending.clear();
    contradicted = false;
  }
}
