package org.hrss.core.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.Goal;
import org.hrss.core.ModelProblem;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.hrss.core.model.Condition;
import org.hrss.core.model.Model;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** A largest set of vertices of which every two are adjacent (Karp, 1972). */
final class Clique extends ModelProblem<Graph<String, DefaultEdge>, Set<String>>
    implements SolutionForm.Owner {
  Clique() {
    super(Goal.MAXIMISE, "largest clique");
  }

  @Override
  public void model(Graph<String, DefaultEdge> graph, Model m) {
    List<String> earlier = new ArrayList<>();
    for (String vertex : graph.vertexSet()) {
      Condition chosen = m.choice(vertex);
      for (String other : earlier) {
        if (!graph.containsEdge(other, vertex)) {
          m.require(
              m.choice(other).and(chosen).not(),
              "vertices %s and %s are not adjacent",
              other,
              vertex);
        }
      }
      earlier.add(vertex);
    }
  }

  /** The model is quadratic in the vertices, so a solution is judged without it. */
  @Override
  public Optional<String> fault(Graph<String, DefaultEdge> graph, Set<String> vertices) {
    return vertices.stream()
        .filter(vertex -> !graph.containsVertex(vertex))
        .map(vertex -> "the graph has no vertex " + vertex)
        .findFirst()
        .or(
            () ->
                vertices.stream()
                    .flatMap(
                        one ->
                            vertices.stream()
                                .takeWhile(other -> !other.equals(one))
                                .filter(other -> !graph.containsEdge(other, one))
                                .map(
                                    other ->
                                        "vertices " + other + " and " + one + " are not adjacent"))
                    .findFirst());
  }

  @Override
  public int valueIn(Graph<String, DefaultEdge> graph, Set<String> vertices) {
    return vertices.size();
  }

  @Override
  public SolutionForm<?, ?> solutionForm() {
    return SolutionForm.VERTICES;
  }
}
