package org.hrss.cli;

import org.hrss.core.IndependentSetProblem;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.jgrapht.Graph;

/** One-line descriptions that several commands print. */
final class Summary {
  private Summary() {}

  static <I> String of(Problem<I, ?> problem, I instance) {
    return problem instanceof IndependentSetProblem && instance instanceof Graph<?, ?> graph
        ? "Graph: "
            + Words.count(graph.vertexSet().size(), "vertex")
            + ", "
            + Words.count(graph.edgeSet().size(), "edge")
        : instance.toString();
  }

  static String relation(Reduction<?, ?, ?, ?> reduction, Image<?, ?, ?> image) {
    if (reduction.source().isDecision() || image.problem().isDecision()) {
      return "the target has a "
          + image.problem()
          + " if and only if the source has a "
          + reduction.source();
    }
    return "target optimum = source optimum" + offset(image);
  }

  static String offset(Image<?, ?, ?> image) {
    return image.offset() == 0
        ? ""
        : (image.offset() > 0 ? " + " : " - ") + Math.abs(image.offset());
  }
}
