package org.hrss.verify.internal.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Goal;
import org.hrss.core.Instances;
import org.hrss.core.InvalidInputException;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.draw.internal.Picture;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.calls.UserCalls;
import org.hrss.reductions.Construction;
import org.hrss.reductions.Element;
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

  private final Oracle oracle;
  private final End<I, S> source;
  private final End<J, T> image;
  private final Construction<S, J, T> construction;
  private final Problem<J, T> promised;
  private final long sizeBound;
  private final boolean narrowed;
  private final boolean comparesValues;
  private final Map<Integer, Integer> targetValues = new HashMap<>();

  private ReductionCheck(Reduction<I, S, J, T> reduction, I instance, Oracle oracle) {
    this.oracle = oracle;
    this.source = new End<>("source", reduction.source(), instance);
    this.construction = reduction.construct(instance);
    this.promised = reduction.target();
    Optional<Problem<J, T>> narrower = construction.narrowedProblem();
    this.narrowed = narrower.isPresent();
    this.image = new End<>("target", narrower.orElse(promised), construction.target());
    this.sizeBound = reduction.sizeBound(instance);
    this.comparesValues =
        source.problem().goal() != Goal.DECIDE && image.problem().goal() != Goal.DECIDE;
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
          Failure.INVALID_TARGET,
          UserFault.place(e.getStackTrace()).map(place -> place + ": ").orElse("")
              + e.getMessage());
    }
    try {
      // A condition on the target can make even "it has a solution" worth promising.
      if (!check.narrowed) {
        Pairing.check(reduction.name(), check.source.problem(), check.image.problem());
      }
    } catch (InvalidInputException e) {
      throw new Refusal(e);
    }
    try {
      Optional<Fault> malformed = check.malformed();
      return malformed.isPresent() ? Verdict.fails(malformed.get()) : promises.apply(check);
    } catch (UserFault e) {
      return e.kind == UserFault.Kind.LIMIT
          ? Verdict.unsolved(
              check.image.problem().size(check.image.instance()), String.valueOf(e.getMessage()))
          : Verdict.fails(check.context().of(e));
    }
  }

  public Verdict everything() {
    Solutions<S> ofSource = oracle.solve(source.problem(), source.instance());
    Solutions<T> ofTarget = oracle.solve(image.problem(), image.instance());
    if (!isSettled(ofSource, ofTarget)) {
      ofTarget = forward(ofSource).inform(ofSource, ofTarget);
      ofSource = back(ofTarget).inform(ofTarget, ofSource);
    }
    return everything(ofSource, ofTarget);
  }

  private Verdict everything(Solutions<S> ofSource, Solutions<T> ofTarget) {
    return mismatch(ofSource, ofTarget)
        .map(Verdict::fails)
        .orElseGet(() -> agreement(ofSource, ofTarget))
        .and(() -> forward(ofSource).check(ofSource))
        .and(() -> back(ofTarget).check(ofTarget));
  }

  /** Compares the answers at the two ends, and leaves the maps alone. */
  public Verdict answers() {
    return mismatch(
            oracle.solve(source.problem(), source.instance()),
            oracle.solve(image.problem(), image.instance()))
        .map(Verdict::fails)
        .orElse(Verdict.HOLDS);
  }

  public Verdict forwardMap() {
    Solutions<S> solutions = oracle.solve(source.problem(), source.instance());
    return counted(solutions).and(() -> forward(solutions).check(solutions));
  }

  public Verdict backMap() {
    Solutions<T> solutions = oracle.solve(image.problem(), image.instance());
    return counted(solutions).and(() -> back(solutions).check(solutions));
  }

  private Verdict counted(Solutions<?> solutions) {
    return solutions.solved()
        ? Verdict.HOLDS
        : Verdict.unsolved(image.problem().size(image.instance()), solutions.advice());
  }

  private Optional<Fault> malformed() {
    Problem<J, T> targetProblem = image.problem();
    J target = image.instance();
    if (!targetProblem.instanceType().isInstance(target)) {
      return Optional.of(
          Fault.BARE.of(
              Failure.INVALID_TARGET,
              "the target is not "
                  + Words.withArticle(targetProblem.instanceType().getSimpleName())));
    }
    Instances<J> instances = promised.instances();
    return Defined.call(() -> instances.defect(target))
        .map(defect -> context().of(Failure.INVALID_TARGET, defect))
        .or(
            () ->
                instances
                    .unmet(target)
                    .map(
                        unmet ->
                            context().of(Failure.BROKEN_PROMISE, "the target is not " + unmet)))
        .or(
            () ->
                sizeBound == Long.MAX_VALUE || targetProblem.size(target) <= sizeBound
                    ? Optional.empty()
                    : Optional.of(
                        context()
                            .of(
                                Failure.SIZE_BOUND,
                                "the target has size "
                                    + targetProblem.size(target)
                                    + ", and the stated bound is "
                                    + sizeBound)));
  }

  private boolean isSettled(Solutions<S> ofSource, Solutions<T> ofTarget) {
    return ofSource.solved() && ofTarget.solved() && mismatch(ofSource, ofTarget).isEmpty();
  }

  /** One solution can show a mismatch, even at an end that is not solved. */
  private Optional<Fault> mismatch(Solutions<S> ofSource, Solutions<T> ofTarget) {
    if (ofSource.exist() && ofTarget.areRuledOut()) {
      return Optional.of(
          withSource(ofSource.all().get(0), null, null)
              .of(Failure.YES_TO_NO, "the target has no solution, but the source has this one"));
    }
    if (ofSource.areRuledOut() && ofTarget.exist()) {
      return Optional.of(
          withTarget(ofTarget.all().get(0), null)
              .of(Failure.NO_TO_YES, "the source has no solution, but the target has this one"));
    }
    if (!comparesValues || !ofSource.solved() || !ofSource.exist() || !ofTarget.exist()) {
      return Optional.empty();
    }
    int due = targetValue(ofSource.value());
    Goal goal = image.problem().goal();
    if (!goal.prefers(ofTarget.value(), due) && !goal.prefers(due, ofTarget.bound())) {
      return Optional.empty();
    }
    String found =
        ofTarget.solved()
            ? "it is " + ofTarget.value() + ", as in this solution of the target"
            : goal.prefers(ofTarget.value(), due)
                ? "this solution of the target is worth " + ofTarget.value()
                : "it lies between "
                    + ofTarget.bound()
                    + " and the "
                    + ofTarget.value()
                    + " of this solution of the target";
    return Optional.of(
        withTarget(ofTarget.all().get(0), null)
            .of(
                Failure.VALUE_RELATION,
                "the source's optimum is "
                    + ofSource.value()
                    + ", so the target's should be "
                    + due
                    + ", but "
                    + found));
  }

  private Verdict agreement(Solutions<S> ofSource, Solutions<T> ofTarget) {
    if (!ofSource.solved() || !ofTarget.solved()) {
      Verdict open = counted(ofSource.solved() ? ofTarget : ofSource);
      return comparesValues || !ofSource.solved()
          ? open
          : open.with(open.details().withAnswer(ofSource.exist()));
    }
    OptionalInt optimum =
        comparesValues && ofSource.exist() ? OptionalInt.of(ofSource.value()) : OptionalInt.empty();
    return (comparesValues
            ? Verdict.HOLDS
            : Verdict.HOLDS.noting(ofSource.exist() ? Verdict.Note.YES : Verdict.Note.NO))
        .with(new Verdict.Details(optimum, 0, "", Optional.empty()));
  }

  private int targetValue(int sourceValue) {
    return targetValues.computeIfAbsent(
        sourceValue,
        value ->
            UserCalls.make("the value relation", context(), () -> construction.targetValue(value)));
  }

  private MapCheck<S, T> forward(Solutions<S> known) {
    return new MapCheck<>(
        MapCheck.Direction.FORWARD,
        source,
        image,
        construction::forward,
        batch -> batching().ifPresent(script -> script.expectForward(batch)),
        (solution, mapped) ->
            withSource(solution, optimality(source.value(solution), known), mapped),
        (solution, mapped) ->
            comparesValues
                ? forwardShortfall(source.value(solution), image.value(mapped), known.value())
                : Optional.empty());
  }

  /** A relation that turns the order round asks nothing of a solution that is not optimal. */
  private Optional<String> forwardShortfall(int value, int reached, int best) {
    Goal goal = image.problem().goal();
    int due = targetValue(value);
    return !goal.prefers(due, targetValue(best)) && goal.prefers(due, reached)
        ? Optional.of("where " + due + " is due")
        : Optional.empty();
  }

  private MapCheck<T, S> back(Solutions<T> known) {
    return new MapCheck<>(
        MapCheck.Direction.BACK,
        image,
        source,
        construction::back,
        batch -> batching().ifPresent(script -> script.expectBack(batch)),
        (solution, mapped) -> withTarget(solution, optimality(image.value(solution), known)),
        (solution, mapped) ->
            comparesValues
                ? backShortfall(image.value(solution), targetValue(source.value(mapped)))
                : Optional.empty());
  }

  private Optional<String> backShortfall(int value, int answered) {
    return image.problem().goal().prefers(value, answered)
        ? Optional.of("which answers to " + answered + " and not to its own " + value)
        : Optional.empty();
  }

  private @Nullable Boolean optimality(int value, Solutions<?> solutions) {
    return comparesValues ? (Boolean) (solutions.solved() && value == solutions.value()) : null;
  }

  @SuppressWarnings("unchecked") // It maps the solutions of its own construction.
  private Optional<Batching<S, T>> batching() {
    return construction instanceof Batching<?, ?> script
        ? Optional.of((Batching<S, T>) script)
        : Optional.empty();
  }

  private Fault.Context context() {
    return context(() -> null, null, null);
  }

  private Fault.Context withSource(S solution, @Nullable Boolean optimal, @Nullable T mapped) {
    return context(() -> source.text(solution), optimal, mapped);
  }

  private Fault.Context withTarget(T solution, @Nullable Boolean optimal) {
    return context(() -> image.text(solution), optimal, solution);
  }

  private Fault.Context context(
      Supplier<@Nullable String> solution, @Nullable Boolean optimal, @Nullable T drawn) {
    Picture.Gadgets gadgets =
        (kind, name) ->
            construction
                .origin(new Element(Element.Kind.valueOf(kind), name))
                .map(Element::toString)
                .orElse("");
    return (failure, reason) ->
        new Fault(
            failure,
            reason,
            solution.get(),
            optimal,
            new Fault.Shown<>(image.problem(), image.instance()),
            () -> Picture.of(image.problem(), image.instance(), drawn, gadgets));
  }
}
