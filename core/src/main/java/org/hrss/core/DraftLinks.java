package org.hrss.core;

import java.util.Arrays;
import java.util.BitSet;
import org.hrss.core.internal.IntList;

/** The acquaintances or friendships of a market under construction. */
final class DraftLinks {
  private final DraftSide residents;
  private final DraftSide hospitals;
  private final IntList from = new IntList();
  private final IntList to = new IntList();
  private final IntList lines = new IntList();

  DraftLinks(DraftSide residents, DraftSide hospitals) {
    this.residents = residents;
    this.hospitals = hospitals;
  }

  void add(int residentId, int otherId, int line) {
    Limits.checkPairs(from.size() + 1L, "acquaintances or friendships");
    from.add(residentId);
    to.add(otherId);
    lines.add(line);
  }

  Market asAcquainted(Market market, Repairs repairs) {
    BitSet acquainted = new BitSet();
    int[] pairAtHospital = new int[hospitals.size()];
    Arrays.fill(pairAtHospital, -1);
    int indexed = -1;
    for (int link = 0; link < from.size(); link++) {
      int resident = residents.agent(from.get(link));
      int hospital = hospitals.agent(to.get(link));
      if (resident < 0 || hospital < 0) {
        note(repairs, Repairs.Kind.PADDING, link, hospitals);
        continue;
      }
      if (resident != indexed) {
        market
            .residents()
            .pairs(resident)
            .forEach(pair -> pairAtHospital[market.hospitals().agent(pair)] = pair);
        indexed = resident;
      }
      int pair = pairAtHospital[hospital];
      if (pair >= 0 && market.residents().agent(pair) == resident) {
        acquainted.set(pair);
      } else {
        note(repairs, Repairs.Kind.UNACCEPTABLE, link, hospitals);
      }
    }
    return market.withAcquainted(acquainted::get);
  }

  Market asFriends(Market market, Repairs repairs) {
    IntList[] friends = new IntList[residents.size()];
    Arrays.setAll(friends, resident -> new IntList());
    for (int link = 0; link < from.size(); link++) {
      int one = residents.agent(from.get(link));
      int other = residents.agent(to.get(link));
      if (one < 0 || other < 0) {
        note(repairs, Repairs.Kind.PADDING, link, residents);
      } else if (one == other) {
        note(repairs, Repairs.Kind.OWN_FRIEND, link, residents);
      } else {
        friends[one].add(other);
        friends[other].add(one);
      }
    }
    return market.withFriends(
        Arrays.stream(friends)
            .map(list -> list.stream().sorted().distinct().toArray())
            .toArray(int[][]::new));
  }

  private void note(Repairs repairs, Repairs.Kind kind, int link, DraftSide other) {
    repairs.note(
        kind,
        lines.get(link),
        "resident " + residents.nameOf(from.get(link)),
        other.nameOf(to.get(link)));
  }
}
