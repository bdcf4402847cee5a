package org.hrss.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import org.hrss.core.RandomMarket;
import org.hrss.reductions.families.Families;
import org.hrss.reductions.families.Generated;

/**
 * Generates instances from names of the form FAMILY:SIZE, or for the random markets
 * FAMILY:SIZE:SHARE.
 */
final class Recipes {
  private Recipes() {}

  static Generated generate(String recipe, long seed) {
    List<String> parts = Splitter.on(':').splitToList(recipe);
    checkArgument(parts.size() >= 2, "%s is not of the form FAMILY:SIZE.", recipe);
    int size = Integer.parseInt(parts.get(1));
    RandomMarket market =
        parts.size() > 2
            ? RandomMarket.of(size).acquainted(Double.parseDouble(parts.get(2)))
            : RandomMarket.of(size);
    return switch (parts.get(0)) {
      case "market" -> Families.market(market, seed);
      case "marriage" -> Families.market(market.hospitals(size).skew(1), seed);
      case "planted-indset" -> Families.plantedIndset(size, seed).shuffled(seed);
      case "planted-sat" ->
          Families.plantedSat(size, Families.THRESHOLD_RATIO, seed).shuffled(seed);
      case "random-sat" -> Families.randomSat(size, Families.THRESHOLD_RATIO, seed).shuffled(seed);
      case "pigeonhole" -> Families.pigeonhole(size).shuffled(seed);
      case "parity" -> Families.parity(size, seed).shuffled(seed);
      case "compact-parity" -> Families.compactParity(size, seed).shuffled(seed);
      case "compact-planted" -> Families.compactPlanted(size, seed).shuffled(seed);
      default ->
          throw new IllegalArgumentException(
              "Unknown family "
                  + parts.get(0)
                  + ". Use marriage, or market or a hard family of hrss generate.");
    };
  }

  /** What the construction says of the optimum, as a run that others must agree with. */
  static Run knownAnswer(Generated generated) {
    int residents = generated.market().residents().size();
    return generated
        .witness()
        .map(best -> new Run(best.size(), best.size(), 0))
        .orElse(
            new Run(
                -1, generated.hasCompleteMatching().orElse(true) ? residents : residents - 1, 0));
  }
}
