package org.hrss.core.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.io.internal.graph.DimacsReader;
import org.hrss.core.io.internal.graph.DimacsWriter;
import org.hrss.core.io.internal.graph.Graph6;
import org.hrss.core.io.internal.text.Reading;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** The formats of graphs. */
final class GraphFiles implements InstanceFiles<Graph<String, DefaultEdge>> {
  private final DataFiles<Graph<String, DefaultEdge>> json =
      new DataFiles<>(IndependentSetProblem.MAXIMUM);

  @Override
  public Format usualFormat() {
    return Format.DIMACS;
  }

  @Override
  public Graph<String, DefaultEdge> read(
      String text, Format format, boolean stated, Reading reading) {
    if (format == Format.JSON) {
      return json.read(text, format, stated, reading);
    }
    format.checkHolds(IndependentSetProblem.MAXIMUM);
    return format == Format.GRAPH6 ? Graph6.read(text, reading) : DimacsReader.graph(text, reading);
  }

  @Override
  public void write(
      Graph<String, DefaultEdge> graph, Format format, Appendable out, Consumer<String> losses)
      throws IOException {
    if (format == Format.JSON) {
      json.write(graph, format, out, losses);
      return;
    }
    format.checkHolds(IndependentSetProblem.MAXIMUM);
    InstanceFiles.checkNumbered(
        graph.vertexSet(), format == Format.GRAPH6 ? 0 : 1, "vertices", losses);
    if (format == Format.GRAPH6) {
      Graph6.write(graph, out);
    } else {
      DimacsWriter.write(graph, format == Format.PACE, out);
    }
  }
}
