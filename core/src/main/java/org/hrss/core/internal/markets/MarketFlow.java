package org.hrss.core.internal.markets;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.MarketModel;
import org.hrss.core.Matching;
import org.hrss.core.PreferenceLists;
import org.hrss.core.RuleProblem;
import org.hrss.core.Side;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Flow;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;

/**
 * A largest flow from a market's residents through their hospitals. It ignores stability. The
 * hospitals may stand in groups that have capacities of their own, as projects do under lecturers.
 */
public final class MarketFlow {
  private static final int FIRST_RESIDENT = Flow.SINK + 1;

  private final Market market;
  private final Side groups;
  private final IntUnaryOperator groupOf;
  private final Flow flow;
  private final int firstHospital;
  private final int firstGroup;

  /** Of any cost, with each hospital in a group of its own. */
  public MarketFlow(Market market, IntPredicate usable) {
    this(market, market.hospitals(), hospital -> hospital, usable, pair -> 0, () -> {});
  }

  /** Of least cost, over all pairs. The poll may throw to end the work. */
  public MarketFlow(Market market, IntUnaryOperator cost, Runnable poll) {
    this(market, market.hospitals(), hospital -> hospital, pair -> true, cost, poll);
  }

  /** Of any cost, with the projects grouped under their lecturers. */
  public MarketFlow(Department department, IntPredicate usable) {
    this(
        department.market(),
        department.lecturers().hospitals(),
        department::lecturerOf,
        usable,
        pair -> 0,
        () -> {});
  }

  /** The arcs are those of the pairs, then of the residents, of the hospitals and of the groups. */
  private MarketFlow(
      Market market,
      Side groups,
      IntUnaryOperator groupOf,
      IntPredicate usable,
      IntUnaryOperator cost,
      Runnable poll) {
    this.market = market;
    this.groups = groups;
    this.groupOf = groupOf;
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    firstHospital = FIRST_RESIDENT + residents.size();
    firstGroup = firstHospital + hospitals.size();
    flow = new Flow(firstGroup + groups.size());
    IntStream.range(0, market.pairCount())
        .forEach(
            pair ->
                flow.arc(
                    FIRST_RESIDENT + residents.agent(pair),
                    firstHospital + hospitals.agent(pair),
                    usable.test(pair) ? 1 : 0,
                    cost.applyAsInt(pair)));
    IntStream.range(0, residents.size())
        .forEach(r -> flow.arc(Flow.SOURCE, FIRST_RESIDENT + r, 1, 0));
    IntStream.range(0, hospitals.size())
        .forEach(
            h ->
                flow.arc(
                    firstHospital + h,
                    firstGroup + groupOf.applyAsInt(h),
                    hospitals.capacity(h),
                    0));
    IntStream.range(0, groups.size())
        .forEach(group -> flow.arc(firstGroup + group, Flow.SINK, groups.capacity(group), 0));
    flow.maximise(poll);
  }

  public Matching matching() {
    return Matching.of(
        market,
        IntStream.range(0, market.pairCount()).filter(pair -> flow.on(pair) == 1).toArray());
  }

  /**
   * Tells of a pair, a resident or a hospital whether it carries the same in every largest flow.
   */
  public record Fixed(IntPredicate pair, IntPredicate resident, IntPredicate hospital) {}

  public Fixed fixed() {
    IntPredicate arc = flow.fixedArcs();
    return new Fixed(
        arc,
        r -> arc.test(market.pairCount() + r),
        h -> arc.test(market.pairCount() + market.residents().size() + h));
  }

  /**
   * A matching's size, as what crosses a minimum cut: it counts posts where those are scarce, and
   * residents elsewhere. The sum can then be no more than the largest flow. Clause learning could
   * not have counted that far, and has only to find where stability matters.
   */
  public Sum size(MarketModel atHospitals, MarketModel inGroups, Model m) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    BitSet far = flow.reachingSink();
    IntBinaryOperator crossing = (from, to) -> Boolean.compare(far.get(to), far.get(from));
    return m.sum(
        Iterables.concat(
            Lazy.list(
                residents.size(),
                r ->
                    atHospitals
                        .isPlaced(r)
                        .times(crossing.applyAsInt(Flow.SOURCE, FIRST_RESIDENT + r))),
            Lazy.list(
                market.pairCount(),
                pair ->
                    atHospitals
                        .matched(pair)
                        .times(
                            crossing.applyAsInt(
                                FIRST_RESIDENT + residents.agent(pair),
                                firstHospital + hospitals.agent(pair)))),
            Lazy.list(
                hospitals.size(),
                h ->
                    atHospitals
                        .filledPosts(h)
                        .times(
                            crossing.applyAsInt(
                                firstHospital + h, firstGroup + groupOf.applyAsInt(h)))),
            Lazy.list(
                groups.size(),
                group ->
                    inGroups
                        .filledPosts(group)
                        .times(crossing.applyAsInt(firstGroup + group, Flow.SINK)))));
  }

  /**
   * The model of a problem whose value is its size, in which only some pairs are possible and the
   * value is counted as by {@link #size}.
   */
  public static <I extends PreferenceLists> void modelBySize(
      RuleProblem<I> problem, I lists, BitSet possible, Model m) {
    MarketModel pairs = MarketModel.within(possible, lists.market(), m);
    problem.model(lists, pairs, m);
    ((CircuitBuilder) m).takeValue();
    m.value(new MarketFlow(lists.market(), possible::get).size(pairs, pairs, m));
  }

  /** The size of a largest matching, stable or not. */
  public static int mostPairs(Market market) {
    return new MarketFlow(market, pair -> true).matching().size();
  }
}
