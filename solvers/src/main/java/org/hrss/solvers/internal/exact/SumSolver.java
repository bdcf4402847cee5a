package org.hrss.solvers.internal.exact;

import java.util.List;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.PruningLog;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.hrss.solvers.internal.exact.presolve.Presolve;
import org.jspecify.annotations.Nullable;

/**
 * Among the largest stable matchings, seeks one of least rank sum. The size may take long to prove,
 * so this search does not wait for it. In each part, its bound is on all solutions that are at
 * least as large as its own. A largest matching is largest in each part, so the bound holds for
 * that.
 */
public final class SumSolver {
  /** The sum is sought too after this much work without a larger matching, and more by pair. */
  private static final long PATIENCE = 40_000_000;

  private static final long PATIENCE_BY_PAIR = 2_000;

  private final Incumbent incumbent;
  private final Settings settings;
  private final RankSolver.Listener listener;
  private final long patience;

  /** The latest search for the sum, and the size at which it seeks. */
  private @Nullable Coordinator search;

  private int searchSize = -1;

  /** What the search for the size has reached, and after how much work. */
  private long reachedSize = -1;

  private long reachedAt;

  public SumSolver(Incumbent incumbent, Settings settings, RankSolver.Listener listener) {
    this(
        incumbent,
        settings,
        listener,
        PATIENCE + PATIENCE_BY_PAIR * incumbent.market().pairCount());
  }

  SumSolver(Incumbent incumbent, Settings settings, RankSolver.Listener listener, long patience) {
    this.incumbent = incumbent;
    this.settings = settings;
    this.listener = listener;
    this.patience = patience;
  }

  /** Seeks the size, and shares the threads with the sum whenever the size stands still. */
  public void maximiseSize() {
    SizeSolver.run(incumbent, settings, this::joinIfStalled);
    if (search != null) {
      incumbent.offer(search.best());
    }
  }

  /** The incumbent must be proved largest. */
  public void minimiseSum() {
    Matching largest = incumbent.solution().orElseThrow();
    incumbent.offer(
        (search != null && searchSize == largest.size() ? search : start(largest)).run());
  }

  private synchronized List<Portfolio.Entry> joinIfStalled(Coordinator size, long work) {
    if (size.value() > reachedSize) {
      reachedSize = size.value();
      reachedAt = work;
    }
    if (searchSize >= reachedSize) {
      return List.of();
    }
    if (search != null) {
      search.cancel();
    }
    if (work - reachedAt < patience || incumbent.solution().isEmpty()) {
      return List.of();
    }
    return start(incumbent.improvedBy(size.best())).entries();
  }

  private Coordinator start(Matching solution) {
    search =
        Coordinator.ofCost(
            Presolve.keepingAll(incumbent.problem(), solution, PruningLog.NONE, settings),
            pair -> RankSolver.rankSum(incumbent.market(), pair),
            settings,
            (value, ceiling) -> {
              listener.moved(-value, -ceiling);
              return false;
            });
    searchSize = solution.size();
    return search;
  }
}
