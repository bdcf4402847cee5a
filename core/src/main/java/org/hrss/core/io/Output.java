package org.hrss.core.io;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.SatProblem;
import org.hrss.core.Side;
import org.hrss.core.io.internal.graph.DimacsWriter;
import org.hrss.core.io.internal.graph.Graph6;
import org.hrss.core.io.internal.market.CsvWriter;
import org.hrss.core.io.internal.market.JsonWriter;
import org.hrss.core.io.internal.market.NativeWriter;
import org.hrss.core.io.internal.market.NumericWriter;
import org.hrss.core.io.internal.text.Tokens;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Writes instances and solutions in forms that {@link Input} reads. */
public final class Output {
  private static final int MAX_COLUMN = 24;

  private Output() {}

  /** The format that holds any instance of the problem: native, DIMACS graph or DIMACS CNF. */
  public static Format defaultFormat(Problem<?, ?> problem) {
    return problem instanceof MatchingProblem
        ? Format.HRSS
        : problem instanceof SatProblem ? Format.CNF : Format.DIMACS;
  }

  /** An instance as text, in its {@link #defaultFormat}. */
  public static <I> String text(Problem<I, ?> problem, I instance) {
    StringBuilder text = new StringBuilder();
    try {
      write(problem, instance, defaultFormat(problem), text, loss -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Writes an instance, and tells the listener of whatever the format leaves out.
   *
   * @throws InvalidInputException if the format cannot hold the instance's lists and capacities
   */
  public static <I> void write(
      Problem<I, ?> problem, I instance, Format format, Appendable out, Consumer<String> losses)
      throws IOException {
    format.checkHolds(problem);
    if (instance instanceof Market market) {
      writeMarket(market, format, out, losses);
    } else if (instance instanceof Formula formula) {
      DimacsWriter.write(formula, out);
    } else {
      Graph<String, DefaultEdge> graph =
          IndependentSetProblem.MAXIMUM.instanceType().cast(instance);
      checkNumbered(graph.vertexSet(), format == Format.GRAPH6 ? 0 : 1, "vertices", losses);
      if (format == Format.GRAPH6) {
        Graph6.write(graph, out);
      } else {
        DimacsWriter.write(graph, format == Format.PACE, out);
      }
    }
  }

  /** Writes a solution: a pair a line, a line of vertices, or a DIMACS "v" line. */
  public static <S> void writeSolution(Problem<?, S> problem, S solution, Appendable out)
      throws IOException {
    if (solution instanceof Matching matching) {
      Market market = matching.market();
      int width =
          matching
              .pairs()
              .map(pair -> Math.min(MAX_COLUMN, Tokens.quote(market.residentName(pair)).length()))
              .max()
              .orElse(0);
      for (int pair : matching.pairs().toArray()) {
        out.append(Strings.padEnd(Tokens.quote(market.residentName(pair)), width, ' '))
            .append("  ")
            .append(Tokens.quote(market.hospitalName(pair)))
            .append('\n');
      }
    } else if (solution instanceof Assignment assignment) {
      out.append("v " + DimacsWriter.literals(assignment.literals()) + "\n");
    } else {
      Set<String> vertices = IndependentSetProblem.MAXIMUM.solutionType().cast(solution);
      out.append(vertices.stream().map(Tokens::quote).collect(joining(" ", "", "\n")));
    }
  }

  /** Writes a matching as two CSV columns under a header. */
  public static void writeCsv(Matching matching, Appendable out) throws IOException {
    CsvWriter.write(matching, out);
  }

  private static void writeMarket(
      Market market, Format format, Appendable out, Consumer<String> losses) throws IOException {
    if (format == Format.HRSS) {
      NativeWriter.write(market, out);
      return;
    }
    if (format == Format.JSON) {
      JsonWriter.write(market, out);
      return;
    }
    if (market.rule() == Market.Rule.LOCAL
        || (market.rule() == Market.Rule.SOCIAL && format != Format.CSV)) {
      losses.accept(
          "The "
              + (market.rule() == Market.Rule.LOCAL ? "friends" : "acquainted pairs")
              + " are lost: "
              + format
              + " cannot hold them, so every pair of the result may block. The formats hrss and"
              + " json keep them.");
    }
    if (format == Format.CSV) {
      CsvWriter.write(market, out);
      return;
    }
    Side hospitals = market.hospitals();
    for (int h = 0; format.dialect().quotaColumns() == 0 && h < hospitals.size(); h++) {
      if (hospitals.capacity(h) != 1) {
        throw new InvalidInputException(
            "The format "
                + format
                + " has no capacities, and hospital "
                + hospitals.name(h)
                + " has capacity "
                + hospitals.capacity(h)
                + ". Use glasgow or hr.");
      }
    }
    checkNumbered(market.residents().names(), 1, "residents", losses);
    checkNumbered(hospitals.names(), 1, "hospitals", losses);
    NumericWriter.write(market, format.dialect(), out);
  }

  private static void checkNumbered(
      Collection<String> names, int first, String plural, Consumer<String> losses) {
    int expected = first;
    for (String name : names) {
      if (!name.equals(Integer.toString(expected++))) {
        losses.accept(
            "The names of the "
                + plural
                + " are lost: they are numbered from "
                + first
                + ", in order.");
        return;
      }
    }
  }
}
