package org.hrss.solvers.internal.tuned;

import org.hrss.core.Deadline;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Pruning;
import static com.google.common.base.Preconditions.checkState;

/**
 * Supposes a pair matched, and deletes it if {@link Pruning} then finds a contradiction, or forces a
 * second pair with which it has an improving swap. Pairs near the top of a list are cheap to probe and
 * likeliest to set off more deletions, so each round stops after a few survivors in each list.
 */
final class Probing {
  private static final int SURVIVORS = Integer.getInteger("surv", 2);

  /** The work allowed for each pair of the market, and earned by each deletion. */
  private static final int WORK_PER_PAIR = Integer.getInteger("wpp", 20);

  private static final int WORK_PER_DELETION = Integer.getInteger("wpd", 5000);

  private final Pruning pruning;
  private final Network network;
  private final Swaps swaps;
  private long workLimit;

  private Probing(Pruning pruning) {
    this.pruning = pruning;
    this.network = pruning.network;
    this.swaps = new Swaps(pruning, node -> pruning.isObliged(node) && pruning.liveCount(node) == 1 ? pruning.firstLive(node) : -1);
    this.workLimit = pruning.work() + (long) WORK_PER_PAIR * network.pairs;
  }

  static void run(Pruning pruning, Deadline deadline) {
    Probing probing = new Probing(pruning);
    boolean deleted = true;
    while (deleted) {
      deleted = false;
      for (int resident = 0; resident < pruning.network.residents && pruning.work() <= probing.workLimit; resident++) {
        OutOfTime.check(deadline);
        deleted |= probing.probeTopOfList(resident);
      }
    }
  }

  private boolean probeTopOfList(int resident) {
    boolean deleted = false;
    int survivors = 0;
    for (int pair = pruning.firstLive(resident); pair >= 0 && survivors < SURVIVORS; pair = pruning.nextLive(resident, pair + 1)) {
      // One more resident seldom settles anything at a hospital with several posts.
      if (network.capacity[network.other[pair]] > 1 || pruning.isFixed(pair) || survives(pair)) {
        survivors++;
      } else {
        pruning.delete(pair);
        checkState(pruning.propagate(), "Probing lost every stable matching.");
        workLimit += WORK_PER_DELETION;
        deleted = true;
      }
    }
    return deleted;
  }

  private boolean survives(int pair) {
    int mark = pruning.mark();
    pruning.fix(pair);
    boolean survives = pruning.propagate() && swaps.improving(pair).length == 0;
    pruning.undo(mark);
    return survives;
  }
}
