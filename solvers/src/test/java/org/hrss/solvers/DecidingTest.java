package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Matching;
import org.hrss.core.ModelProblem;
import org.hrss.core.instances.People;
import org.hrss.core.internal.markets.PossiblePairs;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.internal.model.Formulation;
import org.hrss.solvers.internal.model.SatModel;
import org.hrss.solvers.internal.sat.Sat4j;
import org.junit.jupiter.api.Test;

/** What the search for any solution leaves out must be in no solution. */
class DecidingTest {
  @Test
  void noStableMatchingOfRoommatesHasADeletedPair() {
    Random random = new Random(1);
    int deleted = 0;
    for (int draw = 0; draw < 1500; draw++) {
      People people = Problems.ROOMMATES.instances().random(random, 2 + draw % 7);
      BitSet possible = PossiblePairs.of(people, Deadline.none());
      deleted += people.market().pairCount() - possible.cardinality();
      List<Matching> stable =
          ExactSolver.solutions(Problems.ROOMMATES, people, Deadline.none()).toList();
      assertThat(stable).allMatch(each -> each.pairs().allMatch(possible::get));
      SatModel<Matching> model =
          new SatModel<>(
              Formulation.forDeciding(
                  (ModelProblem<People, Matching>) Problems.ROOMMATES, people, Deadline.none()),
              Goal.DECIDE,
              Deadline.none());
      assertThat(model.sat.solve()).isEqualTo(!stable.isEmpty());
    }
    assertThat(deleted).isGreaterThan(1000);
  }

  @Test
  void probingKeepsEverySatisfyingAssignment() {
    Random random = new Random(1);
    int variables = 6;
    for (int draw = 0; draw < 300; draw++) {
      List<int[]> clauses =
          Stream.generate(
                  () ->
                      random
                          .ints(2 + random.nextInt(2), 1, variables + 1)
                          .map(v -> random.nextBoolean() ? v : -v)
                          .toArray())
              .limit(4 + draw % 16)
              .toList();
      Sat4j sat = new Sat4j(Deadline.none());
      sat.newVariables(variables);
      clauses.forEach(sat::add);
      sat.solveWithin(0);
      sat.probe(variables, 100_000);
      for (int bits = 0; bits < 1 << variables; bits++) {
        int set = bits;
        int[] literals =
            IntStream.rangeClosed(1, variables)
                .map(v -> (set >> (v - 1) & 1) == 1 ? v : -v)
                .toArray();
        assertThat(sat.solve(literals))
            .isEqualTo(
                clauses.stream()
                    .allMatch(
                        clause ->
                            Arrays.stream(clause)
                                .anyMatch(literal -> Ints.contains(literals, literal))));
      }
    }
  }
}
