package org.hrss.solvers.internal.tuned;

import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.hrss.solvers.internal.base.OutOfTime;
import java.util.Set;
import org.hrss.solvers.internal.base.WorkingMatching;

import org.hrss.solvers.internal.base.CutMatching;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.List;
import org.hrss.solvers.internal.sat.MatchingClauses;
import org.hrss.solvers.internal.base.Network;

/**
 * A smallest vertex cover of a kernel, which turns size into wishes. By König's theorem a matching
 * falls short of the maximum matching by just the number of wishes that it breaks: each post of a node
 * in the cover wishes to be filled, and each pair with both members in the cover wishes to be unused.
 * So the bound that clause learning could never count its way to is there from the start.
 *
 * @param size the size of a maximum matching
 * @param wishes the literals
 */
record Cover(int size, List<Integer> wishes) {
  /** The two sides give the two extreme covers. */
  static Cover of(Part part, MatchingClauses clauses, boolean fromResidents) {
    Network network = part.kernel.network;
    CutMatching maximum = maximum(part);
    if (!fromResidents) {
      maximum.exploreFromHospitals();
    }
    IntPredicate covers = node -> maximum.search.reached(node) != (node < network.residents == fromResidents);
    IntStream filled = IntStream.range(0, network.nodes).filter(covers).flatMap(clauses::loadAtLeast);
    IntStream unused = IntStream.range(0, network.pairs).filter(pair -> covers.test(network.owner[pair]) && covers.test(network.other[pair])).map(pair -> -clauses.matched(pair));
    return new Cover(maximum.matching.size(), IntStream.concat(filled, unused).boxed().toList());
  }


  /**
   * The pairs that no maximum matching uses (Dulmage and Mendelsohn): those that lie on no cycle of
   * the residual graph, in which each side's free posts are joined through a hub.
   */
  static int[] pairsInNoMaximumMatching(Part part) {
    Network network = part.kernel.network;
    WorkingMatching matching = maximum(part).matching;
    Graph<Integer, DefaultEdge> residual = new DirectedPseudograph<>(DefaultEdge.class);
    IntStream.range(0, network.nodes + 2).forEach(residual::addVertex);
    for (int slot = 0; slot < 2 * network.pairs; slot++) {
      if (matching.isMatched(slot) == slot >= network.pairs) {
        residual.addEdge(network.owner[slot], network.other[slot]);
      }
    }
    for (int node = 0; node < network.nodes; node++) {
      boolean resident = node < network.residents;
      int hub = network.nodes + (resident ? 0 : 1);
      if (resident ? !matching.isFull(node) : matching.load(node) > 0) {
        residual.addEdge(hub, node);
      }
      if (resident ? matching.isFull(node) : !matching.isFull(node)) {
        residual.addEdge(node, hub);
      }
    }
    OutOfTime.check(part.deadline);
    int[] block = new int[network.nodes + 2];
    for (Set<Integer> nodes : new KosarajuStrongConnectivityInspector<>(residual).stronglyConnectedSets()) {
      int name = nodes.iterator().next();
      nodes.forEach(node -> block[node] = name);
    }
    return IntStream.range(0, network.pairs).filter(pair -> !matching.isMatched(pair) && block[network.owner[pair]] != block[network.other[pair]]).toArray();
  }

  private static CutMatching maximum(Part part) {
    CutMatching maximum = new CutMatching(part.kernel.network, part.deadline);
    maximum.matching.reset(part.best());
    maximum.grow(Integer.MAX_VALUE);
    return maximum;
  }
}
