package org.hrss.solvers.internal.sat;

import com.google.common.collect.Streams;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.solvers.internal.base.Network;

/**
 * The textbook integer program, with a 0/1 variable for each pair. For a pair (r, h) that may
 * block, where c is h's capacity: c * [r has h or better] + [others at h ranked no worse than r] >=
 * c.
 */
public final class LinearModel {
  /** The sum of coefficient times pair is at least the bound. */
  record Row(Map<Integer, Integer> coefficients, int bound) {}

  private final MatchingProblem problem;
  private final Market market;
  private final Network network;
  private final int[] tieEnd;
  private final int atLeast;

  public LinearModel(MatchingProblem problem, Market market, int atLeast) {
    this.problem = problem;
    this.market = market;
    this.network = Network.of(market);
    this.tieEnd = network.tieEnds(market);
    this.atLeast = atLeast;
    Limits.checkPairs(
        IntStream.range(0, network.pairs).mapToLong(this::termsAtMost).sum(), "terms in the model");
  }

  int variables() {
    return network.pairs;
  }

  /** The rows, made afresh and one at a time. */
  Stream<Row> rows() {
    return Streams.concat(
        IntStream.range(0, network.nodes)
            .filter(node -> network.capacity[node] < network.degree(node))
            .mapToObj(node -> row(-network.capacity[node], node, network.last(node), -1)),
        network
            .mustBeFull(problem, market)
            .mapToObj(node -> row(network.capacity[node], node, network.last(node), 1)),
        IntStream.range(0, network.pairs)
            .filter(pair -> network.capacity[network.other[pair]] > 0)
            .boxed()
            .flatMap(this::stability),
        Stream.of(atLeast).filter(size -> size > 0).map(this::size));
  }

  private long termsAtMost(int pair) {
    long rows =
        market.isAcquainted(pair)
            ? 1
            : market.friends(network.owner[pair]).count()
                + (problem.stability() == Stability.PUBLIC_VACANCIES ? 1 : 0);
    return rows * (network.degree(network.owner[pair]) + network.degree(network.other[pair]) / 2);
  }

  private Row size(int size) {
    Row row = new Row(new TreeMap<>(), size);
    IntStream.range(0, network.pairs).forEach(pair -> row.coefficients().put(pair, 1));
    return row;
  }

  private Stream<Row> stability(int pair) {
    int hospital = network.other[pair];
    int capacity = network.capacity[hospital];
    int asGood = tieEnd[network.twin[pair]];
    if (market.isAcquainted(pair)) {
      return Stream.of(content(pair, asGood, capacity));
    }
    Stream<Row> local =
        market
            .friends(network.owner[pair])
            .map(friend -> market.pair(friend, hospital - network.residents))
            .filter(theirs -> theirs >= 0)
            .mapToObj(
                theirs -> {
                  Row row = content(pair, asGood, 0);
                  row.coefficients().merge(theirs, -capacity, Integer::sum);
                  return row;
                });
    return problem.stability() == Stability.STANDARD
        ? local
        : Stream.concat(local, Stream.of(content(pair, network.last(hospital), capacity)));
  }

  private Row content(int pair, int hospitalSlot, int bound) {
    Row row = row(bound, network.other[pair], hospitalSlot, 1);
    for (int slot = network.start[network.owner[pair]]; slot <= tieEnd[pair]; slot++) {
      row.coefficients().put(slot, network.capacity[network.other[pair]]);
    }
    return row;
  }

  private Row row(int bound, int node, int lastSlot, int coefficient) {
    Row row = new Row(new TreeMap<>(), bound);
    IntStream.rangeClosed(network.start[node], lastSlot)
        .forEach(slot -> row.coefficients().put(network.pair(slot), coefficient));
    return row;
  }
}
