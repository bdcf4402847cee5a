package org.hrss.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.console.StatusLine;
import org.hrss.cli.option.CertificateOption;
import org.hrss.cli.option.ReductionArguments;
import org.hrss.cli.option.SearchOptions;
import org.hrss.cli.report.Comments;
import org.hrss.cli.report.Fields;
import org.hrss.cli.report.Summary;
import org.hrss.core.Goal;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.io.Output;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.hrss.verify.CrossCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Reduce, solve both ends apart, map both ways, and compare.",
    footer = {
      "  hrss crosscheck indset-to-smiss examples/graph.col",
      "  hrss crosscheck sat-to-smti,smti-to-smiss examples/formula.cnf --json"
    })
final class CrosscheckCommand extends ReportingCommand {
  @Mixin ReductionArguments arguments;

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "A",
      completionCandidates = Choices.OfAlgorithm.class,
      order = 1,
      description = "How to solve the target, as for solve (default: auto).")
  String algorithm = "auto";

  @Mixin CertificateOption certificate;

  @Mixin SearchOptions search;

  CrosscheckCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    return crosscheck(search.supervised(console, () -> console.reduction(arguments.name)));
  }

  private <I, S, J, T> int crosscheck(Reduction<I, S, J, T> reduction) throws IOException {
    Algorithm chosen = choice("algorithm", algorithm, Algorithm.values());
    I source = arguments.source(reduction, console);
    CrossCheck<S, J, T> check;
    try (StatusLine status = new StatusLine(console, search.quiet)) {
      SolveOptions options = search.solveOptions(console, arguments.input.seed, status, "size");
      if (certificate.name == null) {
        flags().refuse("a run without --certificate", "--no-dominance");
      } else { // An image may add a condition to the target problem, so only it can tell.
        Image<S, J, T> image = onSource(() -> reduction.apply(source));
        certificate.checkPossible(image.problem(), image.target(), options, console);
      }
      check = onSource(() -> CrossCheck.of(reduction, source, chosen, options));
      if (certificate.name != null) {
        certify(
            check.image().problem().ask(check.image().target()),
            check.target(),
            options.withAlgorithm(chosen),
            status);
      }
    }
    unanswered = !check.agrees() && check.disagreements().isEmpty();
    report(
        () -> certificate.addTo(fields(reduction, source, check)),
        out -> print(reduction, source, check, out));
    return !certificate.isMissing() && check.agrees()
        ? Exit.DONE
        : check.disagreements().isEmpty() ? Exit.NO_ANSWER : Exit.NEGATIVE;
  }

  private <R> R onSource(Supplier<R> work) {
    return ReductionArguments.blaming(arguments.file, () -> search.supervised(console, work));
  }

  /** Whether k can be reached is certified by the optimum, which the check need not have found. */
  private <J, T> void certify(
      Question<J, T> asked, Result<T> found, SolveOptions options, StatusLine status)
      throws IOException {
    certificate.write(
        asked.problem(),
        asked.instance(),
        asked.k().isEmpty() ? found : ExactSolver.solve(asked.problem(), asked.instance(), options),
        options,
        status,
        console);
  }

  /** What is not proved is null. */
  private static <I, S, J, T> Map<String, Object> fields(
      Reduction<I, S, J, T> reduction, I source, CrossCheck<S, J, T> check) {
    Map<String, Object> fields =
        Fields.of(
            "reduction",
            reduction.name(),
            "agree",
            Optional.of(check.agrees())
                .filter(agrees -> agrees || !check.disagreements().isEmpty()),
            "sourceValue",
            value(reduction.source(), source, check.source()),
            "targetValue",
            value(check.image().problem(), check.image().target(), check.target()),
            "relation",
            Summary.relation(reduction, check.image()),
            "disagreements",
            check.disagreements(),
            "checkedMaps",
            check.checkedMaps());
    check
        .mappedBack()
        .ifPresent(solution -> Fields.withSolution(fields, reduction.source(), solution));
    return fields;
  }

  private static <K, U> Optional<Object> value(
      Problem<K, U> problem, K instance, Result<U> result) {
    if (!result.isProved()) {
      return Optional.empty();
    }
    return problem.goal() == Goal.DECIDE
        ? Optional.of(result.solution().isPresent())
        : result.solution().map(solution -> problem.valueIn(instance, solution));
  }

  private static <I, S, J, T> void print(
      Reduction<I, S, J, T> reduction, I source, CrossCheck<S, J, T> check, Writer out)
      throws IOException {
    Image<S, J, T> image = check.image();
    Comments.write(
        out,
        "source    "
            + Summary.of(reduction.source(), source)
            + "\n          "
            + answer(reduction.source(), source, check.source()));
    Comments.write(
        out,
        "target    "
            + Summary.of(image.problem(), image.target())
            + "\n          "
            + answer(image.problem(), image.target(), check.target()));
    Comments.write(out, "relation  " + Summary.relation(reduction, image));
    for (String disagreement : check.disagreements()) {
      Comments.write(out, "DISAGREE  " + disagreement);
    }
    if (check.agrees()) {
      Comments.write(out, "agree     " + agreement(reduction, check));
    } else if (check.disagreements().isEmpty()) {
      Comments.write(
          out, "unknown   nothing contradicts the relation, but an answer is not proved");
    }
    if (check.mappedBack().isPresent()) {
      Comments.write(out, "the target's solution, mapped back:");
      Output.writeSolution(reduction.source(), source, check.mappedBack().orElseThrow(), out);
    }
  }

  private static <S, J, T> String agreement(
      Reduction<?, S, J, T> reduction, CrossCheck<S, J, T> check) {
    if (check.source().solution().isEmpty()) {
      return "neither has one";
    }
    String values =
        reduction.source().goal() == Goal.DECIDE || check.image().problem().goal() == Goal.DECIDE
            ? "both have one"
            : check.target().bound()
                + " = "
                + Summary.formula(check.image(), Integer.toString(check.source().bound()));
    List<String> maps = check.checkedMaps();
    return values
        + (maps.size() == 2
            ? ", and each solution maps to one of the other end"
            : maps.isEmpty()
                ? "; it has no maps to check"
                : ", and a solution maps " + maps.get(0) + "; it has no other map");
  }

  private static <K, U> String answer(Problem<K, U> problem, K instance, Result<U> result) {
    String answer =
        switch (result.status()) {
          case OPTIMAL -> problem.goal() == Goal.DECIDE ? "yes" : Integer.toString(result.bound());
          case FEASIBLE ->
              range(problem.valueIn(instance, result.solution().orElseThrow()), result.bound());
          case NONE -> "no";
          case UNKNOWN -> "unknown";
        };
    return problem + ": " + answer + " (" + result.algorithm() + ")";
  }

  private static String range(int value, int bound) {
    return bound == Integer.MAX_VALUE || bound == Integer.MIN_VALUE
        ? value + " or better"
        : "from " + Math.min(value, bound) + " to " + Math.max(value, bound);
  }
}
