package org.hrss.solvers.internal.exact.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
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
    Restriction restriction =
        new Restriction(
            part.kernel, new ClauseTable(part.kernel, part.kernel.clauses()), PriceLog.NONE);
    assertThat(restriction.propagate()).isTrue();
    LinkingRows rows = new LinkingRows(part);
    FriendPricing pricing =
        new FriendPricing(part, rows, restriction, new Earnings(part, rows, restriction));
    Random random = Seeds.random(seed);
    int[] hospitals =
        IntStream.range(network.residents, network.nodes).filter(rows::hasFriendsAt).toArray();
    for (int hospital : hospitals) {
      List<Column> all =
          everyColumn(network, rows, hospital).stream()
              .filter(column -> restriction.allows(hospital, column))
              .toList();
      for (int draw = 0; draw < 5; draw++) {
        double[] price = random.ints(rows.count, 0, 80).mapToDouble(each -> each / 4.0).toArray();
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

  private static List<Column> everyColumn(Network network, LinkingRows rows, int hospital) {
    int posts = network.capacity[hospital];
    return IntStream.range(0, 1 << network.degree(hospital))
        .filter(set -> Integer.bitCount(set) <= posts)
        .mapToObj(set -> members(set, network.start[hospital]))
        .map(
            slots ->
                rows.column(
                    hospital, slots, slots.length < posts ? CutMatching.UNCUT : slots[posts - 1]))
        .toList();
  }

  private static int[] members(int set, int first) {
    return BitSet.valueOf(new long[] {set}).stream().map(place -> first + place).toArray();
  }
}
