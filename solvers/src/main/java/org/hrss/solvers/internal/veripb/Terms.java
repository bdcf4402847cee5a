package org.hrss.solvers.internal.veripb;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;

/** A sum of literals with coefficients. A literal is a variable's number, or minus that. */
public final class Terms {
  final IntList literals = new IntList();
  final List<Long> coefficients = new ArrayList<>();

  public static Terms of(IntStream literals) {
    Terms terms = new Terms();
    literals.forEach(literal -> terms.add(1, literal));
    return terms;
  }

  public Terms add(long coefficient, int literal) {
    if (coefficient != 0) {
      literals.add(literal);
      coefficients.add(coefficient);
    }
    return this;
  }

  Terms negated() {
    Terms terms = new Terms();
    IntStream.range(0, literals.size())
        .forEach(at -> terms.add(-coefficients.get(at), literals.get(at)));
    return terms;
  }

  /** The least value that the sum can take. */
  long least() {
    return coefficients.stream().mapToLong(coefficient -> Math.min(0, coefficient)).sum();
  }

  /** The coefficients of each literal together. */
  Map<Integer, Long> byLiteral() {
    Map<Integer, Long> sum = new LinkedHashMap<>();
    IntStream.range(0, literals.size())
        .forEach(at -> sum.merge(literals.get(at), coefficients.get(at), Long::sum));
    return sum;
  }
}
