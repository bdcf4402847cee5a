package org.hrss.core.io.internal.text;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.PlainData;
import org.hrss.core.internal.Words;
import org.jspecify.annotations.Nullable;

/** Turns {@link PlainData} into JSON, and back. */
public final class JsonData {

  private JsonData() {}

  /** The data of a document; null is refused as the whole of one. */
  public static Object read(String text) {
    return JsonCursor.parse(text, JsonData::value)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The JSON document is empty. Give a dictionary or a list."));
  }

  /** The top-level keys of a document, as far as it is one. */
  public static Set<String> keys(String text) {
    Set<String> keys = new LinkedHashSet<>();
    try {
      JsonCursor.parse(
          text,
          json -> {
            json.members(
                "the data",
                key -> {
                  keys.add(key);
                  json.skip();
                });
            return keys;
          });
    } catch (InvalidInputException e) {
      // Whoever reads the document will say what is wrong with it.
    }
    return keys;
  }

  private static Optional<Object> value(JsonCursor json) throws IOException {
    if (json.atObject()) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      json.members(
          "the data",
          key -> {
            if (fields.containsKey(key)) {
              throw json.error("The key " + Words.excerpt(key) + " stands twice. Keep one.");
            }
            fields.put(key, value(json).orElse(null));
          });
      return Optional.of(fields);
    }
    if (json.atArray()) {
      List<@Nullable Object> items = new ArrayList<>();
      json.elements("the data", unused -> items.add(value(json).orElse(null)));
      return Optional.of(items);
    }
    return json.scalar();
  }

  /** The data on one line, with no line end. */
  public static String line(@Nullable Object data) {
    StringBuilder text = new StringBuilder();
    append(data, text);
    return text.toString();
  }

  /** The data with a line for each key, and for each key of a dictionary under one. */
  public static String document(Object data) {
    return spread(data, "") + "\n";
  }

  private static String spread(@Nullable Object data, String indent) {
    if (!(data instanceof Map<?, ?> fields) || fields.isEmpty() || indent.length() > 2) {
      return line(data);
    }
    return fields.entrySet().stream()
        .map(
            field ->
                indent
                    + "  "
                    + line(field.getKey().toString())
                    + ": "
                    + spread(field.getValue(), indent + "  "))
        .collect(joining(",\n", "{\n", "\n" + indent + "}"));
  }

  private static void append(@Nullable Object data, StringBuilder text) {
    String separator = "";
    if (data instanceof Map<?, ?> fields) {
      text.append('{');
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        append(field.getKey().toString(), text.append(separator));
        append(field.getValue(), text.append(": "));
        separator = ", ";
      }
      text.append('}');
    } else if (data instanceof Collection<?> items) {
      text.append('[');
      for (Object item : items) {
        append(item, text.append(separator));
        separator = ", ";
      }
      text.append(']');
    } else if (data instanceof String string) {
      JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
      text.append('"');
    } else {
      text.append(data);
    }
  }
}
