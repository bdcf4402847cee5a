package org.hrss.solvers.internal.base;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.internal.IntList;

/**
 * Deletes pairs that are in no stable matching, and obliges agents that are full in all of them, to
 * a fixed point. Searches add their own decisions, and undo them.
 *
 * <p>There is one rule. If an agent cannot be full with others as good as a given partner, then
 * either the two are matched, or that partner must be full with others as good. A deleted pair can
 * still block, so the rule reads deleted pairs too.
 *
 * <p>With <em>dominance</em>, only those matchings are kept in which no pair at all blocks with an
 * unmatched resident or a free post. Some largest one is among them.
 */
public final class Pruning {
  /** What is known of a pair from the side of a hospital with several posts, weakest first. */
  private static final int MATCHED_OR_FULL = 1;

  private static final int MATCHED_OR_FULL_WITH_BETTER = 2;
  private static final int MATCHED = 3;

  public final Network network;

  public final PruningLog log;
  private final Market market;
  private final boolean dominance;
  private final Deadline deadline;
  private final int[] tieEnd;
  private final Trail trail = new Trail();
  private final int[] deleted;
  private final int[] offer;
  private final int[] live;
  private final int[] obliged;

  /** Slots before the head, and past the tail, are deleted. */
  private final int[] head;

  private final int[] tail;
  private final NodeQueue pending;

  /** Deleted slots whose owners cannot refuse them, still to be acted on. */
  private final IntList unrefused = new IntList();

  private int revisions;
  private boolean contradicted;
  private long work;

  public Pruning(Market market, boolean dominance, Deadline deadline) {
    this(market, dominance, PruningLog.NONE, deadline);
  }

  public Pruning(Market market, boolean dominance, PruningLog log, Deadline deadline) {
    this.log = log;
    this.market = market;
    this.dominance = dominance;
    this.deadline = deadline;
    this.network = Network.of(market);
    this.tieEnd = network.tieEnds(market);
    this.deleted = new int[network.pairs];
    this.offer = new int[network.pairs];
    this.live = IntStream.range(0, network.nodes).map(network::degree).toArray();
    this.obliged = new int[network.nodes];
    this.head = Arrays.copyOf(network.start, network.nodes);
    this.tail = IntStream.range(0, network.nodes).map(network::last).toArray();
    this.pending = new NodeQueue(network.nodes);
    for (int node = 0; node < network.nodes; node++) {
      pending.add(node);
      if (network.capacity[node] == 0) {
        cut(node, -1);
      }
    }
    checkState(propagate(), "Pruning lost every stable matching.");
  }

  public Market market() {
    return market;
  }

  public boolean assumesDominance() {
    return dominance;
  }

  public boolean isLive(int slot) {
    return deleted[network.pair(slot)] == 0;
  }

  public int liveCount(int node) {
    return live[node];
  }

  public boolean isObliged(int node) {
    return obliged[node] != 0;
  }

  /** Whether the pair is in every matching that is left. */
  public boolean isFixed(int pair) {
    return isLive(pair) && live[network.owner[pair]] == 1 && isObliged(network.owner[pair]);
  }

  /** The node's best live slot, or -1. */
  public int firstLive(int node) {
    return nextLive(node, head[node]);
  }

  /** The node's first live slot from this one on, or -1. */
  public int nextLive(int node, int from) {
    for (int slot = from; slot <= tail[node]; slot++) {
      if (isLive(slot)) {
        return slot;
      }
    }
    return -1;
  }

  public int tieEnd(int slot) {
    return tieEnd[slot];
  }

  /** The slots looked at so far: a measure of time that repeats exactly. */
  public long work() {
    return work;
  }

  public int mark() {
    return trail.mark();
  }

  public void undo(int mark) {
    trail.undo(mark);
    pending.clear();
    unrefused.clear();
    contradicted = false;
  }

  public void delete(int slot) {
    if (isLive(slot)) {
      trail.set(deleted, network.pair(slot), 1);
      lose(network.owner[slot]);
      lose(network.other[slot]);
    }
  }

  /** Obliges the node to be full, with nothing past this slot. */
  public void cut(int node, int lastSlot) {
    if (tighten(node, lastSlot) && network.capacity[node] > 0) {
      log.cut(Math.min(lastSlot, network.last(node)));
    }
  }

  /** Makes a cut, and says whether it is new. */
  private boolean tighten(int node, int lastSlot) {
    boolean isNew = !isObliged(node) || lastSlot < tail[node];
    if (!isObliged(node)) {
      trail.set(obliged, node, 1);
      pending.add(node);
    }
    if (lastSlot < tail[node]) {
      for (int slot = tail[node]; slot > lastSlot && slot >= head[node]; slot--) {
        delete(slot);
      }
      trail.set(tail, node, lastSlot);
    }
    return isNew;
  }

  public void oblige(int node) {
    cut(node, Integer.MAX_VALUE);
  }

  /** Makes this slot the only partner of its owner, whose capacity is 1. */
  public void fix(int slot) {
    for (int better = head[network.owner[slot]]; better < slot; better++) {
      delete(better);
    }
    tighten(network.owner[slot], slot);
  }

