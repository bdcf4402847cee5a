package org.hrss.core.io.internal.market;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Preferences;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Lines;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Tokens;

/** Reads PrefLib's orders (soc, soi, toc, toi): the voters list the alternatives. */
public final class PrefLibReader {
  private static final Pattern FACT =
      Pattern.compile(
          "(?i)#\\h*+(DATA TYPE|NUMBER VOTERS|ALTERNATIVE NAME\\h++(\\d++))\\h*+:\\h*+(.*+)");

  private PrefLibReader() {}

  public static void read(String text, Draft draft, String file, Reading reading) {
    Roster voters = draft.side(Role.RESIDENT).rankedBy(file);
    Roster alternatives = draft.side(Role.HOSPITAL).close();
    Map<String, String> names = new HashMap<>();
    long promised = -1;
    int count = 0;
    Lines lines = new Lines(text);
    while (lines.advance()) {
      Matcher fact = FACT.matcher(lines.line());
      if (!fact.matches()) {
        count = lines.line().startsWith("#") ? count : addVoters(lines, voters, count, names);
      } else if (fact.group(2) != null) {
        String name = Names.composed(fact.group(3));
        if (alternatives.has(name)) {
          throw lines.error("Two alternatives are named " + Words.excerpt(name) + ". Rename one.");
        }
        names.put(fact.group(2), name);
        alternatives.add(name, lines.number());
      } else if (fact.group(1).equalsIgnoreCase("NUMBER VOTERS")) {
        promised = Numbers.count(fact.group(3), "the number of voters", lines.number());
      } else if (!fact.group(3).matches("(?i)[st]o[ci]")) {
        throw lines.error(
            "This is PrefLib data of the type "
                + Words.excerpt(fact.group(3))
                + ", which holds no orders. Give soc, soi, toc or toi.");
      }
    }
    if (promised >= 0 && promised != count) {
      throw new InvalidInputException(
          "The header promises "
              + Words.count(promised, "voter")
              + ", and the file has "
              + count
              + ". Check that it is whole.");
    }
    reading.tell(
        "PrefLib's voters are read as the residents \"voter 1\" and so on, and its alternatives as"
            + " the hospitals.");
  }

  private static int addVoters(Lines lines, Roster voters, int before, Map<String, String> names) {
    Tokens order = new Tokens(lines.line().replace('{', '(').replace('}', ')'), lines.number());
    if (!order.isLabel(0)) {
      throw lines.error(
          "Expected \"count: order\", and found "
              + Words.excerpt(lines.line())
              + ". Correct the line.");
    }
    int after =
        Limits.checkAgents(
            (long) before + Numbers.count(order.get(0), "a number of voters", lines.number()),
            "voters");
    Preferences list =
        order.list(
            2,
            id ->
                Optional.ofNullable(names.get(Numbers.withoutZeroFraction(id)))
                    .orElseThrow(
                        () ->
                            lines.error(
                                "Alternative "
                                    + Words.excerpt(id)
                                    + " has no ALTERNATIVE NAME line. Add it.")));
    Limits.checkPairs((long) after * list.names().size(), "pairs");
    for (int voter = before + 1; voter <= after; voter++) {
      voters.add("voter " + voter, lines.number());
      voters.choose("voter " + voter, list);
    }
    return after;
  }
}
