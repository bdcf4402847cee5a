package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Preferences;
import org.hrss.core.Problem;
import org.hrss.core.internal.Lazy;
import org.hrss.core.problems.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each solver has when its deadline comes. No test here looks at a clock. */
class DeadlineTest {
  private static SolveOptions within(long steps) {
    return SolveOptions.defaults()
        .withThreads(1)
        .withDeadline(Deadline.none().childWithSteps(steps));
  }

  /** All residents have one list, and hospitals rank nobody. */
  private static Market alike(int size) {
    MarketBuilder builder = Market.builder();
    List<String> residents = Lazy.list(size, r -> "r" + r);
    List<String> hospitals = Lazy.list(size, h -> "h" + h);
    residents.forEach(name -> builder.resident(name, Preferences.of(hospitals)));
    hospitals.forEach(name -> builder.hospital(name, 1, Preferences.ofTies(List.of(residents))));
    return builder.build().classical();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stable-matching",
        "smallest-stable-matching",
        "almost-stable-matching",
        "project-allocation",
        "independent-set",
        "vertex-cover",
        "clique",
        "minimum-maximal-matching"
      })
  void aProblemThatAlwaysHasASolutionGivesOneWithNoTime(String name) {
    withNoTime(Problems.named(name));
  }

  private static <I, S> void withNoTime(Problem<I, S> problem) {
    Random random = new Random(1);
    for (int draw = 0; draw < 40; draw++) {
      I instance = problem.instances().random(random, 1 + draw % 10);
      Result<S> best = ExactSolver.solve(problem, instance, SolveOptions.defaults().withThreads(1));
      Result<S> first = ExactSolver.solve(problem, instance, within(0));
      S found =
          first
              .solution()
              .orElseThrow(() -> new AssertionError(problem.instances().toData(instance)));
      assertThat(problem.fault(instance, found)).isEmpty();
      assertThat(problem.goal().prefers(best.bound(), first.bound())).isFalse();
      assertThat(first.isProved() && problem.valueIn(instance, found) != best.bound()).isFalse();
    }
  }

  @Test
  void aValueThatMeetsItsBoundIsOptimal() {
    Result<Matching> result =
        ExactSolver.solve(Problems.ALMOST_STABLE_MATCHING, alike(20), within(0));
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(result.bound()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIZE", "RANK_MAXIMAL"})
  void aFlowThatIsStoppedProvesNothingOfRanks(Objective objective) {
    Result<Matching> stopped =
        ExactSolver.solve(MatchingProblem.MAXIMUM, alike(20), within(0).withObjective(objective));
    assertThat(stopped.status()).isEqualTo(Result.Status.FEASIBLE);
    assertThat(stopped.solution().orElseThrow().size()).isEqualTo(20);
  }

  @Test
  void residentsWhoAreAlikeShareThePostsByLot() {
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(
                    seed ->
                        ExactSolver.solve(
                                MatchingProblem.MAXIMUM,
                                alike(4),
                                SolveOptions.defaults().withSeed(seed))
                            .solution()
                            .orElseThrow()
                            .asMap()
                            .get("r0"))
                .distinct())
        .hasSize(4);
  }

  @Test
  void theBuildingOfAModelIsStopped() {
    Market market = alike(100);
    assertThat(ExactSolver.solve(Problems.SUPER_STABLE_MATCHING, market, within(0)).status())
        .isEqualTo(Result.Status.UNKNOWN);
    assertThat(
            ExactSolver.solutions(Problems.SMALLEST_STABLE_MATCHING, market, within(0).deadline()))
        .isEmpty();
  }
}
