package org.hrss.core.problems;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.MarketModel;
import org.hrss.core.Matching;
import org.hrss.core.RuleProblem;
import org.hrss.core.Side;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.rules.Weak;
import org.hrss.core.model.End;
import org.hrss.core.model.Model;

/**
 * Among the largest matchings, stable or not, one with the fewest blocking pairs, whose number is
 * its value. This is MAX SIZE MIN BP of Biró, Manlove and Mittal, "Size versus stability in the
 * marriage problem" (2010), and not the variant that counts blocking agents. Ties mean weak
 * stability, and a pair blocks under the market's own rule.
 */
final class AlmostStableMatching extends RuleProblem<Market> implements Blockable<Market> {

  private static final String TOO_SMALL = "it is not a largest matching, as each of those %s";

  AlmostStableMatching() {
    super(Goal.MINIMISE, "largest matching with the fewest blocking pairs");
  }

  @Override
  protected void pair(End x, End y, Model m) {
    m.value(Weak.blocks(x, y));
  }

  @Override
  protected boolean takesFriends() {
    return true;
  }

  @Override
  public void model(Market market, MarketModel pairs, Model m) {
    super.model(market, pairs, m);
    requireLargest(market, pairs, m);
  }

  @Override
  public Optional<String> fault(Market market, Matching found) {
    int largest = MarketFlow.mostPairs(market);
    return super.fault(market, found)
        .or(
            () ->
                Optional.of(
                        "it is not a largest matching, which has " + Words.count(largest, "pair"))
                    .filter(any -> found.size() < largest));
  }

  /**
   * Clause learning cannot count to the largest size. But a matching is largest just if it has what
   * all largest ones have in common, which one flow shows (Dulmage and Mendelsohn, 1958).
   */
  private static void requireLargest(Market market, MarketModel pairs, Model m) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    MarketFlow flow = new MarketFlow(market, pair -> true);
    Matching largest = flow.matching();
    MarketFlow.Fixed fixed = flow.fixed();
    IntStream.range(0, residents.size())
        .filter(fixed.resident())
        .filter(r -> largest.pairOf(r) != Matching.UNMATCHED)
        .forEach(r -> m.require(pairs.isPlaced(r), TOO_SMALL, "matches " + residents.name(r)));
    IntStream.range(0, hospitals.size())
        .filter(fixed.hospital())
        .forEach(
            h ->
                m.require(
                    pairs.load(h).atLeast(largest.load(h)),
                    TOO_SMALL,
                    "gives " + hospitals.name(h) + " " + Words.count(largest.load(h), "resident")));
    IntStream.range(0, market.pairCount())
        .filter(fixed.pair())
        .forEach(
            pair ->
                m.require(
                    pairs.matched(pair).exactly(m.constant(largest.contains(pair))),
                    TOO_SMALL,
                    (largest.contains(pair) ? "has " : "lacks ") + market.describe(pair)));
  }
}
