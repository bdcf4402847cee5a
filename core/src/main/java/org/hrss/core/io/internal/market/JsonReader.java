package org.hrss.core.io.internal.market;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.JsonCursor;
import org.hrss.core.io.internal.text.Lines;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Reading;

/** Reads a market from dictionaries of lists. */
public final class JsonReader {
  private static final List<String> KEYS =
      List.of("residents", "hospitals", "capacities", "acquainted", "friends");

  private record Entry<T>(String name, int line, T value) {}

  private final JsonCursor json;
  private final Reading reading;
  private final MarketBuilder builder = Market.builder();
  private final Set<String> seen = new HashSet<>();
  private final List<Entry<Preferences>> hospitals = new ArrayList<>();
  private final Map<String, Entry<Integer>> capacities = new LinkedHashMap<>();

  private JsonReader(JsonCursor json, Reading reading) {
    this.json = json;
    this.reading = reading;
  }

  public static Market read(String text, Reading reading) {
    return JsonCursor.parse(
        withoutTitle(text, reading), json -> new JsonReader(json, reading).market());
  }

  /**
   * Blanks a first line that opens no document and is no comment, and so keeps the line numbers.
   */
  private static String withoutTitle(String text, Reading reading) {
    Lines lines = new Lines(text);
    if (!lines.advance()
        || CharMatcher.anyOf("{[#/").matches(lines.line().charAt(0))
        || lines.line().contains("{")) {
      return text;
    }
    reading.mend(
        lines.number(),
        "Text stands before the JSON document.",
        "It was skipped as a title.",
        "Remove it.");
    int start = text.indexOf(lines.line());
    return text.substring(0, start) + text.substring(start + lines.line().length());
  }

  private Market market() throws IOException {
    json.members("the instance", this::section);
    if (!seen.contains("residents") || !seen.contains("hospitals")) {
      throw new InvalidInputException(
          "The instance needs the keys \"residents\" and \"hospitals\". Add the missing one.");
    }
    List<String> names = hospitals.stream().map(Entry::name).toList();
    for (String stray : Sets.difference(capacities.keySet(), new HashSet<>(names))) {
      throw new InvalidInputException(
          requireNonNull(capacities.get(stray)).line(), Names.unknown("hospital", stray, names));
    }
    if (!capacities.isEmpty() && capacities.size() < names.size()) {
      reading.mend(
          0,
          "\"capacities\" leaves out "
              + Words.count(names.size() - capacities.size(), "hospital")
              + ".",
          "Each has capacity 1.",
          "Give each a capacity.");
    }
    for (Entry<Preferences> hospital : hospitals) {
      Entry<Integer> capacity = capacities.get(hospital.name());
      builder
          .atLine(hospital.line())
          .hospital(hospital.name(), capacity == null ? 1 : capacity.value(), hospital.value());
    }
    return reading.build(builder);
  }

  private void section(String key) throws IOException {
    String section = canonical(key);
    seen.add(section);
    switch (section) {
      case "residents" ->
          json.members(section, name -> builder.atLine(json.line()).resident(name, list()));
      case "hospitals" ->
          json.members(section, name -> hospitals.add(new Entry<>(name, json.line(), list())));
      case "capacities" -> json.members(section, this::capacity);
      case "acquainted" -> links(Market.Rule.SOCIAL, builder::acquainted);
      case "friends" -> links(Market.Rule.LOCAL, builder::friends);
      case "lowerquotas" ->
          json.members(
              key,
              name ->
                  reading.checkLowerQuota(
                      json.line(), name, Numbers.count(json.name(), "a lower quota", json.line())));
      default -> other(key, section);
    }
  }

  private static String canonical(String key) {
    String plain = key.toLowerCase(Locale.ROOT).replaceAll("[^a-z]|pref(erence)?s$", "");
    return switch (plain) {
      case "men", "resident" -> "residents";
      case "women", "hospital" -> "hospitals";
      case "capacity", "upperquotas" -> "capacities";
      default -> plain.startsWith("lower") ? "lowerquotas" : plain;
    };
  }

  private void other(String key, String section) throws IOException {
    int line = json.line();
    if (json.skip() && section.startsWith("couple")) {
      throw Reading.couples(line);
    }
    reading.mend(
        line,
        "The key " + Words.excerpt(key) + " is not one of " + String.join(", ", KEYS) + ".",
        "It was ignored.",
        "Rename or remove it.");
  }

  private void capacity(String hospital) throws IOException {
    if (capacities.put(
            hospital,
            new Entry<>(
                hospital, json.line(), Numbers.count(json.name(), "a capacity", json.line())))
        != null) {
      throw json.error("Hospital " + hospital + " is given a capacity twice. Keep one.");
    }
  }

  private void links(Market.Rule rule, BiConsumer<String, String[]> link) throws IOException {
    if (!json.atNull()) {
      builder.atLine(json.line()).rule(rule);
      JsonPairs.read(
          json,
          (resident, other, line) -> {
            builder.atLine(line);
            link.accept(resident, new String[] {other});
          });
    }
  }

  private Preferences list() throws IOException {
    List<List<String>> ties = new ArrayList<>();
    json.elements(
        "the preferences",
        unused -> ties.add(json.atArray() ? json.names("a tie") : List.of(json.name())));
    return Preferences.ofTies(ties);
  }
}
