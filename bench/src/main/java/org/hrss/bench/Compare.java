package org.hrss.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.io.Input;
import org.hrss.reductions.families.Generated;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Run hrss and CP-SAT on each instance, check every answer, and write compare.md and"
            + " cactus.svg.")
final class Compare implements Callable<Integer> {
  @Parameters(
      paramLabel = "INSTANCES",
      arity = "1..*",
      description =
          "Folders of .hrss files, files, or recipes such as market:750:0.7 and planted-sat:2000.")
  List<String> sources;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 20).")
  double limit = 20;

  @Option(names = "--seed", description = "For the recipes (default: 1).")
  long seed = 1;

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  private final Map<String, Map<Contender, Run>> results = new LinkedHashMap<>();
  private final Map<String, Run> known = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    Map<String, Market> instances = new LinkedHashMap<>();
    for (String source : sources) {
      load(source, instances);
    }
    Contender.warmUp();
    StringBuilder table =
        new StringBuilder(
            Bench.header(
                Stream.concat(
                    Stream.of("Instance"),
                    Arrays.stream(Contender.values()).map(contender -> contender.title))));
    instances.forEach(
        (name, market) -> {
          Map<Contender, Run> runs = new TreeMap<>();
          Arrays.stream(Contender.values())
              .forEach(contender -> runs.put(contender, contender.solve(market, limit)));
          Run.checkAgree(
              name,
              Stream.concat(runs.values().stream(), Stream.ofNullable(known.get(name))).toList());
          results.put(name, runs);
          String row =
              Bench.row(Stream.concat(Stream.of(name), runs.values().stream().map(Run::toString)));
          System.out.print(row);
          table.append(row);
        });
    table.append(
        Bench.row(
            Stream.concat(
                Stream.of("Proved, of " + results.size()),
                Arrays.stream(Contender.values())
                    .map(contender -> Integer.toString(provedTimes(contender).size())))));
    System.out.println(summary());
    Bench.write(out, "compare.md", table + "\n" + summary() + "\n");
    Bench.write(out, "cactus.svg", Plot.svg(List.of(cactus()), 1));
    return 0;
  }

  private void load(String source, Map<String, Market> instances) throws IOException {
    Path path = Path.of(source);
    if (!Files.exists(path)) {
      Generated generated = Recipes.generate(source, seed);
      instances.put(source, generated.market());
      known.put(source, Recipes.knownAnswer(generated));
      return;
    }
    try (Stream<Path> files =
        Files.isDirectory(path)
            ? Files.list(path).filter(file -> file.toString().endsWith(".hrss"))
            : Stream.of(path)) {
      for (Path file : files.sorted().toList()) {
        instances.put(
            file.getFileName().toString().replaceFirst("\\.hrss$", ""), Input.of(file).market());
      }
    }
    Path ranges =
        Files.isDirectory(path) ? path.resolve("known.tsv") : path.resolveSibling("known.tsv");
    // After a header, each line has a name, then the least and the most that the optimum can be.
    for (String line :
        Files.exists(ranges) ? Iterables.skip(Files.readAllLines(ranges), 1) : List.<String>of()) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      known.put(
          cells.get(0), new Run(Integer.parseInt(cells.get(1)), Integer.parseInt(cells.get(2)), 0));
    }
  }

  private List<Double> provedTimes(Contender contender) {
    return results.values().stream()
        .map(runs -> requireNonNull(runs.get(contender)))
        .filter(Run::isProved)
        .map(Run::seconds)
        .sorted()
        .toList();
  }

  /** Against whichever CP-SAT model did better on each instance. */
  private String summary() {
    List<Double> ratios = new ArrayList<>();
    int smaller = 0;
    for (Map<Contender, Run> runs : results.values()) {
      Run ours = requireNonNull(runs.get(Contender.HRSS));
      List<Run> theirs =
          runs.entrySet().stream()
              .filter(entry -> entry.getKey() != Contender.HRSS)
              .map(Map.Entry::getValue)
              .toList();
      smaller += theirs.stream().anyMatch(run -> run.size() > ours.size()) ? 1 : 0;
      theirs.stream()
          .filter(run -> run.isProved() && ours.isProved())
          .mapToDouble(Run::seconds)
          .min()
          .ifPresent(seconds -> ratios.add(seconds / ours.seconds()));
    }
    String sizes = "CP-SAT finds a larger matching on " + smaller + ".";
    if (ratios.isEmpty()) {
      return "No instance is proved by both. " + sizes;
    }
    return Bench.format(
        "On the %d that both prove, hrss is %.1f times as fast as the better model (geometric"
            + " mean), and slower on %d. %s",
        ratios.size(),
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow()),
        ratios.stream().filter(ratio -> ratio < 1).count(),
        sizes);
  }

  private Plot.Panel cactus() {
    return new Plot.Panel(
        "Instances proved optimal within a time",
        "instances proved",
        limit,
        Arrays.stream(Contender.values())
            .map(
                contender ->
                    new Plot.Series(
                        contender.title,
                        Streams.mapWithIndex(
                                provedTimes(contender).stream(),
                                (seconds, index) ->
                                    new Plot.Point(index + 1.0, requireNonNull(seconds)))
                            .toList()))
            .toList());
  }
}
