package org.hrss.core.certificate;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Stability;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Unpacking;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model, and then a proof that its rows contradict each other. It knows only the part of
 * the VeriPB 3.0 format that such proofs need.
 *
 * @param <C> the kind of claim that the certificate must make
 */
final class Checker<C extends Claim> {
  final C claim;
  private final Variables variables = new Variables();
  private final Database database = new Database();
  private final List<Row> model = new ArrayList<>();

  /** The row of the step before, if that was the first to name a variable in a definition. */
  private @Nullable Row halfDefinition;

  private int halfDefined;

  /** Whether a step has given a solution, and asked for no better one. */
  boolean isSatisfied;

  Checker(Market market, Stability stability, BiFunction<Market, ModelRules, C> kind) {
    if (!market.marks().isEmpty()) {
      throw new OutsideDomainException(
          "This check knows nothing of "
              + String.join(" or ", market.marks())
              + " pairs. Use ModelCheck.");
    }
    this.claim = kind.apply(market, new ModelRules(market, stability, variables));
  }

  /** The claim names the first variables. */
  Checker(Function<Variables, C> kind) {
    this.claim = kind.apply(variables);
  }

  /** Returns the first fault in the files NAME.opb and NAME.pbp, which may be packed. */
  Optional<String> check(Path name, Deadline deadline, LongConsumer progress) throws IOException {
    long[] steps = {0};
    Runnable beforeStep =
        () -> {
          poll(deadline);
          progress.accept(steps[0]++);
        };
    Path modelFile = Unpacking.find(name + ".opb");
    Path proofFile = Unpacking.find(name + ".pbp");
    try (Reader modelText = Unpacking.ascii(modelFile);
        Reader proofText = Unpacking.ascii(proofFile)) {
      return check(
          new Tokens(modelFile.toString(), modelText, '*'),
          new Tokens(proofFile.toString(), proofText, '%'),
          beforeStep);
    }
  }

  static void poll(Deadline deadline) {
    if (deadline.isExpired()) {
      throw new CancellationException("The deadline came before the certificate was checked.");
    }
  }

  Optional<String> check(Reader modelText, Reader proofText) throws IOException {
    return check(
        new Tokens("The model", modelText, '*'), new Tokens("The proof", proofText, '%'), () -> {});
  }

  private Optional<String> check(Tokens rows, Tokens steps, Runnable beforeStep)
      throws IOException {
    Tokens reading = rows;
    try {
      readModel(rows);
      reading = steps;
      readProof(steps, beforeStep);
      return Optional.empty();
    } catch (Rejection | ArithmeticException e) {
      return Optional.of(
          reading.place()
              + ": "
              + (e instanceof Rejection ? e.getMessage() : "A number passes 2^63."));
    }
  }

  private void readModel(Tokens tokens) throws IOException {
    if (tokens.skip("min:")) {
      claim.setObjective(variables.sum(tokens, ";"));
    }
    while (!tokens.peek().isEmpty()) {
      Row row = variables.row(tokens);
      tokens.expect(";");
      claim.admit(row);
      model.add(row);
      database.add(row);
    }
  }

  private void readProof(Tokens tokens, Runnable beforeStep) throws IOException {
    tokens.expect("pseudo-Boolean proof version 3.0 f");
    long rows = tokens.number();
    Rejection.unless(
        rows == model.size(),
        "It is for a model of "
            + rows
            + " rows, and the model has "
            + model.size()
            + ". Is that cut short, or from another run?");
    tokens.expect(";");
    for (String rule = tokens.next(); !rule.equals("output"); rule = tokens.next()) {
      beforeStep.run();
      Row firstHalf = halfDefinition;
      halfDefinition = null;
      switch (rule) {
        case "rup" -> {
          Row row = variables.row(tokens);
          Rejection.unless(database.implies(row), "This row does not follow by propagation.");
          database.add(row);
        }
        case "pol" -> database.add(combination(tokens));
        case "red" -> database.add(definition(tokens, firstHalf));
        case "soli" -> database.add(claim.improveOn(solution(tokens)));
        case "sol" -> {
          solution(tokens);
          isSatisfied = true;
        }
        case "del" -> {
          tokens.expect("id");
          while (!tokens.peek().equals(";")) {
            database.delete(tokens.number());
          }
        }
        default -> throw new Rejection("The rule " + Words.excerpt(rule) + " is not known here.");
      }
      tokens.expect(";");
    }
    tokens.expect("NONE ; conclusion " + (isSatisfied ? "SAT" : claim.conclusion()) + " ;");
    Rejection.unless(
        isSatisfied ? claim.asksForAny() : claim.isStated() && database.isContradicted(),
        "The steps do not reach this conclusion.");
    tokens.expect("end pseudo-Boolean proof ;");
    Rejection.unless(tokens.peek().isEmpty(), "There is text after the end of the proof.");
  }

