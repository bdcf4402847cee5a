package org.hrss.core.certificate;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Stability;
import org.hrss.core.internal.Words;
import org.jspecify.annotations.Nullable;

/** What a certificate was found to prove about a market, or where it fails. Immutable. */
public final class CertificateCheck {
  private final Market market;
  private final Stability stability;
  private final long bound;
  private final boolean restsOnDominance;
  private final @Nullable String fault;

  private CertificateCheck(
      Market market, Stability stability, SizeClaim claim, Optional<String> fault) {
    this.market = market;
    this.stability = stability;
    this.bound = claim.bound;
    this.restsOnDominance = fault.isEmpty() && claim.restsOnDominance;
    this.fault = fault.orElse(null);
  }

  /**
   * Checks the files NAME.opb and NAME.pbp. Either may be packed, and then end in .gz, .bz2 or .xz.
   */
  public static CertificateCheck of(Market market, Stability stability, Path name)
      throws IOException {
    return of(market, stability, name, Deadline.none(), steps -> {});
  }

  /**
   * Checks the files NAME.opb and NAME.pbp, and stops at a deadline.
   *
   * @param name the path of the two files, without an ending
   * @param progress hears how many steps of the proof have been checked
   * @throws CancellationException if the deadline comes first
   */
  public static CertificateCheck of(
      Market market, Stability stability, Path name, Deadline deadline, LongConsumer progress)
      throws IOException {
    Checker<SizeClaim> checker = new Checker<>(market, stability, SizeClaim::new);
    return new CertificateCheck(
        market, stability, checker.claim, checker.check(name, deadline, progress));
  }

  /**
   * Justifies each row of the model from the market, and then checks each step of the proof.
   *
   * @param stability the definition under which the market was solved
   * @param model the text of the .opb file
   * @param proof the text of the .pbp file
   */
  public static CertificateCheck of(Market market, Stability stability, Reader model, Reader proof)
      throws IOException {
    Checker<SizeClaim> checker = new Checker<>(market, stability, SizeClaim::new);
    return new CertificateCheck(market, stability, checker.claim, checker.check(model, proof));
  }

  /** The size that no stable matching exceeds, if every row and step is sound. */
  public OptionalLong upperBound() {
    return fault == null ? OptionalLong.of(bound) : OptionalLong.empty();
  }

  /** Whether this is a stable matching of the market, and no other is larger. */
  public boolean provesLargest(Matching matching) {
    return fault == null
        && matching.market().equals(market)
        && matching.size() == bound
        && stability.isStable(matching);
  }

  /** Whether no stable matching matches every resident and fills every post. */
  public boolean provesNoneComplete() {
    return fault == null && bound < ModelRules.leastIfComplete(market);
  }

  /**
   * Whether the model has rows that rest on the dominance lemma, and not on the definition of
   * stability alone.
   */
  public boolean restsOnDominance() {
    return restsOnDominance;
  }

  /** The first row or step that fails, and why. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** What is proved, or else the fault. */
  @Override
  public String toString() {
    return fault != null
        ? fault
        : (stability == Stability.PUBLIC_VACANCIES ? "with public vacancies, " : "")
            + "no stable matching has more than "
            + Words.count(bound, "pair");
  }
}
