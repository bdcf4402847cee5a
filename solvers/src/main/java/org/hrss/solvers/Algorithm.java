package org.hrss.solvers;

import java.util.concurrent.atomic.AtomicLong;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.Stability;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.proposals.DeferredAcceptance;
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

/** The ways to find a large stable matching. Every result is checked against {@link Stability}. */
public enum Algorithm {
  /** Exact, by the best method that applies. */
  AUTO,
  /** Exact: pruning, local search, a linear relaxation and Sat4j together. */
  SAT,
  /** Exact: a direct encoding in Sat4j, for any market. */
  SAT_PLAIN,
  /** Exact: tries every matching, for a dozen residents or so. */
  EXHAUSTIVE,
  /** Deferred acceptance: at least half the optimum (Proposition 5.2), in linear time. */
  STABLE,
  /** At least two thirds of the optimum, ties included, in linear time. */
  APPROX,
  /** Algorithms 1 and 2 as printed, through cloning (Theorem 5.6). Strict lists only. */
  APPROX_PAPER,
  /**
   * Exact: Algorithm 3 (Theorem 6.4), for strict lists of at most two: the hospitals', or the
   * residents' if no hospital has several posts.
   */
  SHORT_LISTS,
  /** Exact, and exponential only in the unacquainted pairs (Theorem 6.6). Strict lists only. */
  FEW_UNACQUAINTED,
  /** Exact, and exponential only in the acquainted pairs (Theorem 6.10, repaired). */
  FEW_ACQUAINTED,
  /** As {@link #STABLE}, with the hospitals proposing: the best stable matching for them. */
  STABLE_FOR_HOSPITALS;

  /** Whether it proves its answer, given time. */
  public boolean isExact() {
    return !isDeferredAcceptance() && this != APPROX && this != APPROX_PAPER;
  }

  boolean isDeferredAcceptance() {
    return this == STABLE || this == STABLE_FOR_HOSPITALS;
  }

  /**
   * Seeks a largest stable matching, with the default options.
   *
   * @throws OutsideDomainException if this algorithm does not apply to the market
   */
  public Result<Matching> solve(Market market) {
    return solve(MatchingProblem.MAXIMUM, market, SolveOptions.defaults());
  }

  /**
   * Solves a matching problem, such as {@link MatchingProblem#COMPLETE}.
   *
   * @param problem a {@link MatchingProblem}
   * @return the best matching that was found before the deadline, and a proved bound
   * @throws OutsideDomainException if this algorithm does not apply; the message names one that
   *     does
   */
  public Result<Matching> solve(
      Problem<Market, Matching> problem, Market market, SolveOptions options) {
    MatchingProblem question = Domains.matching(problem);
    if (this == AUTO && isOneSided(question, market, options.objective())) {
      // The least total rank comes at no further cost.
      Result<Matching> best = OneSided.leastTotalRank(market);
      options.progress().improved(best.bound(), best.bound());
      return best.withCostBound(options.objective().cost(best.solution().orElseThrow()));
    }
    Algorithm chosen = Domains.choose(this, question, market, options.objective());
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
    boolean finished = OutOfTime.finishes(() -> chosen.search(incumbent, sums, options));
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
    costBound.accumulateAndGet(objective.leastCost(best.size()), Math::max);
    if (finished && settled && chosen == EXHAUSTIVE) {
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

  private void search(Incumbent incumbent, SumSolver sums, SolveOptions options) {
    Market market = incumbent.market();
    Deadline deadline = options.deadline();
    if (this == APPROX_PAPER) {
      Matching fallback = DeferredAcceptance.stable(market);
      boolean finished =
          OutOfTime.finishes(() -> incumbent.start(PaperApproximation.run(market, deadline), 3, 2));
      if (!finished) {
        incumbent.start(fallback, 2, 1);
      }
    } else if (isDeferredAcceptance() || market.rule() == Market.Rule.LOCAL) {
      // Without ties, all classically stable matchings have one size.
      incumbent.start(
          this == STABLE_FOR_HOSPITALS
              ? HospitalsPropose.stable(market)
              : DeferredAcceptance.stable(market),
          Domains.isClassicalAndStrict(market) ? 1 : 2,
          1);
    } else {
      incumbent.start(Approximation.run(market), 3, 2);
    }
    switch (this) {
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

  /** The name by which the command line knows it, such as "sat-plain". */
  @Override
  public String toString() {
    return Words.id(this);
  }
}
