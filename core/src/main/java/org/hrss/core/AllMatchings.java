package org.hrss.core;

import com.google.common.collect.AbstractIterator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Every matching, stable or not. Each resident is a wheel that turns from unmatched through its
 * list, skipping full hospitals.
 */
final class AllMatchings extends AbstractIterator<Matching> {
  private final Market market;
  private final int[] own;
  private final int[] tried;
  private final int[] load;
  private boolean started;

  AllMatchings(Market market) {
    this.market = market;
    own = new int[market.residents().size()];
    Arrays.fill(own, Matching.UNMATCHED);
    tried = new int[own.length];
    load = new int[market.hospitals().size()];
  }

  @Override
  protected @Nullable Matching computeNext() {
    boolean moved = !started;
    started = true;
    for (int resident = 0; !moved && resident < own.length; resident++) {
      moved = turn(resident);
    }
    return moved ? Matching.of(market, own) : endOfData();
  }

  private boolean turn(int resident) {
    Side hospitals = market.hospitals();
    if (own[resident] != Matching.UNMATCHED) {
      load[hospitals.agent(own[resident])]--;
    }
    while (tried[resident] < market.residents().listLength(resident)) {
      own[resident] = market.residents().pair(resident, tried[resident]++);
      int hospital = hospitals.agent(own[resident]);
      if (load[hospital] < hospitals.capacity(hospital)) {
        load[hospital]++;
        return true;
      }
    }
    own[resident] = Matching.UNMATCHED;
    tried[resident] = 0;
    return false;
  }
}
