package org.hrss.cli;

import com.google.common.base.Throwables;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Problem;
import org.hrss.solvers.Certificate;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a certificate. Its two files appear only once both are complete. */
final class CertificateOption {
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
          "Write a proof of the answer to NAME.opb and NAME.pbp, for hrss check or VeriPB.")
  @Nullable String name;

  private boolean written;

  /** Why the files could not be written. It waits, so that the answer is not lost with them. */
  private @Nullable Throwable failure;

  private List<String> files() {
    return name == null ? List.of() : List.of(name + ".opb", name + ".pbp");
  }

  /** Fails now, if certifying would fail after a long search. */
  void checkPossible(Problem<?, ?> problem, SolveOptions options, String output) {
    if (name != null) {
      Certificate.checkPossible(problem, options);
    }
    for (String file : files()) {
      OutputFile.checkWritable(file);
      if (OutputFile.isSame(file, output)) {
        throw new InvalidInputException(
                "The result would replace this part of the certificate. Give -o another name.")
            .in(output);
      }
    }
  }

  void write(
      Problem<Market, Matching> problem,
      Market market,
      Result<Matching> result,
      SolveOptions options,
      StatusLine status,
      Console console)
      throws IOException {
    if (name == null) {
      return;
    }
    String stem = name;
    status.show(() -> "writing the certificate");
    try {
      OutputFile.write(
          stem + ".opb",
          console,
          model ->
              OutputFile.write(
                  stem + ".pbp",
                  console,
                  proof -> {
                    Writer named = OutputFile.blaming(stem + ".opb", model);
                    if (!Certificate.write(problem, market, result, options, named, proof)) {
                      throw new Unproved();
                    }
                    named.flush();
                  }));
      written = true;
      status.close();
      console.note("Wrote the certificate " + stem + ".opb and " + stem + ".pbp.");
    } catch (Unproved e) {
      status.close();
      console.warn(
          "No certificate was written: "
              + (result.isProved()
                  ? "the run was stopped before its proof was complete. Allow more time."
                  : "the answer is not proved. Use an exact algorithm, and allow it enough time.")
              + (files().stream().anyMatch(file -> new File(file).isFile())
                  ? " The files of that name are from an earlier run."
                  : ""));
    } catch (InvalidInputException | OutOfMemoryError e) {
      failure = e;
    }
  }

  /**
   * For after the answer has been given: throws if disk or memory ran out, and else says whether
   * time did.
   */
  boolean isMissing() {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
    return name != null && !written;
  }

  /** Adds the key certificate, which is null if none could be written. */
  Map<String, Object> addTo(Map<String, Object> fields) {
    if (name != null) {
      fields.put("certificate", Optional.of(name).filter(unused -> written));
    }
    return fields;
  }
}
