package org.hrss.reductions.families;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.RandomMarket;
import org.hrss.core.internal.Seeds;
import org.hrss.core.problems.Problems;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.Reductions;
import org.hrss.reductions.internal.ChoiceGadget;

/**
 * Families of instances. Each takes a number of residents, and comes as near to it from below as
 * its construction allows, or gives its smallest member. Agents are named for their gadgets until
 * {@link Generated#shuffled} hides that.
 */
public final class Families {
  /** The ratio of clauses to variables at which random 3-SAT turns from satisfiable to not. */
  public static final double THRESHOLD_RATIO = 4.26;

  private static final Reduction<Formula, Assignment, Market, Matching> SAT_TO_SMISS =
      Reductions.SAT_TO_SMTI.andThen(Reductions.SMTI_TO_SMISS);

  /** A clause of three literals brings three x, three p and a q. */
  private static final int MEN_PER_CLAUSE = 7;

  private Families() {}

  /** A random market, whose answer is unknown. */
  public static Generated market(RandomMarket recipe, long seed) {
    return new Generated(recipe.generate(seed), null, null);
  }

  /** A Model RB graph with a hidden independent set, reduced. The optimum is known. */
  public static Generated plantedIndset(int residents, long seed) {
    PlantedGraph planted = PlantedGraph.of(checkSize(residents) / 2, Seeds.random(seed));
    Image<Set<String>, Market, Matching> image = Reductions.INDSET_TO_SMISS.apply(planted.graph());
    return new Generated(image.target(), image.forward(planted.independentSet()), null);
  }

  /**
   * Satisfiable 3-SAT with this many clauses a variable, reduced to lists of at most 3.
   *
   * @param residents the most that the market should have
   * @param ratio the number of clauses for each variable, which is hardest at {@link
   *     #THRESHOLD_RATIO}
   */
  public static Generated plantedSat(int residents, double ratio, long seed) {
    Random random = Seeds.random(seed);
    int clauses = clauses(residents, ratio);
    Assignment hidden = Assignment.of(variables(clauses, ratio), variable -> random.nextBoolean());
    Image<Assignment, Market, Matching> image =
        SAT_TO_SMISS.apply(HardFormulas.planted(hidden, clauses, random));
    return new Generated(image.target(), image.forward(hidden), true);
  }

  /**
   * Uniform 3-SAT with this many clauses a variable, reduced. The answer is unknown.
   *
   * @param residents the most that the market should have
   * @param ratio the number of clauses for each variable, which is hardest at {@link
   *     #THRESHOLD_RATIO}
   */
  public static Generated randomSat(int residents, double ratio, long seed) {
    int clauses = clauses(residents, ratio);
    return new Generated(
        SAT_TO_SMISS
            .apply(HardFormulas.uniform(variables(clauses, ratio), clauses, Seeds.random(seed)))
            .target(),
        null,
        null);
  }

  /**
   * The market of the formula that puts n + 1 pigeons into n holes. There is no complete matching.
   */
  public static Generated pigeonhole(int residents) {
    checkSize(residents);
    int holes = 2;
    while (pigeonholeMen(holes + 1L) <= residents) {
      holes++;
    }
    return new Generated(SAT_TO_SMISS.apply(HardFormulas.pigeonhole(holes)).target(), null, false);
  }

  /** Contradictory parities on a random 4-regular graph, reduced. There is no complete matching. */
  public static Generated parity(int residents, long seed) {
    // A vertex has 8 clauses of 4 literals, and each splits in two.
    int vertices = Math.max(5, checkSize(residents) / (16 * MEN_PER_CLAUSE));
    return new Generated(
        SAT_TO_SMISS.apply(HardFormulas.tseitin(vertices, Seeds.random(seed))).target(),
        null,
        false);
  }

  /**
   * The contradictory parities of {@link #parity}, in a far smaller market of nine residents for
   * each vertex. There is no complete matching.
   */
  public static Generated compactParity(int residents, long seed) {
    return compact(false, ChoiceGadget.Form.ACQUAINTANCES, residents, seed);
  }

  /** Model RB with a hidden solution, at one resident a value. There is a complete matching. */
  public static Generated compactPlanted(int residents, long seed) {
    return compact(true, ChoiceGadget.Form.ACQUAINTANCES, residents, seed);
  }

  /** {@link #compactParity} as stable marriage with ties, where every pair may block. */
  public static Generated compactParitySmti(int residents, long seed) {
    return compact(false, ChoiceGadget.Form.TIES, residents, seed);
  }

  /** {@link #compactPlanted} as stable marriage with ties, where every pair may block. */
  public static Generated compactPlantedSmti(int residents, long seed) {
    return compact(
        true,
        ChoiceGadget.Form.TIES,
        Math.max(checkSize(residents), Puzzle.FEWEST_FOR_THREE),
        seed);
  }

