package org.hrss.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Problem;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.hrss.core.io.internal.text.JsonData;
import org.jspecify.annotations.Nullable;

/**
 * Writes results as JSON. Values are maps, iterables, matchings, numbers, booleans, strings and
 * optionals.
 */
final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactory()
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);

  /** Plain data that is for programs alone, and so is kept to one line. */
  record OneLine(Object data) {}

  private Json() {}

  /** A map that keeps its order, from keys and values in turn. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      fields.put((String) keysAndValues[index], keysAndValues[index + 1]);
    }
    return fields;
  }

  /** Adds a solution under the key for its kind. */
  static <S> Map<String, Object> withSolution(
      Map<String, Object> fields, Problem<?, S> problem, S solution) {
    SolutionForm<?, S> form = SolutionForm.of(problem);
    fields.put(form.key(), form.json().apply(solution));
    return fields;
  }

  static Iterable<List<String>> pairs(Market market, int[] pairs) {
    return Lists.transform(
        Ints.asList(pairs), pair -> List.of(market.residentName(pair), market.hospitalName(pair)));
  }

  static void write(Map<String, Object> fields, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator(""))
              .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
      write(fields, json);
    }
    out.write('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName((String) field.getKey());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Matching matching) {
      write(pairs(matching.market(), matching.pairs().toArray()), json);
    } else if (value instanceof OneLine line) {
      json.writeRawValue(JsonData.line(line.data()));
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else if (value instanceof Supplier<?> later) {
      write(later.get(), json);
    } else {
      json.writeObject(value);
    }
  }
}
