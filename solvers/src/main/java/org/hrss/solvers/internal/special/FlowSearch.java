package org.hrss.solvers.internal.special;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.Stability;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.solvers.internal.base.OutOfTime;

/**
 * Seeks a largest matching with few blocking pairs. Each step enlarges a stable matching by the
 * moves that would each cause the fewest blocking pairs, with some noise.
 */
final class FlowSearch implements Heuristic<Matching> {
  private static final int NOISE = 4;
  private static final int PASSES_OF_A_FLOW = 500;

  private final Market market;
  private final Random random;
  private final Matching first;
  private final Supplier<int[]> harms;
  private long fewest = Long.MAX_VALUE;

  FlowSearch(Market market, Random random) {
    this.market = market;
    this.random = random;
    Matching stable = DeferredAcceptance.stable(market);
    Matching largest = new MarketFlow(market, pair -> true).matching();
    this.first = stable.size() == largest.size() ? stable : largest;
    this.harms =
        Suppliers.memoize(
            () ->
                market
                    .pairs()
                    .map(pair -> stable.contains(pair) ? 0 : 1 + NOISE * harm(stable, pair))
                    .toArray());
  }

  @Override
  public int passes() {
    return PASSES_OF_A_FLOW;
  }

  @Override
  public OptionalInt bound() {
    return OptionalInt.of(0);
  }

  @Override
  public Optional<Matching> step(Deadline deadline) {
    Optional<Matching> found =
        fewest == Long.MAX_VALUE
            ? Optional.of(first)
            : OutOfTime.result(
                () -> new MarketFlow(market, this::noisyHarm, OutOfTime.poll(deadline)).matching());
    long before = fewest;
    found.ifPresent(
        each -> fewest = Math.min(before, Stability.STANDARD.blockingPairs(each).count()));
    return found.filter(any -> fewest < before);
  }

  /**
   * How many better pairs of the two agents would block, if this pair alone came into the matching.
   */
  private static int harm(Matching matching, int pair) {
    Market market = matching.market();
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    return (int)
        IntStream.concat(
                residents
                    .pairs(residents.agent(pair))
                    .filter(
                        other ->
                            residents.rank(other) < residents.rank(pair)
                                && Stability.hospitalGains(matching, other)),
                hospitals
                    .pairs(hospitals.agent(pair))
                    .filter(
                        other ->
                            hospitals.rank(other) < hospitals.rank(pair)
                                && Stability.residentGains(matching, other)))
            .filter(market::isAcquainted)
            .count();
  }

  private int noisyHarm(int pair) {
    int harm = harms.get()[pair];
    return harm == 0 ? 0 : harm + random.nextInt(NOISE);
  }
}
