package org.hrss.core;

import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** Asks for a largest set of vertices of which no two are adjacent. */
public final class IndependentSetProblem
    implements Problem<Graph<String, DefaultEdge>, Set<String>> {
  /** The problem. */
  public static final IndependentSetProblem MAXIMUM = new IndependentSetProblem();

  private IndependentSetProblem() {}

  /**
   * Refuses what is not a simple undirected graph.
   *
   * @throws OutsideDomainException if the graph is directed or has a loop
   */
  public static void checkSimple(Graph<String, DefaultEdge> graph) {
    if (!graph.getType().isUndirected()) {
      throw new OutsideDomainException("The graph is directed. Give an undirected one.");
    }
    for (String vertex : graph.vertexSet()) {
      if (graph.containsEdge(vertex, vertex)) {
        throw new OutsideDomainException(
            "Vertex " + vertex + " has a loop. Remove the loop or the vertex.");
      }
    }
  }

  @Override
  @SuppressWarnings("unchecked") // A class literal cannot carry type arguments.
  public Class<Graph<String, DefaultEdge>> instanceType() {
    return (Class<Graph<String, DefaultEdge>>) (Class<?>) Graph.class;
  }

  @Override
  @SuppressWarnings("unchecked") // A class literal cannot carry type arguments.
  public Class<Set<String>> solutionType() {
    return (Class<Set<String>>) (Class<?>) Set.class;
  }

  @Override
  public boolean isDecision() {
    return false;
  }

  @Override
  public Optional<String> fault(Graph<String, DefaultEdge> graph, Set<String> vertices) {
    for (String vertex : vertices) {
      if (!graph.containsVertex(vertex)) {
        return Optional.of("the graph has no vertex " + vertex);
      }
      for (String neighbour : Graphs.neighborListOf(graph, vertex)) {
        if (vertices.contains(neighbour)) {
          return Optional.of("vertices " + vertex + " and " + neighbour + " are adjacent");
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public int value(Set<String> vertices) {
    return vertices.size();
  }

  @Override
  public long size(Graph<String, DefaultEdge> graph) {
    return (long) graph.vertexSet().size() + graph.edgeSet().size();
  }

  @Override
  public String toString() {
    return "largest independent set";
  }
}
