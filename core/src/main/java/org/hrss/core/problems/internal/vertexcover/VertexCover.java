package org.hrss.core.problems.internal.vertexcover;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.Encoding;
import org.hrss.core.Formula;
import org.hrss.core.Goal;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.PlainProblem;
import org.hrss.core.internal.Lazy;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** A smallest set of vertices that holds an end of every edge. The rest are independent. */
public final class VertexCover extends PlainProblem<Graph<String, DefaultEdge>, Set<String>> {
  @Override
  public Goal goal() {
    return Goal.MINIMISE;
  }

  @Override
  public Stream<Set<String>> candidates(Graph<String, DefaultEdge> graph) {
    return Lazy.subsets(graph.vertexSet());
  }

  @Override
  public Optional<String> fault(Graph<String, DefaultEdge> graph, Set<String> cover) {
    for (String vertex : Sets.difference(cover, graph.vertexSet())) {
      return Optional.of("the graph has no vertex " + vertex);
    }
    for (DefaultEdge edge : graph.edgeSet()) {
      String one = graph.getEdgeSource(edge);
      String other = graph.getEdgeTarget(edge);
      if (!cover.contains(one) && !cover.contains(other)) {
        return Optional.of("the edge from " + one + " to " + other + " is not covered");
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<List<Set<String>>> solutions(
      Graph<String, DefaultEdge> graph, int mostCandidates) {
    return IndependentSetProblem.MAXIMUM
        .solutions(graph, mostCandidates)
        .map(sets -> sets.stream().map(set -> rest(graph, set)).toList());
  }

  /** That of Independent Set, with every variable negated. */
  @Override
  public Optional<Encoding<Set<String>>> encoding(Graph<String, DefaultEdge> graph) {
    Encoding<Set<String>> independent = IndependentSetProblem.MAXIMUM.encoding(graph).orElseThrow();
    List<List<Integer>> clauses =
        Lists.transform(
            independent.formula().clauses(), ends -> Lists.transform(ends, end -> -end));
    return Optional.of(
        Encoding.ofSubsets(
            List.copyOf(graph.vertexSet()), Formula.of(independent.elements(), clauses)));
  }

  private static Set<String> rest(Graph<String, DefaultEdge> graph, Set<String> vertices) {
    return Sets.difference(graph.vertexSet(), vertices).immutableCopy();
  }

  @Override
  public long size(Graph<String, DefaultEdge> graph) {
    return IndependentSetProblem.MAXIMUM.size(graph);
  }

  @Override
  public String toString() {
    return "smallest vertex cover";
  }
}
