package org.hrss.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.markets.RandomInstances;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.Objective;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContenderTest {
  private static Run solve(Contender rival, Task task, int size) throws IOException {
    return Contender.read(
        task, Rival.solve(rival, task.market(), task.question(), size, () -> 600).text(), 0);
  }

  /** A wrong model would make the comparison worthless. */
  @ParameterizedTest
  @EnumSource(value = Contender.class, mode = EnumSource.Mode.EXCLUDE, names = "HRSS")
  void everyRivalEqualsExhaustiveSearch(Contender rival) throws IOException {
    assumeTrue(rival != Contender.CADICAL || hasCadical(), "CaDiCaL is not on the PATH.");
    for (int seed = 0; seed < 60; seed++) {
      Market market =
          RandomInstances.market(
              new RandomInstances.Shape(
                  7,
                  4,
                  2,
                  3,
                  RandomInstances.Ties.ANYWHERE,
                  seed % 2 == 0 ? Market.Rule.SOCIAL : Market.Rule.LOCAL),
              Seeds.random(seed));
      Matching best =
          Algorithm.EXHAUSTIVE
              .solve(
                  MatchingProblem.MAXIMUM,
                  market,
                  SolveOptions.defaults().withObjective(Objective.EGALITARIAN))
              .solution()
              .orElseThrow();
      Run largest = solve(rival, Task.of("", market, Task.Question.SIZE), 0);
      assertThat(List.of(Math.max(0, largest.size()), largest.bound()))
          .as("seed %s", seed)
          .containsOnly(best.size());
      if (rival != Contender.CADICAL) {
        Run cheapest = solve(rival, Task.of("", market, Task.Question.COST), best.size());
        assertThat(List.of(cheapest.cost(), cheapest.costBound()))
            .as("seed %s", seed)
            .containsOnly(Objective.EGALITARIAN.cost(best));
      }
    }
    Task no = Recipes.task("compact-parity:45+complete", 1);
    assertThat(solve(rival, no, 0).describe(no.question())).startsWith("**no**");
    Task yes = Recipes.task("compact-planted:45+complete", 1);
    assertThat(solve(rival, yes, 0).describe(yes.question())).startsWith("**yes**");
  }

  private static boolean hasCadical() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "cadical")));
  }

  /** Past exhaustive search, CP-SAT is the independent judge of the tuned solver. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "market:120:0.8",
        "marriage:120:0.6",
        "tied:120:0.3",
        "grades:120:5:0.5",
        "friends:90:15"
      })
  void cpSatAgreesOnTheSizeAndCostOfLargerMarkets(String recipe) throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Task task = Recipes.task(recipe, seed);
      Matching ours =
          Algorithm.AUTO
              .solve(
                  MatchingProblem.MAXIMUM,
                  task.market(),
                  SolveOptions.defaults().withObjective(Objective.EGALITARIAN))
              .solution()
              .orElseThrow();
      assertThat(solve(Contender.CUTOFF, task, 0).bound())
          .as("seed %s", seed)
          .isEqualTo(ours.size());
      assertThat(solve(Contender.CUTOFF, Recipes.task(recipe + "+cost", seed), ours.size()).cost())
          .as("seed %s", seed)
          .isEqualTo(Objective.EGALITARIAN.cost(ours));
    }
  }

  @Test
  void answersThatContradictEachOtherStopTheComparison() {
    assertThatThrownBy(() -> Run.checkAgree("x", List.of(Run.between(5, 5), Run.between(3, 4))))
        .hasMessageContaining("a size of 5 contradicts");
    assertThatThrownBy(
            () ->
                Run.checkAgree(
                    "x", List.of(new Run(5, 5, 9, 9, true, 0), new Run(5, 5, 12, 10, false, 0))))
        .hasMessageContaining("a cost of 9 contradicts");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roommates",
        "lower-quotas",
        "smallest-stable-matching",
        "strongly-stable-matching",
        "super-stable-matching",
        "strongly-stable-roommates",
        "super-stable-roommates",
        "popular-matching",
        "envy-free-matching"
      })
  void theTextbookProgramsAgreeWithHrss(String name) {
    agree(
        name,
        Problems.named(name)
            .with(
                name.contains("roommates") || name.contains("quotas")
                    ? "classical"
                    : "no-friends"));
  }

  private static <I, S> void agree(String name, Problem<I, S> problem) {
    Random random = Seeds.random(1);
    for (int draw = 0; draw < 150; draw++) {
      I instance = problem.instances().random(random, 2 + draw % 8);
      Result<S> ours = ExactSolver.solve(problem, instance, SolveOptions.defaults());
      Map<String, Object> theirs =
          FieldRival.solve(name, problem.instances().toData(instance), 0, () -> 600);
      assertThat(theirs.containsKey("solution"))
          .as("%s", problem.instances().toData(instance))
          .isEqualTo(ours.solution().isPresent());
      if (ours.solution().isPresent()) {
        assertThat(
                problem.fault(instance, problem.solutionFromData(instance, theirs.get("solution"))))
            .isEmpty();
        assertThat(problem.goal() == Goal.DECIDE || theirs.get("bound").equals((long) ours.bound()))
            .isTrue();
      }
    }
  }
}
