package org.hrss.cli;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.RandomMarket;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;
import org.hrss.reductions.families.Families;
import org.hrss.reductions.families.Generated;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Generate an instance, with its answer where the construction fixes it.",
    footer = {
      "  hrss generate planted-indset --size 900 --seed 7",
      "  hrss generate market --size 300 --hospitals 20 --ties 0.2 --acquainted 0.5"
    })
final class GenerateCommand extends Subcommand {
  enum Family {
    MARKET,
    PLANTED_INDSET,
    PLANTED_SAT,
    RANDOM_SAT,
    PIGEONHOLE,
    PARITY,
    COMPACT_PARITY,
    COMPACT_PLANTED,
    TIGHT,
    GAP
  }

  private static final List<String> MARKET_OPTIONS =
      List.of("--hospitals", "--list-length", "--skew", "--noise", "--ties", "--acquainted");

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FAMILY",
      completionCandidates = Choices.OfFamily.class,
      description =
          "compact-parity, compact-planted, market, planted-indset, planted-sat, random-sat,"
              + " pigeonhole, parity, tight or gap.")
  String name;

  @Option(
      names = "--size",
      paramLabel = "RESIDENTS",
      required = true,
      order = 1,
      description = "The number of residents, or as near below as the family allows.")
  int size;

  @Option(names = "--seed", paramLabel = "N", order = 2, description = "The seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      order = 3,
      description = "Write a largest stable matching here, as solve --json would.")
  @Nullable String witness;

  @Option(
      names = "--shuffle",
      negatable = true,
      order = 4,
      description =
          "Hide the construction by renaming and reordering. On by default, except for market,"
              + " tight and gap.")
  @Nullable Boolean shuffle;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      order = 10,
      description = "planted-sat, random-sat: clauses for each variable (default: 4.26).")
  double ratio = Families.THRESHOLD_RATIO;

  @Option(
      names = "--hospitals",
      paramLabel = "N",
      order = 11,
      description = "market: the number of hospitals (default: one for 15 residents).")
  @Nullable Integer hospitals;

  @Option(
      names = "--list-length",
      paramLabel = "N",
      order = 12,
      description = "market: the length of a resident's list (default: 5).")
  @Nullable Integer listLength;

  @Option(
      names = "--skew",
      paramLabel = "X",
      order = 13,
      description = "market: the most popular hospital against the least (default: 5).")
  @Nullable Double skew;

  @Option(
      names = "--noise",
      paramLabel = "X",
      order = 14,
      description =
          "market: 0 if hospitals share one ranking, up to 1 if independent (the default).")
  @Nullable Double noise;

  @Option(
      names = "--ties",
      paramLabel = "X",
      order = 15,
      description = "market: the chance that an entry ties with the one before (default: 0).")
  @Nullable Double ties;

  @Option(
      names = "--acquainted",
      paramLabel = "SHARE",
      order = 16,
      description = "market: the share of acquainted pairs (default: 0.7).")
  @Nullable Double acquainted;

  GenerateCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    Family family = choice("family", name, Family.values());
    String command = command(family);
    Generated plain = generate(family);
    boolean hard = family != Family.MARKET && family != Family.TIGHT && family != Family.GAP;
    Generated generated = (shuffle == null ? hard : shuffle) ? plain.shuffled(seed) : plain;
    if (witness != null) {
      writeWitness(generated, witness);
    }
    emit(
        out -> {
          ReportingCommand.comment(out, command + "\n" + generated.market());
          ReportingCommand.comment(
              out, generated.witness().map(best -> "optimum: " + best.size()).orElse(""));
          ReportingCommand.comment(
              out,
              generated
                  .hasCompleteMatching()
                  .map(has -> "complete: " + (has ? "yes" : "no"))
                  .orElse(""));
          Output.write(
              MatchingProblem.MAXIMUM, generated.market(), Format.HRSS, out, console::warn);
        });
    return Exit.DONE;
  }

  /** The command that makes this instance again. An option of another family is refused. */
  private String command(Family family) {
    List<String> own =
        family == Family.MARKET
            ? MARKET_OPTIONS
            : family == Family.PLANTED_SAT || family == Family.RANDOM_SAT
                ? List.of("--ratio")
                : List.of();
    StringBuilder command =
        new StringBuilder(
            "hrss generate " + Words.id(family) + " --size " + size + " --seed " + seed);
    for (String option : Iterables.concat(MARKET_OPTIONS, List.of("--ratio"))) {
      CommandLine.Model.OptionSpec given =
          spec.commandLine().getParseResult().matchedOption(option);
      if (given != null && !own.contains(option)) {
        throw new InvalidInputException(
            option + " does not apply to the family " + Words.id(family) + ". Leave it out.");
      }
      command.append(given == null ? "" : " " + option + " " + given.stringValues().get(0));
    }
    return command + (shuffle == null ? "" : shuffle ? " --shuffle" : " --no-shuffle");
  }

  private Generated generate(Family family) {
    return switch (family) {
      case MARKET -> Families.market(recipe(), seed);
      case PLANTED_INDSET -> Families.plantedIndset(size, seed);
      case PLANTED_SAT -> Families.plantedSat(size, ratio, seed);
      case RANDOM_SAT -> Families.randomSat(size, ratio, seed);
      case PIGEONHOLE -> Families.pigeonhole(size);
      case PARITY -> Families.parity(size, seed);
      case COMPACT_PARITY -> Families.compactParity(size, seed);
      case COMPACT_PLANTED -> Families.compactPlanted(size, seed);
      case TIGHT -> Families.tight(size);
      case GAP -> Families.gap(size);
    };
  }

  private RandomMarket recipe() {
    RandomMarket recipe = RandomMarket.of(size);
    recipe = hospitals == null ? recipe : recipe.hospitals(hospitals);
    recipe = listLength == null ? recipe : recipe.listLength(listLength);
    recipe = skew == null ? recipe : recipe.skew(skew);
    recipe = noise == null ? recipe : recipe.noise(noise);
    recipe = ties == null ? recipe : recipe.ties(ties);
    return acquainted == null ? recipe : recipe.acquainted(acquainted);
  }

  private void writeWitness(Generated generated, String file) throws IOException {
    Matching best =
        generated
            .witness()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The family "
                            + name
                            + " has no witness: "
                            + (generated.hasCompleteMatching().isPresent()
                                ? "its answer is that no complete matching exists"
                                : "its answer is unknown")
                            + ". Leave out --witness."));
    if (new File(file).getCanonicalPath().equals(new File(output).getCanonicalPath())) {
      throw new InvalidInputException(
          "The witness and the instance would go to the same place. Give --witness a file of its"
              + " own.");
    }
    OutputFile.write(
        file,
        console,
        out ->
            Json.write(
                Json.object(
                    "problem",
                    best.market().problemName(),
                    "status",
                    "optimal",
                    "size",
                    best.size(),
                    "upperBound",
                    best.size(),
                    "algorithm",
                    "construction",
                    "matching",
                    best),
                out));
  }
}
