package org.hrss.core.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small random choices that the generators share. */
public final class Draws {
  private Draws() {}

  /**
   * A number from 1 to the bound, or 1: small ones, large ones and the bound itself are all common.
   */
  public static int upTo(int bound, Random random) {
    int most = Math.max(1, bound);
    return switch (random.nextInt(3)) {
      case 0 -> 1 + random.nextInt(most);
      case 1 -> Math.min(most, (int) StrictMath.pow(most + 1, random.nextDouble()));
      default -> most;
    };
  }

  public static <T> T oneOf(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  public static <T> List<T> shuffled(Collection<T> items, Random random) {
    List<T> list = new ArrayList<>(items);
    Collections.shuffle(list, random);
    return list;
  }

  /** The numbers from 0 to the size less one, in random order. */
  public static List<Integer> permutation(int size, Random random) {
    return shuffled(IntStream.range(0, size).boxed().toList(), random);
  }

  /** A position in a list: often the first or the last, where slips gather. */
  public static int position(int length, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> 0;
      case 1 -> length - 1;
      default -> random.nextInt(length);
    };
  }

  /**
   * Distinct numbers in no order, mostly of the digits 1 and 2, so that they sort otherwise as
   * text, one starts with another, and two pairs of them run together into the same digits.
   */
  public static List<String> awkwardNumbers(int count, Random random) {
    List<String> pool = new ArrayList<>(List.of("0", "10", "100"));
    for (int index = 2; pool.size() < count + 4; index++) {
      pool.add(Integer.toBinaryString(index).substring(1).replace('1', '2').replace('0', '1'));
    }
    return shuffled(pool, random).subList(0, count);
  }
}
