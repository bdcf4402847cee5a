package org.hrss.core.io.internal.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.io.internal.market.Roster;
import org.hrss.core.io.internal.text.Table;

/** Reads a table with a column for each person, best choice at the top. */
final class PersonColumns {
  private PersonColumns() {}

  /** Whether the first column only counts the choices: 1, 2, 3 or "1st", "2nd". */
  static boolean countsDown(Grid grid, Table.Row names) {
    List<Table.Row> rows = grid.headAfter(names);
    boolean headed =
        names.cell(0).isEmpty()
            || names.cell(0).equals("#")
            || Column.of(names.cell(0)) == Column.RANK;
    return !rows.isEmpty()
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    Column.choiceNumber(rows.get(i).cell(0)).orElse(0) == i + 1
                        || (headed && rows.get(i).name(0).equals(Integer.toString(i + 1))));
  }

  static void read(Sheet sheet, Table.Row names) {
    Roster side = sheet.draft().side(sheet.role()).rankedBy(sheet.name());
    int from = countsDown(sheet.grid(), names) ? 1 : 0;
    int to = Grid.trimmed(names).size();
    Set<String> seen = new HashSet<>();
    for (int column = from; column < to; column++) {
      if (names.name(column).isEmpty() || !seen.add(names.name(column))) {
        throw new InvalidInputException(
            names.line(),
            "Column "
                + (column + 1)
                + " has no name of its own. Give each "
                + sheet.role()
                + " one column.");
      }
      side.add(names.name(column), names.line());
    }
    sheet
        .reading()
        .guess(
            "Read as a column for each "
                + sheet.role()
                + ", best choice at the top. If not, give --shape.");
    sheet
        .grid()
        .rows(
            names.line() + 1,
            false,
            sheet.reading(),
            row -> {
              if (Grid.trimmed(row).size() > to) {
                throw new InvalidInputException(
                    row.line(),
                    "The row has more cells than there are names above. Name every column.");
              }
              IntStream.range(from, to)
                  .filter(column -> !row.cell(column).isEmpty())
                  .forEach(column -> side.choose(names.name(column), row.name(column), row.line()));
            });
  }
}
