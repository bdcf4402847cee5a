package org.hrss.verify.internal.space;

import java.util.function.Predicate;
import org.hrss.core.Instances;
import org.hrss.core.Problem;

/**
 * The instances on which a claim is tried.
 *
 * @param problem says how they are written, and whether they have a yes or a no
 * @param draws how many random ones to try by default; 0 if the small ones are all there are
 * @param pace the share of the usual sizes to draw, less than 1 where a check takes exponential
 *     time
 * @param premise whether an instance is of this space's kind, whatever its size
 */
public record Space<I>(
    Problem<I, ?> problem, Instances<I> instances, int draws, double pace, Predicate<I> premise) {
  private static final int DRAWS = 6000;

  /** All the instances of a problem. */
  public static <I> Space<I> of(Problem<I, ?> problem) {
    Instances<I> instances = problem.instances();
    return new Space<>(
        problem,
        instances,
        DRAWS,
        1,
        instance -> instances.defect(instance).isEmpty() && instances.unmet(instance).isEmpty());
  }

  public Space<I> withDraws(int count) {
    return new Space<>(problem, instances, count, pace, premise);
  }

  public Space<I> withPace(double share) {
    return new Space<>(problem, instances, draws, share, premise);
  }

  public boolean admits(I instance) {
    return premise.test(instance);
  }
}
