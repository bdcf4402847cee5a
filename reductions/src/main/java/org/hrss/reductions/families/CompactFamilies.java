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
import java.util.Random;
import java.util.Set;
import org.hrss.reductions.internal.ChoiceGadget;
import org.jgrapht.Graphs;

/** Constraint problems as {@link ChoiceGadget}s, in which a conflict costs no agent. */
final class CompactFamilies {
  /** A vertex of degree four has eight ways to meet its parity. */
  private static final int WAYS = 8;

  /** Below this, some clique of the planted graph has too few values for the gadget with ties. */
  private static final int FEWEST_WITH_TIES = 24;

  private CompactFamilies() {}

  /** A group for each vertex, and a value for each way to set its edges. */
  static Generated parity(int residents, ChoiceGadget.Form form, Random random) {
    int vertices = Math.max(5, residents / (ChoiceGadget.menPerValue(form) * WAYS + 1));
    // Each clause forbids one setting. Keeping its first literal true gives one that is allowed.
    List<List<Integer>> settings =
        HardFormulas.tseitin(vertices, random).clauses().stream()
            .map(clause -> List.of(clause.get(0), -clause.get(1), -clause.get(2), -clause.get(3)))
            .toList();
    ListMultimap<Integer, ChoiceGadget.Value> holding = ArrayListMultimap.create();
    for (int i = 0; i < settings.size(); i++) {
      ChoiceGadget.Value value = new ChoiceGadget.Value(i / WAYS, i % WAYS);
      settings.get(i).forEach(literal -> holding.put(literal, value));
    }
    ChoiceGadget gadget =
        new ChoiceGadget(
            Collections.nCopies(vertices, WAYS),
            form,
            value ->
                settings.get(value.group() * WAYS + value.place()).stream()
                    .flatMap(literal -> holding.get(-literal).stream())
                    .toList());
    return new Generated(gadget.market(), null, false);
  }

  /** A group for each clique of a {@link PlantedGraph}, whose other edges are the conflicts. */
  static Generated planted(int residents, ChoiceGadget.Form form, Random random) {
    int size = form == ChoiceGadget.Form.TIES ? Math.max(FEWEST_WITH_TIES, residents) : residents;
    PlantedGraph planted =
        PlantedGraph.of(
            (size - PlantedGraph.cliqueCount(size)) / ChoiceGadget.menPerValue(form), random);
    // The hidden vertex heads its clique, and sorting by name moves it to a random place.
    List<List<String>> groups =
        planted.cliques().stream().map(clique -> clique.stream().sorted().toList()).toList();
    Map<String, ChoiceGadget.Value> values = new HashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      for (int place = 0; place < groups.get(g).size(); place++) {
        values.put(groups.get(g).get(place), new ChoiceGadget.Value(g, place));
      }
    }
    ChoiceGadget gadget =
        new ChoiceGadget(
            Lists.transform(groups, List::size),
            form,
            value ->
                Graphs.neighborListOf(planted.graph(), groups.get(value.group()).get(value.place()))
                    .stream()
                    .map(vertex -> requireNonNull(values.get(vertex)))
                    .toList());
    Set<String> hidden = planted.independentSet();
    return new Generated(
        gadget.market(),
        gadget.choosing(g -> Iterables.indexOf(groups.get(g), hidden::contains)),
        true);
  }
}
