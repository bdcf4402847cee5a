package org.hrss.core;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.model.Arc;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.model.Condition;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;

/**
 * The part of a model that problems on a market's lists share: a choice for each pair, whose key is
 * the two names, and the capacities. It takes space in proportion to the pairs.
 */
public final class MarketModel {
  private final Market market;
  private final Condition[] matched;
  private final Sum[] asGoodForResident;
  private final Sum[] asGoodForHospital;

  private final Sum[] load;
  private final Model m;

  /** Adds the choices and the capacities of these lists to a model. */
  public MarketModel(PreferenceLists lists, Model m) {
    this(lists.market(), m, pair -> m.choice(lists.names(pair)));
  }

  /** The same, where each pair is matched under a condition that is given. */
  public MarketModel(Market market, Model m, IntFunction<Condition> isMatched) {
    this.market = market;
    this.m = m;
    this.load = new Sum[market.hospitals().size()];
    this.matched =
        IntStream.range(0, market.pairCount()).mapToObj(isMatched).toArray(Condition[]::new);
    this.asGoodForResident = new Sum[matched.length];
    this.asGoodForHospital = new Sum[matched.length];
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    List<Sum> loads = new ArrayList<>();
    for (int r = 0; r < residents.size(); r++) {
      loads.add(count(residents, r, asGoodForResident));
      m.require(loads.get(r).atMost(1), "%s is matched twice", residents.name(r));
    }
    for (int h = 0; h < hospitals.size(); h++) {
      load[h] = count(hospitals, h, asGoodForHospital);
      m.require(
          load[h].atMost(hospitals.capacity(h)),
          "%s is over its capacity of %s",
          hospitals.name(h),
          hospitals.capacity(h));
    }
    Collections.addAll(loads, load);
    if (m instanceof CircuitBuilder builder) {
      builder.noteFlow(() -> arcs(loads));
    }
  }

  /** The loads are those of the residents, and then of the hospitals. */
  private Stream<Arc<Sum>> arcs(List<Sum> loads) {
    int residents = market.residents().size();
    return Stream.concat(
        IntStream.range(0, loads.size())
            .mapToObj(
                agent ->
                    agent < residents
                        ? new Arc<>(Arc.HUB, 1 + agent, loads.get(agent), 1)
                        : new Arc<>(
                            1 + agent,
                            Arc.HUB,
                            loads.get(agent),
                            market.hospitals().capacity(agent - residents))),
        market
            .pairs()
            .mapToObj(
                pair ->
                    new Arc<>(
                        1 + market.residents().agent(pair),
                        1 + residents + market.hospitals().agent(pair),
                        matched[pair],
                        1)));
  }

  /** A model in which only some pairs are choices, and the rest are never matched. */
  public static MarketModel within(BitSet possible, PreferenceLists lists, Model m) {
    return new MarketModel(
        lists.market(),
        m,
        pair -> possible.get(pair) ? m.choice(lists.names(pair)) : m.constant(false));
  }

  /** Adds up an agent's pairs, and notes for each the running total at the end of its tie. */
  private Sum count(Side side, int agent, Sum[] asGood) {
    int[] pairs = side.pairs(agent).toArray();
    Sum held = m.constant(false);
    for (int start = 0, end = 0; start < pairs.length; start = end) {
      while (end < pairs.length && side.rank(pairs[end]) == side.rank(pairs[start])) {
        held = held.plus(matched[pairs[end++]]);
      }
      for (int position = start; position < end; position++) {
        asGood[pairs[position]] = held;
      }
    }
    return held;
  }

  /** Whether the pair is in the matching. */
  public Condition matched(int pair) {
    return matched[pair];
  }

  /** Whether the pair's resident has this hospital, or one that it likes as much or more. */
  public Condition residentIsContent(int pair) {
    return asGoodForResident[pair].atLeast(1);
  }

  /** How many the pair's hospital holds whom it likes at least as much as this resident. */
  public Sum heldAsGood(int pair) {
    return asGoodForHospital[pair];
  }

  /** Of an unmatched pair, whether the hospital has a free post, or holds someone worse. */
  public Condition wouldTake(int pair) {
    return heldAsGood(pair).lessThan(market.hospitals().capacity(market.hospitals().agent(pair)));
  }

  /** How many a hospital holds. */
  public Sum load(int hospital) {
    return load[hospital];
  }

  /**
   * The same as the load, but as a sum of one condition for each post, and so never above the
   * capacity.
   */
  public Sum filledPosts(int hospital) {
    Side hospitals = market.hospitals();
    return m.sum(
        Lazy.list(
            Math.min(hospitals.capacity(hospital), hospitals.listLength(hospital)),
            post -> load[hospital].moreThan(post)));
  }

  /** Whether the resident has any hospital. */
  public Condition isPlaced(int resident) {
    Side residents = market.residents();
    int length = residents.listLength(resident);
    return length == 0
        ? m.constant(false)
        : residentIsContent(residents.pair(resident, length - 1));
  }

  /** Whether the pair blocks, under the market's rule. */
  public Condition blocks(int pair) {
    Condition counts =
        market.isAcquainted(pair)
            ? m.constant(true)
            : m.any(market.pairsOfFriends(pair).mapToObj(this::matched).toList());
    return counts.and(residentIsContent(pair).not().and(wouldTake(pair)));
  }

  /** Requires that the pair does not block. */
  public void forbidBlocking(int pair) {
    m.require(
        blocks(pair).not(),
        "%s and %s block",
        market.residentName(pair),
        market.hospitalName(pair));
  }

  /**
   * Requires the market's forced pairs, and excludes its forbidden ones. Some marks may have
   * another meaning.
   */
  public void requireRestrictions(Collection<String> otherwiseMeant) {
    for (String mark :
        Sets.difference(
            ImmutableSet.of(Market.FORCED, Market.FORBIDDEN), Set.copyOf(otherwiseMeant))) {
      for (List<String> names : market.marked(mark)) {
        int pair =
            market.pair(
                market.residents().numberOf(names.get(0)),
                market.hospitals().numberOf(names.get(1)));
        Condition taken = pair < 0 ? m.constant(false) : matched[pair];
        m.require(
            mark.equals(Market.FORCED) ? taken : taken.not(),
            "the pair (%s, %s) is %s",
            names.get(0),
            names.get(1),
            mark);
      }
    }
  }
}
