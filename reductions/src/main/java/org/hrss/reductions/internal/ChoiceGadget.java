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
 *
 * <p>With short ties, a value has two more agents in place of the pair of m_v and w_v. Then t_v has
 * the only tie, of m_v and s_v, and s_v lists t_v and then w_v. The value is chosen just if s_v has
 * t_v.
 */
public final class ChoiceGadget {
  /** What keeps the two agents of the chosen value from blocking. */
  public enum Form {
    ACQUAINTANCES,
    TIES,
    SHORT_TIES
  }

  /** A value by its group and its place there, both from 0. */
  public record Value(int group, int place) {
    public static List<Value> allOf(int group, int size) {
      return IntStream.range(0, size).mapToObj(place -> new Value(group, place)).toList();
    }

    public static List<String> agents(List<Value> values, String part) {
      return Lists.transform(values, v -> v.agent(part));
    }

    public String agent(String part) {
      return part + (place + 1) + "_" + (group + 1);
    }
  }

  private final List<Integer> sizes;
  private final Form form;
  private final boolean tied;
  private final Market market;

  /**
   * The conflicts of each value may be any values; those of its own or an earlier group are
   * ignored.
   */
  public ChoiceGadget(List<Integer> sizes, Form form, Function<Value, List<Value>> conflicts) {
    this.form = form;
    this.tied = form == Form.TIES;
    checkArgument(!tied || Collections.min(sizes) >= 3, "With ties, a group needs three values.");
    this.sizes = List.copyOf(sizes);

    Limits.checkAgents(
        sizes.stream().mapToLong(size -> (long) menPerValue(form) * size + 1).sum(),
        "men in the image");
    MarketBuilder image =
        Market.builder()
            .rule(form == Form.ACQUAINTANCES ? Market.Rule.SOCIAL : Market.Rule.CLASSICAL);
    ListMultimap<Value, String> earlier = ArrayListMultimap.create();
    for (int g = 0; g < sizes.size(); g++) {
      List<Value> values = values(g);
      String q = "q_" + (g + 1);
      String z = "z_" + (g + 1);
      image.resident(q, list(Value.agents(values, "w"), List.of()));
      image.hospital(z, 1, list(Value.agents(values, "m"), List.of()));
      for (Value v : values) {
        List<Value> later = conflicts.apply(v).stream().filter(u -> u.group() > v.group()).toList();
        Limits.checkPairs((long) earlier.size() + later.size(), "pairs in the image");
        later.forEach(u -> earlier.put(u, v.agent("m")));
        if (form == Form.ACQUAINTANCES) {
          later.forEach(u -> image.acquainted(v.agent("m"), u.agent("w")));
        }
        List<Value> best = values.stream().filter(u -> u.equals(v) != tied).toList();
        image.resident(
            v.agent("m"),
            list(
                Value.agents(best, form == Form.SHORT_TIES ? "t" : "w"),
                Iterables.concat(Value.agents(later, "w"), List.of(z))));
        image.hospital(
            v.agent("w"),
            1,
            list(
                Value.agents(best, form == Form.SHORT_TIES ? "s" : "m"),
                Iterables.concat(earlier.get(v), List.of(q))));
        if (form == Form.SHORT_TIES) {
          image.resident(v.agent("s"), v.agent("t"), v.agent("w"));
          image.hospital(
              v.agent("t"), 1, Preferences.ofTies(List.of(List.of(v.agent("m"), v.agent("s")))));
        }
      }
    }
    this.market = image.build();
  }

  public static int menPerValue(Form form) {
    return form == Form.SHORT_TIES ? 2 : 1;
  }

  private Preferences list(List<String> head, Iterable<String> rest) {
    List<List<String>> ties = new ArrayList<>(tied ? List.of(head) : Lists.partition(head, 1));
    rest.forEach(name -> ties.add(List.of(name)));
    return Preferences.ofTies(ties);
  }

  private List<Value> values(int group) {
    return Value.allOf(group, sizes.get(group));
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
        pairs.put(
            rest.get(i).agent(form == Form.SHORT_TIES ? "s" : "m"),
            rest.get(tied ? (i + 1) % rest.size() : i).agent("w"));
      }
      if (form == Form.SHORT_TIES) {
        values(g).forEach(v -> pairs.put(v.agent(v.equals(chosen) ? "s" : "m"), v.agent("t")));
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
