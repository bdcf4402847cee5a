package org.hrss.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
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
      order = 30,
      description =
          "Write a proof of the answer to NAME.opb and NAME.pbp, for hrss check or VeriPB.")
  @Nullable String name;

  private boolean written;

  /** Fails now, if certifying would fail after a long search. */
  void checkPossible(Problem<?, ?> problem, SolveOptions options) {
    if (name != null) {
      Certificate.checkPossible(problem, options);
      OutputFile.checkWritable(name + ".opb");
      OutputFile.checkWritable(name + ".pbp");
    }
  }

  void write(
      Problem<Market, Matching> problem,
      Market market,
      Result<Matching> result,
      SolveOptions options,
      Console console)
      throws IOException {
    if (name == null) {
      return;
    }
    String stem = name;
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
      console.note("Wrote the certificate " + stem + ".opb and " + stem + ".pbp.");
    } catch (Unproved e) {
      console.warn(
          "No certificate was written: "
              + (result.isProved()
                  ? "the run was stopped before its proof was complete. Allow more time."
                  : "the answer is not proved. Use an exact algorithm, and allow it enough time."));
    }
  }

  boolean isMissing() {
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
