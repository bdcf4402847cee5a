package org.hrss.solvers.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.base.VacancyChains;
import org.hrss.solvers.internal.paper.PaperApproximation;
import org.hrss.solvers.internal.paper.ShortLists;

/** Single steps of the solvers, about which the verifier has claims of its own. */
public final class Steps {
  /** A woman turns one pair down, and keeps another. */
  public record Rejection(int pair, int kept) {}

  private Steps() {}

  /** Every rejection in a run of Algorithm 1, on a market with one post at each hospital. */
  public static List<Rejection> rejections(Market market) {
    List<Rejection> all = new ArrayList<>();
    PaperApproximation.watch(market, (pair, kept) -> all.add(new Rejection(pair, kept)));
    return all;
  }

  /** Which pairs phase 1 of Algorithm 3 keeps. */
  public static IntPredicate survivesPhaseOne(Market market) {
    return new ShortLists(market)::survives;
  }

  /** The result of Algorithm 3, which nothing has checked or improved. */
  public static Matching shortLists(Market market) {
    return ShortLists.run(market, Deadline.none());
  }

  /** The result of Algorithm 1, which nothing has checked or improved. */
  public static Matching paperApproximation(Market market) {
    return PaperApproximation.run(market, Deadline.none());
  }

  /** The matching once vacancy chains have run. */
  public static Matching fillVacancies(Matching matching) {
    return VacancyChains.fill(matching);
  }
}
