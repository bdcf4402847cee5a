package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Preferences;
import org.hrss.core.RandomMarket;
import org.hrss.core.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StableMatchingsTest {
  @Test
  void listsEachSolutionOnce() {
    for (int seed = 0; seed < 4000; seed++) {
      Market market = Instances.small(seed, true, Market.Rule.values()[seed % 3]);
      MatchingProblem problem =
          (seed % 7 == 0 ? MatchingProblem.COMPLETE : MatchingProblem.MAXIMUM)
              .under(seed % 5 == 0 ? Stability.PUBLIC_VACANCIES : Stability.STANDARD);
      List<Matching> listed = StableMatchings.of(problem, market, Deadline.none()).toList();
      List<Matching> expected = Instances.solutions(problem, market);
      assertThat(listed.size()).as("seed %s", seed).isEqualTo(expected.size());
      assertThat(new HashSet<>(listed).equals(new HashSet<>(expected)))
          .as("seed %s", seed)
          .isTrue();
    }
  }

  /**
   * Irving and Leather (1986): the lists "i xor position" and its reverse give 2, 10, 268, ...
   * stable matchings.
   */
  @ParameterizedTest
  @CsvSource({"2, 2", "4, 10", "8, 268"})
  void countsAKnownFamily(int size, long count) {
    MarketBuilder builder = Market.builder();
    for (int agent = 0; agent < size; agent++) {
      int self = agent;
      List<String> list =
          IntStream.range(0, size).mapToObj(position -> Integer.toString(self ^ position)).toList();
      builder
          .resident(Integer.toString(agent), Preferences.of(list))
          .hospital(Integer.toString(agent), 1, Preferences.of(Lists.reverse(list)));
    }
    assertThat(StableMatchings.of(builder.build()).count()).isEqualTo(count);
  }

  @Test
  void copesWithACompleteMarriageOfAHundred() {
    Market market = RandomMarket.of(100).hospitals(100).listLength(100).skew(1).generate(3);
    List<Matching> all = StableMatchings.of(market.classical()).toList();
    assertThat(all)
        .hasSizeGreaterThan(10)
        .doesNotHaveDuplicates()
        .allMatch(Stability.STANDARD::isStable)
        .contains(Algorithm.STABLE.solve(market.classical()).solution().orElseThrow());
    assertThat(StableMatchings.of(market).limit(200).distinct().count()).isEqualTo(200);
  }

  @Test
  void endsWhenTheDeadlineDoes() {
    Deadline deadline = Deadline.none();
    Iterator<Matching> matchings =
        StableMatchings.of(MatchingProblem.MAXIMUM, Instances.path(40), deadline).iterator();
    assertThat(matchings.next()).isNotNull();
    deadline.cancel();
    assertThat(matchings.hasNext()).isFalse();
  }
}
