package org.hrss.cli.report;

import java.util.stream.IntStream;
import org.hrss.core.Goal;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;

/** One-line descriptions that several commands print. */
public final class Summary {
  /** A relation is shown as a formula if it is a line through these values. */
  private static final int PROBED_VALUES = 8;

  private Summary() {}

  public static <I> String of(Problem<I, ?> problem, I instance) {
    return problem.instances().summary(instance);
  }

  public static String relation(Reduction<?, ?, ?, ?> reduction, Image<?, ?, ?> image) {
    if (reduction.source().goal() == Goal.DECIDE || image.problem().goal() == Goal.DECIDE) {
      return "the target has "
          + Words.withArticle(image.problem())
          + " if and only if the source has "
          + Words.withArticle(reduction.source());
    }
    return "target optimum = " + formula(image, "source optimum");
  }

  /** The value relation applied to a term, such as "18 - 3". */
  public static String formula(Image<?, ?, ?> image, String term) {
    try {
      int offset = image.targetValue(0);
      int slope = image.targetValue(1) - offset;
      if (IntStream.range(0, PROBED_VALUES)
          .allMatch(v -> image.targetValue(v) == offset + slope * v)) {
        String multiple = (Math.abs(slope) == 1 ? "" : Math.abs(slope) + " * ") + term;
        return slope < 0
            ? offset + " - " + multiple
            : multiple + (offset == 0 ? "" : (offset > 0 ? " + " : " - ") + Math.abs(offset));
      }
    } catch (RuntimeException e) {
      // It need not be defined for values that no solution has.
    }
    return "value(" + term + ")";
  }
}
