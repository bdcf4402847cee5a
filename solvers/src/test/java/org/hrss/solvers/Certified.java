package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.certificate.ModelCheck;
import org.hrss.core.problems.Problems;

/** An answer with the two texts of its certificate. */
record Certified<I, S>(
    Problem<I, S> problem, I instance, Optional<S> solution, String model, String proof) {
  static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  static <I, S> Certified<I, S> of(Problem<I, S> problem, I instance) {
    Result<S> result = ExactSolver.solve(problem, instance, OPTIONS);
    StringBuilder model = new StringBuilder();
    StringBuilder proof = new StringBuilder();
    try {
      assertThat(Certificate.write(problem, instance, result, OPTIONS, model, proof)).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Certified<>(
        problem, instance, result.solution(), model.toString(), proof.toString());
  }

  /** Every built-in problem whose certificate is of its model, and some with a threshold. */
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

  static <I, S> List<Certified<I, S>> drawn(Problem<I, S> problem, int draws) {
    Random random = new Random(1);
    return IntStream.range(0, draws)
        .mapToObj(draw -> problem.instances().random(random, 1 + draw % 12))
        .filter(instance -> problem.instances().unmet(instance).isEmpty())
        .map(instance -> of(problem, instance))
        .toList();
  }

  ModelCheck<S> check(I other, String rows, String steps) throws IOException {
    return ModelCheck.of(problem, other, new StringReader(rows), new StringReader(steps));
  }

  boolean isAccepted(String rows, String steps) throws IOException {
    ModelCheck<S> check = check(instance, rows, steps);
    return solution.map(check::provesBest).orElse(check.provesNone());
  }

  boolean isAccepted() throws IOException {
    return isAccepted(model, proof);
  }
}
