package org.hrss.reductions;

import java.util.Optional;
import org.hrss.core.Problem;

/**
 * What a {@link Reduction} builds from one instance. The maps may assume that they are given a
 * solution, but it may be any solution, not only an optimal one.
 *
 * @param <S> a source solution
 * @param <J> a target instance
 * @param <T> a target solution
 */
public interface Construction<S, J, T> {
  /** The target instance. */
  J target();

  /** A solution of the target, worth at least this one's value plus the offset. */
  T forward(S solution);

  /** A solution of the source, worth at least this one's value minus the offset. */
  S back(T solution);

  /** The target's optimum minus the source's. Decision problems have no use for it. */
  default int offset() {
    return 0;
  }

  /** The problem on this target, where it asks more than {@link Reduction#target} does. */
  default Optional<Problem<J, T>> narrowedProblem() {
    return Optional.empty();
  }

  /** The element of the source whose gadget holds this element of the target. */
  default Optional<Element> origin(Element element) {
    return Optional.empty();
  }
}
