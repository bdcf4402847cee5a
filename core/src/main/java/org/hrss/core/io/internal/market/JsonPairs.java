package org.hrss.core.io.internal.market;

import java.io.IOException;
import java.util.List;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.JsonCursor;

/** Reads pairs of names from JSON. */
public final class JsonPairs {
  /** Takes a pair by name. */
  public interface Sink {
    void accept(String resident, String other, int line);
  }

  private JsonPairs() {}

  /**
   * A list of two-element lists, or a dictionary from a resident to a name or to a list of them.
   */
  public static void read(JsonCursor json, Sink sink) throws IOException {
    if (json.atObject()) {
      json.members(
          "the pairs",
          resident -> {
            for (String other : json.atArray() ? json.names("the names") : List.of(json.name())) {
              sink.accept(resident, other, json.line());
            }
          });
      return;
    }
    json.elements(
        "the pairs",
        unused -> {
          List<String> pair = json.names("a pair");
          if (pair.size() != 2) {
            throw json.error(
                "A pair has "
                    + Words.count(pair.size(), "name")
                    + ". Write [\"resident\", \"hospital\"].");
          }
          sink.accept(pair.get(0), pair.get(1), json.line());
        });
  }
}
