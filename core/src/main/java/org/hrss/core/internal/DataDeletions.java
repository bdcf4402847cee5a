package org.hrss.core.internal;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The smaller neighbours of any {@link PlainData}. Many will be no instance of the problem. */
public final class DataDeletions {
  private DataDeletions() {}

  /** Without one name, without two names' mentions of each other, or with one small change. */
  public static Stream<Object> of(Object data) {
    Set<String> names = new LinkedHashSet<>();
    Set<List<String>> mentions = new LinkedHashSet<>();
    collect(data, "", names, mentions);
    return Streams.concat(
            names.stream()
                .flatMap(
                    name ->
                        Stream.of(
                            without(data, "", (owner, entry) -> name.equals(entry)),
                            without(
                                data,
                                "",
                                (owner, entry) ->
                                    name.equals(entry)
                                        || (entry instanceof List<?> row && row.contains(name))))),
            mentions.stream()
                .filter(two -> mentions.contains(Lists.reverse(two)))
                .map(
                    two ->
                        without(
                            data,
                            "",
                            (owner, entry) -> two.contains(owner) && two.contains(entry))),
            changes(data))
        .filter(less -> !less.equals(data))
        .distinct();
  }

  private static void collect(
      @Nullable Object data, String owner, Set<String> names, Set<List<String>> mentions) {
    if (data instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> {
            names.add(key.toString());
            collect(value, key.toString(), names, mentions);
          });
    } else if (data instanceof String name) {
      names.add(name);
      mentions.add(List.of(owner, name));
    } else {
      PlainData.entries(data).forEach(item -> collect(item, owner, names, mentions));
    }
  }

  /** The test is asked of each key and each item, with the key that it stands under. */
  private static Object without(Object data, String owner, BiPredicate<String, Object> gone) {
    if (data instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> rest = new LinkedHashMap<>();
      map.forEach(
          (key, value) -> {
            if (!gone.test(owner, key)) {
              rest.put(key, value == null ? null : without(value, key.toString(), gone));
            }
          });
      return rest;
    }
    return data instanceof List<?> items
        ? items.stream()
            .filter(item -> item == null || !gone.test(owner, item))
            .map(item -> item == null ? null : without(item, owner, gone))
            .toList()
        : data;
  }

  /** One item of one list is dropped, or one number is moved toward 0. */
  private static Stream<Object> changes(@Nullable Object data) {
    if (data instanceof Map<?, ?> map) {
      return map.keySet().stream()
          .flatMap(key -> changes(map.get(key)).map(changed -> replaced(map, key, changed)));
    }
    if (data instanceof List<?> items) {
      return Stream.concat(
          IntStream.range(0, items.size()).mapToObj(index -> spliced(items, index, List.of())),
          IntStream.range(0, items.size())
              .boxed()
              .flatMap(
                  index ->
                      changes(items.get(index))
                          .map(changed -> spliced(items, index, List.of(changed)))));
    }
    return data instanceof Integer number && number != 0
        ? Stream.of(number / 2, number - Integer.signum(number))
        : Stream.empty();
  }

  private static Object replaced(Map<?, ?> map, Object key, Object value) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return copy;
  }

  private static Object spliced(List<?> items, int index, List<Object> replacement) {
    List<@Nullable Object> copy = new ArrayList<>(items);
    copy.remove(index);
    copy.addAll(index, replacement);
    return copy;
  }
}
