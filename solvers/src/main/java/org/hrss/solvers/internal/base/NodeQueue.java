package org.hrss.solvers.internal.base;

/** A first-in, first-out queue that holds each number below a bound at most once. */
public final class NodeQueue {
  private final int[] ring;
  private final boolean[] queued;
  private int first;
  private int size;

  public NodeQueue(int bound) {
    ring = new int[bound];
    queued = new boolean[bound];
  }

  public void add(int node) {
    if (!queued[node]) {
      queued[node] = true;
      int place = first + size++;
      ring[place < ring.length ? place : place - ring.length] = node;
    }
  }

  public int remove() {
    int node = ring[first];
    first = first + 1 == ring.length ? 0 : first + 1;
    size--;
    queued[node] = false;
    return node;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    while (!isEmpty()) {
      remove();
    }
  }
}
