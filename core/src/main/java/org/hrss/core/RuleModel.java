package org.hrss.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Table;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.internal.rules.Rule;
import org.hrss.core.internal.rules.Rules;
import org.hrss.core.internal.rules.Symbol;
import org.hrss.core.internal.rules.Term;
import org.hrss.core.model.Condition;
import org.hrss.core.model.Sum;

/**
 * Writes rules into the model of one instance. Each list has running sums, which all of its pairs
 * share, so the model is linear in the pairs for fixed capacities. A pair's rule is written once
 * for when it is matched and once for when it is not, and most of each folds to constants.
 */
final class RuleModel {
  private static final int BETTER = 0;
  private static final int TIED = 1;
  private static final int WORSE = 2;

  /**
   * The partners of the agent at one end who are better than a pair, tied with it (itself
   * included), or worse.
   */
  private record Count(boolean ofY, int band) {}

  /**
   * The matched pairs of one list, from the first band to the last, by the rank of the pair that
   * parts the bands.
   */
  private record Span(boolean ofY, int agent, int first, int last) {}

  /** A constant, and multiples of counts and of other sums. */
  private record Form(long constant, Map<Object, Long> terms) {
    static Form number(long constant) {
      return new Form(constant, Map.of());
    }

    static Form of(Object atom) {
      return new Form(0, Map.of(atom, 1L));
    }

    Form plus(Form other, long factor) {
      Map<Object, Long> sum = new LinkedHashMap<>(terms);
      other.terms.forEach(
          (atom, weight) -> sum.merge(atom, Math.multiplyExact(factor, weight), Math::addExact));
      sum.values().removeIf(weight -> weight == 0);
      return new Form(Math.addExact(constant, Math.multiplyExact(factor, other.constant)), sum);
    }
  }

  private final Rules rules;
  private final PreferenceLists lists;
  private final Market market;
  private final IntFunction<Condition> matched;
  private final CircuitBuilder m;
  private final Map<Span, Map<Integer, Sum>> runningSums = new HashMap<>();
  private final Table<Symbol, Integer, Sum> totals = HashBasedTable.create();

  RuleModel(Rules rules, PreferenceLists lists, IntFunction<Condition> matched, CircuitBuilder m) {
    this.rules = rules;
    this.lists = lists;
    this.market = lists.market();
    this.matched = matched;
    this.m = m;
  }

  /** The key of one agent's choice. */
  static List<String> key(PreferenceLists lists, Symbol choice, int agent) {
    Side side =
        choice.ofY() && !lists.hasOneSide()
            ? lists.market().hospitals()
            : lists.market().residents();
    return List.of(
        lists.hasOneSide() ? "person" : choice.ofY() ? "hospital" : "resident",
        side.name(agent),
        choice.key());
  }

  /**
   * Writes a requirement for each of the rule for pairs, pair by pair, and then those for residents
   * and for hospitals.
   */
  void state(boolean hasValue) {
    Sum value = m.constant(false);
    for (int pair : lists.pairs().toArray()) {
      Condition taken = matched.apply(pair);
      Scene with = new Scene(pair, true, -1, false);
      Scene without = new Scene(pair, false, -1, false);
      for (Rule.Requirement each : rules.pair().requirements()) {
        m.require(
            of(taken.not())
                .or(with.clauses(each.condition(), true))
                .and(of(taken).or(without.clauses(each.condition(), true)))
                .condition(),
            "%s",
            RuleJudge.lazily(each, () -> market.names(pair)));
      }
      for (Rule.Addition each : rules.pair().additions()) {
        Symbol total =
            new Symbol(
                Symbol.Field.TOTAL, each.total().ofY() && !lists.hasOneSide(), each.total().key());
        int agent = with.agent(each.total().ofY());
        totals.put(
            total,
            agent,
            total(total, agent)
                .plus(
                    taken
                        .and(with.condition(each.condition()))
                        .or(taken.not().and(without.condition(each.condition())))));
      }
      for (Term each : hasValue ? rules.pair().values() : List.<Term>of()) {
        value =
            m.noteValue(
                value
                    .plus(taken.times(with.sum(with.form(each))))
                    .plus(taken.not().times(without.sum(without.form(each)))),
                market.names(pair));
      }
      value = hasValue && !rules.countsPairs() ? value : value.plus(taken);
    }
    for (boolean ofY : lists.hasOneSide() ? List.of(false) : List.of(false, true)) {
      for (int agent = 0; agent < side(ofY).size(); agent++) {
        Scene scene = new Scene(-1, false, agent, ofY);
        List<String> name = List.of(side(ofY).name(agent));
        rules
            .agent(ofY)
            .requirements()
            .forEach(
                each ->
                    m.require(
                        scene.condition(each.condition()),
                        "%s",
                        RuleJudge.lazily(each, () -> name)));
        for (Term each : hasValue ? rules.agent(ofY).values() : List.<Term>of()) {
          value = m.noteValue(value.plus(scene.sum(scene.form(each))), name);
        }
      }
    }
    m.value(value);
  }

