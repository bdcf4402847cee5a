package org.hrss.solvers.internal.special;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.instances.CouplesMarket;
import org.hrss.core.instances.Department;
import org.hrss.core.instances.People;
import org.hrss.core.instances.QuotaMarket;
import org.hrss.core.internal.kinds.graph.EdgeLists;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.core.problems.Problems;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Says where each algorithm for a single problem applies. What they find is judged like any
 * solution.
 */
public final class SpecialAlgorithms {
  /** A best solution, or none if there is none. */
  public record Answer(String algorithm, Optional<Matching> solution) {}

  private SpecialAlgorithms() {}

  /** None of them knows of forced or forbidden pairs. */
  private static boolean isMarked(Object instance) {
    return instance instanceof PreferenceLists lists && !lists.market().marks().isEmpty();
  }

  /** The answer of a polynomial algorithm, if one applies. */
  public static Optional<Answer> solve(Problem<?, ?> problem, Object instance) {
    if (isMarked(instance)) {
      return Optional.empty();
    }
    if (problem.equals(Problems.ROOMMATES)
        && instance instanceof People people
        && !people.market().hasTies()
        && people.market().acquaintedCount() == people.market().pairCount()) {
      return Optional.of(new Answer("irving", new Irving(people).run()));
    }
    if (problem.equals(Problems.ENVY_FREE_MATCHING)
        && QuotaSearch.isHopeless((QuotaMarket) instance)) {
      return Optional.of(new Answer("flow", Optional.empty()));
    }
    // Without ties, every stable matching is popular (Gärdenfors, 1975).
    if (problem.equals(Problems.POPULAR_MATCHING)
        && instance instanceof Market market
        && !market.hasTies()) {
      return Optional.of(new Answer("stable", Optional.of(DeferredAcceptance.stable(market))));
    }
    if (problem.equals(Problems.PROJECT_ALLOCATION) && instance instanceof Department department) {

      if (!department.market().residents().hasTies()
          && !department.lecturers().hospitals().hasTies()) {
        return Optional.of(
            new Answer("abraham-irving-manlove", Optional.of(new StudentsApply(department).run())));
      }
    }
    return Optional.empty();
  }

  /** Some solution, for a problem that always has one and has no heuristic. */
  @SuppressWarnings("unchecked") // The problem tells the type of its instances.
  public static Optional<?> start(Problem<?, ?> problem, Object instance) {
    if (problem.equals(Problems.SMALLEST_STABLE_MATCHING) && !isMarked(instance)) {
      return Optional.of(DeferredAcceptance.stable((Market) instance));
    }
    if (problem.equals(Problems.MINIMUM_MAXIMAL_MATCHING)) {
      Set<String> matched = new HashSet<>();
      return Optional.of(
          EdgeLists.edges((Graph<String, DefaultEdge>) instance).stream()
              .filter(ends -> Collections.disjoint(matched, ends) && matched.addAll(ends))
              .collect(toImmutableSet()));
    }
    if (problem.equals(Problems.VERTEX_COVER)) {
      return Optional.of(ImmutableSet.copyOf(((Graph<?, ?>) instance).vertexSet()));
    }
    return Optional.of(Set.of())
        .filter(any -> problem.equals(Problems.INDEPENDENT_SET) || problem.equals(Problems.CLIQUE));
  }

  /** The problem's heuristic, if it has one. */
  public static Optional<Heuristic<Matching>> heuristic(
      Problem<?, ?> problem, Object instance, Random random, Deadline deadline) {
    if (isMarked(instance)) {
      return Optional.empty();
    }
    if (problem.equals(Problems.ROOMMATES)) {
      // A matching that is stable with the ties broken, and with no free edges, is stable with them
      // too.
      Irving irving = new Irving((People) instance);
      return Optional.of(
          any -> {
            irving.breakTiesAnew(random);
            return irving.run();
          });
    }
    if (problem.equals(Problems.PROJECT_ALLOCATION)) {
      return Optional.of(new TieSearch((Department) instance, random, deadline));
    }
    if (problem.equals(Problems.COUPLES)) {
      return Optional.of(new CouplesSearch((CouplesMarket) instance, random));
    }
    if (problem.equals(Problems.ENVY_FREE_MATCHING)) {
      return Optional.of(new QuotaSearch((QuotaMarket) instance, random));
    }
    return problem.equals(Problems.ALMOST_STABLE_MATCHING)
        ? Optional.of(new FlowSearch((Market) instance, random))
        : Optional.empty();
  }
}
