package org.hrss.solvers.internal.base;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The numbers below a bound, grouped by a key. The arrays are open for speed. */
public final class Index {
  /** The items of key k are item[first[k]] up to item[first[k + 1]], in increasing order. */
  public final int[] first;

  public final int[] item;

  /** An item with a negative key is left out. */
  public Index(int items, int keys, IntUnaryOperator keyOf) {
    int[] key = IntStream.range(0, items).map(keyOf).toArray();
    first = new int[keys + 1];
    Arrays.stream(key).filter(each -> each >= 0).forEach(each -> first[each]++);
    for (int each = 1; each <= keys; each++) {
      first[each] += first[each - 1];
    }
    item = new int[first[keys]];
    for (int each = items - 1; each >= 0; each--) {
      if (key[each] >= 0) {
        item[--first[key[each]]] = each;
      }
    }
  }
}
