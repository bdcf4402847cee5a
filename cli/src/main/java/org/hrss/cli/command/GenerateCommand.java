package org.hrss.cli.command;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.cli.console.OutputFile;
import org.hrss.cli.option.MarketOptions;
import org.hrss.cli.option.ProblemOption;
import org.hrss.cli.report.Comments;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;
import org.hrss.core.io.internal.text.JsonData;
import org.hrss.core.problems.Problems;
import org.hrss.reductions.ProblemFiles;
import org.hrss.reductions.families.Families;
import org.hrss.reductions.families.Generated;
import org.hrss.reductions.families.GeneratedPopular;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Generate an instance, with its answer where the construction fixes it.",
    footer = {
      "  hrss generate planted-indset --size 900 --seed 7",
      "  hrss generate compact-planted --size 900 --smti --to krr",
      "  hrss generate compact-parity --problem roommates --size 3000",
      "  hrss generate market --size 300 --hospitals 20 --ties 0.2 --acquainted 0.5",
      "  hrss generate roommates --size 100 --ties 0.2"
    })
final class GenerateCommand extends Subcommand {
  private static final ImmutableSet<Format> NAMED =
      ImmutableSet.of(Format.HRSS, Format.JSON, Format.CSV);

  @Parameters(
      paramLabel = "FAMILY",
      arity = "0..1",
      completionCandidates = Choices.OfFamily.class,
      description =
          "compact-parity, compact-planted, halves, market, planted-indset, planted-sat,"
              + " random-sat, pigeonhole, parity, tight or gap; the name of a problem, for a random"
              + " instance of it; or a gadget file.")
  String name = "";

  @Mixin ProblemOption which;

  @Option(
      names = "--couples",
      paramLabel = "SHARE",
      order = 17,
      description = "couples: the share of residents who are in couples (default: 0.2).")
  double coupled = 0.2;

  @Option(
      names = "--size",
      paramLabel = "RESIDENTS",
      required = true,
      order = 1,
      description =
          "The number of residents or other agents, or as near below as the family allows. If all"
              + " its members are larger, the smallest is written.")
  int size;

