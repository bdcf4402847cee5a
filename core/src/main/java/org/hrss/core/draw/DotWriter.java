package org.hrss.core.draw;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.internal.Dot;

/** Writes DOT. Nodes are numbered, so a user's text appears only in labels. */
final class DotWriter {
  private static final String PREAMBLE =
      """
      graph market {
        rankdir=LR; ranksep=3; nodesep=0.5; splines=line; newrank=true; fontname=Helvetica;
        node [shape=box, fontname=Helvetica];
        edge [fontname=Helvetica, fontsize=10, labeldistance=2.5];
      """;

  private DotWriter() {}

  static String document(Drawing drawing) {
    Market market = drawing.market;
    StringBuilder dot =
        new StringBuilder(PREAMBLE)
            .append(
                "  label="
                    + Dot.quote(
                        drawing.legend().entrySet().stream()
                            .map(entry -> look(entry.getKey()) + ": " + entry.getValue())
                            .toList())
                    + ";\n");
    List<Drawing.Group> groups = drawing.groups();
    for (int index = 0; index < groups.size(); index++) {
      Drawing.Group group = groups.get(index);
      dot.append(
          group.label().isEmpty()
              ? "  {\n"
              : "  subgraph cluster_"
                  + index
                  + " {\n    label="
                  + Dot.quote(List.of(group.label()))
                  + ";\n");
      group
          .residents()
          .forEach(
              r ->
                  dot.append(
                      "    r"
                          + r
                          + " [label="
                          + Dot.quote(drawing.caption(market.residents(), r))
                          + ", style=rounded];\n"));
      group
          .hospitals()
          .forEach(
              h ->
                  dot.append(
                      "    h"
                          + h
                          + " [label="
                          + Dot.quote(drawing.caption(market.hospitals(), h))
                          + "];\n"));
      dot.append("  }\n");
    }
    dot.append(sameRank("r", market.residents())).append(sameRank("h", market.hospitals()));
    for (int pair = 0; pair < market.pairCount(); pair++) {
      dot.append(
          "  r"
              + market.residents().agent(pair)
              + " -- h"
              + market.hospitals().agent(pair)
              + " [taillabel="
              + market.residents().rank(pair)
              + ", headlabel="
              + market.hospitals().rank(pair)
              + ", "
              + style(drawing.stroke(pair))
              + "];\n");
    }
    return dot.append("}\n").toString();
  }

  private static String sameRank(String prefix, Side side) {
    return IntStream.range(0, side.size())
        .mapToObj(agent -> prefix + agent + "; ")
        .collect(joining("", "  { rank=same; ", "}\n"));
  }

  private static String style(Stroke stroke) {
    return stroke == Stroke.BLOCKING
        ? "color=\"" + stroke.colour + ":invis:" + stroke.colour + "\", penwidth=1.5"
        : "color=\""
            + stroke.colour
            + "\", penwidth="
            + stroke.width
            + (stroke.dashed ? ", style=dashed" : "");
  }

  private static String look(Stroke stroke) {
    return stroke == Stroke.BLOCKING
        ? "double"
        : (stroke.width > Stroke.PLAIN.width ? "thick" : "thin") + (stroke.dashed ? " dashed" : "");
  }
}
