package org.hrss.solvers;

import com.google.common.collect.Streams;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.instances.Department;
import org.hrss.core.instances.QuotaMarket;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.Sampler;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.special.Heuristic;
import org.hrss.solvers.internal.special.MinimumsSearch;
import org.hrss.solvers.internal.special.OneSided;
import org.hrss.solvers.internal.special.Remainder;
import org.hrss.solvers.internal.special.SpecialAlgorithms;

/**
 * The entry point to every solver. It solves any {@link Problem} exactly, which can take
 * exponential time. The stable matchings of a market go to an {@link Algorithm}. Any other instance
 * goes to a polynomial algorithm if one applies, or else its model goes to the SAT solver Sat4j, or
 * else every candidate is tried.
 */
public final class ExactSolver {
  private ExactSolver() {}

  /**
   * Solves the instance.
   *
   * @return the best solution that was found before the deadline, and a proved bound
   * @throws OutsideDomainException if the options' algorithm or objective does not apply
   */
  public static <I, S> Result<S> solve(Problem<I, S> problem, I instance, SolveOptions options) {
    Question<?, S> question = problem.ask(instance);
    if (options.algorithm() != Algorithm.AUTO
        && !Definitions.isOfPlainMarket(question.problem(), question.instance())) {
      throw new OutsideDomainException(
          "The algorithm "
              + options.algorithm()
              + " finds stable matchings of a market with no marked pairs, and not this "
              + problem
              + ". Leave it out.");
    }
    if (options.hasObjective()) {
      return underObjective(question, options);
    }
    return question.k().isPresent() ? decide(question, options) : search(question, options);
  }

  /**
   * Every solution, whatever its value, in a fixed order. They are found one at a time, and the
   * stream ends early if the deadline expires.
   */
  public static <I, S> Stream<S> solutions(Problem<I, S> problem, I instance, Deadline deadline) {
    return solutions(problem.ask(instance), deadline);
  }

  private static <I, S> Stream<S> solutions(Question<I, S> question, Deadline deadline) {
    return question.problem() instanceof ModelProblem<I, S> modelled
        ? Streams.stream(Sampler.each(modelled, question.instance(), question.k(), deadline))
            .filter(each -> question.k().isEmpty() || question.fault(each).isEmpty())
        : question
            .problem()
            .candidates(question.instance())
            .takeWhile(any -> !deadline.isExpired())
            .filter(each -> question.fault(each).isEmpty());
  }

  @SuppressWarnings("unchecked") // Its solutions have been found to be matchings of lists.
  private static <S> Result<S> underObjective(Question<?, S> question, SolveOptions options) {
    if (question.k().isPresent()
        || question.problem().solutionType() != Matching.class
        || !(question.instance() instanceof PreferenceLists lists)
        || !(question.problem() instanceof ModelProblem)) {
      throw new OutsideDomainException(
          "An objective chooses among the best matchings, and this asks for "
              + (question.k().isPresent()
                  ? "any that reaches k"
                  : Words.withArticle(question.problem()))
              + ". Leave it out.");
    }
    if (Definitions.isOfPlainMarket(question.problem(), lists)
        && MarketSolver.knows(options.objective())) {
      return search(question, options);
    }
    return (Result<S>)
        new ObjectiveSearch<>(
                (ModelProblem<PreferenceLists, Matching>) question.problem(), lists, options)
            .run();
  }

