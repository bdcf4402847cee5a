package org.hrss.verify.internal.search;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.hrss.core.Deadline;

/**
 * How far one search goes.
 *
 * @param depth the depth of the exhaustive part if one was asked for, which is then never cut short
 * @param draws the number of random instances, if one was asked for
 * @param size the size to grow to, or 0
 * @param budget the time to spend, if any was given
 * @param deadline when to stop, whatever else was asked for
 */
public record Plan(
    long seed,
    int threads,
    int shard,
    int shards,
    OptionalInt depth,
    OptionalLong draws,
    int size,
    Optional<Duration> budget,
    Deadline deadline,
    LongConsumer progress) {
  private static final Duration LEAST_PATIENCE = Duration.ofMillis(500);

  /** How long one instance may take to solve: more when more is asked for. */
  public Duration patience() {
    Duration asked = budget.map(time -> time.dividedBy(100)).orElse(Duration.ZERO);
    Duration least = LEAST_PATIENCE.multipliedBy(size > 0 ? 4 : 1L << depth.orElse(0));
    return asked.compareTo(least) > 0 ? asked : least;
  }

  /** Whether nothing was asked for but the default search. */
  boolean isUsual() {
    return budget.isEmpty() && draws.isEmpty() && depth.isEmpty() && size == 0;
  }

  Plan unsharded() {
    return new Plan(seed, threads, 1, 1, depth, draws, size, budget, deadline, progress);
  }

  /** The options that repeat the search, and in which shards must agree. */
  String flags() {
    return "--seed "
        + seed
        + (depth.isPresent() ? " --depth " + depth.getAsInt() : "")
        + (draws.isPresent() ? " --random " + draws.getAsLong() : "")
        + (size > 0 ? " --size " + size : "");
  }
}
