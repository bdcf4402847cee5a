package org.hrss.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.RandomMarket;
import org.hrss.core.Side;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description = "Time whole runs of ./hrss on large instances, in a 1 GB heap; write scale.md.")
final class Scale implements Callable<Integer> {
  private static final int NATIONAL = 45_000;
  private static final int LIST = 12;
  private static final int REPEATS = 5;

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  private final Path work = Path.of("bench/target/scale");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(work);
    String matching = work.resolve("matching.txt").toString();
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (int residents : new int[] {NATIONAL, 10 * NATIONAL}) {
      Market market = RandomMarket.of(residents).listLength(LIST).acquainted(0.5).generate(1);
      String file = save(market);
      seconds
          .computeIfAbsent("choice columns", name -> new ArrayList<>())
          .add(median(List.of("info", saveChoices(market), "--capacities", "15")));
      for (List<String> command :
          List.of(
              List.of("info", file),
              List.of("solve", file, "-a", "stable"),
              List.of("solve", file, "-a", "approx", "-o", matching),
              List.of("check", file, matching))) {
        seconds
            .computeIfAbsent(
                command.size() > 3 ? command.get(3) : command.get(0), name -> new ArrayList<>())
            .add(median(command));
      }
    }
    StringBuilder table =
        new StringBuilder(
            Bench.header(
                Stream.of("Lists of 12", "45,000 residents", "450,000 residents", "Ratio")));
    seconds.forEach(
        (name, times) ->
            table.append(
                Bench.format(
                    "| `%s` | %.2f s | %.2f s | %.1f |\n",
                    name, times.get(0), times.get(1), times.get(1) / times.get(0))));
    String marriage =
        save(
            RandomMarket.of(100_000)
                .hospitals(100_000)
                .listLength(2)
                .skew(1)
                .acquainted(0.5)
                .generate(1));
    table.append(
        Bench.format(
            "\n`short-lists` on 100,000 a side: %.2f s.\n",
            median(List.of("solve", marriage, "-a", "short-lists"))));
    table.append(
        Bench.format(
            "`solve` on examples/market.hrss: %.2f s.\n",
            median(List.of("solve", "examples/market.hrss"))));
    System.out.print(table);
    Bench.write(out, "scale.md", table);
    return 0;
  }

  private String save(Market market) throws IOException {
    Path file = work.resolve("market.hrss");
    try (Writer writer = Files.newBufferedWriter(file)) {
      Output.write(MatchingProblem.MAXIMUM, market, Format.HRSS, writer, System.err::println);
    }
    return file.toString();
  }

  /** The residents' side, as a form would export it. */
  private String saveChoices(Market market) throws IOException {
    Side residents = market.residents();
    Stream<String> header =
        Stream.of(
            IntStream.rangeClosed(1, LIST)
                .mapToObj(choice -> ",Choice " + choice)
                .collect(joining("", "Name", "")));
    Stream<String> rows =
        IntStream.range(0, residents.size())
            .mapToObj(
                r ->
                    residents.name(r)
                        + ","
                        + String.join(",", market.preferences(residents, r).names()));
    return Files.write(work.resolve("choices.csv"), Stream.concat(header, rows).toList())
        .toString();
  }

  private static double median(List<String> arguments) throws IOException, InterruptedException {
    double[] seconds = new double[REPEATS];
    for (int run = 0; run < REPEATS; run++) {
      ProcessBuilder process =
          new ProcessBuilder(Stream.concat(Stream.of("./hrss"), arguments.stream()).toList())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      process.environment().put("JAVA_OPTS", "-Xmx1g");
      long start = System.nanoTime();
      checkState(process.start().waitFor() == 0, "hrss %s failed.", arguments);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[REPEATS / 2];
  }
}
