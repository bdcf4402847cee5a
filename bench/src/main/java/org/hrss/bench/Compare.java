package org.hrss.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Run hrss and its rivals on each task, check every answer, and write compare.md and"
            + " cactus.svg.")
final class Compare implements Callable<Integer> {
  private static final List<String> SUITE =
      List.of(
          "marriage:10000:0.7",
          "market:750:0.9",
          "market:5000:0.8",
          "grades:750:15:1",
          "grades:3000:10:0.3",
          "tied:750:0.3",
          "friends:300:20",
          "planted-indset:450",
          "random-sat:3000",
          "marriage:1000:0.5+cost",
          "market:750:0.3+cost",
          "grades:750:25:0+cost");

  @Parameters(
      paramLabel = "TASKS",
      description =
          "Folders of .hrss files, files, or recipes such as market:750:0.7; a file or recipe may"
              + " end in +cost or +complete. By default, the published suite.")
  List<String> sources = SUITE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 20).")
  double limit = 20;

  @Option(
      names = "--seed",
      description = "For the recipes (default: 2026, which nothing is tuned on).")
  long seed = Tasks.UNTUNED_SEED;

  @Option(
      names = "--rivals",
      split = ",",
      description = "Default: CUTOFF,SCIP. Also TEXTBOOK and CADICAL.")
  List<Contender> rivals = List.of(Contender.CUTOFF, Contender.SCIP);

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  private final List<Contender> contenders = new ArrayList<>(List.of(Contender.HRSS));
  private final ListMultimap<Contender, Double> provedTimes = ArrayListMultimap.create();
  private final List<Double> speedUps = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Task> tasks = Tasks.of(sources, seed);
    contenders.addAll(rivals);
    StringBuilder table =
        new StringBuilder(
            Bench.header(
                Stream.concat(Stream.of("Task"), contenders.stream().map(each -> each.title))));
    tasks.forEach(task -> table.append(measure(task)));
    table.append(
        Bench.row(
            Stream.concat(
                Stream.of("Proved, of " + tasks.size()),
                contenders.stream().map(each -> Integer.toString(provedTimes.get(each).size())))));
    System.out.println(summary());
    Bench.write(out, "compare.md", table + "\n" + summary() + "\n");
    Bench.write(out, "cactus.svg", Plot.svg(List.of(cactus()), 1));
    return 0;
  }

  private String measure(Task task) {
    Run ours = Contender.HRSS.solve(task, 0, limit);
    List<Run> theirs = rivals.stream().map(rival -> rival.solve(task, ours.size(), limit)).toList();
    List<Run> runs = Lists.asList(ours, theirs.toArray(Run[]::new));
    Run.checkAgree(task.name(), Lists.asList(task.known(), runs.toArray(Run[]::new)));
    IntStream.range(0, runs.size())
        .filter(index -> runs.get(index).isProved())
        .forEach(index -> provedTimes.put(contenders.get(index), runs.get(index).seconds()));
    theirs.stream()
        .filter(run -> run.isProved() && ours.isProved())
        .mapToDouble(Run::seconds)
        .min()
        .ifPresent(seconds -> speedUps.add(seconds / ours.seconds()));
    if (theirs.stream().anyMatch(run -> ours.losesTo(run, task.question()))) {
      losses.add(task.name());
    }
    String row =
        Bench.row(
            Stream.concat(
                Stream.of(task.name()), runs.stream().map(run -> run.describe(task.question()))));
    System.out.print(row);
    return row;
  }

  /** Against whichever rival did best on each task. */
  private String summary() {
    String lost =
        "A rival has a better size, cost or bound on "
            + (losses.isEmpty() ? "none" : String.join(", ", losses))
            + ".";
    if (speedUps.isEmpty()) {
      return "No task is proved by both hrss and a rival. " + lost;
    }
    return Bench.format(
        "On the %d that hrss and a rival prove, hrss is %.1f times as fast as the best rival"
            + " (geometric mean), and slower on %d. %s",
        speedUps.size(),
        Math.exp(speedUps.stream().mapToDouble(Math::log).average().orElseThrow()),
        speedUps.stream().filter(ratio -> ratio < 1).count(),
        lost);
  }

  private Plot.Panel cactus() {
    return new Plot.Panel(
        "Tasks proved optimal within a time",
        "tasks proved",
        limit,
        contenders.stream()
            .map(
                contender ->
                    new Plot.Series(
                        contender.title,
                        Streams.mapWithIndex(
                                provedTimes.get(contender).stream().sorted(),
                                (seconds, index) ->
                                    new Plot.Point(index + 1.0, requireNonNull(seconds)))
                            .toList()))
            .toList());
  }
}
