package org.hrss.reductions;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Preferences;
import org.hrss.core.Problem;
import org.hrss.core.Side;

/**
 * Theorem 3.1. Each hospital gains a post and a dummy resident, whom it ranks first and who lists
 * only it. A resident is a friend of the dummy of each hospital that it is acquainted with.
 *
 * <p>The socially stable matchings correspond one to one with the locally stable matchings that
 * match every dummy. Without that condition the optimum is not kept, so the target's problem
 * carries it.
 */
final class HrssToHrsn extends MarketReduction {
  @Override
  public String name() {
    return "hrss-to-hrsn";
  }

  @Override
  public long sizeBound(Market source) {
    return source().size(source) + 2L * source.hospitals().size();
  }

  @Override
  public Construction<Matching, Market, Matching> construct(Market source) {
    refuseFriends(source);
    Side residents = source.residents();
    Side hospitals = source.hospitals();
    String prefix = unusedPrefix(residents);
    MarketBuilder image = Market.builder().rule(Market.Rule.LOCAL);
    for (int r = 0; r < residents.size(); r++) {
      String name = residents.name(r);
      image.resident(name, source.preferences(residents, r));
      residents
          .pairs(r)
          .filter(source::isAcquainted)
          .forEach(pair -> image.friends(name, prefix + source.hospitalName(pair)));
    }
    Map<String, String> hospitalOfDummy = new LinkedHashMap<>();
    for (int h = 0; h < hospitals.size(); h++) {
      String dummy = prefix + hospitals.name(h);
      if (hospitals.capacity(h) == Integer.MAX_VALUE) {
        throw new OutsideDomainException(
            "Hospital "
                + hospitals.name(h)
                + " has the largest capacity there is, and cannot gain a post. Lower it.");
      }
      Preferences.Builder list = Preferences.builder().add(dummy, 0);
      hospitals.pairs(h).forEach(pair -> list.add(source.residentName(pair), hospitals.rank(pair)));
      image
          .resident(dummy, hospitals.name(h))
          .hospital(hospitals.name(h), hospitals.capacity(h) + 1, list.build());
      hospitalOfDummy.put(dummy, hospitals.name(h));
    }
    return new Maps(source, image.build(), hospitalOfDummy);
  }

  private static String unusedPrefix(Side residents) {
    int underscores =
        residents.names().stream()
            .filter(name -> name.startsWith("dummy_"))
            .mapToInt(
                name ->
                    name.length()
                        - "dummy".length()
                        - CharMatcher.is('_')
                            .trimLeadingFrom(name.substring("dummy".length()))
                            .length())
            .max()
            .orElse(0);
    return "dummy" + "_".repeat(underscores + 1);
  }

  /** The source's pairs keep their numbers, and the dummies' pairs follow them. */
  private record Maps(Market source, Market target, Map<String, String> hospitalOfDummy)
      implements Construction<Matching, Market, Matching> {
    @Override
    public Matching forward(Matching matching) {
      return Matching.of(
          target,
          IntStream.concat(
                  matching.pairs(), IntStream.range(source.pairCount(), target.pairCount()))
              .toArray());
    }

    @Override
    public Matching back(Matching matching) {
      return Matching.of(
          source, matching.pairs().filter(pair -> pair < source.pairCount()).toArray());
    }

    @Override
    public int offset() {
      return hospitalOfDummy.size();
    }

    @Override
    public Optional<Problem<Market, Matching>> narrowedProblem() {
      return Optional.of(MatchingProblem.MAXIMUM.requiring(hospitalOfDummy.keySet()));
    }

    @Override
    public Optional<Element> origin(Element element) {
      String hospital =
          element.kind() == Element.Kind.RESIDENT ? hospitalOfDummy.get(element.name()) : null;
      return Optional.of(hospital == null ? element : Element.hospital(hospital));
    }
  }
}
