package org.hrss.core.internal.questions;

import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.markets.PossiblePairs;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.internal.model.CircuitProgram;
import org.hrss.core.internal.model.Circuits;
import org.hrss.core.internal.model.Inequality;
import org.hrss.core.internal.model.IntegerProgram;

/**
 * A question as an integer program, which is what a certificate's model states. A threshold k is
 * its last row.
 */
public final class QuestionModel implements IntegerProgram {
  public final Circuit circuit;
  public final CircuitProgram program;
  private final Question<?, ?> question;

  /** The poll may throw to end the work. */
  public QuestionModel(Question<?, ?> question, Runnable poll) {
    this.question = question;
    this.circuit = circuit(question, poll);
    this.program = new CircuitProgram(circuit);
  }

  private static <I> Circuit circuit(Question<I, ?> question, Runnable poll) {
    return forSolving(modelled(question.problem()), question.instance(), poll);
  }

  /**
   * The problem, as one with a model.
   *
   * @throws OutsideDomainException if it has none
   */
  public static <I, S> ModelProblem<I, S> modelled(Problem<I, S> problem) {
    if (problem instanceof ModelProblem<I, S> own) {
      return own;
    }
    throw new OutsideDomainException(
        Words.startingWithArticle(problem)
            + " has no model or rules for a certificate to state. Give it some, or leave the"
            + " certificate out.");
  }

  /** The circuit of an instance, if it takes no more than this many terms to write. */
  public static <I> Circuit asGiven(
      ModelProblem<I, ?> problem, I instance, long mostTerms, Runnable poll) {
    return Circuits.of(
        problem,
        instance,
        problem.instances().snapshot(instance),
        m -> problem.model(instance, m),
        mostTerms,
        poll);
  }

  /**
   * The same, except that a largest matching is counted across a minimum cut, which gives the bound
   * of a flow at once.
   */
  public static <I> Circuit forSolving(ModelProblem<I, ?> problem, I instance, Runnable poll) {
    return problem instanceof RuleProblem<?> byRules
            && problem.goal() == Goal.MAXIMISE
            && byRules.rules().countsPairs()
            && !byRules.rules().isOfPeople()
        ? bySize(byRules, instance, poll)
        : asGiven(problem, instance, Long.MAX_VALUE, poll);
  }

  @SuppressWarnings("unchecked") // It is an instance of that problem.
  private static <I extends PreferenceLists> Circuit bySize(
      RuleProblem<I> problem, Object instance, Runnable poll) {
    Market market = ((I) instance).market();
    BitSet possible = problem instanceof MatchingProblem ? PossiblePairs.of(market) : new BitSet();
    possible.set(0, problem instanceof MatchingProblem ? 0 : market.pairCount());
    return CircuitBuilder.build(
        m -> MarketFlow.modelBySize(problem, (I) instance, possible, m), Long.MAX_VALUE, poll);
  }

  /** 1 if the value is minimised, and otherwise -1. The <em>cost</em> is the value times this. */
  public int sign() {
    return question.problem().goal() == Goal.MINIMISE ? 1 : -1;
  }

  @Override
  public int variables() {
    return program.variables();
  }

  @Override
  public Stream<Inequality> rows() {
    return Stream.concat(program.rows(), question.k().stream().mapToObj(this::reaching));
  }

  /** The row that asks for this value or a better one. */
  public Inequality reaching(long value) {
    return new Inequality(
        Maps.transformValues(objective(), weight -> -sign() * weight),
        -sign() * value,
        () -> "the value reaches " + value);
  }

  @Override
  public Map<Integer, Long> objective() {
    return program.objective();
  }
}
