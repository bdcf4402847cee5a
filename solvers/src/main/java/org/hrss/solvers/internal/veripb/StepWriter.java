package org.hrss.solvers.internal.veripb;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes the rows of a model and then the steps of a proof, and numbers them as a checker does. */
public class StepWriter {
  /**
   * A new variable that is true just if a sum reaches a number.
   *
   * @param ifTrue the row that says that the sum does so if the variable is true
   * @param ifFalse the row that says that it falls short if the variable is false
   * @param weight the coefficient of the variable in the first of these
   */
  public record Definition(int variable, long ifTrue, long ifFalse, long weight) {}

  private final StringBuilder line = new StringBuilder();
  private final int ofModel;
  private Appendable out;
  private int variables;
  private long rows;

  /** The model has this many variables, and this many rows that are written already. */
  StepWriter(int variables, long rows, Appendable out) {
    this.ofModel = variables;
    this.variables = variables;
    this.rows = rows;
    this.out = out;
  }

  long modelRow(Terms terms, long least) {
    append(terms).append(">= ").append(least).append(' ');
    return endRow();
  }

  void objective(Terms terms) {
    line.append("min: ");
    append(terms);
    end(";");
  }

  void startProof(Appendable proof) {
    out = proof;
    end("pseudo-Boolean proof version 3.0\nf " + rows + ";");
  }

  /** Returns the row that asks for a better solution, if there is an objective. */
  long solution(IntStream literals, boolean hasObjective) {
    line.append(hasObjective ? "soli" : "sol");
    literals.forEach(literal -> appendLiteral(literal, line.append(' ')));
    return endRow();
  }

  /** Writes a clause that follows by unit propagation. */
  public long rup(int... literals) {
    return rup(Terms.of(Arrays.stream(literals).distinct()), 1);
  }

  public long rup(Terms terms, long least) {
    line.append("rup ");
    append(terms).append(">= ").append(least);
    return endRow();
  }

  /** Returns 0 if there is nothing to combine. */
  public long pol(Pol combination) {
    CharSequence text = combination.finish();
    if (text.isEmpty()) {
      return 0;
    }
    line.append("pol").append(text);
    return endRow();
  }

  /** Writes a clause that follows by unit propagation once these rows are added up. */
  public long rup(Pol reason, int... literals) {
    long sum = pol(reason);
    long clause = rup(literals);
    delete(sum);
    return clause;
  }

  public Definition define(Terms sum, long least) {
    int variable = ++variables;
    return new Definition(
        variable,
        half(sum, least, -variable),
        half(sum.negated(), 1 - least, variable),
        weight(sum, least));
  }

  /**
   * For a variable that follows by unit propagation, returns the plain row that its sum reaches the
   * number.
   */
  public long asFact(Definition definition) {
    return pol(
        new Pol().add(definition.ifTrue()).add(rup(definition.variable()), definition.weight()));
  }

  private static long weight(Terms sum, long least) {
    return Math.max(1, least - sum.least());
  }

  /** The escape is true, or else the sum reaches the number. */
  private long half(Terms sum, long least, int escape) {
    line.append("red ").append(weight(sum, least)).append(' ');
    appendLiteral(escape, line);
    line.append(' ');
    append(sum).append(">= ").append(least).append(" : ");
    appendLiteral(Math.abs(escape), line);
    line.append(escape > 0 ? " -> 1" : " -> 0");
    return endRow();
  }

  /** Row 0 stands for none. */
  public void delete(long... numbers) {
    Arrays.stream(numbers).filter(row -> row != 0).forEach(row -> line.append(' ').append(row));
    if (!line.isEmpty()) {
      line.insert(0, "del id");
      end(";");
    }
  }

  private StringBuilder append(Terms terms) {
    for (int at = 0; at < terms.literals.size(); at++) {
      appendLiteral(terms.literals.get(at), line.append(terms.coefficients.get(at)).append(' '));
      line.append(' ');
    }
    return line;
  }

  private void appendLiteral(int literal, StringBuilder text) {
    int variable = Math.abs(literal);
    text.append(literal < 0 ? "~" : "");
    if (variable > ofModel) {
      text.append('y').append(variable - ofModel);
    } else {
      appendName(variable, text);
    }
  }

  /** Names a variable of the model. */
  void appendName(int variable, StringBuilder text) {
    text.append('x').append(variable);
  }

  /** Closes a proof of the words that follow "conclusion". */
  void conclude(String conclusion) {
    end("output NONE;\nconclusion " + conclusion + ";\nend pseudo-Boolean proof;");
  }

  private long endRow() {
    end(";");
    return ++rows;
  }

  void end(String text) {
    try {
      out.append(line.append(text).append('\n'));
      line.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
