package org.hrss.solvers.internal.exact;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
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
  private List<Portfolio.Entry> entries = List.of();
  private long value;
  private long ceiling;

  private Coordinator(Presolve presolve, Settings settings, Judge judge) {
    this.presolve = presolve;
    this.settings = settings;
    this.deadline = settings.deadline().child();
    this.judge = judge;
  }

  public static Coordinator ofSize(
      Presolve presolve, boolean onlyBoundIsUseful, Settings settings, Judge judge) {
    Coordinator search = new Coordinator(presolve, settings, judge);
    search.prepare(
        presolve.parts(
            (kernel, start) ->
                Part.ofSize(kernel, start, onlyBoundIsUseful, search::moved, search.deadline)),
        presolve.fixedPairs().count());
    return search;
  }

  static Coordinator ofCost(
      Presolve presolve, IntUnaryOperator cost, Settings settings, Judge judge) {
    Coordinator search = new Coordinator(presolve, settings, judge);
    search.prepare(
        presolve.parts(
            (kernel, start) -> Part.ofCost(kernel, start, cost, search::moved, search.deadline)),
        -presolve.fixedPairs().mapToLong(cost::applyAsInt).sum());
    return search;
  }

  private void prepare(List<Part> all, long fixedValue) {
    parts = all;
    value = fixedValue + parts.stream().mapToLong(Part::value).sum();
    ceiling = fixedValue + parts.stream().mapToLong(Part::ceiling).sum();
    entries = openParts().stream().flatMap(part -> Plan.of(part, settings).stream()).toList();
  }

  private List<Part> openParts() {
    return parts.stream().filter(part -> !part.isSettled()).toList();
  }

  public List<Part> parts() {
    return parts;
  }

  /** Another portfolio may run these for a while. Their workers then go on from there. */
  List<Portfolio.Entry> entries() {
    return entries;
  }

  synchronized long value() {
    return value;
  }

  public long ceiling() {
    return ceiling;
  }

  Matching best() {
    return presolve.assemble(parts);
  }

  void cancel() {
    deadline.cancel();
  }

  public Matching run() {
    return run(Portfolio.NO_MORE);
  }

  /** The function may add entries of another search; see {@link Portfolio}. */
  Matching run(LongFunction<List<Portfolio.Entry>> more) {
    moved(0, 0);
    Portfolio.run(entries, more, settings.threads(), Plan.warmUp(openParts()), deadline);
    return best();
  }

  private synchronized void moved(long gained, long lost) {
    value += gained;
    ceiling -= lost;
    if (judge.hasSeenEnough(value, ceiling)) {
      cancel();
    }
  }
}
