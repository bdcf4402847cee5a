package org.hrss.solvers.internal.tuned;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.Partition;
import org.hrss.solvers.internal.base.Pruning;

/**
 * Splits a pruned market into the pairs that are fixed and the {@link Kernel}s that can be solved
 * apart.
 */
final class Decomposition {
  private static final int ALWAYS = -1;
  private static final int NEVER = -2;

  final IntList fixedPairs = new IntList();

  /** Smallest first. */
  final List<Kernel> kernels = new ArrayList<>();

  private final Pruning pruning;
  private final Network network;

  /** The posts of each node that no fixed pair takes. */
  private final int[] room;

  /**
   * For each slot, the condition that it stands for: an open slot of the same node, or a constant.
   */
  private final int[] condition;

  private final int[] kernelOf;
  private final int[] localNode;
  private final int[] localSlot;

  Decomposition(Pruning pruning, Deadline deadline) {
    this.pruning = pruning;
    this.network = pruning.network;
    this.room = network.capacity.clone();
    this.condition = new int[2 * network.pairs];
    this.kernelOf = new int[network.nodes];
    this.localNode = new int[network.nodes];
    this.localSlot = new int[2 * network.pairs];
    IntStream.range(0, network.pairs).filter(pruning::isFixed).forEach(fixedPairs::add);
    IntStream.range(0, network.nodes).forEach(this::findConditions);
    Partition partition = new Partition(network.nodes);
    for (int pair = 0; pair < network.pairs; pair++) {
      if (isOpen(pair)
          || (pruning.market().isAcquainted(pair)
              && content(pair) >= 0
              && content(network.twin[pair]) >= 0)) {
        partition.join(network.owner[pair], network.other[pair]);
      }
    }
    for (int[] nodes : partition.sets(node -> openSlots(node).findAny().isPresent())) {
      OutOfTime.check(deadline);
      kernels.add(kernel(nodes));
    }
    for (int pair = 0; pair < network.pairs; pair++) {
      if (pair % 4096 == 0) {
        OutOfTime.check(deadline);
      }
      addClauses(pair);
    }
  }

  private boolean isOpen(int slot) {
    return pruning.isLive(slot) && !pruning.isFixed(network.pair(slot));
  }

  private IntStream openSlots(int node) {
    return IntStream.range(network.start[node], network.start[node + 1]).filter(this::isOpen);
  }

  private int content(int slot) {
    return condition[pruning.tieEnd(slot)];
  }

  private void findConditions(int node) {
    int worstFixed = -1;
    int worstOpen = -1;
    for (int slot = network.start[node]; slot <= network.last(node); slot++) {
      if (isOpen(slot)) {
        worstOpen = slot;
      } else if (pruning.isLive(slot)) {
        worstFixed = slot;
        room[node]--;
      }
    }
    int open = 0;
    int lastOpen = -1;
    for (int slot = network.start[node]; slot <= network.last(node); slot++) {
      open += isOpen(slot) ? 1 : 0;
      lastOpen = isOpen(slot) ? slot : lastOpen;
      boolean certain = room[node] == 0 || (pruning.isObliged(node) && lastOpen == worstOpen);
      condition[slot] =
          slot < worstFixed || open < room[node] ? NEVER : certain ? ALWAYS : lastOpen;
    }
  }

  private Kernel kernel(int[] nodes) {
    int[] start = new int[nodes.length + 1];
    IntList slots = new IntList();
    int residents = 0;
    for (int local = 0; local < nodes.length; local++) {
      int node = nodes[local];
      kernelOf[node] = kernels.size();
      localNode[node] = local;
      residents += node < network.residents ? 1 : 0;
      for (int slot = network.start[node]; slot <= network.last(node); slot++) {
        if (isOpen(slot)) {
          localSlot[slot] = slots.size();
          slots.add(slot);
        }
      }
      start[local + 1] = slots.size();
    }
    Network part =
        new Network(
            residents,
            start,
            Arrays.stream(nodes).map(node -> room[node]).toArray(),
            slots.stream().map(slot -> localSlot[network.twin[slot]]).toArray());
    Kernel kernel = new Kernel(part, Arrays.copyOf(slots.toArray(), part.pairs));
    for (int local = 0; local < nodes.length; local++) {
      kernel.cut[local] = pruning.isObliged(nodes[local]) ? part.last(local) : CutMatching.UNCUT;
    }
    return kernel;
  }

  private void addClauses(int pair) {
    int slot = network.twin[pair];
    if (pruning.market().isAcquainted(pair)) {
      add(pair, content(pair), content(slot), false);
    } else {
      add(pair, condition[network.last(network.owner[pair])], content(slot), true);
      add(pair, content(pair), condition[network.last(network.other[pair])], true);
    }
  }

  private void add(int pair, int ofResident, int ofHospital, boolean optional) {
    if (ofResident == ALWAYS || ofHospital == ALWAYS) {
      return;
    }
    int possible = Math.max(ofResident, ofHospital);
    checkState(possible >= 0, "Pruning left a pair that must block.");
    int node = network.owner[possible];
    Kernel kernel = kernels.get(kernelOf[node]);
    if (ofResident == NEVER || ofHospital == NEVER) {
      kernel.cut[localNode[node]] = Math.min(kernel.cut[localNode[node]], localSlot[possible]);
    } else if (kernelOf[network.owner[pair]] == kernelOf[network.other[pair]]) {
      (optional ? kernel.dominance : kernel.stability)
          .add(
              new Kernel.Clause(
                  localSlot[ofResident],
                  localSlot[ofHospital],
                  isOpen(pair) ? localSlot[pair] : -1));
    }
  }
}
