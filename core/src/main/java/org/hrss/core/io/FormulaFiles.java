package org.hrss.core.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.hrss.core.Formula;
import org.hrss.core.SatProblem;
import org.hrss.core.io.internal.graph.DimacsReader;
import org.hrss.core.io.internal.graph.DimacsWriter;
import org.hrss.core.io.internal.text.Reading;

/** The formats of formulas. */
final class FormulaFiles implements InstanceFiles<Formula> {
  private final DataFiles<Formula> json = new DataFiles<>(SatProblem.SATISFIABLE);

  @Override
  public Format usualFormat() {
    return Format.CNF;
  }

  @Override
  public Formula read(String text, Format format, boolean stated, Reading reading) {
    if (format == Format.JSON) {
      return json.read(text, format, stated, reading);
    }
    format.checkHolds(SatProblem.SATISFIABLE);
    return DimacsReader.formula(text, reading);
  }

  @Override
  public void write(Formula formula, Format format, Appendable out, Consumer<String> losses)
      throws IOException {
    if (format == Format.JSON) {
      json.write(formula, format, out, losses);
    } else {
      format.checkHolds(SatProblem.SATISFIABLE);
      DimacsWriter.write(formula, out);
    }
  }
}
