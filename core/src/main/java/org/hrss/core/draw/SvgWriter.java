package org.hrss.core.draw;

import com.google.common.xml.XmlEscapers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.Side;

/**
 * Lays the sides out in two columns. An agent's pairs leave its box in order of preference, each
 * beside its rank.
 */
final class SvgWriter {
  private static final int MARGIN = 20;
  private static final int ROW = 18;
  private static final int GAP = 10;
  private static final int CHARACTER = 8;
  private static final int RANK_COLUMN = 26;
  private static final int CHANNEL = 320;

  private final Drawing drawing;
  private final Market market;
  private final int boxWidth;
  private final int width;
  private final int[] leftEnd;
  private final int[] rightEnd;
  private final StringBuilder bands = new StringBuilder();
  private final StringBuilder lines = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();

  SvgWriter(Drawing drawing) {
    this.drawing = drawing;
    this.market = drawing.market;
    int longest =
        Stream.of(market.residents(), market.hospitals())
            .flatMap(
                side ->
                    IntStream.range(0, side.size())
                        .boxed()
                        .flatMap(agent -> drawing.caption(side, agent).stream()))
            .mapToInt(text -> text.codePoints().map(c -> c < 0x1100 ? 1 : 2).sum())
            .max()
            .orElse(0);
    this.boxWidth = Math.max(longest, 6) * CHARACTER + RANK_COLUMN + 2 * GAP;
    this.width = 2 * (MARGIN + boxWidth) + CHANNEL;
    this.leftEnd = new int[market.pairCount()];
    this.rightEnd = new int[market.pairCount()];
  }

  String document() {
    text(MARGIN, MARGIN + GAP, "start", "font-weight=\"bold\"", "Residents");
    text(width - MARGIN, MARGIN + GAP, "end", "font-weight=\"bold\"", "Hospitals");
    int y = MARGIN + ROW + GAP;
    for (Drawing.Group group : drawing.groups()) {
      y = group(group, y);
    }
    int left = MARGIN + boxWidth;
    int middle = left + CHANNEL / 2;
    // Heavy strokes go last, so that they lie on top.
    IntStream.range(0, market.pairCount())
        .boxed()
        .sorted(Comparator.comparing(drawing::stroke))
        .forEach(
            pair ->
                path(
                    drawing.stroke(pair),
                    "M"
                        + left
                        + " "
                        + leftEnd[pair]
                        + "C"
                        + (middle - 80)
                        + " "
                        + leftEnd[pair]
                        + " "
                        + (middle + 80)
                        + " "
                        + rightEnd[pair]
                        + " "
                        + (left + CHANNEL)
                        + " "
                        + rightEnd[pair]));
    for (Map.Entry<Stroke, String> entry : drawing.legend().entrySet()) {
      y += ROW;
      path(entry.getKey(), "M" + MARGIN + " " + (y - 4) + "h48");
      text(MARGIN + 58, y, "start", "", entry.getValue());
    }
    y += ROW + 4;
    text(
        MARGIN,
        y,
        "start",
        "fill=\"#555555\"",
        "A number is the rank that the agent gives that pair.");
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + width
        + "\" height=\""
        + (y + MARGIN)
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + (y + MARGIN)
        + "\" font-family=\"sans-serif\" font-size=\"13\">\n<title>"
        + escape(market.toString())
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
        + bands
        + lines
        + labels
        + "</svg>\n";
  }

  /** Returns where the next group starts. The shorter column is centred beside the longer. */
  private int group(Drawing.Group group, int top) {
    int start = top + (group.label().isEmpty() ? 0 : ROW + 6);
    int leftHeight =
        group.residents().stream().mapToInt(r -> height(market.residents(), r) + GAP).sum();
    int rightHeight =
        group.hospitals().stream().mapToInt(h -> height(market.hospitals(), h) + GAP).sum();
    int height = Math.max(leftHeight, rightHeight);
    column(market.residents(), group.residents(), true, start + (height - leftHeight) / 2);
    column(market.hospitals(), group.hospitals(), false, start + (height - rightHeight) / 2);
    if (!group.label().isEmpty()) {
      bands.append(
          rectangle(MARGIN / 2, top, width - MARGIN, start - top + height, "fill=\"#f0f2f5\""));
      text(MARGIN, top + ROW - 2, "start", "font-style=\"italic\"", group.label());
    }
    return start + height + GAP;
  }

  private int height(Side side, int agent) {
    return Math.max(side.listLength(agent), drawing.caption(side, agent).size()) * ROW + GAP;
  }

  private void column(Side side, List<Integer> agents, boolean left, int top) {
    int x = left ? MARGIN : width - MARGIN - boxWidth;
    int y = top;
    for (int agent : agents) {
      int height = height(side, agent);
      labels.append(rectangle(x, y, boxWidth, height, "fill=\"white\" stroke=\"#333333\""));
      List<String> caption = drawing.caption(side, agent);
      for (int line = 0; line < caption.size(); line++) {
        text(
            left ? x + GAP : x + boxWidth - GAP,
            rowCentre(y, height, line, caption.size()) + 4,
            left ? "start" : "end",
            line == 0 ? "" : "fill=\"#555555\" font-size=\"11\"",
            caption.get(line));
      }
      for (int position = 0; position < side.listLength(agent); position++) {
        int pair = side.pair(agent, position);
        int centre = rowCentre(y, height, position, side.listLength(agent));
        (left ? leftEnd : rightEnd)[pair] = centre;
        text(
            left ? x + boxWidth - 5 : x + 5,
            centre + 4,
            left ? "end" : "start",
            "fill=\"#555555\" font-size=\"11\"",
            Integer.toString(side.rank(pair)));
      }
      y += height + GAP;
    }
  }

  private static int rowCentre(int top, int height, int row, int rows) {
    return top + height / 2 + (2 * row + 1 - rows) * ROW / 2;
  }

  private void path(Stroke stroke, String shape) {
    lines.append(
        "<path d=\""
            + shape
            + "\" fill=\"none\" stroke=\""
            + stroke.colour
            + "\" stroke-width=\""
            + stroke.width
            + (stroke.dashed ? "\" stroke-dasharray=\"7 5\"/>\n" : "\"/>\n"));
    if (stroke == Stroke.BLOCKING) {
      lines.append(
          "<path d=\"" + shape + "\" fill=\"none\" stroke=\"white\" stroke-width=\"2.5\"/>\n");
    }
  }

  private static String rectangle(int x, int y, int across, int down, String style) {
    return "<rect x=\""
        + x
        + "\" y=\""
        + y
        + "\" width=\""
        + across
        + "\" height=\""
        + down
        + "\" rx=\"5\" "
        + style
        + "/>\n";
  }

  private void text(int x, int y, String anchor, String style, String content) {
    labels.append(
        "<text x=\""
            + x
            + "\" y=\""
            + y
            + "\" text-anchor=\""
            + anchor
            + "\" "
            + style
            + ">"
            + escape(content)
            + "</text>\n");
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
