package org.hrss.solvers;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Input;
import org.hrss.solvers.internal.sat.ClauseWriter;
import org.hrss.solvers.internal.sat.LinearModel;
import org.hrss.solvers.internal.sat.LinearWriter;

/**
 * Models of a matching problem for outside solvers. In each, variable i (or xi) says that pair i -
 * 1 of the market is matched, so {@link Input#matching} can read a solver's output back.
 */
public enum ModelFormat {
  /** DIMACS CNF, satisfiable if and only if the problem has a solution of the size asked for. */
  CNF,
  /** Weighted CNF with a "p wcnf" header; the cost is the number of unmatched residents. */
  WCNF,
  /** Pseudo-Boolean constraints; the objective is minus the size. */
  OPB,
  /** An integer program in CPLEX LP format; the objective is the size. */
  LP,
  /** Weighted CNF as the MaxSAT Evaluations have had it since 2022: no header, and "h" for hard. */
  WCNF_2022,
  /** OPB under the longer header of the 2024 competition, which older solvers refuse. */
  OPB_2024;

  /**
   * Writes the model of the problem's solutions that have at least the given number of pairs.
   *
   * @throws InvalidInputException if the model would be past the {@link Limits}
   */
  public void write(Problem<Market, Matching> problem, Market market, int atLeast, Appendable out)
      throws IOException {
    if (atLeast < 0) {
      throw new InvalidInputException("The least size must be 0 or more.");
    }
    MatchingProblem question = Domains.matching(problem);
    String comment = this == LP ? "\\ " : this == OPB || this == OPB_2024 ? "* " : "c ";
    String heading =
        comment
            + market
            + "\n"
            + comment
            + "Asks for a "
            + problem
            + (atLeast > 0 ? ", of size at least " + atLeast : "")
            + ".\n";
    IntFunction<String> names =
        pair ->
            Words.excerpt(market.residentName(pair))
                + " "
                + Words.excerpt(market.hospitalName(pair));
    Stream<String> comments =
        Stream.concat(
            Stream.of(heading),
            IntStream.range(0, market.pairCount())
                .mapToObj(pair -> comment + "x" + (pair + 1) + " " + names.apply(pair) + "\n"));
    switch (this) {
      case CNF, WCNF, WCNF_2022 ->
          ClauseWriter.write(
              question, market, atLeast, ClauseWriter.Style.valueOf(name()), comments, out);
      case OPB, OPB_2024 ->
          LinearWriter.writeOpb(
              new LinearModel(question, market, atLeast), this == OPB_2024, comments, out);
      case LP ->
          LinearWriter.writeLp(new LinearModel(question, market, atLeast), heading, names, out);
    }
  }
}
