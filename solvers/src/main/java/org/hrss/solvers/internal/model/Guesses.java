package org.hrss.solvers.internal.model;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.special.Heuristic;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem's heuristic: on a thread of its own if there may be two, and otherwise in turns
 * with the exact search.
 */
public final class Guesses<S> implements AutoCloseable {
  /** The steps that are made before a model is even built. */
  private static final int FIRST_STEPS = 40;

  /** How many parts of an instance a step passes over in one unit of Sat4j's work. */
  private static final int PARTS_PER_WORK = 10;

  private final Heuristic<S> search;
  private final long size;
  private final Deadline deadline;
  private final Predicate<S> settles;
  private boolean hasStepped;
  private final AtomicReference<@Nullable S> latest = new AtomicReference<>();
  private @Nullable CompletableFuture<Void> apart;

  /** Makes the first steps. The heuristic ends at a solution that settles the question. */
  public Guesses(
      Heuristic<S> search, long size, Predicate<S> settles, int threads, Deadline deadline) {
    this.search = search;
    this.size = size;
    this.settles = settles;
    this.deadline = deadline.child();
    step(1 + FIRST_STEPS / search.passes());
    if (threads > 1) {
      apart =
          CompletableFuture.runAsync(
              this::stepToTheEnd, job -> new Thread(job, "hrss-heuristic").start());
    }
  }

  private void stepToTheEnd() {
    try {
      step(Long.MAX_VALUE);
    } catch (OutOfMemoryError e) {
      // The exact search has taken the memory, and will say so if it needs more.
    }
  }

  private void step(long steps) {
    for (long step = 0; step < steps && (!hasStepped || !deadline.isExpired()); step++) {
      hasStepped = true;
      search
          .step(deadline)
          .ifPresent(
              solution -> {
                latest.set(solution);
                if (settles.test(solution)) {
                  deadline.cancel();
                }
              });
    }
  }

  /**
   * Gives it a turn of about this much work, unless it has its own thread. Returns any solution
   * that is better than all before.
   */
  public Optional<S> after(long work) {
    if (apart == null) {
      step(work * PARTS_PER_WORK / (1 + size) / search.passes());
    }
    return Optional.ofNullable(latest.getAndSet(null));
  }

  /** It expires with the one that was given, or once the heuristic has settled the question. */
  public Deadline deadline() {
    return deadline;
  }

  /** Ends its thread, and throws whatever that threw. */
  @Override
  public void close() {
    deadline.cancel();
    if (apart != null) {
      apart.join();
    }
  }
}
