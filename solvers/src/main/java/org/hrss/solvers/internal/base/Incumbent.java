package org.hrss.solvers.internal.base;

import static com.google.common.base.Preconditions.checkState;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Side;
import org.hrss.core.Stability;
import org.jspecify.annotations.Nullable;

/** The best matching so far and the best proved bound. Nothing gets in unchecked. */
public final class Incumbent {
  private final MatchingProblem problem;
  private final Market market;
  private final BiConsumer<Integer, Integer> progress;
  private final long leastUsefulSize;
  private @Nullable Matching best;
  private int bound;

  public Incumbent(MatchingProblem problem, Market market, BiConsumer<Integer, Integer> progress) {
    this.problem = problem;
    this.market = market;
    this.progress = progress;
    this.leastUsefulSize =
        problem.goal() == Goal.DECIDE
            ? Math.max(market.residents().size(), market.hospitals().totalCapacity())
            : 0;
    this.bound = Math.min(usablePosts(market.residents()), usablePosts(market.hospitals()));
  }

  private static int usablePosts(Side side) {
    int posts = 0;
    for (int agent = 0; agent < side.size(); agent++) {
      posts += Math.min(side.capacity(agent), side.listLength(agent));
    }
    return posts;
  }

  public MatchingProblem problem() {
    return problem;
  }

  public Market market() {
    return market;
  }

  /** Takes a stable matching that is within the given ratio of the optimum. */
  public void start(Matching matching, int numerator, int denominator) {
    bound = (int) Math.min(bound, (long) matching.size() * numerator / denominator);
    if (problem.requiredResidents().isEmpty() || problem.fault(market, matching).isEmpty()) {
      offer(matching);
    }
  }

  /** Takes a stable matching, unless it is smaller than the best. */
  public void offer(Matching offered) {
    best = improvedBy(offered);
    lowerBoundTo(bound);
  }

  /** The matching that would be the best after an {@link #offer} of this one. */
  public Matching improvedBy(Matching offered) {
    // Filling public vacancies keeps social stability and never loses a pair.
    boolean repair =
        problem.stability() == Stability.PUBLIC_VACANCIES
            && !problem.stability().isStable(offered)
            && market.rule() != Market.Rule.LOCAL;
    Matching matching = repair ? VacancyChains.fill(offered) : offered;
    Optional<String> fault =
        MatchingProblem.MAXIMUM
            .under(problem.stability())
            .requiring(problem.requiredResidents())
            .fault(market, matching);
    checkState(fault.isEmpty(), "A solver gave an invalid matching: %s.", fault.orElse(""));
    return best == null || matching.size() >= best.size() ? matching : best;
  }

  /** Takes a stable matching together with a proved bound. */
  public void offer(Matching matching, int proved) {
    bound = Math.min(bound, proved);
    offer(matching);
  }

  /** Takes a matching that is proved largest. */
  public void settleWith(Matching matching) {
    offer(matching, matching.size());
  }

  public void lowerBoundTo(int proved) {
    bound = Math.min(bound, proved);
    checkState(
        size() <= bound,
        "A solver proved a bound of %s, below its own matching of %s.",
        bound,
        size());
    progress.accept(Math.max(0, size()), bound());
  }

  /** Records that there is no solution of the {@link #wanted} size or more. */
  public void exhausted() {
    lowerBoundTo(wanted() - 1);
  }

  /** The least size that would be news. */
  public int wanted() {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(size() + 1L, leastUsefulSize));
  }

  public boolean isSettled() {
    return bound < wanted();
  }

  public int bound() {
    return Math.max(0, bound);
  }

  /** The best stable matching, which may be too small to solve a decision problem. */
  public Optional<Matching> best() {
    return Optional.ofNullable(best);
  }

  public Optional<Matching> solution() {
    return best().filter(matching -> matching.size() >= leastUsefulSize);
  }

  private int size() {
    return best == null ? -1 : best.size();
  }

  /** Passes on the progress of a search that will offer its matching only at its end. */
  public void announce(int size, int bound) {
    progress.accept(Math.max(size, size()), Math.min(bound, bound()));
  }
}
