package org.hrss.core.io.internal.market;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Limits;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Lines;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Tokens;

/** Reads the native format. */
public final class NativeReader {
  public static final Pattern SECTION =
      Pattern.compile("\\[\\h*+(\\w++)\\h*+][\\h,;]*+(?:#.*+)?", Pattern.DOTALL);

  /** No shorter text has room for more agents than the limit. */
  private static final int SHORTEST_OVERSIZED = 50_000_000;

  private enum Section {
    NONE,
    RESIDENTS,
    HOSPITALS,
    ACQUAINTED,
    FRIENDS
  }

  private final MarketBuilder builder = Market.builder();
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private final Reading reading;
  private Section section = Section.NONE;

  private NativeReader(Reading reading) {
    this.reading = reading;
  }

  public static Market read(String text, Reading reading) {
    checkCount(text);
    NativeReader reader = new NativeReader(reading);
    Lines lines = new Lines(text);
    while (lines.advance()) {
      reader.builder.atLine(lines.number());
      Matcher header = lines.line().charAt(0) == '[' ? SECTION.matcher(lines.line()) : null;
      if (header != null && header.matches()) {
        reader.open(header.group(1), lines);
      } else {
        reader.accept(new Tokens(lines.line(), lines.number()));
      }
    }
    if (!reader.seen.contains(Section.RESIDENTS) || !reader.seen.contains(Section.HOSPITALS)) {
      throw new InvalidInputException(
          "The file needs a [residents] and a [hospitals] section. Add the missing one, or give"
              + " --hospitals or --capacities.");
    }
    return reading.build(reader.builder);
  }

  /** The format has no header, so a file that might hold too many agents is counted first. */
  private static void checkCount(String text) {
    Lines lines = new Lines(text.length() < SHORTEST_OVERSIZED ? "" : text);
    boolean agents = false;
    for (long count = 0; lines.advance(); ) {
      if (lines.line().charAt(0) == '[') {
        agents = Role.firstIn(lines.line()).isPresent();
        count = 0;
      } else if (agents && lines.line().charAt(0) != '#') {
        Limits.checkAgents(++count, "agents on one side");
      }
    }
  }

  private void open(String name, Lines lines) {
    String word = name.toLowerCase(Locale.ROOT);
    if (word.matches(Role.SUPERVISOR) && seen.contains(Section.HOSPITALS)) {
      throw Reading.supervisors(lines.number());
    }
    section =
        switch (word.matches(Role.RESIDENT.words())
            ? "residents"
            : word.matches(Role.HOSPITAL.words()) ? "hospitals" : word) {
          case "residents" -> Section.RESIDENTS;
          case "hospitals" -> Section.HOSPITALS;
          case "acquainted" -> Section.ACQUAINTED;
          case "friends" -> Section.FRIENDS;
          case "couples" -> throw Reading.couples(lines.number());
          default ->
              throw lines.error(
                  Names.unknown(
                      "section",
                      name,
                      List.of("residents", "hospitals", "acquainted", "friends", "men", "women")));
        };
    seen.add(section);
    if (section == Section.ACQUAINTED || section == Section.FRIENDS) {
      builder.rule(section == Section.FRIENDS ? Market.Rule.LOCAL : Market.Rule.SOCIAL);
    }
  }

  private void accept(Tokens line) {
    if (line.size() == 0) {
      return;
    }
    if (section != Section.NONE && !line.isLabel(0)) {
      throw line.error(
          "Expected \"name: list\", and found "
              + Words.excerpt(line.get(0))
              + " with no colon after it. Add the colon; quote a name that holds spaces.");
    }
    switch (section) {
      case NONE -> preamble(line);
      case RESIDENTS -> builder.resident(line.get(0), line.list(2, name -> name));
      case HOSPITALS -> hospital(line);
      case ACQUAINTED -> builder.acquainted(line.get(0), names(line));
      case FRIENDS -> builder.friends(line.get(0), names(line));
    }
  }

  private void preamble(Tokens line) {
    if (line.isLabel(0) && line.get(0).equalsIgnoreCase("format")) {
      if (line.size() != 3 || !Numbers.withoutZeroFraction(line.get(2)).equals("1")) {
        throw line.error(
            "This version of hrss reads only \"format: 1\". Correct the line, or use a newer"
                + " hrss.");
      }
    } else if (line.hasColon()) {
      throw line.error(
          "This line stands before any section. Put [residents] above it, or make it a comment with"
              + " #.");
    } else {
      reading.mend(
          line.lineNumber(),
          "Text stands before the first section.",
          "It was skipped as a title.",
          "Make it a comment with #.");
    }
  }

  private void hospital(Tokens line) {
    if (line.isLabel(2) && line.isLabel(4)) {
      reading.checkLowerQuota(
          line.lineNumber(),
          line.get(0),
          Numbers.count(line.get(2), "a lower quota", line.lineNumber()));
    }
    int listStart = !line.isLabel(2) ? 2 : line.isLabel(4) ? 6 : 4;
    int capacity =
        listStart == 2
            ? 1
            : Numbers.count(line.get(listStart - 2), "a capacity", line.lineNumber());
    builder.hospital(line.get(0), capacity, line.list(listStart, name -> name));
  }

  private static String[] names(Tokens line) {
    return line.list(2, name -> name).names().toArray(new String[0]);
  }
}
