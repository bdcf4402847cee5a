package org.hrss.reductions.families;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.Preferences;
import org.hrss.core.internal.Seeds;
import org.hrss.reductions.internal.ChoiceGadget.Value;

/**
 * A market that has a popular matching just if the puzzle of a compact family has a solution. The
 * manual's page on hard instances has the lists and the proof.
 *
 * @param witness a popular matching, if there is any
 */
public record GeneratedPopular(Market market, Optional<Matching> witness) {
  private static final int RESIDENTS_PER_VALUE = 3;

  /** The puzzle of {@link Families#compactPlanted}, or else of {@link Families#compactParity}. */
  public static GeneratedPopular compact(boolean planted, int residents, long seed) {
    int size = Families.checkSize(residents);
    return of(
        planted
            ? Puzzle.planted(
                Math.max(size, RESIDENTS_PER_VALUE * Puzzle.FEWEST_FOR_THREE),
                RESIDENTS_PER_VALUE,
                Seeds.random(seed))
            : Puzzle.parity(size, RESIDENTS_PER_VALUE, Seeds.random(seed)));
  }

  static GeneratedPopular of(Puzzle puzzle) {
    checkArgument(Collections.min(puzzle.sizes()) >= 2, "A group needs two values.");
    List<List<Value>> groups =
        IntStream.range(0, puzzle.sizes().size())
            .mapToObj(g -> Value.allOf(g, puzzle.sizes().get(g)))
            .toList();
    ListMultimap<Value, Value> excluded = ArrayListMultimap.create();
    for (Value v : Iterables.concat(groups)) {
      groups.get(v.group()).stream().filter(u -> !u.equals(v)).forEach(u -> excluded.put(v, u));
      puzzle.conflicts().apply(v).stream()
          .filter(u -> u.group() > v.group())
          .forEach(u -> excluded.put(v, u));
      Limits.checkPairs(excluded.size(), "pairs in the image");
    }
    ListMultimap<Value, Value> excluding = ArrayListMultimap.create();
    Iterables.concat(groups).forEach(v -> excluded.get(v).forEach(u -> excluding.put(u, v)));
    MarketBuilder image = Market.builder().rule(Market.Rule.CLASSICAL);
    for (int g = 0; g < groups.size(); g++) {
      String q = "q_" + (g + 1);
      String z = "z_" + (g + 1);
      image.resident(q, tie(Value.agents(groups.get(g), "o")));
      image.hospital(z, 1, tie(Value.agents(groups.get(g), "x")));
      for (Value v : groups.get(g)) {
        image.resident(v.agent("x"), v.agent("b"), z);
        image.hospital(v.agent("b"), 1, v.agent("a"), v.agent("x"));
        image.resident(
            v.agent("a"),
            Preferences.ofTies(List.of(List.of(v.agent("b")), Value.agents(excluded.get(v), "h"))));
        image.hospital(
            v.agent("h"),
            1,
            tie(Iterables.concat(List.of(v.agent("y")), Value.agents(excluding.get(v), "a"))));
        image.resident(v.agent("y"), v.agent("h"), v.agent("o"));
        image.hospital(v.agent("o"), 1, v.agent("y"), q);
      }
    }
    Market market = image.build();
    return new GeneratedPopular(
        market, puzzle.hidden().map(places -> Matching.of(market, choosing(groups, places))));
  }

  private static Preferences tie(Iterable<String> names) {
    return Preferences.ofTies(List.of(ImmutableList.copyOf(names)));
  }

  private static Map<String, String> choosing(List<List<Value>> groups, IntUnaryOperator places) {
    Map<String, String> pairs = new HashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      for (Value v : groups.get(g)) {
        pairs.put(v.agent("a"), v.agent("b"));
        pairs.put(v.agent("y"), v.agent("h"));
      }
      Value chosen = groups.get(g).get(places.applyAsInt(g));
      pairs.put("q_" + (g + 1), chosen.agent("o"));
      pairs.put(chosen.agent("x"), "z_" + (g + 1));
    }
    return pairs;
  }
}
