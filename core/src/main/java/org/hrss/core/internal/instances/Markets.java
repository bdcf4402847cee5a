package org.hrss.core.internal.instances;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;
import org.hrss.core.Side;

/** Derives one market from another. */
public final class Markets {
  private Markets() {}

  /** The market without the agents and pairs that fail their tests, and with new capacities. */
  public static Market edit(
      Market market,
      IntPredicate keepResident,
      IntPredicate keepHospital,
      IntPredicate keepPair,
      IntUnaryOperator capacity) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    IntPredicate kept =
        pair ->
            keepPair.test(pair)
                && keepResident.test(residents.agent(pair))
                && keepHospital.test(hospitals.agent(pair));
    MarketBuilder builder = Market.builder().rule(market.rule());
    IntStream.range(0, residents.size())
        .filter(keepResident)
        .forEach(
            resident -> {
              String name = residents.name(resident);
              builder.resident(name, list(market, residents, resident, kept));
              if (market.rule() == Market.Rule.SOCIAL) {
                builder.acquainted(
                    name,
                    residents
                        .pairs(resident)
                        .filter(kept.and(market::isAcquainted))
                        .mapToObj(market::hospitalName)
                        .toArray(String[]::new));
              }
              market
                  .friends(resident)
                  .filter(keepResident)
                  .forEach(friend -> builder.friends(name, residents.name(friend)));
            });
    IntStream.range(0, hospitals.size())
        .filter(keepHospital)
        .forEach(
            h ->
                builder.hospital(
                    hospitals.name(h), capacity.applyAsInt(h), list(market, hospitals, h, kept)));
    return builder.build();
  }

  /** The market with only the pairs that pass the test. */
  public static Market keepPairs(Market market, IntPredicate keepPair) {
    return edit(market, resident -> true, hospital -> true, keepPair, market.hospitals()::capacity);
  }

  /** A builder that holds the market's agents and lists, and no rule yet. */
  public static MarketBuilder listsOf(Market market) {
    MarketBuilder builder = Market.builder();
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    for (int r = 0; r < residents.size(); r++) {
      builder.resident(residents.name(r), market.preferences(residents, r));
    }
    for (int h = 0; h < hospitals.size(); h++) {
      builder.hospital(hospitals.name(h), hospitals.capacity(h), market.preferences(hospitals, h));
    }
    return builder;
  }

  private static Preferences list(Market market, Side side, int agent, IntPredicate kept) {
    Side other = market.opposite(side);
    Preferences.Builder list = Preferences.builder();
    side.pairs(agent)
        .filter(kept)
        .forEach(pair -> list.add(other.name(other.agent(pair)), side.rank(pair)));
    return list.build();
  }
}
