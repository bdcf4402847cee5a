package org.hrss.solvers.internal.search;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Tries every matching against the definition. It shares nothing with the other solvers, so it can
 * judge them.
 */
public final class Exhaustive {
  private Exhaustive() {}

  public static void run(Incumbent incumbent, ToLongFunction<Matching> cost, Deadline deadline) {
    Market market = incumbent.market();
    Comparator<Matching> worse =
        Comparator.comparingInt(Matching::size)
            .thenComparingLong(matching -> -cost.applyAsLong(matching));
    Iterator<Matching> matchings = new Odometer(market);
    while (matchings.hasNext()) {
      OutOfTime.check(deadline);
      Matching matching = matchings.next();
      if (incumbent.best().map(best -> worse.compare(best, matching) < 0).orElse(true)
          && incumbent.problem().fault(market, matching).isEmpty()) {
        incumbent.offer(matching);
      }
    }
    incumbent.exhausted();
  }

  /** Every matching, stable or not. */
  public static Stream<Matching> matchings(Market market) {
    return Streams.stream(new Odometer(market));
  }

  /**
   * Each resident is a wheel that turns from unmatched through its list, skipping full hospitals.
   */
  private static final class Odometer extends AbstractIterator<Matching> {
    private final Market market;
    private final int[] own;
    private final int[] tried;
    private final int[] load;
    private boolean started;

    Odometer(Market market) {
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
}
