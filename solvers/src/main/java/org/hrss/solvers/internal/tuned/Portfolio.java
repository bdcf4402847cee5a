package org.hrss.solvers.internal.tuned;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Threads;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.jspecify.annotations.Nullable;

/**
 * Shares the threads among the workers of all open parts. The worker that has had the least work
 * for its share goes next, and one that makes progress goes again soon. Slices are measured in
 * work, not time, so a run on one thread repeats exactly.
 */
final class Portfolio {
  private static final long LONGEST_SLICE = 20_000_000;

  /** CNF needs a counter down each list. */
  private static final int MOST_COUNTER_VARIABLES = 3_000_000;

  /** A worker, which is made when its first turn comes. */
  private static final class Task {
    private final Part part;
    private final Supplier<Worker> worker;
    private final int share;
    private final int number;
    private long due;
    private long slice;

    Task(Part part, Supplier<Worker> worker, int share, int number, long due) {
      this.part = part;
      this.worker = Suppliers.memoize(worker::get);
      this.share = share;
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
      due += Math.max(work, slice / 4) / share / boost;
      slice = Math.min(LONGEST_SLICE, slice + slice / 8);
      return work != Worker.FINISHED && !part.isSettled();
    }
  }

  private final PriorityQueue<Task> queue =
      new PriorityQueue<>(
          Comparator.<Task>comparingLong(task -> task.due).thenComparingInt(task -> task.number));
  private final Deadline deadline;
  private int running;

  private Portfolio(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Returns when every part is settled or the deadline expires. A failure cancels the deadline. */
  static void run(List<Part> parts, long seed, int threads, Deadline deadline) {
    Portfolio portfolio = new Portfolio(deadline);
    parts.forEach(part -> portfolio.plan(part, seed));
    Threads.runAll(Math.min(threads, portfolio.queue.size()), portfolio::work, deadline);
  }

  /** The same, with just one worker for each part, and equal shares. */
  static void run(Map<Part, Function<Part, Worker>> workers, int threads, Deadline deadline) {
    Portfolio portfolio = new Portfolio(deadline);
    workers.forEach((part, worker) -> portfolio.add(part, () -> worker.apply(part), 1, 0));
    Threads.runAll(Math.min(threads, workers.size()), portfolio::work, deadline);
  }

  /** CNF does best one-to-one, and prices and the propagator with capacities. */
  private void plan(Part part, long seed) {
    Network network = part.kernel.network;
    // A worker's first turn waits for about as much work as it takes to set it up.
    long setUp = 25L * network.pairs;
    if (!part.seeksSize()) {
      add(part, () -> new PricedSearch(part), 8, 0);
      add(part, () -> new Descent(part, seed), 8, setUp);
      add(part, () -> new NeighbourhoodSearch(part, seed), 8, 20 * setUp);
    } else if (network.isOneToOne()) {
      planOneToOne(part, seed, setUp);
    } else {
      add(part, () -> new LocalSearch(part, seed), 4, 0);
      add(part, () -> new RepairSearch(part, seed), 6, 2 * setUp);
      add(part, () -> new PricedSearch(part), 8, setUp);
      add(part, () -> new CutoffSearch(part), 4, 8 * setUp);
      add(part, () -> new NeighbourhoodSearch(part, seed), 6, 80 * setUp);
    }
  }

  private void planOneToOne(Part part, long seed, long setUp) {
    Network network = part.kernel.network;
    add(part, () -> new LocalSearch(part, seed), 2, 0);
    add(part, () -> new CutoffSearch(part), 1, 8 * setUp);
    if (part.kernel.stability.stream().anyMatch(clause -> clause.friend() != Kernel.NONE)) {
      add(part, () -> new RepairSearch(part, seed), 2, 2 * setUp);
    }
    if (MatchingClauses.counterSize(network) > MOST_COUNTER_VARIABLES) {
      return;
    }
    // Where a perfect matching exists, there are seldom small cores, and the question is all or
    // nothing.
    boolean perfect = 2 * part.maximumMatching == network.nodes;
    add(part, () -> new CoreSearch(part), perfect ? 1 : 8, perfect ? 4 * setUp : 1);
    add(part, () -> new BoundSearch(part), perfect ? 8 : 2, perfect ? 1 : 4 * setUp);
    add(part, () -> new ConflictSearch(part, seed), 8, perfect ? setUp : 6 * setUp);
    add(part, () -> new GuessSearch(part, seed), perfect ? 8 : 2, 6 * setUp);
  }

  private void add(Part part, Supplier<Worker> worker, int share, long due) {
    queue.add(new Task(part, worker, share, queue.size(), due));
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
      Task task = queue.poll();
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
