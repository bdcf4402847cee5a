package org.hrss.core.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growable list of ints, for loops where boxing would cost too much. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  public IntStream stream() {
    return Arrays.stream(values, 0, size);
  }
}
