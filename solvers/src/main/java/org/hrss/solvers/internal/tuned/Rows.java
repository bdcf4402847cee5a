package org.hrss.solvers.internal.tuned;

import com.google.common.primitives.Ints;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Index;
import org.hrss.solvers.internal.base.Network;

/**
 * The constraints that tie the hospitals together, each of the form "a sum is at least a number":
 * one for each clause, one for each resident, and one for the size. A row's <em>price</em> is what
 * a hospital earns by adding 1 to it.
 *
 * <p>A clause's row counts the resident's pairs that content it, plus the hospital's condition. If
 * the resident is at this very hospital then both hold, and the row counts only one. That is what
 * makes the bound nearly exact where hospitals have ties.
 */
final class Rows {
  final int count;

  private final Network network;

  private final ClauseTable table;
  private final int sizeRow;
  private final int size;

  /** For each pair, the clauses with two conditions that keep it from blocking. */
  private final Index ownClauses;

  /** For each entry of that index, whether the hospital's condition is just to be full. */
  private final boolean[] isMetWhenFull;

  Rows(Part part, ClauseTable table) {
    this.network = part.kernel.network;
    this.table = table;
    this.sizeRow = table.size() + network.residents;
    this.count = sizeRow + 1;
    this.size = part.seeksSize() ? 0 : part.size();
    this.ownClauses =
        new Index(
            table.size(),
            network.pairs,
            row -> overlaps(table.clauses.get(row)) ? table.clauses.get(row).pair() : Kernel.NONE);
    this.isMetWhenFull = new boolean[ownClauses.item.length];
    for (int at = 0; at < isMetWhenFull.length; at++) {
      int slot = table.clauses.get(ownClauses.item[at]).hospitalSlot();
      isMetWhenFull[at] = slot == network.last(network.owner[slot]);
    }
  }

  /** Whether its own pair can meet the clause twice. */
  static boolean overlaps(Kernel.Clause clause) {
    return Ints.min(clause.residentSlot(), clause.hospitalSlot(), clause.pair()) != Kernel.NONE;
  }

  int ofResident(int resident) {
    return table.size() + resident;
  }

  int least(int row) {
    if (row < table.size()) {
      return table.clauses.get(row).friend() == Kernel.NONE ? 1 : 0;
    }
    return row < sizeRow ? -1 : size;
  }

  /** What the pair earns, if its hospital has a free post. */
  double earnings(int pair, double[] price) {
    int resident = network.owner[pair];
    double sum = price[sizeRow] - price[ofResident(resident)];
    int[] first = table.byResidentSlot.first;
    for (int row = first[pair]; row < first[network.start[resident + 1]]; row++) {
      sum += price[row];
    }
    for (int at = table.byFriend.first[pair]; at < table.byFriend.first[pair + 1]; at++) {
      sum -= price[table.byFriend.item[at]];
    }
    return sum;
  }

  /**
   * What the pair would earn twice over: from the clauses that any full hospital meets, or else
   * from those that it meets by stopping at the pair's own tie.
   */
  double overlap(int pair, boolean whenFull, double[] price) {
    double sum = 0;
    for (int at = ownClauses.first[pair]; at < ownClauses.first[pair + 1]; at++) {
      sum += isMetWhenFull[at] == whenFull ? price[ownClauses.item[at]] : 0;
    }
    return sum;
  }

  boolean hasClauses(int hospitalSlot) {
    return table.byHospitalSlot.first[hospitalSlot] < table.byHospitalSlot.first[hospitalSlot + 1];
  }

  /** What a hospital earns by meeting the conditions of these slots. */
  double bonus(int fromSlot, int toSlot, double[] price) {
    double sum = 0;
    for (int at = table.byHospitalSlot.first[fromSlot];
        at < table.byHospitalSlot.first[toSlot];
        at++) {
      sum += price[table.byHospitalSlot.item[at]];
    }
    return sum;
  }

  /**
   * The rows to which a hospital adds 1, and the complements of those from which it takes 1, if it
   * takes these slots and stops at the cutoff. Rows may repeat.
   */
  int[] terms(int[] slots, int cutoff) {
    IntList terms = new IntList();
    for (int slot : slots) {
      int pair = network.twin[slot];
      int resident = network.owner[pair];
      terms.add(~ofResident(resident));
      if (size > 0) {
        terms.add(sizeRow);
      }
      int[] first = table.byResidentSlot.first;
      for (int row = first[pair]; row < first[network.start[resident + 1]]; row++) {
        terms.add(row);
      }
      for (int at = table.byFriend.first[pair]; at < table.byFriend.first[pair + 1]; at++) {
        terms.add(~table.byFriend.item[at]);
      }
      for (int at = ownClauses.first[pair]; at < ownClauses.first[pair + 1]; at++) {
        if (cutoff <= table.clauses.get(ownClauses.item[at]).hospitalSlot()) {
          terms.add(~ownClauses.item[at]);
        }
      }
    }
    if (cutoff != CutMatching.UNCUT) {
      Index met = table.byHospitalSlot;
      for (int at = met.first[cutoff];
          at < met.first[network.start[network.owner[cutoff] + 1]];
          at++) {
        terms.add(met.item[at]);
      }
    }
    return terms.toArray();
  }
}
