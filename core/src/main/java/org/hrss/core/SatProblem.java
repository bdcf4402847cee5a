package org.hrss.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hrss.core.internal.Words;

/** Asks whether some assignment satisfies every clause of a formula. */
public final class SatProblem implements Problem<Formula, Assignment> {
  /** The problem. */
  public static final SatProblem SATISFIABLE = new SatProblem();

  private SatProblem() {}

  @Override
  public Class<Formula> instanceType() {
    return Formula.class;
  }

  @Override
  public Class<Assignment> solutionType() {
    return Assignment.class;
  }

  @Override
  public boolean isDecision() {
    return true;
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
  public int value(Assignment assignment) {
    return assignment.variableCount();
  }

  @Override
  public long size(Formula formula) {
    return formula.variableCount()
        + formula.clauses().stream().mapToLong(clause -> clause.size() + 1L).sum();
  }

  @Override
  public String toString() {
    return "satisfying assignment";
  }
}
