package org.hrss.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.Collection;
import org.hrss.core.Matching;
import org.hrss.core.Stability;
import org.hrss.solvers.Objective;

/**
 * One solver's checked answer on one task. The size is -1 if it found no matching, and the costs
 * are 0 unless they were asked for.
 */
record Run(int size, int bound, long cost, long costBound, boolean isProved, double seconds) {
  /** What is known of the optimum beforehand. */
  static Run between(int size, int bound) {
    return new Run(size, bound, 0, 0, false, 0);
  }

  /** Refuses a matching that is not stable, or a bound that it passes. */
  static Run checked(Task task, Matching matching, int bound, long costBound, double seconds) {
    boolean found = matching.size() > 0 || matching.market().pairCount() == 0;
    checkState(
        !found || Stability.STANDARD.isStable(matching), "A solver returned an unstable matching.");
    int size = found ? matching.size() : -1;
    long cost = task.question() == Task.Question.COST ? Objective.EGALITARIAN.cost(matching) : 0;
    checkState(
        size <= bound && (size < bound || costBound <= cost),
        "A solver returned a matching beyond its own bound.");
    boolean proved =
        task.question() == Task.Question.COMPLETE
            ? matching.isComplete() || bound < task.market().residents().size()
            : size == bound && cost == costBound;
    return new Run(size, bound, cost, costBound, proved, seconds);
  }

  /** Refuses answers that cannot all be right. */
  static void checkAgree(String task, Collection<Run> runs) {
    for (Run one : runs) {
      for (Run other : runs) {
        checkState(
            one.size <= other.bound,
            "On %s, a size of %s contradicts a bound of %s.",
            task,
            one.size,
            other.bound);
        checkState(
            one.cost == 0 || one.size != other.size || one.cost >= other.costBound,
            "On %s, a cost of %s contradicts a bound of %s.",
            task,
            one.cost,
            other.costBound);
      }
    }
  }

  /** Whether the other has a better size, cost or bound. */
  boolean losesTo(Run other, Task.Question question) {
    if (question == Task.Question.COST) {
      return other.size > size
          || (other.size == size && (other.cost < cost || other.costBound > costBound));
    }
    return question == Task.Question.COMPLETE
        ? other.isProved && !isProved
        : other.size > size || other.bound < bound;
  }

  String describe(Task.Question question) {
    if (isProved) {
      return Bench.format(
          "**%s** in %.1f s",
          switch (question) {
            case COMPLETE -> size == bound ? "yes" : "no";
            case SIZE -> size;
            case COST -> cost;
          },
          seconds);
    }
    return switch (question) {
      case COMPLETE -> "open";
      case SIZE -> (size < 0 ? "none" : size) + " to " + bound;
      case COST -> costBound + " to " + (size < 0 ? "none" : cost);
    };
  }
}
