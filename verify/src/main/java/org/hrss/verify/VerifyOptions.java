package org.hrss.verify;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.hrss.core.Deadline;
import org.hrss.core.InvalidInputException;

/** How far a search for counterexamples goes. Immutable. */
public final class VerifyOptions {
  // Written only on a fresh copy, before anyone else can see it.
  long seed = 1;
  Deadline deadline = Deadline.none();
  int threads = Runtime.getRuntime().availableProcessors();
  int shard = 1;
  int shards = 1;
  int depth;
  long randomInstances = -1;
  LongConsumer progress = count -> {};

  private VerifyOptions() {}

  /** Seed 1, no deadline, every core, and sizes that take each claim a few seconds. */
  public static VerifyOptions defaults() {
    return new VerifyOptions();
  }

  /** The seed of the random instances. It fixes the counterexample, whatever the threads. */
  public VerifyOptions withSeed(long wanted) {
    return with(copy -> copy.seed = wanted);
  }

  /** When to stop and report what was covered so far. */
  public VerifyOptions withDeadline(Deadline wanted) {
    return with(copy -> copy.deadline = wanted);
  }

  /** How many threads to use. The reduction under test is called from all of them. */
  public VerifyOptions withThreads(int wanted) {
    require(wanted >= 1 && wanted <= 1024, "The number of threads must be from 1 to 1024.");
    return with(copy -> copy.threads = wanted);
  }

  /** Takes only one of several disjoint shares of the instances, counted from 1. */
  public VerifyOptions withShard(int index, int count) {
    require(index >= 1 && index <= count, "A shard I/N needs I from 1 to N.");
    return with(
        copy -> {
          copy.shard = index;
          copy.shards = count;
        });
  }

  /**
   * Raises the size up to which every instance is tried, by 0 to 3 steps. A step takes ten times as
   * long or more.
   */
  public VerifyOptions withDepth(int steps) {
    require(steps >= 0 && steps <= 3, "The depth must be from 0 to 3.");
    return with(copy -> copy.depth = steps);
  }

  /** How many random instances to try for each claim, in place of its own number. */
  public VerifyOptions withRandomInstances(long count) {
    require(count >= 0, "The number of random instances must be 0 or more.");
    return with(copy -> copy.randomInstances = count);
  }

  /** Who hears, one call at a time, how many instances have been tried. */
  public VerifyOptions withProgress(LongConsumer wanted) {
    return with(copy -> copy.progress = wanted);
  }

  private VerifyOptions with(Consumer<VerifyOptions> change) {
    VerifyOptions copy = new VerifyOptions();
    copy.seed = seed;
    copy.deadline = deadline;
    copy.threads = threads;
    copy.shard = shard;
    copy.shards = shards;
    copy.depth = depth;
    copy.randomInstances = randomInstances;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }
}
