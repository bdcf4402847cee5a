package org.hrss.reductions.families;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.Preferences;
import org.hrss.core.Side;
import org.hrss.core.internal.Seeds;
import org.jspecify.annotations.Nullable;

/** A generated market, with whatever its construction settles about the answer. Immutable. */
public final class Generated {
  private final Market market;
  private final @Nullable Matching witness;
  private final @Nullable Boolean complete;

  Generated(Market market, @Nullable Matching witness, @Nullable Boolean complete) {
    this.market = market;
    this.witness = witness;
    this.complete = complete;
  }

  /** The instance. */
  public Market market() {
    return market;
  }

  /** A largest stable matching, where the construction gives one. */
  public Optional<Matching> witness() {
    return Optional.ofNullable(witness);
  }

  /** Whether a complete stable matching exists, where the construction settles that. */
  public Optional<Boolean> hasCompleteMatching() {
    return Optional.ofNullable(complete);
  }

  /**
   * The same instance with its agents renamed and reordered, so that neither hints at the answer.
   */
  public Generated shuffled(long seed) {
    // Another stream than the one that made the instance.
    Random random = Seeds.random(~seed);
    return relabelled(
        "r", order(market.residents(), random), "h", order(market.hospitals(), random));
  }

  /** The same instance with each side named 1, 2, and so on, as the numeric formats name it. */
  public Generated numbered() {
    return relabelled("", inOrder(market.residents()), "", inOrder(market.hospitals()));
  }

  private Generated relabelled(
      String residentPrefix,
      List<Integer> residentOrder,
      String hospitalPrefix,
      List<Integer> hospitalOrder) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    Map<String, String> resident = names(residentPrefix, residents, residentOrder);
    Map<String, String> hospital = names(hospitalPrefix, hospitals, hospitalOrder);
    MarketBuilder builder = Market.builder().rule(market.rule());
    for (int r : residentOrder) {
      String name = renamed(resident, residents.name(r));
      builder.resident(name, renamed(hospital, market.preferences(residents, r)));
      residents
          .pairs(r)
          .filter(pair -> market.rule() == Market.Rule.SOCIAL && market.isAcquainted(pair))
          .forEach(pair -> builder.acquainted(name, renamed(hospital, market.hospitalName(pair))));
    }
    for (int h : hospitalOrder) {
      builder.hospital(
          renamed(hospital, hospitals.name(h)),
          hospitals.capacity(h),
          renamed(resident, market.preferences(hospitals, h)));
    }
    Market result = builder.build();
    Map<String, String> pairs = new HashMap<>();
    witness()
        .ifPresent(
            matching ->
                matching
                    .asMap()
                    .forEach((r, h) -> pairs.put(renamed(resident, r), renamed(hospital, h))));
    return new Generated(result, witness == null ? null : Matching.of(result, pairs), complete);
  }

  private static List<Integer> inOrder(Side side) {
    return Ints.asList(IntStream.range(0, side.size()).toArray());
  }

  private static List<Integer> order(Side side, Random random) {
    List<Integer> order = inOrder(side);
    Collections.shuffle(order, random);
    return order;
  }

  private static Map<String, String> names(String prefix, Side side, List<Integer> order) {
    Map<String, String> names = new HashMap<>();
    order.forEach(agent -> names.put(side.name(agent), prefix + (names.size() + 1)));
    return names;
  }

  private static String renamed(Map<String, String> names, String name) {
    return requireNonNull(names.get(name));
  }

  private static Preferences renamed(Map<String, String> names, Preferences list) {
    return Preferences.ofTies(
        Lists.transform(list.ties(), tie -> Lists.transform(tie, name -> renamed(names, name))));
  }
}
