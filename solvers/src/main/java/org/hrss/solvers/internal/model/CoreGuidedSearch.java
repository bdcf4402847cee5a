package org.hrss.solvers.internal.model;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.LongConsumer;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.Draws;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.model.EncodedSum;
import org.hrss.solvers.internal.sat.Sat4j;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a model's cost from both ends, in turns of growing length.
 *
 * <p>From below it is the OLL algorithm (Morgado, Dodaro and Marques-Silva, 2014). It assumes that
 * no cost is paid. Each unsatisfiable core, which is a set of assumptions that cannot all hold,
 * raises the bound, and is replaced by the assumption that just one of its members fails. From
 * above, it asks for a solution that is cheaper than the best so far, anywhere or near that one.
 * The worst case is exponential.
 */
public final class CoreGuidedSearch<S> {
  /** The work of the first turn, and the most that goes by before a heuristic is heard. */
  public static final long TURN = 300_000;

  private static final int LARGEST_SHRUNK = 100;
  private static final long SHRINKING_WORK = 2000;

  /** Hears of the search. */
  public interface Listener<S> {
    /** The model's last solution is better than all before it. */
    default void found() {}

    /** No solution is better than this value. */
    default void bounded(int value) {}

    /**
     * Gives a heuristic, if there is one, a turn of about this much work. Returns the best value
     * that is known.
     */
    default OptionalInt turn(long work) {
      return OptionalInt.empty();
    }

    /** The best solution that is known, if there is one. */
    default Optional<S> best() {
      return Optional.empty();
    }
  }

  /**
   * A cost that is assumed not to be paid. If it counts the failures in a core, more may follow.
   */
  private static final class Penalty {
    private final int literal;
    private final @Nullable EncodedSum failures;
    private final int count;
    private long weight;
    private @Nullable Penalty next;

    Penalty(int literal, @Nullable EncodedSum failures, int count) {
      this.literal = literal;
      this.failures = failures;
      this.count = count;
    }
  }

  private final SatModel<S> model;
  private final Sat4j sat;
  private final Listener<S> listener;
  private final List<Penalty> penalties = new ArrayList<>();
  private long enough = Long.MIN_VALUE;
  private long lower;
  private long upper = Long.MAX_VALUE;

  /** Only penalties of this weight or more are assumed, so that the heavy cores come first. */
  private long stratum;

  private boolean hasFound;

  private final Random random = Seeds.random(1);

  private CoreGuidedSearch(SatModel<S> model, Listener<S> listener) {
    this.model = model;
    this.sat = model.sat;
    this.listener = listener;
    this.lower = model.cost.constant();
    model
        .cost
        .weights()
        .forEach(
            (literal, weight) -> {
              sat.prefer(-literal);
              charge(register(new Penalty(literal, null, 0)), weight);
              stratum = Math.max(stratum, weight);
            });
  }

  /** Returns once the last solution found is proved best, or it is proved that there is none. */
  public static <S> void run(SatModel<S> model, Listener<S> listener) {
    new CoreGuidedSearch<>(model, listener).run();
  }

  /**
   * Returns once a solution of this value or better is known, or it is proved that there is none.
   * Says whether the model gave one.
   */
  public static <S> boolean reaches(SatModel<S> model, int value, Listener<S> listener) {
    CoreGuidedSearch<S> search = new CoreGuidedSearch<>(model, listener);
    search.enough = model.costOf(value);
    search.upper = search.enough + 1;
    search.run();
    return search.hasFound;
  }

  private boolean isOpen() {
    return lower < upper && upper > enough;
  }

  private void run() {
    hear(0);
    if (upper == Long.MAX_VALUE) {
      if (!sat.solve()) {
        return;
      }
      offer();
    }
    // What propagation alone shows to be paid needs no search.
    for (Penalty penalty : List.copyOf(penalties)) {
      if (isOpen() && sat.consequences(-penalty.literal).length == 0) {
        relax(List.of(penalty));
      }
    }
    for (long turn = TURN; isOpen(); turn += turn / 2) {
      spend(turn, this::raiseBound);
      spend(turn, this::improve);
      spend(turn, this::improveNearby);
    }
  }

