package org.hrss.cli.command;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Side;
import org.hrss.core.internal.Draws;

/** New names for the agents of an instance, in a new order. */
record Renaming(Map<String, String> names) {
  private static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** Names such as r1 and h1, in a random order. */
  static Renaming drawn(PreferenceLists lists, Random random) {
    return of(lists, lists.hasOneSide() ? "p" : "r", "h", names -> Draws.shuffled(names, random));
  }

  /** The numbers by which a numeric format knows the agents. */
  static Renaming numbers(PreferenceLists lists) {
    return of(lists, "", "", names -> names);
  }

  private static Renaming of(
      PreferenceLists lists,
      String resident,
      String hospital,
      UnaryOperator<List<String>> ordering) {
    Map<String, String> names = new HashMap<>();
    BiConsumer<Side, String> rename =
        (side, prefix) -> {
          List<String> order = ordering.apply(side.names());
          IntStream.range(0, order.size())
              .forEach(place -> names.putIfAbsent(order.get(place), prefix + (place + 1)));
        };
    rename.accept(lists.market().residents(), resident);
    rename.accept(lists.market().hospitals(), hospital);
    return new Renaming(names);
  }

  /** Plain data with the new names. Maps are put in their order, and lists of couples too. */
  Object apply(Object data) {
    if (data instanceof Map<?, ?> map) {
      Map<String, Object> renamed = new TreeMap<>(BY_NUMBER);
      map.forEach((key, value) -> renamed.put(apply(key).toString(), apply(value)));
      return renamed;
    }
    if (data instanceof List<?> list) {
      return list.stream()
          .map(each -> each == null ? null : apply(each))
          .sorted(
              Comparator.comparing(
                  each ->
                      each instanceof Map<?, ?> couple
                          ? String.valueOf(couple.get("members"))
                          : ""))
          .toList();
    }
    return data instanceof String name ? names.getOrDefault(name, name) : data;
  }
}
