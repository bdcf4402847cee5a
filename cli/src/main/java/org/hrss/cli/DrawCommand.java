package org.hrss.cli;

import java.io.IOException;
import java.util.function.Function;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.draw.Drawing;
import org.hrss.reductions.Element;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.Reductions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a small market, as DOT or as SVG.",
    footer = {
      "  hrss draw examples/market.hrss examples/market-matching.txt --to svg",
      "  hrss draw examples/graph.col --reduction indset-to-smiss"
    })
final class DrawCommand extends Subcommand {
  private enum Picture {
    DOT,
    SVG
  }

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The market, or with --reduction, the source.")
  String file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MATCHING",
      description = "A matching of what is drawn.")
  @Nullable String matchingFile;

  @Option(
      names = "--to",
      paramLabel = "dot|svg",
      order = 1,
      description = "By default svg if the output file is named *.svg, and otherwise dot.")
  @Nullable String to;

  @Option(
      names = "--reduction",
      paramLabel = "REDUCTION",
      order = 2,
      description = "Draw the image under this reduction, grouped by gadget.")
  @Nullable String reduction;

  @Mixin InputOptions input;

  DrawCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    // People reach for --format when they mean the picture's.
    if (to == null && input.format != null && input.format.matches("(?i)dot|svg")) {
      to = input.format;
      input.format = null;
    }
    if (to == null && outputExtension().matches("png|pdf|jpe?g")) {
      throw new InvalidInputException(
          "draw writes only DOT and SVG. Name the output *.svg or *.dot, and convert that.");
    }
    Picture picture =
        to != null
            ? choice("picture format", to, Picture.values())
            : outputExtension().equals("svg") ? Picture.SVG : Picture.DOT;
    Drawing drawing =
        reduction == null
            ? drawing(input.market(file, console))
            : imageOf(Reductions.named(reduction));
    emit(out -> out.write(picture == Picture.SVG ? drawing.toSvg() : drawing.toDot()));
    return Exit.DONE;
  }

  private Drawing drawing(Market market) {
    return matchingFile == null
        ? Drawing.of(market)
        : Drawing.of(input.plain(matchingFile, console).matching(market));
  }

  private <I> Drawing imageOf(Reduction<I, ?, ?, ?> chosen) {
    I source = input.instance(input.open(file, console), chosen.source(), console);
    Image<?, ?, ?> image = ReductionArguments.blaming(file, () -> chosen.apply(source));
    if (!(image.target() instanceof Market market)) {
      throw new InvalidInputException(
          "Only markets can be drawn, and " + chosen.name() + " does not end at one.");
    }
    Function<Element, String> gadget =
        element -> image.origin(element).map(Element::toString).orElse("");
    return drawing(market)
        .groupedBy(
            name -> gadget.apply(Element.resident(name)),
            name -> gadget.apply(Element.hospital(name)));
  }
}
