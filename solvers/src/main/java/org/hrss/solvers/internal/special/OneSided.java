package org.hrss.solvers.internal.special;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Side;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Draws;
import org.hrss.core.internal.Flow;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.markets.DeferredAcceptance;
import org.hrss.solvers.internal.base.OutOfTime;
import org.jspecify.annotations.Nullable;

/**
 * Markets in which only one side ranks, and the other is indifferent. A largest matching is then
 * stable as soon as no agent of the ranking side can gain alone, so the best ones are flows of
 * least cost.
 */
public final class OneSided {

  public static final String NAME = "min-cost-flow";
  private static final int FREE = 0;

  private final Market market;
  private final Side ranking;

  /** Its lecturers add a layer to the network, between the projects and the sink. */
  private final @Nullable Department department;

  /**
   * By arc: whether it is free, or must stay empty (positive) or full (negative). The pairs come
   * first, then residents, then hospitals, then lecturers.
   */
  private final int[] fixed;

  /**
   * Residents who are alike share a node. This has them all, in the order of the lot, under the
   * first.
   */
  private final ListMultimap<Integer, Integer> alike = ArrayListMultimap.create();

  /** The arcs that may still have a flow. */
  private int[] open;

  private final Deadline deadline;

  private OneSided(PreferenceLists lists, long seed, Deadline deadline) {
    if (!applies(lists)) {
      throw new OutsideDomainException(
          "This needs one side to be indifferent, and no minimums, forced or forbidden pairs. Use"
              + " the objective egalitarian.");
    }
    this.deadline = deadline;
    this.market = lists.market();
    this.department = lists instanceof Department own ? own : null;
    this.ranking =
        isIndifferent(market.hospitals(), market) ? market.residents() : market.hospitals();
    this.fixed =
        new int
            [market.pairCount()
                + market.residents().size()
                + market.hospitals().size()
                + lecturers()];
    Random lot = Seeds.random(seed);
    Map<List<Integer>, Integer> firstWithList = new HashMap<>();
    for (int resident : Draws.permutation(market.residents().size(), lot)) {
      List<Integer> list =
          Ints.asList(
              market
                  .residents()
                  .pairs(resident)
                  .flatMap(pair -> IntStream.of(market.hospitals().agent(pair), ranking.rank(pair)))
                  .toArray());
      alike.put(firstWithList.computeIfAbsent(list, any -> resident), resident);
    }
    this.open =
        IntStream.range(0, fixed.length)
            .filter(
                arc -> arc >= market.pairCount() + market.residents().size() || sharing(arc) > 0)
            .toArray();
    // The order of the arcs decides among equally good matchings, so it is drawn by lot.
    Collections.shuffle(Ints.asList(open), lot);
  }

  /** How many can take the arc of a pair, or of a resident. */
  private int sharing(int arc) {
    return alike
        .get(arc < market.pairCount() ? market.residents().agent(arc) : arc - market.pairCount())
        .size();
  }

  private int lecturers() {
    return department == null ? 0 : department.lecturers().hospitals().size();
  }

  /** Whether every list of one side of a market is a single tie, or no lecturer ranks. */
  public static boolean applies(PreferenceLists lists) {
    return lists instanceof Market market
        ? market.marks().isEmpty()
            && (isIndifferent(market.hospitals(), market)
                || isIndifferent(market.residents(), market))
        : lists instanceof Department department
            && !department.isRanked()
            && department.canBeBlocked();
  }

  private static boolean isIndifferent(Side side, Market market) {
    return IntStream.range(0, market.pairCount()).allMatch(pair -> side.rank(pair) == 1);
  }

  /**
   * A largest matching of least total rank. It is stable, and no two agents would both gain by a
   * swap.
   *
   * @throws OutsideDomainException if both sides rank
   */
  public static Matching leastTotalRank(PreferenceLists lists, long seed, Deadline deadline) {
    OneSided solver = new OneSided(lists, seed, deadline);
    return solver.cheapest(solver.ranking::rank, 0);
  }

  /**
   * Among the largest matchings, one with the most first choices, then the most second choices, and
   * so on. It is stable. It takes one flow of least cost for each rank.
   *
   * @throws OutsideDomainException if both sides rank
   */
  public static Matching rankMaximal(PreferenceLists lists, long seed, Deadline deadline) {
    OneSided solver = new OneSided(lists, seed, deadline);
    Matching best = solver.cheapest(pair -> solver.ranking.rank(pair) == 1 ? 0 : 1, 0);
    for (int rank : lists.pairs().map(solver.ranking::rank).distinct().sorted().skip(1).toArray()) {
      if (best.pairs().anyMatch(pair -> solver.ranking.rank(pair) > rank)) {
        best =
            solver.cheapest(
                pair -> solver.ranking.rank(pair) == rank ? 0 : 1, Flow.costAbove(best.size()));
      }
    }
    return best;
  }

  /**
   * The cheapest among the matchings that were cheapest in all earlier calls.
   *
   * @param penalty more than any saving, and added to each free arc so that the arcs that must stay
   *     full do
   */
  private Matching cheapest(IntUnaryOperator costOfPair, int penalty) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    int firstHospital = 2 + residents.size();
    int firstLecturer = firstHospital + hospitals.size();
    Flow flow = new Flow(firstLecturer + lecturers());

    for (int arc : open) {
      int agent = arc - market.pairCount();
      int surcharge = fixed[arc] == FREE ? penalty : 0;
      if (agent < 0) {
        flow.arc(
            2 + residents.agent(arc),
            firstHospital + hospitals.agent(arc),
            sharing(arc),
            surcharge + costOfPair.applyAsInt(arc));
      } else if (agent < residents.size()) {
        flow.arc(Flow.SOURCE, 2 + agent, sharing(arc), surcharge);
      } else if (department != null && 2 + agent >= firstLecturer) {
        flow.arc(
            2 + agent,
            Flow.SINK,
            department.lecturers().hospitals().capacity(2 + agent - firstLecturer),
            surcharge);
      } else {
        int hospital = agent - residents.size();
        flow.arc(
            2 + agent,
            department == null ? Flow.SINK : firstLecturer + department.lecturerOf(hospital),
            hospitals.capacity(hospital),
            surcharge);
      }
    }
    flow.maximise(OutOfTime.poll(deadline));
    IntStream.range(0, open.length)
        .filter(place -> fixed[open[place]] == FREE)
        .forEach(place -> fixed[open[place]] = Long.signum(flow.reducedCostOf(place)));
    Matching found = matching(flow);
    open = Arrays.stream(open).filter(arc -> fixed[arc] <= FREE).toArray();
    return found;
  }

  private Matching matching(Flow flow) {
    Side residents = market.residents();
    int[] served = new int[residents.size()];
    IntList pairs = new IntList();
    for (int place = 0; place < open.length; place++) {
      for (int unit = 0; open[place] < market.pairCount() && unit < flow.on(place); unit++) {
        int first = residents.agent(open[place]);
        pairs.add(
            market.pair(
                alike.get(first).get(served[first]++), market.hospitals().agent(open[place])));
      }
    }
    return Matching.of(market, pairs.toArray());
  }

  /** Some stable matching, for when there is no time for a flow. */
  public static Matching anyStable(PreferenceLists lists) {
    return lists instanceof Department department
        ? new StudentsApply(department).run()
        : DeferredAcceptance.stable(lists.market());
  }
}
