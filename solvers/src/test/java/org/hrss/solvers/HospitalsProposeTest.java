package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.RandomMarket;
import org.junit.jupiter.api.Test;

class HospitalsProposeTest {
  @Test
  void noStableMatchingIsWorseForAnyResident() {
    for (int seed = 0; seed < 300; seed++) {
      Market market =
          RandomMarket.of(6).hospitals(3 + seed % 4).listLength(4).generate(seed).classical();
      Matching best = Algorithm.STABLE_FOR_HOSPITALS.solve(market).solution().orElseThrow();
      for (Matching other :
          MatchingProblem.MAXIMUM.solutions(market, Integer.MAX_VALUE).orElseThrow()) {
        assertThat(IntStream.range(0, 6))
            .allMatch(resident -> other.pairOf(resident) <= best.pairOf(resident));
      }
    }
  }
}
