package org.hrss.verify;

import java.util.List;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Stability;
import org.hrss.reductions.families.Families;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.internal.Steps;

/** The paper's figures, and the facts beyond it on which the solvers rest. */
final class FurtherClaims {
  private FurtherClaims() {}

  static List<Claim> all() {
    return List.of(
        new Claim(
            "figure-1",
            Outcome.HOLDS,
            "The only stable matching has size 1, and the maximum is 2.",
            new SingleInstance(Families.gap(2).market()),
            FurtherClaims::figureOne),
        new Claim(
            "figure-2",
            Outcome.HOLDS,
            "Algorithm 1 gives size 2, and the only maximum has size 3.",
            new SingleInstance(Families.tight(3).market()),
            FurtherClaims::figureTwo),
        new Claim(
            "approximation-with-ties",
            Outcome.HOLDS,
            "Edge duplication is within 3/2 of the maximum, with capacities and ties.",
            MarketSpace.HRSS_WITH_TIES,
            market ->
                AlgorithmClaims.within(
                    3,
                    2,
                    Algorithm.APPROX.solve(market).solution().orElseThrow(),
                    Solutions.of(market).optimum())),
        new Claim(
            "vacancy-chains",
            Outcome.HOLDS,
            "Filling free posts keeps stability and size, and leaves no public vacancy that"
                + " blocks.",
            MarketSpace.HRSS_WITH_TIES,
            market -> Solutions.of(market).forAll(FurtherClaims::chainsRepair)),
        new Claim(
            "dominance",
            Outcome.HOLDS,
            "In some maximum, no pair at all blocks with an unmatched resident or a free post.",
            MarketSpace.HRSS_WITH_TIES,
            FurtherClaims::someMaximumDominates));
  }

  private static Verdict figureOne(Market market) {
    List<Matching> stable = Solutions.of(market.classical()).all();
    return Verdict.require(
        stable.size() == 1 && stable.get(0).size() == 1 && Solutions.of(market).optimum() == 2,
        "the sizes are not 1 and 2",
        stable.get(0));
  }

  private static Verdict figureTwo(Market market) {
    Matching approximate = Steps.paperApproximation(market);
    long complete =
        Solutions.of(market).all().stream().filter(matching -> matching.size() == 3).count();
    return Verdict.require(
        approximate.size() == 2 && complete == 1, "the sizes are not 2 and 3", approximate);
  }

  private static Verdict chainsRepair(Matching matching) {
    Matching filled = Steps.fillVacancies(matching);
    return Verdict.require(
        Stability.PUBLIC_VACANCIES.isStable(filled) && filled.size() >= matching.size(),
        "vacancy chains fail from this stable matching",
        matching);
  }

  private static Verdict someMaximumDominates(Market market) {
    Solutions<Matching> solutions = Solutions.of(market);
    if (solutions.all().stream()
        .anyMatch(matching -> matching.size() == solutions.optimum() && dominates(matching))) {
      return Verdict.HOLDS;
    }
    // A sample cannot show that there is none.
    return solutions.sampled()
        ? Verdict.PREMISE_UNMET
        : Verdict.fails(Failure.FALSE_STATEMENT, "every maximum has such a pair");
  }

  private static boolean dominates(Matching matching) {
    Market market = matching.market();
    return Stability.STANDARD
        .blockingPairs(matching.on(market.classical()))
        .allMatch(
            pair ->
                matching.pairOf(market.residents().agent(pair)) != Matching.UNMATCHED
                    && matching.isFull(market.hospitals().agent(pair)));
  }
}
