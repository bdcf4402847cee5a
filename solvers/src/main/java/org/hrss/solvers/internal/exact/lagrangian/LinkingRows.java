package org.hrss.solvers.internal.exact.lagrangian;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Index;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;

/**
 * The constraints that tie the hospitals together, each of the form "a sum is at least a number":
 * one for each clause, one for each resident, and one for the size. A row's <em>price</em> is what
 * a hospital earns by adding 1 to it.
 *
 * <p>A clause's row counts the resident's pairs that content it, plus the hospital's condition. If
 * the resident is at this very hospital then both hold, and the row counts only one. That is what
 * makes the bound nearly exact where hospitals have ties.
 *
 * <p>The clauses of one pair for all its resident's friends make one <em>friends' row</em>. Its
 * members are the resident and those friends. A hospital that passes its condition takes 1 from the
 * row if it has any of the members, and the resident must make up for that with a pair.
 */
public final class LinkingRows {
  final int count;

  private final Part part;
  private final Network network;

  /** The clause of each of the first rows; for a friends' row, that of one friend. */
  public final ClauseTable table;

  /** By row, the hospital's slots for its members, in order; none unless it is a friends' row. */
  private final int[][] members;

  /** By row, the hospital's condition. */
  private final int[] hospitalSlot;

  /** By node, in the order of their conditions. */
  private final int[][] friendsRows;

  public final int sizeRow;
  private final int size;

  /** For each pair, the clauses with two conditions that keep it from blocking. */
  private final Index ownClauses;

  /** For each entry of that index, whether the hospital's condition is just to be full. */
  private final boolean[] isMetWhenFull;

  private final RowSum columnSum;

  public LinkingRows(Part part) {
    this.part = part;
    this.network = part.kernel.network;
    ListMultimap<List<Integer>, Kernel.Clause> ofFriends = ArrayListMultimap.create();
    List<Kernel.Clause> clauses = new ArrayList<>();
    for (Kernel.Clause clause : part.kernel.clauses()) {
      if (clause.friend() == Kernel.NONE) {
        clauses.add(clause);
      } else if (!part.isProving()) {
        // A proof cannot follow the pricing of these rows, so there branching sees to their
        // clauses.
        if (!ofFriends.containsKey(rowKey(clause))) {
          clauses.add(clause);
        }
        ofFriends.put(rowKey(clause), clause);
      }
    }
    this.table = new ClauseTable(part.kernel, clauses);
    this.members =
        table.clauses.stream()
            .map(
                clause ->
                    clause.friend() == Kernel.NONE
                        ? new int[0]
                        : membersOf(ofFriends.get(rowKey(clause))))
            .toArray(int[][]::new);
    this.hospitalSlot = table.clauses.stream().mapToInt(Kernel.Clause::hospitalSlot).toArray();
    Index byNode =
        new Index(
            table.size(),
            network.nodes,
            row -> members[row].length == 0 ? Kernel.NONE : network.owner[members[row][0]]);
    this.friendsRows =
        IntStream.range(0, network.nodes)
            .mapToObj(
                node ->
                    Arrays.stream(byNode.item, byNode.first[node], byNode.first[node + 1])
                        .boxed()
                        .sorted(Comparator.comparingInt(this::hospitalSlot))
                        .mapToInt(row -> row)
                        .toArray())
            .toArray(int[][]::new);

    this.sizeRow = table.size() + network.residents;
    this.count = sizeRow + 1;
    this.columnSum = new RowSum(count);
    this.size = part.seeksSize() ? 0 : part.size();
    this.ownClauses =
        new Index(
            table.size(),
            network.pairs,
            row -> overlaps(table.clauses.get(row)) ? table.clauses.get(row).pair() : Kernel.NONE);
    this.isMetWhenFull = new boolean[ownClauses.item.length];
    for (int at = 0; at < isMetWhenFull.length; at++) {
      int slot = hospitalSlot[ownClauses.item[at]];
      isMetWhenFull[at] = slot == network.last(network.owner[slot]);
    }
  }

  private List<Integer> rowKey(Kernel.Clause clause) {
    return List.of(
        clause.residentSlot(),
        clause.hospitalSlot(),
        clause.pair(),
        network.other[clause.friend()]);
  }

