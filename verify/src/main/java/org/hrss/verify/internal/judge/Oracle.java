package org.hrss.verify.internal.judge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.Threshold;
import org.hrss.core.internal.CandidateSearch;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.calls.UserCalls;
import org.hrss.core.internal.model.Circuit;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.Sampler;
import org.hrss.solvers.internal.model.Formulation;

/**
 * Finds an instance's solutions by the plainest means that can reach them: judging every candidate;
 * past that, a solver for the best one, and Sat4j for a list or a sample of the others.
 */
public final class Oracle {
  /** Ends the check of an instance that was too hard to solve with the effort that one may take. */
  public static final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unsolved() {
      super("too hard to solve", null, false, false);
    }
  }

  public static final String MORE_TIME = "Allow each instance more effort, with --depth 3.";

  /** What it counts as to set up a search. */
  private static final long STEPS_PER_INSTANCE = 400;

  private static final long STEPS_PER_PART = 40;
  private static final long STEPS_PER_CHOICE = 500;

  private static final int FEW_CANDIDATES = 5000;
  private static final int FEW_CHOICES = 8;
  private static final int SMALL_SIZE = 60;
  private static final int LISTED_IF_SMALL = 500;
  private static final int SAMPLE = 32;

  /** Even an instance that is too large to solve may have a solution among this many candidates. */
  private static final int FIRST_CANDIDATES = 200;

  /** Until one instance has been given up, each gets this many times as much. */
  private static final int FIRST_PATIENCE = 4;

  private volatile Allowance allowance;

  /** By problem, the sizes of the largest instance solved and of the smallest given up. */
  private final Map<Problem<?, ?>, Long> largestSolved = new ConcurrentHashMap<>();

  private final Map<Problem<?, ?>, Long> smallestGivenUp = new ConcurrentHashMap<>();

  public Oracle(Allowance allowance) {
    this.allowance = allowance;
  }

  /**
   * From now on, each instance gets this much, and none is passed over for what was given up
   * before.
   */
  public void allow(Allowance other) {
    allowance = other;
    smallestGivenUp.clear();
  }

  /**
   * The stable matchings, by no method that rests on a claim of the paper.
   *
   * @throws Unsolved if the optimum is not proved
   */
  public Solutions<Matching> stable(Market market) {
    Solutions<Matching> solutions =
        new Search<>(MatchingProblem.MAXIMUM.ask(market)).solve(Algorithm.SAT_PLAIN);
    if (!solutions.solved()) {
      throw new Unsolved();
    }
    return solutions.widened();
  }

  /** A best solution or the proof that there is none, and whatever else is found on the way. */
  public <I, S> Solutions<S> solve(Problem<I, S> problem, I instance) {
    Question<?, S> question = problem.ask(instance);
    Solutions<S> any = solve(question);
    return question.k().isEmpty() ? any : reaching(question, any);
  }

  /** The same, where the solutions that fall short of any k are kept too. */
  public <I, S> Solutions<S> solve(Question<I, S> question) {
    UserCalls.meter()
        .spend(STEPS_PER_INSTANCE + STEPS_PER_PART * question.problem().size(question.instance()));
    Search<I, S> search = new Search<>(question);
    try {
      return Defined.call(() -> search.solve(Algorithm.AUTO));
    } catch (UserFault e) {
      if (e.kind != UserFault.Kind.LIMIT) {
        throw e;
      }
      return search.remembered(search.unsolved(List.of(), String.valueOf(e.getMessage())));
    }
  }

  private static <S> Solutions<S> reaching(Question<?, S> question, Solutions<S> any) {
    List<S> reaching =
        any.all().stream().filter(each -> question.reaches(question.value(each))).toList();
    boolean settled = !reaching.isEmpty() || !question.reaches(any.bound());
    return new Solutions<>(
        reaching,
        any.value(),
        any.sampled() && !reaching.isEmpty(),
        any.bound(),
        settled ? "" : any.advice(),
        () -> reaching(question, any.widened()));
  }

  /** One instance, and perhaps a value k at which a solution is good enough. */
  private final class Search<I, S> {
    private final Question<I, S> question;
    private final Problem<I, S> problem;
    private final I instance;

    /**
     * Whether only its model can list its solutions. A problem may have a plainer way of its own.
     */
    private final boolean modelOnly;

    Search(Question<I, S> question) {
      this.question = question;
      this.problem = question.problem();
      this.instance = question.instance();
      this.modelOnly =
          problem instanceof ModelProblem && !Definitions.overrides(problem, "solutions");
    }

    Solutions<S> solve(Algorithm algorithm) {
      if (!(problem instanceof ModelProblem<I, S> modelled)) {
        return remembered(byCandidates());
      }
      if (modelOnly) {
        return isHopeless() ? unsolved(List.of(), MORE_TIME) : remembered(byModel(modelled));
      }
      return problem
          .solutions(instance, FEW_CANDIDATES)
          .map(this::compared)
          .orElseGet(() -> byListing().orElseGet(() -> bySolver(modelled, algorithm)));
    }

    private Solutions<S> compared(List<S> all) {
      Definitions.compare(problem, instance, all);
      return Solutions.whole(problem, instance, all);
    }

    private Solutions<S> unsolved(List<S> found, String advice) {
      return Solutions.some(problem, instance, found, Solutions.noBound(problem), advice);
    }

    /** Giving up takes time too, so what is far larger than anything solved is not begun. */
    private boolean isHopeless() {
      Long givenUp = smallestGivenUp.isEmpty() ? null : smallestGivenUp.get(problem);
      return givenUp != null
          && problem.size(instance)
              > Math.max(givenUp, largestSolved.getOrDefault(problem, 0L) * 5 / 4);
    }

    private Solutions<S> remembered(Solutions<S> found) {
      if (!found.solved() && !isEnough(found)) {
        smallestGivenUp.merge(problem, problem.size(instance), Math::min);
      } else if (!found.sampled() || modelOnly) {
        largestSolved.merge(problem, problem.size(instance), Math::max);
      }
      return found;
    }

    private boolean isEnough(Solutions<S> found) {
      return question.k().isPresent()
          && ((found.exist() && question.reaches(found.value()))
              || !question.reaches(found.bound()));
    }

    private int patience() {
      return smallestGivenUp.isEmpty() && modelOnly ? FIRST_PATIENCE : 1;
    }

    private Solutions<S> byModel(ModelProblem<I, S> modelled) {
      Circuit circuit = Formulation.circuit(modelled, instance, allowance.terms());
      UserCalls.meter().spend(STEPS_PER_CHOICE * circuit.keys().size());
      Solutions<S> found =
          circuit.keys().size() <= FEW_CHOICES
              ? Solutions.whole(problem, instance, modelled.candidates(instance).toList())
              : bySolver(modelled, Algorithm.AUTO);
      Definitions.compare(modelled, instance, circuit, found.all().stream().findFirst());
      return found;
    }

    private Optional<Solutions<S>> byListing() {
      if (problem.size(instance) > SMALL_SIZE) {
        return Optional.empty();
      }
      Deadline deadline = allowance.deadline(1);
      List<S> listed =
          ExactSolver.solutions(problem, instance, deadline).limit(LISTED_IF_SMALL).toList();
      return Optional.of(listed)
          .filter(all -> all.size() < LISTED_IF_SMALL && !deadline.isExpired())
          .map(all -> Solutions.whole(problem, instance, all));
    }

    private Solutions<S> bySolver(ModelProblem<I, S> modelled, Algorithm algorithm) {
      SolveOptions options =
          SolveOptions.defaults().withThreads(1).withDeadline(allowance.deadline(patience()));

      Result<S> result =
          question.k().isPresent() && modelOnly
              ? ExactSolver.solve(
                  problem.withK(), new Threshold<>(instance, question.k().getAsInt()), options)
              : ExactSolver.solve(problem, instance, options.withAlgorithm(algorithm));
      String advice = result.isProved() ? "" : MORE_TIME;
      Function<List<S>, Solutions<S>> known =
          found -> Solutions.some(problem, instance, found, result.bound(), advice);
      Solutions<S> best = known.apply(result.solution().stream().toList());
      Supplier<List<S>> sample =
          () ->
              Sampler.around(
                  modelled,
                  instance,
                  best.all().get(0),
                  SAMPLE,
                  Seeds.random(problem.size(instance)),
                  allowance.deadline(1));
      return best.widenedBy(
          () ->
              (modelOnly ? byListing() : Optional.<Solutions<S>>empty())
                  .orElseGet(() -> known.apply(sample.get())));
    }

    private Solutions<S> byCandidates() {
      if (isHopeless()) {
        return amongFirst(FIRST_CANDIDATES);
      }
      Solutions<S> first = amongFirst(FEW_CANDIDATES);
      Supplier<Solutions<S>> further = () -> amongFirst(allowance.candidates());
      if (!first.sampled()) {
        return first;
      }
      return first.solved() || isEnough(first) ? first.widenedBy(further) : further.get();
    }

    private Solutions<S> amongFirst(int candidates) {
      CandidateSearch.Found<S> found = search(candidates);
      if (found.whole()) {
        return compared(found.solutions());
      }
      boolean settled = problem.goal() == Goal.DECIDE && !found.solutions().isEmpty();
      return unsolved(
          found.solutions(),
          settled
              ? ""
              : Words.startingWithArticle(problem)
                  + " is sought by trying candidates. Define it by a model, which Sat4j can"
                  + " solve.");
    }

    @SuppressWarnings("unchecked") // A problem searches its own instances.
    private CandidateSearch.Found<S> search(int candidates) {
      if (problem instanceof CandidateSearch<?, ?> own) {
        return ((CandidateSearch<I, S>) own).search(instance, candidates, allowance.forScript());
      }
      Optional<List<S>> all = problem.solutions(instance, candidates);
      UserCalls.meter()
          .spend((long) Allowance.STEPS_PER_CANDIDATE * all.map(List::size).orElse(candidates));
      return new CandidateSearch.Found<>(
          all.orElseGet(() -> Definitions.amongFirst(problem, instance, candidates)),
          all.isPresent());
    }
  }
}
