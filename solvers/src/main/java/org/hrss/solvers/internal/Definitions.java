package org.hrss.solvers.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.Problem;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.CandidateSearch;
import org.hrss.core.internal.Draws;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.problems.Problems;

/**
 * Holds the definitions of one problem against each other. A user's problem may have several: its
 * model, its judge, its candidates, and its own list of solutions. The tests do the same for the
 * built-in problems, which are therefore passed over here.
 */
public final class Definitions {
  /** How many candidates or solutions are compared on one instance. */
  private static final int FEW = 2000;

  /**
   * Up to this many choices, every set of them is judged both ways; past the second number, only a
   * solution is.
   */
  private static final int ALL_CHOICES = 7;

  private static final int MOST_CHOICES = 40;

  private static final ClassValue<Set<String>> OWN_METHODS =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(method -> !method.getDeclaringClass().isAssignableFrom(RuleProblem.class))
              .map(java.lang.reflect.Method::getName)
              .collect(toImmutableSet());
        }
      };

  private Definitions() {}

  /** Whether the tuned algorithms for markets apply, which know nothing of marked pairs. */
  public static boolean isOfPlainMarket(Problem<?, ?> problem, Object instance) {
    return problem instanceof MatchingProblem && ((Market) instance).marks().isEmpty();
  }

  public static boolean isBuiltIn(Problem<?, ?> problem) {
    Class<?> type = problem.getClass();
    // The judge and the model of rules are ours, whoever wrote the rules.
    return problem instanceof RuleProblem
        || Problems.all().values().stream().anyMatch(each -> each.getClass().equals(type));
  }

  /** The error for two definitions that disagree. The reason completes a sentence. */
  public static RuntimeException disagreement(Problem<?, ?> problem, String reason) {
    String text = "The definitions of " + Words.withArticle(problem) + " disagree: " + reason + ".";
    return isBuiltIn(problem)
        ? new IllegalStateException(text)
        : new UserFault(UserFault.Kind.DEFINITIONS, text + " Correct the one that is wrong.");
  }

  /** Returns a solution that came from the problem's clauses, once the judge has accepted it. */
  public static <I, S> S judged(Problem<I, S> problem, I instance, S solution) {
    return judged(problem, instance, solution, "the model");
  }

  private static <I, S> S judged(Problem<I, S> problem, I instance, S solution, String origin) {
    Optional<String> fault = problem.fault(instance, solution);
    if (fault.isPresent()) {
      throw disagreement(
          problem, origin + " admits " + solution + ", but fault says: " + fault.get());
    }
    return solution;
  }

  /** Whether the problem has code of its own for a method that we would otherwise supply. */
  public static boolean overrides(Problem<?, ?> problem, String method) {
    return OWN_METHODS.get(problem.getClass()).contains(method);
  }

  /**
   * The solutions among this many candidates. A problem with another way to list them may have
   * none.
   */
  public static <I, S> List<S> amongFirst(Problem<I, S> problem, I instance, int candidates) {
    Stream<S> all;
    try {
      all = problem.candidates(instance);
    } catch (InvalidInputException | UnsupportedOperationException e) {
      return List.of();
    }
    return all.limit(candidates).filter(each -> problem.fault(instance, each).isEmpty()).toList();
  }

  /** Compares the other definitions with the whole list of a small instance's solutions. */
  public static <I, S> void compare(Problem<I, S> problem, I instance, List<S> listed) {

    if (!isBuiltIn(problem)
        && overrides(problem, "solutions")
        && !(problem instanceof CandidateSearch)) {
      listed.forEach(each -> judged(problem, instance, each, "solutions"));
      int accepted = new HashSet<>(amongFirst(problem, instance, FEW)).size();
      if (accepted > listed.size()) {
        throw disagreement(
            problem,
            "fault accepts " + accepted + " candidates, but solutions lists " + listed.size());
      }
    }
  }

  /**
   * Holds a problem's own fault and valueIn against its model: on every set of choices if they are
   * few, and otherwise on a solution, on its neighbours, and on sets of about its size.
   */
  public static <I, S> void compare(
      ModelProblem<I, S> problem, I instance, Circuit circuit, Optional<S> solution) {
    if (isBuiltIn(problem)) {
      return;
    }
    List<Object> keys = circuit.keys();
    if (keys.size() > MOST_CHOICES
        || !(overrides(problem, "fault") || overrides(problem, "valueIn"))) {
      solution
          .filter(any -> overrides(problem, "fault"))
          .ifPresent(each -> judged(problem, instance, each));
      return;
    }
    Set<Object> known =
        solution
            .<Set<Object>>map(
                each ->
                    problem.keysOf(instance, each).stream()
                        .map(key -> keys.get(circuit.choice(key)))
                        .collect(toImmutableSet()))
            .orElse(Set.of());
    Random random = Seeds.random(keys.size());
    Stream<Set<Object>> tried =
        keys.size() <= ALL_CHOICES
            ? Lazy.subsets(keys)
            : Streams.concat(
                Stream.of(known),
                keys.stream().map(key -> Sets.symmetricDifference(known, Set.of(key))),
                keys.stream()
                    .map(
                        any ->
                            Set.copyOf(
                                Draws.shuffled(keys, random)
                                    .subList(
                                        0,
                                        random.nextInt(Math.min(keys.size(), known.size() + 3))))));
    tried
        .map(chosen -> keys.stream().filter(chosen::contains).toList())
        .forEach(chosen -> compare(problem, instance, chosen, circuit.judge(chosen)));
  }

  private static <I, S> void compare(
      ModelProblem<I, S> problem, I instance, List<Object> keys, Circuit.Judgement byModel) {
    S candidate;
    try {
      candidate = problem.solutionOf(instance, keys);
    } catch (UserFault | InvalidInputException e) {
      // The type of a solution may be unable to hold what is none.
      if (byModel.fault().isPresent()) {
        return;
      }
      throw e;
    }
    if (byModel.fault().isPresent()) {
      if (problem.keysOf(instance, candidate).size() == keys.size()
          && problem.fault(instance, candidate).isEmpty()) {
        throw disagreement(
            problem,
            "fault accepts " + candidate + ", but the model says: " + byModel.fault().get());
      }
    } else if (problem.valueIn(instance, judged(problem, instance, candidate)) != byModel.value()
        && problem.goal() != Goal.DECIDE) {
      throw otherValue(problem, candidate, byModel.value(), problem.valueIn(instance, candidate));
    }
  }

  /** The error for a solution that a model and a method value differently. */
  public static RuntimeException otherValue(
      Problem<?, ?> problem, Object solution, int byModel, int byMethod) {
    return disagreement(
        problem,
        "the model values "
            + solution
            + " at "
            + byModel
            + ", but the method for values at "
            + byMethod);
  }
}
