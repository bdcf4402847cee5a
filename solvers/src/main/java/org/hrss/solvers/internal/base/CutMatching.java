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
                    && network.twin[slot] <= cuts[network.other[slot]]);
  }

  public int cut(int node) {
    return cut[node];
  }

  /** Sets a cut that the matching is known to meet, such as a looser one. */
  public void setCut(int node, int slot) {
    cut[node] = slot;
  }

  /**
   * Cuts the slot's owner there, and mends every obligation. On failure the caller must roll back.
   */
  public boolean tighten(int slot) {
    int node = network.owner[slot];
    cut[node] = Math.min(cut[node], slot);
    bereft.clear();
    bereft.add(node);
    for (int index = matching.load(node) - 1; index >= 0; index--) {
      int held = matching.held(node, index);
      if (held > slot) {
        matching.toggle(held);
        bereft.add(network.other[held]);
      }
    }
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
