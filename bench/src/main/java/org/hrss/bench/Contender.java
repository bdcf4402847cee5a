package org.hrss.bench;

import java.time.Duration;
import java.util.List;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;

/**
 * The solvers that are compared. Reading the file is timed for none, and building its model not for
 * CP-SAT.
 */
enum Contender {
  HRSS("hrss"),
  TEXTBOOK("CP-SAT, textbook"),
  CUTOFF("CP-SAT, cutoff");

  final String title;

  Contender(String title) {
    this.title = title;
  }

  Run solve(Market market, double limit) {
    if (this != HRSS) {
      return new CpSat(market, this == CUTOFF).solve(limit);
    }
    long start = System.nanoTime();
    Result<Matching> result =
        Algorithm.AUTO.solve(
            MatchingProblem.MAXIMUM,
            market,
            SolveOptions.defaults()
                .withDeadline(Deadline.after(Duration.ofMillis((long) (1000 * limit)))));
    return Run.checked(result.solution(), result.upperBound(), (System.nanoTime() - start) / 1e9);
  }

  /** Lets the Java compiler and the native library settle, on instances that are not measured. */
  static void warmUp() {
    for (String recipe :
        List.of("market:600", "marriage:3000", "planted-indset:200", "random-sat:1500")) {
      for (Contender contender : values()) {
        contender.solve(Recipes.generate(recipe, 0).market(), 1);
      }
    }
  }
}
