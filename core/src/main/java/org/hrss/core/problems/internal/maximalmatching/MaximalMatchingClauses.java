package org.hrss.core.problems.internal.maximalmatching;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Encoding;
import org.hrss.core.Formula;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;

/**
 * A variable for each edge, and one for each vertex that says that it is matched. Clause learning
 * cannot count, so each side has a counter of its own, and a maximum matching rules out a large k.
 */
final class MaximalMatchingClauses {
  private final List<List<Integer>> clauses = new ArrayList<>();
  private final List<List<String>> edges;
  private int variables;

  private MaximalMatchingClauses(List<List<String>> edges) {
    this.edges = edges;
    this.variables = edges.size();
  }

  static Encoding<Set<List<String>>> of(Bipartite graph) {
    List<List<String>> edges = graph.edges();
    MaximalMatchingClauses built = new MaximalMatchingClauses(edges);
    int largest =
        new SparseEdmondsMaximumCardinalityMatching<>(graph.graph())
            .getMatching()
            .getEdges()
            .size();
    if (graph.k() < 0 || graph.k() > largest) {
      built.clauses.add(List.of());
    } else {
      Map<String, Integer> left = built.side(0, graph.k());
      Map<String, Integer> right = built.side(1, graph.k());
      edges.forEach(
          edge ->
              built.clauses.add(
                  List.of(
                      requireNonNull(left.get(edge.get(0))),
                      requireNonNull(right.get(edge.get(1))))));
    }
    return Encoding.ofSubsets(edges, Formula.of(built.variables, built.clauses));
  }

  /** Just k vertices of this side are matched, each by one edge. Returns their variables. */
  private Map<String, Integer> side(int end, int k) {
    Map<String, Integer> matched = new LinkedHashMap<>();
    ListMultimap<String, Integer> edgesAt =
        Multimaps.index(
            IntStream.rangeClosed(1, edges.size()).boxed().toList(),
            e -> edges.get(e - 1).get(end));
    for (String vertex : edgesAt.keySet()) {
      int isMatched = ++variables;
      matched.put(vertex, isMatched);
      List<Integer> own = edgesAt.get(vertex);
      clauses.add(Stream.concat(Stream.of(-isMatched), own.stream()).toList());
      for (int index = 0; index < own.size(); index++) {
        int edge = own.get(index);
        clauses.add(List.of(-edge, isMatched));
        own.subList(0, index).forEach(other -> clauses.add(List.of(-edge, -other)));
      }
    }
    exactly(k, matched.values());
    return matched;
  }

  /** After each input, a row of variables says that the count so far is 0, 1, and so on to k. */
  private void exactly(int k, Collection<Integer> inputs) {
    int row = variables + 1;
    variables += k + 1;
    clauses.add(List.of(row));
    for (int input : inputs) {
      int next = variables + 1;
      variables += k + 1;
      for (int count = 0; count <= k; count++) {
        clauses.add(List.of(-(row + count), input, next + count));
        clauses.add(
            count < k
                ? List.of(-(row + count), -input, next + count + 1)
                : List.of(-(row + count), -input));
      }
      row = next;
    }
    for (int count = 0; count < k; count++) {
      clauses.add(List.of(-(row + count)));
    }
  }
}
