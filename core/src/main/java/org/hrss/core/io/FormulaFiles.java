package org.hrss.core.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.hrss.core.Formula;
import org.hrss.core.SatProblem;
import org.hrss.core.io.internal.graph.DimacsReader;
import org.hrss.core.io.internal.graph.DimacsWriter;

/** The formats of formulas. */
final class FormulaFiles implements InstanceFiles<Formula> {
  private final DataFiles<Formula> json = new DataFiles<>(SatProblem.SATISFIABLE);

  @Override
  public Format usualFormat() {
    return Format.CNF;
  }

  @Override
  public Formula read(Input input) {
    return input.formatFor(SatProblem.SATISFIABLE) == Format.JSON
        ? json.read(input)
        : DimacsReader.formula(input.content(), input.reading());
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
