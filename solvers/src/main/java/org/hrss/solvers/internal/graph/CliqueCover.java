package org.hrss.solvers.internal.graph;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Seeds;

/**
 * A partition into cliques, whose number bounds any independent set. Rebuilding it greedily, clique
 * by clique in a new order, never adds a clique and sometimes saves one (Culberson's iterated
 * greedy). That can get stuck for good, so after long enough without a gain it starts afresh.
 */
public final class CliqueCover {
  private final int[][] neighbours;
  private final Random random;
  private List<IntList> cliques = new ArrayList<>();
  private long work;
  private List<IntList> fewest = List.of();
  private long roundsWithoutGain;
  private long patience = 50;

  public CliqueCover(int[][] neighbours, long seed) {
    this.neighbours = neighbours;
    this.random = Seeds.random(seed);
    rebuild(IntStream.range(0, neighbours.length).toArray());
  }

  public int size() {
    return fewest.size();
  }

  public List<int[]> best() {
    return Lists.transform(fewest, IntList::toArray);
  }

  /** Work that is left over, or overdrawn, carries to the next call. */
  public void improve(long budget) {
    work -= budget;
    while (work < 0 && neighbours.length > 0) {
      Collections.shuffle(cliques, random);
      if (random.nextBoolean()) {
        cliques.sort(Comparator.comparingInt(clique -> -clique.size()));
      }
      int[] order = cliques.stream().flatMapToInt(IntList::stream).toArray();
      boolean afresh = roundsWithoutGain > patience;
      if (afresh) {
        Collections.shuffle(Ints.asList(order), random);
        patience += patience / 8;
      }
      int before = cliques.size();
      rebuild(order);
      roundsWithoutGain = cliques.size() == before && !afresh ? roundsWithoutGain + 1 : 0;
    }
  }

  private void rebuild(int[] order) {
    cliques = new ArrayList<>();
    int[] cliqueOf = new int[order.length];
    Arrays.fill(cliqueOf, -1);
    int[] adjacent = new int[order.length];
    for (int vertex : order) {
      int first = cliques.size();
      for (int neighbour : neighbours[vertex]) {
        int clique = cliqueOf[neighbour];
        if (clique >= 0 && ++adjacent[clique] == cliques.get(clique).size()) {
          first = Math.min(first, clique);
        }
      }
      for (int neighbour : neighbours[vertex]) {
        adjacent[Math.max(0, cliqueOf[neighbour])] = 0;
      }
      if (first == cliques.size()) {
        cliques.add(new IntList());
      }
      cliques.get(first).add(vertex);
      cliqueOf[vertex] = first;
      work += 10 + neighbours[vertex].length;
    }
    fewest = fewest.isEmpty() || cliques.size() < fewest.size() ? cliques : fewest;
  }
}
