package org.hrss.verify;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a search for a counterexample. Immutable. */
public final class Report {
  private final Claim claim;
  private final long instances;
  private final String coverage;
  private final boolean cutShort;
  private final @Nullable Counterexample counterexample;

  Report(
      Claim claim,
      long instances,
      String coverage,
      boolean cutShort,
      @Nullable Counterexample counterexample) {
    this.claim = claim;
    this.instances = instances;
    this.coverage = coverage;
    this.cutShort = cutShort;
    this.counterexample = counterexample;
  }

  /** The claim that was tested. */
  public Claim claim() {
    return claim;
  }

  /** What the search says. */
  public Outcome outcome() {
    return counterexample != null
        ? Outcome.REFUTED
        : instances > 0 ? Outcome.HOLDS : Outcome.UNCHECKED;
  }

  /** Whether the outcome is the one that the claim expects. */
  public boolean isAsExpected() {
    return outcome() == claim.expected();
  }

  /** How many instances met the premise and were checked. */
  public long instances() {
    return instances;
  }

  /** What was covered, in words. */
  public String coverage() {
    return coverage;
  }

  /** Whether the deadline ended the search before its end. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** The counterexample, if the claim was refuted. */
  public Optional<Counterexample> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  @Override
  public String toString() {
    return claim.id()
        + " "
        + outcome()
        + ": "
        + coverage
        + (counterexample == null ? "" : "\n" + counterexample);
  }
}
