package org.hrss.verify.internal.judge;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hrss.core.Goal;
import org.hrss.core.Instances;
import org.hrss.core.InvalidInputException;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.draw.internal.Picture;
import org.hrss.core.internal.UserCalls;
import org.hrss.core.internal.UserFault;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.hrss.reductions.Construction;
import org.hrss.reductions.Element;
import org.hrss.reductions.MissingMapException;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.internal.Batching;
import org.hrss.reductions.internal.Pairing;
import org.jspecify.annotations.Nullable;

/** Holds a reduction to its promises on one instance. It knows no reduction in particular. */
public final class ReductionCheck<I, S, J, T> {
  /** Carries a refusal of the reduction itself past the handlers that blame an instance. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(InvalidInputException cause) {
      super(cause);
    }
  }

  private static final int BATCH = 32;

  private final Oracle oracle;
  private final Problem<I, S> sourceProblem;
  private final I source;
  private final Construction<S, J, T> construction;
  private final Problem<J, T> promised;
  private final Problem<J, T> targetProblem;
  private final J target;
  private final long sizeBound;
  private final boolean narrowed;
  private final boolean comparesValues;
  private final Map<Integer, Integer> targetValues = new HashMap<>();

  private ReductionCheck(Reduction<I, S, J, T> reduction, I source, Oracle oracle) {
    this.oracle = oracle;
    this.sourceProblem = reduction.source();
    this.source = source;
    this.construction = reduction.construct(source);
    this.promised = reduction.target();
    Optional<Problem<J, T>> narrower = construction.narrowedProblem();
    this.narrowed = narrower.isPresent();
    this.targetProblem = narrower.orElse(promised);
    this.target = construction.target();
    this.sizeBound = reduction.sizeBound(source);
    this.comparesValues = !sourceProblem.isDecision() && !targetProblem.isDecision();
  }

  /** Every promise. */
  public static <I> Function<I, Verdict> of(Reduction<I, ?, ?, ?> reduction, Oracle oracle) {
    return instance -> on(reduction, instance, oracle, ReductionCheck::everything);
  }

  /** The given promises, once the target is known to be well formed. */
  public static <I, S, J, T> Verdict on(
      Reduction<I, S, J, T> reduction,
      I instance,
      Oracle oracle,
      Function<ReductionCheck<I, S, J, T>, Verdict> promises) {
    ReductionCheck<I, S, J, T> check;
    try {
      check =
          UserCalls.make("the reduction", () -> new ReductionCheck<>(reduction, instance, oracle));
    } catch (OutsideDomainException e) {
      return Verdict.PREMISE_UNMET;
    } catch (InvalidInputException e) {
      return Verdict.fails(
          Flaw.INVALID_TARGET,
          UserFault.place(e.getStackTrace()).map(place -> place + ": ").orElse("")
              + e.getMessage());
    }
    try {
      // A condition on the target can make even "it has a solution" worth promising.
      if (!check.narrowed) {
        Pairing.check(reduction.name(), check.sourceProblem, check.targetProblem);
      }
    } catch (InvalidInputException e) {
      throw new Refusal(e);
    }
    Optional<Fault> malformed = check.malformed();
    try {
      return malformed.isPresent() ? Verdict.fails(malformed.get()) : promises.apply(check);
    } catch (UserFault e) {
      return Verdict.fails(check.scene().of(e));
    }
  }

  public Verdict everything() {
    Solutions<S> ofSource = oracle.of(sourceProblem, source);
    Solutions<T> ofTarget = oracle.of(targetProblem, target);
    return relation(ofSource, ofTarget)
        .withDigest(Objects.hash(ofSource.value(), ofSource.sampled() ? -1 : ofSource.all().size()))
        .and(() -> forward(ofSource))
        .and(() -> back(ofTarget));
  }

  public Verdict forwardMap() {
    return forward(oracle.of(sourceProblem, source)).noting(Verdict.Note.CHECKED);
  }

  public Verdict backMap() {
    return back(oracle.of(targetProblem, target)).noting(Verdict.Note.CHECKED);
  }

