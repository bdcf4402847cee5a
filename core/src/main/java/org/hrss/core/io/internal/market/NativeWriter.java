package org.hrss.core.io.internal.market;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.io.internal.text.Tokens;

/** Writes the native format. */
public final class NativeWriter {
  private NativeWriter() {}

  public static void write(Market market, Appendable out) throws IOException {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    out.append("[residents]\n");
    for (int r = 0; r < residents.size(); r++) {
      out.append(
          Tokens.quote(residents.name(r))
              + ":"
              + list(market, residents, r, h -> Tokens.quote(hospitals.name(h)))
              + "\n");
    }
    out.append("\n[hospitals]\n");
    for (int h = 0; h < hospitals.size(); h++) {
      String capacity = hospitals.capacity(h) == 1 ? "" : " " + hospitals.capacity(h) + ":";
      out.append(
          Tokens.quote(hospitals.name(h))
              + ":"
              + capacity
              + list(market, hospitals, h, r -> Tokens.quote(residents.name(r)))
              + "\n");
    }
    if (market.rule() == Market.Rule.CLASSICAL) {
      return;
    }
    out.append(market.rule() == Market.Rule.SOCIAL ? "\n[acquainted]\n" : "\n[friends]\n");
    for (int r = 0; r < residents.size(); r++) {
      String known = links(market, r).map(Tokens::quote).collect(joining(" "));
      if (!known.isEmpty()) {
        out.append(Tokens.quote(residents.name(r)) + ": " + known + "\n");
      }
    }
  }

  /** The hospitals that a resident knows, or its friends, each friendship given once. */
  public static Stream<String> links(Market market, int resident) {
    return market.rule() == Market.Rule.SOCIAL
        ? market
            .residents()
            .pairs(resident)
            .filter(market::isAcquainted)
            .mapToObj(market::hospitalName)
        : market
            .friends(resident)
            .filter(friend -> friend > resident)
            .mapToObj(market.residents()::name);
  }

  /** An agent's list with ties in brackets, and a space before each entry. */
  static String list(Market market, Side side, int agent, IntFunction<String> nameOfPartner) {
    Side other = market.opposite(side);
    StringBuilder text = new StringBuilder();
    int length = side.listLength(agent);
    for (int position = 0; position < length; position++) {
      int pair = side.pair(agent, position);
      boolean first = side.rank(pair) == position + 1;
      boolean last =
          position + 1 == length || side.rank(side.pair(agent, position + 1)) > side.rank(pair);
      text.append(first && !last ? " (" : " ")
          .append(nameOfPartner.apply(other.agent(pair)))
          .append(last && !first ? ")" : "");
    }
    return text.toString();
  }
}
