package org.hrss.solvers.internal.tuned;

import org.hrss.solvers.internal.base.AlternatingSearch;
import java.util.Arrays;
import java.util.BitSet;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.Network;
import java.util.SplittableRandom;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Walks among a kernel's solutions of one size, and takes any augmenting path that keeps stability.
 *
 * <p>Between moves every node is cut at its current worst partner, which meets every clause. To use a
 * pair, a move loosens the two members' cuts, and may do so as long as each clause given up is still
 * met by its other side. Any matching within the cuts is then stable.
 */
final class LocalSearch implements Worker {
  private static final int LONGEST_WALK = Integer.getInteger("walk", 30);

  /** Walking gets this many times the work that searching for augmenting paths gets. */
  private static final int WALK_SHARE = Integer.getInteger("share", 2);

  private static final int CLIMB = Integer.getInteger("climb", 0);

  private final Part part;
  private final Network network;
  private final SplittableRandom random;
  private final WorkingMatching matching;
  private final AlternatingSearch search;
  private final int[] cut;
  private final IntList loosened = new IntList();

  /** The clauses that hold slot s have their other slots in otherSide, from firstClause[s] on. */
  private final int[] firstClause;

  private final int[] otherSide;
  private final int[] placeOnWalk;
  private final IntList walk = new IntList();
  private final IntList vacant = new IntList();
  private long work;

  LocalSearch(Part part, long seed) {
    this.part = part;
    this.network = part.kernel.network;
    this.random = new SplittableRandom(seed);
    this.matching = new WorkingMatching(network);
    this.search = new AlternatingSearch(network, matching, this::allow);
    this.cut = new int[network.nodes];
    this.placeOnWalk = new int[network.nodes];
    Arrays.fill(placeOnWalk, -1);
    this.firstClause = new int[2 * network.pairs + 1];
    this.otherSide = new int[2 * part.kernel.stability.size()];
    for (Kernel.Clause clause : part.kernel.stability) {
      firstClause[clause.residentSlot()]++;
      firstClause[clause.hospitalSlot()]++;
    }
    Arrays.parallelPrefix(firstClause, Integer::sum);
    for (Kernel.Clause clause : part.kernel.stability) {
      otherSide[--firstClause[clause.residentSlot()]] = clause.hospitalSlot();
      otherSide[--firstClause[clause.hospitalSlot()]] = clause.residentSlot();
    }
    adopt(part.best());
  }

  @Override
  public boolean advance(long budget) {
    if (matching.size() < part.size()) {
      adopt(part.best());
    }
    long end = work + budget;
    while (work < end && !part.isSettled()) {
      long before = work;
      augment(random.nextBoolean());
      for (long stop = work + WALK_SHARE * (work - before); work < stop && matching.size() <= part.size(); ) {
        int start = random.nextInt(4) == 0 || vacant.isEmpty() ? random.nextInt(network.nodes) : vacant.get(random.nextInt(vacant.size()));
        walkFrom(start);
      }
      if (matching.size() > part.size()) {
        part.offer(matching.pairs());
      }
    }
    return true;
  }

  private void adopt(int[] pairs) {
    matching.reset(pairs);
    Arrays.setAll(cut, matching::level);
  }

  /** Searches from all the vacant nodes of one side, in random order. */
  private void augment(boolean fromResidents) {
    vacant.clear();
    for (int node = fromResidents ? 0 : network.residents; node < (fromResidents ? network.residents : network.nodes); node++) {
      if (!matching.isFull(node)) {
        vacant.add(node);
        int other = random.nextInt(vacant.size());
        vacant.set(vacant.size() - 1, vacant.get(other));
        vacant.set(other, node);
      }
    }
    long before = search.work();
    search.augment(vacant.toArray(), part.bound(), part.deadline);
    work += 2 * (search.work() - before) + network.nodes / 4 + 1;
    settle();
  }

