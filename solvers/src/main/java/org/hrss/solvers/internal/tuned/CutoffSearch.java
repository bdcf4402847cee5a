package org.hrss.solvers.internal.tuned;

import org.hrss.solvers.internal.sat.Sat4j;

/** A complete search on the {@link CutoffModel}. Each solution raises the size wanted. */
final class CutoffSearch implements Worker {
  private final Part part;
  private final CutoffModel model;
  private int wanted;

  CutoffSearch(Part part) {
    this.part = part;
    this.model = new CutoffModel(part.kernel, part.journal, part.deadline);
  }

  @Override
  public long advance(long budget) {
    Sat4j sat = model.sat;
    long end = sat.work() + budget;
    while (!part.isSettled() && sat.work() < end) {
      if (wanted < part.wanted()) {
        wanted = (int) part.wanted();
        if (!model.requireSize(wanted, part.best())) {
          part.lowerBoundTo(wanted - 1L);
          return FINISHED;
        }
      }
      switch (sat.solveWithin(end - sat.work())) {
        case YES -> part.offer(model.solution());
        case NO -> {
          part.lowerBoundTo(wanted - 1L);
          return FINISHED;
        }
        case NOT_YET -> {}
      }
    }
    return budget + sat.work() - end;
  }

  @Override
  public int closingBoost() {
    return part.kernel.network.isOneToOne() ? 1 : 4;
  }
}
