package org.hrss.core.problems;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;
import org.hrss.core.Goal;
import org.hrss.core.ModelProblem;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.core.model.Model;

/** Asks whether some assignment satisfies every clause of a formula. */
final class Satisfiability extends ModelProblem<Formula, Assignment> {

  Satisfiability() {
    super(Goal.DECIDE, "satisfying assignment");
  }

  @Override
  public void model(Formula formula, Model m) {
    IntStream.rangeClosed(1, formula.variableCount()).forEach(m::choice);
    for (List<Integer> clause : formula.clauses()) {
      m.require(
          m.any(clause, literal -> literal > 0 ? m.choice(literal) : m.choice(-literal).not()),
          "the clause %s is false",
          clause);
    }
  }

  @Override
  public Optional<String> fault(Formula formula, Assignment assignment) {
    if (assignment.variableCount() != formula.variableCount()) {
      return Optional.of(
          "the assignment has "
              + Words.count(assignment.variableCount(), "variable")
              + " and the formula has "
              + formula.variableCount());
    }
    List<List<Integer>> clauses = formula.clauses();
    return IntStream.range(0, clauses.size())
        .filter(index -> clauses.get(index).stream().noneMatch(assignment::isTrue))
        .mapToObj(index -> "clause " + (index + 1) + ", " + clauses.get(index) + ", is false")
        .findFirst();
  }

  @Override
  public int valueIn(Formula formula, Assignment assignment) {
    return assignment.variableCount();
  }

  @Override
  public Stream<Assignment> candidates(Formula formula) {
    int variables = formula.variableCount();
    return Lazy.subsets(IntStream.rangeClosed(1, variables).boxed().toList())
        .map(chosen -> Assignment.of(variables, chosen::contains));
  }

  @Override
  public Optional<List<Assignment>> solutions(Formula formula, int mostCandidates) {
    return Lazy.hasMoreSubsets(formula.variableCount(), mostCandidates)
        ? Optional.empty()
        : Optional.of(
            candidates(formula)
                .filter(
                    values ->
                        Iterables.all(
                            formula.clauses(), clause -> Iterables.any(clause, values::isTrue)))
                .toList());
  }
}
