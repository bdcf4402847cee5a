package org.hrss.core.internal.markets;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;

/**
 * Gale and Shapley's algorithm with residents proposing, in time linear in the pairs whatever the
 * capacities.
 */
public final class DeferredAcceptance {
  /** Strict orders over copies of the pairs. */
  public interface Proposals {
    /** How many copies a pair may have. */
    int copies();

    /** The pair of a resident's proposal at this step, or -1 to skip the step. */
    int pair(int resident, int step);

    /**
     * The place of that proposal in the hospital's order: distinct, and below copies times its
     * list.
     */
    int place(int resident, int step, int pair);

    /** How many a hospital may take, which is no more than its capacity. */
    default int posts(Side hospitals, int hospital) {
      return hospitals.capacity(hospital);
    }
  }

  private static final int NOBODY = -1;

  private final Market market;
  private final Proposals proposals;
  private final int[] firstPlace;
  private final int[] holder;
  private final int[] free;

  /** The worst place that each hospital holds. Once it is full, this only moves up. */
  private final int[] worst;

  private final int[] nextStep;
  private final int[] own;

  private DeferredAcceptance(Market market, Proposals proposals) {
    this.market = market;
    this.proposals = proposals;
    Side hospitals = market.hospitals();
    firstPlace = new int[hospitals.size() + 1];
    free = new int[hospitals.size()];
    for (int h = 0; h < hospitals.size(); h++) {
      firstPlace[h + 1] = firstPlace[h] + proposals.copies() * hospitals.listLength(h);
      free[h] = proposals.posts(hospitals, h);
    }
    holder = filled(firstPlace[hospitals.size()], NOBODY);
    worst = filled(hospitals.size(), -1);
    nextStep = new int[market.residents().size()];
    own = filled(market.residents().size(), Matching.UNMATCHED);
  }

  /** The resident-optimal classically stable matching, with ties broken in list order. */
  public static Matching stable(Market market) {
    return stable(market, pair -> true);
  }

  /** The same, once the pairs that fail the test are deleted. */
  public static Matching stable(Market market, IntPredicate kept) {
    TiePositions positions = new TiePositions(market.hospitals(), market.pairCount());
    return run(
        market,
        new Proposals() {
          @Override
          public int copies() {
            return 1;
          }

          @Override
          public int pair(int resident, int step) {
            int pair = market.residents().pair(resident, step);
            return kept.test(pair) ? pair : -1;
          }

          @Override
          public int place(int resident, int step, int pair) {
            return positions.position(pair);
          }
        });
  }

  public static Matching run(Market market, Proposals proposals) {
    DeferredAcceptance run = new DeferredAcceptance(market, proposals);
    for (int resident = 0; resident < market.residents().size(); resident++) {
      int single = resident;
      while (single != NOBODY) {
        single = run.propose(single);
      }
    }
    return Matching.of(market, run.own);
  }

  /** Goes down the resident's list until a hospital accepts. Returns whom that displaces. */
  private int propose(int resident) {
    int steps = proposals.copies() * market.residents().listLength(resident);
    while (nextStep[resident] < steps) {
      int step = nextStep[resident]++;
      int pair = proposals.pair(resident, step);
      if (pair >= 0) {
        int hospital = market.hospitals().agent(pair);
        int place = firstPlace[hospital] + proposals.place(resident, step, pair);
        if (free[hospital] > 0 || place < worst[hospital]) {
          own[resident] = pair;
          holder[place] = resident;
          return admit(hospital, place);
        }
      }
    }
    return NOBODY;
  }

  private int admit(int hospital, int place) {
    if (free[hospital] > 0) {
      free[hospital]--;
      worst[hospital] = Math.max(worst[hospital], place);
      return NOBODY;
    }
    int displaced = holder[worst[hospital]];
    own[displaced] = Matching.UNMATCHED;
    do {
      worst[hospital]--;
    } while (holder[worst[hospital]] == NOBODY);
    return displaced;
  }

  private static int[] filled(int length, int value) {
    int[] array = new int[length];
    Arrays.fill(array, value);
    return array;
  }
}
