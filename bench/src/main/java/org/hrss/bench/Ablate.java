package org.hrss.bench;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.internal.Words;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.SizeSolver;
import org.hrss.solvers.internal.exact.SumSolver;
import org.hrss.solvers.internal.exact.kernel.Method;
import org.hrss.solvers.internal.exact.kernel.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ablate",
    description =
        "Leave out each method of the exact solver in turn, and write what it earns to ablate.md.")
final class Ablate implements Callable<Integer> {
  /** Added to each time, so that the noise of very short runs does not count. */
  private static final double FLOOR_SECONDS = 0.1;

  @Parameters(paramLabel = "TASKS", arity = "1..*", description = "As for compare.")
  List<String> sources = List.of();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 6).")
  double limit = 6;

  @Option(
      names = "--only",
      paramLabel = "METHOD",
      split = ",",
      description = "Leave out only these, such as cutoff-search (default: each that applies).")
  List<String> only = List.of();

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  /** The gap is between the best size or cost and its bound, and is 0 once that is proved. */
  private record Outcome(long gap, double seconds) {
    @Override
    public String toString() {
      return gap == 0 ? Bench.format("%.1f s", seconds) : "a gap of " + gap;
    }
  }

  private record Trial(String task, Outcome with, Outcome without) {
    double timeRatio() {
      return (without.seconds() + FLOOR_SECONDS) / (with.seconds() + FLOOR_SECONDS);
    }

    double gapRatio() {
      return (without.gap() + 1.0) / (with.gap() + 1.0);
    }

    @Override
    public String toString() {
      return task + ": " + without + " for " + with;
    }
  }

  @Override
  public Integer call() throws IOException {
    ListMultimap<String, Trial> trials = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Task task : Tasks.of(sources, Tasks.UNTUNED_SEED)) {
      Set<Method> used = new ConcurrentSkipListSet<>();
      // The first run shows which methods apply, and lets Java compile them.
      solve(task, 1, Math.min(limit, 2), method -> used.add(method) || used.contains(method));
      Outcome with = solve(task, 1, limit, method -> used.add(method) || used.contains(method));
      used.removeIf(method -> !only.isEmpty() && !only.contains(Words.id(method)));
      Map<String, Outcome> others = new LinkedHashMap<>();
      used.forEach(
          left -> others.put(Words.id(left), solve(task, 1, limit, method -> method != left)));
      others.put("nothing, with another seed", solve(task, 2, limit, method -> true));
      System.out.println(task.name() + ": " + with + "; without " + others);
      others.forEach((left, without) -> trials.put(left, new Trial(task.name(), with, without)));
    }
    StringBuilder table =
        new StringBuilder(
            Bench.header(
                Stream.of(
                    "Left out",
                    "Tasks",
                    "Proofs lost",
                    "Proofs won",
                    "Time",
                    "Gap",
                    "Its best task")));
    trials.keySet().forEach(left -> table.append(row(left, trials.get(left))));
    System.out.print(table);
    Bench.write(out, "ablate.md", table);
    return 0;
  }

  private static String row(String left, List<Trial> trials) {
    List<Trial> proved = trials.stream().filter(trial -> trial.with().gap() == 0).toList();
    List<Trial> open = trials.stream().filter(trial -> trial.with().gap() > 0).toList();
    return Bench.row(
        Stream.of(
                left,
                trials.size(),
                proved.stream().filter(trial -> trial.without().gap() > 0).count(),
                open.stream().filter(trial -> trial.without().gap() == 0).count(),
                geometricMean(proved, Trial::timeRatio),
                geometricMean(open, Trial::gapRatio),
                Collections.max(
                    trials,
                    Comparator.comparingDouble(trial -> trial.timeRatio() * trial.gapRatio())))
            .map(Object::toString));
  }

  private static String geometricMean(List<Trial> trials, ToDoubleFunction<Trial> ratio) {
    return trials.stream().mapToDouble(ratio).map(Math::log).average().stream()
        .mapToObj(mean -> Bench.format("%.2f", Math.exp(mean)))
        .findAny()
        .orElse("");
  }

  /** For a cost, the size is found first with every method, and is not timed. */
  private static Outcome solve(Task task, long seed, double seconds, Predicate<Method> methods) {
    Market market = task.market();
    MatchingProblem problem =
        task.question() == Task.Question.COMPLETE
            ? MatchingProblem.COMPLETE
            : MatchingProblem.MAXIMUM;
    Incumbent incumbent = new Incumbent(problem, market, (size, bound) -> {});
    incumbent.offer(Algorithm.STABLE.solve(market).solution().orElseThrow());
    if (task.question() == Task.Question.COST) {
      SizeSolver.run(incumbent, new Settings(1, 2, Deadline.none()));
    }
    long start = System.nanoTime();
    Settings settings =
        new Settings(seed, 2, Deadline.after(Duration.ofMillis((long) (1000 * seconds))), methods);
    AtomicLong gap = new AtomicLong();
    if (task.question() == Task.Question.COST) {
      OutOfTime.finishes(
          new SumSolver(incumbent, settings, (cost, bound) -> gap.set(cost - bound))::minimiseSum);
    } else {
      OutOfTime.finishes(() -> SizeSolver.run(incumbent, settings));
      gap.set(
          incumbent.isSettled() ? 0 : incumbent.bound() - incumbent.best().orElseThrow().size());
    }
    return new Outcome(gap.get(), (System.nanoTime() - start) / 1e9);
  }
}
