package org.hrss.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.hrss.core.Market;
import org.hrss.core.Preferences;
import org.hrss.core.Problem;

/** One small market, as each of the three named formats would have it. */
final class Samples {
  static final Market MARKET =
      Market.builder()
          .resident("Zoë", "city", "St Mary")
          .resident("bob", Preferences.ofTies(List.of(List.of("city", "St Mary"))))
          .hospital("city", 2, "bob", "Zoë")
          .hospital("St Mary", 1, "Zoë", "bob")
          .acquainted("Zoë", "St Mary")
          .build();

  static final String NATIVE =
      """
      [residents]
      Zoë: city, "St Mary"
      bob: (city, "St Mary")
      [hospitals]
      city: 2: bob, Zoë
      "St Mary": Zoë, bob
      [acquainted]
      Zoë: "St Mary"
      """;

  static final String JSON =
      """
      {"residents": {"Zoë": ["city", "St Mary"], "bob": [["city", "St Mary"]]},
       "hospitals": {"city": ["bob", "Zoë"], "St Mary": ["Zoë", "bob"]},
       "capacities": {"city": 2, "St Mary": 1},
       "acquainted": {"Zoë": ["St Mary"]}}
      """;

  static final String CSV =
      """
      resident,hospital,resident_rank,hospital_rank,acquainted,capacity
      Zoë,city,1,2,no,2
      Zoë,St Mary,2,1,yes,1
      bob,city,1,1,,2
      bob,St Mary,1,2,,1
      """;

  private Samples() {}

  static Input of(byte[] bytes) throws IOException {
    return Input.of("sample", new ByteArrayInputStream(bytes)).lenient(warning -> {});
  }

  static Input of(String text) {
    return Input.of("sample", text).lenient(warning -> {});
  }

  static <I> String write(Problem<I, ?> problem, I instance, Format format, Consumer<String> losses)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Output.write(problem, instance, format, text, losses);
    return text.toString();
  }
}
