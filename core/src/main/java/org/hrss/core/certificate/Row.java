package org.hrss.core.certificate;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on variables of 0 or 1: a sum of literals with positive coefficients is at least the
 * degree. Literal 2v is variable v, and 2v + 1 is its negation. Arithmetic that would overflow
 * throws.
 */
final class Row {
  /** In increasing order, with no variable twice. */
  final int[] literals;

  final long[] coefficients;
  final long degree;

  private Row(int[] literals, long[] coefficients, long degree) {
    this.literals = literals;
    this.coefficients = coefficients;
    this.degree = degree;
  }

  /** A row in the making, whose coefficients may have any sign. */
  static final class Sum {
    private final Map<Integer, Long> ofVariable = new HashMap<>();
    private long degree;

    Sum add(long coefficient, int literal) {
      boolean negated = literal % 2 == 1;
      ofVariable.merge(
          literal / 2, negated ? Math.negateExact(coefficient) : coefficient, Math::addExact);
      degree = negated ? Math.subtractExact(degree, coefficient) : degree;
      return this;
    }

    Sum add(Row row) {
      for (int term = 0; term < row.literals.length; term++) {
        add(row.coefficients[term], row.literals[term]);
      }
      degree = Math.addExact(degree, row.degree);
      return this;
    }

    Row atLeast(long least) {
      int[] literals =
          ofVariable.entrySet().stream()
              .filter(term -> term.getValue() != 0)
              .mapToInt(term -> 2 * term.getKey() + (term.getValue() < 0 ? 1 : 0))
              .sorted()
              .toArray();
      long[] coefficients = new long[literals.length];
      long total = Math.addExact(degree, least);
      for (int term = 0; term < literals.length; term++) {
        coefficients[term] = Math.absExact(requireNonNull(ofVariable.get(literals[term] / 2)));
        total = literals[term] % 2 == 1 ? Math.addExact(total, coefficients[term]) : total;
      }
      return new Row(literals, coefficients, total);
    }
  }

  /** At least one of the literals is true. */
  static Row clause(int... literals) {
    Sum sum = new Sum();
    Arrays.stream(literals).forEach(literal -> sum.add(1, literal));
    return sum.atLeast(1);
  }

  /** How far the sum can pass the degree. If this is negative, nothing meets the row. */
  long slack() {
    return Math.subtractExact(Arrays.stream(coefficients).reduce(0, Math::addExact), degree);
  }

  Row negated() {
    return new Row(
        Arrays.stream(literals).map(literal -> literal ^ 1).toArray(),
        coefficients,
        Math.addExact(slack(), 1));
  }

  Row times(long factor) {
    return mapped(each -> Math.multiplyExact(each, factor));
  }

  Row dividedBy(long divisor) {
    return mapped(each -> LongMath.divide(each, divisor, RoundingMode.CEILING));
  }

  private Row mapped(LongUnaryOperator change) {
    return new Row(
        literals, Arrays.stream(coefficients).map(change).toArray(), change.applyAsLong(degree));
  }

  /** What is left of the row once this literal is true. */
  Row given(int literal) {
    Sum rest = new Sum();
    long least = degree;
    for (int term = 0; term < literals.length; term++) {
      if (literals[term] == literal) {
        least = Math.subtractExact(least, coefficients[term]);
      } else if (literals[term] != (literal ^ 1)) {
        rest.add(coefficients[term], literals[term]);
      }
    }
    return rest.atLeast(least);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row row
        && degree == row.degree
        && Arrays.equals(literals, row.literals)
        && Arrays.equals(coefficients, row.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(literals) + Long.hashCode(degree);
  }
}
