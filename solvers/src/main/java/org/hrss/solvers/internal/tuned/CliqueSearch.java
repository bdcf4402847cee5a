package org.hrss.solvers.internal.tuned;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.graph.BranchAndBound;
import org.hrss.solvers.internal.graph.CliqueCover;
import org.jspecify.annotations.Nullable;

/**
 * Refutes a larger solution by cliques of the {@link ConflictGraph}. It is {@link ConflictSearch}
 * without the steps that have no proof.
 */
final class CliqueSearch implements Worker {
  private static final int MOST_VERTICES = 10_000;

  private final Part part;
  private final int[] wishes;
  private final int[][] neighbours;

  /** No solution keeps more of these wishes, if the claim is true. */
  private final int most;

  private final CliqueCover cover;
  private @Nullable BranchAndBound exact;

  CliqueSearch(Part part) {
    ConflictGraph graph = new ConflictGraph(part);
    int[] kept =
        IntStream.range(0, graph.wishes.length)
            .filter(wish -> graph.neighbours[wish].length > 0)
            .toArray();
    this.part = part;
    this.wishes = Arrays.stream(kept).map(wish -> graph.wishes[wish]).toArray();
    this.neighbours =
        Arrays.stream(kept)
            .mapToObj(
                wish ->
                    Arrays.stream(graph.neighbours[wish])
                        .map(other -> Arrays.binarySearch(kept, other))
                        .toArray())
            .toArray(int[][]::new);
    this.most = (int) part.value() - part.maximumMatching + kept.length;
    this.cover = new CliqueCover(neighbours, 1);
  }

  @Override
  public long advance(long budget) {
    cover.improve(budget / 4);
    if (cover.size() <= most) {
      tell(new int[0], cover.best());
    } else if (most < 1 || wishes.length > MOST_VERTICES) {
      return FINISHED;
    } else {
      exact =
          exact == null
              ? new BranchAndBound(neighbours, part.journal == Journal.NONE ? null : this::tell)
              : exact;
      // A larger independent set shows that the graph misses what matters.
      if (exact.advance(budget, new int[most]).length > most) {
        return FINISHED;
      }
      if (exact.bound() > 0) {
        return budget;
      }
    }
    part.lowerBoundTo(part.value());
    return FINISHED;
  }

  private void tell(int[] chosen, List<int[]> cliques) {
    part.journal.tooFewCliques(named(chosen), Lists.transform(cliques, this::named));
  }

  private int[] named(int[] vertices) {
    return Arrays.stream(vertices).map(vertex -> wishes[vertex]).toArray();
  }
}
