package org.hrss.solvers.internal.special;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.instances.QuotaMarket;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.markets.Markets;

/**
 * Seeks a large envy-free matching. A matching that is stable under smaller capacities causes no
 * envy. If any such matching meets the lower quotas of a strict market, then so does the one whose
 * capacities are those quotas (Yokoi, 2017). The search starts there, and moves a few capacities at
 * a time.
 */
final class QuotaSearch implements Heuristic<Matching> {
  private final QuotaMarket instance;
  private final Random random;
  private int[] capacities;
  private int bestScore = Integer.MIN_VALUE;
  private int moves;

  QuotaSearch(QuotaMarket instance, Random random) {
    this.instance = instance;
    this.random = random;
    this.capacities =
        IntStream.range(0, instance.market().hospitals().size())
            .map(h -> Math.min(instance.lower(h), instance.market().hospitals().capacity(h)))
            .toArray();
  }

  @Override
  public Optional<Matching> step(Deadline deadline) {
    Market market = instance.market();
    int[] tried = capacities.clone();
    for (int move = 0; move < moves && tried.length > 0; move++) {
      int h = random.nextInt(tried.length);
      tried[h] =
          Math.min(
              market.hospitals().capacity(h),
              Math.max(instance.lower(h), tried[h] + (random.nextInt(4) == 0 ? -1 : 1)));
    }
    Matching found =
        DeferredAcceptance.stable(
            Markets.edit(market, r -> true, h -> true, pair -> true, h -> tried[h]));
    int missing =
        IntStream.range(0, tried.length)
            .map(h -> Math.max(0, instance.lower(h) - found.load(h)))
            .sum();
    int score = missing > 0 ? -missing : found.size();
    moves = score > bestScore ? Math.min(tried.length, 2 * moves + 1) : Math.max(1, moves / 2);
    if (score < bestScore) {
      return Optional.empty();
    }
    bestScore = score;
    capacities = tried;
    return Optional.of(found).filter(any -> missing == 0).map(valid -> valid.on(market));
  }

  @Override
  public int passes() {
    return 10;
  }

  /**
   * Whether a flow shows that the lower quotas cannot be met. A hospital reaches at least as far
   * down its list as its quota, so whoever it ranks higher must be as well off as there, and loses
   * its worse pairs.
   */
  static boolean isHopeless(QuotaMarket instance) {
    Market market = instance.market();
    Side hospitals = market.hospitals();
    Side residents = market.residents();
    int[] worstRank = new int[residents.size()];
    Arrays.fill(worstRank, Integer.MAX_VALUE);
    IntPredicate isLeft = pair -> residents.rank(pair) <= worstRank[residents.agent(pair)];
    Set<Integer> pending =
        IntStream.range(0, hospitals.size())
            .boxed()
            .collect(Collectors.toCollection(LinkedHashSet::new));
    while (!pending.isEmpty()) {
      int h = pending.iterator().next();
      pending.remove(h);
      int[] left = hospitals.pairs(h).filter(isLeft).limit(instance.lower(h) + 1L).toArray();
      int beyond =
          left.length > instance.lower(h)
              ? hospitals.rank(left[left.length - 1])
              : Integer.MAX_VALUE;
      for (int pair : left) {
        int resident = residents.agent(pair);
        if (hospitals.rank(pair) < beyond
            && market.isAcquainted(pair)
            && residents.rank(pair) < worstRank[resident]) {
          residents.pairs(resident).filter(isLeft).map(hospitals::agent).forEach(pending::add);
          worstRank[resident] = residents.rank(pair);
        }
      }
    }
    Market least = Markets.edit(market, r -> true, h -> true, isLeft, instance::lower);
    return MarketFlow.mostPairs(least)
        < instance.lower().values().stream().mapToLong(each -> each).sum();
  }
}
