package org.hrss.solvers.internal.exact.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.RandomMarket;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernels;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.junit.jupiter.api.Test;

class FriendPricingTest {
  @Test
  void itFindsTheBestOfAllColumnsAtAnyPrices() {
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomMarket shape =
          RandomMarket.of(13).hospitals(3 + seed % 2).listLength(3).ties(seed % 3 * 0.2);
      for (Part part : Kernels.amongFriends(shape, 0.2, seed)) {
        compared += compareAtEachHospital(part, seed);
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  private static int compareAtEachHospital(Part part, int seed) {
    Network network = part.kernel.network;
    Restriction restriction = restriction(part);
    LinkingRows rows = new LinkingRows(part);
    FriendPricing pricing =
        new FriendPricing(
            part,
            rows,
            restriction,
            new Earnings(part, rows, restriction),
            new PricedRows(network, rows));
    Random random = Seeds.random(seed);
    int[] hospitals =
        IntStream.range(network.residents, network.nodes).filter(rows::hasFriendsAt).toArray();
    for (int hospital : hospitals) {
      List<Column> all = everyColumn(network, rows, restriction, hospital);
      for (int draw = 0; draw < 5; draw++) {
        double[] price = prices(rows, random);
        double best = all.stream().mapToDouble(column -> column.value(price)).max().orElseThrow();
        // The cutoffs that this puts to rest must count in the bound all the same.
        pricing.improve(hospital, price, best + 50);
        double known = draw == 0 ? Coverage.OUT : best - draw / 4.0;
        assertThat(pricing.solve(hospital, price, known)).as("seed %s", seed).isEqualTo(best);
        assertThat(pricing.betterColumns().get(0).value(price)).as("seed %s", seed).isEqualTo(best);
      }
    }
    return hospitals.length;
  }

  @Test
  void swapsLeadOnlyToBetterColumnsAndMostlyFindOneIfThereIsAny() {
    int improvable = 0;
    int improved = 0;
    for (int seed = 0; seed < 40; seed++) {
      RandomMarket shape = RandomMarket.of(13).hospitals(3 + seed % 2).listLength(3);
      for (Part part : Kernels.amongFriends(shape, 0.2, seed)) {
        Network network = part.kernel.network;
        Restriction restriction = restriction(part);
        LinkingRows rows = new LinkingRows(part);
        SwapSearch search =
            new SwapSearch(
                network,
                rows,
                restriction,
                new Earnings(part, rows, restriction),
                new PricedRows(network, rows));
        double[] price = prices(rows, Seeds.random(seed));
        for (int hospital = network.residents; hospital < network.nodes; hospital++) {
          List<Column> all = everyColumn(network, rows, restriction, hospital);
          search.turnTo(hospital, price);
          for (Column start : all.subList(0, Math.min(all.size(), 50))) {
            List<List<Integer>> better = better(all, start, price);
            Optional<Column> found = search.from(start, start.value(price));
            found.ifPresent(column -> assertThat(better).contains(choice(column)));
            improvable += better.isEmpty() ? 0 : 1;
            improved += found.isPresent() ? 1 : 0;
          }
        }
      }
    }
    assertThat(improvable).isGreaterThan(1000);
    assertThat(improved).isGreaterThan(improvable * 9 / 10);
  }

  /** Those with as many residents as the start, and a higher value. */
  private static List<List<Integer>> better(List<Column> all, Column start, double[] price) {
    return all.stream()
        .filter(column -> column.slots().length == start.slots().length)
        .filter(column -> column.value(price) > start.value(price))
        .map(FriendPricingTest::choice)
        .toList();
  }

  private static List<Integer> choice(Column column) {
    return Ints.asList(Ints.concat(column.slots(), new int[] {column.cutoff()}));
  }

  private static Restriction restriction(Part part) {
    Restriction restriction =
        new Restriction(
            part.kernel, new ClauseTable(part.kernel, part.kernel.clauses()), PriceLog.NONE);
    assertThat(restriction.propagate()).isTrue();
    return restriction;
  }

  private static double[] prices(LinkingRows rows, Random random) {
    return random.ints(rows.count, 0, 80).mapToDouble(each -> each / 4.0).toArray();
  }

  private static List<Column> everyColumn(
      Network network, LinkingRows rows, Restriction restriction, int hospital) {
    int posts = network.capacity[hospital];
    return IntStream.range(0, 1 << network.degree(hospital))
        .filter(set -> Integer.bitCount(set) <= posts)
        .mapToObj(set -> members(set, network.start[hospital]))
        .map(
            slots ->
                rows.column(
                    hospital, slots, slots.length < posts ? CutMatching.UNCUT : slots[posts - 1]))
        .filter(column -> restriction.allows(hospital, column))
        .toList();
  }

  private static int[] members(int set, int first) {
    return BitSet.valueOf(new long[] {set}).stream().map(place -> first + place).toArray();
  }
}
