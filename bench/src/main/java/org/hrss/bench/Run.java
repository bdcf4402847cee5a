package org.hrss.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.Collection;
import java.util.Optional;
import org.hrss.core.Matching;
import org.hrss.core.Stability;

/** One solver's checked answer on one instance. The size is -1 if it found no matching. */
record Run(int size, int bound, double seconds) {
  /** Refuses a matching that is not stable, or a bound below it. */
  static Run checked(Optional<Matching> matching, int bound, double seconds) {
    checkState(
        matching.map(Stability.STANDARD::isStable).orElse(true),
        "A solver returned an unstable matching.");
    int size = matching.map(Matching::size).orElse(-1);
    checkState(
        size <= bound, "A solver returned a matching of %s above its bound of %s.", size, bound);
    return new Run(size, bound, seconds);
  }

  boolean isProved() {
    return size == bound;
  }

  /** Refuses answers that cannot all be right. */
  static void checkAgree(String instance, Collection<Run> runs) {
    int largest = runs.stream().mapToInt(Run::size).max().orElseThrow();
    int lowest = runs.stream().mapToInt(Run::bound).min().orElseThrow();
    checkState(
        largest <= lowest,
        "On %s, a size of %s contradicts a bound of %s.",
        instance,
        largest,
        lowest);
  }

  @Override
  public String toString() {
    return isProved()
        ? Bench.format(seconds < 1 ? "**%d** in %.3f s" : "**%d** in %.1f s", size, seconds)
        : (size < 0 ? "none" : size) + " to " + bound;
  }
}
