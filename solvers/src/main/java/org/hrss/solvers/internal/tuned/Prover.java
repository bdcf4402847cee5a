package org.hrss.solvers.internal.tuned;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Comparator.comparing;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.internal.proposals.DeferredAcceptance;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.proof.Model;
import org.hrss.solvers.internal.proof.NameOrder;
import org.hrss.solvers.internal.proof.Pol;
import org.hrss.solvers.internal.proof.PruningProof;

/**
 * Writes a certificate for a bound that is known to be true. The presolve is run again with a log.
 * On each part, the workers that can write a proof race without doing so, and the winner runs again
 * alone with its journal. So the proof holds no lemma of a search that led nowhere.
 */
public final class Prover {
  /** A worker, and the journal that understands it. */
  record Method(Function<Part, Worker> worker, Function<PartProof, Journal> journal) {}

  static final Method CUTOFFS = new Method(CutoffSearch::new, LearningProof::new);
  static final Method PRICES = new Method(PricedSearch::new, PriceProof::new);
  static final Method CORES = new Method(CoreSearch::new, LearningProof::new);
  static final Method TIGHT = new Method(TightSearch::new, LearningProof::new);
  static final Method CLIQUES = new Method(CliqueSearch::new, CliqueProof::new);

  private final MatchingProblem problem;
  private final long seed;
  private final int threads;
  private final Deadline deadline;
  private final Function<Part, List<Method>> methods;

  public Prover(MatchingProblem problem, long seed, int threads, Deadline deadline) {
    this(problem, seed, threads, deadline, Prover::suited);
  }

  Prover(
      MatchingProblem problem,
      long seed,
      int threads,
      Deadline deadline,
      Function<Part, List<Method>> methods) {
    this.problem = problem;
    this.seed = seed;
    this.threads = threads;
    this.deadline = deadline;
    this.methods = methods;
  }

  private static List<Method> suited(Part part) {
    if (!part.kernel.network.isOneToOne()) {
      return List.of(PRICES, CUTOFFS);
    }
    return List.of(part.bound() + 1 == part.maximumMatching ? TIGHT : CORES, CLIQUES, CUTOFFS);
  }

  /** Proves that no stable matching is larger than this one. */
  public void proveLargest(Matching largest, Appendable model, Appendable proof) {
    PruningProof pruning = new PruningProof();
    Presolve presolve =
        Presolve.forSize(problem, largest.on(NameOrder.of(largest.market())), pruning, deadline);
    List<Part> parts =
        presolve.parts(
            (kernel, start) -> Part.ofSize(kernel, start, false, (gained, lost) -> {}, deadline));
    checkState(
        presolve.assemble(parts).size() == largest.size(),
        "The matching to be certified is not largest.");
    parts.forEach(part -> part.lowerBoundTo(part.size()));
    write(presolve, parts, pruning, false, model, proof);
  }

  /** Proves that no stable matching is complete. A search first finds which parts fall short. */
  public void proveNoneComplete(Market market, Appendable model, Appendable proof) {
    PruningProof pruning = new PruningProof();
    Presolve presolve =
        Presolve.forSize(
            problem, DeferredAcceptance.stable(NameOrder.of(market)), pruning, deadline);
    long everyone = Model.completeSize(market);
    Race race = new Race(presolve, deadline, (size, bound) -> bound < everyone);
    race.forSize(true, seed, threads);
    OutOfTime.check(deadline);
    checkState(race.ceiling() < everyone, "There is a complete matching after all.");
    write(presolve, race.parts(), pruning, true, model, proof);
  }

  private void write(
      Presolve presolve,
      List<Part> parts,
      PruningProof pruning,
      boolean complete,
      Appendable modelOut,
      Appendable proofOut) {
    Model model = new Model(problem, presolve.pruning.market(), complete, pruning.swaps, modelOut);
    Pol total = new Pol().add(model.startProof(presolve.assemble(parts), proofOut));
    pruning.write(model.network, model.proof);
    // Some part must pass its bound. Once all others are refuted, the last is known to.
    List<Part> hardestLast =
        parts.stream()
            .sorted(comparing(Prover::needsSearch).thenComparing(part -> part.kernel.network.pairs))
            .toList();
    List<PartProof> proofs =
        hardestLast.stream()
            .map(
                part ->
                    new PartProof(
                        model,
                        presolve.pruning,
                        part.toProve(Journal.NONE, (gained, lost) -> {}, deadline)))
            .toList();
    proofs.forEach(each -> total.add(each.tooLarge.ifFalse()));
    model.proof.pol(total);
    for (int index = 0; index < parts.size(); index++) {
      if (index == parts.size() - 1) {
        proofs.get(index).beLast();
      }
      refute(proofs.get(index), hardestLast.get(index));
    }
    model.endProof();
  }

  private static boolean needsSearch(Part claim) {
    return claim.bound() < claim.maximumMatching;
  }

  private void refute(PartProof proof, Part claim) {
    if (!needsSearch(claim)) {
      proof.lemma(proof.coverRows(Cover.of(proof.part, true)), IntStream.empty());
      return;
    }
    Method method = quickest(claim);
    proof.deriveKernel();
    Part part = claim.toProve(method.journal().apply(proof), (gained, lost) -> {}, deadline);
    Portfolio.run(Map.of(part, method.worker()), 1, deadline);
    OutOfTime.check(deadline);
    checkState(part.isSettled(), "A proof was found, and could not be found again.");
    part.journal.refuted();
  }

  private Method quickest(Part claim) {
    Deadline race = deadline.child();
    Map<Part, Method> entries = new LinkedHashMap<>();
    for (Method method : methods.apply(claim)) {
      entries.put(
          claim.toProve(
              Journal.NONE, (gained, lost) -> cancelOnceSettled(entries.keySet(), race), race),
          method);
    }
    Portfolio.run(Maps.transformValues(entries, Method::worker), threads, race);
    OutOfTime.check(deadline);
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().isSettled())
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
