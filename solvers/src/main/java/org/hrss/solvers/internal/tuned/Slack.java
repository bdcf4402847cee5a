package org.hrss.solvers.internal.tuned;

import java.util.Arrays;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Says how far a solution of a kernel can be changed. At rest every node is cut at its worst
 * partner, which meets every clause. A move may loosen a cut as long as each clause that it gives
 * up is still met by its other side; any matching within the cuts is then a solution too.
 */
final class Slack {
  private final Network network;
  private final int[] rootCut;
  private final WorkingMatching matching;
  private final int[] cut;
  private final IntList touched = new IntList();

  /** The clauses that hold slot s have their other slots in otherSide, from firstClause[s] on. */
  private final int[] firstClause;

  private final int[] otherSide;
  private long work;
  private int frozen = -1;

  Slack(Kernel kernel, WorkingMatching matching) {
    this.network = kernel.network;
    this.rootCut = kernel.cut;
    this.matching = matching;
    this.cut = new int[network.nodes];
    this.firstClause = new int[2 * network.pairs + 1];
    this.otherSide = new int[2 * kernel.stability.size()];
    for (Kernel.Clause clause : kernel.stability) {
      firstClause[clause.residentSlot()]++;
      firstClause[clause.hospitalSlot()]++;
    }
    for (int slot = 1; slot < firstClause.length; slot++) {
      firstClause[slot] += firstClause[slot - 1];
    }
    for (Kernel.Clause clause : kernel.stability) {
      otherSide[--firstClause[clause.residentSlot()]] = clause.hospitalSlot();
      otherSide[--firstClause[clause.hospitalSlot()]] = clause.residentSlot();
    }
  }

  /** Starts from this solution. */
  void adopt(int[] pairs) {
    matching.reset(pairs);
    Arrays.setAll(cut, matching::level);
  }

  long work() {
    return work;
  }

  /** Loosens both members' cuts so that the pair may be used, if the clauses allow. */
  boolean allow(int slot) {
    int twin = network.twin[slot];
    return loosest(network.other[slot], twin) >= twin
        && loosen(network.owner[slot], slot)
        && loosen(network.other[slot], twin);
  }

  /** Lets the node have a free post, if the clauses allow. */
  boolean release(int node) {
    return loosen(node, CutMatching.UNCUT);
  }

  /**
   * Cuts the slot's owner there until the move ends. The move must meet that cut, or be rolled
   * back.
   */
  void promise(int slot) {
    frozen = network.owner[slot];
    cut[frozen] = slot;
    touched.add(frozen);
  }

  /** The worst slot that the node could be allowed. */
  int reach(int node) {
    return Math.min(network.last(node), loosest(node, CutMatching.UNCUT));
  }

  /**
   * Ends a move: commits the matching, and cuts each node that it touched at its worst partner
   * again.
   */
  void settle() {
    IntList changed = matching.changes();
    for (int index = 0; index < changed.size(); index++) {
      touched.add(network.owner[changed.get(index)]);
      touched.add(network.other[changed.get(index)]);
    }
    matching.commit();
    frozen = -1;
    while (!touched.isEmpty()) {
      int node = touched.removeLast();
      cut[node] = matching.level(node);
      work += matching.load(node);
    }
  }

  private boolean loosen(int node, int slot) {
    if (slot <= cut[node]) {
      return true;
    }
    if (loosest(node, slot) < slot) {
      return false;
    }
    cut[node] = slot;
    touched.add(node);
    return true;
  }

  /** How far the node's cut could move, up to the limit. */
  private int loosest(int node, int limit) {
    int end = Math.min(limit, node == frozen ? cut[node] : rootCut[node]);
    for (int slot = cut[node]; slot < end && slot <= network.last(node); slot++) {
      work++;
      for (int clause = firstClause[slot]; clause < firstClause[slot + 1]; clause++) {
        if (cut[network.owner[otherSide[clause]]] > otherSide[clause]) {
          return slot;
        }
      }
    }
    return end;
  }
}
