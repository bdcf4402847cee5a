package org.hrss.core.internal.model;

import java.util.List;
import java.util.stream.LongStream;
import org.hrss.core.internal.Clauses;

/**
 * An arc of the flow that a matching is: from a hub through the residents and the hospitals, and
 * back to the hub. A model implies that this flow is conserved, but clause learning cannot see it.
 *
 * @param <T> what stands for the amount on it
 */
public record Arc<T>(int tail, int head, T amount, int capacity) {
  public static final int HUB = 0;

  <U> Arc<U> with(U other) {
    return new Arc<>(tail, head, other, capacity);
  }

  /** With the literals that say that its amount is above 0, above 1, and so on. */
  Arc<List<Integer>> counting(EncodedSum load) {
    return with(
        LongStream.rangeClosed(1, capacity + 1L)
            .mapToInt(load::atLeast)
            .takeWhile(each -> each != Clauses.FALSE)
            .boxed()
            .toList());
  }
}