  /**
   * In postfix: rows by their numbers, literals for "it is at least 0", and their sums, multiples
   * and quotients.
   */
  private Row combination(Tokens tokens) throws IOException {
    Deque<Row.Sum> stack = new ArrayDeque<>();
    while (!tokens.peek().equals(";")) {
      if (tokens.skip("+")) {
        Row.Sum top = pop(stack);
        stack.push(pop(stack).add(top));
      } else if (tokens.peek().startsWith("x") || tokens.peek().startsWith("~")) {
        stack.push(new Row.Sum().add(1, variables.literal(tokens.next())));
      } else {
        long number = tokens.number();
        Rejection.unless(number > 0, "Expected a positive number.");
        Row row;
        if (tokens.skip("*")) {
          row = pop(stack).atLeast(0).times(number);
        } else if (tokens.skip("d")) {
          row = pop(stack).atLeast(0).dividedBy(number);
        } else {
          row = database.get(number);
        }
        stack.push(new Row.Sum().add(row));
      }
    }
    Rejection.unless(stack.size() == 1, "This does not combine to one row.");
    return stack.pop().atLeast(0);
  }

  private static Row.Sum pop(Deque<Row.Sum> stack) {
    Rejection.unless(!stack.isEmpty(), "An operator has too few rows before it.");
    return stack.pop();
  }

  /**
   * A row that any solution can be made to meet by setting one variable. That variable is new, or
   * stands only in the row before; then setting it, where this row is false, must not break that.
   */
  private Row definition(Tokens tokens, @Nullable Row firstHalf) throws IOException {
    int known = variables.count();
    Row row = variables.row(tokens);
    tokens.expect(":");
    int variable = variables.literal(tokens.next());
    tokens.expect("->");
    long value = tokens.number();
    Rejection.unless(
        variable % 2 == 0 && (value == 0 || value == 1), "Expected a variable, set to 0 or 1.");
    int literal = value == 1 ? variable : variable + 1;
    Rejection.unless(
        row.given(literal).degree() <= 0, "Setting the variable does not meet the row.");
    if (variable / 2 >= known) {
      halfDefinition = row;
      halfDefined = variable;
    } else {
      Rejection.unless(
          firstHalf != null && variable == halfDefined && oneHolds(row, firstHalf.given(literal)),
          "This is no definition of a new variable.");
    }
    return row;
  }

  /** Nothing meets the sum of their negations. */
  private static boolean oneHolds(Row one, Row other) {
    return new Row.Sum().add(one.negated()).add(other.negated()).atLeast(0).slack(literal -> true)
        < 0;
  }

  /** Returns the true variables of a solution of the model. */
  private IntPredicate solution(Tokens tokens) throws IOException {
    BitSet isTrue = new BitSet();
    while (!tokens.peek().equals(";")) {
      int literal = variables.literal(tokens.next());
      Rejection.unless(!isTrue.get(literal ^ 1), "The solution gives a variable both values.");
      isTrue.set(literal);
    }

    for (Row row : model) {
      Rejection.unless(row.slack(isTrue::get) >= 0, "The solution breaks a row of the model.");
    }
    return variable -> isTrue.get(2 * variable);
  }
}
