package org.hrss.bench;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "hardness",
    description =
        "Time each hard family against size, and markets against the share of acquainted pairs;"
            + " write hardness.md and hardness.svg. A point is the median of three seeds.")
final class Hardness implements Callable<Integer> {
  /** The sizes of one family. All but planted-indset ask for a complete matching. */
  private record Series(String family, List<Integer> sizes) {
    String recipe(int size) {
      return family + ":" + size + (family.equals("planted-indset") ? "" : "+complete");
    }
  }

  private static final List<Series> FAMILIES =
      List.of(
          new Series("compact-parity", List.of(150, 225, 300)),
          new Series("compact-planted", List.of(300, 450, 600, 750)),
          new Series("halves", List.of(100, 200, 250, 300)),
          new Series("planted-indset", List.of(100, 200, 900, 1800)),
          new Series("planted-sat", List.of(3000, 6000, 12_000, 18_000)),
          new Series("random-sat", List.of(3000, 6000, 12_000, 18_000)),
          new Series("pigeonhole", List.of(1300, 2600, 3500, 4600)),
          new Series("parity", List.of(1400, 2800, 4200, 7000)));
  private static final List<Double> SHARES = List.of(0.3, 0.5, 0.7, 0.9);
  private static final int MARKET_SIZE = 750;

  @Parameters(
      paramLabel = "RECIPES",
      description = "Time just these, such as halves:300+complete, and write nothing.")
  List<String> recipes = List.of();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 5).")
  double limit = 5;

  @Option(names = "--seed", description = "The first of the three (default: 1).")
  long seed = 1;

  @Option(names = "--solvers", split = ",", description = "Default: HRSS,CUTOFF,CADICAL.")
  List<Contender> solvers = List.of(Contender.HRSS, Contender.CUTOFF, Contender.CADICAL);

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  private final StringBuilder table = new StringBuilder();

  @Override
  public Integer call() throws IOException {
    table.append(
        Bench.header(
            Stream.concat(Stream.of("Instance"), solvers.stream().map(each -> each.title))));
    if (!recipes.isEmpty()) {
      recipes.forEach(recipe -> measure(recipe, solvers));
      return 0;
    }
    List<Plot.Panel> panels = new ArrayList<>();
    for (Series series : FAMILIES) {
      panels.add(panel(series.family(), "residents", series.sizes(), series::recipe, true));
    }
    panels.add(
        panel(
            "market, " + MARKET_SIZE + " residents",
            "share of acquainted pairs",
            SHARES,
            share -> "market:" + MARKET_SIZE + ":" + share,
            false));
    Bench.write(out, "hardness.md", table);
    Bench.write(out, "hardness.svg", Plot.svg(panels, 3));
    return 0;
  }

  /** Along growing sizes, a solver drops out at its first failure. */
  private <X extends Number> Plot.Panel panel(
      String title, String axis, List<X> steps, Function<X, String> recipe, boolean growing) {
    ListMultimap<Contender, Plot.Point> points = ArrayListMultimap.create();
    List<Contender> running = new ArrayList<>(solvers);
    for (X step : steps) {
      Map<Contender, Double> times =
          running.isEmpty() ? Map.of() : measure(recipe.apply(step), running);
      times.forEach(
          (contender, seconds) -> {
            points.put(contender, new Plot.Point(step.doubleValue(), seconds));
            if (growing && seconds.isInfinite()) {
              running.remove(contender);
            }
          });
    }
    return new Plot.Panel(
        title,
        axis,
        limit,
        solvers.stream().map(each -> new Plot.Series(each.title, points.get(each))).toList());
  }

  /** Each contender's median time. After two failures, the third seed cannot change it. */
  private Map<Contender, Double> measure(String recipe, List<Contender> running) {
    ListMultimap<Contender, Double> times = ArrayListMultimap.create();
    for (long each = seed; each < seed + 3; each++) {
      Task task = Recipes.task(recipe, each);
      List<Run> runs = new ArrayList<>(List.of(task.known()));
      for (Contender contender : running) {
        if (Collections.frequency(times.get(contender), Double.POSITIVE_INFINITY) < 2) {
          Run run = contender.solve(task, 0, limit);
          runs.add(run);
          times.put(contender, run.isProved() ? run.seconds() : Double.POSITIVE_INFINITY);
        }
      }
      Run.checkAgree(recipe, runs);
    }
    String row =
        Bench.row(
            Stream.concat(Stream.of(recipe), solvers.stream().map(each -> cell(times.get(each)))));
    System.out.print(row);
    table.append(row);
    return Maps.toMap(
        running, each -> Ordering.<Double>natural().sortedCopy(times.get(each)).get(1));
  }

  private static String cell(List<Double> times) {
    return times.stream()
        .map(seconds -> seconds.isInfinite() ? "open" : Bench.format("%.1f s", seconds))
        .collect(joining(", "));
  }
}
