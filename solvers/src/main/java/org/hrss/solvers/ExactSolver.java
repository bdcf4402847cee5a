package org.hrss.solvers;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.Assignment;
import org.hrss.core.Deadline;
import org.hrss.core.Formula;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.graph.IndependentSetSearch;
import org.hrss.solvers.internal.sat.Sat4j;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/**
 * Solves any {@link Problem} exactly. Graphs and formulas are solved as they are, not as matchings.
 */
public final class ExactSolver {
  private ExactSolver() {}

  /** Solves the instance; a market goes to {@link Algorithm#AUTO}. */
  @SuppressWarnings("unchecked") // The kind of instance fixes the kind of solution.
  public static <I, S> Result<S> solve(Problem<I, S> problem, I instance, SolveOptions options) {
    if (instance instanceof Market market) {
      return (Result<S>) Algorithm.AUTO.solve((MatchingProblem) problem, market, options);
    }
    Result<S> result =
        (Result<S>)
            (instance instanceof Formula formula
                ? satisfy(formula, options.deadline())
                : independentSet((Graph<String, DefaultEdge>) instance, options));
    Optional<String> fault =
        result.solution().flatMap(solution -> problem.fault(instance, solution));
    checkState(
        fault.isEmpty(), "%s gave an invalid solution: %s", result.algorithm(), fault.orElse(""));
    return result;
  }

  private static Result<Assignment> satisfy(Formula formula, Deadline deadline) {
    int variables = formula.variableCount();
    try {
      Sat4j sat = new Sat4j(deadline);
      sat.newVariables(variables);
      formula.clauses().forEach(clause -> sat.add(Ints.toArray(clause)));
      return sat.solve()
          ? new Result<>(
              Result.Status.OPTIMAL, Assignment.of(variables, sat::isTrue), variables, "sat4j")
          : new Result<>(Result.Status.NONE, null, variables, "sat4j");
    } catch (OutOfTime e) {
      return new Result<>(Result.Status.UNKNOWN, null, variables, "sat4j");
    }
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
}
