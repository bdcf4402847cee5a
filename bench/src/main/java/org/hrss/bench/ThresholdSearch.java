package org.hrss.bench;

import com.google.common.math.Quantiles;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.MatchingProblem;
import org.hrss.reductions.families.Families;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "threshold",
    description =
        "Find, for each size of the family halves, the ratio at which complete matchings vanish.")
final class ThresholdSearch implements Callable<Integer> {
  private static final double PRECISION = 0.02;

  @Parameters(paramLabel = "SIZES", description = "Default: 200 250 300.")
  List<Integer> sizes = List.of(200, 250, 300);

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 2).")
  double limit = 2;

  @Option(names = "--seeds", description = "How many (default: 5).")
  int seeds = 5;

  @Override
  public Integer call() {
    System.out.print(Bench.header(Stream.of("Size", "Complete up to", "None from", "Threshold")));
    for (int size : sizes) {
      double[] complete = new double[seeds];
      double[] none = new double[seeds];
      for (int seed = 1; seed <= seeds; seed++) {
        long current = seed;
        Map<Double, Result.Status> answers = new HashMap<>();
        Function<Double, Result.Status> answer =
            ratio -> answers.computeIfAbsent(ratio, unused -> solve(size, ratio, current));
        complete[seed - 1] = edge(size, ratio -> answer.apply(ratio) == Result.Status.OPTIMAL);
        none[seed - 1] = edge(size, ratio -> answer.apply(ratio) != Result.Status.NONE);
      }
      double low = Quantiles.median().compute(complete);
      double high = Quantiles.median().compute(none);
      System.out.print(
          Bench.format("| %d | %.1f | %.1f | %.1f |\n", size, low, high, (low + high) / 2));
    }
    return 0;
  }

  /** A higher ratio only adds pairs that may block, so each seed has one edge. */
  private static double edge(int size, DoublePredicate below) {
    double low = 0;
    int half = size / 2;
    double high = half / 2.0;
    while (high - low > PRECISION * high) {
      double middle = (low + high) / 2;
      if (below.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  private Result.Status solve(int size, double ratio, long seed) {
    return Algorithm.AUTO
        .solve(
            MatchingProblem.COMPLETE,
            Families.halves(size, ratio, seed).market(),
            SolveOptions.defaults()
                .withDeadline(Deadline.after(Duration.ofMillis((long) (1000 * limit)))))
        .status();
  }
}
