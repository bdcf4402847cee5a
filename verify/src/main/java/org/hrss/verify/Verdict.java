package org.hrss.verify;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.io.Output;
import org.jspecify.annotations.Nullable;

/** What a claim makes of one instance. */
record Verdict(Set<Note> notes, @Nullable Fault fault) {
  /** What a report counts. */
  enum Note {
    CHECKED,
    YES,
    NO,
    SAMPLED
  }

  /** A failure, why, and the text of the solution at fault if there is one. */
  record Fault(Failure failure, String reason, @Nullable String solution) {}

  static final Verdict PREMISE_UNMET = new Verdict(Set.of(), null);
  static final Verdict HOLDS = new Verdict(Set.of(Note.CHECKED), null);

  static Verdict fails(Failure failure, String reason) {
    return new Verdict(HOLDS.notes, new Fault(failure, reason, null));
  }

  static <S> Verdict fails(Failure failure, String reason, Problem<?, S> problem, S solution) {
    StringBuilder text = new StringBuilder();
    try {
      Output.writeSolution(problem, solution, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Verdict(HOLDS.notes, new Fault(failure, reason, text.toString()));
  }

  /** A statement about a matching, which holds or fails for the given reason. */
  static Verdict require(boolean holds, String reason, Matching matching) {
    return holds
        ? HOLDS
        : fails(Failure.FALSE_STATEMENT, reason, MatchingProblem.MAXIMUM, matching);
  }

  /** The first failure among the items, or else whether any met the premise. */
  static <T> Verdict forAll(Iterable<T> items, Function<T, Verdict> check) {
    Verdict verdict = PREMISE_UNMET;
    for (T item : items) {
      verdict = verdict.and(() -> check.apply(item));
      if (verdict.fault != null) {
        break;
      }
    }
    return verdict;
  }

  /** This failure if it is one, or else both verdicts together. */
  Verdict and(Supplier<Verdict> next) {
    if (fault != null) {
      return this;
    }
    Verdict other = next.get();
    if (other.fault != null || other.notes.containsAll(notes)) {
      return other;
    }
    return notes.containsAll(other.notes)
        ? this
        : new Verdict(Sets.immutableEnumSet(Sets.union(notes, other.notes)), null);
  }

  Verdict noting(Note note) {
    return and(() -> new Verdict(Set.of(note), null));
  }
}