  private Optional<Fault> malformed() {
    if (!targetProblem.instanceType().isInstance(target)) {
      return Optional.of(
          Fault.BARE.of(
              Flaw.INVALID_TARGET,
              "the target is not a " + targetProblem.instanceType().getSimpleName()));
    }
    Instances<J> instances = promised.instances();
    return instances
        .defect(target)
        .map(defect -> scene().of(Flaw.INVALID_TARGET, defect))
        .or(
            () ->
                instances
                    .unmet(target)
                    .map(unmet -> scene().of(Flaw.BROKEN_PROMISE, "the target is not " + unmet)))
        .or(
            () ->
                sizeBound == Long.MAX_VALUE || targetProblem.size(target) <= sizeBound
                    ? Optional.empty()
                    : Optional.of(
                        scene()
                            .of(
                                Flaw.SIZE_BOUND,
                                "the target has size "
                                    + targetProblem.size(target)
                                    + ", and the stated bound is "
                                    + sizeBound)));
  }

  private Verdict relation(Solutions<S> ofSource, Solutions<T> ofTarget) {
    if (ofSource.exist() && ofTarget.areRuledOut()) {
      return Verdict.fails(
          withSource(ofSource.all().get(0), null, null)
              .of(Flaw.YES_TO_NO, "the target has no solution, but the source has this one"));
    }
    if (ofSource.areRuledOut() && ofTarget.exist()) {
      return Verdict.fails(
          withTarget(ofTarget.all().get(0), null)
              .of(Flaw.NO_TO_YES, "the source has no solution, but the target has this one"));
    }
    if (comparesValues && ofSource.solved() && ofSource.exist() && ofTarget.exist()) {
      int due = targetValue(ofSource.value());
      Goal goal = targetProblem.goal();
      if (goal.prefers(ofTarget.value(), due) || goal.prefers(due, ofTarget.bound())) {
        String found =
            ofTarget.solved()
                ? "it is " + ofTarget.value() + ", as in this solution of the target"
                : "it lies between "
                    + ofTarget.bound()
                    + " and the "
                    + ofTarget.value()
                    + " of this solution of the target";
        return Verdict.fails(
            withTarget(ofTarget.all().get(0), null)
                .of(
                    Flaw.VALUE_RELATION,
                    "the source's optimum is "
                        + ofSource.value()
                        + ", so the target's should be "
                        + due
                        + ", but "
                        + found));
      }
    }
    if (!ofSource.solved() || !ofTarget.solved()) {
      return Verdict.PREMISE_UNMET.noting(Verdict.Note.UNSOLVED);
    }
    return comparesValues
        ? Verdict.HOLDS
        : Verdict.HOLDS.noting(ofSource.exist() ? Verdict.Note.YES : Verdict.Note.NO);
  }

  private int targetValue(int sourceValue) {
    return targetValues.computeIfAbsent(
        sourceValue,
        value ->
            UserCalls.make("the value relation", scene(), () -> construction.targetValue(value)));
  }

  private Verdict forward(Solutions<S> solutions) {
    return mapAll(
        solutions,
        Verdict.Note.FORWARD_CHECKED,
        Verdict.Note.FORWARD_MISSING,
        batch -> announce("the forward map", batching -> batching.expectForward(batch)),
        solution -> forward(solution, solutions));
  }

  private Optional<Fault> forward(S solution, Solutions<S> solutions) {
    int value = sourceProblem.valueIn(source, solution);
    Boolean optimal = optimality(value, solutions);
    Mapping<J, T> mapping =
        new Mapping<>("forward map", Flaw.BAD_FORWARD_MAP, "source", targetProblem, target);
    return mapping.fault(
        () -> construction.forward(solution),
        mapped -> withSource(solution, optimal, mapped),
        reached -> {
          int due = targetValue(value);
          // A relation that turns the order round asks nothing of a solution that is not optimal.
          boolean binding = !targetProblem.goal().prefers(due, targetValue(solutions.value()));
          return binding && targetProblem.goal().prefers(due, reached)
              ? Optional.of("where " + due + " is due")
              : Optional.empty();
        });
  }

  private Verdict back(Solutions<T> solutions) {
    return mapAll(
        solutions,
        Verdict.Note.BACK_CHECKED,
        Verdict.Note.BACK_MISSING,
        batch -> announce("the back-map", batching -> batching.expectBack(batch)),
        solution -> back(solution, solutions));
  }

  private Optional<Fault> back(T solution, Solutions<T> solutions) {
    int value = targetProblem.valueIn(target, solution);
    Mapping<I, S> mapping =
        new Mapping<>("back-map", Flaw.BAD_BACK_MAP, "target", sourceProblem, source);
    return mapping.fault(
        () -> construction.back(solution),
        mapped -> withTarget(solution, optimality(value, solutions)),
        reached ->
            targetProblem.goal().prefers(value, targetValue(reached))
                ? Optional.of(
                    "which answers to " + targetValue(reached) + " and not to its own " + value)
                : Optional.empty());
  }

