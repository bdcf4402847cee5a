package org.hrss.verify.internal.judge;

import com.google.common.collect.Sets;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.draw.internal.Picture;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.jspecify.annotations.Nullable;

/**
 * What a claim makes of one instance.
 *
 * @param digest tells apart instances with equal sizes, but is the same under any names
 */
public record Verdict(Set<Note> notes, @Nullable Fault fault, int digest) {
  /** What a report counts. */
  public enum Note {
    CHECKED,
    YES,
    NO,
    SAMPLED,
    /** The premise was met, but an end was too hard to solve. */
    UNSOLVED,
    FORWARD_CHECKED,
    BACK_CHECKED,
    FORWARD_MISSING,
    BACK_MISSING
  }

  public static final Verdict PREMISE_UNMET = new Verdict(Set.of(), null, 0);
  public static final Verdict HOLDS = PREMISE_UNMET.noting(Note.CHECKED);

  public static Verdict fails(Fault fault) {
    return new Verdict(HOLDS.notes, fault, 0);
  }

  public static Verdict fails(Flaw flaw, String reason) {
    return fails(Fault.BARE.of(flaw, reason));
  }

  /** A statement about a matching, which holds or fails for the given reason. */
  public static Verdict require(boolean holds, String reason, Matching matching) {
    MatchingProblem problem = MatchingProblem.MAXIMUM;
    return holds
        ? HOLDS
        : fails(
            new Fault(
                Flaw.FALSE_STATEMENT,
                reason,
                SolutionForm.of(problem).text(matching),
                null,
                null,
                () -> Picture.of(problem, matching.market(), matching, (kind, name) -> "")));
  }

  /** The first failure among the items, or else whether any met the premise. */
  public static <T> Verdict forAll(Iterable<T> items, Function<T, Verdict> check) {
    Verdict verdict = PREMISE_UNMET;
    for (T item : items) {
      verdict = verdict.and(() -> check.apply(item));
      if (verdict.fault != null) {
        break;
      }
    }
    return verdict;
  }

  /** The first failure, unless only the second is strong; or else both verdicts together. */
  public Verdict and(Supplier<Verdict> next) {
    if (fault != null && !fault.isWeak()) {
      return this;
    }
    Verdict other = next.get();
    if (fault != null) {
      return other.fault != null && !other.fault.isWeak() ? other : this;
    }
    if (other.fault != null) {
      return other;
    }
    return new Verdict(
        notes.containsAll(other.notes)
            ? notes
            : Sets.immutableEnumSet(Sets.union(notes, other.notes)),
        null,
        digest == 0 ? other.digest : digest);
  }

  public Verdict noting(Note note) {
    return fault != null ? this : and(() -> new Verdict(Sets.immutableEnumSet(note), null, 0));
  }

  Verdict withDigest(int wanted) {
    return new Verdict(notes, fault, wanted);
  }
}
