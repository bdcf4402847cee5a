package org.hrss.solvers.internal.search;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.solvers.internal.base.CheapestMatching;
import org.hrss.solvers.internal.base.DepthFirst;
import org.hrss.solvers.internal.base.Incumbent;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.Partition;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Among the stable matchings of a given size, finds one of least rank sum or least worst rank.
 *
 * <p>The market falls into parts that are solved apart, each by branch and bound. A node takes the
 * cheapest matching that {@link Pruning} allows, stable or not, which bounds the cost; a pair that
 * blocks it gives the branches.
 */
public final class RankSearch implements DepthFirst.Tree {
  private final Market market;
  private final Stability stability;
  private final Pruning pruning;
  private final Network network;
  private final CheapestMatching relaxation;
  private final Deadline deadline;
  private final boolean bySum;

  /** The best solution so far, as each resident's pair. */
  private final int[] own;

  private int[] part = {};
  private int partSize;
  private long costToBeat;
  private int provedRegret;

  private RankSearch(MatchingProblem problem, Matching start, boolean bySum, Deadline deadline) {
    this.market = start.market();
    this.stability = problem.stability();
    this.deadline = deadline;
    this.bySum = bySum;
    this.pruning = new Pruning(market, false, deadline);
    this.network = pruning.network;
    this.own = IntStream.range(0, network.residents).map(start::pairOf).toArray();
    checkState(pruning.impose(problem), "Pruning lost a stable matching.");
    // Serving one more obliged agent outweighs any sum of ranks.
    long penalty =
        IntStream.range(0, network.residents)
                .mapToLong(r -> market.residents().pairs(r).map(this::rankSum).max().orElse(0))
                .sum()
            + 1;
    this.relaxation =
        new CheapestMatching(
            network,
            pruning::isLive,
            pair ->
                rankSum(pair)
                    + (pruning.isObliged(network.owner[pair]) ? 0 : penalty)
                    + (pruning.isObliged(network.other[pair]) ? 0 : penalty),
            deadline);
  }

  /**
   * Minimises the sum of the ranks, or else the worst one. The incumbent must be proved largest:
   * then each part of it is largest too.
   */
  public static void run(Incumbent incumbent, boolean bySum, Deadline deadline) {
    RankSearch search =
        new RankSearch(incumbent.problem(), incumbent.solution().orElseThrow(), bySum, deadline);
    try {
      for (int[] part : search.parts()) {
        search.solve(part);
      }
    } finally {
      incumbent.offer(Matching.of(search.market, search.own));
    }
  }

  private List<int[]> parts() {
    Partition partition = new Partition(network.nodes);
    for (int pair = 0; pair < network.pairs; pair++) {
      boolean mayCount =
          market.isAcquainted(pair)
              || market.rule() == Market.Rule.LOCAL
              || stability == Stability.PUBLIC_VACANCIES;
      if (pruning.isLive(pair)
          || (mayCount && !pruning.refuses(pair) && !pruning.refuses(network.twin[pair]))) {
        partition.join(network.owner[pair], network.other[pair]);
      }
    }
    return partition.sets(node -> true);
  }

  private void solve(int[] nodes) {
    part = nodes;
    partSize = (int) bestPairs().count();
    if (bySum) {
      costToBeat = bestPairs().mapToLong(this::rankSum).sum();
      new DepthFirst(this, deadline).runUntil(() -> false);
      return;
    }
    // No part need do better than one that is solved already.
    int impossible = Math.max(0, provedRegret - 1);
    while (impossible + 1 < regret()) {
      int limit = (impossible + regret()) / 2;
      int mark = pruning.mark();
      residents()
          .flatMap(market.residents()::pairs)
          .filter(pair -> worstRank(pair) > limit)
          .forEach(pruning::delete);
      costToBeat = Long.MAX_VALUE;
      if (pruning.propagate()) {
        new DepthFirst(this, deadline).runUntil(() -> costToBeat < Long.MAX_VALUE);
      }
      pruning.undo(mark);
      impossible = regret() > limit ? limit : impossible;
    }
    provedRegret = Math.max(provedRegret, regret());
  }

  @Override
  public List<BooleanSupplier> branches() {
    relaxation.solve(part, partSize);
    WorkingMatching matching = relaxation.matching;
    long cost =
        residents().filter(matching::isFull).mapToLong(r -> rankSum(matching.held(r, 0))).sum();
    if (matching.size() < partSize
        || cost >= costToBeat
        || Arrays.stream(part)
            .anyMatch(node -> pruning.isObliged(node) && !matching.isFull(node))) {
      return List.of();
    }
    int[] candidates =
        residents()
            .flatMap(market.residents()::pairs)
            .filter(
                pair ->
                    gains(pair)
                        && !pruning.refuses(network.twin[pair])
                        && gains(network.twin[pair]))
            .toArray();
    for (int pair : candidates) {
      List<BooleanSupplier> branches = branchesIfBlocking(pair);
      if (!branches.isEmpty()) {
        return branches;
      }
    }
    residents()
        .forEach(r -> own[r] = matching.isFull(r) ? matching.held(r, 0) : Matching.UNMATCHED);
    costToBeat = cost;
    return List.of();
  }

  /** Both members gain by the pair. Returns no branches if it does not count all the same. */
  private List<BooleanSupplier> branchesIfBlocking(int pair) {
    int hospital = network.other[pair];
    int slot = network.twin[pair];
    if (market.isAcquainted(pair)) {
      return refuse(pair, pruning.tieEnd(slot));
    }
    if (stability == Stability.PUBLIC_VACANCIES && !relaxation.matching.isFull(hospital)) {
      return refuse(pair, network.last(hospital));
    }
    OptionalInt friend =
        market
            .friends(network.owner[pair])
            .filter(relaxation.matching::isFull)
            .map(r -> relaxation.matching.held(r, 0))
            .filter(held -> network.other[held] == hospital)
            .findFirst();
    if (friend.isEmpty()) {
      return List.of();
    }
    return pruning.isFixed(friend.getAsInt())
        ? refuse(pair, pruning.tieEnd(slot))
        : pruning.withoutThenWith(friend.getAsInt());
  }

  /**
   * Either the resident does this well, or it does not and the hospital is cut at the given slot.
   */
  private List<BooleanSupplier> refuse(int pair, int hospitalSlot) {
    int resident = network.owner[pair];
    return List.of(
        () -> {
          pruning.cut(resident, pruning.tieEnd(pair));
          return pruning.propagate();
        },
        () -> {
          IntStream.rangeClosed(network.start[resident], pruning.tieEnd(pair))
              .forEach(pruning::delete);
          pruning.cut(network.other[pair], hospitalSlot);
          return pruning.propagate();
        });
  }

  private boolean gains(int slot) {
    return relaxation.matching.level(network.owner[slot]) > pruning.tieEnd(slot);
  }

  private IntStream residents() {
    return Arrays.stream(part).filter(node -> node < network.residents);
  }

  private IntStream bestPairs() {
    return residents().map(r -> own[r]).filter(pair -> pair != Matching.UNMATCHED);
  }

  private int regret() {
    return bestPairs().map(this::worstRank).max().orElse(0);
  }

  private int rankSum(int pair) {
    return market.residents().rank(pair) + market.hospitals().rank(pair);
  }

  private int worstRank(int pair) {
    return Math.max(market.residents().rank(pair), market.hospitals().rank(pair));
  }

  @Override
  public int mark() {
    return pruning.mark();
  }

  @Override
  public void undo(int mark) {
    pruning.undo(mark);
  }
}