  /** Every kind of search judges each solution before it keeps it. */
  @SuppressWarnings("unchecked") // The special algorithms apply only where solutions are matchings.
  static <I, S> Result<S> search(Question<I, S> question, SolveOptions options) {
    Problem<I, S> problem = question.problem();
    I instance = question.instance();
    if (Definitions.isOfPlainMarket(problem, instance)) {
      return (Result<S>) MarketSolver.solve((MatchingProblem) problem, (Market) instance, options);
    }
    Optional<String> defect =
        Definitions.isBuiltIn(problem) ? problem.instances().defect(instance) : Optional.empty();
    if (defect.isPresent()) {
      throw new OutsideDomainException(defect.get());
    }
    if (problem.equals(Problems.PROJECT_ALLOCATION)
        && instance instanceof Department department
        && !(department.canBeBlocked() && department.isRanked())) {
      return (Result<S>)
          (department.canBeBlocked()
              ? GeneralSolver.adoptFlow(
                  Problems.PROJECT_ALLOCATION,
                  department,
                  () -> OneSided.leastTotalRank(department, options.seed(), options.deadline()),
                  options)
              : allocate(department, options));
    }
    Optional<Result<Matching>> relaxed = byStableMatching(problem, instance, options);
    if (relaxed.isPresent()) {
      return (Result<S>) relaxed.get();
    }
    Optional<SpecialAlgorithms.Answer> direct = SpecialAlgorithms.solve(problem, instance);
    return direct.isPresent()
        ? GeneralSolver.adopt(
            problem,
            instance,
            direct.get().algorithm(),
            direct.get().solution().map(problem.solutionType()::cast),
            options)
        : new GeneralSolver<>(question, options)
            .run(
                SpecialAlgorithms.heuristic(
                        problem, instance, Seeds.random(options.seed()), options.deadline())
                    .map(own -> (Heuristic<S>) own));
  }

  private static Result<Matching> allocate(Department department, SolveOptions options) {
    Optional<Remainder> remainder = Remainder.of(department);
    if (remainder.isEmpty()) {
      return new Result<>(Result.Status.NONE, null, 0, MinimumsSearch.NAME);
    }
    Remainder rest = remainder.get();
    MinimumsSearch search =
        new MinimumsSearch(
            rest,
            options.seed(),
            options.deadline(),
            (size, bound) ->
                options
                    .progress()
                    .improved(size + rest.forced().size(), bound + rest.forced().size()));
    boolean proved = OutOfTime.finishes(search::run);
    Matching best =
        search
            .best()
            .map(
                found ->
                    Definitions.judged(
                        Problems.PROJECT_ALLOCATION, department, rest.completed(found)))
            .orElse(null);
    return new Result<>(
        best == null
            ? (proved ? Result.Status.NONE : Result.Status.UNKNOWN)
            : proved ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        best,
        search.bound() + rest.forced().size(),
        MinimumsSearch.NAME);
  }

  /**
   * An envy-free matching grows into a stable one if each free post goes to the best resident who
   * wants it, so none is larger than a largest stable matching. If that meets the lower quotas, it
   * is the answer.
   */
  private static Optional<Result<Matching>> byStableMatching(
      Problem<?, ?> problem, Object instance, SolveOptions options) {
    if (!problem.equals(Problems.ENVY_FREE_MATCHING)
        || !(instance instanceof QuotaMarket quotas)
        || !quotas.market().marks().isEmpty()) {
      return Optional.empty();
    }
    Predicate<Matching> isSolution =
        found -> Problems.ENVY_FREE_MATCHING.fault(quotas, found).isEmpty();
    return !isSolution.test(DeferredAcceptance.stable(quotas.market()))
        ? Optional.empty()
        : Optional.of(
                MarketSolver.solve(
                    MatchingProblem.MAXIMUM,
                    quotas.market(),
                    options.withObjective(Objective.SIZE).withProgress((value, bound) -> {})))
            .filter(result -> result.solution().filter(isSolution).isPresent());
  }

  /** Optimises only until the best solution or the bound has passed k. */
  private static <S> Result<S> decide(Question<?, S> question, SolveOptions options) {
    Deadline deadline = options.deadline().child();
    Progress progress =
        (value, bound) -> {
          options.progress().improved(value, bound);
          // A value of 0 may stand for no solution yet.
          if ((value != 0 && question.reaches(value)) || !question.reaches(bound)) {
            deadline.cancel();
          }
        };
    Result<S> best = search(question, options.withDeadline(deadline).withProgress(progress));
    S solution =
        best.solution().filter(found -> question.reaches(question.value(found))).orElse(null);
    Result.Status status =
        solution != null
            ? Result.Status.OPTIMAL
            : best.isProved() || !question.reaches(best.bound())
                ? Result.Status.NONE
                : Result.Status.UNKNOWN;
    return new Result<>(status, solution, best.bound(), best.algorithm());
  }
}
