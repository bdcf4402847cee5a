package org.hrss.solvers.internal.veripb;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Matching;
import org.hrss.core.PreferenceLists;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.model.ProgramEncoder;
import org.hrss.core.internal.questions.QuestionModel;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.model.CoreGuidedSearch;
import org.hrss.solvers.internal.model.Formulation;
import org.hrss.solvers.internal.model.SatModel;
import org.hrss.solvers.internal.sat.LinearWriter;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Writes the certificate of any question that has a model. It searches again, for a better solution
 * or for any, and logs why there is none.
 */
public final class ModelProver<I, S> {
  private final org.hrss.core.Question<I, S> question;
  private final QuestionModel model;
  private final Deadline deadline;

  public ModelProver(org.hrss.core.Question<I, S> question, Deadline deadline) {
    this.question = question;
    this.deadline = deadline;
    this.model = new QuestionModel(question, OutOfTime.poll(deadline));
  }

  /** Proves that the solution is best, or is one where any will do; or that there is none. */
  public void prove(Optional<S> solution, Appendable modelOut, Appendable proofOut) {
    Goal goal =
        solution.isEmpty() || question.k().isPresent() ? Goal.DECIDE : question.problem().goal();
    long rows = writeModel(goal, modelOut);
    StepWriter proof = new StepWriter(model.variables(), rows, proofOut);
    proof.startProof(proofOut);
    if (solution.isEmpty()) {
      refute(question.k(), proof, question.k().isPresent() ? rows : 0);
      proof.conclude("UNSAT");
      return;
    }
    long better =
        proof.solution(model.program.assignment(choices(solution.get())), goal != Goal.DECIDE);
    if (goal == Goal.DECIDE) {
      proof.conclude("SAT");
      return;
    }
    int value = question.value(solution.get());
    refute(OptionalInt.of(value - model.sign()), proof, better);
    long cost = (long) model.sign() * value;
    Terms costs = new Terms();
    model.objective().forEach((variable, weight) -> costs.add(model.sign() * weight, variable + 1));
    proof.rup(costs, cost);
    proof.conclude("BOUNDS " + cost + " " + cost);
  }

  private long writeModel(Goal goal, Appendable out) {
    try {
      return LinearWriter.writeOpb(model, goal, false, heading(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Stream<String> heading() {
    List<Object> keys = model.circuit.keys();
    return Stream.concat(
            Stream.of(
                "Written by hrss for "
                    + question.problem().instances().summary(question.instance()),
                "Asks for " + Words.withArticle(question.problem()) + ".",
                "These rows are trusted to state that problem. The line above each says which rule"
                    + " it comes from."),
            IntStream.range(0, keys.size())
                .mapToObj(choice -> "x" + (choice + 1) + " chooses " + keys.get(choice)))
        .map(LinearWriter::comment);
  }

  @SuppressWarnings("unchecked") // A problem with rules has lists and matchings.
  private BitSet choices(S solution) {
    Collection<?> witness =
        question.problem() instanceof RuleProblem<?> byRules
            ? ((RuleProblem<PreferenceLists>) byRules)
                .witness((PreferenceLists) question.instance(), (Matching) solution)
            : Set.of();
    return Stream.concat(
            QuestionModel.modelled(question.problem())
                .keysOf(question.instance(), solution)
                .stream(),
            witness.stream())
        .mapToInt(model.circuit::choice)
        .filter(choice -> choice >= 0)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /**
   * Derives that no solution reaches the value that a row asks for; or with no value, that there is
   * none.
   */
  private void refute(OptionalInt value, StepWriter proof, long boundRow) {
    Goal goal = question.problem().goal();
    Sat4j sat = new Sat4j(deadline);
    LoggedClauses clauses = new LoggedClauses(sat, proof, goal != Goal.DECIDE, boundRow);
    SatModel<BitSet> loaded =
        new SatModel<>(
            Formulation.ofChoices(
                model.circuit, any -> ProgramEncoder.encode(model.program, clauses, clauses)),
            goal,
            sat,
            clauses,
            clauses);
    if (question.problem() instanceof RuleProblem<?> byRules && byRules.rules().hasChoices()) {
      sat.focus();
    }
    if (value.isPresent()
        ? CoreGuidedSearch.reaches(loaded, value.getAsInt(), new CoreGuidedSearch.Listener<>() {})
        : sat.solve()) {
      throw Definitions.disagreement(
          question.problem(), "the model has a solution that the answer rules out");
    }
    clauses.contradict();
  }
}
