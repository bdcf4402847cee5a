package org.hrss.core.io.internal.market;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.Preferences;
import org.hrss.core.Side;

/** Writes a market as dictionaries of lists, one agent a line. */
public final class JsonWriter {
  private JsonWriter() {}

  public static void write(Market market, Appendable out) throws IOException {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    dictionary("{\n", "residents", residents, r -> list(market.preferences(residents, r)), out);
    dictionary(",\n", "hospitals", hospitals, h -> list(market.preferences(hospitals, h)), out);
    dictionary(",\n", "capacities", hospitals, h -> Integer.toString(hospitals.capacity(h)), out);
    if (market.rule() != Market.Rule.CLASSICAL) {
      dictionary(
          ",\n",
          market.rule() == Market.Rule.SOCIAL ? "acquainted" : "friends",
          residents,
          r -> array(NativeWriter.links(market, r).map(JsonWriter::string)),
          out);
    }
    out.append("\n}\n");
  }

  private static void dictionary(
      String before, String key, Side side, IntFunction<String> value, Appendable out)
      throws IOException {
    out.append(before + "  " + string(key) + ": {");
    for (int agent = 0; agent < side.size(); agent++) {
      out.append(
          (agent == 0 ? "\n    " : ",\n    ")
              + string(side.name(agent))
              + ": "
              + value.apply(agent));
    }
    out.append("\n  }");
  }

  private static String list(Preferences list) {
    return array(
        list.ties().stream()
            .map(
                tie ->
                    tie.size() == 1
                        ? string(tie.get(0))
                        : array(tie.stream().map(JsonWriter::string))));
  }

  private static String array(Stream<String> items) {
    return items.collect(joining(", ", "[", "]"));
  }

  private static String string(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
