package org.hrss.reductions.families;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;

/**
 * Both sides are split in half. Within a half, the pairs are those of a few random perfect
 * matchings, and unacquainted. The acquainted pairs all cross from the first half's residents to
 * the second half's hospitals, so no complete matching uses one, and each may block it.
 */
final class Halves {
  private static final int MOST_MATCHINGS = 16;

  /**
   * For each size, the crossing pairs a resident at which half the seeds have a complete matching,
   * from {@code bench/run threshold}.
   */
  private static final ImmutableMap<Integer, Double> THRESHOLDS =
      ImmutableMap.<Integer, Double>builder()
          .put(20, 4.6)
          .put(30, 6.0)
          .put(42, 8.8)
          .put(56, 11.9)
          .put(72, 13.9)
          .put(90, 17.8)
          .put(110, 21.3)
          .put(132, 26.0)
          .put(200, 41.0)
          .put(250, 44.6)
          .put(300, 64.0)
          .buildOrThrow();

  /** A partner, and where it stands: between two of the agent's own choices, if it crosses. */
  private record Entry(String name, double place) {}

  private final int half;
  private final int matchings;
  private final Random random;
  private final ListMultimap<String, Entry> lists = ArrayListMultimap.create();

  private Halves(int residents, Random random) {
    this.half = Math.max(1, residents / 2);
    this.matchings = matchings(2 * half);
    this.random = random;
  }

  /** The threshold grows with the square of this, and must stay below the pairs that can cross. */
  private static int matchings(int size) {
    return Ints.constrainToRange((int) StrictMath.sqrt(size) - 1, 1, MOST_MATCHINGS);
  }

  /** That of the nearest measured size, scaled to this size's number of matchings. */
  static double threshold(int residents) {
    int size = Math.max(1, residents / 2) * 2;
    Map.Entry<Integer, Double> nearest =
        Collections.min(
            THRESHOLDS.entrySet(), Comparator.comparingInt(each -> Math.abs(each.getKey() - size)));
    double scale = (double) matchings(size) / matchings(nearest.getKey());
    return Math.min(size / 4.0, nearest.getValue() * scale * scale);
  }

  static Market market(int residents, double ratio, Random random) {
    return new Halves(residents, random).build(ratio);
  }

  private Market build(double ratio) {
    if (!(ratio >= 0 && ratio <= half / 2.0)) {
      throw new InvalidInputException(
          "At this size, the ratio of acquainted pairs to residents must be from 0 to "
              + half / 2.0
              + ".");
    }
    Limits.checkPairs(Math.round(2.0 * half * (ratio + matchings)), "pairs");
    MarketBuilder market = Market.builder().rule(Market.Rule.SOCIAL);
    matchWithin(0);
    matchWithin(half);
    Set<List<Integer>> crossing = new HashSet<>();
    while (crossing.size() < Math.round(2 * half * ratio)) {
      int resident = random.nextInt(half);
      int hospital = half + random.nextInt(half);
      if (crossing.add(List.of(resident, hospital))) {
        join(resident, hospital);
        market.acquainted(resident(resident), hospital(hospital));
      }
    }
    for (int agent = 0; agent < 2 * half; agent++) {
      market.resident(resident(agent), preferences(resident(agent)));
      market.hospital(hospital(agent), 1, preferences(hospital(agent)));
    }
    return market.build();
  }

  private void matchWithin(int first) {
    List<Integer> hospitals = Ints.asList(IntStream.range(first, first + half).toArray());
    Set<List<Integer>> pairs = new HashSet<>();
    for (int round = 0; round < matchings; round++) {
      Collections.shuffle(hospitals, random);
      for (int index = 0; index < half; index++) {
        if (pairs.add(List.of(first + index, hospitals.get(index)))) {
          join(first + index, hospitals.get(index));
        }
      }
    }
    // A crossing pair is as likely to follow one own choice as another. It never comes first, where
    // it could block whatever the matching.
    for (int agent = first; agent < first + half; agent++) {
      for (List<Entry> own : List.of(lists.get(resident(agent)), lists.get(hospital(agent)))) {
        own.sort(Comparator.comparingDouble(Entry::place));
        for (int index = 0; index < own.size(); index++) {
          own.set(index, new Entry(own.get(index).name(), (double) index / own.size()));
        }
      }
    }
  }

  private void join(int resident, int hospital) {
    lists.put(resident(resident), new Entry(hospital(hospital), random.nextDouble()));
    lists.put(hospital(hospital), new Entry(resident(resident), random.nextDouble()));
  }

  private Preferences preferences(String agent) {
    return Preferences.of(
        lists.get(agent).stream()
            .sorted(Comparator.comparingDouble(Entry::place))
            .map(Entry::name)
            .toList());
  }

  private static String resident(int number) {
    return "m" + (number + 1);
  }

  private static String hospital(int number) {
    return "w" + (number + 1);
  }
}
