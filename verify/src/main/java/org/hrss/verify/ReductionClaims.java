package org.hrss.verify;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hrss.core.Formula;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.internal.instances.RandomInstances;
import org.hrss.reductions.Construction;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.Reductions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;

/** The paper's claims about its reductions. */
final class ReductionClaims {
  private ReductionClaims() {}

  static List<Claim> all() {
    Reduction<Graph<String, DefaultEdge>, Set<String>, Market, Matching> indset =
        Reductions.INDSET_TO_SMISS;
    return List.of(
        new Claim(
            "theorem-3.1",
            Outcome.HOLDS,
            "Socially stable matchings correspond to locally stable ones that match every dummy.",
            MarketSpace.HRSS,
            ReductionCheck.of(Reductions.HRSS_TO_HRSN)),
        new Claim(
            "theorem-3.1-without-dummies",
            Outcome.REFUTED,
            "The same, with no condition that the dummies be matched.",
            MarketSpace.HRSS,
            ReductionClaims::dummiesNeedNoCondition),
        new Claim(
            "theorem-4.1",
            Outcome.HOLDS,
            "With ties at the men's tails, source and image have the same complete matchings.",
            MarketSpace.SMTI.withTies(RandomInstances.Ties.RESIDENT_TAILS),
            ReductionCheck.of(
                new AsStated(Reductions.SMTI_TO_SMISS, MatchingProblem.COMPLETE, true))),
        new Claim(
            "theorem-4.2",
            Outcome.HOLDS,
            "A formula is satisfiable just if its image, with lists of at most 3, has a complete"
                + " matching.",
            new FormulaSpace(),
            ReductionClaims::shortListsDecideSat),
        new Claim(
            "theorem-5.1",
            Outcome.HOLDS,
            "Cloning keeps social stability and size, both ways.",
            MarketSpace.HRSS.withRandom(6, 3),
            ReductionCheck.of(Reductions.HRSS_TO_SMISS)),
        new Claim(
            "theorem-5.7",
            Outcome.HOLDS,
            "The reduction of Theorem 4.1 keeps the maximum, once the back-map repairs the"
                + " matching.",
            MarketSpace.SMTI,
            ReductionCheck.of(Reductions.SMTI_TO_SMISS)),
        new Claim(
            "theorem-5.7-identity",
            Outcome.REFUTED,
            "The same, with the identity as back-map.",
            MarketSpace.SMTI,
            ReductionCheck.of(
                new AsStated(Reductions.SMTI_TO_SMISS, MatchingProblem.MAXIMUM, true))),
        new Claim(
            "lemma-5.8",
            Outcome.HOLDS,
            "An independent set of size r gives a socially stable matching of size n + r.",
            new GraphSpace(),
            graph -> ReductionCheck.on(indset, graph, ReductionCheck::forwardMap)),
        new Claim(
            "lemma-5.9",
            Outcome.HOLDS,
            "A socially stable matching of size n + r gives an independent set of size r.",
            new GraphSpace(),
            graph -> ReductionCheck.on(indset, graph, ReductionCheck::backMap)),
        new Claim(
            "claim-5.10",
            Outcome.HOLDS,
            "If every m1 is matched and m1_i has w2_j, then m1_j has w2_i.",
            new GraphSpace(),
            graph ->
                Solutions.of(indset.apply(graph).target())
                    .forAll(matching -> crossesInPairs(graph, matching))));
  }

  /** The paper has no closed hospitals, so a counterexample may not lean on one. */
  private static Verdict dummiesNeedNoCondition(Market market) {
    return IntStream.range(0, market.hospitals().size())
            .anyMatch(h -> market.hospitals().capacity(h) == 0)
        ? Verdict.PREMISE_UNMET
        : ReductionCheck.of(new AsStated(Reductions.HRSS_TO_HRSN, MatchingProblem.MAXIMUM, false))
            .apply(market);
  }

  private static Verdict shortListsDecideSat(Formula formula) {
    return ReductionCheck.on(
        Reductions.SAT_TO_SMTI.andThen(Reductions.SMTI_TO_SMISS),
        formula,
        check -> {
          int longest =
              Math.max(
                  check.target().residents().longestList(),
                  check.target().hospitals().longestList());
          return longest > 3
              ? Verdict.fails(Failure.SIZE_BOUND, "the image has a list of " + longest)
              : check.everything();
        });
  }

  private static Verdict crossesInPairs(Graph<String, DefaultEdge> graph, Matching matching) {
    Map<String, String> wives = matching.asMap();
    if (!graph.vertexSet().stream().allMatch(i -> wives.containsKey("m1_" + i))) {
      return Verdict.PREMISE_UNMET;
    }
    return Verdict.forAll(
        graph.vertexSet(),
        i ->
            Verdict.forAll(
                Graphs.neighborListOf(graph, i),
                j ->
                    !("w2_" + j).equals(wives.get("m1_" + i))
                        ? Verdict.PREMISE_UNMET
                        : Verdict.require(
                            ("w2_" + i).equals(wives.get("m1_" + j)),
                            "in this matching of the image m1_" + i + " crosses alone",
                            matching)));
  }

  /** A reduction with no condition on its target, and if asked, with the identity as back-map. */
  private record AsStated(
      Reduction<Market, Matching, Market, Matching> original,
      Problem<Market, Matching> source,
      boolean identity)
      implements Reduction<Market, Matching, Market, Matching> {
    @Override
    public String name() {
      return original.name();
    }

    @Override
    public Problem<Market, Matching> target() {
      return source;
    }

    @Override
    public Construction<Matching, Market, Matching> construct(Market market) {
      Construction<Matching, Market, Matching> built = original.construct(market);
      return new Construction<>() {
        @Override
        public Market target() {
          return built.target();
        }

        @Override
        public Matching forward(Matching matching) {
          return built.forward(matching);
        }

        @Override
        public Matching back(Matching matching) {
          return identity ? matching.on(market) : built.back(matching);
        }

        @Override
        public int offset() {
          return built.offset();
        }
      };
    }
  }
}
