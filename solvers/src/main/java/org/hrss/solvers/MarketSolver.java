package org.hrss.solvers;

import java.util.concurrent.atomic.AtomicLong;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.RankSolver;
import org.hrss.solvers.internal.exact.SizeSolver;
import org.hrss.solvers.internal.exact.SumSolver;
import org.hrss.solvers.internal.paper.Approximation;
import org.hrss.solvers.internal.paper.FewAcquainted;
import org.hrss.solvers.internal.paper.FewUnacquainted;
import org.hrss.solvers.internal.paper.HospitalsPropose;
import org.hrss.solvers.internal.paper.PaperApproximation;
import org.hrss.solvers.internal.paper.ShortLists;
import org.hrss.solvers.internal.sat.PlainSolver;
import org.hrss.solvers.internal.search.Exhaustive;
import org.hrss.solvers.internal.special.OneSided;

/** Finds a largest or a complete stable matching of a market, by one of the {@link Algorithm}s. */
final class MarketSolver {
  private MarketSolver() {}

  /** Whether the algorithms for markets can seek this objective themselves. */
  static boolean knows(Objective objective) {
    return objective == Objective.SIZE
        || objective == Objective.EGALITARIAN
        || objective == Objective.REGRET;
  }

  static Result<Matching> solve(MatchingProblem question, Market market, SolveOptions options) {

    if (options.algorithm() == Algorithm.AUTO
        && isOneSided(question, market, options.objective())) {
      // The least total rank comes at no further cost.
      Result<Matching> result =
          GeneralSolver.adoptFlow(
              question,
              market,
              () -> OneSided.leastTotalRank(market, options.seed(), options.deadline()),
              options);
      return result.isProved()
          ? result.withCostBound(options.objective().cost(result.solution().orElseThrow()))
          : result;
    }
    Algorithm chosen = Domains.choose(options.algorithm(), question, market, options.objective());
    Incumbent incumbent = new Incumbent(question, market, options.progress()::improved);
    AtomicLong costBound = new AtomicLong();
    RankSolver.Listener listener =
        (cost, bound) -> {
          costBound.accumulateAndGet(bound, Math::max);
          if (incumbent.isSettled()) {
            options.progress().costImproved(cost, bound);
          }
        };
    SumSolver sums = new SumSolver(incumbent, options.settings(), listener);
    boolean finished = OutOfTime.finishes(() -> search(chosen, incumbent, sums, options));
    Matching best = incumbent.solution().orElse(null);
    if (best == null) {
      return new Result<>(
          incumbent.isSettled() ? Result.Status.NONE : Result.Status.UNKNOWN,
          null,
          incumbent.bound(),
          chosen.toString());
    }
    Objective objective = options.objective();
    boolean settled = incumbent.isSettled();
    costBound.accumulateAndGet(leastCost(objective, best.size()), Math::max);
    if (finished && settled && chosen == Algorithm.EXHAUSTIVE) {
      costBound.set(objective.cost(best));
    } else if (finished && settled && objective != Objective.SIZE) {
      OutOfTime.finishes(
          objective == Objective.EGALITARIAN
              ? sums::minimiseSum
              : new RankSolver(incumbent, options.settings(), listener)::minimiseWorst);
      best = incumbent.solution().orElseThrow();
    }
    return new Result<>(
            settled && costBound.get() == objective.cost(best)
                ? Result.Status.OPTIMAL
                : Result.Status.FEASIBLE,
            best,
            incumbent.bound(),
            chosen.toString())
        .withCostBound(costBound.get());
  }

  private static boolean isOneSided(MatchingProblem question, Market market, Objective objective) {
    return objective != Objective.REGRET
        && question.goal() != Goal.DECIDE
        && question.requiredResidents().isEmpty()
        && market.hasTies()
        && OneSided.applies(market);
  }

  /** What no matching of this size or more can beat, since a rank is at least 1. */
  private static long leastCost(Objective objective, int size) {
    return objective == Objective.EGALITARIAN
        ? 2L * size
        : objective == Objective.REGRET ? Math.min(1, size) : 0;
  }

  private static void search(
      Algorithm chosen, Incumbent incumbent, SumSolver sums, SolveOptions options) {
    Market market = incumbent.market();
    Deadline deadline = options.deadline();
    if (chosen == Algorithm.APPROX_PAPER) {
      Matching fallback = DeferredAcceptance.stable(market);
      boolean finished =
          OutOfTime.finishes(() -> incumbent.start(PaperApproximation.run(market, deadline), 3, 2));
      if (!finished) {
        incumbent.start(fallback, 2, 1);
      }
    } else if (chosen.isDeferredAcceptance() || market.rule() == Market.Rule.LOCAL) {
      // Without ties, all classically stable matchings have one size.
      incumbent.start(
          chosen == Algorithm.STABLE_FOR_HOSPITALS
              ? HospitalsPropose.stable(market)
              : DeferredAcceptance.stable(market),
          Domains.isClassicalAndStrict(market) ? 1 : 2,
          1);
    } else {
      incumbent.start(Approximation.run(market), 3, 2);
    }
    switch (chosen) {
      case SAT -> {
        if (options.objective() == Objective.EGALITARIAN) {
          sums.maximiseSize();
        } else {
          SizeSolver.run(incumbent, options.settings());
        }
      }
      case SAT_PLAIN -> PlainSolver.run(incumbent, deadline);
      case EXHAUSTIVE -> Exhaustive.run(incumbent, options.objective()::cost, deadline);
      case SHORT_LISTS -> incumbent.settleWith(ShortLists.run(market, deadline));
      case FEW_UNACQUAINTED -> FewUnacquainted.run(incumbent, deadline);
      case FEW_ACQUAINTED -> FewAcquainted.run(incumbent, deadline);
      case AUTO, STABLE, STABLE_FOR_HOSPITALS, APPROX, APPROX_PAPER -> {}
    }
  }
}
