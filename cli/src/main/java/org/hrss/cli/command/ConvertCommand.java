package org.hrss.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.option.InputOptions;
import org.hrss.cli.option.ProblemOption;
import org.hrss.cli.option.StabilityOption;
import org.hrss.cli.report.Task;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Threshold;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Format;
import org.hrss.core.io.Input;
import org.hrss.core.io.Output;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.ModelFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write an instance in another format, or as a model for an outside solver.",
    footer = {
      "  hrss convert examples/market.csv --to hrss",
      "  hrss convert examples/market.hrss --to cnf --at-least 5",
      "  hrss convert examples/market.hrss --to lp"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
  String file;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = Choices.OfFormat.class,
      order = 1,
      description =
          "hrss, json, csv, glasgow, krr, hr, sm, quotas, dimacs, pace or graph6, or one of the"
              + " models cnf, wcnf, wcnf-2022, opb, opb-2024 and lp. By default, the extension of"
              + " the output file.")
  @Nullable String to;

  @Option(
      names = "--at-least",
      paramLabel = "K",
      order = 2,
      description =
          "In a model, ask for at least K pairs. Without this, cnf asks for a complete matching.")
  @Nullable Integer atLeast;

  @Option(names = "--complete", order = 3, description = "In a model, ask for a complete matching.")
  boolean complete;

  @Mixin ProblemOption which;
  @Mixin StabilityOption vacancies;

  @Mixin InputOptions input;

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    String name = to != null ? to.toLowerCase(Locale.ROOT) : outputExtension();
    if (name.isEmpty()) {
      throw new InvalidInputException("Say what to write with --to, such as --to json or --to lp.");
    }
    Input source = input.open(file, console);
    Optional<ModelFormat> model =
        Arrays.stream(ModelFormat.values())
            .filter(format -> Words.id(format).equals(name))
            .findFirst();
    Task<?, ?> task =
        model
            .flatMap(any -> which.asked(source, input, console))
            .orElseGet(() -> which.orAny(source, input, console));
    if (model.isPresent()
        && !(model.get() == ModelFormat.CNF && task.problem().definition().equals(Problems.SAT))) {
      writeModel(
          model.get(),
          vacancies.applyTo(
              task, complete || (model.get() == ModelFormat.CNF && atLeast == null), flags()));
    } else if (atLeast != null || complete || vacancies.arePublic) {
      throw new InvalidInputException(
          "--at-least, --complete and --public-vacancies apply only to the models cnf, wcnf, opb"
              + " and lp. Leave them out.");
    } else {
      writeInstance(task, Format.named(name));
    }
    return Exit.DONE;
  }

  private <I> void writeModel(ModelFormat format, Task<I, ?> task) throws IOException {
    if (task.isOfStableMarket()) {
      emit(
          out ->
              format.write(
                  (MatchingProblem) task.problem(),
                  task.market(),
                  atLeast == null ? 0 : atLeast,
                  out));
      return;
    }

    if (atLeast != null && task.problem().goal() == Goal.MAXIMISE) {
      Threshold<I> threshold = new Threshold<>(task.instance(), atLeast);
      emit(out -> format.write(task.problem().withK(), threshold, out));
      return;
    }
    task.refuse(flags(), "--at-least");
    if (format == ModelFormat.CNF && task.problem().goal() != Goal.DECIDE) {
      console.note(
          "The formula asks for any solution. --problem with -k K asks for one of value K or"
              + " better.");
    }
    emit(out -> format.write(task.problem(), task.instance(), out));
  }

  private <I> void writeInstance(Task<I, ?> task, Format format) throws IOException {
    emit(
        out ->
            Output.write(
                task.problem(),
                task.instance(),
                format,
                out,
                loss -> {
                  if (input.strict) {
                    throw new InvalidInputException(
                        loss + " Choose another format, or leave out --strict.");
                  }
                  console.warn(loss);
                }));
  }
}
