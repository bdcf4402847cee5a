package org.hrss.solvers.internal.sat;

import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.LearnedConstraintsDeletionStrategy;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.Constr;
import org.sat4j.specs.IVec;

/** Sat4j's deletion of learnt clauses by glue, on a schedule that a new call does not restart. */
@SuppressWarnings("serial") // Sat4j's types are serializable; these are never serialized.
final class LastingDeletion implements LearnedConstraintsDeletionStrategy, ConflictTimer {
  private static final int FIRST_INTERVAL = 2000;
  private static final int INTERVAL_GROWTH = 300;

  private final LearnedConstraintsDeletionStrategy byGlue;
  private final Solver<?> solver;
  private int interval = FIRST_INTERVAL;
  private int conflicts;

  LastingDeletion(LearnedConstraintsDeletionStrategy byGlue, Solver<?> solver) {
    this.byGlue = byGlue;
    this.solver = solver;
  }

  @Override
  public void newConflict() {
    if (++conflicts >= interval) {
      solver.setNeedToReduceDB(true);
    }
  }

  @Override
  public void reduce(IVec<Constr> learnt) {
    conflicts = 0;
    interval += INTERVAL_GROWTH;
    byGlue.reduce(learnt);
  }

  @Override
  public void reset() {}

  @Override
  public ConflictTimer getTimer() {
    return this;
  }

  @Override
  public void init() {
    // The glue counter restarts from 0 here, over marks that it has not cleared; that only blurs
    // glue.
    byGlue.init();
  }

  @Override
  public void onClauseLearning(Constr learnt) {
    byGlue.onClauseLearning(learnt);
  }

  @Override
  public void onConflictAnalysis(Constr reason) {
    byGlue.onConflictAnalysis(reason);
  }

  @Override
  public void onPropagation(Constr reason, int literal) {
    byGlue.onPropagation(reason, literal);
  }
}
