package org.hrss.core.io.internal.market;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Table;

/**
 * How a table of pairs is laid out: its delimiter, its columns, and the first line that may hold
 * data.
 */
public record CsvLayout(char delimiter, List<CsvColumn> columns, int firstLine) {
  private static final int TITLE_ROWS = 20;
  private static final List<CsvColumn> REQUIRED =
      List.of(
          CsvColumn.RESIDENT, CsvColumn.HOSPITAL, CsvColumn.RESIDENT_RANK, CsvColumn.HOSPITAL_RANK);
  static final Pattern RANK =
      Pattern.compile("\\d{1,15}(?:[.,](?:\\d{1,2}|\\d{4,}+))?(?:[eE][+-]?\\d{1,2})?");

  public static boolean hasHeader(String text) {
    return firstRow(text, CsvLayout::isHeader).isPresent();
  }

  static CsvLayout of(String text, Reading reading) {
    Optional<Map.Entry<Character, Table.Row>> header = firstRow(text, CsvLayout::isHeader);
    if (header.isPresent()) {
      return new CsvLayout(
          header.get().getKey(),
          columns(header.get().getValue(), reading),
          header.get().getValue().line() + 1);
    }
    Map.Entry<Character, Table.Row> data =
        firstRow(
                text,
                row ->
                    row.line() == 1
                        && RANK.matcher(row.cell(2)).matches()
                        && RANK.matcher(row.cell(3)).matches())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        1,
                        "The table has no header that names its columns. Start it with:"
                            + " resident,hospital,resident_rank,hospital_rank"));
    if (data.getValue().cells().size() == REQUIRED.size() + 1) {
      throw new InvalidInputException(
          1, "With no header, the fifth column could be acquainted or capacity. Add a header row.");
    }
    return new CsvLayout(
        data.getKey(),
        List.of(CsvColumn.values())
            .subList(0, Math.min(data.getValue().cells().size(), REQUIRED.size() + 2)),
        1);
  }

  private static boolean isHeader(Table.Row row) {
    return row.cells().stream().map(CsvColumn::of).toList().containsAll(REQUIRED.subList(0, 2));
  }

  /** The first row near the top that passes the test under some delimiter. */
  private static Optional<Map.Entry<Character, Table.Row>> firstRow(
      String text, Predicate<Table.Row> test) {
    for (char delimiter : Table.DELIMITERS.toCharArray()) {
      List<Table.Row> head = new ArrayList<>();
      Table.scan(
          text, delimiter, row -> head.add(row) && !test.test(row) && head.size() < TITLE_ROWS);
      if (!head.isEmpty() && test.test(head.get(head.size() - 1))) {
        return Optional.of(Map.entry(delimiter, head.get(head.size() - 1)));
      }
    }
    return Optional.empty();
  }

  private static List<CsvColumn> columns(Table.Row header, Reading reading) {
    List<CsvColumn> columns = header.cells().stream().map(CsvColumn::of).toList();
    for (CsvColumn column : EnumSet.complementOf(EnumSet.of(CsvColumn.OTHER))) {
      int count = Collections.frequency(columns, column);
      if (count > 1 || (count == 0 && REQUIRED.contains(column))) {
        throw new InvalidInputException(
            header.line(),
            "The header has "
                + Words.count(count, "column")
                + " for "
                + column.name().toLowerCase(Locale.ROOT)
                + ". It needs one each of resident, hospital, resident_rank and hospital_rank.");
      }
    }
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index) == CsvColumn.OTHER && !header.cell(index).isEmpty()) {
        reading.mend(
            header.line(),
            "The column " + Words.excerpt(header.cell(index)) + " is not known.",
            "It was ignored.",
            "Remove it, or name it acquainted or capacity.");
      }
    }
    return columns;
  }
}
