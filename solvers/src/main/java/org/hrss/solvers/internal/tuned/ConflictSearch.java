package org.hrss.solvers.internal.tuned;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.graph.IndependentSetSearch;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Probes each wish of a {@link Cover} for the wishes that it rules out. The wishes that a solution
 * keeps are an independent set of this conflict graph, so clique bounds on the graph bound the
 * size, and each large independent set is a solution worth asking Sat4j for.
 */
final class ConflictSearch implements Worker {
  /**
   * Probing stops after this many consequences; a conflict that is missed only weakens the bound.
   */
  private static final long MOST_CONSEQUENCES = 20_000_000;

  private final Part part;
  private final Sat4j sat;
  private final MatchingClauses clauses;
  private final int[] wishes;
  private final int sizeWithNoWish;
  private final IndependentSetSearch search;
  private int largestTried = -1;

  ConflictSearch(Part part, long seed) {
    this.part = part;
    this.sat = new Sat4j(part.deadline);
    this.clauses = part.kernel.encode(sat);
    this.wishes = Cover.wishes(part, clauses, true).toArray();
    this.sizeWithNoWish = part.maximumMatching - wishes.length;
    this.search = new IndependentSetSearch(conflicts(), seed, part.deadline);
  }

  private int[][] conflicts() {
    Map<Integer, Integer> wishBrokenBy = new HashMap<>();
    IntStream.range(0, wishes.length).forEach(index -> wishBrokenBy.put(-wishes[index], index));
    IntList[] neighbours =
        Stream.generate(IntList::new).limit(wishes.length).toArray(IntList[]::new);
    long consequences = 0;
    for (int index = 0; index < wishes.length && consequences < MOST_CONSEQUENCES; index++) {
      OutOfTime.check(part.deadline);
      for (int literal : sat.consequences(wishes[index])) {
        consequences++;
        Integer broken = wishBrokenBy.get(literal);
        if (broken != null) {
          neighbours[index].add(broken);
          neighbours[broken].add(index);
        }
      }
    }
    return Arrays.stream(neighbours)
        .map(list -> list.stream().sorted().distinct().toArray())
        .toArray(int[][]::new);
  }

  @Override
  public long advance(long budget) {
    long end = search.work() + budget;
    do {
      search.advance();
      part.lowerBoundTo(sizeWithNoWish + search.bound());
      BitSet best = search.best();
      if (best.cardinality() > largestTried && sizeWithNoWish + best.cardinality() > part.size()) {
        largestTried = best.cardinality();
        if (sat.solveWithin(budget, best.stream().map(index -> wishes[index]).toArray())
            == Sat4j.Answer.YES) {
          part.offer(clauses.pairs(sat::isTrue));
        }
      }
      // A set that reaches the bound, yet is no solution, shows that the graph misses what matters.
      if (sizeWithNoWish + best.cardinality() >= part.bound()) {
        return FINISHED;
      }
    } while (search.work() < end);
    return budget + search.work() - end;
  }
}
