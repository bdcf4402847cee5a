package org.hrss.core.problems.internal.maximalmatching;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.Encoding;
import org.hrss.core.Instances;
import org.hrss.core.PlainProblem;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.core.problems.internal.graph.GraphInstances;

/** Has a bipartite graph a maximal matching of just k edges? */
public final class ExactMaximalMatching
    extends PlainProblem<Map<String, Object>, Set<List<String>>> {
  @Override
  public Instances<Map<String, Object>> instances() {
    return new BipartiteInstances(new GraphInstances().narrowed("bipartite"));
  }

  @Override
  public Stream<Set<List<String>>> candidates(Map<String, Object> data) {
    Bipartite graph = Bipartite.of(data);
    return graph.k() < 0 || graph.k() > graph.edges().size()
        ? Stream.empty()
        : Sets.combinations(ImmutableSet.copyOf(graph.edges()), graph.k()).stream()
            .map(ImmutableSet::copyOf);
  }

  @Override
  public Optional<List<Set<List<String>>>> solutions(Map<String, Object> data, int mostCandidates) {
    Bipartite graph = Bipartite.of(data);
    return Lazy.hasMoreSubsets(graph.edges().size(), mostCandidates)
        ? Optional.empty()
        : Optional.of(candidates(data).filter(chosen -> fault(graph, chosen).isEmpty()).toList());
  }

  @Override
  public Optional<String> fault(Map<String, Object> data, Set<List<String>> chosen) {
    return fault(Bipartite.of(data), chosen);
  }

  private static Optional<String> fault(Bipartite graph, Set<List<String>> chosen) {
    for (List<String> edge : Sets.difference(chosen, Set.copyOf(graph.edges()))) {
      return Optional.of("the graph has no edge " + edge);
    }
    Set<List<String>> extended =
        ImmutableSet.copyOf(Bipartite.greedy(Iterables.concat(chosen, graph.edges())));
    for (List<String> edge : Sets.difference(chosen, extended)) {
      return Optional.of("the edge " + edge + " shares an end with another");
    }
    for (List<String> edge : Sets.difference(extended, chosen)) {
      return Optional.of("the edge " + edge + " could be added");
    }
    return chosen.size() == graph.k()
        ? Optional.empty()
        : Optional.of("it has " + Words.count(chosen.size(), "edge") + ", and k is " + graph.k());
  }

  @Override
  public Optional<Encoding<Set<List<String>>>> encoding(Map<String, Object> data) {
    return Optional.of(MaximalMatchingClauses.of(Bipartite.of(data)));
  }

  @Override
  public String toString() {
    return "maximal matching of just k edges";
  }
}
