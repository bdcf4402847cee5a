package org.hrss.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hrss.reductions.families.Generated;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hardness",
    description =
        "Time each hard family against size, and markets against the share of acquainted pairs;"
            + " write hardness.md and hardness.svg.")
final class Hardness implements Callable<Integer> {
  private static final ImmutableMap<String, List<Integer>> SIZES =
      ImmutableMap.of(
          "planted-indset", List.of(40, 60, 80, 100, 200, 300, 450, 600, 900, 1200, 1800),
          "planted-sat", List.of(1500, 2250, 3000, 4500, 6000, 7500, 9000, 12_000),
          "random-sat", List.of(1500, 2250, 3000, 4500, 6000, 7500, 9000, 12_000),
          "pigeonhole", List.of(450, 800, 1300, 1900, 2600, 3500, 4600),
          "parity", List.of(700, 1400, 2100, 2800, 3500, 4200, 5600, 7000));
  private static final List<Double> SHARES = List.of(0.1, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99);
  private static final int MARKET_SIZE = 750;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 10).")
  double limit = 10;

  @Option(names = "--seed", description = "For the instances (default: 1).")
  long seed = 1;

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  private final StringBuilder table =
      new StringBuilder(
          Bench.header(
              Stream.concat(
                  Stream.of("Instance"),
                  Arrays.stream(Contender.values()).map(contender -> contender.title))));

  @Override
  public Integer call() throws IOException {
    Contender.warmUp();
    List<Plot.Panel> panels = new ArrayList<>();
    SIZES.forEach(
        (family, sizes) ->
            panels.add(
                measure(
                    family,
                    "residents",
                    Lists.transform(sizes, size -> family + ":" + size),
                    List.of())));
    panels.add(
        measure(
            "market, " + MARKET_SIZE + " residents",
            "share of acquainted pairs",
            Lists.transform(SHARES, share -> "market:" + MARKET_SIZE + ":" + share),
            SHARES));
    Bench.write(out, "hardness.md", table);
    Bench.write(out, "hardness.svg", Plot.svg(panels, 3));
    return 0;
  }

  /** Along growing sizes, a solver drops out at its first failure. Along shares, none does. */
  private Plot.Panel measure(String title, String axis, List<String> recipes, List<Double> shares) {
    Map<Contender, List<Plot.Point>> points = new TreeMap<>();
    Set<Contender> running = EnumSet.allOf(Contender.class);
    for (int step = 0; step < recipes.size() && !running.isEmpty(); step++) {
      Generated generated = Recipes.generate(recipes.get(step), seed);
      double x = shares.isEmpty() ? generated.market().residents().size() : shares.get(step);
      Map<Contender, Run> runs = new TreeMap<>();
      running.forEach(contender -> runs.put(contender, contender.solve(generated.market(), limit)));
      Run.checkAgree(
          recipes.get(step),
          Stream.concat(runs.values().stream(), Stream.of(Recipes.knownAnswer(generated)))
              .toList());
      runs.forEach(
          (contender, run) ->
              points
                  .computeIfAbsent(contender, unused -> new ArrayList<>())
                  .add(
                      new Plot.Point(
                          x, run.isProved() ? run.seconds() : Double.POSITIVE_INFINITY)));
      running.removeIf(
          contender -> shares.isEmpty() && !requireNonNull(runs.get(contender)).isProved());
      String row =
          Bench.row(
              Stream.concat(
                  Stream.of(recipes.get(step)),
                  Arrays.stream(Contender.values())
                      .map(contender -> Objects.toString(runs.get(contender), ""))));
      System.out.print(row);
      table.append(row);
    }
    return new Plot.Panel(
        title,
        axis,
        limit,
        points.entrySet().stream()
            .map(entry -> new Plot.Series(entry.getKey().title, entry.getValue()))
            .toList());
  }
}
