package org.hrss.solvers.internal.base;

import java.util.stream.IntStream;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.internal.IntList;

/**
 * While a hospital has a free post that some resident prefers to its lot, gives the post to the
 * best such resident. Social stability holds throughout and the size never falls. Linear time.
 */
public final class VacancyChains {
  private VacancyChains() {}

  public static Matching fill(Matching matching) {
    Side residents = matching.market().residents();
    Side hospitals = matching.market().hospitals();
    int[] own = IntStream.range(0, residents.size()).map(matching::pairOf).toArray();
    int[] load = IntStream.range(0, hospitals.size()).map(matching::load).toArray();
    // Residents only ever gain, so one who has declined a hospital need not be asked again.
    int[] asked = new int[hospitals.size()];
    IntList vacant = new IntList();
    IntStream.range(0, hospitals.size()).forEach(vacant::add);
    while (!vacant.isEmpty()) {
      int hospital = vacant.removeLast();
      while (load[hospital] < hospitals.capacity(hospital)
          && asked[hospital] < hospitals.listLength(hospital)) {
        int pair = hospitals.pair(hospital, asked[hospital]++);
        int previous = own[residents.agent(pair)];
        if (previous == Matching.UNMATCHED || residents.rank(pair) < residents.rank(previous)) {
          own[residents.agent(pair)] = pair;
          load[hospital]++;
          if (previous != Matching.UNMATCHED) {
            load[hospitals.agent(previous)]--;
            vacant.add(hospitals.agent(previous));
          }
        }
      }
    }
    return Matching.of(matching.market(), own);
  }
}
