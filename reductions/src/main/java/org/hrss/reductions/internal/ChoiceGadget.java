package org.hrss.reductions.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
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
 *
 * <p>With ties in place of acquaintances, the lists of q_g and z_g are one tie each, and m_v and
 * w_v begin with a tie of the group's <em>other</em> values. If z_g took m_v and q_g another w_u,
 * those two would block. The rest must pair off with no m_v at w_v, so a group needs three values.
 */
public final class ChoiceGadget {
  /** A value by its group and its place there, both from 0. */
  public record Value(int group, int place) {
    private String agent(String part) {
      return part + (place + 1) + "_" + (group + 1);
    }
  }

  private final List<Integer> sizes;
  private final boolean tied;
  private final Market market;

  /**
   * The conflicts of each value may be any values; those of its own or an earlier group are
   * ignored.
   */
  public ChoiceGadget(List<Integer> sizes, boolean tied, Function<Value, List<Value>> conflicts) {
    checkArgument(!tied || Collections.min(sizes) >= 3, "With ties, a group needs three values.");
    this.sizes = List.copyOf(sizes);
    this.tied = tied;
    Limits.checkAgents(sizes.stream().mapToLong(size -> size + 1L).sum(), "men in the image");
    MarketBuilder image = Market.builder().rule(tied ? Market.Rule.CLASSICAL : Market.Rule.SOCIAL);
    ListMultimap<Value, String> earlier = ArrayListMultimap.create();
    for (int g = 0; g < sizes.size(); g++) {
      List<Value> values = values(g);
      String q = "q_" + (g + 1);
      String z = "z_" + (g + 1);
      image.resident(q, list(agents(values, "w"), List.of()));
      image.hospital(z, 1, list(agents(values, "m"), List.of()));
      for (Value v : values) {
        List<Value> later = conflicts.apply(v).stream().filter(u -> u.group() > v.group()).toList();
        Limits.checkPairs((long) earlier.size() + later.size(), "pairs in the image");
        later.forEach(u -> earlier.put(u, v.agent("m")));
        if (!tied) {
          later.forEach(u -> image.acquainted(v.agent("m"), u.agent("w")));
        }
        List<Value> best = values.stream().filter(u -> u.equals(v) != tied).toList();
        image.resident(
            v.agent("m"),
            list(agents(best, "w"), Iterables.concat(agents(later, "w"), List.of(z))));
        image.hospital(
            v.agent("w"), 1, list(agents(best, "m"), Iterables.concat(earlier.get(v), List.of(q))));
      }
    }
    this.market = image.build();
  }

  private static List<String> agents(List<Value> values, String part) {
    return Lists.transform(values, v -> v.agent(part));
  }

  private Preferences list(List<String> head, Iterable<String> rest) {
    List<List<String>> ties = new ArrayList<>(tied ? List.of(head) : Lists.partition(head, 1));
    rest.forEach(name -> ties.add(List.of(name)));
    return Preferences.ofTies(ties);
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
      Value chosen = new Value(g, place.applyAsInt(g));
      List<Value> rest = values(g).stream().filter(v -> !v.equals(chosen)).toList();
      for (int i = 0; i < rest.size(); i++) {
        pairs.put(rest.get(i).agent("m"), rest.get(tied ? (i + 1) % rest.size() : i).agent("w"));
      }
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
