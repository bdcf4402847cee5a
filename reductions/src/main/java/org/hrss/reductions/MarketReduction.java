package org.hrss.reductions;

import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;

/** What the reductions from one largest-matching problem to another have in common. */
abstract class MarketReduction implements Reduction<Market, Matching, Market, Matching> {
  @Override
  public Problem<Market, Matching> source() {
    return MatchingProblem.MAXIMUM;
  }

  @Override
  public Problem<Market, Matching> target() {
    return MatchingProblem.MAXIMUM;
  }

  /** A classical market is taken as one in which every pair is acquainted. */
  void refuseFriends(Market market) {
    if (market.rule() == Market.Rule.LOCAL) {
      throw new OutsideDomainException(
          name()
              + " starts from HRSS, and this instance has friends (HR+SN). Give acquainted pairs"
              + " instead.");
    }
  }
}
