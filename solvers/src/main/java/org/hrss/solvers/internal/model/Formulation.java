package org.hrss.solvers.internal.model;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MarketModel;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.RuleProblem;
import org.hrss.core.instances.People;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.markets.PossiblePairs;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.internal.model.CircuitEncoder;
import org.hrss.core.internal.model.EncodedValue;
import org.hrss.core.internal.questions.QuestionModel;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.sat.HallPropagator;
import org.hrss.solvers.internal.sat.PlainEncoding;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * An instance's solutions as the satisfying assignments of some clauses.
 *
 * @param elements the variables from 1 to this are the elements
 * @param writer writes the clauses, and returns the value in their variables
 * @param solution the solution whose true variables pass a test
 * @param chosen the elements of a solution
 */
public record Formulation<S>(
    int elements,
    Function<Clauses, EncodedValue> writer,
    Function<IntPredicate, S> solution,
    Function<S, IntPredicate> chosen) {

  /**
   * The problem's model. The stable matchings of a market have a smaller encoding of their own.
   *
   * @param withFlow whether a solver gets a {@link HallPropagator} too
   */
  @SuppressWarnings("unchecked") // A matching problem has markets and matchings.
  public static <I, S> Formulation<S> of(
      ModelProblem<I, S> problem, I instance, boolean withFlow, Deadline deadline) {
    return problem instanceof MatchingProblem matching && ((Market) instance).marks().isEmpty()
        ? (Formulation<S>) ofMarket(matching, (Market) instance)
        : ofModel(
            problem,
            instance,
            withFlow,
            QuestionModel.forSolving(problem, instance, OutOfTime.poll(deadline)));
  }

  /** The same, except that roommates have no variables for pairs that are in no stable matching. */
  public static <I, S> Formulation<S> forDeciding(
      ModelProblem<I, S> problem, I instance, Deadline deadline) {
    if (!problem.equals(Problems.ROOMMATES)) {
      return of(problem, instance, false, deadline);
    }
    People people = (People) instance;
    BitSet possible = PossiblePairs.of(people, deadline);
    return ofModel(
        problem,
        instance,
        false,
        CircuitBuilder.build(
            m ->
                ((RuleProblem<People>) Problems.ROOMMATES)
                    .model(people, MarketModel.within(possible, people, m), m),
            Long.MAX_VALUE,
            OutOfTime.poll(deadline)));
  }

  /** The circuit of an instance, if it takes no more than this many terms to write. */
  public static <I> Circuit circuit(ModelProblem<I, ?> problem, I instance, long mostTerms) {
    return QuestionModel.asGiven(problem, instance, mostTerms, () -> {});
  }

  private static <I, S> Formulation<S> ofModel(
      ModelProblem<I, S> problem, I instance, boolean withFlow, Circuit circuit) {
    return new Formulation<>(
        circuit.elements(),
        clauses ->
            withFlow && clauses instanceof Sat4j sat
                ? CircuitEncoder.encode(
                    circuit, sat, arcs -> HallPropagator.attach(sat, arcs, conflict -> {}))
                : CircuitEncoder.encode(circuit, clauses),
        isTrue -> {
          BitSet chosen = chosen(circuit.keys().size(), isTrue);
          checkState(circuit.admits(chosen), "The clauses admit what the model does not.");
          return problem.solutionOf(instance, circuit.keysOf(chosen::get));
        },
        solution ->
            problem.keysOf(instance, solution).stream()
                    .map(key -> circuit.choice(key) + 1)
                    .collect(toImmutableSet())
                ::contains);
  }

  /** With all choices of a circuit as the elements, witnesses too. */
  public static Formulation<BitSet> ofChoices(
      Circuit circuit, Function<Clauses, EncodedValue> writer) {
    int choices = circuit.keys().size();
    return new Formulation<>(
        choices,
        writer,
        isTrue -> chosen(choices, isTrue),
        chosen -> element -> chosen.get(element - 1));
  }

  private static BitSet chosen(int choices, IntPredicate isTrue) {
    return IntStream.range(0, choices)
        .filter(choice -> isTrue.test(choice + 1))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static Formulation<Matching> ofMarket(MatchingProblem problem, Market market) {
    return new Formulation<>(
        market.pairCount(),
        clauses ->
            EncodedValue.counting(
                Arrays.stream(new PlainEncoding(problem, market, clauses).residentsMatched())),
        isTrue ->
            Matching.of(
                market,
                IntStream.range(0, market.pairCount())
                    .filter(pair -> isTrue.test(pair + 1))
                    .toArray()),
        matching -> element -> matching.contains(element - 1));
  }
}
