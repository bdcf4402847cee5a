package org.hrss.core.draw.internal;

import com.google.common.collect.ImmutableMap;
import java.util.Set;
import java.util.function.Supplier;
import org.hrss.core.DecisionForm;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Problem;
import org.hrss.core.Threshold;
import org.hrss.core.draw.Drawing;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** A picture in both forms. */
public record Picture(Supplier<String> svg, Supplier<String> dot) {
  /** The label of a part's gadget, from its name; empty for none. */
  public interface Gadgets {
    /** The kind is "RESIDENT", "HOSPITAL" or "VERTEX". */
    String label(String kind, String name);
  }

  private interface Painter {
    Picture paint(Object instance, @Nullable Object solution, Gadgets gadgets);
  }

  private static final ImmutableMap<Class<?>, Painter> PAINTERS =
      ImmutableMap.of(Market.class, Picture::market, Graph.class, Picture::graph);

  /**
   * The picture of an instance, with a solution marked if it is a matching or a set of vertices.
   *
   * @throws InvalidInputException if such instances have no picture, or it would be too large
   */
  public static Picture of(
      Problem<?, ?> problem, Object instance, @Nullable Object solution, Gadgets gadgets) {
    if (problem instanceof DecisionForm<?, ?> form) {
      return of(form.optimisation(), ((Threshold<?>) instance).instance(), solution, gadgets);
    }
    Painter painter = PAINTERS.get(problem.instanceType());
    if (painter == null) {
      throw new InvalidInputException(
          "Only markets and graphs can be drawn, and this instance asks for a "
              + problem
              + ". Read it as text instead.");
    }
    return painter.paint(instance, solution, gadgets);
  }

  private static Picture market(Object market, @Nullable Object solution, Gadgets gadgets) {
    Drawing drawing =
        (solution instanceof Matching matching ? Drawing.of(matching) : Drawing.of((Market) market))
            .groupedBy(
                name -> gadgets.label("RESIDENT", name), name -> gadgets.label("HOSPITAL", name));
    return new Picture(drawing::toSvg, drawing::toDot);
  }

  private static Picture graph(Object graph, @Nullable Object solution, Gadgets gadgets) {
    GraphDrawing drawing =
        new GraphDrawing(
            IndependentSetProblem.MAXIMUM.instanceType().cast(graph),
            solution instanceof Set<?> chosen ? chosen : Set.of(),
            name -> gadgets.label("VERTEX", name));
    return new Picture(drawing::toSvg, drawing::toDot);
  }
}
