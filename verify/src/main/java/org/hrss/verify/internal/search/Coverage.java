package org.hrss.verify.internal.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hrss.core.internal.Words;
import org.hrss.verify.internal.judge.Verdict;

/** Says in words what a search covered. */
public final class Coverage {
  private Coverage() {}

  public static String of(Findings findings) {
    Evidence evidence = findings.evidence();
    long tried = evidence.tried();
    if (tried == 0) {
      return findings.cutShort() ? "nothing: the time limit came first" : "nothing";
    }
    StringJoiner text = new StringJoiner("; ").add(instances(findings));
    long unsolved = evidence.count(Verdict.Note.UNSOLVED);
    long met = evidence.count(Verdict.Note.CHECKED) + unsolved;
    if (met < tried) {
      text.add(
          tried == 1
              ? "it does not meet the premise"
              : (met == 0 ? "none" : Words.grouped(met))
                  + " of these "
                  + Words.grouped(tried)
                  + " met the premise");
    }
    long yes = evidence.count(Verdict.Note.YES);
    long no = evidence.count(Verdict.Note.NO);
    if (yes + no > 0) {
      text.add(Words.grouped(yes) + " yes and " + Words.grouped(no) + " no");
    }
    if (!evidence.largest().isEmpty()) {
      text.add(
          evidence.largest().entrySet().stream()
              .filter(feature -> feature.getValue() > 0)
              .map(feature -> feature.getKey() + " " + feature.getValue())
              .collect(joining(", ", "largest: ", ""))
              .replaceFirst(": $", ": empty"));
    }
    maps(evidence).ifPresent(text::add);
    long sampled = evidence.count(Verdict.Note.SAMPLED);
    if (sampled > 0) {
      text.add("on " + Words.grouped(sampled) + ", a sample of the solutions was tried");
    }
    if (unsolved > 0) {
      text.add(Words.grouped(unsolved) + " could not be solved in time and do not count");
    }
    return findings.cutShort()
        ? text.add("the time limit ended the search").toString()
        : text.toString();
  }

  private static String instances(Findings findings) {
    if (findings.flags().isEmpty()) {
      return findings.small();
    }
    long small = findings.evidence().count(Evidence.SMALL);
    long random = findings.evidence().count(Evidence.RANDOM);
    String share =
        findings.shards().size() == findings.of()
            ? ""
            : (findings.shards().size() == 1
                    ? "shard " + findings.shards().get(0)
                    : findings.shards().size() + " shards")
                + " of "
                + findings.of()
                + " of ";
    String drawn = Words.grouped(random) + " random ones";
    if (small == 0 && random > 0) {
      return share + drawn;
    }
    return (findings.smallWhole()
            ? share + "all "
            : "the first " + Words.grouped(small) + " of " + share + "the ")
        + findings.small()
        + (random == 0 ? "" : ", and " + drawn);
  }

  private static Optional<String> maps(Evidence evidence) {
    List<String> checked = checkedMaps(evidence);
    List<String> missing = named(evidence, Verdict.Note.FORWARD_MISSING, Verdict.Note.BACK_MISSING);
    if (checked.isEmpty() && missing.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "maps checked: "
            + (checked.isEmpty() ? "none" : String.join(" and ", checked))
            + (missing.isEmpty() ? "" : " (not given: " + String.join(" and ", missing) + ")"));
  }

  public static List<String> checkedMaps(Evidence evidence) {
    return named(evidence, Verdict.Note.FORWARD_CHECKED, Verdict.Note.BACK_CHECKED);
  }

  private static List<String> named(Evidence evidence, Verdict.Note forward, Verdict.Note back) {
    return Stream.of(forward, back)
        .filter(note -> evidence.count(note) > 0)
        .map(note -> note == forward ? "forward" : "back")
        .toList();
  }
}
