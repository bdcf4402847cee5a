package org.hrss.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * A reduction tried on one instance of any size: both ends are solved apart, each solution is
 * mapped to the other end, and the answers are compared. Immutable.
 *
 * @param <S> a source solution
 * @param <J> a target instance
 * @param <T> a target solution
 */
public final class CrossCheck<S, J, T> {
  private final Image<S, J, T> image;
  private final Result<S> source;
  private final Result<T> target;
  private final List<String> disagreements = new ArrayList<>();
  private final @Nullable S mappedBack;

  private <I> CrossCheck(
      Reduction<I, S, J, T> reduction, I instance, Algorithm algorithm, SolveOptions options) {
    Problem<I, S> problem = reduction.source();
    image = reduction.apply(instance);
    source = ExactSolver.solve(problem, instance, options);
    target = solveTarget(image, algorithm, options);
    Optional<T> forward = source.solution().flatMap(solution -> map(image::forward, solution));
    Optional<S> back = target.solution().flatMap(solution -> map(image::back, solution));
    mappedBack = back.orElse(null);
    if ((source.status() == Result.Status.NONE && target.solution().isPresent())
        || (target.status() == Result.Status.NONE && source.solution().isPresent())) {
      disagreements.add(
          "Only the " + (source.solution().isPresent() ? "source" : "target") + " has a solution.");
    }
    if (!problem.isDecision() && !image.problem().isDecision()) {
      source
          .solution()
          .ifPresent(
              solution ->
                  compare(
                      "forward",
                      problem.value(solution) + image.offset(),
                      forward.map(image.problem()::value),
                      target.upperBound()));
      target
          .solution()
          .ifPresent(
              solution ->
                  compare(
                      "back",
                      image.problem().value(solution) - image.offset(),
                      back.map(problem::value),
                      source.upperBound()));
    }
  }

  /**
   * Runs a cross-check. The algorithm solves the target if that is a market.
   *
   * @throws OutsideDomainException if the reduction or the algorithm does not apply
   */
  public static <I, S, J, T> CrossCheck<S, J, T> of(
      Reduction<I, S, J, T> reduction, I instance, Algorithm algorithm, SolveOptions options) {
    return new CrossCheck<>(reduction, instance, algorithm, options);
  }

  @SuppressWarnings("unchecked") // A market's solutions are matchings.
  private static <J, T> Result<T> solveTarget(
      Image<?, J, T> image, Algorithm algorithm, SolveOptions options) {
    return image.target() instanceof Market market
        ? (Result<T>) algorithm.solve((MatchingProblem) image.problem(), market, options)
        : ExactSolver.solve(image.problem(), image.target(), options);
  }

  private <A, B> Optional<B> map(Function<A, B> map, A solution) {
    try {
      return Optional.of(map.apply(solution));
    } catch (RuntimeException e) {
      disagreements.add(
          e instanceof IllegalStateException
              ? String.valueOf(e.getMessage())
              : "A solution map failed: " + e);
      return Optional.empty();
    }
  }

  private void compare(String direction, int due, Optional<Integer> mapped, int bound) {
    int reached = Math.max(due, mapped.orElse(due));
    if (reached > bound) {
      disagreements.add(
          "Mapped "
              + direction
              + ", a solution should be worth "
              + reached
              + ", but none there exceeds "
              + bound
              + ".");
    } else if (mapped.orElse(due) < due) {
      disagreements.add(
          "Mapped "
              + direction
              + ", a solution is worth "
              + mapped.orElseThrow()
              + " where "
              + due
              + " is due.");
    }
  }

  /** The reduced instance. */
  public Image<S, J, T> image() {
    return image;
  }

  /** The source's answer, found without the reduction. */
  public Result<S> source() {
    return source;
  }

  /** The target's answer. */
  public Result<T> target() {
    return target;
  }

  /** The target's solution as one of the source. */
  public Optional<S> mappedBack() {
    return Optional.ofNullable(mappedBack);
  }

  /** Each contradiction found, as a sentence. */
  public List<String> disagreements() {
    return List.copyOf(disagreements);
  }

  /** Whether both answers are proved, and nothing contradicts them. */
  public boolean agrees() {
    return disagreements.isEmpty() && source.isProved() && target.isProved();
  }
}
