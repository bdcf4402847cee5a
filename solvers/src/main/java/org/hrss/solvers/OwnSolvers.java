package org.hrss.solvers;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.graph.IndependentSetSearch;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** The problems that have a solver of their own. No problem needs one. */
final class OwnSolvers {
  private interface Solver<I> {
    Result<?> solve(Problem<I, ?> problem, I instance, Algorithm algorithm, SolveOptions options);
  }

  private static final ImmutableMap<Class<?>, Solver<?>> BY_CLASS =
      ImmutableMap.ofEntries(
          entry(
              Problems.STABLE_MATCHING,
              (problem, market, algorithm, options) ->
                  algorithm.solve((MatchingProblem) problem, market, options)),
          entry(
              Problems.INDEPENDENT_SET,
              (problem, graph, algorithm, options) -> independentSet(graph, options)),
          entry(
              Problems.VERTEX_COVER,
              (problem, graph, algorithm, options) -> vertexCover(graph, options)));

  private OwnSolvers() {}

  private static <I> Map.Entry<Class<?>, Solver<?>> entry(Problem<I, ?> problem, Solver<I> solver) {
    return Map.entry(problem.getClass(), solver);
  }

  @SuppressWarnings("unchecked") // Each solver stands under the class of its problem.
  static <I, S> Optional<Result<S>> solve(
      Problem<I, S> problem, I instance, Algorithm algorithm, SolveOptions options) {
    return Optional.ofNullable((Solver<I>) BY_CLASS.get(problem.getClass()))
        .map(solver -> (Result<S>) solver.solve(problem, instance, algorithm, options));
  }

  private static Result<Set<String>> independentSet(
      Graph<String, DefaultEdge> graph, SolveOptions options) {
    IndependentSetProblem.checkSimple(graph);
    List<String> vertices = List.copyOf(graph.vertexSet());
    Map<String, Integer> index = Graphs.getVertexToIntegerMapping(graph).getVertexMap();
    int[][] neighbours =
        vertices.stream()
            .map(
                vertex ->
                    Graphs.neighborSetOf(graph, vertex).stream().mapToInt(index::get).toArray())
            .toArray(int[][]::new);
    IndependentSetSearch search =
        new IndependentSetSearch(neighbours, options.seed(), options.deadline());
    OutOfTime.finishes(
        () -> {
          while (!search.isSettled()) {
            search.advance();
            options.progress().improved(search.best().cardinality(), search.bound());
          }
        });
    Set<String> best = search.best().stream().mapToObj(vertices::get).collect(toImmutableSet());
    return new Result<>(
        search.isSettled() ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        best,
        search.bound(),
        "branch-and-bound");
  }

  private static Result<Set<String>> vertexCover(
      Graph<String, DefaultEdge> graph, SolveOptions options) {
    int vertices = graph.vertexSet().size();
    Result<Set<String>> rest =
        independentSet(
            graph,
            options.withProgress(
                (size, bound) -> options.progress().improved(vertices - size, vertices - bound)));
    Set<String> cover =
        Sets.difference(graph.vertexSet(), rest.solution().orElseThrow()).immutableCopy();
    return new Result<>(
        rest.status(), cover, vertices - rest.bound(), cover.size(), rest.algorithm());
  }
}
