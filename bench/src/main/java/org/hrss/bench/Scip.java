package org.hrss.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hrss.verify.Outcome;

/** The SCIP solver that OR-Tools bundles, with its defaults except that no gap is tolerated. */
final class Scip implements IntegerProgram {
  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final List<MPVariable> variables = new ArrayList<>();

  @Override
  public int newVariable() {
    variables.add(solver.makeBoolVar(""));
    return variables.size() - 1;
  }

  @Override
  public void addAtLeast(Map<Integer, Integer> terms, int least) {
    MPConstraint row = solver.makeConstraint(least, MPSolver.infinity());
    terms.forEach(
        (variable, coefficient) -> row.setCoefficient(variables.get(variable), coefficient));
  }

  @Override
  public Outcome minimise(Map<Integer, Integer> objective, DoubleSupplier seconds) {
    objective.forEach(
        (variable, coefficient) ->
            solver.objective().setCoefficient(variables.get(variable), coefficient));
    solver.objective().setMinimization();
    solver.setTimeLimit((long) (1000 * seconds.getAsDouble()));
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = solver.solve(parameters);
    BitSet ones = new BitSet();
    if (status == MPSolver.ResultStatus.INFEASIBLE) {
      return new Outcome(ones, Double.POSITIVE_INFINITY);
    }
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return new Outcome(ones, Double.NEGATIVE_INFINITY);
    }
    IntStream.range(0, variables.size())
        .filter(variable -> variables.get(variable).solutionValue() > 0.5)
        .forEach(ones::set);
    return new Outcome(ones, solver.objective().bestBound());
  }
}
