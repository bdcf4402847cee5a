package org.hrss.solvers.internal.special;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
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
 * capacities are those quotas (Yokoi, 2017). The search starts there, and changes a few capacities
 * and ties at a time, by simulated annealing at one temperature.
 */
final class QuotaSearch implements Heuristic<Matching> {
  private static final int DRAWS_FOR_A_FALL = 4;

  /** Losing so many residents is e times less likely to be kept than losing none. */
  private static final double TEMPERATURE = 2;

  private final QuotaMarket instance;
  private final Random random;
  private final TieBreaking residents;
  private final TieBreaking hospitals;

  private int[] capacities;
  private final int bound;
  private int score = Integer.MIN_VALUE;
  private int best = -1;
  private int moves;

  QuotaSearch(QuotaMarket instance, Random random) {
    this.instance = instance;
    this.random = random;

    this.bound = MarketFlow.mostPairs(instance.market());
    this.residents = new TieBreaking(instance.market().residents());
    this.hospitals = new TieBreaking(instance.market().hospitals());
    this.capacities =
        IntStream.range(0, instance.market().hospitals().size())
            .map(h -> Math.min(instance.lower(h), instance.market().hospitals().capacity(h)))
            .toArray();
  }

  @Override
  public Optional<Matching> step(Deadline deadline) {
    Market market = instance.market();
    int[] tried = capacities.clone();
    for (int move = 0; move < moves && market.pairCount() > 0; move++) {
      int pair = random.nextInt(market.pairCount());
      int h = random.nextInt(tried.length);
      residents.promote(pair);
      hospitals.promote(pair);
      tried[h] =
          Math.min(
              market.hospitals().capacity(h),
              Math.max(
                  instance.lower(h), tried[h] + (random.nextInt(DRAWS_FOR_A_FALL) == 0 ? -1 : 1)));
    }
    Matching found = stable(tried);
    int missing =
        IntStream.range(0, tried.length)
            .map(h -> Math.max(0, instance.lower(h) - found.load(h)))
            .sum();
    int reached = missing > 0 ? -missing - 2 * bound : found.size();
    boolean kept = moves == 0 || reached >= score + TEMPERATURE * Math.log(random.nextDouble());
    moves = reached > score ? Math.min(tried.length, 2 * moves + 1) : Math.max(1, moves / 2);
    residents.keep(kept);
    hospitals.keep(kept);
    if (kept) {
      score = reached;
      capacities = tried;
    }
    if (missing > 0 || found.size() <= best) {
      return Optional.empty();
    }
    best = found.size();
    return Optional.of(found);
  }

  @Override
  public OptionalInt bound() {
    return OptionalInt.of(bound);
  }

  private Matching stable(int[] posts) {
    return DeferredAcceptance.run(
        instance.market(),
        new DeferredAcceptance.Proposals() {
          @Override
          public int copies() {
            return 1;
          }

          @Override
          public int pair(int resident, int step) {
            return residents.pair(resident, step);
          }

          @Override
          public int place(int resident, int step, int pair) {
            return hospitals.position(pair);
          }

          @Override
          public int posts(Side side, int hospital) {
            return posts[hospital];
          }
        });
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
