package org.hrss.verify.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hrss.verify.internal.judge.Oracle;
import org.hrss.verify.internal.search.Statement;

/** The claims in the paper's order. */
public final class Paper {
  static final boolean HOLDS = true;
  static final boolean REFUTED = false;

  private static final Pattern NUMBER = Pattern.compile("(\\d+)\\.(\\d+)");

  private Paper() {}

  public static List<Statement<?>> statements(Oracle oracle) {
    return Stream.of(
            new ReductionClaims(oracle).all(),
            new AlgorithmClaims(oracle).all(),
            new FewAcquaintedClaims(oracle).all(),
            new FurtherClaims(oracle).all(),
            new OpenProblemClaims(oracle).all())
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Paper::place))
        .toList();
  }

  private static double place(Statement<?> statement) {
    Matcher number = NUMBER.matcher(statement.id());
    return number.find()
        ? Integer.parseInt(number.group(1)) + Integer.parseInt(number.group(2)) / 100.0
        : Double.MAX_VALUE;
  }
}
