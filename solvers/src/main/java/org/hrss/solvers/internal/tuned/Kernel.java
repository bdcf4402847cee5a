package org.hrss.solvers.internal.tuned;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.sat.Clauses;
import org.hrss.solvers.internal.sat.MatchingClauses;

/**
 * One independent part of what pruning leaves open. The task is a largest matching of its network
 * that meets its cuts and clauses. A slot stands for the condition "my owner is full, with nothing
 * past me", and stability is a set of clauses of two such conditions.
 */
final class Kernel {
  /**
   * The resident's condition holds, or the hospital's.
   *
   * @param pair the open pair that the clause keeps from blocking, or -1 if that was deleted
   */
  record Clause(int residentSlot, int hospitalSlot, int pair) {}

  /** Takes a clause of two conditions, each a node and a slot that may lie just before its list. */
  interface ClauseSink {
    void accept(int node, int slot, int otherNode, int otherSlot);
  }

  final Network network;

  /** The market's number for each pair. */
  final int[] marketPair;

  /** The condition that each node must meet, or {@link CutMatching#UNCUT}. */
  final int[] cut;

  final List<Clause> stability = new ArrayList<>();

  /** Clauses that some largest solution meets. A search may assume them or not. */
  final List<Clause> dominance = new ArrayList<>();

  Kernel(Network network, int[] marketPair) {
    this.network = network;
    this.marketPair = marketPair;
    this.cut = new int[network.nodes];
    Arrays.fill(cut, CutMatching.UNCUT);
  }

  /**
   * Every clause, sharpened: a matched pair contents one member, so the other need not count it.
   */
  void forEachSharpClause(ClauseSink sink) {
    for (Clause clause : Iterables.concat(stability, dominance)) {
      int resident = network.owner[clause.residentSlot()];
      int hospital = network.owner[clause.hospitalSlot()];
      boolean sharpHospital = clause.pair() == network.twin[clause.hospitalSlot()];
      boolean sharpResident =
          clause.pair() == clause.residentSlot() && network.capacity[hospital] == 1;
      if (sharpHospital || !sharpResident) {
        sink.accept(
            resident,
            clause.residentSlot(),
            hospital,
            clause.hospitalSlot() - (sharpHospital ? 1 : 0));
      }
      if (sharpResident) {
        sink.accept(resident, clause.residentSlot() - 1, hospital, clause.hospitalSlot());
      }
    }
  }

  /** The whole task as CNF, among clauses that have no variables yet. */
  MatchingClauses encode(Clauses clauses) {
    MatchingClauses matching = new MatchingClauses(network, clauses);
    for (int node = 0; node < network.nodes; node++) {
      if (cut[node] != CutMatching.UNCUT) {
        clauses.add(matching.full(node, cut[node]));
      }
    }
    forEachSharpClause(
        (node, slot, otherNode, otherSlot) ->
            clauses.add(matching.full(node, slot), matching.full(otherNode, otherSlot)));
    return matching;
  }
}
