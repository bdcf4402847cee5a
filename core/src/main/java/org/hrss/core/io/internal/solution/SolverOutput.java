package org.hrss.core.io.internal.solution;

import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Side;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.JsonCursor;
import org.hrss.core.io.internal.text.Lines;

/**
 * Reads what SAT, MaxSAT, pseudo-Boolean and MIP solvers print. A variable is "7", or "x7" in MIP
 * and OPB.
 */
final class SolverOutput {
  private static final Pattern NO_SOLUTION =
      Pattern.compile(
          "s (UNSATISFIABLE|UNKNOWN|INDETERMINATE)|UNSAT|INDET|c UNKNOWN|(Infeasible|Integer"
              + " infeasible|Unbounded|Stopped.*no integer solution.*) - objective value.*");
  private static final Pattern SOLVED =
      Pattern.compile("s (SATISFIABLE|OPTIMUM FOUND)|SAT|.* - objective value .*");
  private static final Pattern MIP_VALUE =
      Pattern.compile("(?:\\*\\*\\h*+)?(?:\\d++\\h++)?x(\\d{1,9})\\h++([-+.\\deE]++)(?:\\h.*+)?");
  private static final Pattern LITERAL = Pattern.compile("([-~]?)x?(\\d{1,9})");
  private static final double TOLERANCE = 1e-4;

  private SolverOutput() {}

  /** Whether some line is a solver's, and cannot be a pair that starts with a resident. */
  static boolean looksLikeOne(String text, Side residents) {
    Lines lines = new Lines(text);
    while (!JsonCursor.startsDocument(text) && lines.advance()) {
      String line = lines.line();
      if (line.charAt(0) == '#') {
        continue;
      }
      boolean verdict = NO_SOLUTION.matcher(line).matches() || SOLVED.matcher(line).matches();
      boolean values = line.matches("v [-~]?x?\\d.*") || MIP_VALUE.matcher(line).matches();
      if ((verdict && line.length() > "SAT".length())
          || ((verdict || values) && residents.indexOf(lines.words().get(0)) < 0)) {
        return true;
      }
    }
    return false;
  }

  static BitSet trueVariables(String text) {
    BitSet values = new BitSet();
    boolean bareLiterals = false;
    boolean found = false;
    Lines lines = new Lines(text);
    while (lines.advance()) {
      String line = lines.line();
      checkSolved(lines);
      Matcher mip = MIP_VALUE.matcher(line);
      if (mip.matches()) {
        values.set(Integer.parseInt(mip.group(1)), isOne(mip.group(2), lines));
        found = true;
      } else if (line.startsWith("v ") || line.equals("v") || bareLiterals) {
        readLiterals(lines, bareLiterals ? 0 : 1, values);
        found = true;
      }
      bareLiterals |= line.equals("SAT");
      // CBC leaves out the variables that are 0, which may be all of them.
      found |= line.contains(" - objective value ");
    }
    if (!found) {
      throw new InvalidInputException(
          "The solver's output holds no values. Run it so that it prints its model or solution.");
    }
    values.clear(0);
    return values;
  }

  static void checkSolved(Lines lines) {
    if (NO_SOLUTION.matcher(lines.line()).matches()) {
      throw lines.error(
          "The solver reports "
              + Words.excerpt(lines.line())
              + ", so there is no solution to read. Ask for less, or give it more time.");
    }
  }

  private static void readLiterals(Lines lines, int from, BitSet values) {
    List<String> words = lines.words().subList(from, lines.words().size());
    // Recent MaxSAT solvers print one string of bits.
    if (words.size() == 1 && words.get(0).matches("[01]{2,}+")) {
      values.clear();
      IntStream.range(0, words.get(0).length())
          .filter(i -> words.get(0).charAt(i) == '1')
          .forEach(i -> values.set(i + 1));
      return;
    }
    for (String word : words) {
      Matcher literal = LITERAL.matcher(word);
      if (!literal.matches()) {
        throw lines.error(
            "Found "
                + Words.excerpt(word)
                + " in place of a literal. Give the solver's output unchanged.");
      }
      values.set(Integer.parseInt(literal.group(2)), literal.group(1).isEmpty());
    }
  }

  private static boolean isOne(String word, Lines lines) {
    Double value = Doubles.tryParse(word);
    if (value == null || Math.min(Math.abs(value), Math.abs(value - 1)) > TOLERANCE) {
      throw lines.error(
          "The value "
              + Words.excerpt(word)
              + " is neither 0 nor 1. Solve the integer program, not its relaxation.");
    }
    return value > 0.5;
  }
}
