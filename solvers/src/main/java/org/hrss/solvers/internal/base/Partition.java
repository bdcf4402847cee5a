package org.hrss.solvers.internal.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;

/** Disjoint sets of the numbers below a bound. JGraphT's UnionFind would box each of millions. */
public final class Partition {
  private final int[] parent;

  public Partition(int bound) {
    parent = IntStream.range(0, bound).toArray();
  }

  public void join(int one, int other) {
    parent[find(one)] = find(other);
  }

  private int find(int start) {
    int member = start;
    while (parent[member] != member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  /**
   * The sets, cut down to the members that pass the test, each in increasing order; smallest set
   * first.
   */
  public List<int[]> sets(IntPredicate include) {
    IntList[] byRoot = new IntList[parent.length];
    List<IntList> sets = new ArrayList<>();
    IntStream.range(0, parent.length)
        .filter(include)
        .forEach(
            member -> {
              int root = find(member);
              if (byRoot[root] == null) {
                byRoot[root] = new IntList();
                sets.add(byRoot[root]);
              }
              byRoot[root].add(member);
            });
    return sets.stream()
        .sorted(Comparator.comparingInt(IntList::size))
        .map(IntList::toArray)
        .toList();
  }
}
