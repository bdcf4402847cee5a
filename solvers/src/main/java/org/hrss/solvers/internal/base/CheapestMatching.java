package org.hrss.solvers.internal.base;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.hrss.core.Deadline;

/**
 * Matchings of least cost for their size, by the primal-dual method: Dijkstra's algorithm sets the
 * prices, then all the paths that are tight under them are taken. With small costs there are few
 * rounds. One instance serves many calls, each on a part of the network.
 */
public final class CheapestMatching {
  private record Label(int node, long distance) {}

  public final WorkingMatching matching;

  private final Network network;
  private final IntPredicate usablePair;
  private final IntToLongFunction costOfPair;
  private final Deadline deadline;
  private final AlternatingSearch search;
  private final long[] price;
  private final long[] distance;

  /** Costs may not be negative. */
  public CheapestMatching(
      Network network, IntPredicate usablePair, IntToLongFunction costOfPair, Deadline deadline) {
    this.network = network;
    this.usablePair = usablePair;
    this.costOfPair = costOfPair;
    this.deadline = deadline;
    this.price = new long[network.nodes];
    this.distance = new long[network.nodes];
    this.matching = new WorkingMatching(network);
    this.search =
        new AlternatingSearch(
            network,
            matching,
            slot -> usablePair.test(network.pair(slot)) && reducedCost(slot) == 0);
  }

  /**
   * Finds a cheapest matching of this size, or else of the largest, on nodes that no usable pair
   * leaves.
   */
  public void solve(int[] nodes, int size) {
    matching.rollBack();
    int[] residents = Arrays.stream(nodes).filter(node -> node < network.residents).toArray();
    for (int node : nodes) {
      price[node] = 0;
    }
    while (matching.size() < size && raisePrices(nodes)) {
      search.augment(residents, size, deadline);
    }
  }

  private long reducedCost(int slot) {
    long cost = costOfPair.applyAsLong(network.pair(slot));
    return (slot < network.pairs ? cost : -cost)
        + price[network.owner[slot]]
        - price[network.other[slot]];
  }

  /** Makes the cheapest augmenting paths tight; false if there is none. */
  private boolean raisePrices(int[] nodes) {
    PriorityQueue<Label> heap = new PriorityQueue<>(Comparator.comparingLong(Label::distance));
    for (int node : nodes) {
      boolean free = node < network.residents && !matching.isFull(node);
      distance[node] = free ? 0 : Long.MAX_VALUE;
      if (free) {
        heap.add(new Label(node, 0));
      }
    }
    while (!heap.isEmpty()) {
      Label label = heap.remove();
      int node = label.node();
      if (node >= network.residents && !matching.isFull(node)) {
        for (int each : nodes) {
          price[each] += Math.min(distance[each], label.distance());
        }
        return true;
      }
      for (int slot = network.start[node];
          label.distance() == distance[node] && slot <= network.last(node);
          slot++) {
        boolean residual = matching.isMatched(slot) == node >= network.residents;
        if (residual
            && usablePair.test(network.pair(slot))
            && distance[node] + reducedCost(slot) < distance[network.other[slot]]) {
          distance[network.other[slot]] = distance[node] + reducedCost(slot);
          heap.add(new Label(network.other[slot], distance[network.other[slot]]));
        }
      }
    }
    return false;
  }
}
