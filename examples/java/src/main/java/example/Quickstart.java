package example;

import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.reductions.Reductions;
import org.hrss.solvers.Algorithm;
import org.hrss.solvers.Result;

/** Builds a market by name, reduces it, solves the image and maps the answer back. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] arguments) {
    Market market =
        Market.builder()
            .resident("ann", "city", "north")
            .resident("bob", "city")
            .resident("cy", "city")
            .hospital("city", 2, "ann", "bob", "cy")
            .hospital("north", 1, "ann")
            .acquainted("bob", "city")
            .build();
    var image = Reductions.HRSS_TO_SMISS.apply(market);
    Result<Matching> result = Algorithm.AUTO.solve(image.target());
    Matching best = image.back(result.solution().orElseThrow());
    System.out.println(result.status() + " " + best.asMap());
  }
}
