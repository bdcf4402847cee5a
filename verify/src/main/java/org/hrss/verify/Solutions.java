package org.hrss.verify;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Assignment;
import org.hrss.core.Deadline;
import org.hrss.core.Formula;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.SolveOptions;
import org.hrss.solvers.StableMatchings;
import org.hrss.solvers.internal.Steps;
import org.jgrapht.Graph;

/**
 * The solutions of an instance, by the plainest means that can reach them: trying every candidate
 * against the definition, and past that, enumeration with Sat4j as the oracle for the optimum.
 *
 * @param all every solution, or if sampled, some that include a best one
 * @param optimum the best value, or -1 if there is no solution
 */
record Solutions<S>(List<S> all, int optimum, boolean sampled) {
  private static final int MOST_CANDIDATES = 5000;
  private static final int LARGEST_SMALL_INSTANCE = 60;
  private static final int MOST_OF_SMALL = 100_000;
  private static final int MOST_OF_LARGE = 300;

  static Solutions<Matching> of(Market market) {
    return of(MatchingProblem.MAXIMUM, market);
  }

  @SuppressWarnings("unchecked") // The kind of instance fixes the kind of solution.
  static <I, S> Solutions<S> of(Problem<I, S> problem, I instance) {
    if (instance instanceof Market market && candidates(market) > MOST_CANDIDATES) {
      return (Solutions<S>) enumerate((MatchingProblem) problem, market);
    }
    if (instance instanceof Market market) {
      return (Solutions<S>) tryAll((MatchingProblem) problem, market);
    }
    int bits =
        instance instanceof Formula formula
            ? formula.variableCount()
            : ((Graph<?, ?>) instance).vertexSet().size();
    boolean sampled = Math.pow(2, bits) > MOST_CANDIDATES;
    Stream<S> tried =
        IntStream.range(0, sampled ? MOST_CANDIDATES : 1 << bits)
            .mapToObj(chosen -> (S) candidate(instance, chosen));
    Stream<S> best =
        sampled
            ? ExactSolver.solve(problem, instance, oneThread()).solution().stream()
            : Stream.empty();
    return listed(
        problem,
        Stream.concat(best, tried.filter(candidate -> problem.fault(instance, candidate).isEmpty()))
            .toList(),
        sampled);
  }

  boolean exist() {
    return optimum >= 0;
  }

  /** Checks each solution, and notes if they are only a sample. */
  Verdict forAll(Function<S, Verdict> check) {
    Verdict verdict = Verdict.forAll(all, check);
    return sampled ? verdict.noting(Verdict.Note.SAMPLED) : verdict;
  }

  static double candidates(Market market) {
    double product = 1;
    for (int resident = 0; resident < market.residents().size(); resident++) {
      product *= market.residents().listLength(resident) + 1;
    }
    return product;
  }

  private static Object candidate(Object instance, int chosen) {
    IntPredicate has = index -> index < Integer.SIZE && ((chosen >> index) & 1) == 1;
    if (instance instanceof Formula formula) {
      return Assignment.of(formula.variableCount(), variable -> has.test(variable - 1));
    }
    List<?> vertices = List.copyOf(((Graph<?, ?>) instance).vertexSet());
    return IntStream.range(0, vertices.size())
        .filter(has)
        .mapToObj(vertices::get)
        .collect(toImmutableSet());
  }

  /**
   * Asks what {@link Problem#fault} asks, without wording a reason for each of millions of
   * failures.
   */
  private static Solutions<Matching> tryAll(MatchingProblem problem, Market market) {
    int[] required =
        problem.requiredResidents().stream()
            .mapToInt(name -> market.residents().numberOf(name))
            .toArray();
    return listed(
        problem,
        Steps.allMatchings(market)
            .filter(
                matching ->
                    (!problem.isDecision() || matching.isComplete())
                        && matchesAll(matching, required)
                        && problem.stability().isStable(matching))
            .toList(),
        false);
  }

  private static boolean matchesAll(Matching matching, int[] residents) {
    for (int resident : residents) {
      if (matching.pairOf(resident) == Matching.UNMATCHED) {
        return false;
      }
    }
    return true;
  }

  private static Solutions<Matching> enumerate(MatchingProblem problem, Market market) {
    int most = problem.size(market) <= LARGEST_SMALL_INSTANCE ? MOST_OF_SMALL : MOST_OF_LARGE;
    List<Matching> found =
        new ArrayList<>(StableMatchings.of(problem, market, Deadline.none()).limit(most).toList());
    boolean sampled = found.size() == most;
    Algorithm.SAT_PLAIN
        .solve(problem, market, oneThread())
        .solution()
        .filter(best -> !found.contains(best))
        .ifPresent(found::add);
    return listed(problem, found, sampled);
  }

  private static SolveOptions oneThread() {
    return SolveOptions.defaults().withThreads(1);
  }

  private static <S> Solutions<S> listed(
      Problem<?, S> problem, List<S> solutions, boolean sampled) {
    int optimum = -1;
    for (S solution : solutions) {
      optimum = Math.max(optimum, problem.value(solution));
    }
    return new Solutions<>(solutions, optimum, sampled);
  }
}
