package org.hrss.solvers.internal.tuned;

import java.util.BitSet;
import org.hrss.solvers.internal.graph.IndependentSetSearch;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Clique bounds on the {@link ConflictGraph} bound the size, and each large independent set is a
 * solution worth asking Sat4j for.
 */
final class ConflictSearch implements Worker {
  private final Part part;
  private final Sat4j sat;
  private final MatchingClauses clauses;
  private final int[] wishes;
  private final int sizeWithNoWish;
  private final IndependentSetSearch search;
  private int largestTried = -1;

  ConflictSearch(Part part, long seed) {
    this.part = part;
    ConflictGraph graph = new ConflictGraph(part);
    this.sat = graph.sat;
    this.clauses = graph.clauses;
    this.wishes = graph.wishes;
    this.sizeWithNoWish = part.maximumMatching - wishes.length;
    this.search = new IndependentSetSearch(graph.neighbours, seed, part.deadline);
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
