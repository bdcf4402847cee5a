package example;

import java.io.IOException;
import java.io.StringReader;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Stability;
import org.hrss.core.certificate.CertificateCheck;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.Certificate;
import org.hrss.solvers.Result;
import org.hrss.solvers.SolveOptions;

/** Solves a market, proves the optimum, and checks that proof. */
public final class Certified {
  private Certified() {}

  public static void main(String[] arguments) throws IOException {
    Market market =
        Market.builder()
            .resident("ann", "city", "north")
            .resident("bob", "city")
            .hospital("city", 1, "ann", "bob")
            .hospital("north", 1, "ann")
            .acquainted("ann", "city")
            .build();
    Result<Matching> result = Algorithm.AUTO.solve(market);
    StringBuilder model = new StringBuilder();
    StringBuilder proof = new StringBuilder();
    if (Certificate.write(
        MatchingProblem.MAXIMUM, market, result, SolveOptions.defaults(), model, proof)) {
      CertificateCheck check =
          CertificateCheck.of(
              market,
              Stability.STANDARD,
              new StringReader(model.toString()),
              new StringReader(proof.toString()));
      System.out.println(check.provesLargest(result.solution().orElseThrow()) + ": " + check);
    }
  }
}
