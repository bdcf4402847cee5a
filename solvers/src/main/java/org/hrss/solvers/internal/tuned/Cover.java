package org.hrss.solvers.internal.tuned;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.sat.MatchingClauses;

/**
 * A smallest vertex cover of a kernel, which turns size into wishes. By König's theorem a matching
 * falls short of the maximum matching by just the number of wishes that it breaks: each post of a
 * node in the cover wishes to be filled, and each pair with both members in the cover wishes to be
 * unused. So the bound that clause learning could never count its way to is there from the start.
 */
final class Cover {
  private Cover() {}

  /** Which nodes are in it. The two sides give the two extreme covers. */
  static IntPredicate of(Part part, boolean fromResidents) {
    Network network = part.kernel.network;
    CutMatching maximum = new CutMatching(network, part.deadline);
    maximum.matching.reset(part.best());
    maximum.grow(Integer.MAX_VALUE);
    if (!fromResidents) {
      maximum.exploreFromHospitals();
    }
    return node -> maximum.search.reached(node) != ((node < network.residents) == fromResidents);
  }

  /** The wishes, as literals. */
  static IntStream wishes(Part part, MatchingClauses encoding, boolean fromResidents) {
    Network network = part.kernel.network;
    IntPredicate covers = of(part, fromResidents);
    part.journal.cover(fromResidents);
    IntStream filled =
        IntStream.range(0, network.nodes).filter(covers).flatMap(encoding::loadAtLeast);
    IntStream unused =
        IntStream.range(0, network.pairs)
            .filter(pair -> covers.test(network.owner[pair]) && covers.test(network.other[pair]))
            .map(pair -> -encoding.matched(pair));
    return IntStream.concat(filled, unused);
  }
}
