package org.hrss.solvers.internal.exact.clausal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.RandomMarket;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;
import org.hrss.solvers.internal.exact.kernel.Kernels;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CubeSearchTest {
  @Test
  void itRefutesOnlyCubesWithoutASolutionAndOffersOnlySolutions() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < 300; seed++) {
      Part part = Kernels.withCosts(seed, 6);
      Network network = part.kernel.network;
      List<int[]> solutions = Kernels.solutions(part);
      long before = part.value();
      CubeSearch search = new CubeSearch(part, seed);
      Random random = Seeds.random(seed);
      // One search gets all the cubes, so what it learns under one must hold under the others.
      for (int round = 0; round < 20 && !part.isSettled(); round++) {
        int[] cube =
            random.ints(1 + random.nextInt(5), -network.literals(), network.literals()).toArray();
        boolean solvable = solutions.stream().anyMatch(pairs -> agrees(network, pairs, cube));
        boolean refuted = search.refutes(cube, random.doubles(network.literals()).toArray());
        assertThat(refuted && solvable).as("seed %s, cube %s", seed, round).isFalse();
        seen.add(refuted ? "refuted" : solvable ? "solvable" : "missed");
      }
      assertThat(Kernels.isSolution(part.kernel, part.best())).as("seed %s", seed).isTrue();
      assertThat(part.value()).isEqualTo(Kernels.value(part, part.best()));
      seen.add("cheaper", part.value() > before ? 1 : 0);
    }
    assertThat(seen.count("refuted")).isGreaterThan(1000).isGreaterThan(20 * seen.count("missed"));
    assertThat(seen.count("solvable")).isGreaterThan(500);
    assertThat(seen.count("cheaper")).isGreaterThan(30);
  }

  @Test
  void aLongSearchNeverRefutesACubeThatAFreshOneCanSolve() {
    assertThat(IntStream.range(0, 4).map(seed -> confirmedRefutations(seed, 90)).sum())
        .isGreaterThan(40);
  }

  @Test
  @Tag("sweep")
  void aLongSearchNeverRefutesACubeOfManyMarkets() {
    assertThat(IntStream.range(0, 60).map(seed -> confirmedRefutations(seed, 90 + seed)).sum())
        .isGreaterThan(600);
  }

  /** Here there are many conflicts, and some calls run out of work. */
  private static int confirmedRefutations(int seed, int residents) {
    RandomMarket shape = RandomMarket.of(residents).hospitals(residents / 10).listLength(4);
    Random random = Seeds.random(seed);
    int refuted = 0;
    for (Part part : Kernels.amongFriends(shape, 0.1, seed)) {
      Network network = part.kernel.network;
      CubeSearch search = new CubeSearch(part, seed);
      for (int round = 0; round < 40 && !part.isSettled(); round++) {
        int[] cube = random.ints(1 + random.nextInt(8), -network.pairs, network.pairs).toArray();
        if (search.refutes(cube, random.doubles(network.literals()).toArray())) {
          PairModel fresh = new PairModel(part, ClauseLog.NONE);
          Arrays.stream(cube).forEach(each -> fresh.sat.add(fresh.literal(each)));
          assertThat(fresh.sat.solve()).as("seed %s, cube %s", seed, round).isFalse();
          refuted++;
        }
      }
    }
    return refuted;
  }

  @Test
  void aLargerSolutionEndsThePartAndLeavesItsCeiling() {
    int grown = 0;
    for (int seed = 0; seed < 200; seed++) {
      Part size = Kernels.random(seed, 6);
      Part part =
          Part.ofCost(
              size.kernel, size.best(), pair -> 2 + pair, Part.Listener.NONE, Deadline.none());
      long ceiling = part.ceiling();
      if (!part.isSettled()) {
        double[] truth = new double[part.kernel.network.literals()];
        assertThat(new CubeSearch(part, seed).refutes(new int[0], truth)).isFalse();
      }
      assertThat(part.ceiling()).isEqualTo(ceiling);
      assertThat(Kernels.isSolution(part.kernel, part.best())).as("seed %s", seed).isTrue();
      assertThat(part.size() == size.size() || part.isOver()).as("seed %s", seed).isTrue();
      grown += part.size() > size.size() ? 1 : 0;
    }
    assertThat(grown).isGreaterThan(20);
  }

  private static boolean agrees(Network network, int[] pairs, int[] cube) {
    WorkingMatching matching = Kernels.matching(network, pairs);
    return Arrays.stream(cube)
        .allMatch(each -> each >= 0 ? matching.meets(each) : !matching.meets(~each));
  }
}
