package org.hrss.solvers.internal.exact;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.internal.base.PruningLog;
import org.hrss.solvers.internal.exact.clausal.CutoffModel;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.hrss.solvers.internal.exact.presolve.Decomposition;
import org.hrss.solvers.internal.exact.presolve.Presolve;

/**
 * Asks whether a stable matching of some size avoids certain pairs, and keeps the reason if none
 * does.
 */
public final class LimitedMarket {
  public final Pruning pruning;

  /** A pair that is sure to block, if that is the reason. */
  public int blockingPair = Kernel.NONE;

  /** Parts whose bounds are the reason. If there is neither, pruning has met a contradiction. */
  public List<Part> shortParts = List.of();

  private final MatchingProblem problem;
  private final Settings settings;

  public LimitedMarket(
      MatchingProblem problem,
      Market market,
      IntPredicate forbidden,
      PruningLog log,
      Settings settings) {
    this.problem = problem;
    this.settings = settings;
    this.pruning = new Pruning(market, false, log, settings.deadline());
    IntStream.range(0, market.pairCount()).filter(forbidden).forEach(pruning::delete);
  }

  /** A matching of this size, if there is one. The cheapest reasons against it are tried first. */
  public Optional<Matching> seek(int size) {
    if (!pruning.impose(problem)) {
      return Optional.empty();
    }
    Deadline deadline = settings.deadline();
    Decomposition decomposition = new Decomposition(pruning, problem.stability(), settings);
    blockingPair = decomposition.blockingPair();
    if (!decomposition.isPossible()) {
      return Optional.empty();
    }
    shortParts =
        decomposition.kernels.stream()
            .map(kernel -> Part.ofSize(kernel, new int[0], false, Part.Listener.NONE, deadline))
            .toList();
    if (decomposition.fixedPairs.size() + shortParts.stream().mapToInt(Part::bound).sum() < size) {
      return Optional.empty();
    }
    List<int[]> starts = new ArrayList<>();
    for (Kernel kernel : decomposition.kernels) {
      Optional<int[]> start = CutoffModel.anySolution(kernel, deadline);
      if (start.isEmpty()) {
        shortParts = List.of(Part.withoutSolution(kernel, deadline));
        return Optional.empty();
      }
      starts.add(start.get());
    }
    return search(new Presolve(pruning, decomposition, starts), size);
  }

  private Optional<Matching> search(Presolve presolve, int size) {
    Coordinator race =
        Coordinator.ofSize(
            presolve, false, settings, (value, ceiling) -> value >= size || ceiling < size);
    Matching found = race.run();
    if (found.size() >= size) {
      return Optional.of(found);
    }
    if (race.ceiling() >= size) {
      OutOfTime.check(settings.deadline());
    }
    checkState(race.ceiling() < size, "A search ended with its question open.");
    shortParts = race.parts();
    return Optional.empty();
  }
}