  /** Takes a random alternating walk, and applies it if it closes a cycle or moves a vacancy. */
  private void walkFrom(int start) {
    boolean fromVacancy = !matching.isFull(start);
    int node = start;
    while (walk.size() < 2 * LONGEST_WALK) {
      placeOnWalk[node] = walk.size();
      int slot = randomExit(node);
      if (slot < 0) {
        break;
      }
      int next = network.other[slot];
      walk.add(slot);
      if (placeOnWalk[next] >= 0) {
        flipWalk(placeOnWalk[next]);
        break;
      }
      if (!matching.isFull(next)) {
        if (fromVacancy) {
          flipWalk(0);
          break;
        }
        if (matching.load(start) > 0 && loosen(start, CutMatching.UNCUT) && network.capacity[start] == 1) {
          matching.toggle(matching.held(start, 0));
          int left = -1;
          matching.rollBack();
        }
        break;
      }
      placeOnWalk[next] = walk.size();
      int held = matching.held(next, random.nextInt(matching.load(next)));
      walk.add(held);
      node = network.other[held];
      if (placeOnWalk[node] >= 0) {
        flipWalk(placeOnWalk[node]);
        break;
      }
      if (fromVacancy && random.nextBoolean() && loosen(node, CutMatching.UNCUT)) {
        flipWalk(0);
        vacant.add(node);
        break;
      }
    }
    placeOnWalk[start] = -1;
    for (int index = 0; index < walk.size(); index++) {
      placeOnWalk[network.other[walk.get(index)]] = -1;
    }
    work += 10 + 8L * walk.size();
    walk.clear();
    settle();
  }

  /** A random unmatched slot that both members can be allowed, or -1. */
  private int randomExit(int node) {
    int span = reach(node) - network.start[node] + 1;
    int offset = random.nextInt(span);
    if (random.nextInt(100) < CLIMB) {
      offset = 0;
    }
    for (int tried = 0; tried < span; tried++) {
      int slot = network.start[node] + (offset + tried) % span;
      work += 2;
      if (!matching.isMatched(slot) && allow(slot)) {
        return slot;
      }
    }
    return -1;
  }

  private int reach(int node) {
    return Math.min(network.last(node), loosest(node, CutMatching.UNCUT));
  }

  private void flipWalk(int from) {
    for (int index = from; index < walk.size(); index++) {
      int slot = walk.get(index);
      if (matching.isMatched(slot)) {
        matching.toggle(slot);
        walk.set(index, slot);
        flipped.set(index);
      }
    }
    for (int index = from; index < walk.size(); index++) {
      if (!flipped.get(index)) {
        matching.toggle(walk.get(index));
      }
    }
    flipped.clear();
  }

  private final BitSet flipped = new BitSet();

  private boolean allow(int slot) {
    int twin = network.twin[slot];
    return loosest(network.other[slot], twin) >= twin && loosen(network.owner[slot], slot) && loosen(network.other[slot], twin);
  }

  /** Moves the node's cut down to the slot, if every clause allows. */
  private boolean loosen(int node, int slot) {
    if (slot <= cut[node]) {
      return true;
    }
    if (loosest(node, slot) < slot) {
      return false;
    }
    cut[node] = slot;
    loosened.add(node);
    return true;
  }

  /** How far the node's cut could move, up to the limit. */
  private int loosest(int node, int limit) {
    int end = Math.min(limit, part.kernel.cut[node]);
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

  /** Cuts every node that the move touched at its worst partner again. */
  private void settle() {
    IntList changed = matching.changes();
    for (int index = 0; index < changed.size(); index++) {
      loosened.add(network.owner[changed.get(index)]);
      loosened.add(network.other[changed.get(index)]);
    }
    matching.commit();
    while (!loosened.isEmpty()) {
      int node = loosened.removeLast();
      cut[node] = matching.level(node);
      work += matching.load(node);
    }
  }
}
