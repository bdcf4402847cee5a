package org.hrss.solvers;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.Side;
import org.hrss.core.internal.Words;

/** Says where each algorithm applies, and which one is best. */
final class Domains {
  /** Up to this many pairs, a tree of their subsets is small whatever the market. */
  private static final int FEW = 8;

  private Domains() {}

  /** The matching problem under any properties. The algorithms know no other. */
  static MatchingProblem matching(Problem<Market, Matching> problem) {
    if (problem.definition() instanceof MatchingProblem matching) {
      return matching;
    }
    throw new OutsideDomainException(
        "This method finds stable matchings, and not "
            + Words.withArticle(problem)
            + ". Use ExactSolver.");
  }

  /** The algorithm that runs when this one is asked for. */
  static Algorithm choose(
      Algorithm asked, MatchingProblem problem, Market market, Objective objective) {
    boolean needsPlain = !problem.requiredResidents().isEmpty();
    if (asked == Algorithm.AUTO || asked == Algorithm.SAT) {
      return needsPlain ? Algorithm.SAT_PLAIN : asked == Algorithm.SAT ? asked : best(market);
    }
    Optional<String> obstacle =
        !asked.isExact() && objective != Objective.SIZE
            ? Optional.of("it cannot find the least " + Words.id(objective) + " cost")
            : obstacle(asked, problem, market);
    if (obstacle.isPresent()) {
      Algorithm exact = needsPlain ? Algorithm.SAT_PLAIN : Algorithm.SAT;
      Algorithm other =
          asked.isExact()
                  || objective != Objective.SIZE
                  || needsPlain
                  || market.rule() == Market.Rule.LOCAL
              ? exact
              : Algorithm.APPROX;
      throw new OutsideDomainException(
          "The algorithm "
              + asked
              + " does not apply: "
              + obstacle.get()
              + ". Use "
              + other
              + ", or auto.");
    }
    return asked;
  }

  static boolean isClassicalAndStrict(Market market) {
    return market.rule() != Market.Rule.LOCAL
        && market.acquaintedCount() == market.pairCount()
        && !market.hasTies();
  }

  private static Algorithm best(Market market) {
    if (market.rule() == Market.Rule.LOCAL) {
      return Algorithm.SAT;
    }
    if (isClassicalAndStrict(market)) {
      return Algorithm.STABLE;
    }
    if (!market.hasTies() && shortListsObstacle(market).isEmpty()) {
      return Algorithm.SHORT_LISTS;
    }
    if (market.acquaintedCount() <= FEW) {
      return Algorithm.FEW_ACQUAINTED;
    }
    return !market.hasTies() && market.pairCount() - market.acquaintedCount() <= FEW
        ? Algorithm.FEW_UNACQUAINTED
        : Algorithm.SAT;
  }

  private static Optional<String> obstacle(
      Algorithm algorithm, MatchingProblem problem, Market market) {
    if (algorithm == Algorithm.SAT_PLAIN || algorithm == Algorithm.EXHAUSTIVE) {
      return Optional.empty();
    }
    if (!problem.requiredResidents().isEmpty()) {
      return Optional.of("it cannot promise to match given residents");
    }
    if (market.rule() == Market.Rule.LOCAL && !algorithm.isDeferredAcceptance()) {
      return Optional.of("the instance has friends (HR+SN)");
    }
    boolean allowsTies =
        algorithm.isDeferredAcceptance()
            || algorithm == Algorithm.APPROX
            || algorithm == Algorithm.FEW_ACQUAINTED;
    if (market.hasTies() && !allowsTies) {
      return Optional.of("it needs strict lists, and the instance has ties");
    }
    return algorithm == Algorithm.SHORT_LISTS ? shortListsObstacle(market) : Optional.empty();
  }

  private static Optional<String> shortListsObstacle(Market market) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    Optional<String> longList = first(hospitals, h -> hospitals.listLength(h) > 2);
    if (longList.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> resident = first(residents, r -> residents.listLength(r) > 2);
    if (resident.isPresent()) {
      return Optional.of(
          "it needs lists of at most two on one side, and "
              + resident.get()
              + " and "
              + longList.get()
              + " both have more");
    }
    return first(hospitals, h -> hospitals.capacity(h) > 1)
        .map(
            large ->
                "it needs a one-to-one instance, and "
                    + large
                    + " has several posts; with those, residents' lists of two are NP-hard (hrss"
                    + " verify two-choices-indset)");
  }

  private static Optional<String> first(Side side, IntPredicate test) {
    return IntStream.range(0, side.size())
        .filter(test)
        .mapToObj(agent -> side.noun() + " " + side.name(agent))
        .findFirst();
  }
}
