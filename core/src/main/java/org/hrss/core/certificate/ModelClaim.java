package org.hrss.core.certificate;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Maps;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.internal.model.Inequality;
import org.hrss.core.internal.questions.QuestionModel;

/**
 * The claim that the model of a question has no solution, or none better than one that the proof
 * gives. Its rows are trusted to state the problem.
 */
final class ModelClaim implements Claim {
  private final QuestionModel model;
  private final boolean decides;
  private final Set<Row> allowed;
  private boolean hasObjective;

  /** The least cost of a solution that the proof has given. */
  OptionalLong cost = OptionalLong.empty();

  /** The variables must be empty. The first ones become the model's. */
  ModelClaim(QuestionModel model, boolean decides, Variables variables) {
    this.model = model;
    this.decides = decides;
    IntStream.rangeClosed(1, model.variables())
        .forEach(variable -> variables.literal("x" + variable));
    this.allowed = model.rows().map(ModelClaim::row).collect(toImmutableSet());
  }

  private static Row row(Inequality inequality) {
    Row.Sum sum = new Row.Sum();
    inequality
        .coefficients()
        .forEach((variable, coefficient) -> sum.add(coefficient, 2 * variable));
    return sum.atLeast(inequality.bound());
  }

  @Override
  public void setObjective(Row.Sum objective) {
    hasObjective = true;
    Rejection.unless(
        !decides && objective.add(row(model.reaching(0))).isZero(),
        "The objective is not the value of this problem. Was it written for another, or for another"
            + " instance?");
  }

  @Override
  public void admit(Row row) {
    Rejection.unless(
        allowed.contains(row),
        "This row is not in the model of the instance. Was it written for another, or for the same"
            + " in another order, or for another question, such as another problem, another k or a"
            + " complete matching?");
  }

  @Override
  public Row improveOn(IntPredicate isTrue) {
    Rejection.unless(hasObjective, "The model has no objective.");
    long value =
        Maps.filterKeys(model.objective(), isTrue::test).values().stream()
            .mapToLong(weight -> weight)
            .sum();
    cost = OptionalLong.of(Math.min(cost.orElse(Long.MAX_VALUE), model.sign() * value));
    return row(model.reaching(value - model.sign()));
  }

  @Override
  public String conclusion() {
    return cost.isPresent() ? "BOUNDS " + cost.getAsLong() + " " + cost.getAsLong() : "UNSAT";
  }

  @Override
  public boolean isStated() {
    return true;
  }

  @Override
  public boolean asksForAny() {
    return decides;
  }
}
