package org.hrss.solvers.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.internal.Draws;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.model.Formulation;
import org.hrss.solvers.internal.model.SatModel;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.search.Enumerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws solutions from all over an instance's solution space: first of any value, then nearly
 * optimal ones, then optimal ones. Each search starts from random phases, and assumes an element
 * that no solution of its round has had yet. Budgets are in work, so a seed fixes the sample.
 */
public final class Sampler<S> {
  private static final int LEAST_PER_ROUND = 3;
  private static final int TRIES_PER_SOLUTION = 3;
  private static final int WORK_PER_VARIABLE = 30;
  private static final int LEAST_WORK = 8000;
  private static final int MOST_MISSES = 4;

  /** How likely an element is to start as chosen. */
  private static final double[] DENSITIES = {0, 1, 0.5, 0.15, 0.85};

  private final SatModel<S> model;
  private final Random random;
  private final Set<S> found;

  private Sampler(SatModel<S> model, Random random, Set<S> found) {
    this.found = found;
    this.model = model;
    this.random = random;
  }

  private static <I, S> SatModel<S> load(
      ModelProblem<I, S> problem, I instance, Deadline deadline) {
    return new SatModel<>(
        Formulation.of(problem, instance, false, deadline), problem.goal(), deadline);
  }

  /** The solutions that reach any k, one by one, until they or the time run out. */
  @SuppressWarnings("unchecked") // A matching problem has markets and matchings.
  public static <I, S> Iterator<S> each(
      ModelProblem<I, S> problem, I instance, OptionalInt k, Deadline deadline) {
    if (problem instanceof MatchingProblem matching
        && k.isEmpty()
        && ((Market) instance).marks().isEmpty()) {
      return (Iterator<S>) new Enumerator(matching, (Market) instance, deadline);
    }
    Supplier<SatModel<S>> model =
        Suppliers.memoize(
            () -> {
              SatModel<S> loaded = load(problem, instance, deadline);
              k.ifPresent(loaded::require);
              return loaded;
            });
    return new AbstractIterator<>() {
      private @Nullable S found;

      @Override
      protected @Nullable S computeNext() {
        found = null;
        OutOfTime.finishes(
            () -> {
              if (model.get().sat.solve()) {
                found = Definitions.judged(problem, instance, model.get().solution());
                model.get().excludeSolution();
              }
            });
        return found != null ? found : endOfData();
      }
    };
  }

  /** A best known solution, and about this many more. */
  public static <I, S> List<S> around(
      ModelProblem<I, S> problem, I instance, S best, int count, Random random, Deadline deadline) {
    Set<S> all = new LinkedHashSet<>(List.of(best));
    OutOfTime.finishes(
        () ->
            new Sampler<>(load(problem, instance, deadline), random, all)
                .draw(problem.goal(), best, problem.valueIn(instance, best), count));
    all.forEach(each -> Definitions.judged(problem, instance, each));
    return List.copyOf(all);
  }

  private void draw(Goal goal, S best, int optimum, int count) {
    if (goal == Goal.DECIDE) {
      round(count, null);
      return;
    }
    round(count / 2, null);
    model.requireCheaply(optimum + (goal == Goal.MINIMISE ? 1 : -1));
    round(count / 8, best);
    model.requireCheaply(optimum);
    round(count - count / 2 - count / 8, best);
  }

  /**
   * Good solutions are rare, so every other search starts from a known one; after a miss, all do.
   */
  private void round(int most, @Nullable S known) {
    Sat4j sat = model.sat;
    Set<Integer> unseen =
        new LinkedHashSet<>(
            Lists.transform(Draws.permutation(model.elements(), random), e -> e + 1));
    long budget = LEAST_WORK + (long) WORK_PER_VARIABLE * sat.variableCount();
    int misses = 0;
    int drawn = 0;
    for (int tries = 0;
        tries < TRIES_PER_SOLUTION * most
            && drawn < most
            && misses < MOST_MISSES
            && (drawn < LEAST_PER_ROUND || !unseen.isEmpty());
        tries++) {
      if (known != null && (misses > 0 || tries % 2 == 1)) {
        model.steer(known);
      } else {
        double density = DENSITIES[tries % DENSITIES.length];
        sat.scatter(model.elements(), random);
        for (int element = 1; element <= model.elements(); element++) {
          boolean wanted =
              unseen.contains(element)
                  ? random.nextDouble() < density
                  : random.nextDouble() < density / 2;
          sat.prefer(wanted ? element : -element);
        }
      }
      int[] assumed = tries == 0 ? new int[0] : unseen.stream().limit(1).mapToInt(e -> e).toArray();
      Sat4j.Answer answer = sat.solveWithin(budget, assumed);
      Ints.asList(assumed).forEach(unseen::remove);
      misses += answer == Sat4j.Answer.NOT_YET ? 1 : 0;
      if (answer == Sat4j.Answer.YES) {
        found.add(model.solution());
        unseen.removeIf(sat::isTrue);
        drawn++;
      }
    }
  }
}
