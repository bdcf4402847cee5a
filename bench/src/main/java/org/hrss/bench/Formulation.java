package org.hrss.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;

/** The two models that a user would hand to an integer solver. Variable p stands for pair p. */
final class Formulation {
  private static final double TOLERANCE = 1e-6;

  private final Market market;
  private final Side residents;
  private final Side hospitals;
  private final IntegerProgram program;

  Formulation(Market market, IntegerProgram program, boolean cutoffs) {
    this.market = market;
    this.residents = market.residents();
    this.hospitals = market.hospitals();
    this.program = program;
    allPairs().forEach(pair -> program.newVariable());
    for (Side side : List.of(residents, hospitals)) {
      for (int agent = 0; agent < side.size(); agent++) {
        program.addAtLeast(terms(side.pairs(agent), pair -> -1), -side.capacity(agent));
      }
    }
    for (int hospital = 0; hospital < hospitals.size(); hospital++) {
      if (hospitals.capacity(hospital) > 0 && cutoffs) {
        addCutoffs(hospital);
      } else if (hospitals.capacity(hospital) > 0) {
        addTextbookRows(hospital);
      }
    }
  }

  Rival.Answer solve(Task.Question question, int size, DoubleSupplier seconds) {
    boolean cost = question == Task.Question.COST;
    int everyone = residents.size();
    if (cost) {
      program.addAtLeast(terms(allPairs(), pair -> 1), size);
      program.addAtLeast(terms(allPairs(), pair -> -1), -size);
    } else if (question == Task.Question.COMPLETE) {
      for (Side side : List.of(residents, hospitals)) {
        IntStream.range(0, side.size())
            .forEach(
                agent ->
                    program.addAtLeast(terms(side.pairs(agent), pair -> 1), side.capacity(agent)));
      }
    }
    IntegerProgram.Outcome outcome =
        program.minimise(
            terms(allPairs(), pair -> cost ? residents.rank(pair) + hospitals.rank(pair) : -1),
            seconds);
    Matching matching = Matching.of(market, allPairs().filter(outcome.ones()::get).toArray());
    if (outcome.bound() == Double.POSITIVE_INFINITY) {
      checkState(question == Task.Question.COMPLETE, "A solver denies a matching that exists.");
      return new Rival.Answer(matching, everyone - 1L, 0);
    }
    double bound = Math.ceil(outcome.bound() - TOLERANCE);
    return cost
        ? new Rival.Answer(matching, size, (long) Math.max(0, bound))
        : new Rival.Answer(matching, (long) Math.min(everyone, -bound), 0);
  }

  /** c * [r has h or better] + [others at h ranked no worse than r] >= c * [the pair counts]. */
  private void addTextbookRows(int hospital) {
    int capacity = hospitals.capacity(hospital);
    for (int pair : hospitals.pairs(hospital).toArray()) {
      for (List<Integer> friend : waysToCount(pair)) {
        Map<Integer, Integer> row = terms(asGood(hospitals, pair), other -> 1);
        row.putAll(terms(asGood(residents, pair), own -> capacity));
        friend.forEach(theirs -> row.merge(theirs, -capacity, Integer::sum));
        program.addAtLeast(row, friend.isEmpty() ? capacity : 0);
      }
    }
  }

  /** A variable for each tie of the list says that the hospital is full with nobody past it. */
  private void addCutoffs(int hospital) {
    Collection<List<Integer>> ties =
        hospitals
            .pairs(hospital)
            .boxed()
            .collect(Collectors.groupingBy(hospitals::rank, TreeMap::new, Collectors.toList()))
            .values();
    List<Integer> before = List.of();
    for (List<Integer> tie : ties) {
      List<Integer> cutoff = List.of(program.newVariable());
      for (int earlier : before) {
        program.addClause(cutoff, before);
        tie.forEach(pair -> program.addClause(List.of(), List.of(earlier, pair)));
      }
      for (int pair : tie) {
        List<Integer> content =
            Stream.concat(
                    asGood(residents, pair).boxed(), (tie.size() == 1 ? before : cutoff).stream())
                .toList();
        waysToCount(pair).forEach(friend -> program.addClause(content, friend));
      }
      before = cutoff;
    }
    Map<Integer, Integer> full = terms(hospitals.pairs(hospital), pair -> 1);
    before.forEach(last -> full.put(last, -hospitals.capacity(hospital)));
    program.addAtLeast(full, 0);
  }

  /** The pair may block whenever all the pairs of one of these lists are matched. */
  private List<List<Integer>> waysToCount(int pair) {
    return market.isAcquainted(pair)
        ? List.of(List.of())
        : market
            .friends(residents.agent(pair))
            .map(friend -> market.pair(friend, hospitals.agent(pair)))
            .filter(theirs -> theirs >= 0)
            .mapToObj(List::of)
            .toList();
  }

  private IntStream allPairs() {
    return IntStream.range(0, market.pairCount());
  }

  private static IntStream asGood(Side side, int pair) {
    return side.pairs(side.agent(pair)).takeWhile(other -> side.rank(other) <= side.rank(pair));
  }

  private static Map<Integer, Integer> terms(IntStream pairs, IntUnaryOperator coefficient) {
    Map<Integer, Integer> terms = new LinkedHashMap<>();
    pairs.forEach(pair -> terms.put(pair, coefficient.applyAsInt(pair)));
    return terms;
  }
}
