package org.hrss.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.Threads;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a sequence of instances, on several threads. Batches are handed out in order and
 * added up in order, so the first failure and the counts do not depend on the threads.
 */
final class Sweep<I> {
  private static final int LARGEST_BATCH = 256;

  /** The counts of one batch, up to its first failure. */
  private static final class Tally<I> {
    private final int[] notes = new int[Verdict.Note.values().length];
    private int tried;
    private boolean cutShort;
    private @Nullable I failing;
  }

  private record Batch<I>(long number, List<Supplier<I>> instances) {}

  private final Iterator<Supplier<I>> source;
  private final VerifyOptions options;
  private final long triedBefore;
  private final Map<Long, Tally<I>> finished = new HashMap<>();
  private final long[] notes = new long[Verdict.Note.values().length];
  private long position;
  private long handedOut;
  private long added;
  private long tried;
  private boolean stopped;
  private boolean cutShort;
  private @Nullable I failing;

  private Sweep(Iterator<Supplier<I>> source, VerifyOptions options, long triedBefore) {
    this.source = source;
    this.options = options;
    this.triedBefore = triedBefore;
  }

  static <I> Sweep<I> run(
      Iterator<Supplier<I>> source,
      Function<I, Verdict> judge,
      VerifyOptions options,
      long triedBefore) {
    Sweep<I> sweep = new Sweep<>(source, options, triedBefore);
    Deadline deadline = options.deadline.child();
    Threads.runAll(
        options.threads,
        () -> {
          for (Batch<I> batch = sweep.next(); !batch.instances().isEmpty(); batch = sweep.next()) {
            sweep.add(batch.number(), tally(batch.instances(), judge, deadline));
          }
        },
        deadline);
    return sweep;
  }

  long tried() {
    return tried;
  }

  @SuppressWarnings("EnumOrdinal") // The counts are indexed by note.
  long count(Verdict.Note note) {
    return notes[note.ordinal()];
  }

  boolean wasCutShort() {
    return cutShort;
  }

  Optional<I> failing() {
    return Optional.ofNullable(failing);
  }

  @SuppressWarnings("EnumOrdinal") // The counts are indexed by note.
  private static <I> Tally<I> tally(
      List<Supplier<I>> instances, Function<I, Verdict> judge, Deadline deadline) {
    Tally<I> tally = new Tally<>();
    for (Supplier<I> supplier : instances) {
      tally.cutShort = deadline.isExpired();
      if (tally.cutShort || tally.failing != null) {
        break;
      }
      I instance = supplier.get();
      Verdict verdict = judge.apply(instance);
      tally.tried++;
      verdict.notes().forEach(note -> tally.notes[note.ordinal()]++);
      tally.failing = verdict.fault() == null ? null : instance;
    }
    return tally;
  }

  /** Batches start small, so that a short sweep of slow instances is shared too. */
  private synchronized Batch<I> next() {
    List<Supplier<I>> instances = new ArrayList<>();
    while (!stopped
        && instances.size() < Math.min(LARGEST_BATCH, 1 + handedOut / 16)
        && source.hasNext()) {
      Supplier<I> instance = source.next();
      if (position++ % options.shards == options.shard - 1) {
        instances.add(instance);
      }
    }
    return new Batch<>(handedOut++, instances);
  }

  private synchronized void add(long number, Tally<I> tally) {
    stopped |= tally.cutShort || tally.failing != null;
    finished.put(number, tally);
    while (failing == null && finished.containsKey(added)) {
      Tally<I> next = requireNonNull(finished.remove(added++));
      // Past a gap the counts would no longer describe a prefix, but a failure still counts.
      if (!cutShort || next.failing != null) {
        tried += next.tried;
        Arrays.setAll(notes, note -> notes[note] + next.notes[note]);
      }
      failing = next.failing;
      cutShort |= next.cutShort;
    }
    options.progress.accept(triedBefore + tried);
  }
}
