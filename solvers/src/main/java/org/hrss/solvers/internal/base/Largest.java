package org.hrss.solvers.internal.base;

/** The largest few of some numbers, in a heap with the least of them on top. */
public final class Largest {
  private final double[] heap;
  private int limit;
  private int size;
  private double sum;

  public Largest(int most) {
    heap = new double[most + 1];
  }

  /** Forgets all, and from now on keeps this many. */
  public void reset(int count) {
    limit = count;
    size = 0;
    sum = 0;
  }

  public void copy(Largest other) {
    System.arraycopy(other.heap, 0, heap, 0, other.size);
    limit = other.limit;
    size = other.size;
    sum = other.sum;
  }

  public void add(double value) {
    int place = 0;
    if (size < limit) {
      for (place = size++; place > 0 && heap[(place - 1) / 2] > value; place = (place - 1) / 2) {
        heap[place] = heap[(place - 1) / 2];
      }
    } else if (size > 0 && value > heap[0]) {
      sum -= heap[0];
      for (int child = 1; child < size; child = 2 * place + 1) {
        child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
        if (heap[child] >= value) {
          break;
        }
        heap[place] = heap[child];
        place = child;
      }
    } else {
      return;
    }
    heap[place] = value;
    sum += value;
  }

  public boolean isFull() {
    return size == limit;
  }

  public double sum() {
    return sum;
  }

  /** Of those kept; infinite if there is none. */
  public double least() {
    return size == 0 ? Double.POSITIVE_INFINITY : heap[0];
  }

  /** How many of those kept equal the least. */
  public int leastCount() {
    int count = 0;
    for (int place = 0; place < size; place++) {
      count += heap[place] == heap[0] ? 1 : 0;
    }
    return count;
  }
}
