package org.hrss.solvers;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Matching;
import org.hrss.core.ModelProblem;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.RuleProblem;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.graph.IndependentSetSearch;
import org.hrss.solvers.internal.model.CoreGuidedSearch;
import org.hrss.solvers.internal.model.Formulation;
import org.hrss.solvers.internal.model.Guesses;
import org.hrss.solvers.internal.model.PairConflicts;
import org.hrss.solvers.internal.model.SatModel;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.special.Heuristic;
import org.hrss.solvers.internal.special.OneSided;
import org.hrss.solvers.internal.special.SpecialAlgorithms;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem from its definition alone: its model, or else its candidates. It can take
 * exponential time.
 */
final class GeneralSolver<I, S> {

  private static final long PROBING_TURN = 4 * CoreGuidedSearch.TURN;

  private final Problem<I, S> problem;
  private final I instance;
  private final Goal goal;
  private final SolveOptions options;

  /** Where given, any solution of this value or better settles the question. */
  private final OptionalInt enough;

  private String algorithm = "sat4j";

  /** Whether the search, if it comes to its end, has left no better solution. */
  private boolean optimal = true;

  private @Nullable Guesses<S> guesses;
  private @Nullable S best;
  private int value;
  private int bound;

  /** It expires early if a heuristic settles the question. */
  private Deadline deadline;

  GeneralSolver(Question<I, S> question, SolveOptions options) {
    this.problem = question.problem();
    this.instance = question.instance();
    this.goal = problem.goal();
    this.enough = question.k();
    this.options = options;
    this.deadline = options.deadline();
    this.bound = goal == Goal.MINIMISE ? Integer.MIN_VALUE : Integer.MAX_VALUE;
  }

  /** The result of an exact algorithm of the problem's own, once its solution is judged. */
  static <I, S> Result<S> adopt(
      Problem<I, S> problem,
      I instance,
      String algorithm,
      Optional<S> solution,
      SolveOptions options) {
    GeneralSolver<I, S> solver =
        new GeneralSolver<>(new Question<>(problem, instance, OptionalInt.empty()), options);
    solver.algorithm = algorithm;
    solution.ifPresent(solver::take);
    return solver.result(true);
  }

  /**
   * The same for a flow on lists where one side ranks. If time runs out, any stable matching
   * serves.
   */
  static <I extends PreferenceLists> Result<Matching> adoptFlow(
      Problem<I, Matching> problem, I lists, Supplier<Matching> flow, SolveOptions options) {
    Optional<Matching> best = OutOfTime.result(flow);
    return best.isPresent()
        ? adopt(problem, lists, OneSided.NAME, best, options)
        : new Result<>(
            Result.Status.FEASIBLE,
            Definitions.judged(problem, lists, OneSided.anyStable(lists)),
            lists.market().residents().size(),
            Algorithm.STABLE.toString());
  }

  Result<S> run(Optional<Heuristic<S>> heuristic) {
    SpecialAlgorithms.start(problem, instance)
        .map(problem.solutionType()::cast)
        .ifPresent(this::take);
    if (heuristic.isEmpty()) {
      return result(searchExactly() && optimal);
    }
    try (Guesses<S> running =
        new Guesses<>(
            heuristic.get(),
            problem.size(instance),
            found ->
                goal == Goal.DECIDE
                    || heuristic
                        .get()
                        .bound()
                        .equals(OptionalInt.of(problem.valueIn(instance, found))),
            options.threads(),
            options.deadline())) {
      guesses = running;
      deadline = running.deadline();
      bound = heuristic.get().bound().orElse(bound);
      guess(0);
      boolean finished = !isSettled() && searchExactly();
      guess(0);
      return result(isSettled() || (finished && optimal));
    }
  }

  /** Returns whether the search came to its end. */
  private boolean searchExactly() {
    try {
      return searchWithinMemory();
    } catch (OutOfMemoryError e) {

      if (best == null) {
        throw e;
      }
      options.outOfMemory().accept(e);
      return false;
    }
  }

  private boolean searchWithinMemory() {
    return OutOfTime.finishes(
        () -> {
          if (!(problem instanceof ModelProblem<I, S> modelled)) {
            tryAll();
          } else if (goal == Goal.DECIDE) {
            decide(load(Formulation.forDeciding(modelled, instance, deadline)));
          } else {
            optimise(Formulation.of(modelled, instance, true, deadline));
          }
        });
  }

  /** Gives any heuristic a turn, and says whether it has found something new. */
  private boolean guess(long work) {
    Optional<S> found = guesses == null ? Optional.empty() : guesses.after(work);
    found.ifPresent(this::take);
    if (found.isPresent() && isSettled()) {
      algorithm = "heuristic";
    }
    return found.isPresent();
  }

