package org.hrss.solvers.internal.exact;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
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
  private static final long LONGEST_SLICE = 20_000_000;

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
    private final int share;
    private final int number;
    private long due;
    private long slice;
    private long latestWork;

    Task(Entry entry, int number) {
      this.part = entry.part();
      this.worker = Suppliers.memoize(entry.worker()::get);
      this.share = entry.share();
      this.number = number;
      this.due = entry.start();
      this.slice = 100L * part.kernel.network.pairs;
    }

    /** Returns whether there is more to do. */
    boolean runSlice() {
      long gap = part.ceiling() - part.value();
      long work = worker.get().advance(slice);
      int boost =
          part.ceiling() - part.value() < gap ? 4 : gap == 1 ? worker.get().closingBoost() : 1;
      latestWork = Math.max(work, slice / 4);
      due += latestWork / share / boost;
      slice = Math.min(LONGEST_SLICE, slice + slice / 8);
      return work != Worker.FINISHED && !part.isSettled();
    }
  }

  private final PriorityQueue<Task> queue =
      new PriorityQueue<>(
          Comparator.<Task>comparingLong(task -> task.due).thenComparingInt(task -> task.number));
  private final Deadline deadline;
  private final int mostWhileWarming = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
  private long warmUpLeft;
  private int running;

  private Portfolio(long warmUp, Deadline deadline) {
    this.warmUpLeft = warmUp;
    this.deadline = deadline;
  }

  /** Returns when every part is settled or the deadline expires. A failure cancels the deadline. */
  public static void run(List<Entry> entries, int threads, Deadline deadline) {
    run(entries, threads, 0, deadline);
  }

  /**
   * Until the warm-up's work is done, one core is left to Java's compiler. A short search ends
   * sooner in compiled code than with one more thread.
   */
  static void run(List<Entry> entries, int threads, long warmUp, Deadline deadline) {
    Portfolio portfolio = new Portfolio(warmUp, deadline);
    entries.forEach(entry -> portfolio.queue.add(new Task(entry, portfolio.queue.size())));
    Threads.runAll(Math.min(threads, entries.size()), portfolio::work, deadline);
  }

  private void work() {
    for (Task task = take(); task != null; task = take()) {
      boolean more = false;
      try {
        more = task.runSlice();
      } catch (OutOfTime e) {
        // The part is settled or the run is over, and either way this task is.
      } finally {
        giveBack(task, more);
      }
    }
  }

  private synchronized @Nullable Task take() {
    while (!deadline.isExpired() && (running > 0 || !queue.isEmpty())) {
      Task task = warmUpLeft > 0 && running >= mostWhileWarming ? null : queue.poll();
      if (task == null) {
        await();
      } else if (!task.part.isSettled()) {
        running++;
        return task;
      }
    }
    return null;
  }

  private synchronized void giveBack(Task task, boolean more) {
    running--;
    warmUpLeft -= task.latestWork;
    if (more) {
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
