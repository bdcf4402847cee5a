package org.hrss.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.console.StatusLine;
import org.hrss.cli.option.InputOptions;
import org.hrss.cli.option.ProblemOption;
import org.hrss.cli.option.SearchOptions;
import org.hrss.cli.option.StabilityOption;
import org.hrss.cli.report.CertificateName;
import org.hrss.cli.report.CertificateVerdict;
import org.hrss.cli.report.CheckReport;
import org.hrss.cli.report.Fields;
import org.hrss.cli.report.ProofSummary;
import org.hrss.cli.report.Task;
import org.hrss.core.InvalidInputException;
import org.hrss.core.MatchingProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.io.internal.text.Unpacking;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.solvers.Objective;
import org.hrss.verify.GadgetProof;
import org.hrss.verify.ProofReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Say whether a matching is stable, or a solution valid, and if not, why; or check a"
            + " certificate, or the proof of a gadget file.",
    footer = {
      "  hrss check examples/market.hrss examples/market-matching.txt",
      "  hrss check examples/market.hrss examples/market-matching.txt --explain fay",
      "  hrss check examples/market.hrss examples/market-matching.txt --certificate examples/market"
    })
final class CheckCommand extends ReportingCommand {
  private static final String OTHER_GADGETS =
      "The proof is of other gadgets or rules than those in the file.";

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The instance; or a proof, or the gadget file that it proves.")
  String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MATCHING",
      description =
          "Two columns, the output of solve, or that of an outside solver on a model from convert."
              + " After a gadget file, its proof.")
  @Nullable String matchingFile;

  @Option(
      names = "--certificate",
      paramLabel = "NAME",
      converter = CertificateName.class,
      order = 2,
      description =
          "Check the proof in NAME.opb and NAME.pbp that the solution is best; or, with no"
              + " solution, that there is none. For a market, that none is complete.")
  @Nullable String certificate;

  @Option(
      names = "--objective",
      paramLabel = "COST",
      order = 3,
      description =
          "With --certificate: check too that the matching has the least egalitarian or regret"
              + " cost.")
  String objective = "size";

  @Option(
      names = "--explain",
      paramLabel = "AGENT",
      order = 1,
      description = "Go down this agent's list, and say of each better choice why not.")
  @Nullable String agent;

  @Option(
      names = "--complete",
      order = 4,
      description =
          "Ask that every resident be matched and every post filled, as solve --complete does.")
  boolean complete;

  @Mixin ProblemOption which;
  @Mixin StabilityOption vacancies;
  @Mixin SearchOptions search;

  @Mixin InputOptions input;

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    if (GadgetFile.isNamed(file)
        || (matchingFile == null && certificate == null && agent == null)) {
      return checkProof();
    }
    if (matchingFile == null && (certificate == null || agent != null)) {
      throw new InvalidInputException(
          "Missing required parameter: 'MATCHING'. See hrss check --help.");
    }
    if (choice("objective", objective, Objective.values()) != Objective.SIZE
        && (certificate == null || matchingFile == null)) {
      throw new InvalidInputException(
          "--objective checks the certificate of a matching's cost. Give the matching, and"
              + " --certificate NAME.");
    }
    if (choice("objective", objective, Objective.values()) == Objective.RANK_MAXIMAL) {
      throw new InvalidInputException(
          "No certificate states that a matching is rank-maximal. Leave out --objective.");
    }
    if (certificate == null) {
      flags().refuse("a check without a certificate", "--time-limit", "--threads");
    }
    Task<?, ?> task =
        vacancies.applyTo(which.orStableMatching(file, input, console), complete, flags());
    if (!task.isOfStableMarket()) {
      task.refuse(flags(), "--objective");
    }
    if (!(task.problem().definition() instanceof MatchingProblem)
        && !(task.problem().definition() instanceof Blockable)) {
      task.refuse(flags(), "--explain");
    }
    if (matchingFile != null) {
      return check(task, matchingFile);
    }
    CertificateVerdict verdict = verdict(task, Optional.empty(), requireNonNull(certificate));
    return report(
        verdict.exitCode(),
        () ->
            verdict.addTo(
                task,
                Fields.of(
                    "problem",
                    task.isOfStableMarket() ? task.market().problemName() : task.name())),
        out -> out.write(task.summary() + "\n" + verdict.text() + "\n"));
  }

  private <I, S> int check(Task<I, S> task, String name) throws IOException {
    CheckReport<S> checked =
        new CheckReport<>(task, input.plain(name, console), Optional.ofNullable(agent));
    Optional<CertificateVerdict> verdict =
        Optional.ofNullable(certificate)
            .map(
                stem ->
                    !task.isOfStableMarket() && !checked.isSolution()
                        ? CertificateVerdict.NO_SOLUTION
                        : checked.candidate().isEmpty()
                            ? CertificateVerdict.NO_MATCHING
                            : verdict(task, checked.candidate(), stem));
    return report(
        checked.isSolution()
            ? verdict.map(CertificateVerdict::exitCode).orElse(Exit.DONE)
            : Exit.NEGATIVE,
        () -> verdict.map(each -> each.addTo(task, checked.fields())).orElseGet(checked::fields),
        out -> {
          checked.print(out);
          out.write(verdict.map(each -> each.text() + "\n").orElse(""));
        });
  }

  /** A proof holds its gadgets. A gadget file that is given too must be the same. */
  private int checkProof() throws IOException {
    String name = matchingFile == null ? file : matchingFile;
    String json = console.text(name);
    if (matchingFile == null && !json.contains("\"gadgets\"")) {
      throw new InvalidInputException(
          GadgetFile.isNamed(file)
              ? "Give the proof too, which hrss prove FILE -o PROOF writes."
              : "Missing required parameter: 'MATCHING'. See hrss check --help.");
    }
    flags().allowOnly("the proof of a gadget file", List.of());
    ProofReport checked = GadgetProof.check(name, json);
    if (matchingFile != null
        && checked.proof().isPresent()
        && !checked.proof().orElseThrow().isOf(ProveCommand.steps(file, console))) {
      report(
          () ->
              Fields.of(
                  "outcome", ProofReport.Outcome.UNPROVED.toString(), "obstacle", OTHER_GADGETS),
          out -> out.write(ProofReport.Outcome.UNPROVED + "\n" + OTHER_GADGETS + "\n"));
      return Exit.NEGATIVE;
    }
    ProofSummary summary = new ProofSummary(checked);
    return report(summary.exitCode(), summary::fields, summary::print);
  }

  private <I, S> CertificateVerdict verdict(
      Task<I, S> task, Optional<S> solution, String certificate) {
    for (Objective cost : List.of(Objective.EGALITARIAN, Objective.REGRET)) {
      if (solution.isPresent()
          && task.isOfStableMarket()
          && objective.equals("size")
          && new File(CertificateName.of(certificate, cost) + ".opb").isFile()) {
        console.note(
            "Only the size is checked. To check the cost too, add --objective "
                + Words.id(cost)
                + ".");
      }
    }
    for (String stem :
        List.of(
            certificate,
            CertificateName.of(certificate, choice("objective", objective, Objective.values())))) {
      Stream.of(".opb", ".pbp")
          .forEach(part -> console.files.read(Unpacking.find(stem + part).toString()));
    }
    try (StatusLine status = new StatusLine(console, search.quiet)) {
      status.show(() -> "checking the certificate");
      LongConsumer progress =
          steps -> status.show(() -> Words.grouped(steps) + " steps of the proof checked");
      return task.isOfStableMarket()
          ? CertificateVerdict.of(
              task.market(),
              vacancies.stability(),
              certificate,
              choice("objective", objective, Objective.values()),
              solution.flatMap(task::matching).orElse(null),
              search.deadline(console),
              progress)
          : search.supervised(
              console,
              () ->
                  CertificateVerdict.of(
                      task, solution, certificate, search.deadline(console), progress));
    }
  }
}
