package org.hrss.core.io.internal.solution;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.NotAMatchingException;
import org.hrss.core.Side;
import org.hrss.core.Stability;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Numbers;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Table;

/** Reads a matching: keyed by resident or by hospital, as a vector, or from an outside solver. */
final class MatchingReader {
  /**
   * What solve prints, as text or JSON, when it has no matching. It must not pass for an empty one.
   */
  private static final Pattern NO_SOLUTION =
      Pattern.compile(
          "\\A(?:(?:#.*+\\n"
              + ")?# (?:none|unknown):"
              + " |\\s*+\\{[^\\[]*?\"status\":\\s*+\"(?:none|unknown)\",[^\\[]*?\"algorithm\":)");

  private record Pair(String resident, String hospital, int line) {}

  private final Market market;
  private final Reading reading;

  private MatchingReader(Market market, Reading reading) {
    this.market = market;
    this.reading = reading;
  }

  static Matching read(String text, Market market, Reading reading) {
    if (NO_SOLUTION.matcher(text).find()) {
      throw new InvalidInputException(
          "This result holds no matching: its status is none or unknown. Give one that holds a"
              + " solution, or leave it out to check a certificate that there is none.");
    }
    if (SolverOutput.looksLikeOne(text, market.residents())) {
      return Matching.of(market, SolverOutput.pairs(text, market));
    }
    MatchingReader reader = new MatchingReader(market, reading);
    return reader.matching(reader.read(Listing.of(text, "matching", market)));
  }

  static List<List<String>> pairs(String text, String key, Market market, Reading reading) {
    List<List<String>> pairs = new ArrayList<>();
    for (Pair pair :
        new MatchingReader(market, reading)
            .read(Listing.of(text, text.contains("\"" + key + "\"") ? key : "matching", market))) {
      try {
        if (!pair.resident().isEmpty() && !pair.hospital().isEmpty()) {
          pairs.add(
              List.of(
                  market.residents().name(market.residents().numberOf(pair.resident())),
                  market.hospitals().name(market.hospitals().numberOf(pair.hospital()))));
        }
      } catch (InvalidInputException fault) {
        throw fault.atLine(pair.line());
      }
    }
    return pairs;
  }

