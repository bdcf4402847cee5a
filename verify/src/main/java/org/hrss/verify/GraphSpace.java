package org.hrss.verify;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.Problem;
import org.hrss.core.internal.instances.RandomInstances;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Simple graphs. Renamed copies are kept, since a reduction may depend on the order of the
 * vertices.
 */
final class GraphSpace implements Space<Graph<String, DefaultEdge>> {
  private static final int VERTICES = 5;
  private static final int RANDOM_VERTICES = 8;

  @Override
  public Problem<Graph<String, DefaultEdge>, ?> problem() {
    return IndependentSetProblem.MAXIMUM;
  }

  @Override
  public Iterator<Supplier<Graph<String, DefaultEdge>>> exhaustive(int depth) {
    return Space.flatten(
        IntStream.rangeClosed(0, VERTICES + depth).boxed(),
        vertices ->
            IntStream.range(0, 1 << (vertices * (vertices - 1) / 2))
                .<Supplier<Graph<String, DefaultEdge>>>mapToObj(
                    edges ->
                        () ->
                            graph(vertices, (u, v) -> ((edges >> (v * (v - 1) / 2 + u)) & 1) == 1))
                .iterator());
  }

  /** The test is asked of vertices counted from 0, the lower first; the names count from 1. */
  private static Graph<String, DefaultEdge> graph(
      int vertices, BiPredicate<Integer, Integer> adjacent) {
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int v = 0; v < vertices; v++) {
      graph.addVertex(Integer.toString(v + 1));
      for (int u = 0; u < v; u++) {
        if (adjacent.test(u, v)) {
          graph.addEdge(Integer.toString(u + 1), Integer.toString(v + 1));
        }
      }
    }
    return new AsUnmodifiableGraph<>(graph);
  }

  @Override
  public String describeExhaustive(int depth) {
    return "graphs up to " + (VERTICES + depth) + " vertices";
  }

  @Override
  public Graph<String, DefaultEdge> random(Random random) {
    return new AsUnmodifiableGraph<>(RandomInstances.graph(RANDOM_VERTICES, random));
  }

  @Override
  public String describeRandom() {
    return "up to " + RANDOM_VERTICES + " vertices";
  }

  @Override
  public int randomCount() {
    return 100;
  }

  @Override
  public Stream<Graph<String, DefaultEdge>> deletions(Graph<String, DefaultEdge> graph) {
    List<String> names = List.copyOf(graph.vertexSet());
    return Stream.concat(
        IntStream.range(0, names.size())
            .mapToObj(
                gone ->
                    graph(
                        names.size() - 1,
                        (u, v) ->
                            graph.containsEdge(
                                names.get(u < gone ? u : u + 1), names.get(v < gone ? v : v + 1)))),
        graph.edgeSet().stream()
            .map(
                gone ->
                    graph(
                        names.size(),
                        (u, v) ->
                            graph.containsEdge(names.get(u), names.get(v))
                                && !gone.equals(graph.getEdge(names.get(u), names.get(v))))));
  }
}
