package org.hrss.verify;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.InvalidInputException;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.reductions.Construction;
import org.hrss.reductions.Reduction;

/** Holds a reduction to its promises on one instance. It knows no reduction in particular. */
final class ReductionCheck<I, S, J, T> {
  private final Problem<I, S> sourceProblem;
  private final I source;
  private final Construction<S, J, T> construction;
  private final Problem<J, T> targetProblem;
  private final J target;
  private final long sizeBound;
  private final boolean comparesValues;

  private ReductionCheck(Reduction<I, S, J, T> reduction, I source) {
    this.sourceProblem = reduction.source();
    this.source = source;
    this.construction = reduction.construct(source);
    this.targetProblem = construction.narrowedProblem().orElse(reduction.target());
    this.target = construction.target();
    this.sizeBound = reduction.sizeBound(source);
    this.comparesValues = !sourceProblem.isDecision() && !targetProblem.isDecision();
  }

  /** Every promise. */
  static <I> Function<I, Verdict> of(Reduction<I, ?, ?, ?> reduction) {
    return instance -> on(reduction, instance, ReductionCheck::everything);
  }

  /** The given promises, once the target is known to be well formed. */
  static <I, S, J, T> Verdict on(
      Reduction<I, S, J, T> reduction,
      I instance,
      Function<ReductionCheck<I, S, J, T>, Verdict> promises) {
    ReductionCheck<I, S, J, T> check;
    try {
      check = new ReductionCheck<>(reduction, instance);
    } catch (OutsideDomainException e) {
      return Verdict.PREMISE_UNMET;
    } catch (InvalidInputException e) {
      return Verdict.fails(Failure.INVALID_TARGET, String.valueOf(e.getMessage()));
    }
    return check.wellFormed().and(() -> promises.apply(check));
  }

  J target() {
    return target;
  }

  Verdict everything() {
    Solutions<S> ofSource = Solutions.of(sourceProblem, source);
    Solutions<T> ofTarget = Solutions.of(targetProblem, target);
    return relation(ofSource, ofTarget)
        .and(() -> ofSource.forAll(this::forward))
        .and(() -> ofTarget.forAll(this::back));
  }

  Verdict forwardMap() {
    return Solutions.of(sourceProblem, source).forAll(this::forward);
  }

  Verdict backMap() {
    return Solutions.of(targetProblem, target).forAll(this::back);
  }

  private Verdict wellFormed() {
    if (!targetProblem.instanceType().isInstance(target)) {
      return Verdict.fails(
          Failure.INVALID_TARGET,
          "the target is not a " + targetProblem.instanceType().getSimpleName());
    }
    try {
      if (targetProblem instanceof IndependentSetProblem graphs) {
        IndependentSetProblem.checkSimple(graphs.instanceType().cast(target));
      }
    } catch (InvalidInputException e) {
      return Verdict.fails(Failure.INVALID_TARGET, String.valueOf(e.getMessage()));
    }
    long size = targetProblem.size(target);
    return size <= sizeBound
        ? Verdict.HOLDS
        : Verdict.fails(
            Failure.SIZE_BOUND,
            "the target has size " + size + ", and the stated bound is " + sizeBound);
  }

  private Verdict relation(Solutions<S> ofSource, Solutions<T> ofTarget) {
    if (ofSource.exist() && !ofTarget.exist()) {
      return Verdict.fails(
          Failure.YES_TO_NO,
          "the target has no solution, but the source has this one",
          sourceProblem,
          ofSource.all().get(0));
    }
    if (!ofSource.exist() && ofTarget.exist()) {
      return Verdict.fails(
          Failure.NO_TO_YES,
          "the source has no solution, but the target has this one",
          targetProblem,
          ofTarget.all().get(0));
    }
    if (comparesValues
        && ofSource.exist()
        && ofTarget.optimum() != ofSource.optimum() + construction.offset()) {
      return Verdict.fails(
          Failure.VALUE_RELATION,
          "the target's optimum should be "
              + ofSource.optimum()
              + " + "
              + construction.offset()
              + ", but is "
              + ofTarget.optimum()
              + ", as in this solution of it",
          targetProblem,
          Collections.max(ofTarget.all(), Comparator.comparingInt(targetProblem::value)));
    }
    return comparesValues
        ? Verdict.HOLDS
        : Verdict.HOLDS.noting(ofSource.exist() ? Verdict.Note.YES : Verdict.Note.NO);
  }

  private Verdict forward(S solution) {
    return mapFault(
            () -> construction.forward(solution),
            targetProblem,
            target,
            sourceProblem.value(solution) + construction.offset())
        .map(
            fault ->
                Verdict.fails(
                    Failure.BAD_FORWARD_MAP,
                    "this solution of the source " + fault,
                    sourceProblem,
                    solution))
        .orElse(Verdict.HOLDS);
  }

  private Verdict back(T solution) {
    return mapFault(
            () -> construction.back(solution),
            sourceProblem,
            source,
            targetProblem.value(solution) - construction.offset())
        .map(
            fault ->
                Verdict.fails(
                    Failure.BAD_BACK_MAP,
                    "this solution of the target " + fault,
                    targetProblem,
                    solution))
        .orElse(Verdict.HOLDS);
  }

  private <K, U> Optional<String> mapFault(
      Supplier<U> map, Problem<K, U> problem, K instance, int leastValue) {
    U mapped;
    try {
      mapped = map.get();
    } catch (InvalidInputException e) {
      return Optional.of("maps to nothing valid. " + e.getMessage());
    }
    Optional<String> fault =
        problem.fault(instance, mapped).map(why -> "maps to " + mapped + ", where " + why);
    if (fault.isEmpty() && comparesValues && problem.value(mapped) < leastValue) {
      return Optional.of(
          "maps to "
              + mapped
              + ", of value "
              + problem.value(mapped)
              + " where "
              + leastValue
              + " is due");
    }
    return fault;
  }
}
