package org.hrss.bench;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.List;

/**
 * Line charts of seconds, on a logarithmic axis, as SVG. Series differ in dash and marker as well
 * as colour.
 */
final class Plot {
  /** Infinite seconds mean that the time limit came first. */
  record Point(double x, double seconds) {}

  record Series(String name, List<Point> points) {}

  record Panel(String title, String axis, double limit, List<Series> series) {}

  private static final List<String> COLOURS =
      List.of("#1b5e9b", "#d97706", "#15803d", "#9d174d", "#444444");
  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3", "1 5");
  private static final List<String> MARKERS =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
          "m-3-3h6v6h-6z",
          "m0-4l4 7h-8z",
          "m0-4l4 4l-4 4l-4-4z",
          "m0 4l4-7h-8z");
  private static final double FASTEST = 0.1;
  private static final int LEFT = 62;
  private static final int TOP = 34;
  private static final int BOTTOM = 48;

  private final StringBuilder svg = new StringBuilder();
  private final int width;
  private final int height;

  private Plot(int width, int height) {
    this.width = width;
    this.height = height;
  }

  static String svg(List<Panel> panels, int columns) {
    Plot plot = columns == 1 ? new Plot(640, 380) : new Plot(320, 270);
    for (int index = 0; index < panels.size(); index++) {
      plot.svg.append(
          Bench.format(
              "<g transform=\"translate(%d %d)\">\n",
              index % columns * plot.width, index / columns * plot.height));
      plot.panel(panels.get(index));
      plot.svg.append("</g>\n");
    }
    int bottom = (panels.size() + columns - 1) / columns * plot.height + 14;
    List<Series> legend = panels.get(0).series();
    for (int index = 0; index < legend.size(); index++) {
      double x = LEFT + 145.0 * index;
      plot.line(
          index,
          List.of(Bench.format("%.1f %d", x, bottom), Bench.format("%.1f %d", x + 32, bottom)));
      plot.text(x + 42, bottom + 4, "start", legend.get(index).name());
    }
    return Bench.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                + " font-family=\"sans-serif\" font-size=\"12\">\n",
            columns * plot.width, bottom + 20)
        + "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
        + plot.svg
        + "</svg>\n";
  }

  private void panel(Panel panel) {
    double most =
        panel.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(Point::x)
            .max()
            .orElse(1);
    double unit = Math.pow(10, Math.floor(Math.log10(most / 2)));
    double step = unit * (most / unit > 10 ? 5 : most / unit > 5 ? 2 : 1);
    double scale = (width - LEFT - 24) / (Math.ceil(most / step) * step);
    text((LEFT + width - 24) / 2.0, 20, "middle", panel.title());
    text((LEFT + width - 24) / 2.0, height - 12, "middle", panel.axis());
    for (double seconds = FASTEST; seconds < panel.limit() / 1.5; seconds *= 10) {
      gridLine(y(seconds, panel), number(seconds) + " s");
    }
    gridLine(y(Double.POSITIVE_INFINITY, panel), "> " + number(panel.limit()) + " s");
    for (int tick = 0; tick <= Math.ceil(most / step); tick++) {
      text(LEFT + tick * step * scale, height - BOTTOM + 17, "middle", number(tick * step));
    }
    for (int index = 0; index < panel.series().size(); index++) {
      line(
          index,
          Lists.transform(
              panel.series().get(index).points(),
              point ->
                  Bench.format("%.1f %.1f", LEFT + point.x() * scale, y(point.seconds(), panel))));
    }
  }

  private double y(double seconds, Panel panel) {
    double ceiling = 2 * panel.limit();
    return TOP
        + (height - TOP - BOTTOM)
            * Math.log(ceiling / Math.max(FASTEST, Math.min(ceiling, seconds)))
            / Math.log(ceiling / FASTEST);
  }

  private static String number(double value) {
    return new BigDecimal(Bench.format("%.4f", value)).stripTrailingZeros().toPlainString();
  }

  private void gridLine(double y, String label) {
    svg.append(Bench.format("<path d=\"M%d %.1fH%d\" stroke=\"#dddddd\"/>\n", LEFT, y, width - 24));
    text(LEFT - 6, y + 4, "end", label);
  }

  private void line(int style, List<String> points) {
    if (!points.isEmpty()) {
      svg.append(
          Bench.format(
              "<path d=\"M%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\""
                  + " stroke-dasharray=\"%s\"/>\n",
              String.join("L", points), COLOURS.get(style), DASHES.get(style)));
      svg.append(
          Bench.format(
              "<path d=\"%s\" fill=\"%s\"/>\n",
              points.stream().map(point -> "M" + point + MARKERS.get(style)).collect(joining()),
              COLOURS.get(style)));
    }
  }

  private void text(double x, double y, String anchor, String content) {
    svg.append(
        Bench.format(
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
            x, y, anchor, XmlEscapers.xmlContentEscaper().escape(content)));
  }
}
