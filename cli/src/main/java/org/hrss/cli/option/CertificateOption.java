package org.hrss.cli.option;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.OutputFile;
import org.hrss.cli.console.StatusLine;
import org.hrss.cli.report.CertificateName;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Problem;
import org.hrss.solvers.Certificate;
import org.hrss.solvers.Objective;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a certificate. Its two files appear only once both are complete. */
public final class CertificateOption {
  private interface Writing {
    boolean write(Appendable model, Appendable proof) throws IOException;
  }

  /** Leaves both drafts unfinished. */
  private static final class Unproved extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @Option(
      names = "--certificate",
      paramLabel = "NAME",
      converter = CertificateName.class,
      order = 30,
      description =
          "Write a proof of the answer to NAME.opb and NAME.pbp, for hrss check or VeriPB. That of"
              + " a cost goes to two more files, such as NAME-regret.opb.")
  public @Nullable String name;

  @Option(
      names = "--no-dominance",
      order = 31,
      description =
          "Let the certificate rest on the definition of stability alone. It can take far longer.")
  boolean withoutDominance;

  private boolean written;

  /** Why the files could not be written. It waits, so that the answer is not lost with them. */
  private @Nullable Throwable failure;

  private List<String> files(Objective objective) {
    return Stream.ofNullable(name)
        .flatMap(stem -> Stream.of(stem, CertificateName.of(stem, objective)))
        .distinct()
        .flatMap(stem -> Stream.of(stem + ".opb", stem + ".pbp"))
        .toList();
  }

  /** Fails now, if certifying would fail after a long search. */
  public <I> void checkPossible(
      Problem<I, ?> problem, I instance, SolveOptions options, Console console) {
    if (name != null) {
      Certificate.checkPossible(problem, instance, options);
    } else if (withoutDominance) {
      throw new InvalidInputException(
          "--no-dominance applies only to a certificate. Add --certificate NAME.");
    }
    files(options.objective()).forEach(console.files::write);
  }

  @SuppressWarnings(
      "unchecked") // Only the stable matchings of a market have a certificate of a cost.
  public <I, S> void write(
      Problem<I, S> problem,
      I instance,
      Result<S> result,
      SolveOptions options,
      StatusLine status,
      Console console)
      throws IOException {
    if (name == null) {
      return;
    }

    SolveOptions proving = withoutDominance ? options.withoutDominanceLemma() : options;
    String cause =
        result.isProved()
            ? "the run was stopped before its proof was complete. Allow more time."
            : "the answer is not proved. Allow more time, and if you chose an algorithm, choose an"
                + " exact one.";
    List<String> notes = new ArrayList<>();
    String stem = name;
    status.show(() -> "writing the certificate");
    try {
      notes.add(
          write(
              stem,
              console,
              (model, proof) ->
                  Certificate.write(problem, instance, result, proving, model, proof)));
      if (options.objective().hasCost() && result.solution().isPresent()) {
        stem = CertificateName.of(stem, options.objective());
        notes.add(
            write(
                stem,
                console,
                (model, proof) ->
                    Certificate.writeCost(
                        (Problem<Market, Matching>) problem,
                        (Market) instance,
                        (Result<Matching>) result,
                        proving,
                        model,
                        proof)));
      }
      written = true;
    } catch (Unproved e) {
      status.close();
      console.warn(
          "No certificate "
              + (notes.isEmpty() ? "" : "of the cost ")
              + "was written: "
              + cause
              + (new File(stem + ".opb").isFile() || new File(stem + ".pbp").isFile()
                  ? " The files of that name are from an earlier run."
                  : ""));
    } catch (InvalidInputException | OutOfMemoryError e) {
      failure = e;
    }
    status.close();
    notes.forEach(console::note);
  }

  /** Returns the note that says so. */
  private static String write(String stem, Console console, Writing writing) throws IOException {
    OutputFile.write(
        stem + ".opb",
        console,
        model ->
            OutputFile.write(
                stem + ".pbp",
                console,
                proof -> {
                  Writer named = OutputFile.blaming(stem + ".opb", model);
                  if (!writing.write(named, proof)) {
                    throw new Unproved();
                  }
                  named.flush();
                }));
    return "Wrote the certificate " + stem + ".opb and " + stem + ".pbp.";
  }

  /**
   * For after the answer has been given: throws if disk or memory ran out, and else says whether
   * time did.
   */
  public boolean isMissing() {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
    return name != null && !written;
  }

  /** Adds the key certificate, which is null if none could be written. */
  public Map<String, Object> addTo(Map<String, Object> fields) {
    if (name != null) {
      fields.put("certificate", Optional.of(name).filter(unused -> written));
    }
    return fields;
  }
}
