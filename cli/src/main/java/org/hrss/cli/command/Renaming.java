package org.hrss.cli.command;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Side;
import org.hrss.core.internal.Draws;

/** New names for the agents of an instance, in a new order. */
record Renaming(Map<String, String> names) {
  private static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  static Renaming drawn(PreferenceLists lists, Random random) {
    Map<String, String> names = new HashMap<>();
    BiConsumer<Side, String> rename =
        (side, prefix) -> {
          List<String> order = Draws.shuffled(side.names(), random);
          IntStream.range(0, order.size())
              .forEach(place -> names.putIfAbsent(order.get(place), prefix + (place + 1)));
        };
    rename.accept(lists.market().residents(), lists.hasOneSide() ? "p" : "r");
    rename.accept(lists.market().hospitals(), "h");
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
