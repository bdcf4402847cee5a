package org.hrss.core.io;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.hrss.core.InvalidInputException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.market.NativeWriter;
import org.hrss.core.io.internal.market.OwnFormats;
import org.hrss.core.io.internal.text.JsonData;
import org.hrss.core.io.internal.text.Outline;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.sheet.Concession;
import org.hrss.core.io.sheet.Layout;

/** The files of a kind of instance that brings its own formats. */
record OwnFiles<I>(Problem<I, ?> problem, OwnFormats<I> formats) implements InstanceFiles<I> {
  /** The formats under whose names a problem's own reader may be asked for. */
  static final ImmutableSet<Format> FORMATS =
      ImmutableSet.of(Format.HRSS, Format.JSON, Format.YAML, Format.SPA);

  @SuppressWarnings("unchecked") // A kind reads its own instances.
  static <I> Optional<OwnFiles<I>> of(Problem<I, ?> problem) {
    return problem.instances() instanceof OwnFormats<?> own
        ? Optional.of(new OwnFiles<>(problem, (OwnFormats<I>) own))
        : Optional.empty();
  }

  @Override
  public Format usualFormat() {
    return Format.HRSS;
  }

  @Override
  public I read(Input input) {
    boolean ofMarket =
        !input.pages().isEmpty() || !input.stated().stream().allMatch(FORMATS::contains);
    Outline outline = ofMarket ? Outline.of("") : input.soundOutline();
    if (formats.recognises(outline) && !input.parts().equals(Input.Parts.NONE)) {
      throw new InvalidInputException(
          "This file holds a whole instance. Leave out --hospitals, --capacities and"
              + " --supervisors.");
    }
    Reading reading = input.reading();
    if (input.stated().equals(Optional.of(Format.SPA))) {
      Format.SPA.checkHolds(problem);
      reading =
          reading.stating(Layout.NONE.with(Layout.Part.ACCEPT, Words.id(Concession.TWO_SIDES)));
    }
    return formats.read(
        outline, formats.hasOneSide() ? () -> input.gathered(true) : input::asMarket, reading);
  }

  @Override
  public void write(I instance, Format format, Appendable out, Consumer<String> losses)
      throws IOException {
    switch (format) {
      case HRSS -> {
        formats.write(instance, out, losses);
        if (instance instanceof PreferenceLists lists) {
          NativeWriter.writeMarks(lists.market(), out);
        }
      }
      case JSON -> JsonData.write(problem.instances().toData(instance), out);
      default ->
          throw new InvalidInputException(
              "An instance that asks for "
                  + Words.withArticle(problem)
                  + " is not written in the format "
                  + format
                  + ". Use hrss or json.");
    }
  }
}
