package org.hrss.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "certify",
    description =
        "Time solving with a certificate and checking it, also by pboxide_veripb and cake_pb if"
            + " they are on the PATH; write certify.md.")
final class Certify implements Callable<Integer> {
  @Parameters(paramLabel = "FILES", arity = "1..*", description = "The markets.")
  List<Path> files;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 120).")
  int limit = 120;

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path out = Path.of("bench/target/results");

  @Override
  public Integer call() throws IOException {
    Files.createDirectories(out);
    StringBuilder table =
        new StringBuilder(
            Bench.header(
                Stream.of("Instance", "Solve and prove", "MB", "hrss check", "VeriPB", "CakePB")));
    for (Path file : files) {
      String row =
          Bench.row(
              Stream.concat(
                  Stream.of(file.getFileName().toString().replace(".hrss", "")), measure(file)));
      System.out.print(row);
      table.append(row);
    }
    Bench.write(out, "certify.md", table);
    return 0;
  }

  private Stream<String> measure(Path file) throws IOException {
    Path name = out.resolve("certificate");
    Path model = out.resolve("certificate.opb");
    Path proof = out.resolve("certificate.pbp");
    Path kernel = out.resolve("kernel.pbp");
    Path matching = out.resolve("matching.txt");
    Files.deleteIfExists(proof);
    Files.deleteIfExists(kernel);
    String solving =
        time(
            "Wrote",
            "./hrss",
            "solve",
            file,
            "-q",
            "--time-limit",
            limit,
            "--certificate",
            name,
            "-o",
            matching);
    if (!Files.exists(proof)) {
      return Stream.of("no proof", "", "", "", "");
    }
    return Stream.of(
        solving,
        Bench.format("%.1f", (Files.size(model) + Files.size(proof)) / 1e6),
        time("\ncertified", "./hrss", "check", file, matching, "--certificate", name),
        time("s VERIFIED", "pboxide_veripb", "--elaborate", kernel, model, proof),
        time("s VERIFIED", "cake_pb", model, kernel));
  }

  /** The time of a process, if it prints the sign of success. */
  private String time(String success, Object... command) throws IOException {
    Path log = out.resolve("certify.log");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(Map.of("JAVA_OPTS", "-Xmx4g", "CML_HEAP_SIZE", "2048", "CML_STACK_SIZE", "512"));
    long start = System.nanoTime();
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      return "not installed";
    }
    if (!Contender.endsInTime(process, limit)) {
      return "too slow";
    }
    return Files.readString(log).contains(success)
        ? Bench.format("%.1f s", (System.nanoTime() - start) / 1e9)
        : "failed";
  }
}
