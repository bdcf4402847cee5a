package org.hrss.solvers.internal.tuned;

import java.util.List;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.Incumbent;

/**
 * Runs a {@link Presolve}, then a {@link Portfolio} on the parts that are still open, and keeps the
 * totals.
 */
public final class TunedSolver {
  private final Incumbent incumbent;

  private final Deadline deadline;
  private int size;
  private int bound;

  private TunedSolver(Incumbent incumbent, Deadline deadline) {
    this.incumbent = incumbent;
    this.deadline = deadline.child();
  }

  public static void run(Incumbent incumbent, long seed, int threads, Deadline deadline) {
    if (!incumbent.isSettled()) {
      new TunedSolver(incumbent, deadline).run(seed, threads);
    }
  }

  private void run(long seed, int threads) {
    Presolve presolve = new Presolve(incumbent.best().orElseThrow(), deadline);
    List<Part> parts = presolve.parts(incumbent.problem().isDecision(), this::moved);
    size = presolve.fixedPairs() + parts.stream().mapToInt(Part::size).sum();
    bound = presolve.fixedPairs() + parts.stream().mapToInt(Part::bound).sum();
    moved(0, 0);
    Portfolio.run(
        parts.stream().filter(part -> !part.isSettled()).toList(), seed, threads, deadline);

    incumbent.offer(presolve.assemble(parts), bound);
  }

  private synchronized void moved(int sizeGained, int boundLost) {
    size += sizeGained;
    bound -= boundLost;
    incumbent.announce(size, bound);
    if (bound < incumbent.wanted() || size >= incumbent.bound()) {
      deadline.cancel();
    }
  }
}
