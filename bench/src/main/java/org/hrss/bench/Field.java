package org.hrss.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.Problem;
import org.hrss.core.io.Input;
import org.hrss.core.io.internal.text.JsonData;
import org.hrss.core.problems.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "field",
    description =
        "Run hrss and CP-SAT on each of the field's matching problems, and check every answer.")
final class Field implements Callable<Integer> {
  private static final ImmutableList<String> SUITE =
      ImmutableList.of(
          "roommates:1000:--ties=0.1",
          "roommates:5000:--ties=0.1",
          "roommates:50000:--ties=0.1",
          "couples:300",
          "couples:1000",
          "couples:3000",
          "lower-quotas:100",
          "lower-quotas:300",
          "lower-quotas:1000",
          "project-allocation:100:--ties=0.3",
          "project-allocation:300:--ties=0.3",
          "project-allocation:1000:--ties=0.3",
          "smallest-stable-matching:50:--ties=0.3:--acquainted=1",
          "smallest-stable-matching:100:--ties=0.3:--acquainted=1",
          "smallest-stable-matching:300:--ties=0.3:--acquainted=1",
          "almost-stable-matching:50:--acquainted=1",
          "almost-stable-matching:100:--acquainted=1",
          "almost-stable-matching:300:--acquainted=1",
          "strongly-stable-matching:100:--ties=0.1:--acquainted=1",
          "strongly-stable-matching:2000:--ties=0.1:--acquainted=1",
          "super-stable-matching:100:--ties=0.1:--acquainted=1",
          "super-stable-matching:2000:--ties=0.1:--acquainted=1",
          "strongly-stable-roommates:100:--ties=0.1",
          "strongly-stable-roommates:2000:--ties=0.1",
          "super-stable-roommates:100:--ties=0.1",
          "super-stable-roommates:2000:--ties=0.1",
          "popular-matching:100:--ties=0.1",
          "popular-matching:300:--ties=0.1",
          "popular-matching:1000:--ties=0.1",
          "envy-free-matching:100:--ties=0.1",
          "envy-free-matching:300:--ties=0.1",
          "envy-free-matching:1000:--ties=0.1");

