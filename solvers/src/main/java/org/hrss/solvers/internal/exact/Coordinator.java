package org.hrss.solvers.internal.exact;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.hrss.core.Deadline;
import org.hrss.core.Matching;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.hrss.solvers.internal.exact.presolve.Presolve;

/** Runs a {@link Portfolio} on the open parts of a {@link Presolve}, and keeps their totals. */
public final class Coordinator {
  /** Hears the total value and its ceiling, one call at a time. */
  public interface Judge {
    boolean hasSeenEnough(long value, long ceiling);
  }

  private final Presolve presolve;
  private final Settings settings;
  private final Deadline deadline;
  private final Judge judge;
  private List<Part> parts = List.of();
  private long value;
  private long ceiling;

  public Coordinator(Presolve presolve, Settings settings, Judge judge) {
    this.presolve = presolve;
    this.settings = settings;
    this.deadline = settings.deadline().child();
    this.judge = judge;
  }

  public Matching forSize(boolean onlyBoundIsUseful) {
    parts =
        presolve.parts(
            (kernel, start) ->
                Part.ofSize(kernel, start, onlyBoundIsUseful, this::moved, deadline));
    return run(presolve.fixedPairs().count());
  }

  Matching forCost(IntUnaryOperator cost) {
    parts =
        presolve.parts((kernel, start) -> Part.ofCost(kernel, start, cost, this::moved, deadline));
    return run(-presolve.fixedPairs().mapToLong(cost::applyAsInt).sum());
  }

  public List<Part> parts() {
    return parts;
  }

  public long ceiling() {
    return ceiling;
  }

  private Matching run(long fixedValue) {
    value = fixedValue + parts.stream().mapToLong(Part::value).sum();
    ceiling = fixedValue + parts.stream().mapToLong(Part::ceiling).sum();
    moved(0, 0);
    List<Part> open = parts.stream().filter(part -> !part.isSettled()).toList();
    Portfolio.run(
        open.stream().flatMap(part -> Plan.of(part, settings).stream()).toList(),
        settings.threads(),
        Plan.warmUp(open),
        deadline);
    return presolve.assemble(parts);
  }

  private synchronized void moved(long gained, long lost) {
    value += gained;
    ceiling -= lost;
    if (judge.hasSeenEnough(value, ceiling)) {
      deadline.cancel();
    }
  }
}
