package org.hrss.solvers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.Problem;
import org.hrss.core.certificate.ModelCheck;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;
import org.hrss.core.problems.Problems;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Certificates of every problem with a model, held against our checker and, where it is installed,
 * VeriPB.
 */
class ModelCertificateTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  private record Written<I, S>(
      Problem<I, S> problem, I instance, Optional<S> solution, String model, String proof) {
    static <I, S> Written<I, S> of(Problem<I, S> problem, I instance) throws IOException {
      Result<S> result = ExactSolver.solve(problem, instance, OPTIONS);
      StringBuilder model = new StringBuilder();
      StringBuilder proof = new StringBuilder();
      assertTrue(Certificate.write(problem, instance, result, OPTIONS, model, proof));
      return new Written<>(
          problem, instance, result.solution(), model.toString(), proof.toString());
    }

    ModelCheck<S> check(I other, String rows, String steps) throws IOException {
      return ModelCheck.of(problem, other, new StringReader(rows), new StringReader(steps));
    }

    boolean isAccepted(String rows, String steps) throws IOException {
      ModelCheck<S> check = check(instance, rows, steps);
      return solution.map(check::provesBest).orElse(check.provesNone());
    }
  }

  /** A knapsack, whose weights are too many for a decision diagram. */
  private static final class Heavy extends ModelProblem<Graph<String, DefaultEdge>, Set<String>> {
    Heavy() {
      super(Goal.MAXIMISE, "heavy set");
    }

    @Override
    public void model(Graph<String, DefaultEdge> graph, Model m) {
      Random random = new Random(graph.edgeSet().size());
      Sum weight =
          m.sum(graph.vertexSet(), vertex -> m.choice(vertex).times(1 + random.nextInt(100_000)));
      m.require(
          weight
              .atMost(25_000L * graph.vertexSet().size())
              .or(m.all(graph.vertexSet(), m::choice).and(m.constant(false))),
          "it is too heavy");
      m.value(
          m.sum(
              graph.vertexSet(),
              vertex -> m.choice(vertex).times(random.nextInt(100_000) - 10_000)));
    }
  }

  static Stream<String> problems() {
    return Stream.concat(
        Problems.all().keySet().stream()
            .filter(name -> !(Problems.named(name) instanceof MatchingProblem)),
        Stream.of(
            "stable-matching, k",
            "smallest-stable-matching, k",
            "vertex-cover, k",
            "envy-free-matching, k"));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyAnswerIsCertified(String name) throws IOException {
    certifyDraws(Problems.named(name), Integer.getInteger("hrss.certificates", 24));
  }

  private static <I, S> void certifyDraws(Problem<I, S> problem, int draws) throws IOException {
    Random random = new Random(1);
    for (int draw = 0; draw < draws; draw++) {
      I instance = problem.instances().random(random, 1 + draw % 12);
      if (problem.instances().unmet(instance).isEmpty()) {
        assertAccepted(Written.of(problem, instance));
      }
    }
  }

  private static void assertAccepted(Written<?, ?> written) throws IOException {
    assertTrue(
        written.isAccepted(written.model, written.proof), () -> written.model + written.proof);
    if (System.getProperty("dump") != null) {
      Path f = Path.of(System.getProperty("dump"), "c" + System.nanoTime());
      Files.writeString(Path.of(f + ".opb"), written.model);
      Files.writeString(Path.of(f + ".pbp"), written.proof);
    }
  }

  @Test
  void largeWeightsNeedNoDiagram() throws IOException {
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, 24).forEach(vertex -> graph.addVertex("v" + vertex));
    Heavy heavy = new Heavy();
    assertAccepted(Written.of(heavy, graph));
  }
}
