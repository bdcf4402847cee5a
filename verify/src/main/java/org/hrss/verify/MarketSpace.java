package org.hrss.verify;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Preferences;
import org.hrss.core.Problem;
import org.hrss.core.Side;
import org.hrss.core.internal.instances.RandomInstances;

/**
 * Markets of one kind. The exhaustive part takes the {@link SmallMarkets} on each {@link Skeleton}.
 *
 * @param agents the most agents on a side in the exhaustive part
 * @param pairs the most pairs in the exhaustive part
 * @param capacity the largest capacity
 * @param ties where ties may stand; an instance takes one of these
 * @param rules the rules; an instance takes one of these
 * @param randomAgents the most agents on a side in the random part
 * @param randomList the longest resident's list in the random part
 */
record MarketSpace(
    int agents,
    int pairs,
    int capacity,
    List<RandomInstances.Ties> ties,
    List<Market.Rule> rules,
    int randomAgents,
    int randomList,
    int randomCount)
    implements Space<Market> {
  private static final List<RandomInstances.Ties> STRICT = List.of(RandomInstances.Ties.NONE);
  private static final List<Market.Rule> SOCIAL = List.of(Market.Rule.SOCIAL);

  static final MarketSpace HRSS = new MarketSpace(3, 5, 2, STRICT, SOCIAL, 7, 3, 1000);
  static final MarketSpace SMISS = new MarketSpace(3, 6, 1, STRICT, SOCIAL, 9, 3, 1000);
  static final MarketSpace HRSS_WITH_TIES =
      HRSS.withPairs(4).withTies(RandomInstances.Ties.ANYWHERE);
  static final MarketSpace SMTI =
      new MarketSpace(
          3,
          7,
          1,
          List.of(RandomInstances.Ties.RESIDENT_TAILS, RandomInstances.Ties.HOSPITAL_TAILS),
          List.of(Market.Rule.CLASSICAL),
          9,
          4,
          2000);
  static final MarketSpace ANY =
      new MarketSpace(
          3,
          4,
          2,
          List.of(RandomInstances.Ties.values()),
          List.of(Market.Rule.values()),
          7,
          3,
          3000);

  MarketSpace withPairs(int most) {
    return new MarketSpace(
        agents, most, capacity, ties, rules, randomAgents, randomList, randomCount);
  }

  MarketSpace withTies(RandomInstances.Ties where) {
    return new MarketSpace(
        agents, pairs, capacity, List.of(where), rules, randomAgents, randomList, randomCount);
  }

  MarketSpace withRandom(int mostAgents, int longestList) {
    return new MarketSpace(
        agents, pairs, capacity, ties, rules, mostAgents, longestList, randomCount);
  }

  @Override
  public Problem<Market, ?> problem() {
    return MatchingProblem.MAXIMUM;
  }

  @Override
  public Iterator<Supplier<Market>> exhaustive(int depth) {
    int most = mostAgents(depth);
    Stream<List<Skeleton>> bySize =
        Stream.iterate(List.of(Skeleton.EMPTY), smaller -> Skeleton.grow(smaller, most))
            .limit(pairs + depth + 1L);
    return Space.flatten(
        bySize,
        skeletons ->
            Space.flatten(
                skeletons.stream(),
                skeleton -> new SmallMarkets(capacity, ties, rules).on(skeleton, most).iterator()));
  }

  private int mostAgents(int depth) {
    return agents + (depth + 1) / 2;
  }

  @Override
  public String describeExhaustive(int depth) {
    String where =
        ties.equals(STRICT)
            ? ""
            : ties.contains(RandomInstances.Ties.ANYWHERE) ? " with any ties," : " with tail ties,";
    String kind =
        rules.size() > 1
            ? "HR, HRSS and HR+SN"
            : rules.equals(SOCIAL) ? (capacity > 1 ? "HRSS" : "SMISS") : "SMTI";
    return kind
        + " instances"
        + where
        + " up to "
        + mostAgents(depth)
        + " a side, "
        + (pairs + depth)
        + " pairs and capacity "
        + capacity;
  }

  @Override
  public Market random(Random random) {
    int most = capacity == 1 || random.nextInt(3) == 0 ? 1 : capacity + 1;
    return RandomInstances.market(
        new RandomInstances.Shape(
            randomAgents,
            most == 1 ? randomAgents : (randomAgents + 1) / 2,
            most,
            randomList,
            ties.get(random.nextInt(ties.size())),
            rules.get(random.nextInt(rules.size()))),
        random);
  }

  @Override
  public String describeRandom() {
    return "up to " + randomAgents + " a side";
  }

  @Override
  public boolean admits(Market market) {
    return (rules.contains(market.rule()) || market.rule() == Market.Rule.CLASSICAL)
        && (capacity > 1 || market.isOneToOne())
        && new SmallMarkets(capacity, ties, rules)
            .admitsTies(lists(market, market.residents()), lists(market, market.hospitals()));
  }

  private static List<Preferences> lists(Market market, Side side) {
    return IntStream.range(0, side.size())
        .mapToObj(agent -> market.preferences(side, agent))
        .toList();
  }

  @Override
  public Stream<Market> deletions(Market market) {
    return MarketDeletions.of(market);
  }
}
