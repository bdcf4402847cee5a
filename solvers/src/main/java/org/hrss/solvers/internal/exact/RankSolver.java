package org.hrss.solvers.internal.exact;

import java.util.Optional;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.PruningLog;
import org.hrss.solvers.internal.exact.kernel.Settings;

/**
 * Among the largest stable matchings, seeks one of least worst rank. The incumbent must be proved
 * largest. The {@link SumSolver} seeks the other cost.
 */
public final class RankSolver {
  /** Hears the best cost and its proved lower bound. */
  public interface Listener {
    void moved(long cost, long bound);
  }

  private final Incumbent incumbent;
  private final Market market;
  private final Settings settings;
  private final Listener listener;

  public RankSolver(Incumbent incumbent, Settings settings, Listener listener) {
    this.incumbent = incumbent;
    this.market = incumbent.market();
    this.settings = settings;
    this.listener = listener;
  }

  /** Each limit on the ranks is a question about size, in the market without the worse pairs. */
  public void minimiseWorst() {
    int bound = Math.min(1, regret(best()));
    while (bound < regret(best())) {
      listener.moved(regret(best()), bound);
      // A yes is quicker than a narrow no, and is worth more if time runs out; so aim high.
      int limit = regret(best()) - 1 - (regret(best()) - bound) / 3;
      bound = reaches(limit) ? bound : limit + 1;
    }
    listener.moved(regret(best()), bound);
  }

  private boolean reaches(int limit) {
    Optional<Matching> found =
        new LimitedMarket(
                incumbent.problem(),
                market,
                pair -> worstRank(market, pair) > limit,
                PruningLog.NONE,
                settings)
            .seek(best().size());
    found.ifPresent(incumbent::offer);
    return found.isPresent();
  }

  private Matching best() {
    return incumbent.solution().orElseThrow();
  }

  public static int regret(Matching matching) {
    return matching.pairs().map(pair -> worstRank(matching.market(), pair)).max().orElse(0);
  }

  public static int worstRank(Market market, int pair) {
    return Math.max(market.residents().rank(pair), market.hospitals().rank(pair));
  }

  public static int rankSum(Market market, int pair) {
    return market.residents().rank(pair) + market.hospitals().rank(pair);
  }
}
