package org.hrss.reductions.internal.prover;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hrss.core.internal.Seeds;

/**
 * Looks for a proof by few cases. Its effort is counted in steps, so the result is always the same.
 */
public final class CaseSearch {
  private static final int MOST_STEPS = 60_000;
  private static final int MOST_SPLITS = 300;
  private static final int ORDERS = 12;

  private record Answer(Criterion question, boolean yes, Cases otherwise) {}

  /** What follows one step at a time, because the other answer would end the case at once. */
  private record Deduction(List<Answer> answers, List<BitSet> left, Optional<Cases> ending) {}

  private final Possibilities model;
  private final Endings endings;
  private final List<Criterion> questions;
  private final Map<List<BitSet>, Optional<Cases>> known = new HashMap<>();
  private int steps;
  private int splits;

  private CaseSearch(Argument argument, GadgetTable table) {
    Prices prices = argument.no().found().orElseThrow().prices();
    this.model =
        new Possibilities(argument.file(), table, argument.states(), prices.bySignal().keySet());
    this.endings = new Endings(argument.file(), model, prices);
    this.questions = new ArrayList<>(Criterion.all(model, prices));
  }

  /**
   * The proof of the part of a skeleton with agents in "no stays no", unless it has too many cases.
   */
  public static Optional<Cases> of(Argument argument, GadgetTable table) {
    Optional<Cases> best = Optional.empty();
    try {
      CaseSearch search = new CaseSearch(argument, table);
      Random random = Seeds.random(1);
      for (int order = 0; order < ORDERS; order++) {
        // The first try is quick, so that a large gadget gets some proof.
        best =
            Stream.concat(best.stream(), Stream.of(search.attempt(order > 0)))
                .min(Comparator.comparingInt(Cases::size));
        if (order > 0) {
          Collections.shuffle(search.questions, random);
          search.questions.sort(Comparator.comparing(Criterion::kind));
        }
      }
      return best;
    } catch (TooManyCases e) {
      return best;
    }
  }

  private Cases attempt(boolean looksAhead) {
    splits = 0;
    Cases found = grown(model.all(), looksAhead);
    for (int before = Integer.MAX_VALUE; found.size() < before; ) {
      before = found.size();
      found = trimmed(found, model.all());
    }
    return annotated(found, model.all());
  }

  private Cases annotated(Cases cases, List<BitSet> left) {
    if (!(cases instanceof Cases.Split split)) {
      return cases;
    }
    Criterion question = split.question().narrowed(model, left);
    Map<Boolean, List<List<Integer>>> implied =
        Maps.toMap(
            List.of(true, false),
            yes ->
                Sets.difference(model.matched(given(left, question, yes)), model.matched(left))
                    .stream()
                    .filter(
                        pair ->
                            !(question.about().size() == 1
                                && pair.containsAll(
                                    List.of(question.subject(), question.about().get(0)))))
                    .toList());
    return new Cases.Split(
        question,
        annotated(split.yes(), given(left, question, true)),
        annotated(split.no(), given(left, question, false)),
        implied);
  }

  private Optional<Cases> ending(List<BitSet> left) {
    return known.computeIfAbsent(left, endings::of);
  }

  private List<BitSet> given(List<BitSet> left, Criterion question, boolean yes) {
    return model.given(left, question.subject(), question.yes(), yes);
  }

  private Deduction deduced(List<BitSet> start) {
    List<Answer> answers = new ArrayList<>();
    List<BitSet> left = start;
    for (int idle = 0, next = 0;
        idle < 2 * questions.size() && ending(left).isEmpty();
        idle++, next++) {
      Criterion question = questions.get(next / 2 % questions.size());
      boolean yes = next % 2 == 0;
      if (!question.isOpen(left)) {
        continue;
      }
      if (++steps > MOST_STEPS) {
        throw new TooManyCases();
      }
      Optional<Cases> otherwise = ending(given(left, question, !yes));
      if (otherwise.isPresent()) {
        answers.add(new Answer(question, yes, otherwise.get()));
        left = given(left, question, yes);
        idle = -1;
      }
    }
    return new Deduction(answers, left, ending(left));
  }

  private Cases grown(List<BitSet> start, boolean looksAhead) {
    Deduction deduction = deduced(start);
    Cases cases = deduction.ending.orElseGet(() -> split(deduction.left, looksAhead));
    for (Answer answer : Lists.reverse(deduction.answers)) {
      cases =
          answer.yes
              ? new Cases.Split(answer.question, cases, answer.otherwise)
              : new Cases.Split(answer.question, answer.otherwise, cases);
    }
    return cases;
  }

  /** Asks the question that leaves the least open. */
  private Cases split(List<BitSet> left, boolean looksAhead) {
    Map<Criterion, Long> open =
        Maps.toMap(
            Iterables.filter(questions, question -> question.isOpen(left)),
            question ->
                Stream.of(true, false)
                    .map(yes -> given(left, question, yes))
                    .mapToLong(
                        each -> {
                          Deduction rest =
                              looksAhead
                                  ? deduced(each)
                                  : new Deduction(List.of(), each, Optional.empty());
                          return rest.ending.isPresent()
                              ? 0
                              : LongMath.pow(Possibilities.count(rest.left), 2);
                        })
                    .sum());
    if (open.isEmpty() || ++splits > MOST_SPLITS) {
      throw new TooManyCases();
    }
    Criterion best = Collections.min(open.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new Cases.Split(
        best,
        grown(given(left, best, true), looksAhead),
        grown(given(left, best, false), looksAhead));
  }

  /** Leaves out each question that the cases below it can do without. */
  private Cases trimmed(Cases cases, List<BitSet> left) {
    if (!(cases instanceof Cases.Split split)) {
      return cases;
    }
    Cases yes = trimmed(split.yes(), given(left, split.question(), true));
    Cases no = trimmed(split.no(), given(left, split.question(), false));
    return replayed(yes, left)
        .or(() -> replayed(no, left))
        .orElse(new Cases.Split(split.question(), yes, no));
  }

  /** The same questions from another start, if every case still ends. */
  private Optional<Cases> replayed(Cases cases, List<BitSet> left) {
    if (ending(left).isPresent() || !(cases instanceof Cases.Split split)) {
      return ending(left);
    }
    Criterion question = split.question();
    if (!question.isOpen(left)) {
      return replayed(
          left.get(question.subject()).intersects(question.yes()) ? split.yes() : split.no(), left);
    }
    return replayed(split.yes(), given(left, question, true))
        .flatMap(
            yes ->
                replayed(split.no(), given(left, question, false))
                    .map(no -> new Cases.Split(question, yes, no)));
  }
}