  /**
   * A compact family as stable marriage in which residents have no ties, and a hospital with a tie
   * lists just two. It needs two residents for each value.
   */
  public static Generated compactWithShortTies(boolean planted, int residents, long seed) {
    return compact(planted, ChoiceGadget.Form.SHORT_TIES, residents, seed);
  }

  private static Generated compact(
      boolean planted, ChoiceGadget.Form form, int residents, long seed) {
    int perValue = ChoiceGadget.menPerValue(form);
    Puzzle puzzle =
        planted
            ? Puzzle.planted(checkSize(residents), perValue, Seeds.random(seed))
            : Puzzle.parity(checkSize(residents), perValue, Seeds.random(seed));
    ChoiceGadget gadget = new ChoiceGadget(puzzle.sizes(), form, puzzle.conflicts());
    return new Generated(
        gadget.market(), puzzle.hidden().map(gadget::choosing).orElse(null), planted);
  }

  /**
   * The text of a gadget file that carries the compact families to a built-in problem, by that
   * problem's name, if there is one.
   */
  public static Optional<String> compactGadgets(String problem) {
    return Optional.of(problem)
        .filter(Problems.all()::containsKey)
        .map(name -> Families.class.getResource(name + ".gadgets"))
        .map(
            url -> {
              try {
                return Resources.toString(url, UTF_8);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /**
   * A random market in two halves, with so many acquainted pairs between them that a complete
   * matching is about as likely as not.
   */
  public static Generated halves(int residents, long seed) {
    return halves(residents, Halves.threshold(checkSize(residents)), seed);
  }

  /**
   * Two random halves, with this many acquainted pairs between them for each resident. A higher
   * ratio adds pairs to those of a lower one.
   */
  public static Generated halves(int residents, double ratio, long seed) {
    return new Generated(
        Halves.market(checkSize(residents), ratio, Seeds.random(seed)), null, null);
  }

  /** Copies of the paper's Figure 2, on which the approximation gets exactly 2/3 of the optimum. */
  public static Generated tight(int residents) {
    MarketBuilder builder = Market.builder();
    Map<String, String> witness = new HashMap<>();
    for (int copy = 1; copy <= Math.max(1, checkSize(residents) / 3); copy++) {
      String n = "_" + copy;
      builder
          .resident("m1" + n, "w1" + n, "w3" + n)
          .resident("m2" + n, "w1" + n, "w2" + n)
          .resident("m3" + n, "w2" + n);
      builder
          .hospital("w1" + n, 1, "m2" + n, "m1" + n)
          .hospital("w2" + n, 1, "m2" + n, "m3" + n)
          .hospital("w3" + n, 1, "m1" + n);
      builder.acquainted("m1" + n, "w1" + n).acquainted("m2" + n, "w2" + n);
      witness.putAll(Map.of("m1" + n, "w3" + n, "m2" + n, "w1" + n, "m3" + n, "w2" + n));
    }
    return completed(builder.build(), witness);
  }

  /**
   * Copies of the paper's Figure 1, on which a classically stable matching is exactly half the
   * optimum.
   */
  public static Generated gap(int residents) {
    MarketBuilder builder = Market.builder();
    Map<String, String> witness = new HashMap<>();
    for (int copy = 1; copy <= Math.max(1, checkSize(residents) / 2); copy++) {
      String n = "_" + copy;
      builder.resident("m1" + n, "w1" + n).resident("m2" + n, "w1" + n, "w2" + n);
      builder.hospital("w1" + n, 1, "m2" + n, "m1" + n).hospital("w2" + n, 1, "m2" + n);
      builder.acquainted("m1" + n, "w1" + n).acquainted("m2" + n, "w2" + n);
      witness.putAll(Map.of("m1" + n, "w1" + n, "m2" + n, "w2" + n));
    }
    return completed(builder.build(), witness);
  }

  private static Generated completed(Market market, Map<String, String> witness) {
    return new Generated(market, Matching.of(market, witness), true);
  }

  /**
   * Each pigeon's clause splits into holes - 2 of three literals; a clause of two brings five men.
   */
  private static long pigeonholeMen(long holes) {
    return (holes + 1) * (holes - 2) * MEN_PER_CLAUSE + 5 * holes * (holes + 1) * holes / 2;
  }

  private static int clauses(int residents, double ratio) {
    if (!(ratio >= 1 && ratio <= 1000)) {
      throw new InvalidInputException("The ratio of clauses to variables must be from 1 to 1000.");
    }
    return Math.max(1, checkSize(residents) / MEN_PER_CLAUSE);
  }

  static int variables(int clauses, double ratio) {
    return Math.max(3, (int) Math.round(clauses / ratio));
  }

  static int checkSize(int residents) {
    if (residents < 1) {
      throw new InvalidInputException("The number of residents must be 1 or more.");
    }
    return Limits.checkAgents(residents, "residents");
  }
}
