package org.hrss.cli;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hrss.core.Deadline;
import org.hrss.core.InvalidInputException;
import org.hrss.core.io.Input;
import org.hrss.verify.Claim;
import org.hrss.verify.Counterexample;
import org.hrss.verify.Report;
import org.hrss.verify.VerifyOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Search for counterexamples to the paper's claims, or to a reduction.",
    footer = {
      "  hrss verify --list",
      "  hrss verify proposition-6.9 figure-1",
      "  hrss verify lemma-5.8 --depth 1 --shard 2/64"
    })
final class VerifyCommand extends ReportingCommand {
  @Parameters(
      paramLabel = "CLAIM",
      arity = "0..*",
      description = "A claim's id, or a reduction or chain. By default, every claim.")
  List<String> names = new ArrayList<>();

  @Option(names = "--list", order = 1, description = "List the claims and test none.")
  boolean list;

  @Option(
      names = "--instance",
      paramLabel = "FILE",
      order = 2,
      description = "Try only this instance, such as a saved counterexample.")
  @Nullable String instance;

  @Option(
      names = "--save",
      paramLabel = "FOLDER",
      order = 3,
      description = "Write each counterexample, and its solution, into this folder.")
  @Nullable String folder;

  @Option(
      names = "--depth",
      paramLabel = "N",
      order = 4,
      description = "Try all instances up to a larger size: 0 (the default) to 3 steps.")
  int depth;

  @Option(
      names = "--random",
      paramLabel = "N",
      order = 5,
      description = "Try this many random instances for each claim.")
  @Nullable Long random;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 6,
      description = "Take only share I of N, counted from 1.")
  String shard = "1/1";

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 7,
      description = "The seed of the random instances (default: 1).")
  long seed = 1;

  @Mixin SearchOptions search;

  VerifyCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    List<Claim> claims = names.isEmpty() ? Claim.all() : names.stream().map(Claim::named).toList();
    if (list) {
      report(
          () -> Json.object("claims", Lists.transform(claims, VerifyReport::fields)),
          out -> VerifyReport.printList(claims, out));
      return Exit.DONE;
    }
    List<Report> reports = instance == null ? search(claims) : tryInstance(claims, instance);
    if (folder != null) {
      save(reports, folder);
    }
    VerifyReport summary = new VerifyReport(reports, this::command);
    report(summary::fields, summary::print);
    if (reports.stream().anyMatch(VerifyReport::isSurprise)) {
      return Exit.NEGATIVE;
    }
    return reports.stream().allMatch(Report::isAsExpected) ? Exit.DONE : Exit.NO_ANSWER;
  }

  private List<Report> tryInstance(List<Claim> claims, String file) {
    if (names.isEmpty()) {
      throw new InvalidInputException("--instance needs a claim to try it on. Name one.");
    }
    Input input = console.open(file).lenient(console::warn);
    return claims.stream().map(claim -> claim.verify(input)).toList();
  }

  /** Each claim gets an equal share of the time that is left. */
  private List<Report> search(List<Claim> claims) {
    VerifyOptions options = options();
    Deadline whole = search.deadline(console);
    List<Report> reports = new ArrayList<>();
    try (StatusLine status = new StatusLine(console, search.quiet || !console.terminal)) {
      for (Claim claim : claims) {
        String place = "claim " + (reports.size() + 1) + " of " + claims.size() + ", " + claim.id();
        Deadline share =
            whole.child(search.remaining(console).dividedBy(claims.size() - reports.size()));
        reports.add(
            claim.verify(
                options
                    .withDeadline(share)
                    .withProgress(
                        tried -> status.show(() -> place + ": " + tried + " instances"))));
      }
    }
    return reports;
  }

  private VerifyOptions options() {
    Matcher share = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
    if (!share.matches()) {
      throw new InvalidInputException(
          "--shard " + shard + " is not of the form I/N. Give, say, 2/8.");
    }
    VerifyOptions options =
        VerifyOptions.defaults()
            .withSeed(seed)
            .withDepth(depth)
            .withShard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
    options = random == null ? options : options.withRandomInstances(random);
    return search.threads == null ? options : options.withThreads(search.threads);
  }

  private String command(Claim claim) {
    return "hrss verify "
        + claim.id()
        + (instance != null
            ? " --instance " + instance
            : " --seed "
                + seed
                + (depth == 0 ? "" : " --depth " + depth)
                + (random == null ? "" : " --random " + random)
                + (shard.equals("1/1") ? "" : " --shard " + shard));
  }

  private void save(List<Report> reports, String into) throws IOException {
    Files.createDirectories(Path.of(into));
    for (Report report : reports) {
      if (report.counterexample().isPresent()) {
        Counterexample found = report.counterexample().orElseThrow();
        String stem = Path.of(into, report.claim().id().replaceAll("[^\\w.,-]", "_")).toString();
        OutputFile.write(stem + "." + found.format(), console, out -> out.write(found.text()));
        if (found.solution().isPresent()) {
          OutputFile.write(
              stem + ".solution", console, out -> out.write(found.solution().orElseThrow()));
        }
      }
    }
  }
}
