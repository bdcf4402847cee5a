package example;

import java.util.HashMap;
import java.util.Map;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.Side;
import org.hrss.reductions.Construction;
import org.hrss.reductions.Reduction;

/** Men and women change places. The largest socially stable matching keeps its size. */
public final class Mirror implements Reduction<Market, Matching, Market, Matching> {
  @Override
  public String name() {
    return "mirror";
  }

  @Override
  public Problem<Market, Matching> source() {
    return MatchingProblem.MAXIMUM;
  }

  @Override
  public Problem<Market, Matching> target() {
    return MatchingProblem.MAXIMUM;
  }

  @Override
  public Construction<Matching, Market, Matching> construct(Market source) {
    if (source.rule() == Market.Rule.LOCAL) {
      throw new OutsideDomainException("Only men can have friends. Give an SMISS instance.");
    }
    Side men = source.residents();
    Side women = source.hospitals();
    MarketBuilder image = Market.builder().rule(Market.Rule.SOCIAL);
    for (int w = 0; w < women.size(); w++) {
      if (women.capacity(w) != 1) {
        throw new OutsideDomainException(women.name(w) + " needs a capacity of 1.");
      }
      image.resident(women.name(w), source.preferences(women, w));
    }
    for (int m = 0; m < men.size(); m++) {
      image.hospital(men.name(m), 1, source.preferences(men, m));
    }
    for (int pair = 0; pair < source.pairCount(); pair++) {
      if (source.isAcquainted(pair)) {
        image.acquainted(source.hospitalName(pair), source.residentName(pair));
      }
    }
    return new Maps(source, image.build());
  }

  private record Maps(Market source, Market target)
      implements Construction<Matching, Market, Matching> {
    @Override
    public Matching forward(Matching matching) {
      return turn(matching, target);
    }

    @Override
    public Matching back(Matching matching) {
      return turn(matching, source);
    }

    private static Matching turn(Matching matching, Market other) {
      Map<String, String> turned = new HashMap<>();
      matching.asMap().forEach((one, partner) -> turned.put(partner, one));
      return Matching.of(other, turned);
    }
  }
}
