package org.hrss.core.io;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.JsonData;

/** Any problem's instances, as the JSON of their data form. */
record DataFiles<I>(Problem<I, ?> problem) implements InstanceFiles<I> {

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
    JsonData.write(problem.instances().toData(instance), out);
  }

  private void requireJson(Format format) {
    if (format != Format.JSON) {
      throw new InvalidInputException(
          "The format "
              + format
              + " cannot hold an instance that asks for "
              + Words.withArticle(problem)
              + ". Use json.");
    }
  }
}
