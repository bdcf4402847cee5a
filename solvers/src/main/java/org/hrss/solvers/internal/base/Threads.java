package org.hrss.solvers.internal.base;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.jspecify.annotations.Nullable;

/** Runs one job on several threads. */
public final class Threads {
  private Threads() {}

  /**
   * Runs the job this many times at once, one of them on the calling thread, and waits for all. A
   * failure cancels the deadline, so that the others stop, and is then thrown here.
   */
  public static void runAll(int count, Runnable job, Deadline deadline) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable guarded =
        () -> {
          try {
            job.run();
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            deadline.cancel();
          }
        };
    List<Thread> others =
        IntStream.range(1, count).mapToObj(index -> new Thread(guarded, "hrss-" + index)).toList();
    others.forEach(Thread::start);
    guarded.run();
    others.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }
}