  private List<Pair> read(Listing listing) {
    List<Table.Row> rows = listing.rows();
    if (listing.layout() == Listing.Layout.COLUMNS && startsWithHeadings(rows)) {
      reading.tell("The first row names no agent, and is read as headings.");
      rows = rows.subList(1, rows.size());
    }
    if (listing.layout() == Listing.Layout.HEADED) {
      return pairs(rows, false, 1);
    }
    boolean grouped = listing.layout() != Listing.Layout.COLUMNS;
    Optional<List<String>> vector = grouped ? Optional.empty() : vector(rows);
    if (vector.isPresent()) {
      return ofVector(vector.get());
    }
    List<Pair> byResident = pairs(rows, false, grouped ? Integer.MAX_VALUE : 1);
    List<Pair> byHospital = pairs(rows, true, Integer.MAX_VALUE);
    boolean wide =
        rows.stream()
            .anyMatch(row -> row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty()));
    if (!areKnown(byHospital) || byHospital.stream().allMatch(pair -> pair.resident().isEmpty())) {
      if (!areKnown(byResident) && areKnown(pairs(rows, true, 1))) {
        return pairs(rows, true, 1);
      }
      // Further hospitals on a row are no mere remarks.
      List<Pair> all = pairs(rows, false, Integer.MAX_VALUE);
      return wide && areKnown(all) && !isNumbered(market.hospitals()) ? all : byResident;
    }
    if (!areKnown(byResident)) {
      return byHospital;
    }
    if (wide && !grouped) {
      throw new InvalidInputException(
          rows.get(0).line(),
          "The rows could be a resident, its hospital and more columns, or a hospital and its"
              + " residents. Add headings, or write \"hospital: residents\".");
    }
    return eitherWay(byResident, byHospital, wide || listing.layout() == Listing.Layout.LISTS);
  }

  /**
   * Headings of the user's own: words that are no agents, above rows that all start with a pair.
   */
  private boolean startsWithHeadings(List<Table.Row> rows) {
    return rows.size() > 1
        && rows.get(0).cells().size() > 1
        && rows.get(0).cells().stream()
            .noneMatch(
                cell ->
                    market.residents().indexOf(cell) >= 0
                        || market.hospitals().indexOf(cell) >= 0
                        || cell.matches("|.*\\d"))
        && Stream.of(false, true)
            .anyMatch(byHospital -> areKnown(pairs(rows.subList(1, rows.size()), byHospital, 1)));
  }

  /** Both sides have the same names. If the other direction would be the stable one, say so. */
  private List<Pair> eitherWay(
      List<Pair> byResident, List<Pair> byHospital, boolean hospitalsFirst) {
    List<Pair> chosen = hospitalsFirst ? byHospital : byResident;
    boolean hint = !isStable(chosen) && isStable(hospitalsFirst ? byResident : byHospital);
    if (hint || hospitalsFirst) {
      reading.tell(
          "The two sides share their names; the first of each entry is read as the "
              + (hospitalsFirst ? "hospital." : "resident.")
              + (hint
                  ? " The other direction is stable. Under the headings resident and hospital,"
                      + " there is no doubt."
                  : ""));
    }
    return chosen;
  }

  private boolean isStable(List<Pair> pairs) {
    try {
      return Stability.STANDARD.isStable(matching(pairs));
    } catch (NotAMatchingException e) {
      return false;
    }
  }

  /** Each row's key with up to this many of the names after it. A blank stands for nobody. */
  private List<Pair> pairs(List<Table.Row> rows, boolean byHospital, int most) {
    List<Pair> pairs = new ArrayList<>();
    Side others = byHospital ? market.residents() : market.hospitals();
    for (Table.Row row : rows) {
      for (int column = 1;
          column == 1 || (column < row.cells().size() && column <= most);
          column++) {
        String other = isNobody(row.cell(column), others) ? "" : row.cell(column);
        pairs.add(
            byHospital
                ? new Pair(other, row.cell(0), row.line())
                : new Pair(row.cell(0), other, row.line()));
      }
    }
    return pairs;
  }

  private static boolean isNobody(String name, Side side) {
    return side.indexOf(name) < 0
        && (Names.isPadding(name) || name.matches("(?i)0|-1|unmatched|unassigned"));
  }

  private boolean areKnown(List<Pair> pairs) {
    return pairs.stream()
        .allMatch(
            pair ->
                (pair.resident().isEmpty() || market.residents().indexOf(pair.resident()) >= 0)
                    && (pair.hospital().isEmpty()
                        || market.hospitals().indexOf(pair.hospital()) >= 0));
  }

  private Matching matching(List<Pair> pairs) {
    IntList numbers = new IntList();
    int[] firstLine = new int[market.residents().size()];
    for (Pair pair : pairs) {
      try {
        int resident =
            pair.resident().isEmpty() ? -1 : market.residents().numberOf(pair.resident());
        if (resident >= 0 && !pair.hospital().isEmpty()) {
          numbers.add(market.pairNamed(pair.resident(), pair.hospital()));
          if (firstLine[resident] > 0) {
            throw new NotAMatchingException(
                0,
                "Resident "
                    + pair.resident()
                    + " is matched twice, first on line "
                    + firstLine[resident]
                    + ". Keep one pair, and one matching to a file.");
          }
          firstLine[resident] = pair.line();
        }
      } catch (InvalidInputException fault) {
        throw fault.atLine(pair.line());
      }
    }
    return Matching.of(market, numbers.toArray());
  }

  /** One row, or one column, with an entry for each resident. */
  private Optional<List<String>> vector(List<Table.Row> rows) {
    boolean inRow = rows.size() == 1;
    List<String> entries = inRow ? rows.get(0).cells() : Lists.transform(rows, row -> row.cell(0));
    boolean shaped = inRow || rows.stream().allMatch(row -> row.cells().size() == 1);
    boolean named =
        entries.stream()
            .allMatch(
                entry ->
                    market.hospitals().indexOf(entry) >= 0
                        || isNobody(entry, market.hospitals())
                        || Numbers.isWhole(entry));
    if (!shaped
        || !named
        || entries.isEmpty()
        || (inRow && entries.size() == 2 && market.residents().indexOf(entries.get(0)) >= 0)) {
      if (shaped && named && inRow && market.residents().size() == 2) {
        reading.tell(
            "The line is read as one pair, a resident and its hospital. For a hospital for each"
                + " resident, put each on a line of its own.");
      }
      return Optional.empty();
    }
    if (entries.size() != market.residents().size() && !inRow) {
      throw new InvalidInputException(
          "This seems to be a hospital for each resident, but has "
              + entries.size()
              + " entries for "
              + Words.count(market.residents().size(), "resident")
              + ". Give one each, and 0 or NA for none.");
    }
    return Optional.of(entries).filter(all -> all.size() == market.residents().size());
  }

  private List<Pair> ofVector(List<String> entries) {
    Side hospitals = market.hospitals();
    int first = entries.contains("-1") ? 0 : 1;
    // Where -1 stands for none, a 0 that names no hospital is the first one.
    boolean byPlace =
        (first == 0 && entries.contains("0") && hospitals.indexOf("0") < 0)
            || (!isNumbered(hospitals)
                && entries.stream()
                    .anyMatch(entry -> Numbers.isWhole(entry) && !isNobody(entry, hospitals)));
    if (byPlace
        && first == 1
        && entries.contains("0")
        && !entries.contains(Integer.toString(hospitals.size()))) {
      throw new InvalidInputException(
          "The numbers could count the hospitals from 0, or from 1 with 0 for none. Give their"
              + " names instead.");
    }
    reading.tell(
        "Read as a vector: the i-th entry is the hospital of the i-th resident"
            + (byPlace ? ", counted in order from " + first + "." : "."));
    List<Pair> pairs = new ArrayList<>();
    for (int resident = 0; resident < entries.size(); resident++) {
      String entry = entries.get(resident);
      long place =
          byPlace && Numbers.isWhole(entry) ? Numbers.parse(entry, "a hospital", 0) - first : -1;
      String hospital =
          place >= 0 && place < hospitals.size()
              ? hospitals.name((int) place)
              : isNobody(entry, hospitals) ? "" : entry;
      pairs.add(new Pair(market.residents().name(resident), hospital, 0));
    }
    return pairs;
  }

  private static boolean isNumbered(Side side) {
    return side.names().stream().anyMatch(Numbers::isWhole);
  }
}