  private boolean isSettled() {
    return best != null && (goal == Goal.DECIDE || value == bound);
  }

  /**
   * A large instance often has no solution for a small reason, which probing finds and search can
   * miss.
   */
  private void decide(SatModel<S> model) {
    boolean probing = !hasWitnesses();
    if (hasWitnesses()) {
      model.sat.focus();
    }
    Sat4j.Answer answer;
    do {
      answer =
          model.sat.solveWithin(
              probing || guesses != null ? CoreGuidedSearch.TURN : Long.MAX_VALUE / 2);
      probing =
          probing
              && answer == Sat4j.Answer.NOT_YET
              && model.sat.probe(model.elements(), PROBING_TURN);
    } while (answer == Sat4j.Answer.NOT_YET && !guess(CoreGuidedSearch.TURN));
    if (answer == Sat4j.Answer.YES) {
      take(model.solution());
    }
  }

  private boolean hasWitnesses() {
    return problem instanceof RuleProblem<?> own && own.rules().hasChoices();
  }

  private SatModel<S> load(Formulation<S> formulation) {
    return new SatModel<>(formulation, goal, deadline);
  }

  private void optimise(Formulation<S> formulation) {
    Optional<PairConflicts> conflicts = PairConflicts.of(formulation, goal);
    if (conflicts.isPresent()) {
      searchGraph(conflicts.get(), formulation);
      return;
    }
    SatModel<S> model = load(formulation);
    tighten(model.trivialBound());
    CoreGuidedSearch.Listener<S> listener =
        new CoreGuidedSearch.Listener<>() {
          @Override
          public Optional<S> best() {
            return Optional.ofNullable(best);
          }

          @Override
          public void found() {
            take(model.solution(), model.value());
          }

          @Override
          public void bounded(int proved) {
            tighten(proved);
            options.progress().improved(value, bound);
          }

          @Override
          public OptionalInt turn(long work) {
            guess(work);
            return best == null ? OptionalInt.empty() : OptionalInt.of(value);
          }
        };
    if (enough.isEmpty()) {
      CoreGuidedSearch.run(model, listener);
      return;
    }
    // That settles the question, and proves no optimum.
    int k = enough.getAsInt();
    optimal = false;
    CoreGuidedSearch.reaches(model, k, listener);
    if ((best == null || goal.prefers(k, value)) && !goal.prefers(k, bound)) {
      bound = goal == Goal.MINIMISE ? k + 1 : k - 1;
    }
  }

  private void tighten(int proved) {
    bound = goal.prefers(bound, proved) ? proved : bound;
  }

  private void searchGraph(PairConflicts conflicts, Formulation<S> formulation) {
    algorithm = "branch-and-bound";
    IndependentSetSearch search =
        new IndependentSetSearch(conflicts.neighbours(), options.seed(), options.deadline());
    for (int size = -1; ; search.advance()) {
      BitSet found = search.best();
      if (found.cardinality() > size) {
        size = found.cardinality();
        take(formulation.solution().apply(conflicts.isTrue(found)), conflicts.value(size));
      }
      bound = conflicts.value(search.bound());
      options.progress().improved(value, bound);
      if (search.isSettled()) {
        return;
      }
    }
  }

  private void tryAll() {
    algorithm = "exhaustive";
    problem
        .candidates(instance)
        .sequential()
        .takeWhile(candidate -> best == null || goal != Goal.DECIDE)
        .forEach(
            candidate -> {
              OutOfTime.check(options.deadline());
              if (problem.fault(instance, candidate).isEmpty()) {
                keep(candidate, problem.valueIn(instance, candidate));
              }
            });
  }

  private void take(S solution, int expected) {
    int worth = problem.valueIn(instance, Definitions.judged(problem, instance, solution));
    // A solution may be worth more under other witnesses.
    if (hasWitnesses() ? goal.prefers(expected, worth) : worth != expected) {
      throw Definitions.otherValue(problem, solution, expected, worth);
    }
    keep(solution, worth);
  }

  void take(S solution) {
    keep(solution, problem.valueIn(instance, Definitions.judged(problem, instance, solution)));
  }

  private void keep(S solution, int worth) {
    if (best == null || goal.prefers(worth, value)) {
      best = solution;
      value = worth;
      options.progress().improved(value, bound);
    }
  }

  private Result<S> result(boolean proved) {
    if (best == null) {
      return new Result<>(
          proved ? Result.Status.NONE : Result.Status.UNKNOWN, null, bound, algorithm);
    }
    int known = proved && goal != Goal.DECIDE ? value : bound;
    return new Result<>(
        proved || isSettled() ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        best,
        known,
        algorithm);
  }
}