  /** Obliges those whom the problem wants full; false if no stable matching is left. */
  public boolean impose(MatchingProblem problem) {
    network.mustBeFull(problem, market).forEach(this::oblige);
    return propagate();
  }

  /** The two branches on a pair. */
  public List<BooleanSupplier> withoutThenWith(int pair) {
    return List.of(
        () -> {
          delete(pair);
          return propagate();
        },
        () -> {
          fix(pair);
          return propagate();
        });
  }

  /** Draws the consequences of the changes so far; false if no stable matching is left. */
  public boolean propagate() {
    while (propagateLivePairs() && !unrefused.isEmpty()) {
      cannotRefuse(unrefused.removeLast());
    }
    return !contradicted;
  }

  /** The cheap part of {@link #propagate}: it puts off what follows from deleted pairs. */
  public boolean propagateLivePairs() {
    while (!contradicted && !pending.isEmpty()) {
      if (++revisions % 1024 == 0) {
        OutOfTime.check(deadline);
      }
      int node = pending.remove();
      if (network.capacity[node] > 0) {
        revise(node);
      }
    }
    return !contradicted;
  }

  private void lose(int node) {
    work++;
    trail.set(live, node, live[node] - 1);
    pending.add(node);
  }

  private void revise(int node) {
    int capacity = network.capacity[node];
    if (isObliged(node) && live[node] <= capacity) {
      contradicted |= live[node] < capacity;
      for (int slot = firstLive(node); slot >= 0; slot = nextLive(node, slot + 1)) {
        force(network.twin[slot]);
      }
    }
    int worstMatched = capacity > 1 ? countOffers(node) : -1;
    int better = 0;
    for (int first = head[node];
        first <= network.last(node) && (better < capacity || tieEnd[first] < worstMatched);
        first = tieEnd[first] + 1) {
      int asGood = better;
      for (int slot = first; slot <= tieEnd[first]; slot++) {
        asGood += 1 - deleted[network.pair(slot)];
      }
      work += tieEnd[first] - first + 1;
      for (int slot = first;
          slot <= tieEnd[first] && (asGood <= capacity || tieEnd[first] < worstMatched);
          slot++) {
        if (isLive(slot)) {
          cannotRefuse(slot);
        } else if (asGood < capacity || tieEnd[first] < worstMatched) {
          unrefused.add(slot);
        }
      }
      if (asGood == 0) {
        trail.set(head, node, tieEnd[first] + 1);
      }
      better = asGood;
    }
  }

  /** The slot's pair is matched. */
  private void force(int slot) {
    if (network.capacity[network.owner[slot]] == 1) {
      fix(slot);
    } else {
      offer(slot, MATCHED);
    }
  }

  /**
   * The slot's owner cannot be full with others as good, so the partner must keep the pair from
   * blocking.
   */
  private void cannotRefuse(int slot) {
    int node = network.owner[slot];
    int partner = network.other[slot];
    boolean staysVacant = live[node] - (isLive(slot) ? 1 : 0) < network.capacity[node];
    boolean counts = market.isAcquainted(network.pair(slot)) || (dominance && staysVacant);
    if (!counts && !dominance) {
      return;
    }
    int lastSlot = counts ? tieEnd[network.twin[slot]] : network.last(partner);
    if (isLive(slot) && network.capacity[partner] > 1) {
      offer(network.twin[slot], counts ? MATCHED_OR_FULL_WITH_BETTER : MATCHED_OR_FULL);
    } else if (tighten(partner, lastSlot)) {
      log.cut(lastSlot, slot, staysVacant ? network.last(node) : tieEnd[slot]);
    }
  }

  private void offer(int slot, int strength) {
    if (offer[network.pair(slot)] < strength) {
      trail.set(offer, network.pair(slot), strength);
      pending.add(network.owner[slot]);
    }
  }

  /**
   * As many offers as posts fill a hospital either way. Returns its worst slot that is sure to be
   * matched.
   */
  private int countOffers(int hospital) {
    int capacity = network.capacity[hospital];
    int offers = 0;
    int strong = 0;
    int matched = 0;
    int worstMatched = -1;
    work += network.degree(hospital);
    for (int slot = head[hospital]; slot <= tail[hospital]; slot++) {
      int strength = offer[network.twin[slot]];
      offers += strength >= MATCHED_OR_FULL ? 1 : 0;
      if (strength >= MATCHED_OR_FULL_WITH_BETTER && ++strong == capacity) {
        cut(hospital, tieEnd[slot]);
      }
      if (strength == MATCHED) {
        matched++;
        worstMatched = slot;
      }
    }
    if (offers >= capacity) {
      oblige(hospital);
    }
    contradicted |= matched > capacity;
    for (int slot = head[hospital]; matched == capacity && slot <= tail[hospital]; slot++) {
      if (offer[network.twin[slot]] != MATCHED) {
        delete(slot);
      }
    }
    return worstMatched;
  }
}
