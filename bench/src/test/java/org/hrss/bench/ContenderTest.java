package org.hrss.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hrss.core.Market;
import org.hrss.core.RandomMarket;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.instances.RandomInstances;
import org.hrss.solvers.Algorithm;
import org.junit.jupiter.api.Test;

class ContenderTest {

  /** A wrong model would make the comparison worthless. */
  @Test
  void bothModelsEqualExhaustiveSearch() {
    for (int seed = 0; seed < 100; seed++) {
      Market market =
          RandomInstances.market(
              new RandomInstances.Shape(
                  7, 4, 2, 3, RandomInstances.Ties.ANYWHERE, Market.Rule.SOCIAL),
              Seeds.random(seed));
      int optimum = Algorithm.EXHAUSTIVE.solve(market).upperBound();
      for (Contender contender : Contender.values()) {
        Run run = contender.solve(market, 600);
        assertThat(List.of(run.size(), run.bound()))
            .as("%s, seed %s", contender, seed)
            .containsOnly(optimum);
      }
    }
  }

  /** Past exhaustive search, CP-SAT is the independent judge of the tuned solver. */
  @Test
  void allAgreeOnMarketsOfAHundredOrSo() {
    for (int seed = 0; seed < 24; seed++) {
      Market market =
          RandomMarket.of(120)
              .hospitals(List.of(120, 40, 15).get(seed % 3))
              .listLength(3)
              .ties(seed % 2 * 0.2)
              .acquainted(0.8)
              .generate(seed);
      Run ours = Contender.HRSS.solve(market, 600);
      assertThat(List.of(ours.bound(), Contender.CUTOFF.solve(market, 600).size()))
          .as("seed %s", seed)
          .containsOnly(ours.size());
    }
  }

  @Test
  void anAnswerOutsideTheKnownRangeStopsTheComparison() {
    assertThatThrownBy(() -> Run.checkAgree("x", List.of(new Run(5, 5, 1), new Run(3, 4, 0))))
        .hasMessageContaining("contradicts");
  }
}
