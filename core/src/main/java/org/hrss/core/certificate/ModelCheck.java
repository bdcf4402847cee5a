package org.hrss.core.certificate;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.internal.questions.QuestionModel;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate was found to prove about any problem with a model or rules, or where it fails.
 * Each row of the certificate must be one of that model, which is trusted to state the problem. The
 * stable matchings of a market with no marked pairs have {@link CertificateCheck} instead.
 * Immutable.
 *
 * @param <S> the type of a solution
 */
public final class ModelCheck<S> {
  private interface Reading {
    Optional<String> fault(Checker<ModelClaim> checker) throws IOException;
  }

  private final Question<?, S> question;
  private final @Nullable String fault;
  private final boolean isSatisfied;
  private final OptionalLong bound;

  private ModelCheck(Question<?, S> question, Deadline deadline, Reading reading)
      throws IOException {
    QuestionModel model = new QuestionModel(question, () -> Checker.poll(deadline));
    Checker<ModelClaim> checker =
        new Checker<>(
            variables ->
                new ModelClaim(
                    model,
                    question.k().isPresent() || question.problem().goal() == Goal.DECIDE,
                    variables));
    this.question = question;
    this.fault = reading.fault(checker).orElse(null);
    this.isSatisfied = checker.isSatisfied;
    this.bound =
        checker.claim.cost.stream()
            .filter(any -> fault == null)
            .map(cost -> model.sign() * cost)
            .findAny();
  }

  /**
   * Checks the files NAME.opb and NAME.pbp. Either may be packed, and then end in .gz, .bz2 or .xz.
   *
   * @param name the path of the two files, without an ending
   * @param progress hears how many steps of the proof have been checked
   * @throws java.util.concurrent.CancellationException if the deadline comes first
   * @throws org.hrss.core.OutsideDomainException if the problem has no model
   */
  public static <I, S> ModelCheck<S> of(
      Problem<I, S> problem, I instance, Path name, Deadline deadline, LongConsumer progress)
      throws IOException {
    return new ModelCheck<>(
        problem.ask(instance), deadline, checker -> checker.check(name, deadline, progress));
  }

  /** Checks the texts of the .opb file and of the .pbp file. */
  public static <I, S> ModelCheck<S> of(
      Problem<I, S> problem, I instance, Reader model, Reader proof) throws IOException {
    return new ModelCheck<>(
        problem.ask(instance), Deadline.none(), checker -> checker.check(model, proof));
  }

  /** Whether the instance has no solution. */
  public boolean provesNone() {
    return fault == null && !isSatisfied && bound.isEmpty();
  }

  /** Whether this is a solution, and none is better or any will do. */
  public boolean provesBest(S solution) {
    return fault == null
        && question.fault(solution).isEmpty()
        && (isSatisfied || bound.equals(OptionalLong.of(question.value(solution))));
  }

  /**
   * The value that no solution betters, if the certificate is of an optimum, and every row and step
   * is sound.
   */
  public OptionalLong bound() {
    return bound;
  }

  /** The first row or step that fails, and why. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** What is proved, or else the fault. */
  @Override
  public String toString() {
    if (fault != null) {
      return fault;
    }
    return isSatisfied
        ? "the model has a solution"
        : bound.isPresent()
            ? "no solution has a value "
                + (question.problem().goal() == Goal.MINIMISE ? "below " : "above ")
                + bound.getAsLong()
            : "there is no solution";
  }
}