  private void spend(long turn, LongConsumer step) {
    for (long end = sat.work() + turn; isOpen() && sat.work() < end; ) {
      long before = sat.work();
      step.accept(Math.min(TURN, end - before));
      hear(isOpen() ? (sat.work() - before) / 2 : 0);
    }
  }

  private void hear(long work) {
    listener.turn(work).ifPresent(value -> upper = Math.min(upper, model.costOf(value)));
  }

  private void offer() {
    long cost = model.cost.of(sat::isTrue);
    if (cost < upper) {
      upper = cost;
      hasFound = true;
      listener.found();
    }
  }

  private void improve(long budget) {
    model.require(model.valueOf(upper - 1));
    switch (sat.solveWithin(budget)) {
      case YES -> offer();
      case NO -> lower = upper;
      case NOT_YET -> {}
    }
  }

  private void raiseBound(long budget) {
    List<Penalty> assumed =
        penalties.stream().filter(each -> each.weight > 0 && each.weight >= stratum).toList();
    switch (sat.solveWithin(
        budget, assumed.stream().mapToInt(each -> -each.literal).distinct().toArray())) {
      case YES -> {
        offer();
        checkState(stratum > 1 || lower >= upper, "A solution pays a cost that was assumed away.");
        stratum = Math.max(1, stratum / 2);
      }
      case NO -> {
        Set<Integer> core = shrunk(sat.core());
        relax(assumed.stream().filter(each -> core.remove(-each.literal)).toList());
      }
      case NOT_YET -> {}
    }
  }

  /** The clauses may exclude all but better solutions, so an empty core proves the best optimal. */
  private void relax(List<Penalty> core) {
    if (core.isEmpty()) {
      lower = upper;
      return;
    }
    long least = core.stream().mapToLong(each -> each.weight).min().orElseThrow();
    EncodedSum failures = new EncodedSum(model.clauses);
    for (Penalty member : core) {
      member.weight -= least;
      failures = failures.plus(member.literal, 1);
      if (member.failures != null) {
        member.next =
            member.next != null ? member.next : counting(member.failures, member.count + 1);
        charge(member.next, least);
      }
    }
    model.log.relaxed(failures, least);
    charge(counting(failures, 2), least);
    sat.add(core.stream().mapToInt(each -> each.literal).toArray());
    lower += least;
    listener.bounded(model.valueOf(Math.min(lower, upper)));
  }

  /**
   * Drops each assumption that a short search shows the core not to need. Small cores overlap less,
   * and so add up to more.
   */
  private Set<Integer> shrunk(int[] found) {
    Set<Integer> core = new LinkedHashSet<>(Ints.asList(found));
    for (int index = 0;
        index < found.length && core.size() > 1 && core.size() <= LARGEST_SHRUNK;
        index++) {
      int tried = found[index];
      if (core.contains(tried)
          && sat.solveWithin(
                  SHRINKING_WORK,
                  core.stream().filter(other -> other != tried).mapToInt(other -> other).toArray())
              == Sat4j.Answer.NO) {
        core.retainAll(Set.copyOf(Ints.asList(sat.core())));
      }
    }
    return core;
  }

  private Penalty counting(EncodedSum failures, int count) {
    return register(new Penalty(failures.atLeast(count), failures, count));
  }

  private Penalty register(Penalty penalty) {
    penalties.add(penalty);
    return penalty;
  }

  private static void charge(Penalty penalty, long weight) {
    penalty.weight += penalty.literal == Clauses.FALSE ? 0 : weight;
  }

  /** Keeps as much of the best solution as it can, and gives up what each core names. */
  private void improveNearby(long budget) {
    model.require(model.valueOf(upper - 1));
    List<Integer> kept =
        new ArrayList<>(
            Draws.shuffled(listener.best().map(model::chosen).orElse(List.of()), random));
    Sat4j.Answer answer = Sat4j.Answer.NO;
    while (answer == Sat4j.Answer.NO && isOpen()) {
      answer = sat.solveWithin(budget, Ints.toArray(kept));
      if (answer == Sat4j.Answer.YES) {
        offer();
      } else if (answer == Sat4j.Answer.NO
          && !kept.removeAll(Set.copyOf(Ints.asList(sat.core())))) {
        lower = upper;
      }
    }
  }
}
