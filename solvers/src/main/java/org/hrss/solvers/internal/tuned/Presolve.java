package org.hrss.solvers.internal.tuned;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.base.Pruning;

/**
 * Takes a market from its lists to independent {@link Part}s, and their matchings back to one of
 * the market.
 */
final class Presolve {
  private final Market market;
  private final Deadline deadline;
  private final Decomposition decomposition;
  private final BitSet start = new BitSet();

  Presolve(Matching stable, Deadline deadline) {
    this.market = stable.market();
    this.deadline = deadline;
    Pruning pruning = new Pruning(market, true, deadline);
    Probing.run(pruning, deadline);
    Arrays.stream(Dominance.normalise(stable, pruning, deadline)).forEach(start::set);
    checkState(
        start.stream().allMatch(pruning::isLive), "Pruning deleted a pair of a dominant matching.");
    this.decomposition = new Decomposition(pruning, deadline);
  }

  /** The number of pairs that belong to no part, since they are in every solution. */
  int fixedPairs() {
    return decomposition.fixedPairs.size();
  }

  List<Part> parts(boolean onlyBoundIsUseful, Part.Listener listener) {
    return decomposition.kernels.stream()
        .map(
            kernel ->
                new Part(
                    kernel,
                    IntStream.range(0, kernel.network.pairs)
                        .filter(pair -> start.get(kernel.marketPair[pair]))
                        .toArray(),
                    onlyBoundIsUseful,
                    listener,
                    deadline))
        .toList();
  }

  Matching assemble(List<Part> parts) {
    IntStream chosen =
        parts.stream()
            .flatMapToInt(
                part -> Arrays.stream(part.best()).map(pair -> part.kernel.marketPair[pair]));
    return Matching.of(
        market, IntStream.concat(decomposition.fixedPairs.stream(), chosen).toArray());
  }
}
