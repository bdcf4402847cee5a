package org.hrss.core;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.model.Condition;

/**
 * A small condition as clauses. A solver is several times faster on those than on a gate for each
 * operation, which is what a condition becomes once its clauses are too many.
 */
record RuleClauses(CircuitBuilder m, List<List<Condition>> clauses) {
  private static final int MOST_CLAUSES = 48;
  private static final int MOST_STEPS = 10;

  /** A condition that adds a weight to a sum. */
  record Step(Condition reached, long weight) {}

  static RuleClauses of(CircuitBuilder m, Condition condition) {
    return new RuleClauses(
        m,
        m.isTrue(condition)
            ? List.of()
            : List.of(m.isTrue(condition.not()) ? List.of() : List.of(condition)));
  }

  /**
   * That a sum reaches a bound, in the order encoding of Tamura and others (2009); empty if the sum
   * is too long for that.
   *
   * @param chains in each, a step implies those before it, and all weights have one sign
   */
  static Optional<RuleClauses> atLeast(CircuitBuilder m, List<List<Step>> chains, long bound) {
    long missing = bound;
    int steps = 0;
    List<List<Step>> rising = new ArrayList<>();
    for (List<Step> chain : chains) {
      List<Step> open = new ArrayList<>();
      for (Step step : chain) {
        missing -= m.isTrue(step.reached) ? step.weight : 0;
        if (!m.isTrue(step.reached) && !m.isTrue(step.reached.not())) {
          // A weight that is lost at a step is one that is gained short of it.
          missing -= Math.min(0, step.weight);
          open.add(
              step.weight > 0 ? open.size() : 0,
              step.weight > 0 ? step : new Step(step.reached.not(), -step.weight));
        }
      }
      steps += open.size();
      rising.add(open);
    }
    return steps > MOST_STEPS
        ? Optional.empty()
        : Optional.of(new RuleClauses(m, shortfalls(rising, missing, Long.MAX_VALUE)));
  }

  /**
   * A clause for each way in which the chains' levels fall just short of the bound, so that any one
   * further step would reach it. The clause asks for one of those steps.
   */
  private static List<List<Condition>> shortfalls(
      List<List<Step>> chains, long missing, long leastStep) {
    if (missing <= 0 || chains.isEmpty()) {
      return missing > 0 && leastStep >= missing ? List.of(List.of()) : List.of();
    }
    List<List<Step>> others = chains.subList(1, chains.size());
    List<List<Condition>> found = new ArrayList<>();
    long left = missing;
    for (Step step : chains.get(0)) {
      shortfalls(others, left, Math.min(leastStep, step.weight))
          .forEach(
              rest ->
                  found.add(
                      ImmutableList.<Condition>builder().add(step.reached).addAll(rest).build()));
      left -= step.weight;
    }
    found.addAll(shortfalls(others, left, leastStep));
    return found;
  }

  RuleClauses and(RuleClauses other) {
    return new RuleClauses(m, Stream.concat(clauses.stream(), other.clauses.stream()).toList());
  }

  RuleClauses or(RuleClauses other) {
    if (clauses.size() * other.clauses.size() > MOST_CLAUSES) {
      return clauses.size() > other.clauses.size()
          ? of(m, condition()).or(other)
          : or(of(m, other.condition()));
    }
    List<List<Condition>> products = new ArrayList<>();
    clauses.forEach(
        own ->
            other.clauses.forEach(
                theirs ->
                    products.add(
                        ImmutableList.<Condition>builder().addAll(own).addAll(theirs).build())));
    return new RuleClauses(m, products);
  }

  Condition condition() {
    return m.all(clauses, m::any);
  }
}
