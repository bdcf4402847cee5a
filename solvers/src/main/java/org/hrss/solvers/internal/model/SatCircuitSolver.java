package org.hrss.solvers.internal.model;

import java.util.BitSet;
import java.util.Optional;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.internal.model.CircuitEncoder;
import org.hrss.core.internal.model.CircuitSolver;

/**
 * Solves a circuit with Sat4j, for the judge of a problem whose rules have choices of their own.
 */
public final class SatCircuitSolver implements CircuitSolver {
  /** For the service loader. */
  public SatCircuitSolver() {}

  @Override
  public Optional<BitSet> solve(Circuit circuit, int sign) {

    SatModel<BitSet> model =
        new SatModel<>(
            Formulation.ofChoices(circuit, clauses -> CircuitEncoder.encode(circuit, clauses)),
            sign < 0 ? Goal.MINIMISE : Goal.MAXIMISE,
            Deadline.none());
    Optional<BitSet> best = Optional.empty();
    while ((best.isEmpty() || sign != 0) && model.sat.solve()) {
      best = Optional.of(model.solution());
      if (sign != 0) {
        model.require((long) model.value() + sign);
      }
    }
    return best;
  }
}
