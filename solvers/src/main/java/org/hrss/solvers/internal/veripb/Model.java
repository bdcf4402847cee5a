package org.hrss.solvers.internal.veripb;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.internal.base.WorkingMatching;

/** The model of a certificate, with the numbers of its rows, and the two ends of its proof. */
public final class Model {
  public final ProofWriter proof;
  public final Pruning pruning;
  public final Network network;

  /** By node: it has no more partners than posts. */
  public final long[] capacityRow;

  /** By node: if it is said to be full, it has that many. */
  public final long[] fullRow;

  /** By node: unless it is said to be full, it has fewer. */
  public final long[] notFullRow;

  /** The row that asks for the question's least size, or 0. */
  public final long sizeRow;

  private final Market market;
  private final Question question;
  private final boolean dominance;
  private final int[] tieEnd;
  private long optimum;

  /** Writes the model for what was pruned. Each swap is two pairs that are not both matched. */
  public Model(
      MatchingProblem problem,
      Question question,
      Pruning pruning,
      List<int[]> swaps,
      Appendable out) {
    this.pruning = pruning;
    this.market = pruning.market();
    this.question = question;
    this.dominance = pruning.assumesDominance();
    this.network = pruning.network;
    this.tieEnd = network.tieEnds(market);
    this.proof = new ProofWriter(network, out);
    this.capacityRow = new long[network.nodes];
    this.fullRow = new long[network.nodes];
    this.notFullRow = new long[network.nodes];
    proof.end(
        "* Written by hrss for "
            + market
            + (problem.stability() == Stability.PUBLIC_VACANCIES ? "; public vacancies" : ""));
    proof.end(
        "* xP: pair P is matched. rP, hP: its resident, or hospital, is full with nobody listed"
            + " after it.");
    if (!swaps.isEmpty() || (dominance && market.acquaintedCount() < market.pairCount())) {
      proof.end(
          "* Some rows rest on the dominance lemma of the hrss manual, which no outside checker"
              + " confirms.");
    }
    question.objective().ifPresent(cost -> proof.objective(everyPair(cost)));
    this.sizeRow =
        question.leastSize().isPresent()
            ? proof.modelRow(everyPair(pair -> 1), question.leastSize().getAsLong())
            : 0;
    IntStream.range(0, network.pairs)
        .filter(question.forbidden())
        .forEach(pair -> clause(-proof.matched(pair)));
    IntStream.range(0, network.nodes)
        .filter(node -> network.degree(node) > 0)
        .forEach(this::define);
    IntStream.range(0, network.pairs).forEach(pair -> forbidBlocking(pair, problem.stability()));
    swaps.forEach(swap -> clause(-proof.matched(swap[0]), -proof.matched(swap[1])));
  }

  private Terms everyPair(IntUnaryOperator coefficient) {
    Terms terms = new Terms();
    IntStream.range(0, network.pairs)
        .forEach(pair -> terms.add(coefficient.applyAsInt(pair), proof.matched(pair)));
    return terms;
  }

  private Terms load(int node) {
    return Terms.of(
        IntStream.rangeClosed(network.start[node], network.last(node)).map(proof::matched));
  }

  private void define(int node) {
    int posts = network.capacity[node];
    int full = proof.full(network.last(node));
    capacityRow[node] = proof.modelRow(load(node).negated(), -posts);
    fullRow[node] = proof.modelRow(load(node).add(-posts, full), 0);
    notFullRow[node] = proof.modelRow(load(node).negated().add(1, full), 1L - posts);
    for (int slot = network.start[node]; slot < network.last(node); slot++) {
      clause(-proof.full(slot), proof.full(slot + 1));
      clause(-proof.full(slot), -proof.matched(slot + 1));
      clause(proof.full(slot), -proof.full(slot + 1), proof.matched(slot + 1));
    }
  }

  private void forbidBlocking(int pair, Stability stability) {
    int hospital = network.other[pair];
    int residentContent = proof.full(tieEnd[pair]);
    int hospitalContent = proof.full(tieEnd[network.twin[pair]]);

    if (market.isAcquainted(pair)) {
      clause(residentContent, hospitalContent);
      return;
    }
    if (dominance || stability == Stability.PUBLIC_VACANCIES) {
      clause(residentContent, proof.full(network.last(hospital)));
    }
    if (dominance) {
      clause(proof.full(network.last(network.owner[pair])), hospitalContent);
    }
    market
        .friends(network.owner[pair])
        .map(friend -> market.pair(friend, hospital - network.residents))
        .filter(theirs -> theirs >= 0)
        .forEach(theirs -> clause(residentContent, hospitalContent, -proof.matched(theirs)));
  }

  private void clause(int... literals) {
    proof.modelRow(Terms.of(Arrays.stream(literals)), 1);
  }

  /** Opens the proof of a model without an objective, and returns the row that it is to refute. */
  public long startProof(Appendable out) {
    proof.startProof(out);
    return sizeRow;
  }

  /** Opens the proof that a solution is best, and returns the row that asks for a better one. */
  public long startProof(Matching solution, Appendable out) {
    proof.startProof(out);
    WorkingMatching matching = new WorkingMatching(network);
    matching.reset(solution.pairs().toArray());
    int[] level = IntStream.range(0, network.nodes).map(matching::level).toArray();
    optimum = solution.pairs().map(question.objective().orElseThrow()).asLongStream().sum();
    return proof.solution(
        IntStream.concat(
            IntStream.range(0, network.pairs)
                .map(pair -> proof.matched(pair) * (matching.isMatched(pair) ? 1 : -1)),
            IntStream.range(0, 2 * network.pairs)
                .map(slot -> proof.full(slot) * (level[network.owner[slot]] <= slot ? 1 : -1))),
        true);
  }

  /** Closes a proof whose rows contradict each other by unit propagation. */
  public void endProof() {
    proof.rup();
    question.objective().ifPresent(cost -> proof.rup(everyPair(cost), optimum));
    proof.conclude(
        question.objective().isPresent() ? "BOUNDS " + optimum + " " + optimum : "UNSAT");
  }
}
