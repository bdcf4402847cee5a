package org.hrss.solvers.internal.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.core.certificate.CostCheck;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.Instances;
import org.hrss.solvers.Objective;
import org.hrss.solvers.SolveOptions;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.junit.jupiter.api.Test;

class PriceProofTest {
  /** On this market, prices that jump to their level stay short of the bound for ever. */
  @Test
  void pricingEndsAtANodeThatHasNothingToBranchOn() throws IOException {
    assertProvesTheLeastSum(305, part -> List.of(Technique.PRICES));
  }

  static void assertProvesTheLeastSum(int seed, Function<Part, List<Technique<?>>> techniques)
      throws IOException {
    Market market = Instances.medium(seed);
    SolveOptions options = SolveOptions.defaults().withObjective(Objective.EGALITARIAN);
    Matching best =
        Algorithm.SAT.solve(MatchingProblem.MAXIMUM, market, options).solution().orElseThrow();
    StringBuilder model = new StringBuilder();
    StringBuilder proof = new StringBuilder();
    // The deadline only turns a search that never ends into a failure.
    Settings settings = new Settings(1, 1, Deadline.after(Duration.ofMinutes(1)));
    new Prover(Stability.STANDARD, settings, model, proof, techniques).proveLeastSum(best);
    CostCheck check =
        CostCheck.of(
            market,
            Stability.STANDARD,
            new StringReader(model.toString()),
            new StringReader(proof.toString()));
    assertThat(check.provesLeastEgalitarianCost(best)).as("seed %s: %s", seed, check).isTrue();
  }
}
