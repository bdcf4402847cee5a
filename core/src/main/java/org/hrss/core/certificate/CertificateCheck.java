package org.hrss.core.certificate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.hrss.core.Market;
import org.hrss.core.Stability;
import org.jspecify.annotations.Nullable;

/** What a certificate was found to prove about a market, or where it fails. Immutable. */
public final class CertificateCheck {
  private final long bound;

  private final @Nullable String fault;

  private CertificateCheck(long bound, @Nullable String fault) {
    this.bound = bound;
    this.fault = fault;
  }

  /** Checks the files NAME.opb and NAME.pbp. */
  public static CertificateCheck of(Market market, Stability stability, Path name)
      throws IOException {
    try (Reader model = Files.newBufferedReader(Path.of(name + ".opb"), ISO_8859_1);
        Reader proof = Files.newBufferedReader(Path.of(name + ".pbp"), ISO_8859_1)) {
      return of(market, stability, model, proof, name + ".opb", name + ".pbp");
    }
  }

  /** Justifies each row of the model from the market, and then checks each step of the proof. */
  public static CertificateCheck of(Market market, Stability stability, Reader model, Reader proof)
      throws IOException {
    return of(market, stability, model, proof, "The model", "The proof");
  }

  private static CertificateCheck of(
      Market market,
      Stability stability,
      Reader model,
      Reader proof,
      String modelName,
      String proofName)
      throws IOException {
    Checker checker = new Checker(market, stability);
    Tokens tokens = new Tokens(model, '*');
    String name = modelName;
    try {
      checker.readModel(tokens);
      tokens = new Tokens(proof, '%');
      name = proofName;
      return new CertificateCheck(checker.readProof(tokens), null);
    } catch (Rejection | ArithmeticException e) {
      String reason = e instanceof Rejection ? e.getMessage() : "A number passes 2^63.";
      return new CertificateCheck(0, name + ", line " + tokens.line() + ": " + reason);
    }
  }

  /** The size that no stable matching exceeds, if every row and step is sound. */
  public OptionalLong upperBound() {
    return fault == null ? OptionalLong.of(bound) : OptionalLong.empty();
  }

  /** The first row or step that fails, and why. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }
}
