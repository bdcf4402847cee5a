package org.hrss.solvers;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import org.hrss.core.Deadline;
import org.hrss.core.InvalidInputException;
import org.hrss.core.MatchingProblem;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.jspecify.annotations.Nullable;

/** How a solver may work. Immutable. */
public final class SolveOptions {
  private Algorithm algorithm = Algorithm.AUTO;
  private @Nullable Objective objective;
  private Deadline deadline = Deadline.none();
  private long seed = 1;
  private int threads = Math.min(2, Runtime.getRuntime().availableProcessors());
  private Progress progress = (value, bound) -> {};
  private boolean dominance = true;
  private Consumer<OutOfMemoryError> outOfMemory =
      error -> {
        throw error;
      };

  private SolveOptions() {}

  /**
   * The best algorithm, no objective, no deadline, seed 1, and two threads if there are two cores.
   */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  private SolveOptions with(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.algorithm = algorithm;
    copy.objective = objective;
    copy.deadline = deadline;
    copy.seed = seed;
    copy.threads = threads;
    copy.progress = progress;
    copy.dominance = dominance;
    copy.outOfMemory = outOfMemory;
    change.accept(copy);
    return copy;
  }

  /** A copy that solves a {@link MatchingProblem} by this algorithm. */
  public SolveOptions withAlgorithm(Algorithm wanted) {
    return with(copy -> copy.algorithm = wanted);
  }

  /**
   * A copy that prefers, among the best solutions of a matching problem, one that is best under
   * this objective. Where the problem asks for any solution, the best are the largest.
   */
  public SolveOptions withObjective(Objective wanted) {
    return with(copy -> copy.objective = wanted);
  }

  /** A copy that stops at this deadline, and returns the best solution so far. */
  public SolveOptions withDeadline(Deadline wanted) {
    return with(copy -> copy.deadline = wanted);
  }

  /** The seed of every random choice. With one thread and no deadline, a run repeats exactly. */
  public SolveOptions withSeed(long wanted) {
    return with(copy -> copy.seed = wanted);
  }

  /** A copy that uses at most this many threads. */
  public SolveOptions withThreads(int wanted) {
    if (wanted < 1) {
      throw new InvalidInputException("The number of threads must be 1 or more.");
    }
    return with(copy -> copy.threads = wanted);
  }

  /** A copy that tells this listener of each improvement. */
  public SolveOptions withProgress(Progress wanted) {
    return with(copy -> copy.progress = wanted);
  }

  /**
   * Makes a {@link Certificate} rest on the definition of stability alone, and not on the dominance
   * lemma, which says that some largest matching has a simple form. The proof can take far longer.
   */
  public SolveOptions withoutDominanceLemma() {
    return with(copy -> copy.dominance = false);
  }

  /**
   * A copy that returns the best solution so far if a model does not fit in memory, and hands this
   * listener the error.
   */
  public SolveOptions withOutOfMemory(Consumer<OutOfMemoryError> wanted) {
    return with(copy -> copy.outOfMemory = wanted);
  }

  /** What to prefer among the largest matchings. */
  public Objective objective() {
    return requireNonNullElse(objective, Objective.SIZE);
  }

  /** Whether an objective was asked for. */
  public boolean hasObjective() {
    return objective != null;
  }

  /** When to stop. */
  public Deadline deadline() {
    return deadline;
  }

  Algorithm algorithm() {
    return algorithm;
  }

  long seed() {
    return seed;
  }

  int threads() {
    return threads;
  }

  Progress progress() {
    return progress;
  }

  Consumer<OutOfMemoryError> outOfMemory() {
    return outOfMemory;
  }

  boolean certifiesByDominance() {
    return dominance;
  }

  Settings settings() {
    return new Settings(seed, threads, deadline);
  }
}