  private RuleClauses of(Condition condition) {
    return RuleClauses.of(m, condition);
  }

  private Side side(boolean ofY) {
    return ofY ? market.hospitals() : market.residents();
  }

  private Sum total(Symbol total, int agent) {
    return requireNonNullElse(totals.get(total, agent), m.constant(false));
  }

  private Map<Integer, Sum> runningSums(Span span) {
    Side side = side(span.ofY);
    List<List<Integer>> ties =
        List.copyOf(
            Multimaps.asMap(Multimaps.index(side.pairs(span.agent).boxed().toList(), side::rank))
                .values());
    Map<Integer, Sum> sums = new HashMap<>();
    Sum running = m.constant(false);
    // The sums that reach the worst band grow from the end of the list.
    for (List<Integer> tie : span.first == BETTER ? ties : Lists.reverse(ties)) {
      Sum before = span.first == TIED && span.last == TIED ? m.constant(false) : running;
      running = before;
      for (int pair : tie) {
        running = running.plus(matched.apply(pair));
      }
      sums.put(side.rank(tie.get(0)), span.first <= TIED && span.last >= TIED ? running : before);
    }
    return span.first == BETTER && span.last == WORSE ? Map.of(0, running) : sums;
  }

  /** A pair that is taken to be matched or not; or else, with a pair of -1, an agent. */
  private final class Scene {
    private final int pair;
    private final boolean isMatched;
    private final int own;
    private final boolean ownIsY;

    Scene(int pair, boolean isMatched, int own, boolean ownIsY) {
      this.pair = pair;
      this.isMatched = isMatched;
      this.own = own;
      this.ownIsY = ownIsY;
    }

    int agent(boolean ofY) {
      return pair < 0 ? own : side(ofY).agent(pair);
    }

    Condition condition(Term term) {
      return clauses(term, true).condition();
    }

    /** That the term holds, or that it does not. */
    RuleClauses clauses(Term term, boolean holds) {
      List<Term> operands = term.operands();
      return switch (term.operator()) {
        case NOT -> clauses(operands.get(0), !holds);
        case AND, OR ->
            operands.stream()
                .map(operand -> clauses(operand, holds))
                .reduce(
                    (term.operator() == Term.Operator.AND) == holds
                        ? RuleClauses::and
                        : RuleClauses::or)
                .orElseThrow();
        case AT_LEAST, LESS ->
            exceeds(
                form(operands.get(0)),
                form(operands.get(1)),
                holds == (term.operator() == Term.Operator.AT_LEAST));
        case AT_MOST, MORE ->
            exceeds(
                form(operands.get(1)),
                form(operands.get(0)),
                holds == (term.operator() == Term.Operator.AT_MOST));
        case EQUAL ->
            Stream.of(operands, Lists.reverse(operands))
                .map(both -> exceeds(form(both.get(0)), form(both.get(1)), holds))
                .reduce(holds ? RuleClauses::and : RuleClauses::or)
                .orElseThrow();
        default -> exceeds(form(term), Form.number(1), holds);
      };
    }

    /**
     * That the first is at least the second, or that it is not. A comparison with just one running
     * sum extends it, and does not copy it.
     */
    private RuleClauses exceeds(Form left, Form right, boolean holds) {
      Form difference =
          holds ? left.plus(right, -1) : right.plus(left, -1).plus(Form.number(1), -1);
      List<Map.Entry<Span, Long>> spans = spans(difference);
      long needed = -difference.constant;
      if (spans.size() != 1
          || difference.terms.keySet().stream().anyMatch(atom -> !(atom instanceof Count))) {
        return chains(difference)
            .flatMap(chains -> RuleClauses.atLeast(m, chains, needed))
            .orElseGet(() -> of(sum(difference).atLeast(0)));
      }
      long weight = spans.get(0).getValue();
      return of(
          weight > 0
              ? reaches(
                  spans.get(0).getKey(), LongMath.divide(needed, weight, RoundingMode.CEILING))
              : reaches(
                      spans.get(0).getKey(),
                      LongMath.divide(needed, weight, RoundingMode.FLOOR) + 1)
                  .not());
    }

    /**
     * Where an end has one post, and a better partner never counts for less, or never for more, its
     * counts are one chain.
     */
    private Optional<List<List<RuleClauses.Step>>> chains(Form form) {
      List<List<RuleClauses.Step>> chains = new ArrayList<>();
      for (boolean ofY : List.of(false, true)) {
        List<RuleClauses.Step> chain = new ArrayList<>();
        for (int band = WORSE; band >= BETTER; band--) {
          long weight =
              form.terms.getOrDefault(new Count(ofY, band), 0L)
                  - form.terms.getOrDefault(new Count(ofY, band + 1), 0L);
          if (weight != 0
              && (side(ofY).capacity(agent(ofY)) > 1
                  || (!chain.isEmpty() && (chain.get(0).weight() > 0) != (weight > 0)))) {
            return Optional.empty();
          } else if (weight != 0) {
            chain.add(
                new RuleClauses.Step(reaches(new Span(ofY, agent(ofY), BETTER, band), 1), weight));
          }
        }
        chains.add(chain);
      }
      Maps.filterKeys(form.terms, Condition.class::isInstance)
          .forEach(
              (atom, weight) ->
                  chains.add(List.of(new RuleClauses.Step((Condition) atom, weight))));
      return Optional.of(chains)
          .filter(
              any ->
                  form.terms.keySet().stream()
                      .allMatch(atom -> atom instanceof Count || atom instanceof Condition));
    }