  private @Nullable Boolean optimality(int value, Solutions<?> solutions) {
    return comparesValues ? (Boolean) (solutions.solved() && value == solutions.value()) : null;
  }

  @SuppressWarnings("unchecked") // It maps the solutions of its own construction.
  private void announce(String map, Consumer<Batching<S, T>> expect) {
    if (construction instanceof Batching<?, ?> batching) {
      UserCalls.make(
          map,
          scene(),
          () -> {
            expect.accept((Batching<S, T>) batching);
            return batching;
          });
    }
  }

  private static <U> Verdict mapAll(
      Solutions<U> solutions,
      Verdict.Note checked,
      Verdict.Note missing,
      Consumer<List<U>> announce,
      Function<U, Optional<Fault>> check) {
    try {
      for (List<U> batch : Lists.partition(solutions.all(), BATCH)) {
        announce.accept(batch);
        for (U solution : batch) {
          Optional<Fault> fault = check.apply(solution);
          if (fault.isPresent()) {
            return Verdict.fails(fault.get());
          }
        }
      }
    } catch (MissingMapException e) {
      return Verdict.PREMISE_UNMET.noting(missing);
    }
    Verdict verdict =
        solutions.exist() ? Verdict.PREMISE_UNMET.noting(checked) : Verdict.PREMISE_UNMET;
    return solutions.exist() && solutions.sampled()
        ? verdict.noting(Verdict.Note.SAMPLED)
        : verdict;
  }

  /** One of the two maps, with the end that it maps to. */
  private final class Mapping<K, U> {
    private final String name;
    private final Flaw flaw;
    private final String subject;
    private final Problem<K, U> problem;
    private final K instance;

    Mapping(String name, Flaw flaw, String from, Problem<K, U> problem, K instance) {
      this.name = name;
      this.flaw = flaw;
      this.subject = from;
      this.problem = problem;
      this.instance = instance;
    }

    /** The shortfall says why the value reached is not good enough, if it is not. */
    Optional<Fault> fault(
        Supplier<U> map,
        Function<@Nullable U, Fault.Scene> scene,
        IntFunction<Optional<String>> shortfall) {
      Fault.Scene before =
          (kind, reason) ->
              scene.apply(null).of(kind, reason + "; it was given this solution of the " + subject);
      U mapped;
      try {
        mapped = UserCalls.make("the " + name, before, map);
      } catch (MissingMapException e) {
        throw e;
      } catch (InvalidInputException e) {
        return Optional.of(
            scene
                .apply(null)
                .of(
                    flaw,
                    "this solution of the "
                        + subject
                        + " maps to nothing valid. "
                        + e.getMessage()));
      } catch (RuntimeException
          | AssertionError
          | StackOverflowError
          | OutOfMemoryError
          | LinkageError e) {
        return Optional.of(before.of(e));
      }
      if (mapped == null) {
        return Optional.of(before.of(flaw, "the " + name + " returns null"));
      }
      Optional<String> why = problem.fault(instance, mapped).map(fault -> "where " + fault);
      if (why.isEmpty() && comparesValues) {
        int reached = problem.valueIn(instance, mapped);
        why = shortfall.apply(reached).map(due -> "of value " + reached + ", " + due);
      }
      return why.map(
          reason ->
              scene
                  .apply(mapped)
                  .of(
                      flaw,
                      "this solution of the " + subject + " maps to " + mapped + ", " + reason));
    }
  }

  private Fault.Scene scene() {
    return scene(() -> null, null, null);
  }

  private Fault.Scene withSource(S solution, @Nullable Boolean optimal, @Nullable T mapped) {
    return scene(() -> SolutionForm.of(sourceProblem).text(solution), optimal, mapped);
  }

  private Fault.Scene withTarget(T solution, @Nullable Boolean optimal) {
    return scene(() -> SolutionForm.of(targetProblem).text(solution), optimal, solution);
  }

  private Fault.Scene scene(
      Supplier<@Nullable String> solution, @Nullable Boolean optimal, @Nullable T drawn) {
    return (flaw, reason) ->
        new Fault(
            flaw,
            reason,
            solution.get(),
            optimal,
            new Fault.Shown<>(targetProblem, target),
            () ->
                Picture.of(
                    targetProblem,
                    target,
                    drawn,
                    (kind, name) ->
                        construction
                            .origin(new Element(Element.Kind.valueOf(kind), name))
                            .map(Element::toString)
                            .orElse("")));
  }
}
