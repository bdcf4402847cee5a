package org.hrss.cli.command;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.console.StatusLine;
import org.hrss.cli.option.CertificateOption;
import org.hrss.cli.option.InputOptions;
import org.hrss.cli.option.ProblemOption;
import org.hrss.cli.option.SearchOptions;
import org.hrss.cli.option.StabilityOption;
import org.hrss.cli.report.RankReport;
import org.hrss.cli.report.SolutionReport;
import org.hrss.cli.report.Task;
import org.hrss.core.InvalidInputException;
import org.hrss.core.io.internal.market.Role;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.Objective;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find a largest stable matching, or solve any other problem exactly.",
    footer = {
      "  hrss solve examples/market.hrss",
      "  hrss solve examples/students.csv --hospitals examples/projects.csv --ranks",
      "  hrss solve examples/market.csv --objective egalitarian --csv",
      "  hrss solve examples/figure2.hrss --algorithm approx --json",
      "  hrss solve examples/roommates.hrss",
      "  hrss solve examples/graph.col --problem clique"
    })
final class SolveCommand extends ReportingCommand {

  @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
  String file;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "A",
      completionCandidates = Choices.OfAlgorithm.class,
      order = 1,
      description =
          "auto (the default), sat, sat-plain, exhaustive, short-lists, few-unacquainted or"
              + " few-acquainted, which are exact; or stable, approx or approx-paper.")
  String algorithm = "auto";

  @Option(
      names = "--complete",
      order = 2,
      description = "Ask whether every resident can be matched and every post filled.")
  boolean complete;

  @Option(
      names = "--objective",
      paramLabel = "COST",
      completionCandidates = Choices.OfObjective.class,
      order = 3,
      description =
          "Take a largest matching (size); among those, the least rank sum (egalitarian) or the"
              + " least worst rank (regret); or, where only one side ranks, the most first choices,"
              + " then second, and so on (rank-maximal).")
  @Nullable String objective;

  @Option(
      names = "--proposing",
      paramLabel = "SIDE",
      order = 4,
      description =
          "With --algorithm stable: residents (the default) or hospitals, who get their best stable"
              + " matching.")
  @Nullable String proposing;

  @Option(
      names = "--ranks",
      order = 5,
      description = "Show who got which choice, how many got each, and how full each hospital is.")
  boolean ranks;

  @Mixin ProblemOption which;
  @Mixin StabilityOption vacancies;

  @Option(
      names = "--csv",
      order = 81,
      description =
          "Print the matching as CSV. An output file named *.csv implies this, and *.xlsx gives a"
              + " workbook.")
  boolean csv;

  @Mixin CertificateOption certificate;

  @Mixin SearchOptions search;
  @Mixin InputOptions input;

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    Algorithm chosen = chosenAlgorithm();
    Optional<Objective> wanted =
        Optional.ofNullable(objective).map(name -> choice("objective", name, Objective.values()));
    if (csv && json) {
      throw new InvalidInputException("--csv and --json exclude each other. Choose one.");
    }
    return solve(
        vacancies.applyTo(which.orStableMatching(file, input, console), complete, flags()),
        chosen,
        wanted);
  }

  private <I, S> int solve(Task<I, S> task, Algorithm chosen, Optional<Objective> wanted)
      throws IOException {
    if (!task.isOfStableMarket()) {
      task.refuse(flags(), "--algorithm", "--no-dominance");
    }
    if (task.lists().isEmpty()) {
      task.refuse(flags(), "--objective", "--ranks", "--csv");
      if (outputExtension().equals("xlsx")) {
        throw noWorkbook();
      }
    }
    SolutionReport<I, S> answer;
    // The error waits, so that the best solution is not lost with it.
    List<OutOfMemoryError> outOfMemory = new ArrayList<>();
    try (StatusLine status = new StatusLine(console, search.quiet)) {
      status.show(() -> "searching");
      SolveOptions plain =
          search
              .solveOptions(console, input.seed, status, task.isOfStableMarket() ? "size" : "value")
              .withAlgorithm(chosen)
              .withOutOfMemory(outOfMemory::add);
      SolveOptions options = wanted.map(plain::withObjective).orElse(plain);
      certificate.checkPossible(task.problem(), task.instance(), options, console);
      Supplier<Result<S>> solver =
          () -> ExactSolver.solve(task.problem(), task.instance(), options);
      // A market's first matching is always waited for.
      Result<S> result =
          task.isOfStableMarket() ? solver.get() : search.supervised(console, solver);
      certificate.write(task.problem(), task.instance(), result, options, status, console);
      if (certificate.name != null && task.seeksLeastRank() && result.solution().isPresent()) {
        console.note(
            "A certificate states that no allocation is larger, and nothing of the ranks.");
      }
      answer = new SolutionReport<>(task, result, wanted, which.name != null);
    }
    if (task.lists().isPresent() && (csv || (!json && outputExtension().matches("csv|xlsx")))) {
      emitTable(answer);
    } else {
      report(
          answer.exitCode(),
          () -> certificate.addTo(answer.fields(ranks)),
          out -> answer.print(ranks, out));
    }
    outOfMemory.forEach(Throwables::throwIfUnchecked);
    return certificate.isMissing() ? Exit.NO_ANSWER : answer.exitCode();
  }

  private void emitTable(SolutionReport<?, ?> answer) throws IOException {
    console.err.println(answer.verdict());
    if (answer.ranks().isPresent()) {
      RankReport matching = answer.ranks().get();
      emitSheets(matching.sheets(ranks), !csv && outputExtension().equals("xlsx"));
      console.err.print((ranks ? matching.summary() : "") + matching.unmatched());
      console.err.flush();
    } else if (new File(output).isFile()) {
      console.warn("There is no matching to write, so " + output + " is left as it was.");
    }
  }

  private Algorithm chosenAlgorithm() {
    Algorithm chosen = choice("algorithm", algorithm, Algorithm.values());
    if (proposing == null) {
      return chosen;
    }
    if (chosen != Algorithm.STABLE) {
      throw new InvalidInputException(
          "--proposing applies only to deferred acceptance. Add --algorithm stable.");
    }
    Role side =
        Role.firstIn(proposing)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--proposing takes residents or hospitals. Give one of them."));
    return side == Role.HOSPITAL ? Algorithm.STABLE_FOR_HOSPITALS : chosen;
  }

  @Override
  boolean writesSheets() {
    return !json;
  }
}
