package org.hrss.solvers.internal.exact.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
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
import org.hrss.solvers.internal.exact.kernel.Settings;
import org.junit.jupiter.api.Test;

class PriceProofTest {
  /** On this market, prices that jump to their level stay short of the bound for ever. */
  @Test
  void pricingEndsAtANodeThatHasNothingToBranchOn() throws IOException {
    Market market = Instances.medium(305);
    SolveOptions options = SolveOptions.defaults().withObjective(Objective.EGALITARIAN);
    Matching best =
        Algorithm.SAT.solve(MatchingProblem.MAXIMUM, market, options).solution().orElseThrow();
    StringBuilder model = new StringBuilder();
    StringBuilder proof = new StringBuilder();
    // The deadline only turns a search that never ends into a failure.
    Settings settings = new Settings(1, 1, Deadline.after(Duration.ofMinutes(1)));
    new Prover(Stability.STANDARD, settings, model, proof, part -> List.of(Technique.PRICES))
        .proveLeastSum(best);
    CostCheck check =
        CostCheck.of(
            market,
            Stability.STANDARD,
            new StringReader(model.toString()),
            new StringReader(proof.toString()));
    assertThat(check.provesLeastEgalitarianCost(best)).as("%s", check).isTrue();
  }
}
