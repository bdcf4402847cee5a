package org.hrss.solvers;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.certificate.CertificateCheck;
import org.hrss.core.certificate.CostCheck;
import org.hrss.core.certificate.ModelCheck;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.questions.QuestionModel;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.exact.kernel.Method;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.hrss.solvers.internal.exact.proof.Prover;
import org.hrss.solvers.internal.veripb.ModelProver;

/**
 * Writes a model and a proof, in the VeriPB 3.0 format, from which anyone can check a result
 * without trusting the solver. {@link CertificateCheck} checks those of a market's stable
 * matchings, and {@link ModelCheck} those of any other problem.
 */
public final class Certificate {
  private Certificate() {}

  /**
   * Says before a search whether its result can be certified.
   *
   * @throws OutsideDomainException if it cannot
   */
  public static <I> void checkPossible(Problem<I, ?> problem, I instance, SolveOptions options) {
    QuestionModel.modelled(problem.definition());
    if (!isOfMarket(problem, instance)
        && (options.objective().hasCost()
            || (options.hasObjective() && problem.goal() == Goal.DECIDE))) {
      throw new OutsideDomainException(
          "The certificate of "
              + Words.withArticle(problem)
              + " cannot state an objective. Leave out one or the other.");
    }
    if (options.objective().hasCost() && !MarketSolver.knows(options.objective())) {
      throw new OutsideDomainException("A certificate cannot state this cost. Leave it out.");
    }
    if (problem.definition() instanceof MatchingProblem matching
        && !matching.requiredResidents().isEmpty()) {
      throw new OutsideDomainException(
          "A certificate cannot require that given residents be matched. Leave it out, or use a"
              + " problem without that condition.");
    }
  }

  /**
   * Certifies a result of any algorithm: that its solution is best, or that there is none. This
   * takes a search of its own, within the options' deadline. It says nothing of a cost, which is
   * for {@link #writeCost}.
   *
   * @param model receives the rows that state the instance, which belong in a file NAME.opb
   * @param proof receives the steps, which belong in a file NAME.pbp
   * @return false if the result is not proved or time ran out; what was written is then of no use
   * @throws OutsideDomainException as {@link #checkPossible} does
   */
  @SuppressWarnings("unchecked") // A matching problem has markets and matchings.
  public static <I, S> boolean write(
      Problem<I, S> problem,
      I instance,
      Result<S> result,
      SolveOptions options,
      Appendable model,
      Appendable proof)
      throws IOException {
    if (isOfMarket(problem, instance)) {
      return writeSize(
          (Problem<Market, Matching>) problem,
          (Market) instance,
          (Result<Matching>) result,
          options,
          model,
          proof);
    }
    checkPossible(problem, instance, options);
    return finishes(
        result,
        () ->
            new ModelProver<>(problem.ask(instance), options.deadline())
                .prove(result.solution(), model, proof));
  }

  private static <I> boolean isOfMarket(Problem<I, ?> problem, I instance) {
    return !problem.hasK() && Definitions.isOfPlainMarket(problem.definition(), instance);
  }

  private static boolean writeSize(
      Problem<Market, Matching> problem,
      Market market,
      Result<Matching> result,
      SolveOptions options,
      Appendable model,
      Appendable proof)
      throws IOException {
    return write(
        problem,
        market,
        result,
        options,
        model,
        proof,
        prover ->
            result
                .solution()
                .ifPresentOrElse(prover::proveLargest, () -> prover.proveNoneComplete(market)));
  }

  /**
   * Certifies that no stable matching that is as large as the result's costs less, under the
   * options' {@link Objective}. {@link CostCheck} checks it. In all else it is like {@link #write}.
   *
   * @param result an optimal one, found under the same objective
   * @return false if the result is not proved or time ran out; what was written is then of no use
   */
  public static boolean writeCost(
      Problem<Market, Matching> problem,
      Market market,
      Result<Matching> result,
      SolveOptions options,
      Appendable model,
      Appendable proof)
      throws IOException {
    Objective objective = options.objective();
    checkArgument(objective.hasCost(), "The options ask for no cost.");
    Matching best =
        result.solution().filter(found -> objective.cost(found) == result.costBound()).orElse(null);
    return best != null
        && write(
            problem,
            market,
            result,
            options,
            model,
            proof,
            objective == Objective.EGALITARIAN
                ? prover -> prover.proveLeastSum(best)
                : prover -> prover.proveLeastWorst(best));
  }

  private static boolean write(
      Problem<Market, Matching> problem,
      Market market,
      Result<Matching> result,
      SolveOptions options,
      Appendable model,
      Appendable proof,
      Consumer<Prover> claim)
      throws IOException {
    checkPossible(problem, market, options);
    checkArgument(
        result.solution().map(found -> found.market().equals(market)).orElse(true),
        "The result is of another market.");
    Settings settings =
        options.certifiesByDominance()
            ? options.settings()
            : options.settings().without(Method.DOMINANCE);
    Prover prover = new Prover(Domains.matching(problem).stability(), settings, model, proof);
    return finishes(result, () -> claim.accept(prover));
  }

  private static boolean finishes(Result<?> result, Runnable proving) throws IOException {
    try {
      return result.isProved() && OutOfTime.finishes(proving);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
