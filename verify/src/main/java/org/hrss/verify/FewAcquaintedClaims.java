package org.hrss.verify;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.internal.Steps;

/**
 * Section 6.3, as printed and as repaired. A path of its tree picks the resident's or the
 * hospital's condition for each acquainted pair. So a matching fits some path just if each such
 * pair meets one of its two conditions, and the algorithm returns a largest matching that fits.
 */
final class FewAcquaintedClaims {
  private static final int MOST_CANDIDATES = 1_000_000;

  private FewAcquaintedClaims() {}

  static List<Claim> all() {
    MarketSpace space = MarketSpace.HRSS.withRandom(6, 3);
    return List.of(
        new Claim(
            "proposition-6.7",
            Outcome.HOLDS,
            "A matching that meets the conditions of a path is socially stable.",
            space,
            market ->
                withFitting(
                    market, false, fitting -> Verdict.forAll(fitting, AlgorithmClaims::stable))),
        new Claim(
            "proposition-6.8",
            Outcome.REFUTED,
            "Some path is feasible, with the branches as printed.",
            space,
            market -> withFitting(market, false, FewAcquaintedClaims::someFeasible)),
        new Claim(
            "proposition-6.8-repaired",
            Outcome.HOLDS,
            "The same, when the resident's branch allows the hospital itself.",
            space,
            market -> withFitting(market, true, FewAcquaintedClaims::someFeasible)),
        new Claim(
            "proposition-6.9",
            Outcome.REFUTED,
            "The best matching of the feasible paths is a maximum, with the branches as printed.",
            space,
            market -> withFitting(market, false, FewAcquaintedClaims::bestIsMaximum)),
        new Claim(
            "proposition-6.9-repaired",
            Outcome.HOLDS,
            "The same, when the resident's branch allows the hospital itself.",
            space,
            market -> withFitting(market, true, FewAcquaintedClaims::bestIsMaximum)),
        new Claim(
            "theorem-6.10",
            Outcome.HOLDS,
            "The repaired search over acquainted pairs finds a maximum.",
            space,
            market ->
                AlgorithmClaims.maximum(
                    Algorithm.FEW_ACQUAINTED.solve(market).solution().orElseThrow())),
        new Claim(
            "theorem-6.10-as-printed",
            Outcome.REFUTED,
            "The same, with the branches as printed.",
            space,
            market ->
                withFitting(
                    market,
                    false,
                    fitting -> someFeasible(fitting).and(() -> bestIsMaximum(fitting)))));
  }

  private static Verdict withFitting(
      Market market, boolean repaired, Function<List<Matching>, Verdict> check) {
    if (Solutions.candidates(market) > MOST_CANDIDATES) {
      return Verdict.PREMISE_UNMET;
    }
    return check.apply(
        Steps.allMatchings(market)
            .filter(
                matching ->
                    IntStream.range(0, market.pairCount())
                        .allMatch(
                            pair ->
                                !market.isAcquainted(pair)
                                    || residentBranch(matching, pair, repaired)
                                    || hospitalBranch(matching, pair)))
            .toList());
  }

  /** The resident is matched, and prefers its partner; or once repaired, has this very hospital. */
  private static boolean residentBranch(Matching matching, int pair, boolean repaired) {
    Side residents = matching.market().residents();
    int own = matching.pairOf(residents.agent(pair));
    return own != Matching.UNMATCHED
        && (residents.rank(own) < residents.rank(pair) || (repaired && own == pair));
  }

  /** The hospital is full, with nobody worse than the resident. */
  private static boolean hospitalBranch(Matching matching, int pair) {
    Side hospitals = matching.market().hospitals();
    return matching.isFull(hospitals.agent(pair))
        && matching.worstRank(hospitals.agent(pair)) <= hospitals.rank(pair);
  }

  private static Verdict someFeasible(List<Matching> fitting) {
    return fitting.isEmpty()
        ? Verdict.fails(
            Failure.FALSE_STATEMENT,
            "no path is feasible: every matching has an acquainted pair that meets neither"
                + " condition")
        : Verdict.HOLDS;
  }

  private static Verdict bestIsMaximum(List<Matching> fitting) {
    return fitting.stream()
        .max(Comparator.comparingInt(Matching::size))
        .map(AlgorithmClaims::maximum)
        .orElse(Verdict.PREMISE_UNMET);
  }
}
