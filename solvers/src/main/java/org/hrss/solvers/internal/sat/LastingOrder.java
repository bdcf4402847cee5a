package org.hrss.solvers.internal.sat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.orders.VarOrderHeap;

/** Sat4j's activity order with saved phases, except that a new call wipes neither. */
@SuppressWarnings("serial") // Sat4j's types are serializable; these are never serialized.
final class LastingOrder extends VarOrderHeap {
  private final BitSet positive = new BitSet();
  private IntPredicate isTrueFirst = positive::get;
  private int known;

  void prefer(int literal) {
    positive.set(Math.abs(literal), literal > 0);
  }

  void guide(IntPredicate signOfVariable) {
    isTrueFirst = signOfVariable;
  }

  void scatter(int variables, Random random) {
    activity = new double[lits.nVars() + 1];
    for (int variable = 1; variable <= variables; variable++) {
      activity[variable] = random.nextDouble();
    }
    heap = null;
    init();
  }

  @Override
  public void init() {
    int variables = lits.nVars();
    if (heap == null || activity.length <= variables) {
      activity = Arrays.copyOf(activity, variables + variables / 4 + 1);
      heap = createHeap(activity);
      heap.setBounds(activity.length);
      known = 0;
    }
    while (known < variables) {
      heap.insert(++known);
    }
  }

  @Override
  public int select() {
    while (!heap.empty()) {
      int variable = heap.getmin();
      if (lits.isUnassigned(LiteralsUtils.posLit(variable))) {
        return isTrueFirst.test(variable)
            ? LiteralsUtils.posLit(variable)
            : LiteralsUtils.negLit(variable);
      }
    }
    return ILits.UNDEFINED;
  }

  @Override
  public void undo(int variable) {
    if (variable <= known) {
      super.undo(variable);
    }
  }

  @Override
  public void assignLiteral(int literal) {
    positive.set(
        LiteralsUtils.var(literal), literal == LiteralsUtils.posLit(LiteralsUtils.var(literal)));
  }

  @Override
  public void updateVar(int literal, double value) {
    int variable = LiteralsUtils.var(literal);
    updateActivity(variable, value);
    if (heap.inHeap(variable)) {
      heap.increase(variable);
    }
  }

  @Override
  public void updateVarAtDecisionLevel(int literal) {}

  boolean wasTrue(int variable) {
    return positive.get(variable);
  }
}