  private int[] membersOf(List<Kernel.Clause> clauses) {
    Kernel.Clause any = clauses.get(0);
    int own = any.residentSlot() == Kernel.NONE ? Kernel.NONE : any.pair();
    return IntStream.concat(IntStream.of(own), clauses.stream().mapToInt(Kernel.Clause::friend))
        .filter(pair -> pair != Kernel.NONE)
        .map(pair -> network.twin[pair])
        .distinct()
        .sorted()
        .toArray();
  }

  /** At one hospital. */
  int mostFriendsRows() {
    return Arrays.stream(friendsRows).mapToInt(each -> each.length).max().orElse(0);
  }

  boolean hasFriendsAt(int hospital) {
    return friendsRows[hospital].length > 0;
  }

  int[] friendsRows(int hospital) {
    return friendsRows[hospital];
  }

  int[] members(int row) {
    return members[row];
  }

  int hospitalSlot(int row) {
    return hospitalSlot[row];
  }

  /** Whether a hospital that stops at this cutoff fails the condition of the row's clause. */
  private boolean isPassedBy(int row, int cutoff) {
    return hospitalSlot[row] < cutoff;
  }

  /** Whether its own pair can meet the clause twice. */
  public static boolean overlaps(Kernel.Clause clause) {
    return Ints.min(clause.residentSlot(), clause.hospitalSlot(), clause.pair()) != Kernel.NONE;
  }

  public int ofResident(int resident) {
    return table.size() + resident;
  }

  int least(int row) {
    if (row < table.size()) {
      return table.clauses.get(row).friend() == Kernel.NONE ? 1 : 0;
    }
    return row < sizeRow ? -1 : size;
  }

  /** What the pair earns, if its hospital has a free post. */
  public double earnings(int pair, double[] price) {
    int resident = network.owner[pair];
    double sum = price[sizeRow] - price[ofResident(resident)];
    int[] first = table.byResidentSlot.first;
    for (int row = first[pair]; row < first[network.start[resident + 1]]; row++) {
      sum += price[row];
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
  public double bonus(int fromSlot, int toSlot, double[] price) {
    double sum = 0;
    for (int at = table.byHospitalSlot.first[fromSlot];
        at < table.byHospitalSlot.first[toSlot];
        at++) {
      int row = table.byHospitalSlot.item[at];
      sum += members[row].length == 0 ? price[row] : 0;
    }
    return sum;
  }

  /** That of a hospital which takes these slots and stops at the cutoff. */
  Column column(int hospital, int[] slots, int cutoff) {
    long gain = 0;
    for (int slot : slots) {
      int pair = network.twin[slot];
      int resident = network.owner[pair];
      gain += part.gain(pair);
      columnSum.add(ofResident(resident), -1);
      columnSum.add(sizeRow, size > 0 ? 1 : 0);
      int[] first = table.byResidentSlot.first;
      for (int row = first[pair]; row < first[network.start[resident + 1]]; row++) {
        columnSum.add(row, 1);
      }
      for (int at = ownClauses.first[pair]; at < ownClauses.first[pair + 1]; at++) {
        if (!isPassedBy(ownClauses.item[at], cutoff)) {
          columnSum.add(ownClauses.item[at], -1);
        }
      }
    }
    if (cutoff != CutMatching.UNCUT) {
      Index met = table.byHospitalSlot;
      for (int at = met.first[cutoff]; at < met.first[network.start[hospital + 1]]; at++) {
        if (members[met.item[at]].length == 0) {
          columnSum.add(met.item[at], 1);
        }
      }
    }
    if (hasFriendsAt(hospital)) {
      addFriendsRows(hospital, slots, cutoff);
    }
    columnSum.close();
    return new Column(
        slots,
        cutoff,
        gain,
        Arrays.copyOf(columnSum.row, columnSum.terms),
        Arrays.copyOf(columnSum.amount, columnSum.terms));
  }

  private void addFriendsRows(int hospital, int[] slots, int cutoff) {
    int first = network.start[hospital];
    boolean[] isTaken = new boolean[network.degree(hospital)];
    for (int slot : slots) {
      isTaken[slot - first] = true;
    }
    for (int row : friendsRows[hospital]) {
      if (isPassedBy(row, cutoff)) {
        boolean hasMember = false;
        for (int member : members[row]) {
          hasMember |= isTaken[member - first];
        }
        if (hasMember) {
          columnSum.add(row, -1);
        }
      }
    }
  }
}
