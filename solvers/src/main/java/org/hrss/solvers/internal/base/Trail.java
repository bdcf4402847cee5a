package org.hrss.solvers.internal.base;

import java.util.ArrayList;
import java.util.List;
import org.hrss.core.internal.IntList;

/** Writes to int arrays that can be undone. Nothing is recorded until the first mark. */
public final class Trail {
  private final List<int[]> arrays = new ArrayList<>();
  private final IntList changes = new IntList();
  private boolean recording;

  public void set(int[] array, int index, int value) {
    if (recording) {
      arrays.add(array);
      changes.add(index);
      changes.add(array[index]);
    }
    array[index] = value;
  }

  public int mark() {
    recording = true;
    return arrays.size();
  }

  public void undo(int mark) {
    while (arrays.size() > mark) {
      int value = changes.removeLast();
      arrays.remove(arrays.size() - 1)[changes.removeLast()] = value;
    }
  }
}
