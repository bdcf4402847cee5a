package org.hrss.core.io.internal.market;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Tokens;

/** Numeric files whose lines have no ids: the i-th line of a side is the list of its agent i. */
final class BareLists {
  private BareLists() {}

  /** The lines with an id put before each, counted from 0 if any entry is. */
  static List<Tokens> withIds(List<Tokens> lines, NumericLayout.Header header) {
    List<Tokens> agents = agents(lines, header);
    int first =
        agents.stream()
                .anyMatch(
                    line -> IntStream.range(0, line.size()).anyMatch(i -> line.get(i).equals("0")))
            ? 0
            : 1;
    List<Tokens> named = new ArrayList<>(lines.subList(0, header.lines()));
    for (int index = 0; index < agents.size(); index++) {
      named.add(
          agents
              .get(index)
              .after(
                  Integer.toString(
                      first + (index < header.residents() ? index : index - header.residents()))));
    }
    return named;
  }

  private static List<Tokens> agents(List<Tokens> lines, NumericLayout.Header header) {
    return lines.subList(
        header.lines(),
        (int)
            Math.min(
                lines.size(), (long) header.lines() + header.residents() + header.hospitals()));
  }

  /** Whether nothing, such as a colon, shows that the first numbers are ids. */
  static boolean mayBe(List<Tokens> lines, NumericLayout.Header header) {
    return header.lines() < 3 && agents(lines, header).stream().noneMatch(Tokens::hasColon);
  }

  /** Whether the first numbers of each side's lines count up by one, as ids would. */
  static boolean startInOrder(List<Tokens> lines, NumericLayout.Header header) {
    List<Tokens> agents = agents(lines, header);
    return IntStream.range(1, agents.size())
        .filter(index -> index != header.residents())
        .allMatch(
            index ->
                Numbers.decimal(agents.get(index).get(0)).orElse(-1)
                    == Numbers.decimal(agents.get(index - 1).get(0)).orElse(-1) + 1);
  }

  /** Whether every line, its first number included, names everyone on the other side once. */
  static boolean areComplete(List<Tokens> lines, NumericLayout.Header header) {
    List<Tokens> agents = agents(lines, header);
    return header.residents() > 1
        && IntStream.range(0, agents.size())
            .allMatch(
                index -> {
                  Tokens line = agents.get(index);
                  int others = index < header.residents() ? header.hospitals() : header.residents();
                  return line.size() == others
                      && IntStream.range(0, others).mapToObj(line::get).distinct().count()
                          == others;
                });
  }
}
