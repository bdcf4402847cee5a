package org.hrss.cli.command;

import java.io.IOException;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.option.ReductionArguments;
import org.hrss.cli.report.Comments;
import org.hrss.cli.report.Summary;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write the target instance of a reduction.",
    footer = {
      "  hrss reduce indset-to-smiss examples/graph.col",
      "  hrss reduce sat-to-smti,smti-to-smiss examples/formula.cnf"
    })
final class ReduceCommand extends ReportingCommand {
  @Mixin ReductionArguments arguments;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      order = 1,
      description = "The target's format, if not the native one.")
  @Nullable String to;

  ReduceCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    if (to != null && Format.named(to) != Format.JSON) {
      flags().refuse("the format " + to, "--json");
    }
    return reduce(console.reduction(arguments.name));
  }

  private <I, S, J, T> int reduce(Reduction<I, S, J, T> reduction) throws IOException {
    I source = arguments.source(reduction, console);
    Image<S, J, T> image =
        ReductionArguments.blaming(arguments.file, () -> reduction.apply(source));
    Format format = to != null ? Format.named(to) : wantsJson() ? Format.JSON : usualFormat(image);
    if (!image.problem().equals(reduction.target())) {
      console.warn(
          "The relation holds only for "
              + Words.withArticle(image.problem())
              + ". The file cannot say so; crosscheck and map keep to it.");
    }
    emit(
        out -> {
          if (format == Format.HRSS) {
            Comments.write(
                out,
                Summary.of(reduction.source(), source)
                    + "\n"
                    + reduction.name()
                    + ": "
                    + Summary.relation(reduction, image));
          }
          Output.write(image.problem(), image.target(), format, out, console::warn);
        });
    return Exit.DONE;
  }

  /** A file's reduction keeps the names of its vertices, which its maps will need. */
  private <J> Format usualFormat(Image<?, J, ?> image) {
    return arguments.name.matches(".*(\\.py|\\.java|\\.gadgets|/).*")
        ? Output.losslessFormat(image.problem(), image.target())
        : Output.defaultFormat(image.problem());
  }
}
