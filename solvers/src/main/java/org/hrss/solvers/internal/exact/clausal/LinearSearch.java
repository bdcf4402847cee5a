package org.hrss.solvers.internal.exact.clausal;

import java.util.List;
import org.hrss.solvers.internal.base.WorkingMatching;
import org.hrss.solvers.internal.exact.kernel.Dual;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Worker;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * A complete search that asks Sat4j for a better solution of the {@link PairModel} until there is
 * none, which is known as linear search (Eén and Sörensson, 2006). It suits parts in which few
 * matchings are stable, such as those with many friends. It can take exponential time.
 */
public final class LinearSearch implements Worker {
  private final Part part;
  private final PairModel model;
  private final Sat4j sat;
  private final List<PairModel.ValueBound> valueBounds;
  private long wanted = Long.MIN_VALUE;

  public LinearSearch(Part part, ClauseLog log) {
    this.part = part;
    this.model = new PairModel(part, log);
    this.sat = model.sat;
    this.valueBounds =
        part.seeksSize()
            ? model.sizeBounds
            : List.of(model.bound(Dual.plain(part)), model.bound(Dual.ofCheapestMatching(part)));
  }

  @Override
  public long advance(long budget) {
    long start = sat.work();
    while (!part.isSettled() && sat.work() - start < budget) {
      if (wanted < part.wanted()) {
        wanted = part.wanted();
        valueBounds.forEach(each -> each.require(wanted));
        WorkingMatching best = new WorkingMatching(part.kernel.network);
        best.reset(part.best());
        model.prefer(best::meets);
      }
      switch (sat.solveWithin(start + budget - sat.work())) {
        case YES -> part.offer(model.solution());
        case NO -> {
          part.lowerBoundTo(wanted - 1);
          return FINISHED;
        }
        case NOT_YET -> {}
      }
    }
    return sat.work() - start;
  }
}
