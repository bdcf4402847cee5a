package org.hrss.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hrss.core.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A problem on the instances that have some properties, and perhaps in its decision form.
 *
 * @param plain those instances, without a k
 * @param <I> the same as J, or in a decision form a {@link Threshold} of one
 */
record Variant<I, J, S>(
    Problem<J, S> definition, List<String> properties, Instances<J> plain, boolean hasK)
    implements Problem<I, S> {
  static <I, S> Variant<I, I, S> of(Problem<I, S> definition) {
    return new Variant<>(definition, List.of(), definition.instances(), false);
  }

  @Override
  public Problem<I, S> with(String property) {
    return new Variant<>(
        definition,
        Stream.concat(properties.stream(), Stream.of(property)).toList(),
        Patterned.narrowed(plain, property),
        hasK);
  }

  @Override
  public Problem<Threshold<I>, S> withK() {
    if (goal() == Goal.DECIDE) {
      throw new InvalidInputException(
          "Asking for "
              + Words.withArticle(this)
              + " is a decision problem already. Remove the k.");
    }
    return new Variant<>(definition, properties, plain, true);
  }

  @Override
  @SuppressWarnings("unchecked") // I is J, or a threshold of one.
  public Instances<I> instances() {
    return (Instances<I>) (hasK ? new Thresholds<>(definition, plain) : plain);
  }

  @Override
  @SuppressWarnings("unchecked") // I is J, or a threshold of one.
  public Question<J, S> ask(I given) {
    return given instanceof Threshold<?> threshold
        ? new Question<>(definition, (J) threshold.instance(), OptionalInt.of(threshold.k()))
        : new Question<>(definition, (J) given, OptionalInt.empty());
  }

  @Override
  public Class<S> solutionType() {
    return definition.solutionType();
  }

  @Override
  public Goal goal() {
    return hasK ? Goal.DECIDE : definition.goal();
  }

  @Override
  public Optional<String> fault(I given, S candidate) {
    return ask(given).fault(candidate);
  }

  @Override
  public int valueIn(I given, S solution) {
    return ask(given).value(solution);
  }

  @Override
  public Stream<S> candidates(I given) {
    return definition.candidates(ask(given).instance());
  }

  @Override
  public Object solutionToData(S solution) {
    return definition.solutionToData(solution);
  }

  @Override
  public S solutionFromData(I given, Object data) {
    return definition.solutionFromData(ask(given).instance(), data);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant<?, ?, ?> variant
        && definition.equals(variant.definition)
        && properties.equals(variant.properties)
        && hasK == variant.hasK;
  }

  @Override
  public int hashCode() {
    return Objects.hash(definition, properties, hasK);
  }

  /** A solution of a decision form need not be a best one, so its name loses that word. */
  @Override
  public String toString() {
    String name =
        definition + (properties.isEmpty() ? "" : " (" + String.join(", ", properties) + ")");
    return hasK
        ? name.replaceFirst("^(largest|smallest|best) ", "")
            + (definition.goal() == Goal.MAXIMISE ? " worth at least k" : " worth at most k")
        : name;
  }
}
