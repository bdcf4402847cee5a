package org.hrss.solvers.internal.exact.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.RandomMarket;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.internal.base.PruningLog;
import org.hrss.solvers.internal.exact.clausal.ClauseLog;
import org.hrss.solvers.internal.exact.clausal.LinearSearch;
import org.hrss.solvers.internal.exact.kernel.Kernels;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.presolve.Presolve;
import org.junit.jupiter.api.Test;

class RepairSearchTest {
  private static final int SLICE = 20_000;
  private static final int MOST_SLICES = 500;

  /**
   * Without a penalty on drops, it mends two friends' clauses in turn for ever on some of these.
   */
  @Test
  void amongFriendsItDoesNotStopShortOfTheLargestSize() {
    int grown = 0;
    for (int seed = 0; seed < 200; seed++) {
      Market market =
          Kernels.withFriends(RandomMarket.of(40).hospitals(6).listLength(3), 0.3, seed);
      Presolve presolve =
          Presolve.forSize(
              MatchingProblem.MAXIMUM,
              Kernels.solve(Algorithm.STABLE, market),
              PruningLog.NONE,
              Kernels.SETTINGS);
      for (Part part :
          presolve.parts(
              (kernel, start) ->
                  Part.ofSize(kernel, start, false, Part.Listener.NONE, Deadline.none()))) {
        int before = part.size();
        int largest = largestSize(part);
        RepairSearch search = new RepairSearch(part, seed);
        for (int slice = 0; slice < MOST_SLICES && part.size() < largest; slice++) {
          search.advance(SLICE);
        }
        assertThat(part.size()).as("seed %s", seed).isEqualTo(largest);
        grown += largest > before ? 1 : 0;
      }
    }
    assertThat(grown).isGreaterThan(50);
  }

  private static int largestSize(Part part) {
    Part copy = Part.ofSize(part.kernel, part.best(), false, Part.Listener.NONE, Deadline.none());
    LinearSearch search = new LinearSearch(copy, ClauseLog.NONE);
    while (!copy.isSettled()) {
      search.advance(SLICE);
    }
    return copy.size();
  }
}
