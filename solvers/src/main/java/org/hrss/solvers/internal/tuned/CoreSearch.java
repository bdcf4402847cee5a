package org.hrss.solvers.internal.tuned;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.sat.Totalizer;

/**
 * Core-guided search (OLL) on the wishes of a {@link Cover}. A set of wishes that cannot all hold
 * lowers the bound by one, and gives way to the wish that no second one of them be broken. It suits
 * a gap that is made of many small independent losses.
 */
final class CoreSearch implements Worker {
  private static final int SHRINK_ROUNDS = 3;
  private static final int SHRINK_WORK = 100_000;

  /** A core this small is not worth a call to shrink it. */
  private static final int SMALL_CORE = 8;

  /** The wish that at most the allowed number of a core's wishes be broken. */
  private record Allowance(ImmutableIntArray broken, int allowed) {}

  private final Part part;
  private final Sat4j sat;
  private final MatchingClauses encoding;
  private final Set<Integer> wishes = new LinkedHashSet<>();
  private final Map<Integer, Allowance> allowances = new HashMap<>();

  /**
   * Allowances wait until no core is left without them, which keeps the cores disjoint and small.
   */
  private final List<Allowance> waiting = new ArrayList<>();

  private int bound;

  CoreSearch(Part part) {
    this.part = part;
    this.sat = new Sat4j(part.deadline);
    this.encoding = part.kernel.encode(sat);
    this.bound = part.maximumMatching;
    part.journal.follow(sat, encoding::of);
    Cover.wishes(part, encoding, true)
        .forEach(wish -> checkState(wishes.add(wish), "Two wishes share a literal."));
    encoding.prefer(part.best(), sat::prefer);
  }

  @Override
  public long advance(long budget) {
    long start = sat.work();
    while (!part.isSettled() && sat.work() - start < budget) {
      Sat4j.Answer answer = sat.solveWithin(start + budget - sat.work(), Ints.toArray(wishes));
      if (answer == Sat4j.Answer.YES) {
        part.offer(encoding.pairs(sat::isTrue));
        waiting.forEach(this::grant);
        waiting.clear();
      } else if (answer == Sat4j.Answer.NO) {
        relax(shrink(sat.core()));
      }
    }
    return sat.work() - start;
  }

  private int[] shrink(int[] found) {
    int[] core = found;
    for (int round = 0;
        round < SHRINK_ROUNDS
            && core.length > SMALL_CORE
            && sat.solveWithin(SHRINK_WORK, core) == Sat4j.Answer.NO
            && sat.core().length < core.length;
        round++) {
      core = sat.core();
    }
    return core;
  }

  private void relax(int[] core) {
    checkState(core.length > 0, "The clauses of a kernel have no solution.");
    for (int wish : core) {
      checkState(wishes.remove(wish), "A core holds a literal that is no wish.");
      Allowance spent = allowances.remove(wish);
      if (spent != null) {
        waiting.add(new Allowance(spent.broken(), spent.allowed() + 1));
      }
    }
    ImmutableIntArray broken = ImmutableIntArray.copyOf(Arrays.stream(core).map(wish -> -wish));
    part.journal.core(broken);
    waiting.add(new Allowance(broken, 1));
    part.lowerBoundTo(--bound);
  }

  private void grant(Allowance allowance) {
    if (allowance.allowed() < allowance.broken().length()) {
      int tooMany = allowance.allowed() + 1;
      int wish =
          -Totalizer.count(sat, allowance.broken().toArray(), tooMany, part.journal::merged)[
              tooMany - 1];
      part.journal.counted(allowance.broken(), tooMany, -wish);
      wishes.add(wish);
      allowances.put(wish, allowance);
    }
  }
}
