package org.hrss.cli.report;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.core.Deadline;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Stability;
import org.hrss.core.certificate.CertificateCheck;
import org.hrss.core.certificate.CostCheck;
import org.hrss.core.certificate.ModelCheck;
import org.hrss.core.internal.Words;
import org.hrss.solvers.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What a certificate says of a solution, or of all if none is given. The bound is a value that no
 * solution betters.
 */
public record CertificateVerdict(boolean certified, OptionalLong bound, String text) {
  public static final CertificateVerdict NO_MATCHING =
      new CertificateVerdict(false, OptionalLong.empty(), "not certified: it is not a matching");
  public static final CertificateVerdict NO_SOLUTION =
      new CertificateVerdict(false, OptionalLong.empty(), "not certified: it is not a solution");
  static final CertificateVerdict CUT_SHORT =
      new CertificateVerdict(
          false,
          OptionalLong.empty(),
          "not certified: the check was stopped before its end. Allow more time.");

  private interface Reading<T> {
    T from(Path name) throws IOException;
  }

  /** Checks the size, and then the matching's cost if the objective asks for one. */
  public static CertificateVerdict of(
      Market market,
      Stability stability,
      String name,
      Objective objective,
      @Nullable Matching matching,
      Deadline deadline,
      LongConsumer progress) {
    try {
      CertificateVerdict size =
          ofSize(
              read(name, path -> CertificateCheck.of(market, stability, path, deadline, progress)),
              matching);
      return !size.certified || matching == null || objective == Objective.SIZE
          ? size
          : size.and(
              read(
                  CertificateName.of(name, objective),
                  path -> CostCheck.of(market, stability, path, deadline, progress)),
              objective,
              matching);
    } catch (CancellationException e) {
      return CUT_SHORT;
    }
  }

  /** For a problem other than the stable matchings of a market. */
  public static <I, S> CertificateVerdict of(
      Task<I, S> task,
      Optional<S> solution,
      String name,
      Deadline deadline,
      LongConsumer progress) {
    ModelCheck<S> check;
    try {
      check =
          read(
              name,
              path -> ModelCheck.of(task.problem(), task.instance(), path, deadline, progress));
    } catch (CancellationException e) {
      return CUT_SHORT;
    }
    boolean certified = solution.map(check::provesBest).orElse(check.provesNone());
    String text =
        certified
            ? "certified: "
                + (solution.isEmpty() ? task.none() : check.toString())
                + (check.bound().isEmpty()
                    ? ""
                    : task.seeksLeastRank()
                        ? ", so this one is largest, and its ranks are not certified"
                        : ", so this one is best")
                + "; this trusts the rows of the model to state the problem"
            : "not certified: "
                + check
                + (check.fault().isPresent()
                    ? ""
                    : solution.isEmpty()
                        ? ". To certify a solution, name its file too."
                        : ", but that does not show that this one is best");
    return new CertificateVerdict(certified, check.bound(), text);
  }

  private CertificateVerdict and(CostCheck check, Objective objective, Matching matching) {
    boolean least =
        objective == Objective.EGALITARIAN
            ? check.provesLeastEgalitarianCost(matching)
            : check.provesLeastRegret(matching);
    String line =
        least
            ? "certified: " + check + ", so this one is best"
            : "not certified: "
                + check
                + (check.fault().isPresent()
                    ? ""
                    : ", but this one has "
                        + Words.id(objective)
                        + " cost "
                        + objective.cost(matching));
    return new CertificateVerdict(least, bound, text + "\n" + line);
  }

  private static CertificateVerdict ofSize(CertificateCheck check, @Nullable Matching matching) {
    boolean certified =
        matching == null ? check.provesNoneComplete() : check.provesLargest(matching);
    String meaning = matching == null ? "none is complete" : "this one is largest";
    String text;
    if (certified) {
      text =
          "certified: "
              + check
              + ", so "
              + meaning
              + (check.restsOnDominance()
                  ? "; this rests on the dominance lemma, which no outside checker confirms"
                  : "");
    } else if (check.fault().isPresent()) {
      text = "not certified: " + check;
    } else {
      text =
          "not certified: "
              + check
              + ", but that does not show that "
              + meaning
              + (matching == null ? ". To certify an optimum, name its matching too." : "");
    }
    return new CertificateVerdict(certified, check.upperBound(), text);
  }

  private static <T> T read(String name, Reading<T> reading) {
    try {
      return reading.from(Path.of(name));
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException(
              "Cannot read it: "
                  + Console.explain(e)
                  + (e instanceof NoSuchFileException
                      ? ". Give the name that solve --certificate was given."
                      : ". Fetch or write it again."))
          .in(
              e instanceof FileSystemException fault
                  ? requireNonNullElse(fault.getFile(), name)
                  : name);
    }
  }

  public int exitCode() {
    return certified ? Exit.DONE : equals(CUT_SHORT) ? Exit.NO_ANSWER : Exit.NEGATIVE;
  }

  public Map<String, Object> addTo(Task<?, ?> task, Map<String, Object> fields) {
    fields.put("certified", certified);
    fields.put(task.isOfStableMarket() ? "upperBound" : "bound", bound.stream().boxed().findAny());
    fields.put("verdict", text);
    return fields;
  }
}
