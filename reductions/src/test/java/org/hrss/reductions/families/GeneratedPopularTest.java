package org.hrss.reductions.families;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.hrss.core.Market;
import org.hrss.core.Preferences;
import org.hrss.core.internal.markets.Markets;
import org.hrss.reductions.internal.ChoiceGadget.Value;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No prover covers this construction, so it is tested by holding the votes themselves. */
class GeneratedPopularTest {
  /** Two groups of two values. A bit is set for each of the four choices that has a conflict. */
  @ParameterizedTest
  @ValueSource(ints = {0b0000, 0b0110, 0b1011, 0b1111})
  void thePopularMatchingsAreTheSolutions(int conflicts) {
    List<Map<String, String>> solutions = new ArrayList<>();
    for (int choice = 0; choice < 4; choice++) {
      int[] places = {choice / 2, choice % 2};
      if ((conflicts >> choice & 1) == 0) {
        solutions.add(built(conflicts, g -> places[g]).witness().orElseThrow().asMap());
      }
    }
    Market market = built(conflicts, g -> 0).market();
    List<Map<String, String>> popular = new ArrayList<>();
    collect(market, 0, HashBiMap.create(), popular);
    assertThat(popular).containsExactlyInAnyOrderElementsOf(solutions);
  }

  @Test
  void everySizeHasAMember() {
    for (int size = 1; size < 200; size++) {
      assertThat(GeneratedPopular.compact(true, size, size).market().residents().size())
          .isLessThanOrEqualTo(Math.max(size, 72));
    }
  }

  private static GeneratedPopular built(int conflicts, IntUnaryOperator places) {
    return GeneratedPopular.of(
        new Puzzle(
            List.of(2, 2),
            v ->
                Value.allOf(1, 2).stream()
                    .filter(u -> (conflicts >> (2 * v.place() + u.place()) & 1) == 1)
                    .toList(),
            Optional.of(places)));
  }

  private static void collect(
      Market market, int resident, BiMap<String, String> pairs, List<Map<String, String>> popular) {
    if (resident == market.residents().size()) {
      if (isPopular(market, pairs)) {
        popular.add(Map.copyOf(pairs));
      }
      return;
    }
    collect(market, resident + 1, pairs, popular);
    String name = market.residents().name(resident);
    for (int pair : market.residents().pairs(resident).toArray()) {
      if (!pairs.containsValue(market.hospitalName(pair))) {
        pairs.put(name, market.hospitalName(pair));
        collect(market, resident + 1, pairs, popular);
        pairs.remove(name);
      }
    }
  }

  /** Each matched agent starts by voting against a rival, whose pairs then win votes back. */
  private static boolean isPopular(Market market, BiMap<String, String> pairs) {
    for (int pair = 0; pair < market.pairCount(); pair++) {
      if (!pairs.containsKey(market.residentName(pair))
          && !pairs.containsValue(market.hospitalName(pair))) {
        return false;
      }
    }
    Map<String, Preferences> residents = Markets.lists(market, market.residents());
    Map<String, Preferences> hospitals = Markets.lists(market, market.hospitals());
    Graph<String, DefaultWeightedEdge> votes = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Sets.union(residents.keySet(), hospitals.keySet()).forEach(votes::addVertex);
    for (int pair = 0; pair < market.pairCount(); pair++) {
      String r = market.residentName(pair);
      String h = market.hospitalName(pair);
      Graphs.addEdge(
          votes,
          r,
          h,
          regained(residents.get(r), h, pairs.get(r))
              + regained(hospitals.get(h), r, pairs.inverse().get(h)));
    }
    return new MaximumWeightBipartiteMatching<>(votes, residents.keySet(), hospitals.keySet())
            .getMatching()
            .getWeight()
        <= 2 * pairs.size();
  }

  private static int regained(Preferences list, String rival, String held) {
    return held == null ? 1 : 1 + Integer.signum(rank(list, held) - rank(list, rival));
  }

  private static int rank(Preferences list, String name) {
    return Iterables.indexOf(list.ties(), tie -> tie.contains(name));
  }
}
