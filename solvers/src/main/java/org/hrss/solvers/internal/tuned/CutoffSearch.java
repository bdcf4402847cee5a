package org.hrss.solvers.internal.tuned;

import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.sat.Clauses;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * A complete search: Sat4j chooses conditions that meet the clauses, and the {@link
 * MatchingPropagator} keeps a large enough matching under them. Each solution raises the size
 * wanted.
 */
final class CutoffSearch implements Worker {
  private final Part part;
  private final Network network;
  private final Sat4j sat;
  private final CutMatching cuts;
  private final int[] variableOfSlot;
  private final MatchingPropagator propagator;
  private int wanted;

  CutoffSearch(Part part) {
    Kernel kernel = part.kernel;
    this.part = part;
    this.network = kernel.network;
    this.sat = new Sat4j(part.deadline);
    this.cuts = new CutMatching(network, part.deadline);
    this.variableOfSlot = new int[2 * network.pairs];
    kernel.forEachSharpClause(
        (node, slot, otherNode, otherSlot) ->
            sat.add(condition(node, slot), condition(otherNode, otherSlot)));
    for (int node = 0; node < network.nodes; node++) {
      cuts.setCut(node, kernel.cut[node]);
      int stronger = Clauses.FALSE;
      for (int slot = network.start[node]; slot <= network.last(node); slot++) {
        if (variableOfSlot[slot] > 0) {
          sat.add(-stronger, variableOfSlot[slot]);
          stronger = variableOfSlot[slot];
        }
      }
    }
    this.propagator =
        new MatchingPropagator(network, cuts, sat.engine().getVocabulary(), variableOfSlot);
    sat.engine().guide(propagator::holds, cuts.search::work);
  }

  private int condition(int node, int slot) {
    if (slot - network.start[node] + 1 < network.capacity[node]) {
      return Clauses.FALSE;
    }
    if (slot >= part.kernel.cut[node]) {
      return Clauses.TRUE;
    }
    if (variableOfSlot[slot] == 0) {
      variableOfSlot[slot] = sat.newVariables(1);
    }
    return variableOfSlot[slot];
  }

  @Override
  public long advance(long budget) {
    long end = sat.work() + budget;
    while (!part.isSettled() && sat.work() < end) {
      if (wanted < part.wanted()) {
        wanted = part.wanted();
        // Sat4j propagates its root afresh at each call, which puts the other cuts back.
        IntStream.range(0, network.nodes).forEach(node -> cuts.setCut(node, part.kernel.cut[node]));
        cuts.matching.reset(part.best());
        if (!propagator.requireSize(wanted)) {
          // Another thread has just reached the maximum matching.
          return FINISHED;
        }
      }
      switch (sat.solveWithin(end - sat.work())) {
        case YES -> part.offer(cuts.matching.pairs());
        case NO -> {
          part.lowerBoundTo(wanted - 1);
          return FINISHED;
        }
        case NOT_YET -> {}
      }
    }
    return budget + sat.work() - end;
  }
}
