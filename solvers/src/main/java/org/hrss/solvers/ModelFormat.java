package org.hrss.solvers;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.Problem;
import org.hrss.core.Question;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.internal.model.CircuitEncoder;
import org.hrss.core.internal.model.CircuitProgram;
import org.hrss.core.internal.model.EncodedValue;
import org.hrss.core.internal.model.IntegerProgram;
import org.hrss.core.io.Input;
import org.hrss.solvers.internal.Definitions;
import org.hrss.solvers.internal.model.Formulation;
import org.hrss.solvers.internal.sat.ClauseWriter;
import org.hrss.solvers.internal.sat.LinearModel;
import org.hrss.solvers.internal.sat.LinearWriter;
import org.hrss.solvers.internal.sat.PlainEncoding;
import org.hrss.solvers.internal.sat.Totalizer;

/**
 * Models of a problem for outside solvers. For a market, variable i (or xi) says that pair i - 1 of
 * the market is matched, so {@link Input#matching} can read a solver's output back.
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
   * @param atLeast the fewest pairs that a solution may have, or 0
   * @throws InvalidInputException if the model would be past the {@link Limits}
   */
  public void write(Problem<Market, Matching> problem, Market market, int atLeast, Appendable out)
      throws IOException {
    if (atLeast < 0) {
      throw new InvalidInputException("The least size must be 0 or more.");
    }
    if (!Definitions.isOfPlainMarket(problem.definition(), market)
        && problem.definition() instanceof MatchingProblem marked) {
      write(
          marked,
          market,
          marked.goal(),
          atLeast == 0
              ? circuit(marked.ask(market))
              : circuit(marked.ask(market)).reaching(atLeast, true),
          out);
      return;
    }
    MatchingProblem question = Domains.matching(problem);
    write(
        market
            + "\nAsks for "
            + Words.withArticle(problem)
            + (atLeast > 0 ? ", of size at least " + atLeast : "")
            + ".",
        Lazy.list(
            market.pairCount(),
            pair ->
                Words.excerpt(market.residentName(pair))
                    + " "
                    + Words.excerpt(market.hospitalName(pair))),
        clauses -> {
          int[] matched = new PlainEncoding(question, market, clauses).residentsMatched();
          Totalizer.atMost(
              clauses,
              Arrays.stream(matched).map(literal -> -literal).toArray(),
              matched.length - atLeast);
          return Lazy.list(matched.length, resident -> new ClauseWriter.Soft(matched[resident], 1));
        },
        () -> new LinearModel(question, market, atLeast),
        Goal.MAXIMISE,
        out);
  }

  /**
   * Writes the model of any {@link ModelProblem}, or of its decision form. Variable i says that
   * choice i is made. CNF asks only for a solution. OPB and LP optimise the value, and WCNF the
   * distance from a value that none can better.
   *
   * @throws InvalidInputException if the problem has no model
   */
  public <I> void write(Problem<I, ?> problem, I instance, Appendable out) throws IOException {
    Question<?, ?> question = problem.ask(instance);
    Problem<?, ?> plain = question.problem();
    if (plain instanceof MatchingProblem matching) {
      write(matching, (Market) question.instance(), question.k().orElse(0), out);
      return;
    }
    write(problem, instance, plain.goal(), circuit(question), out);
  }

  private <I> void write(
      Problem<I, ?> problem, I instance, Goal ofValue, Circuit circuit, Appendable out)
      throws IOException {
    write(
        problem.instances().summary(instance) + "\nAsks for " + Words.withArticle(problem) + ".",
        Lists.transform(
            circuit.keys(),
            key ->
                (key instanceof List<?> parts ? parts.stream() : Stream.of(key))
                    .map(part -> Words.excerpt(String.valueOf(part)))
                    .collect(joining(" "))),
        clauses -> {
          EncodedValue value = CircuitEncoder.encode(circuit, clauses);
          return problem.goal() == Goal.DECIDE
              ? List.of()
              : (ofValue == Goal.MINIMISE ? value.negated() : value)
                  .weights().entrySet().stream()
                      .map(term -> new ClauseWriter.Soft(term.getKey(), term.getValue()))
                      .toList();
        },
        () -> new CircuitProgram(circuit),
        problem.goal(),
        out);
  }

  private static <I> Circuit circuit(Question<I, ?> question) {
    if (!(question.problem() instanceof ModelProblem<I, ?> modelled)) {
      throw new InvalidInputException(
          Words.startingWithArticle(question.problem())
              + " is not defined by a model, so none can be written. Give the problem one, or"
              + " reduce it to a problem that has one.");
    }
    Circuit own = Formulation.circuit(modelled, question.instance(), Long.MAX_VALUE);
    return question.k().isPresent()
        ? own.reaching(question.k().getAsInt(), modelled.goal() == Goal.MAXIMISE)
        : own;
  }

  private void write(
      String title,
      List<String> names,
      Function<Clauses, List<ClauseWriter.Soft>> encoding,
      Supplier<IntegerProgram> program,
      Goal goal,
      Appendable out)
      throws IOException {
    String comment = this == LP ? "\\ " : this == OPB || this == OPB_2024 ? "* " : "c ";
    String heading = title.lines().map(line -> comment + line + "\n").collect(joining());
    Stream<String> comments =
        Stream.concat(
            Stream.of(heading),
            IntStream.range(0, names.size())
                .mapToObj(index -> comment + "x" + (index + 1) + " " + names.get(index) + "\n"));
    switch (this) {
      case CNF, WCNF, WCNF_2022 ->
          ClauseWriter.write(encoding, ClauseWriter.Style.valueOf(name()), comments, out);
      case OPB, OPB_2024 ->
          LinearWriter.writeOpb(program.get(), goal, this == OPB_2024, comments, out);
      case LP -> LinearWriter.writeLp(program.get(), goal, heading, names, out);
    }
  }
}
