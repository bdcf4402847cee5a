package org.hrss.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.io.Input;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.ModelFormat;

/** CaDiCaL on the exported CNF. For the largest size, it is asked for one pair more each time. */
final class Cadical {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;

  private Cadical() {}

  static Rival.Answer solve(Market market, Task.Question question, DoubleSupplier secondsLeft)
      throws IOException {
    checkArgument(question != Task.Question.COST, "The CNF has no costs.");
    boolean complete = question == Task.Question.COMPLETE;
    int everyone = market.residents().size();
    Matching best =
        complete ? Matching.of(market) : Algorithm.STABLE.solve(market).solution().orElseThrow();
    Path formula = Files.createTempFile("hrss-bench", ".cnf");
    try {
      while (best.size() < everyone && secondsLeft.getAsDouble() >= 0.5) {
        try (Writer out = Files.newBufferedWriter(formula)) {
          ModelFormat.CNF.write(
              complete ? MatchingProblem.COMPLETE : MatchingProblem.MAXIMUM,
              market,
              complete ? 0 : best.size() + 1,
              out);
        }
        String seconds = Long.toString(Math.max(1, Math.round(secondsLeft.getAsDouble())));
        Process process =
            new ProcessBuilder("cadical", "-q", "-t", seconds, formula.toString()).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int code = process.onExit().join().exitValue();
        if (code != SATISFIABLE) {
          return new Rival.Answer(
              best, code != UNSATISFIABLE ? everyone : complete ? everyone - 1 : best.size(), 0);
        }
        best = Input.of("model", output).matching(market);
      }
      return new Rival.Answer(best, everyone, 0);
    } finally {
      Files.delete(formula);
    }
  }
}