  @Option(names = "--seed", paramLabel = "N", order = 2, description = "The seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      order = 3,
      description = "Write the solution that the construction knows here, as solve --json would.")
  @Nullable String witness;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      order = 5,
      description =
          "hrss (the default), json, csv, or where every pair may block, glasgow, krr, hr, sm or"
              + " quotas. Only hrss has room for the answer; with the others it is told as a note.")
  @Nullable String to;

  @Option(
      names = "--unsatisfiable",
      order = 9,
      description =
          "A gadget file: reduce a source that has no solution, and not one with a hidden"
              + " solution.")
  boolean unsatisfiable;

  @Mixin FamilyOptions families;

  @Mixin MarketOptions shape;

  GenerateCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    if (witness != null) {
      if (witness.equals("-") && output.equals("-")) {
        throw new InvalidInputException(
            "The witness and the instance would go to the same place. Give --witness a file of its"
                + " own.");
      }
      console.files.write(witness);
    }
    if (GadgetFile.isNamed(name)) {
      flags()
          .allowOnly(
              "a gadget file",
              List.of("--size", "--seed", "--to", "--witness", "--unsatisfiable", "--shuffle"));
      GadgetFile file = gadgets(name);
      return write(
          name + (unsatisfiable ? " --unsatisfiable" : ""),
          file.target().description,
          shuffled(
              GadgetInstance.of(file, size, seed, unsatisfiable, false),
              file.source() == Source.MATCHING));
    }
    if (which.name != null && name.matches("compact-(parity|planted)")) {
      return generateCompact(which.name);
    }
    if (!name.isEmpty()) {
      flags().refuse(name + ", which says what to generate", "--problem");
    }
    String problem = which.name != null ? which.name : name;
    if (which.name != null
        || Problems.all().containsKey(Splitter.on(',').splitToList(name).get(0))
        || name.contains(":")) {
      return generateAtRandom(problem, console.problem(problem));
    }
    if (name.isEmpty()) {
      throw new InvalidInputException(
          "Missing required parameter: 'FAMILY'. See hrss generate --help.");
    }
    return generateFamily(choice("family", name, FamilyOptions.Family.values()));
  }

  private GadgetFile gadgets(String path) {
    return GadgetFile.parse(path, console.text(path), ProblemFiles.beside(path));
  }

  private GadgetInstance<?, ?> shuffled(GadgetInstance<?, ?> plain, boolean byDefault) {
    return requireNonNullElse(families.shuffle, byDefault) ? plain.shuffled(seed) : plain;
  }

  private int generateCompact(String problem) throws IOException {
    FamilyOptions.Family family = choice("family", name, FamilyOptions.Family.values());
    if (problem.matches("(complete-)?stable-matching")) {
      return generateFamily(family);
    }
    flags()
        .allowOnly(
            "a compact family of " + problem,
            List.of("--problem", "--size", "--seed", "--to", "--witness", "--shuffle"));
    String command = name + " --problem " + problem;
    if (problem.equals("project-allocation")) {
      families.smti = true;
      return write(
          command,
          problem + ", k",
          GadgetInstance.asProjects(families.generate(family, size, seed, shape)));
    }
    boolean planted = family == FamilyOptions.Family.COMPACT_PLANTED;
    if (problem.equals("popular-matching")) {
      return write(
          command,
          problem,
          shuffled(GadgetInstance.of(GeneratedPopular.compact(planted, size, seed)), true));
    }
    GadgetFile file =
        GadgetFile.isNamed(problem)
            ? gadgets(problem)
            : GadgetFile.parse(
                problem,
                Families.compactGadgets(problem).orElseThrow(() -> noGadgetsFor(problem)),
                Problems::named);
    return write(
        command,
        file.target().description,
        shuffled(GadgetInstance.of(file, size, seed, !planted, true), true));
  }

  private static InvalidInputException noGadgetsFor(String problem) {
    return new InvalidInputException(
        "No gadgets carry the compact families to "
            + Words.excerpt(problem)
            + ". Give --problem a gadget file that does, or one of these names, with no properties:"
            + " stable-matching, project-allocation, popular-matching, "
            + Problems.all().keySet().stream()
                .filter(each -> Families.compactGadgets(each).isPresent())
                .collect(joining(", "))
            + ".");
  }

  private int generateFamily(FamilyOptions.Family family) throws IOException {
    String command = families.command(family, size, seed, spec.commandLine().getParseResult());
    Generated built = families.generate(family, size, seed, shape);
    Format format = Format.named(requireNonNullElse(to, "hrss"));
    Generated generated = fitted(built, format);
    // Writing to nowhere first refuses a format that does not fit before any file is touched.
    if (format != Format.HRSS) {
      write(generated.market(), format, CharStreams.nullWriter());
    }
    writeWitness(witness == null ? Map.of() : Witness.of(name, generated));
    List<String> answer = answer(generated);
    emit(
        out -> {
          if (format == Format.HRSS) {
            Comments.write(out, command + "\n" + generated.market());
            Comments.write(out, String.join("\n", answer));
          }
          write(generated.market(), format, out);
        });
    if (format != Format.HRSS) {
      answer.forEach(console::note);
    }
    return Exit.DONE;
  }

  private <J, T> int write(String arguments, String problem, GadgetInstance<J, T> built)
      throws IOException {
    GadgetInstance<J, T> generated =
        to == null || NAMED.contains(Format.named(to)) ? built : built.numbered();
    Map<String, Object> best = witness == null ? Map.of() : Witness.of(problem, generated);
    String answer = "problem: " + problem + "\n" + generated.answer();
    String comment =
        "hrss generate "
            + arguments
            + " --size "
            + size
            + " --seed "
            + seed
            + families.shuffling()
            + "\n"
            + generated.problem().instances().summary(generated.instance())
            + "\n"
            + answer;
    // Only JSON has a place for k, so any other format holds the instance alone.
    boolean json = to == null ? outputExtension().equals("json") : Format.named(to) == Format.JSON;
    Format format =
        generated.problem().hasK() && !json
            ? write(generated.problem().ask(generated.instance()), comment)
            : write(generated.problem(), generated.instance(), comment);
    if (format != Format.HRSS) {
      answer.lines().forEach(console::note);
    }
    writeWitness(best);
    return Exit.DONE;
  }

  private <I> Format write(Question<I, ?> asked, String comment) throws IOException {
    return write(asked.problem(), asked.instance(), comment);
  }

  /** Only the native format has room for the comment. */
  private <I> Format write(Problem<I, ?> problem, I instance, String comment) throws IOException {
    Format format =
        to != null
            ? Format.named(to)
            : outputExtension().equals("json")
                ? Format.JSON
                : Output.losslessFormat(problem, instance);
    emit(
        out -> {
          if (format == Format.HRSS) {
            Comments.write(out, comment);
          }
          Output.write(problem, instance, format, out, console::warn);
        });
    return format;
  }

  private <I> int generateAtRandom(String description, Problem<I, ?> problem) throws IOException {
    I instance =
        new RandomInstance<>(description, problem).draw(shape.recipe(size, coupled), flags(), seed);
    write(problem, instance, problem.instances().summary(instance));
    return Exit.DONE;
  }

  /** In a numeric format the witness must use the numbers too. */
  private static Generated fitted(Generated generated, Format format) {
    return NAMED.contains(format) ? generated : generated.numbered();
  }

  private static void write(Market market, Format format, Writer out) throws IOException {
    Output.write(
        MatchingProblem.MAXIMUM,
        NAMED.contains(format) || market.acquaintedCount() < market.pairCount()
            ? market
            : market.classical(),
        format,
        out,
        loss -> {
          throw new InvalidInputException(
              loss
                  + " For a hard market without acquaintances, take a compact family with --smti.");
        });
  }

  private static List<String> answer(Generated generated) {
    return Stream.concat(
            generated.witness().map(best -> "optimum: " + best.size()).stream(),
            generated
                .hasCompleteMatching()
                .map(has -> "complete: " + (has ? "yes" : "no"))
                .stream())
        .toList();
  }

  private void writeWitness(Map<String, Object> fields) throws IOException {
    if (witness != null) {
      OutputFile.write(witness, console, out -> JsonData.write(fields, out));
    }
  }
}
