package org.hrss.verify.internal.judge;

import java.util.List;
import java.util.function.Function;

/**
 * What is known of an instance's solutions.
 *
 * @param all every solution, or if sampled, some; the best come first
 * @param value the value of the first, if there is one
 * @param solved whether the first is proved best, or it is proved that there is none
 * @param bound a value that no solution betters
 */
public record Solutions<S>(List<S> all, int value, boolean sampled, boolean solved, int bound) {
  public boolean exist() {
    return !all.isEmpty();
  }

  boolean areRuledOut() {
    return solved && all.isEmpty();
  }

  /** Checks each solution, and notes if they are only a sample. */
  public Verdict forAll(Function<S, Verdict> check) {
    Verdict verdict = Verdict.forAll(all, check);
    return sampled ? verdict.noting(Verdict.Note.SAMPLED) : verdict;
  }
}
