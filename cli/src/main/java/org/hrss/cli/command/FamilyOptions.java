package org.hrss.cli.command;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.List;
import org.hrss.cli.option.MarketOptions;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Words;
import org.hrss.reductions.families.Families;
import org.hrss.reductions.families.Generated;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The families of markets that {@code generate} builds, with their own options. */
final class FamilyOptions {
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
    GAP,
    HALVES
  }

  private static final List<String> MARKET_OPTIONS =
      List.of("--hospitals", "--list-length", "--skew", "--noise", "--ties", "--acquainted");

  @Option(
      names = "--shuffle",
      negatable = true,
      order = 4,
      description =
          "Hide the construction by renaming and reordering. On by default, except for market,"
              + " tight, gap, and a gadget file whose source is no matching problem.")
  @Nullable Boolean shuffle;

  @Option(
      names = "--smti",
      order = 8,
      description = "compact-parity, compact-planted: use ties, and let every pair block.")
  boolean smti;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      order = 10,
      description =
          "planted-sat, random-sat: clauses for each variable (default: 4.26). halves: acquainted"
              + " pairs for each resident (default: the threshold for the size).")
  @Nullable Double ratio;

  /** The command that makes this instance again. An option of another family is refused. */
  String command(Family family, int size, long seed, CommandLine.ParseResult parsed) {
    List<String> own =
        switch (family) {
          case MARKET -> MARKET_OPTIONS;
          case PLANTED_SAT, RANDOM_SAT, HALVES -> List.of("--ratio");
          case COMPACT_PARITY, COMPACT_PLANTED -> List.of("--smti");
          default -> List.of();
        };
    StringBuilder command =
        new StringBuilder(
            "hrss generate " + Words.id(family) + " --size " + size + " --seed " + seed);
    for (String option :
        Iterables.concat(
            MARKET_OPTIONS, List.of("--ratio", "--smti", "--couples", "--unsatisfiable"))) {
      CommandLine.Model.OptionSpec given = parsed.matchedOption(option);
      if (given != null && !own.contains(option)) {
        throw new InvalidInputException(
            option + " does not apply to the family " + Words.id(family) + ". Leave it out.");
      }
      command.append(given == null ? "" : " " + option);
      command.append(given == null || smti ? "" : " " + given.stringValues().get(0));
    }
    return command + shuffling();
  }

  String shuffling() {
    return shuffle == null ? "" : shuffle ? " --shuffle" : " --no-shuffle";
  }

  Generated generate(Family family, int size, long seed, MarketOptions shape) {
    Generated plain = construct(family, size, seed, shape);
    boolean hard = family != Family.MARKET && family != Family.TIGHT && family != Family.GAP;
    return requireNonNullElse(shuffle, hard) ? plain.shuffled(seed) : plain;
  }

  private Generated construct(Family family, int size, long seed, MarketOptions shape) {
    double clauses = requireNonNullElse(ratio, Families.THRESHOLD_RATIO);
    return switch (family) {
      case MARKET -> Families.market(shape.recipe(size), seed);
      case PLANTED_INDSET -> Families.plantedIndset(size, seed);
      case PLANTED_SAT -> Families.plantedSat(size, clauses, seed);
      case RANDOM_SAT -> Families.randomSat(size, clauses, seed);
      case PIGEONHOLE -> Families.pigeonhole(size);
      case PARITY -> Families.parity(size, seed);
      case COMPACT_PARITY ->
          smti ? Families.compactParitySmti(size, seed) : Families.compactParity(size, seed);
      case COMPACT_PLANTED ->
          smti ? Families.compactPlantedSmti(size, seed) : Families.compactPlanted(size, seed);
      case HALVES ->
          ratio == null ? Families.halves(size, seed) : Families.halves(size, ratio, seed);
      case TIGHT -> Families.tight(size);
      case GAP -> Families.gap(size);
    };
  }
}
