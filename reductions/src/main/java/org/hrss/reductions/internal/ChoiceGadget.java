package org.hrss.reductions.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.Preferences;

/**
 * A market that has a complete matching just if one value can be chosen from each group with no two
 * in conflict. A group g of d values v costs d + 1 agents a side, and a conflict one pair:
 *
 * <pre>
 *   q_g: w_v...                                        z_g: m_v...
 *   m_v: w_v, w_u for its later conflicts u..., z_g
 *   w_v: m_v, m_u for its earlier conflicts u..., q_g
 * </pre>
 *
 * <p>Only the conflicts are acquainted. The chosen value is the one whose w_v has q_g.
 */
public final class ChoiceGadget {
  /** A value by its group and its place there, both from 0. */
  public record Value(int group, int place) {
    private String agent(String part) {
      return part + (place + 1) + "_" + (group + 1);
    }
  }

  private final List<Integer> sizes;
  private final Market market;

  /**
   * The conflicts of each value may be any values; those of its own or an earlier group are
   * ignored.
   */
  public ChoiceGadget(List<Integer> sizes, Function<Value, List<Value>> conflicts) {
    this.sizes = List.copyOf(sizes);
    Limits.checkAgents(sizes.stream().mapToLong(size -> size + 1L).sum(), "men in the image");
    MarketBuilder image = Market.builder().rule(Market.Rule.SOCIAL);
    ListMultimap<Value, String> earlier = ArrayListMultimap.create();
    for (int g = 0; g < sizes.size(); g++) {
      List<Value> values = values(g);
      String q = "q_" + (g + 1);
      String z = "z_" + (g + 1);
      image.resident(q, Preferences.of(Lists.transform(values, v -> v.agent("w"))));
      image.hospital(z, 1, Preferences.of(Lists.transform(values, v -> v.agent("m"))));
      for (Value v : values) {
        List<Value> later = conflicts.apply(v).stream().filter(u -> u.group() > v.group()).toList();
        Limits.checkPairs((long) earlier.size() + later.size(), "pairs in the image");
        for (Value u : later) {
          image.acquainted(v.agent("m"), u.agent("w"));
          earlier.put(u, v.agent("m"));
        }
        image.resident(
            v.agent("m"), Gadgets.between(v.agent("w"), later.stream().map(u -> u.agent("w")), z));
        image.hospital(v.agent("w"), 1, Gadgets.between(v.agent("m"), earlier.get(v).stream(), q));
      }
    }
    this.market = image.build();
  }

  private List<Value> values(int group) {
    return IntStream.range(0, sizes.get(group)).mapToObj(place -> new Value(group, place)).toList();
  }

  public Market market() {
    return market;
  }

  /** The complete matching that chooses this place in each group. */
  public Matching choosing(IntUnaryOperator place) {
    Map<String, String> pairs = new HashMap<>();
    for (int g = 0; g < sizes.size(); g++) {
      values(g).forEach(v -> pairs.put(v.agent("m"), v.agent("w")));
      Value chosen = new Value(g, place.applyAsInt(g));
      pairs.put("q_" + (g + 1), chosen.agent("w"));
      pairs.put(chosen.agent("m"), "z_" + (g + 1));
    }
    return Matching.of(market, pairs);
  }

  /** The values that a complete matching chooses. */
  public Stream<Value> chosen(Matching matching) {
    Map<String, String> wives = matching.asMap();
    return IntStream.range(0, sizes.size())
        .boxed()
        .flatMap(
            g -> values(g).stream().filter(v -> v.agent("w").equals(wives.get("q_" + (g + 1)))));
  }
}
