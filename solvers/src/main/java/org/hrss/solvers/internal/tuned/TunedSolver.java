package org.hrss.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.Incumbent;
import java.util.stream.IntStream;
import java.util.List;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.SolveOptions;
import static com.google.common.base.Preconditions.checkState;

/** Prunes, probes and splits the market, then runs a {@link Portfolio} on each part that is still open. */
public final class TunedSolver {
  private final Incumbent incumbent;
  private final SolveOptions options;
  private final Deadline deadline;
  private int size;
  private int bound;

  private TunedSolver(Incumbent incumbent, SolveOptions options) {
    this.incumbent = incumbent;
    this.options = options;
    this.deadline = options.deadline().child();
  }

  public static void run(Incumbent incumbent, SolveOptions options) {
    if (!incumbent.isSettled()) {
      new TunedSolver(incumbent, options).run();
    }
  }

  private void run() {
    Market market = incumbent.market();
    long t0 = System.nanoTime();
    Pruning pruning = new Pruning(market, true, deadline);
    long t1 = System.nanoTime();
    long l1 = IntStream.range(0, market.pairCount()).filter(pruning::isLive).count();
    Probing.run(pruning, deadline);
    long t2 = System.nanoTime(); 
    BitSet start = new BitSet();
    Arrays.stream(Dominance.normalise(incumbent.best().orElseThrow(), pruning, deadline)).forEach(start::set);
    checkState(start.stream().allMatch(pruning::isLive), "Pruning deleted a pair of a dominant matching.");
    Decomposition decomposition = new Decomposition(pruning, deadline);
    List<Part> parts = new ArrayList<>();
    for (Kernel kernel : decomposition.kernels) {
      int[] pairs = IntStream.range(0, kernel.network.pairs).filter(pair -> start.get(kernel.marketPair[pair])).toArray();
      parts.add(new Part(kernel, pairs, incumbent.problem().isDecision(), this::moved, deadline));
    }
    if (Boolean.getBoolean("v")) System.err.println("  pairs " + market.pairCount() + " pruned " + l1 + " " + (t1 - t0) / 1000000 + "ms probed " + IntStream.range(0, market.pairCount()).filter(pruning::isLive).count() + " " + (t2 - t1) / 1000000 + "ms rest " + (System.nanoTime() - t2) / 1000000 + "ms parts " + parts.size() + " open " + parts.stream().filter(p -> !p.isSettled()).map(p -> p.kernel.network.nodes + "n/" + p.kernel.network.pairs + "p/" + p.kernel.stability.size() + "c " + p.size() + ".." + p.bound()).toList());
    moved(start.cardinality(), -decomposition.fixedPairs.size() - parts.stream().mapToInt(Part::bound).sum());
    try {
      Portfolio.run(parts.stream().filter(part -> !part.isSettled()).toList(), options, deadline);
    } finally {
      IntStream chosen = parts.stream().flatMapToInt(part -> Arrays.stream(part.best()).map(pair -> part.kernel.marketPair[pair]));
      incumbent.offer(Matching.of(market, IntStream.concat(decomposition.fixedPairs.stream(), chosen).toArray()));
      incumbent.lowerBoundTo(bound);
    }
    OutOfTime.check(options.deadline());
  }

  private synchronized void moved(int sizeGained, int boundLost) {
    size += sizeGained;
    bound -= boundLost;
    options.progress().improved(size, Math.min(bound, incumbent.bound()));
    if (bound < incumbent.wanted() || size >= incumbent.bound()) {
      deadline.cancel();
    }
  }
}
