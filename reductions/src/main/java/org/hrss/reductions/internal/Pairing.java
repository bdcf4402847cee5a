package org.hrss.reductions.internal;

import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;

/** Refuses two problems between which a reduction would promise nothing. */
public final class Pairing {
  private Pairing() {}

  public static void check(String reduction, Problem<?, ?> source, Problem<?, ?> target) {
    if ((source.goal() == Goal.DECIDE) == (target.goal() == Goal.DECIDE)) {
      return;
    }
    String end = source.goal() == Goal.DECIDE ? "target" : "source";
    throw new InvalidInputException(
            "The source asks for "
                + Words.withArticle(source)
                + " and the target for "
                + Words.withArticle(target)
                + ": one has a yes or no for its answer and the other a number, so nothing is"
                + " promised. Use the decision form of the "
                + end
                + ": add \", k\" to its name (in Java, withK()), and "
                + (source.goal() == Goal.DECIDE
                    ? "return the threshold under the key \"k\"."
                    : "read the threshold from the key \"k\"."))
        .in(reduction);
  }
}