  @Parameters(
      paramLabel = "TASKS",
      description =
          "Each is a problem, a size and any options of hrss generate, joined by colons. By"
              + " default, the published suite.")
  List<String> tasks = SUITE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 20).")
  double limit = 20;

  @Option(
      names = "--seed",
      description = "The first seed (default: 2026, which nothing is tuned on).")
  long seed = Tasks.UNTUNED_SEED;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "How many seeds each task gets (default: 5).")
  int seeds = 5;

  /**
   * A checked answer: the value and the size of a solution if there is one, and any bound on the
   * optimum.
   */
  private record Answer(
      Optional<Integer> value, int size, Optional<Integer> bound, boolean none, double seconds) {
    boolean isProved(Goal goal) {
      return none || (value.isPresent() && (goal == Goal.DECIDE || value.equals(bound)));
    }

    void checkAgainst(Answer other, Goal goal) {
      checkState(
          value.isEmpty()
              || !(other.none
                  || other.bound.filter(limit -> goal.prefers(value.get(), limit)).isPresent()),
          "Two answers contradict each other: %s and %s.",
          this,
          other);
    }
  }

  @Override
  public Integer call() throws IOException {
    System.out.print(
        Bench.header(Stream.of("Task", "hrss proves", "Median", "CP-SAT proves", "Median")));
    ListMultimap<String, List<Double>> byProblem = LinkedListMultimap.create();
    for (String task : tasks) {
      List<String> words = Splitter.on(':').splitToList(task);
      List<List<Double>> runs = new ArrayList<>();
      for (long each = seed; each < seed + seeds; each++) {
        runs.add(measure(words, each));
      }
      byProblem.putAll(words.get(0), runs);
      System.out.print(
          Bench.row(
              Stream.concat(
                  Stream.of(String.join(" ", words)),
                  Stream.of(0, 1).flatMap(solver -> describe(runs, solver)))));
    }
    System.out.print(
        "\n"
            + Bench.header(
                Stream.of("Problem", "Runs", "hrss proves", "CP-SAT proves", "Times as fast")));
    Multimaps.asMap(byProblem).forEach(this::summarise);
    summarise("all", List.copyOf(byProblem.values()));
    return 0;
  }

  private static long proved(List<List<Double>> runs, int solver) {
    return runs.stream().filter(run -> Double.isFinite(run.get(solver))).count();
  }

  private static Stream<String> describe(List<List<Double>> runs, int solver) {
    double median =
        runs.stream().map(run -> run.get(solver)).sorted().toList().get(runs.size() / 2);
    return Stream.of(
        "" + proved(runs, solver),
        Double.isFinite(median) ? Bench.format("%.1f s", median) : "open");
  }

  /**
   * The speed is a geometric mean over the runs that either proves, where an open one counts as the
   * limit.
   */
  private void summarise(String name, List<List<Double>> runs) {
    double logarithm =
        runs.stream()
            .filter(run -> Double.isFinite(Collections.min(run)))
            .mapToDouble(run -> Math.log(Math.min(limit, run.get(1)) / Math.min(limit, run.get(0))))
            .average()
            .orElse(0);
    System.out.print(
        Bench.row(
            Stream.of(
                name,
                "" + runs.size(),
                "" + proved(runs, 0),
                "" + proved(runs, 1),
                Bench.format("%.2f", Math.exp(logarithm)))));
  }

  /** The seconds of hrss and of CP-SAT, which are infinite with no proof. */
  private List<Double> measure(List<String> words, long drawn) throws IOException {
    Path file = Files.createTempFile("hrss-bench", ".hrss");
    try {
      Files.writeString(
          file,
          Contender.output(
              Stream.concat(
                  Stream.of(
                      "./hrss", "generate", words.get(0), "--size", words.get(1), "--seed", drawn),
                  words.stream().skip(2)),
              Integer.MAX_VALUE));
      return measure(words.get(0), Problems.named(words.get(0)), file);
    } finally {
      Files.delete(file);
    }
  }

  private <I, S> List<Double> measure(String name, Problem<I, S> problem, Path file)
      throws IOException {
    I instance = Input.of(file).instance(problem);
    Answer ours =
        run(
            problem,
            instance,
            Stream.of(
                "./hrss",
                "solve",
                file,
                "--problem",
                name,
                "--json",
                "--quiet",
                "--time-limit",
                limit));
    Answer theirs =
        run(problem, instance, Contender.java(FieldRival.class, name, file, ours.size, limit));
    Goal goal = problem.goal();
    ours.checkAgainst(theirs, goal);
    theirs.checkAgainst(ours, goal);
    return Stream.of(ours, theirs)
        .map(each -> each.isProved(goal) ? each.seconds : Double.POSITIVE_INFINITY)
        .toList();
  }

  private <I, S> Answer run(Problem<I, S> problem, I instance, Stream<Object> command)
      throws IOException {
    long start = System.nanoTime();
    String output = Contender.output(command, limit);
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<?, ?> result = output.isEmpty() ? Map.of() : (Map<?, ?>) JsonData.read(output);
    Optional<S> solution =
        Optional.ofNullable(result.get("solution"))
            .map(data -> problem.solutionFromData(instance, data));
    Optional<String> fault = solution.flatMap(each -> problem.fault(instance, each));
    checkState(fault.isEmpty(), "A solver returned no solution: %s", fault);
    return new Answer(
        solution.map(each -> problem.valueIn(instance, each)),
        solution.map(each -> ((Map<?, ?>) problem.solutionToData(each)).size()).orElse(0),
        Optional.ofNullable((Integer) result.get("bound")),
        "none".equals(result.get("status")),
        seconds);
  }
}
