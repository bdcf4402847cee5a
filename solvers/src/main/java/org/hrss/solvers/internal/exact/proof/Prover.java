package org.hrss.solvers.internal.exact.proof;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Comparator.comparing;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.internal.exact.Coordinator;
import org.hrss.solvers.internal.exact.LimitedMarket;
import org.hrss.solvers.internal.exact.Portfolio;
import org.hrss.solvers.internal.exact.RankSolver;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.hrss.solvers.internal.exact.kernel.VertexCover;
import org.hrss.solvers.internal.exact.presolve.Presolve;
import org.hrss.solvers.internal.veripb.Model;
import org.hrss.solvers.internal.veripb.NameOrder;
import org.hrss.solvers.internal.veripb.Pol;
import org.hrss.solvers.internal.veripb.PruningProof;
import org.hrss.solvers.internal.veripb.Question;
import org.hrss.solvers.internal.veripb.StepWriter;

/**
 * Writes one certificate, for a bound that is known to be true. The presolve is run again with a
 * log. On each part, the {@link Technique}s race without writing, and the winner runs again alone
 * with its log. So the proof holds no lemma of a search that led nowhere.
 */
public final class Prover {
  private final MatchingProblem problem;
  private final Settings settings;
  private final Deadline deadline;
  private final Function<Part, List<Technique<?>>> techniques;
  private final Appendable modelOut;
  private final Appendable proofOut;
  private final PruningProof pruningProof = new PruningProof();

  public Prover(Stability stability, Settings settings, Appendable model, Appendable proof) {
    this(stability, settings, model, proof, Technique::suitedTo);
  }

  Prover(
      Stability stability,
      Settings settings,
      Appendable model,
      Appendable proof,
      Function<Part, List<Technique<?>>> techniques) {
    this.problem = MatchingProblem.MAXIMUM.under(stability);
    this.settings = settings;
    this.deadline = settings.deadline();
    this.techniques = techniques;
    this.modelOut = model;
    this.proofOut = proof;
  }

  /** Proves that no stable matching is larger than this one. */
  public void proveLargest(Matching largest) {
    Presolve presolve = Presolve.forSize(problem, inNameOrder(largest), pruningProof, settings);
    List<Part> parts = sizeClaims(presolve);
    Matching solution = presolve.assemble(parts);
    checkState(solution.size() == largest.size(), "The matching to be certified is not largest.");
    Model model = model(Question.largest(), presolve.pruning);
    long goal = model.startProof(solution, proofOut);
    pruningProof.write(model.network, model.proof);
    conclude(model, goal, parts, claim -> proofOf(claim, model, 0));
  }

  /** Proves that no stable matching is complete. A search first finds which parts fall short. */
  public void proveNoneComplete(Market market) {
    Presolve presolve =
        Presolve.forSize(
            problem, DeferredAcceptance.stable(NameOrder.of(market)), pruningProof, settings);
    Question question = Question.complete(market);
    long everyone = question.leastSize().orElseThrow();
    Coordinator race =
        Coordinator.ofSize(presolve, true, settings, (size, bound) -> bound < everyone);
    race.run();
    OutOfTime.check(deadline);
    checkState(race.ceiling() < everyone, "There is a complete matching after all.");
    Model model = model(question, presolve.pruning);
    long goal = model.startProof(proofOut);
    pruningProof.write(model.network, model.proof);
    conclude(model, goal, race.parts(), claim -> proofOf(claim, model, 0));
  }

  /**
   * Proves that no stable matching that is as large as this largest one has a smaller worst rank.
   */
  public void proveLeastWorst(Matching best) {
    Market market = NameOrder.of(best.market());
    int regret = RankSolver.regret(best);
    IntPredicate forbidden = pair -> RankSolver.worstRank(market, pair) >= regret;
    // The empty matching has nothing to refute, and any true bound will do for it.
    int size = Math.max(1, best.size());
    LimitedMarket limited = new LimitedMarket(problem, market, forbidden, pruningProof, settings);
    checkState(limited.seek(size).isEmpty(), "The worst rank to be certified is not least.");
    Model model = model(Question.ofSize(size, forbidden), limited.pruning);
    long goal = model.startProof(proofOut);
    pruningProof.write(model.network, model.proof);
    if (limited.blockingPair != Kernel.NONE) {
      model.proof.rup(-model.proof.full(limited.pruning.tieEnd(limited.blockingPair)));
    }
    conclude(model, goal, limited.shortParts, claim -> proofOf(claim, model, 0));
  }

