package org.hrss.solvers.internal.exact;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Threads;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Shares the threads among the workers of all open parts. The worker that has had the least work
 * for its share goes next, and one that makes progress goes again soon. Slices are measured in
 * work, not time, so a run on one thread repeats exactly.
 */
public final class Portfolio {
  static final LongFunction<List<Entry>> NO_MORE = work -> List.of();

  private static final long LONGEST_SLICE = 20_000_000;

  /** Entries that join get this many times the share of the first ones that are still open. */
  private static final int SHARE_OF_JOINING = 2;

  /**
   * A worker on a part.
   *
   * @param share its weight against the other entries
   * @param start its first turn waits until the others have had this much work for each share
   */
  public record Entry(Part part, Supplier<Worker> worker, int share, long start) {}

  /** A worker, which is made when its first turn comes. */
  private static final class Task {
    private final Part part;
    private final Supplier<Worker> worker;
    private final double share;
    private final int number;
    private long due;
    private long slice;
    private long latestWork;

    /** Its share is multiplied by the scale. */
    Task(Entry entry, int number, double scale, long due) {
      this.part = entry.part();
      this.worker = Suppliers.memoize(entry.worker()::get);
      this.share = scale * entry.share();
      this.number = number;
      this.due = due;
      this.slice = 100L * part.kernel.network.pairs;
    }

    /** Returns whether there is more to do. */
    boolean runSlice() {
      long gap = part.ceiling() - part.value();
      long work = worker.get().advance(slice);
      int boost =
          part.ceiling() - part.value() < gap ? 4 : gap == 1 ? worker.get().closingBoost() : 1;
      latestWork = Math.max(work, slice / 4);
      due += (long) (latestWork / share / boost);
      slice = Math.min(LONGEST_SLICE, slice + slice / 8);
      return work != Worker.FINISHED;
    }
  }

  private final PriorityQueue<Task> queue =
      new PriorityQueue<>(
          Comparator.<Task>comparingLong(task -> task.due).thenComparingInt(task -> task.number));
  private final List<Entry> entries;
  private final LongFunction<List<Entry>> more;
  private final long warmUp;
  private final Deadline deadline;
  private final int mostWhileWarming = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
  private long workDone;
  private int tasks;
  private int running;

  private Portfolio(
      List<Entry> entries, LongFunction<List<Entry>> more, long warmUp, Deadline deadline) {
    this.entries = entries;
    this.more = more;
    this.warmUp = warmUp;
    this.deadline = deadline;
    entries.forEach(entry -> queue.add(new Task(entry, tasks++, 1, entry.start())));
  }

  /** Returns when every part is settled or the deadline expires. A failure cancels the deadline. */
  public static void run(List<Entry> entries, int threads, Deadline deadline) {
    run(entries, NO_MORE, threads, 0, deadline);
  }

  /**
   * Runs the entries, and any that join them.
   *
   * @param more is told the work so far after each slice, on that slice's thread, and returns any
   *     entries that are to join. They get no wait and no head start, which serve only a search
   *     that may end soon
   * @param warmUp until this work is done, one core is left to Java's compiler. A short search ends
   *     sooner in compiled code than with one more thread
   */
  static void run(
      List<Entry> entries,
      LongFunction<List<Entry>> more,
      int threads,
      long warmUp,
      Deadline deadline) {
    Portfolio portfolio = new Portfolio(entries, more, warmUp, deadline);
    Threads.runAll(Math.min(threads, entries.size()), portfolio::work, deadline);
  }

  private void work() {
    for (Task task = take(); task != null; task = take()) {
      boolean goesOn = false;
      try {
        goesOn = task.runSlice();
        admit(more.apply(count(task.latestWork)), Math.max(0, task.due));
      } catch (OutOfTime e) {
        // The part is settled or the run is over, and either way this task is.
      } finally {
        giveBack(task, goesOn);
      }
    }
  }

  private synchronized long count(long work) {
    workDone += work;
    return workDone;
  }

  private synchronized void admit(List<Entry> joining, long now) {
    if (!joining.isEmpty()) {
      double scale = SHARE_OF_JOINING * openShares(entries) / openShares(joining);
      joining.forEach(entry -> queue.add(new Task(entry, tasks++, scale, now)));
    }
  }

  private static double openShares(List<Entry> some) {
    return Math.max(
        1, some.stream().filter(entry -> !entry.part().isOver()).mapToInt(Entry::share).sum());
  }

  private synchronized @Nullable Task take() {
    while (!deadline.isExpired() && (running > 0 || !queue.isEmpty())) {
      Task task = workDone < warmUp && running >= mostWhileWarming ? null : queue.poll();
      if (task == null) {
        await();
      } else if (!task.part.isOver()) {
        running++;
        return task;
      }
    }
    return null;
  }

  private synchronized void giveBack(Task task, boolean goesOn) {
    running--;
    if (goesOn) {
      queue.add(task);
    }
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
  private void await() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      deadline.cancel();
    }
  }
}
