package org.hrss.core.io.internal.solution;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.NotAMatchingException;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.instances.Markets;
import org.hrss.core.io.internal.market.CsvColumn;
import org.hrss.core.io.internal.market.JsonPairs;
import org.hrss.core.io.internal.market.NativeReader;
import org.hrss.core.io.internal.text.JsonCursor;
import org.hrss.core.io.internal.text.Lines;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Table;
import org.hrss.core.io.internal.text.Tokens;

/** Reads pairs of a known market: from two columns, JSON, or an outside solver's output. */
public final class PairListReader {

  private static final int TITLE_ROWS = 5;

  /**
   * What solve prints, as text or JSON, when it has no matching. It must not pass for an empty one.
   */
  private static final Pattern NO_SOLUTION =
      Pattern.compile(
          "\\A(?:(?:#.*+\\n"
              + ")?# (?:none|unknown):"
              + " |\\s*+\\{[^\\[]*?\"status\":\\s*+\"(?:none|unknown)\",[^\\[]*?\"algorithm\":)");

  private PairListReader() {}

  /** The numbers of the listed pairs. A resident with a blank or NA beside it has none. */
  public static int[] read(String text, Market market) {
    if (NO_SOLUTION.matcher(text).find()) {
      throw new InvalidInputException(
          "This result holds no matching: its status is none or unknown. Give one that holds a"
              + " solution.");
    }
    if (SolverOutput.looksLikeOne(text, market.residents())) {
      return SolverOutput.trueVariables(text).stream()
          .filter(variable -> variable <= market.pairCount())
          .map(variable -> variable - 1)
          .toArray();
    }
    IntList pairs = new IntList();
    int[] firstLine = new int[market.residents().size()];
    scan(
        text,
        market,
        "matching",
        (resident, hospital, line) -> {
          int agent = onLine(line, () -> market.residents().numberOf(resident));
          if (!Names.isPadding(hospital) || market.hospitals().indexOf(hospital) >= 0) {
            pairs.add(onLine(line, () -> market.pairNamed(resident, hospital)));
            if (firstLine[agent] > 0) {
              throw new NotAMatchingException(
                  line,
                  "Resident "
                      + resident
                      + " is matched twice, first on line "
                      + firstLine[agent]
                      + ". Keep one pair, and one matching to a file.");
            }
            firstLine[agent] = line;
          }
        });
    return pairs.toArray();
  }

  public static Market readAcquainted(String text, Market market, Reading reading) {
    MarketBuilder builder = Markets.listsOf(market).rule(Market.Rule.SOCIAL);
    scan(
        text,
        market,
        "acquainted",
        (resident, hospital, line) -> builder.atLine(line).acquainted(resident, hospital));
    return reading.build(builder);
  }

  private static void scan(String text, Market market, String key, JsonPairs.Sink sink) {
    Lines lines = new Lines(text);
    boolean section = lines.advance() && NativeReader.SECTION.matcher(lines.line()).matches();
    if (JsonCursor.startsDocument(text) && !section) {
      scanJson(text, key, sink);
      return;
    }
    List<Table.Row> rows = rows(text);
    int header = Iterables.indexOf(Iterables.limit(rows, TITLE_ROWS), row -> isHeader(row, market));
    boolean swapped = header >= 0 && CsvColumn.of(rows.get(header).cell(0)) == CsvColumn.HOSPITAL;
    for (Table.Row row : rows.subList(header + 1, rows.size())) {
      if (header >= 0 && row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
        throw new InvalidInputException(
            row.line(),
            "The row has more than two cells. Give only the resident and the hospital.");
      }
      for (int column = 1; column < (header >= 0 ? 2 : Math.max(2, row.cells().size())); column++) {
        sink.accept(row.cell(swapped ? 1 : 0), row.cell(swapped ? 0 : column), row.line());
      }
    }
  }

  private static boolean isHeader(Table.Row row, Market market) {
    return (market.residents().indexOf(row.cell(0)) < 0
            || market.hospitals().indexOf(row.cell(1)) < 0)
        && EnumSet.of(CsvColumn.of(row.cell(0)), CsvColumn.of(row.cell(1)))
            .equals(EnumSet.of(CsvColumn.RESIDENT, CsvColumn.HOSPITAL));
  }

  /**
   * Rows of names: delimited if a delimiter stands outside quotes and comments, else as in the
   * native format.
   */
  private static List<Table.Row> rows(String text) {
    List<Table.Row> rows = new ArrayList<>();
    String uncommented = text.replaceAll("(?md)^\\h*+(#.*+|\\[\\w++]\\h*+|sep=.)$", "");
    String bare = uncommented.replaceAll("(?d)\"[^\"\\n]*+\"|#.*+", "");
    int delimiter = CharMatcher.anyOf(",;\t").indexIn(bare);
    boolean labelled =
        bare.lines().filter(line -> !line.isBlank()).allMatch(line -> line.contains(":"));
    if (delimiter >= 0 && !labelled) {
      char likeliest =
          Collections.max(
              List.of(',', ';', '\t'),
              Comparator.comparingInt(c -> CharMatcher.is(c).countIn(bare)));
      Table.scan(
          uncommented,
          likeliest,
          row ->
              rows.add(
                  new Table.Row(
                      IntStream.range(0, row.cells().size()).mapToObj(row::name).toList(),
                      row.line())));
      return rows;
    }
    Lines lines = new Lines(uncommented);
    while (lines.advance()) {
      Tokens tokens = new Tokens(lines.line(), lines.number());
      List<String> names =
          IntStream.range(0, tokens.size()).filter(tokens::isName).mapToObj(tokens::get).toList();
      if (!names.isEmpty()) {
        rows.add(new Table.Row(names, lines.number()));
      }
    }
    return rows;
  }

  /** A result with the key, or else the bare pairs. */
  private static void scanJson(String text, String key, JsonPairs.Sink sink) {
    Set<String> keys =
        JsonCursor.parse(
            text,
            json -> {
              Set<String> found = new HashSet<>();
              if (json.atObject()) {
                json.members(
                    "the result",
                    name -> {
                      boolean pairs = json.atArray() || json.atObject();
                      found.add(pairs || !name.equals(key) ? name : "");
                      json.skip();
                    });
              } else {
                json.skip();
              }
              return found;
            });
    if (!keys.contains(key)
        && (keys.containsAll(Set.of("status", "algorithm"))
            || keys.containsAll(Set.of("count", "matchings")))) {
      throw new InvalidInputException(
          "This result has no \"" + key + "\". Give one that holds a single solution.");
    }
    JsonCursor.parse(
        text,
        json -> {
          if (keys.contains(key)) {
            json.members(
                "the result",
                name -> {
                  if (name.equals(key)) {
                    JsonPairs.read(json, sink);
                  } else {
                    json.skip();
                  }
                });
          } else {
            JsonPairs.read(json, sink);
          }
          return true;
        });
  }

  private static int onLine(int line, IntSupplier lookUp) {
    try {
      return lookUp.getAsInt();
    } catch (InvalidInputException fault) {
      throw fault.atLine(line);
    }
  }
}
