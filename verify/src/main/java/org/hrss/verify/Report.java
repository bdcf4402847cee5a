package org.hrss.verify;

import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.PlainData;
import org.hrss.verify.internal.judge.Verdict;
import org.hrss.verify.internal.search.Coverage;
import org.hrss.verify.internal.search.Findings;

/** The result of a search for a counterexample. Immutable. */
public final class Report {
  private record Saved(
      int version, String id, String statement, Outcome expected, Findings findings) {}

  private static final int VERSION = 1;

  private final Claim claim;
  private final Findings findings;

  Report(Claim claim, Findings findings) {
    this.claim = claim;
    this.findings = findings;
  }

  /**
   * One report for each claim, from those of the shards of a search. A claim that lacks a shard is
   * unchecked, unless it is refuted.
   *
   * @throws InvalidInputException if they are of different searches, or a shard stands twice
   */
  public static List<Report> merge(List<Report> shards) {
    return Multimaps.index(shards, report -> report.claim.id()).asMap().values().stream()
        .map(List::copyOf)
        .map(
            parts ->
                new Report(
                    parts.get(0).claim,
                    Findings.merge(
                        parts.get(0).claim.id(), Lists.transform(parts, part -> part.findings))))
        .toList();
  }

  /** This report as plain data, for {@link #fromData} alone to read. */
  public Object toData() {
    return PlainData.of(
        new Saved(VERSION, claim.id(), claim.statement(), claim.expected(), findings));
  }

  /**
   * The report that {@link #toData} gave.
   *
   * @throws InvalidInputException if the data is no such report
   */
  public static Report fromData(Object data) {
    Saved saved =
        (Saved)
            PlainData.read(
                data,
                Saved.class,
                why ->
                    new InvalidInputException(
                        "The report is damaged, or of a later release. Run that shard again. "
                            + why));
    if (saved.version() != VERSION) {
      throw new InvalidInputException("The report is of a later release. Merge it with that one.");
    }
    return new Report(
        Claim.reported(saved.id(), saved.statement(), saved.expected()), saved.findings());
  }

  /** The claim that was tested. */
  public Claim claim() {
    return claim;
  }

  /** What the search says. */
  public Outcome outcome() {
    return !findings.refutations().isEmpty()
        ? Outcome.REFUTED
        : shortfall().isEmpty() ? Outcome.HOLDS : Outcome.UNCHECKED;
  }

  /** If the claim is unchecked: what was missing, and what to do. */
  public Optional<String> shortfall() {
    return findings.shortfall();
  }

  /** Whether the outcome is the one that the claim expects. */
  public boolean isAsExpected() {
    return outcome() == claim.expected();
  }

  /** How many instances met the premise and were checked. */
  public long instances() {
    return findings.evidence().count(Verdict.Note.CHECKED);
  }

  /** What was covered, in words. */
  public String coverage() {
    return Coverage.of(findings);
  }

  /** The largest of each feature, such as "degree", among the instances that were checked. */
  public Map<String, Integer> largest() {
    return findings.evidence().largest();
  }

  /** Which of the solution maps "forward" and "back" were checked. */
  public List<String> checkedMaps() {
    return Coverage.checkedMaps(findings.evidence());
  }

  /** Whether the search has not come to its end: the deadline came first, or a shard is missing. */
  public boolean wasCutShort() {
    return findings.cutShort() || !findings.doubts().isEmpty();
  }

  /** The counterexample, if the claim was refuted. */
  public Optional<Counterexample> counterexample() {
    return findings.refutations().stream().findFirst().map(Counterexample::new);
  }

  @Override
  public String toString() {
    return claim.id()
        + " "
        + outcome()
        + ": "
        + coverage()
        + shortfall().map(text -> "\n" + text).orElse("")
        + counterexample().map(found -> "\n" + found).orElse("");
  }
}
