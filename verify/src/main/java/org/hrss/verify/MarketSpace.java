package org.hrss.verify;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Preferences;
import org.hrss.core.Problem;
import org.hrss.core.Side;
import org.hrss.core.internal.Markets;
import org.hrss.core.internal.RandomInstances;

/**
 * Markets of one kind. The exhaustive part takes each {@link Skeleton} with every choice of idle
 * agents, capacities, ties, and acquaintances or friends.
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
            Space.flatten(skeletons.stream(), skeleton -> markets(skeleton, most).iterator()));
  }

  private int mostAgents(int depth) {
    return agents + (depth + 1) / 2;
  }

  private List<Supplier<Market>> markets(Skeleton skeleton, int most) {
    // Closed hospitals come last, since a counterexample without one says more.
    List<Integer> posts =
        IntStream.rangeClosed(1, capacity + 1).mapToObj(each -> each % (capacity + 1)).toList();
    List<List<Integer>> capacities =
        IntStream.rangeClosed(skeleton.hospitals().size(), most)
            .boxed()
            .flatMap(count -> Lists.cartesianProduct(Collections.nCopies(count, posts)).stream())
            .toList();
    List<Supplier<Market>> markets = new ArrayList<>();
    for (List<Preferences> byResident : tiePatterns(skeleton.residents(), "h")) {
      for (List<Preferences> byHospital : tiePatterns(skeleton.hospitals(), "r")) {
        if (admitsTies(byResident, byHospital)) {
          for (int residents = byResident.size(); residents <= most; residents++) {
            for (List<Integer> chosen : capacities) {
              int count = residents;
              Supplier<Market> lists =
                  Suppliers.memoize(() -> market(count, byResident, chosen, byHospital));
              rules.forEach(
                  rule -> underRule(lists, rule, count, skeleton.pairs()).forEach(markets::add));
            }
          }
        }
      }
    }
    return markets;
  }

  private static Market market(
      int residents,
      List<Preferences> byResident,
      List<Integer> posts,
      List<Preferences> byHospital) {
    MarketBuilder builder = Market.builder();
    IntStream.range(0, residents)
        .forEach(
            r -> builder.resident("r" + (r + 1), Iterables.get(byResident, r, Preferences.of())));
    IntStream.range(0, posts.size())
        .forEach(
            h ->
                builder.hospital(
                    "h" + (h + 1), posts.get(h), Iterables.get(byHospital, h, Preferences.of())));
    return builder.build();
  }

  /** Every way to tie neighbours in one side's lists. */
  private List<List<Preferences>> tiePatterns(List<List<Integer>> lists, String prefix) {
    return Lists.cartesianProduct(
        lists.stream()
            .map(
                list ->
                    IntStream.range(0, ties.equals(STRICT) ? 1 : 1 << (list.size() - 1))
                        .mapToObj(
                            tied -> {
                              Preferences.Builder builder = Preferences.builder();
                              IntStream.range(0, list.size())
                                  .forEach(
                                      i ->
                                          builder.add(
                                              prefix + (list.get(i) + 1),
                                              Integer.bitCount(~tied & ((1 << i) - 1))));
                              return builder.build();
                            })
                        .toList())
            .toList());
  }

  private boolean admitsTies(List<Preferences> byResident, List<Preferences> byHospital) {
    return ties.stream()
        .anyMatch(
            where ->
                switch (where) {
                  case NONE -> isStrict(byResident, 0) && isStrict(byHospital, 0);
                  case RESIDENT_TAILS -> isStrict(byResident, 1) && isStrict(byHospital, 0);
                  case HOSPITAL_TAILS -> isStrict(byResident, 0) && isStrict(byHospital, 1);
                  case ANYWHERE -> true;
                });
  }

  /** Whether no list has a tie, not counting this many classes at its end. */
  private static boolean isStrict(List<Preferences> lists, int spared) {
    return lists.stream()
        .allMatch(
            list ->
                Lists.reverse(list.ties()).stream().skip(spared).allMatch(tie -> tie.size() == 1));
  }

  private static Stream<Supplier<Market>> underRule(
      Supplier<Market> lists, Market.Rule rule, int residents, int pairCount) {
    return switch (rule) {
      case CLASSICAL -> Stream.of(lists);
      case SOCIAL ->
          IntStream.range(0, 1 << pairCount)
              .mapToObj(
                  known -> () -> lists.get().withAcquainted(pair -> ((known >> pair) & 1) == 1));
      case LOCAL ->
          IntStream.range(0, 1 << (residents * (residents - 1) / 2))
              .mapToObj(
                  known ->
                      () ->
                          withFriends(
                              lists.get(),
                              (low, high) -> ((known >> (high * (high - 1) / 2 + low)) & 1) == 1));
    };
  }

  private static Market withFriends(Market market, BiPredicate<Integer, Integer> areFriends) {
    MarketBuilder builder = Markets.listsOf(market).rule(Market.Rule.LOCAL);
    for (int high = 0; high < market.residents().size(); high++) {
      for (int low = 0; low < high; low++) {
        if (areFriends.test(low, high)) {
          builder.friends(market.residents().name(low), market.residents().name(high));
        }
      }
    }
    return builder.build();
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
        && admitsTies(lists(market, market.residents()), lists(market, market.hospitals()));
  }

  private static List<Preferences> lists(Market market, Side side) {
    return IntStream.range(0, side.size())
        .mapToObj(agent -> market.preferences(side, agent))
        .toList();
  }

  @Override
  public Stream<Market> deletions(Market market) {
    Side hospitals = market.hospitals();
    IntPredicate all = any -> true;
    return Streams.concat(
        IntStream.range(0, market.residents().size())
            .mapToObj(gone -> Markets.edit(market, r -> r != gone, all, all, hospitals::capacity)),
        IntStream.range(0, hospitals.size())
            .mapToObj(gone -> Markets.edit(market, all, h -> h != gone, all, hospitals::capacity)),
        IntStream.range(0, market.pairCount())
            .mapToObj(gone -> Markets.keepPairs(market, pair -> pair != gone)),
        IntStream.range(0, hospitals.size())
            .filter(h -> hospitals.capacity(h) > 1)
            .mapToObj(
                shrunk ->
                    Markets.edit(
                        market, all, all, all, h -> hospitals.capacity(h) - (h == shrunk ? 1 : 0))),
        IntStream.range(0, market.pairCount())
            .filter(pair -> market.rule() == Market.Rule.SOCIAL && market.isAcquainted(pair))
            .mapToObj(
                gone -> market.withAcquainted(pair -> pair != gone && market.isAcquainted(pair))),
        IntStream.range(0, market.residents().size())
            .boxed()
            .flatMap(
                one ->
                    market
                        .friends(one)
                        .filter(other -> other > one)
                        .mapToObj(
                            other ->
                                withFriends(
                                    market,
                                    (low, high) ->
                                        !(low.equals(one) && high == other)
                                            && market
                                                .friends(low)
                                                .anyMatch(friend -> friend == high)))));
  }
}
