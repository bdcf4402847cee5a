package org.hrss.solvers.internal.sat;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.internal.model.Inequality;
import org.hrss.core.internal.model.IntegerProgram;

/**
 * Writes an {@link IntegerProgram} as OPB or LP. Neither allows an empty sum, so one gets a term 0
 * x1.
 */
public final class LinearWriter {
  private static final int TERMS_PER_LINE = 10;

  private LinearWriter() {}

  /** Returns the number of rows. */
  public static long writeOpb(
      IntegerProgram model, Goal goal, boolean of2024, Stream<String> comments, Appendable out)
      throws IOException {
    // The header of 2024 states the bits of the largest sum of a row's numbers, or the objective's.
    LongSummaryStatistics sums =
        model
            .rows()
            .mapToLong(
                row ->
                    Math.abs(row.bound())
                        + row.coefficients().values().stream().mapToLong(Math::abs).sum())
            .summaryStatistics();
    long largest =
        Math.max(
            Math.max(1, model.objective().values().stream().mapToLong(Math::abs).sum()),
            sums.getMax());
    out.append(
        "* #variable= "
            + Math.max(1, model.variables())
            + " #constraint= "
            + sums.getCount()
            + (of2024
                ? " #equal= 0 intsize= " + (Long.SIZE - Long.numberOfLeadingZeros(largest))
                : "")
            + "\n");
    appendAll(comments, out);
    if (goal != Goal.DECIDE) {
      out.append(
          "min:"
              + sum(
                  Maps.transformValues(
                      model.objective(), weight -> goal == Goal.MINIMISE ? weight : -weight),
                  " ")
              + " ;\n");
    }
    appendAll(
        model
            .rows()
            .map(row -> comment(row.name().get()) + inequality(row, " ").substring(1) + " ;\n"),
        out);
    return sums.getCount();
  }

  /** Each choice is named beside its variable, since a long run of comment lines crashes CBC. */
  public static void writeLp(
      IntegerProgram model, Goal goal, String heading, List<String> names, Appendable out)
      throws IOException {
    out.append(
        heading
            + (goal == Goal.MINIMISE ? "Minimize\n value:" : "Maximize\n size:")
            + sum(goal == Goal.DECIDE ? Map.of() : model.objective(), "\n  ")
            + "\nSubject To\n");
    // Some readers need a row, even if it says nothing.
    Stream<Inequality> rows =
        model.rows().findAny().isPresent()
            ? model.rows()
            : Stream.of(new Inequality(Map.of(0, 1L), 0));
    appendAll(
        Streams.mapWithIndex(
            rows,
            (row, index) ->
                " c" + (index + 1) + ":" + inequality(requireNonNull(row), "\n  ") + "\n"),
        out);
    out.append("Binary\n");
    appendAll(
        IntStream.rangeClosed(1, Math.max(1, model.variables()))
            .mapToObj(
                variable ->
                    " x"
                        + variable
                        + (variable > names.size() ? "" : " \\ " + names.get(variable - 1))
                        + "\n"),
        out);
    out.append("End\n");
  }

  private static String inequality(Inequality row, String lineBreak) {
    return sum(row.coefficients(), lineBreak) + " >= " + row.bound();
  }

  private static String sum(Map<Integer, Long> coefficients, String lineBreak) {
    StringBuilder text = new StringBuilder();
    int terms = 0;
    for (Map.Entry<Integer, Long> term :
        (coefficients.isEmpty() ? Map.of(0, 0L) : coefficients).entrySet()) {
      text.append(terms > 0 && terms % TERMS_PER_LINE == 0 ? lineBreak : " ")
          .append(term.getValue() < 0 ? "" : "+")
          .append(term.getValue())
          .append(" x")
          .append(term.getKey() + 1);
      terms++;
    }
    return text.toString();
  }

  static void appendAll(Stream<String> pieces, Appendable out) throws IOException {
    for (Iterator<String> rest = pieces.iterator(); rest.hasNext(); ) {
      out.append(rest.next());
    }
  }

  /** A line of OPB that holds this text, whatever is in it. */
  public static String comment(String text) {
    return text.isEmpty() ? "" : "* " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n";
  }
}
