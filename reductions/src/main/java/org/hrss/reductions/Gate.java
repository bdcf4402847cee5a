package org.hrss.reductions;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;

/**
 * A hospital h with a post for each of its applicants, who lists them, then a keeper r, then one
 * spare fewer than it has posts. Only r is acquainted with h, its first choice, so r can take its
 * second only if all the applicants are at h. If r stays, the spares fill h.
 */
record Gate(String name, List<String> applicants) {
  String hospital() {
    return "h_" + name;
  }

  String keeper() {
    return "r_" + name;
  }

  private Stream<String> spares() {
    return IntStream.range(1, applicants.size()).mapToObj(i -> "s" + i + "_" + name);
  }

  /** Adds all but the applicants and the keeper's second choice. */
  void addTo(MarketBuilder image, String secondChoice) {
    List<String> list = Streams.concat(applicants.stream(), Stream.of(keeper()), spares()).toList();
    image
        .hospital(hospital(), applicants.size(), Preferences.of(list))
        .resident(keeper(), hospital(), secondChoice)
        .acquainted(keeper(), hospital());
    spares().forEach(spare -> image.resident(spare, hospital()));
  }

  /** Fills the hospital with the applicants, which frees the keeper. */
  void open(Map<String, String> pairs, String secondChoice) {
    applicants.forEach(applicant -> pairs.put(applicant, hospital()));
    pairs.put(keeper(), secondChoice);
  }

  /** Fills the hospital with the keeper and the spares, which frees the applicants. */
  void close(Map<String, String> pairs) {
    Stream.concat(Stream.of(keeper()), spares())
        .limit(applicants.size())
        .forEach(resident -> pairs.put(resident, hospital()));
  }
}
