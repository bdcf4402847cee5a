package org.hrss.verify;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Stability;
import org.hrss.core.internal.instances.Markets;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.internal.Steps;

/** The paper's claims about its algorithms, up to section 6.2. */
final class AlgorithmClaims {
  /** Proposition 6.5 is tried on every subset of the unacquainted pairs, so not past this many. */
  private static final int MOST_SUBSET_PAIRS = 10;

  private AlgorithmClaims() {}

  static List<Claim> all() {
    MarketSpace shortLists = MarketSpace.SMISS.withRandom(9, 2);
    return List.of(
        new Claim(
            "proposition-5.2",
            Outcome.HOLDS,
            "Every classically stable matching has at least half the maximum size.",
            MarketSpace.HRSS,
            market -> {
              int optimum = Solutions.of(market).optimum();
              return Solutions.of(market.classical())
                  .forAll(stable -> within(2, 1, stable.on(market), optimum));
            }),
        new Claim(
            "lemma-5.4",
            Outcome.HOLDS,
            "Algorithm 1 ends with a socially stable matching.",
            MarketSpace.SMISS,
            market -> stable(Steps.paperApproximation(market))),
        new Claim(
            "theorem-5.6",
            Outcome.HOLDS,
            "Algorithm 1, after cloning, is within 3/2 of the maximum.",
            MarketSpace.HRSS,
            market ->
                within(3, 2, Steps.paperApproximation(market), Solutions.of(market).optimum())),
        new Claim(
            "lemma-6.2",
            Outcome.HOLDS,
            "Phase 1 of Algorithm 3 deletes no pair of a socially stable matching.",
            shortLists,
            AlgorithmClaims::phaseOneIsSafe),
        new Claim(
            "theorem-6.4",
            Outcome.HOLDS,
            "Algorithm 3 finds a maximum when the men list at most two.",
            shortLists,
            market ->
                market.residents().longestList() > 2
                    ? Verdict.PREMISE_UNMET
                    : maximum(Steps.shortLists(market))),
        new Claim(
            "proposition-6.5",
            Outcome.HOLDS,
            "A matching is socially stable just if it is stable once some unacquainted pairs are"
                + " deleted.",
            MarketSpace.HRSS.withPairs(4).withRandom(5, 2),
            AlgorithmClaims::stableAfterDeletions),
        new Claim(
            "theorem-6.6",
            Outcome.HOLDS,
            "The best stable matching over such deletions is a maximum.",
            MarketSpace.HRSS,
            market -> maximum(Algorithm.FEW_UNACQUAINTED.solve(market).solution().orElseThrow())));
  }

  static Verdict stable(Matching matching) {
    return Verdict.require(
        Stability.STANDARD.isStable(matching), "this result is not stable", matching);
  }

  static Verdict maximum(Matching matching) {
    return within(1, 1, matching, Solutions.of(matching.market()).optimum());
  }

  static Verdict within(int numerator, int denominator, Matching matching, int optimum) {
    return stable(matching)
        .and(
            () ->
                Verdict.require(
                    numerator * matching.size() >= denominator * optimum,
                    "the maximum is " + optimum + ", but the result is this",
                    matching));
  }

  private static Verdict phaseOneIsSafe(Market market) {
    if (market.residents().longestList() > 2) {
      return Verdict.PREMISE_UNMET;
    }
    IntPredicate survives = Steps.survivesPhaseOne(market);
    return Solutions.of(market)
        .forAll(
            matching ->
                Verdict.require(
                    matching.pairs().allMatch(survives),
                    "phase 1 deletes a pair of this stable matching",
                    matching));
  }

  private static Verdict stableAfterDeletions(Market market) {
    if (market.pairCount() > MOST_SUBSET_PAIRS) {
      return Verdict.PREMISE_UNMET;
    }
    Set<Integer> unacquainted =
        IntStream.range(0, market.pairCount())
            .filter(pair -> !market.isAcquainted(pair))
            .boxed()
            .collect(toImmutableSet());
    Set<Matching> afterDeletions = new LinkedHashSet<>();
    for (Set<Integer> deleted : Sets.powerSet(unacquainted)) {
      Solutions.of(Markets.keepPairs(market.classical(), pair -> !deleted.contains(pair)))
          .all()
          .forEach(stable -> afterDeletions.add(stable.on(market)));
    }
    return Verdict.forAll(afterDeletions, AlgorithmClaims::stable)
        .and(
            () ->
                Solutions.of(market)
                    .forAll(
                        matching ->
                            Verdict.require(
                                afterDeletions.contains(matching),
                                "no deletion makes this socially stable matching stable",
                                matching)));
  }
}
