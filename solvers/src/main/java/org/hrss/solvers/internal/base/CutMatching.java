package org.hrss.solvers.internal.base;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.internal.IntList;

/**
 * A matching under <em>cuts</em>. To cut a node at a slot is to oblige it to be full, with nothing
 * past that slot. The matching is mended as cuts tighten, and stays valid as they loosen.
 *
 * <p>Obligations of the two sides never get in each other's way (Mendelsohn and Dulmage), and
 * growing a matching unmatches nobody, so a repair fails only if no matching fits.
 */
public final class CutMatching {
  /** The cut of a node that is not obliged. */
  public static final int UNCUT = Integer.MAX_VALUE;

  public final WorkingMatching matching;
  public final AlternatingSearch search;

  private final Network network;
  private final Deadline deadline;
  private final int[] cut;
  private final boolean[] banned;
  private final int[] residents;
  private final int[] hospitals;
  private final IntList bereft = new IntList();
  private final IntPredicate unobliged;

  public CutMatching(Network network, Deadline deadline) {
    this.network = network;
    this.deadline = deadline;
    int[] cuts = new int[network.nodes];
    Arrays.fill(cuts, UNCUT);
    this.cut = cuts;
    boolean[] bans = new boolean[2 * network.pairs];
    this.banned = bans;
    this.unobliged = node -> cuts[node] == UNCUT;
    this.residents = IntStream.range(0, network.residents).toArray();
    this.hospitals = IntStream.range(network.residents, network.nodes).toArray();
    this.matching = new WorkingMatching(network);
    this.search =
        new AlternatingSearch(
            network,
            matching,
            slot ->
                slot <= cuts[network.owner[slot]]
                    && network.twin[slot] <= cuts[network.other[slot]]
                    && !bans[slot]);
  }

  public int cut(int node) {
    return cut[node];
  }

  /** Sets a cut that the matching is known to meet, such as a looser one. */
  public void setCut(int node, int slot) {
    cut[node] = slot;
  }

  public void allow(int pair) {
    banned[pair] = false;
    banned[network.twin[pair]] = false;
  }

  public boolean isUsable(int pair) {
    return !banned[pair]
        && pair <= cut[network.owner[pair]]
        && network.twin[pair] <= cut[network.other[pair]];
  }

  /** Whether the literal is one of the cuts and bans, or follows from one. */
  public boolean requires(int literal) {
    return network.isBan(literal)
        ? banned[network.banned(literal)]
        : cut[network.owner[literal]] <= literal;
  }

  /**
   * Makes a {@linkplain Network#literals literal} true, and mends every obligation. On failure the
   * caller must roll back.
   */
  public boolean tighten(int literal) {
    bereft.clear();
    if (network.isBan(literal)) {
      int pair = network.banned(literal);
      banned[pair] = true;
      banned[network.twin[pair]] = true;
      if (matching.isMatched(pair)) {
        bereft.add(network.owner[pair]);
        drop(pair);
      }
    } else {
      int node = network.owner[literal];
      cut[node] = Math.min(cut[node], literal);
      bereft.add(node);
      for (int index = matching.load(node) - 1; index >= 0; index--) {
        if (matching.held(node, index) > literal) {
          drop(matching.held(node, index));
        }
      }
    }
    return mend();
  }

  /** Makes a literal true that is not yet required, if a matching of this size is left. */
  public boolean tryToTighten(int literal, int size) {
    int before = network.isBan(literal) ? UNCUT : cut[network.owner[literal]];
    matching.commit();
    if (tighten(literal) && grow(size)) {
      return true;
    }
    matching.rollBack();
    if (network.isBan(literal)) {
      allow(network.banned(literal));
    } else {
      cut[network.owner[literal]] = before;
    }
    return false;
  }

  private void drop(int slot) {
    matching.toggle(slot);
    bereft.add(network.other[slot]);
  }

  private boolean mend() {
    for (int index = 0; index < bereft.size(); index++) {
      int needy = bereft.get(index);
      while (cut[needy] != UNCUT && !matching.isFull(needy)) {
        if (!search.serve(needy, unobliged)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Grows the matching to this size, or as far as it goes, searching from the residents. */
  public boolean grow(int size) {
    search.augment(residents, size, deadline);
    return matching.size() >= size;
  }

  /** On a matching that cannot grow: finds what the hospitals with free posts can reach. */
  public void exploreFromHospitals() {
    search.augment(hospitals, Integer.MAX_VALUE, deadline);
  }
}