    private Condition reaches(Span span, long count) {
      return count > side(span.ofY).capacity(span.agent)
          ? m.constant(false)
          : requireNonNull(
                  runningSums
                      .computeIfAbsent(span, RuleModel.this::runningSums)
                      .get(
                          span.first == BETTER && span.last == WORSE
                              ? 0
                              : side(span.ofY).rank(pair)))
              .atLeast(count);
    }

    /** Neighbouring bands of one weight are one running sum. */
    private List<Map.Entry<Span, Long>> spans(Form form) {
      List<Map.Entry<Span, Long>> spans = new ArrayList<>();
      for (boolean ofY : List.of(false, true)) {
        for (int first = BETTER, last = BETTER; first <= WORSE; first = ++last) {
          Long weight = form.terms.get(new Count(ofY, first));
          while (last < WORSE && Objects.equals(weight, form.terms.get(new Count(ofY, last + 1)))) {
            last++;
          }
          if (weight != null) {
            spans.add(Map.entry(new Span(ofY, agent(ofY), first, last), weight));
          }
        }
      }
      return spans;
    }

    /** A count becomes one condition for each number that it may reach. */
    Sum sum(Form form) {
      Sum sum = m.constant(false).plus(form.constant);
      for (Map.Entry<Span, Long> each : spans(form)) {
        Span span = each.getKey();
        for (int count =
                Math.min(
                    side(span.ofY).capacity(span.agent), side(span.ofY).listLength(span.agent));
            count > 0;
            count--) {
          sum = sum.plus(reaches(span, count).times(each.getValue()));
        }
      }
      return sum.plus(
          m.sum(
              Maps.filterKeys(form.terms, Sum.class::isInstance).entrySet(),
              each -> ((Sum) each.getKey()).times(each.getValue())));
    }

    Form form(Term term) {
      List<Term> operands = term.operands();
      return switch (term.operator()) {
        case NUMBER -> Form.number(term.number());
        case SYMBOL -> form(requireNonNull(term.symbol()));
        case PLUS ->
            operands.stream()
                .map(this::form)
                .reduce((one, other) -> one.plus(other, 1))
                .orElseThrow();
        case MINUS -> form(operands.get(0)).plus(form(operands.get(1)), -1);
        case TIMES ->
            operands.get(0).isCondition() || operands.get(0).operator() == Term.Operator.NUMBER
                ? product(operands.get(0), operands.get(1))
                : product(operands.get(1), operands.get(0));
        default -> Form.of(condition(term));
      };
    }

    private Form product(Term factor, Term other) {
      return factor.operator() == Term.Operator.NUMBER
          ? Form.number(0).plus(form(other), factor.number())
          : Form.of(condition(factor).times(sum(form(other))));
    }

    private Form form(Symbol symbol) {
      boolean ofY = pair < 0 ? ownIsY : symbol.ofY();
      int agent = agent(ofY);
      Symbol here = new Symbol(symbol.field(), ofY, symbol.key());
      return switch (symbol.field()) {
        case BETTER -> count(ofY, BETTER);
        case TIED -> count(ofY, TIED).plus(Form.number(isMatched ? 1 : 0), -1);
        case WORSE -> count(ofY, WORSE);
        case HELD -> count(ofY, BETTER).plus(count(ofY, TIED), 1).plus(count(ofY, WORSE), 1);
        case CAPACITY -> Form.number(side(ofY).capacity(agent));
        case LOWER -> Form.number(ofY ? lists.lower(agent) : 0);
        case RANK -> Form.number(side(ofY).rank(pair));
        case MATCHED -> Form.number(isMatched ? 1 : 0);
        case MARKED -> Form.number(market.isMarked(symbol.key(), pair) ? 1 : 0);
        case ACQUAINTED ->
            market.rule() == Market.Rule.LOCAL
                ? Form.of(m.any(market.pairsOfFriends(pair).mapToObj(matched).toList()))
                : Form.number(market.isAcquainted(pair) ? 1 : 0);
        case CHOICE -> Form.of(m.witness(key(lists, here, agent)));
        case TOTAL -> Form.of(total(here, agent));
      };
    }

    /** An agent with one post that has this pair has no other. */
    private Form count(boolean ofY, int band) {
      return isMatched && side(ofY).capacity(agent(ofY)) == 1
          ? Form.number(band == TIED ? 1 : 0)
          : Form.of(new Count(ofY, band));
    }
  }
}
