package org.hrss.solvers.internal.model;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.model.EncodedSum;
import org.hrss.core.internal.model.EncodedValue;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * A formulation in one Sat4j solver. Its <em>cost</em> is the value, negated if that is maximised.
 */
public final class SatModel<S> {
  public final Sat4j sat;

  /** Where clauses go on their way to the solver. */
  final Clauses clauses;

  final SearchLog log;
  final EncodedValue cost;

  private final Formulation<S> formulation;
  private final int sign;
  private final Supplier<EncodedSum> costSum;

  public SatModel(Formulation<S> formulation, Goal goal, Deadline deadline) {
    this(formulation, goal, new Sat4j(deadline));
  }

  private SatModel(Formulation<S> formulation, Goal goal, Sat4j sat) {
    this(formulation, goal, sat, sat, new SearchLog() {});
  }

  /** For a search that writes a proof. */
  public SatModel(
      Formulation<S> formulation, Goal goal, Sat4j sat, Clauses clauses, SearchLog log) {
    this.formulation = formulation;
    this.sat = sat;
    this.clauses = clauses;
    this.log = log;
    this.sign = goal == Goal.MINIMISE ? 1 : -1;
    EncodedValue value = formulation.writer().apply(clauses);
    this.cost = sign > 0 ? value : value.negated();
    this.costSum = Suppliers.memoize(() -> cost.sumIn(clauses));
  }

  public int elements() {
    return formulation.elements();
  }

  /** The solution that the solver found last. */
  public S solution() {
    return formulation.solution().apply(sat::isTrue);
  }

  /** Its value, by the formulation. */
  public int value() {
    return valueOf(cost.of(sat::isTrue));
  }

  long costOf(int value) {
    return (long) sign * value;
  }

  int valueOf(long someCost) {
    return Ints.saturatedCast(sign * someCost);
  }

  /** The value that a solution would have if it paid no cost that can be avoided. */
  public int trivialBound() {
    return valueOf(cost.constant());
  }

  /** Makes the search start from a solution. Finding it again sets the auxiliary variables too. */
  public void steer(S solution) {
    IntPredicate chosen = formulation.chosen().apply(solution);
    sat.solve(IntStream.rangeClosed(1, elements()).map(e -> chosen.test(e) ? e : -e).toArray());
  }

  /** From now on, no solution has just the elements of the last one. */
  public void excludeSolution() {
    sat.add(IntStream.rangeClosed(1, elements()).map(e -> sat.isTrue(e) ? -e : e).toArray());
  }

  /** From now on, every solution is of this value or better. */
  public void require(long value) {
    int literal = -costSum.get().atLeast(sign * value - cost.constant() + 1);
    log.required(literal);
    sat.add(literal);
  }

  /**
   * The same, by Sat4j's own constraint where the value is a count. That is quicker to add, and
   * slower to refute.
   */
  public void requireCheaply(long value) {
    long free = cost.weights().size() - (sign * value - cost.constant());
    if (cost.weights().entrySet().stream()
        .allMatch(term -> term.getValue() == 1 && !cost.weights().containsKey(-term.getKey()))) {
      sat.addAtLeast(
          cost.weights().keySet().stream().mapToInt(literal -> -literal).toArray(),
          Ints.saturatedCast(free));
    } else {
      require(value);
    }
  }

  /** The variables of a solution's elements. */
  List<Integer> chosen(S solution) {
    return IntStream.rangeClosed(1, elements())
        .filter(formulation.chosen().apply(solution))
        .boxed()
        .toList();
  }
}
