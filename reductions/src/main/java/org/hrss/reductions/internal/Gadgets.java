package org.hrss.reductions.internal;

import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hrss.core.Preferences;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/**
 * What the built-in gadgets share. Their agents are named by a part, an underscore and an owner.
 */
public final class Gadgets {
  private Gadgets() {}

  /** A strict list with a given head and tail. */
  public static Preferences between(String first, Stream<String> middle, String last) {
    return Preferences.of(Streams.concat(Stream.of(first), middle, Stream.of(last)).toList());
  }

  /** Each vertex's neighbours, all in the one order of the graph's vertices. */
  public static Function<String, List<String>> neighboursInOrder(Graph<String, DefaultEdge> graph) {
    Map<String, Integer> order = Graphs.getVertexToIntegerMapping(graph).getVertexMap();
    return vertex ->
        Graphs.neighborSetOf(graph, vertex).stream()
            .sorted(Comparator.comparing(order::get))
            .toList();
  }

  public static String owner(String agent) {
    return agent.substring(agent.indexOf('_') + 1);
  }
}
