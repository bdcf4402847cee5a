package org.hrss.solvers.internal.exact.clausal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.Dual;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.VertexCover;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.sat.WeightedSum;

/**
 * A part in Sat4j. Each of the {@link Network#literals} has a variable, and the capacities and the
 * value are pseudo-Boolean constraints. For a cost, no solution is smaller than the part's best.
 */
final class PairModel {
  /** A solution's value is at most the offset plus the weight of the sum's true literals. */
  record ValueBound(WeightedSum sum, long offset) {
    void require(long value) {
      sum.require(value - offset);
    }
  }

  final Sat4j sat;

  /** These bound a solution's size. */
  final List<ValueBound> sizeBounds;

  private final Part part;
  private final ClauseLog log;
  private final Network network;

  PairModel(Part part, ClauseLog log) {
    this.log = log;
    this.part = part;
    this.network = part.kernel.network;
    this.sat = new Sat4j(part.deadline);
    sat.newVariables(network.literals());
    log.follow(sat, this::variable);
    IntStream.range(0, network.nodes).forEach(this::define);
    part.kernel.forEachSharpClause(
        clause -> sat.add(Arrays.stream(clause).map(this::variable).toArray()));
    List<ValueBound> byCovers =
        Stream.<IntPredicate>of(
                node -> node < network.residents,
                VertexCover.of(part, true),
                VertexCover.of(part, false))
            .map(covers -> bound(Dual.ofCover(part, covers)))
            .toList();
    // A proof would need a long sum for each hospital's load.
    this.sizeBounds =
        part.isProving() ? byCovers : Stream.concat(byCovers.stream(), loadBounds()).toList();
    if (!part.seeksSize()) {
      sizeBounds.forEach(each -> each.require(part.size()));
    }
  }

  private int variable(int literal) {
    return literal + 1;
  }

  private int unmatched(int slot) {
    return variable(network.ban(network.pair(slot)));
  }

  private int full(int node) {
    return variable(network.last(node));
  }

  private void define(int node) {
    if (network.capacity[node] == 1) {
      defineOnePost(node);
    } else {
      definePosts(node);
    }
    for (int slot = network.start[node]; slot < network.last(node); slot++) {
      sat.add(-variable(slot), variable(slot + 1));
      sat.add(-variable(slot), unmatched(slot + 1));
      sat.add(variable(slot), -variable(slot + 1), -unmatched(slot + 1));
    }
    if (part.kernel.cut[node] != CutMatching.UNCUT) {
      sat.add(variable(part.kernel.cut[node]));
    }
  }

  /**
   * A pair meets the condition of its slot. A count would say so too, but would not rule the pair
   * out when that condition fails, which spares much search.
   */
  private void defineOnePost(int node) {
    int first = network.start[node];
    sat.add(-variable(first), -unmatched(first));
    for (int slot = first; slot <= network.last(node); slot++) {
      sat.add(unmatched(slot), variable(slot));
    }
  }

  /** The node has at most as many partners as posts, and is full just if it has that many. */
  private void definePosts(int node) {
    int posts = network.capacity[node];
    int[] unmatchedOrFull =
        IntStream.concat(
                IntStream.rangeClosed(network.start[node], network.last(node)).map(this::unmatched),
                IntStream.of(full(node)))
            .toArray();
    sat.addAtLeast(unmatchedOrFull, network.degree(node) - posts + 1);
    Map<Integer, Long> load = load(node);
    load.put(-full(node), (long) posts);
    new WeightedSum(sat, load).require(posts);
  }

  /**
   * Each free post of a hospital in a vertex cover costs a pair, where a dual counts only the
   * first.
   */
  private Stream<ValueBound> loadBounds() {
    return IntStream.range(network.residents, network.nodes)
        .filter(VertexCover.of(part, true).or(VertexCover.of(part, false)))
        .filter(node -> network.capacity[node] > 1)
        .mapToObj(
            node ->
                new ValueBound(
                    new WeightedSum(sat, load(node)),
                    (long) part.maximumMatching - network.capacity[node]));
  }

  private Map<Integer, Long> load(int node) {
    Map<Integer, Long> load = new LinkedHashMap<>();
    IntStream.rangeClosed(network.start[node], network.last(node))
        .forEach(slot -> load.put(-unmatched(slot), 1L));
    return load;
  }

  ValueBound bound(Dual dual) {
    log.restate(dual);
    Map<Integer, Long> weights = new LinkedHashMap<>();
    IntStream.range(0, network.nodes).forEach(node -> weights.put(full(node), dual.price()[node]));
    IntStream.range(0, network.pairs)
        .forEach(pair -> weights.put(unmatched(pair), dual.reducedCost(pair)));
    weights.values().removeIf(weight -> weight == 0);
    return new ValueBound(
        new WeightedSum(sat, weights),
        dual.bound() - weights.values().stream().mapToLong(weight -> weight).sum());
  }

  /** Makes the search try first the given value of each literal. */
  void prefer(IntPredicate isTrue) {
    for (int literal = 0; literal < network.literals(); literal++) {
      sat.prefer(isTrue.test(literal) ? variable(literal) : -variable(literal));
    }
  }

  /** The pairs of the latest solution. */
  int[] solution() {
    return IntStream.range(0, network.pairs).filter(pair -> !sat.isTrue(unmatched(pair))).toArray();
  }
}
