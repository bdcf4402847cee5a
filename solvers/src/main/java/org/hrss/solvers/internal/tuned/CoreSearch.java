package org.hrss.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.sat.Totalizer;
import static com.google.common.base.Preconditions.checkState;

/**
 * Core-guided search (OLL) on the wishes of a {@link Cover}. A set of wishes that cannot all hold
 * lowers the bound by one, and gives way to the wish that no second one of them be broken. It suits
 * a gap that is made of many small independent losses.
 */
final class CoreSearch implements Worker {
  /** No more than the allowed number of the core's wishes are broken. */
  private record Allowance(int[] broken, int allowed) {}

  private final Part part;
  private final Sat4j sat;
  private final MatchingClauses clauses;
  private final List<Integer> wishes;
  private final Map<Integer, Allowance> allowances = new HashMap<>();

  /** Allowances wait until no core is left without them, which keeps the cores disjoint and small. */
  private final List<Allowance> waiting = new ArrayList<>();

  private int bound;

  CoreSearch(Part part) {
    this.part = part;
    this.sat = new Sat4j(part.deadline);
    this.clauses = part.kernel.encode(sat);
    Cover cover = Cover.of(part, clauses, true);
    this.wishes = new ArrayList<>(cover.wishes());
    this.bound = cover.size();
    clauses.prefer(sat, part.best());
  }

  @Override
  public boolean advance(long budget) {
    long end = sat.work() + budget;
    while (!part.isSettled() && sat.work() < end) {
      switch (sat.solveWithin(end - sat.work(), Ints.toArray(wishes))) {
        case YES -> {
          part.offer(clauses.pairs(sat));
          if (Boolean.getBoolean("v")) System.err.println("  model " + clauses.pairs(sat).length + " waiting " + waiting.size());
          waiting.forEach(this::grant);
          waiting.clear();
        }
        case NO -> relax(shrink(sat.core()));
        case NOT_YET -> {}
      }
    }
    return true;
  }

  private int[] shrink(int[] found) {
    int[] core = found;
    for (int round = 0; round < 3 && core.length > 1 && sat.solveWithin(100_000, core) == Sat4j.Answer.NO && sat.core().length < core.length; round++) {
      core = sat.core();
    }
    if (Boolean.getBoolean("v")) System.err.println("  core " + found.length + " -> " + core.length + " work " + sat.work() / 1000000 + " confl " + sat.engine().getStats().getConflicts());
    return core;
  }

  private void relax(int[] core) {
    checkState(core.length > 0, "The clauses of a kernel have no solution.");
    for (int wish : core) {
      wishes.remove((Integer) wish);
      Allowance spent = allowances.remove(wish);
      if (spent != null) {
        waiting.add(new Allowance(spent.broken(), spent.allowed() + 1));
      }
    }
    waiting.add(new Allowance(Arrays.stream(core).map(wish -> -wish).toArray(), 1));
    part.lowerBoundTo(--bound);
  }

  private void grant(Allowance allowance) {
    if (allowance.allowed() < allowance.broken().length) {
      int wish = -Totalizer.count(sat, allowance.broken(), allowance.allowed() + 1)[allowance.allowed()];
      wishes.add(wish);
      allowances.put(wish, allowance);
    }
  }
}
