package org.hrss.reductions.families;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.hrss.reductions.internal.ChoiceGadget.Value;
import org.jgrapht.Graphs;

/**
 * Can one value be chosen from each group, with no two in conflict? The compact families encode
 * such puzzles, at a given number of residents for each value and one for each group.
 *
 * @param hidden the place of a solution in each group, if there is a solution
 */
record Puzzle(
    List<Integer> sizes,
    Function<Value, List<Value>> conflicts,
    Optional<IntUnaryOperator> hidden) {
  /** A vertex of degree four has eight ways to meet its parity. */
  private static final int WAYS = 8;

  /** At one resident a value, a planted puzzle of this size has three values in every group. */
  static final int FEWEST_FOR_THREE = 24;

  /** A group for each vertex, and a value for each way to set its edges. */
  static Puzzle parity(int residents, int perValue, Random random) {
    int vertices = Math.max(5, residents / (perValue * WAYS + 1));
    // Each clause forbids one setting. Keeping its first literal true gives one that is allowed.
    List<List<Integer>> settings =
        HardFormulas.tseitin(vertices, random).clauses().stream()
            .map(clause -> List.of(clause.get(0), -clause.get(1), -clause.get(2), -clause.get(3)))
            .toList();
    ListMultimap<Integer, Value> holding = ArrayListMultimap.create();
    for (int i = 0; i < settings.size(); i++) {
      Value value = new Value(i / WAYS, i % WAYS);
      settings.get(i).forEach(literal -> holding.put(literal, value));
    }
    return new Puzzle(
        Collections.nCopies(vertices, WAYS),
        value ->
            settings.get(value.group() * WAYS + value.place()).stream()
                .flatMap(literal -> holding.get(-literal).stream())
                .toList(),
        Optional.empty());
  }

  /** A group for each clique of a {@link PlantedGraph}, whose other edges are the conflicts. */
  static Puzzle planted(int residents, int perValue, Random random) {
    PlantedGraph planted =
        PlantedGraph.of((residents - PlantedGraph.cliqueCount(residents)) / perValue, random);
    // The hidden vertex heads its clique, and sorting by name moves it to a random place.
    List<List<String>> groups =
        planted.cliques().stream().map(clique -> clique.stream().sorted().toList()).toList();
    Map<String, Value> values = new HashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      for (int place = 0; place < groups.get(g).size(); place++) {
        values.put(groups.get(g).get(place), new Value(g, place));
      }
    }
    Set<String> hidden = planted.independentSet();
    return new Puzzle(
        Lists.transform(groups, List::size),
        value ->
            Graphs.neighborListOf(planted.graph(), groups.get(value.group()).get(value.place()))
                .stream()
                .map(vertex -> requireNonNull(values.get(vertex)))
                .toList(),
        Optional.of(g -> Iterables.indexOf(groups.get(g), hidden::contains)));
  }
}
