package org.hrss.core.io;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hrss.core.Instances;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Problem;
import org.hrss.core.internal.Seeds;
import org.hrss.core.io.internal.text.JsonData;
import org.hrss.core.problems.Problems;

/** Any problem's instances, as the JSON of their data form. */
record DataFiles<I>(Problem<I, ?> problem) implements InstanceFiles<I> {
  /** The built-in problem, or decision form, whose instances have just the keys of this JSON. */
  static Optional<Problem<?, ?>> recognise(String text) {
    Set<String> keys = JsonData.keys(text);
    return Problems.all().values().stream()
        .<Problem<?, ?>>flatMap(
            problem ->
                problem.isDecision() ? Stream.of(problem) : Stream.of(problem, problem.withK()))
        .filter(problem -> keys.equals(keysOf(problem.instances())))
        .findFirst();
  }

  private static <I> Set<?> keysOf(Instances<I> instances) {
    Object data = instances.toData(instances.random(Seeds.random(1), 1));
    return data instanceof Map<?, ?> fields ? fields.keySet() : Set.of();
  }

  @Override
  public Format usualFormat() {
    return Format.JSON;
  }

  @Override
  public I read(Input input) {
    requireJson(input.stated().orElse(Format.JSON));
    I instance = problem.instances().fromData(JsonData.read(input.content()));
    Optional<String> defect = problem.instances().defect(instance);
    if (defect.isPresent()) {
      throw new InvalidInputException(defect.get());
    }
    return instance;
  }

  @Override
  public void write(I instance, Format format, Appendable out, Consumer<String> losses)
      throws IOException {
    requireJson(format);
    out.append(JsonData.document(problem.instances().toData(instance)));
  }

  private void requireJson(Format format) {
    if (format != Format.JSON) {
      throw new InvalidInputException(
          "The format "
              + format
              + " cannot hold an instance that asks for a "
              + problem
              + ". Use json.");
    }
  }
}
