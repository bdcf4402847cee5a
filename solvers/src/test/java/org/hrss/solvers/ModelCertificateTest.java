package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.ModelProblem;
import org.hrss.core.Problem;
import org.hrss.core.RandomMarket;
import org.hrss.core.certificate.ModelCheck;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;
import org.hrss.core.problems.Problems;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates of every problem that has a model. */
class ModelCertificateTest {
  /** A knapsack, whose weights are too many for a decision diagram. */
  private static final class Heavy extends ModelProblem<Graph<String, DefaultEdge>, Set<String>> {
    Heavy() {
      super(Goal.MAXIMISE, "heavy set");
    }

    @Override
    public void model(Graph<String, DefaultEdge> graph, Model m) {
      Random random = new Random(1);
      Sum weight =
          m.sum(graph.vertexSet(), vertex -> m.choice(vertex).times(1 + random.nextInt(100_000)));
      m.require(weight.atMost(25_000L * graph.vertexSet().size()), "it is too heavy");
      m.value(
          m.sum(
              graph.vertexSet(),
              vertex -> m.choice(vertex).times(random.nextInt(100_000) - 10_000)));
    }
  }

  private static Market tied(long seed) {
    return RandomMarket.of(40).hospitals(8).listLength(3).ties(0.3).acquainted(1).generate(seed);
  }

  @ParameterizedTest
  @MethodSource("org.hrss.solvers.Certified#problems")
  void everyAnswerIsCertified(String name) throws IOException {
    List<? extends Certified<?, ?>> all = Certified.drawn(Problems.named(name), 24);
    assertThat(all).isNotEmpty();
    for (Certified<?, ?> each : all) {
      assertThat(each.isAccepted()).as(each.model()).isTrue();
    }
  }

  /** No certificate may pass for an instance of which its claim is false. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "roommates",
        "lower-quotas",
        "almost-stable-matching",
        "vertex-cover",
        "sat",
        "vertex-cover, k"
      })
  void whatIsAcceptedForAnotherInstanceIsTrueOfIt(String name) throws IOException {
    exchange(Problems.named(name));
  }

  private static <I, S> void exchange(Problem<I, S> problem) throws IOException {
    List<Certified<I, S>> all = Certified.drawn(problem, 24);
    int rejected = 0;
    for (List<Certified<I, S>> two : Lists.cartesianProduct(all, all)) {
      Certified<I, S> other = two.get(1);
      ModelCheck<S> check = other.check(other.instance(), two.get(0).model(), two.get(0).proof());
      rejected += check.fault().isPresent() ? 1 : 0;
      assertThat(check.provesNone() && other.solution().isPresent()).isFalse();
      if (check.bound().isPresent()) {
        assertThat(
                problem
                    .goal()
                    .prefers(
                        problem.valueIn(other.instance(), other.solution().orElseThrow()),
                        (int) check.bound().getAsLong()))
            .isFalse();
      }
    }
    assertThat(rejected).isGreaterThan(all.size());
  }

  @Test
  void largeWeightsNeedNoDiagram() throws IOException {
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, 20).forEach(vertex -> graph.addVertex("v" + vertex));
    Certified<?, ?> heavy = Certified.of(new Heavy(), graph);
    assertThat(heavy.isAccepted()).isTrue();
    assertThat(heavy.proof().lines().filter(line -> line.startsWith("red"))).hasSizeLessThan(2000);
  }

  @Test
  void cutsOfTheFlowAreProvedAndRowsAreNamed() throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Certified<?, ?> smallest = Certified.of(Problems.SMALLEST_STABLE_MATCHING, tied(seed));
      assertThat(smallest.isAccepted()).isTrue();
      assertThat(smallest.model())
          .contains("trusted to state")
          .containsPattern("\\* rules out: the pair \\(r1, h\\d\\) blocks\n");
    }
    assertThat(
            Certified.of(
                    Problems.ALMOST_STABLE_MATCHING, RandomMarket.of(8).acquainted(1).generate(1))
                .model())
        .containsPattern("counts the value at \\(r1, h\\d\\)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model | (?m)^(.*x1 .*>=) -1 ; | $1 0 ;",
        "model | (?m)^min: \\+1 | min: +2",
        "model | (?m)^.*x1 .*>= -1 ;\\n | ''",
        "proof | (?m)^rup .*\\n | ''",
        "proof | (?m)^pol .*\\n | ''",
        "proof | (?m)^soli (.*)~x1 | soli $1x1",
        "proof | (?m)^soli | sol",
        "proof | BOUNDS (\\d+) | BOUNDS 1$1",
        "proof | BOUNDS \\d+ \\d+ | UNSAT",
        "proof | (?s)soli ([^;]*;).*BOUNDS \\d+ \\d+ | sol $1 output NONE; conclusion SAT",
        "proof | (?s)\\nred .*output | ' output'"
      })
  void aSpoiltCertificateIsRejected(String part, String before, String after) throws IOException {
    Certified<Market, Matching> whole = SPOILT.get();
    String model = part.equals("model") ? whole.model().replaceAll(before, after) : whole.model();
    String proof = part.equals("proof") ? whole.proof().replaceAll(before, after) : whole.proof();
    assertThat(model + proof).isNotEqualTo(whole.model() + whole.proof());
    assertThat(whole.check(whole.instance(), model, proof).fault()).isPresent();
  }

  private static final Supplier<Certified<Market, Matching>> SPOILT =
      Suppliers.memoize(() -> Certified.of(Problems.SMALLEST_STABLE_MATCHING, tied(1)));

  @Test
  void aWorseSolutionIsNotCertified() throws IOException {
    Certified<Market, Matching> best = SPOILT.get();
    Matching largest = Algorithm.AUTO.solve(best.instance()).solution().orElseThrow();
    assertThat(largest.size()).isGreaterThan(best.solution().orElseThrow().size());
    assertThat(best.check(best.instance(), best.model(), best.proof()).provesBest(largest))
        .isFalse();
    assertThatThrownBy(
            () ->
                Certificate.write(
                    best.problem(),
                    best.instance(),
                    new Result<>(Result.Status.OPTIMAL, largest, largest.size(), ""),
                    Certified.OPTIONS,
                    new StringBuilder(),
                    new StringBuilder()))
        .hasMessageContaining("rules out");
  }
}
