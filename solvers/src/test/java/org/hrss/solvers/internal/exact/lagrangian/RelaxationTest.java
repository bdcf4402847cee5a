package org.hrss.solvers.internal.exact.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernels;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  /** After any decisions and any number of sweeps, converged or not. */
  @Test
  void noSolutionPassesTheBoundAndNoGoodOneIsRuledOut() {
    int tight = 0;
    int narrowed = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Random random = Seeds.random(seed);
      Part part = seed % 2 == 0 ? Kernels.random(seed, 6) : Kernels.withCosts(seed, 6);
      Network network = part.kernel.network;
      ClauseTable table = new ClauseTable(part.kernel, part.kernel.clauses());
      Restriction restriction = new Restriction(part.kernel, table, PriceLog.NONE);
      List<int[]> left = new ArrayList<>(Kernels.solutions(part));
      for (int decision = table.size() == 0 ? 0 : random.nextInt(3); decision > 0; decision--) {
        int[] clause = table.literals[random.nextInt(table.size())];
        int literal = clause[random.nextInt(clause.length)];
        boolean truth = random.nextBoolean();
        left.removeIf(pairs -> Kernels.matching(network, pairs).meets(literal) != truth);
        (truth ? (IntConsumer) restriction::assume : (IntConsumer) restriction::deny)
            .accept(literal);
      }
      if (!restriction.propagate()) {
        assertThat(left).as("seed %s", seed).isEmpty();
        continue;
      }
      Relaxation relaxation = new Relaxation(part, restriction);
      if (!relaxation.adapt()) {
        assertThat(left).as("seed %s", seed).isEmpty();
        continue;
      }
      relaxation.sweep(random.nextInt(60));
      double bound = relaxation.bound();
      long best =
          left.stream().mapToLong(pairs -> Kernels.value(part, pairs)).max().orElse(Long.MIN_VALUE);
      assertThat((double) best).as("seed %s", seed).isLessThanOrEqualTo(bound);
      if (!left.isEmpty()) {
        long target = best - random.nextInt(2);
        long before = undecided(restriction, network);
        assertThat(relaxation.exclude(bound - target)).as("seed %s", seed).isTrue();
        left.removeIf(pairs -> Kernels.value(part, pairs) < target);
        assertThat(left).as("seed %s", seed).allMatch(pairs -> fits(restriction, network, pairs));
        tight += bound < best + 1 ? 1 : 0;
        narrowed += undecided(restriction, network) < before ? 1 : 0;
      }
    }
    assertThat(List.of(tight, narrowed)).allMatch(count -> count > 1000);
  }

  private static long undecided(Restriction restriction, Network network) {
    return IntStream.range(0, network.literals())
        .filter(literal -> !restriction.isTrue(literal) && !restriction.isFalse(literal))
        .count();
  }

  private static boolean fits(Restriction restriction, Network network, int[] pairs) {
    WorkingMatching matching = Kernels.matching(network, pairs);
    return IntStream.range(0, network.literals())
        .noneMatch(
            literal ->
                matching.meets(literal)
                    ? restriction.isFalse(literal)
                    : restriction.isTrue(literal));
  }
}
