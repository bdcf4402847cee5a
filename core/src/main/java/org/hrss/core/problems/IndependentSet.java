package org.hrss.core.problems;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.Goal;
import org.hrss.core.ModelProblem;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.kinds.graph.EdgeLists;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.hrss.core.model.Model;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** Asks for a largest set of vertices of which no two are adjacent. */
final class IndependentSet extends ModelProblem<Graph<String, DefaultEdge>, Set<String>>
    implements SolutionForm.Owner {

  IndependentSet() {
    super(Goal.MAXIMISE, "largest independent set");
  }

  @Override
  public void model(Graph<String, DefaultEdge> graph, Model m) {
    graph.vertexSet().forEach(m::choice);
    EdgeLists.edges(graph)
        .forEach(
            ends ->
                m.require(
                    m.all(ends, m::choice).not(),
                    "vertices %s and %s are adjacent",
                    ends.get(0),
                    ends.get(1)));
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
  public int valueIn(Graph<String, DefaultEdge> graph, Set<String> vertices) {
    return vertices.size();
  }

  @Override
  public SolutionForm<?, ?> solutionForm() {
    return SolutionForm.VERTICES;
  }

  @Override
  public Optional<List<Set<String>>> solutions(
      Graph<String, DefaultEdge> graph, int mostCandidates) {
    if (Lazy.hasMoreSubsets(graph.vertexSet().size(), mostCandidates)) {
      return Optional.empty();
    }
    List<Set<String>> sets = new ArrayList<>(List.of(Set.of()));
    for (String vertex : graph.vertexSet()) {
      Set<String> neighbours = Graphs.neighborSetOf(graph, vertex);
      sets.addAll(
          sets.stream()
              .filter(set -> Collections.disjoint(set, neighbours))
              .map(set -> ImmutableSet.<String>builder().addAll(set).add(vertex).build())
              .toList());
    }
    return Optional.of(List.copyOf(sets));
  }
}
