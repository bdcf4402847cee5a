package org.hrss.solvers;

import java.util.Optional;
import org.hrss.core.Encoding;
import org.hrss.core.Goal;
import org.hrss.core.Problem;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.sat.SatModel;
import org.jspecify.annotations.Nullable;

/** Solves a problem from its definition alone. */
final class GeneralSolver<I, S> {
  private final Problem<I, S> problem;
  private final I instance;
  private final SolveOptions options;
  private @Nullable S best;
  private int value;
  private int bound;

  private GeneralSolver(Problem<I, S> problem, I instance, SolveOptions options) {
    this.problem = problem;
    this.instance = instance;
    this.options = options;
    this.bound = problem.goal() == Goal.MINIMISE ? Integer.MIN_VALUE : Integer.MAX_VALUE;
  }

  static <I, S> Result<S> solve(Problem<I, S> problem, I instance, SolveOptions options) {
    GeneralSolver<I, S> solver = new GeneralSolver<>(problem, instance, options);
    Optional<Encoding<S>> encoding = problem.encoding(instance);
    boolean proved =
        OutOfTime.finishes(() -> encoding.ifPresentOrElse(solver::tighten, solver::tryAll));
    return solver.result(proved, encoding.isPresent() ? "sat4j" : "exhaustive");
  }

  /** Asks each time for a solution better than the last. */
  private void tighten(Encoding<S> encoding) {
    bound = problem.goal() == Goal.MINIMISE ? 0 : encoding.elements();
    SatModel<S> model = SatModel.of(encoding, options.deadline());
    while (model.sat().solve()) {
      keepIfBest(model.solution());
      if (problem.isDecision()) {
        return;
      }
      model.require(problem.goal(), value + (problem.goal() == Goal.MINIMISE ? -1 : 1));
    }
  }

  private void tryAll() {
    problem
        .candidates(instance)
        .sequential()
        .takeWhile(candidate -> best == null || !problem.isDecision())
        .forEach(
            candidate -> {
              OutOfTime.check(options.deadline());
              if (problem.fault(instance, candidate).isEmpty()) {
                keepIfBest(candidate);
              }
            });
  }

  private void keepIfBest(S solution) {
    int worth = problem.valueIn(instance, solution);
    if (best == null || problem.goal().prefers(worth, value)) {
      best = solution;
      value = worth;
      options.progress().improved(value, bound);
    }
  }

  private Result<S> result(boolean proved, String algorithm) {
    if (best == null) {
      return new Result<>(
          proved ? Result.Status.NONE : Result.Status.UNKNOWN,
          null,
          bound,
          problem.goal() == Goal.MINIMISE ? Integer.MAX_VALUE : bound,
          algorithm);
    }
    int known = proved && !problem.isDecision() ? value : bound;
    return new Result<>(
        proved ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        best,
        known,
        problem.goal() == Goal.MINIMISE ? value : known,
        algorithm);
  }
}
