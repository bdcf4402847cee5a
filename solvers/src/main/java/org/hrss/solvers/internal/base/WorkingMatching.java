package org.hrss.solvers.internal.base;

import java.util.Arrays;
import org.hrss.core.internal.IntList;

/** A matching of a {@link Network} that changes in constant time, and can be rolled back. */
public final class WorkingMatching {
  private final Network network;
  private final int[] load;

  /** Each node's matched slots, packed at the start of its range. */
  private final int[] held;

  /** Where a slot stands in held, or -1. */
  private final int[] place;

  private final IntList journal = new IntList();
  private int size;

  public WorkingMatching(Network network) {
    this.network = network;
    this.load = new int[network.nodes];
    this.held = new int[2 * network.pairs];
    this.place = new int[2 * network.pairs];
    Arrays.fill(place, -1);
  }

  public int size() {
    return size;
  }

  public int load(int node) {
    return load[node];
  }

  public boolean isFull(int node) {
    return load[node] >= network.capacity[node];
  }

  /** One of the node's matched slots, in no order, for an index below its load. */
  public int held(int node, int index) {
    return held[network.start[node] + index];
  }

  public boolean isMatched(int slot) {
    return place[slot] >= 0;
  }

  /** The node's worst matched slot if it is full, and otherwise {@link Integer#MAX_VALUE}. */
  public int level(int node) {
    int worst = isFull(node) ? -1 : Integer.MAX_VALUE;
    for (int index = 0; index < load[node] && worst != Integer.MAX_VALUE; index++) {
      worst = Math.max(worst, held(node, index));
    }
    return worst;
  }

  /** Whether the {@linkplain Network#literals literal} is true of this matching. */
  public boolean meets(int literal) {
    return network.isBan(literal)
        ? !isMatched(network.banned(literal))
        : level(network.owner[literal]) <= literal;
  }

  /** Adds the slot's pair if it is out, and removes it if it is in. */
  public void toggle(int slot) {
    journal.add(slot);
    flip(slot);
  }

  /** The slots toggled since the last commit. */
  public IntList changes() {
    return journal;
  }

  /** Keeps the changes made so far. */
  public void commit() {
    journal.clear();
  }

  /** Undoes the changes since the last commit. */
  public void rollBack() {
    while (!journal.isEmpty()) {
      flip(journal.removeLast());
    }
  }

  /** Becomes the matching with these pairs. */
  public void reset(int[] pairs) {
    Arrays.fill(place, -1);
    Arrays.fill(load, 0);
    size = 0;
    journal.clear();
    for (int pair : pairs) {
      flip(pair);
    }
  }

  public int[] pairs() {
    int[] pairs = new int[size];
    int count = 0;
    for (int resident = 0; resident < network.residents; resident++) {
      if (load[resident] > 0) {
        pairs[count++] = held(resident, 0);
      }
    }
    return pairs;
  }

  private void flip(int slot) {
    size += isMatched(slot) ? -1 : 1;
    flipEnd(slot);
    flipEnd(network.twin[slot]);
  }

  private void flipEnd(int slot) {
    int node = network.owner[slot];
    if (isMatched(slot)) {
      int moved = held[network.start[node] + --load[node]];
      held[place[slot]] = moved;
      place[moved] = place[slot];
      place[slot] = -1;
    } else {
      place[slot] = network.start[node] + load[node]++;
      held[place[slot]] = slot;
    }
  }
}
