package org.hrss.reductions;

import com.google.common.base.CharMatcher;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Preferences;
import org.hrss.core.Side;

/**
 * A market, and its image in which acquaintance with a hospital is friendship with its first dummy.
 * The source's pairs keep their numbers, and the dummies' pairs follow them.
 */
record Dummies(Market source, Market image, Map<String, String> hospitalOfDummy) {
  static long count(Market source, int each) {
    return (long) each * source.hospitals().size();
  }

  /** Each hospital gains this many posts, and as many dummies at the head of its list. */
  static Dummies add(Market source, int each) {
    Side residents = source.residents();
    Side hospitals = source.hospitals();
    Limits.checkAgents(residents.size() + count(source, each), "residents in the image");
    String prefix = unusedPrefix(residents);
    String first = each == 1 ? prefix : prefix + "1_";
    MarketBuilder image = Market.builder().rule(Market.Rule.LOCAL);
    for (int r = 0; r < residents.size(); r++) {
      String name = residents.name(r);
      image.resident(name, source.preferences(residents, r));
      residents
          .pairs(r)
          .filter(source::isAcquainted)
          .forEach(pair -> image.friends(name, first + source.hospitalName(pair)));
    }
    Map<String, String> hospitalOfDummy = new LinkedHashMap<>();
    for (int h = 0; h < hospitals.size(); h++) {
      String hospital = hospitals.name(h);
      if (hospitals.capacity(h) > Integer.MAX_VALUE - each) {
        throw new OutsideDomainException(
            "Hospital "
                + hospital
                + " would pass the largest capacity there is, and cannot gain a post for each"
                + " dummy. Lower it.");
      }
      Preferences.Builder list = Preferences.builder();
      for (int i = 1; i <= each; i++) {
        String dummy = (i == 1 ? first : prefix + i + "_") + hospital;
        list.add(dummy, i - 1);
        image.resident(dummy, hospital);
        hospitalOfDummy.put(dummy, hospital);
        if (i > 1) {
          image.friends(dummy, first + hospital);
        }
      }
      hospitals
          .pairs(h)
          .forEach(pair -> list.add(source.residentName(pair), each - 1 + hospitals.rank(pair)));
      image.hospital(hospital, hospitals.capacity(h) + each, list.build());
    }
    return new Dummies(source, image.build(), hospitalOfDummy);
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

  Set<String> names() {
    return hospitalOfDummy.keySet();
  }

  Matching addedTo(Matching matching) {
    IntStream own = IntStream.range(source.pairCount(), image.pairCount());
    return Matching.of(image, IntStream.concat(matching.pairs(), own).toArray());
  }

  Matching removedFrom(Matching matching) {
    return Matching.of(
        source, matching.pairs().filter(pair -> pair < source.pairCount()).toArray());
  }

  Element origin(Element element) {
    String hospital =
        element.kind() == Element.Kind.RESIDENT ? hospitalOfDummy.get(element.name()) : null;
    return hospital == null ? element : Element.hospital(hospital);
  }
}
