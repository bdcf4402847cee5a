package org.hrss.core.io.internal.graph;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.hrss.core.Formula;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** Writes DIMACS and PACE graphs, and DIMACS formulas. */
public final class DimacsWriter {
  private DimacsWriter() {}

  public static void write(Graph<String, DefaultEdge> graph, boolean pace, Appendable out)
      throws IOException {
    Map<String, Integer> index = Graphs.getVertexToIntegerMapping(graph).getVertexMap();
    out.append((pace ? "p tw " : "p edge ") + index.size() + " " + graph.edgeSet().size() + "\n");
    for (DefaultEdge edge : graph.edgeSet()) {
      out.append(pace ? "" : "e ")
          .append(
              (requireNonNull(index.get(graph.getEdgeSource(edge))) + 1)
                  + " "
                  + (requireNonNull(index.get(graph.getEdgeTarget(edge))) + 1)
                  + "\n");
    }
  }

  public static void write(Formula formula, Appendable out) throws IOException {
    out.append("p cnf " + formula.variableCount() + " " + formula.clauses().size() + "\n");
    for (List<Integer> clause : formula.clauses()) {
      out.append(literals(clause)).append('\n');
    }
  }

  public static String literals(List<Integer> literals) {
    return literals.stream().map(literal -> literal + " ").collect(joining()) + "0";
  }
}