  /**
   * Proves that no stable matching that is as large as this largest one has a smaller sum of ranks.
   */
  public void proveLeastSum(Matching cheapest) {
    Matching best = inNameOrder(cheapest);
    IntUnaryOperator cost = pair -> RankSolver.rankSum(best.market(), pair);
    Presolve presolve = Presolve.keepingAll(problem, best, pruningProof, settings);
    Model model = model(Question.cheapest(best.size(), cost), presolve.pruning);
    long goal = model.startProof(best, proofOut);
    pruningProof.write(model.network, model.proof);
    Map<Kernel, Long> sizeRows = sizeRows(sizeClaims(presolve), model);
    List<Part> parts =
        presolve.parts(
            (kernel, start) -> Part.ofCost(kernel, start, cost, Part.Listener.NONE, deadline));
    parts.forEach(part -> part.lowerBoundTo(part.value()));
    conclude(
        model,
        goal,
        parts,
        claim -> proofOf(claim, model, sizeRows.getOrDefault(claim.kernel, model.sizeRow)));
  }

  private static Matching inNameOrder(Matching matching) {
    return matching.on(NameOrder.of(matching.market()));
  }

  private Model model(Question question, Pruning pruning) {
    return new Model(problem, question, pruning, pruningProof.swaps, modelOut);
  }

  private List<Part> sizeClaims(Presolve presolve) {
    List<Part> parts =
        presolve.parts(
            (kernel, start) -> Part.ofSize(kernel, start, false, Part.Listener.NONE, deadline));
    parts.forEach(part -> part.lowerBoundTo(part.size()));
    return parts;
  }

  private PartProof proofOf(Part claim, Model model, long sizeRow) {
    return new PartProof(model, claim.toProve(Part.Listener.NONE, deadline), sizeRow);
  }

  /**
   * Derives that each of several parts has its size: none has more pairs, and the whole has enough.
   * For a single part, the model's own row says so.
   */
  private Map<Kernel, Long> sizeRows(List<Part> claims, Model model) {
    if (claims.size() < 2) {
      return Map.of();
    }
    Pol total = new Pol().add(model.sizeRow);
    Map<Kernel, StepWriter.Definition> reached = new LinkedHashMap<>();
    for (Part claim : claims) {
      PartProof proof = proofOf(claim, model, 0);
      refute(proof, claim);
      reached.put(claim.kernel, proof.addShortfall(total));
    }
    model.proof.pol(total);
    return ImmutableMap.copyOf(Maps.transformValues(reached, model.proof::asFact));
  }

  /**
   * For the goal, some part must pass its bound. Once all others are refuted, the last is known to.
   */
  private void conclude(
      Model model, long goal, List<Part> claims, Function<Part, PartProof> proofOf) {
    List<Part> hardestLast =
        claims.stream()
            .sorted(comparing(Prover::needsSearch).thenComparing(part -> part.kernel.network.pairs))
            .toList();
    List<PartProof> proofs = hardestLast.stream().map(proofOf).toList();
    Pol total = new Pol().add(goal);
    proofs.forEach(each -> total.add(each.better.ifFalse()));
    model.proof.pol(total);
    for (int index = 0; index < proofs.size(); index++) {
      if (index == proofs.size() - 1) {
        proofs.get(index).beLast();
      }
      refute(proofs.get(index), hardestLast.get(index));
    }
    model.endProof();
  }

  private static boolean needsSearch(Part claim) {
    return !claim.seeksSize() || claim.bound() < claim.maximumMatching;
  }

  private void refute(PartProof proof, Part claim) {
    if (needsSearch(claim)) {
      quickest(claim).write(proof, deadline);
    } else {
      proof.lemma(proof.coverRows(VertexCover.of(proof.part, true)), IntStream.empty());
    }
  }

  private Technique<?> quickest(Part claim) {
    Deadline race = deadline.child();
    Map<Part, Technique<?>> trials = new LinkedHashMap<>();
    for (Technique<?> technique : techniques.apply(claim)) {
      trials.put(
          claim.toProve((gained, lost) -> cancelOnceSettled(trials.keySet(), race), race),
          technique);
    }
    Portfolio.run(
        trials.entrySet().stream().map(trial -> trial.getValue().trial(trial.getKey())).toList(),
        settings.threads(),
        race);
    OutOfTime.check(deadline);
    return trials.entrySet().stream()
        .filter(trial -> trial.getKey().isSettled())
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  private static void cancelOnceSettled(Set<Part> parts, Deadline race) {
    if (parts.stream().anyMatch(Part::isSettled)) {
      race.cancel();
    }
  }
}
