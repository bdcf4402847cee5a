package org.hrss.core.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hrss.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads and writes xlsx. A sheet is handed on as CSV, with each row on the line of its number. */
public final class Workbook {
  private static final int LONGEST_CELL = 32_767;
  private static final int MOST_ROWS = 1 << 20;

  /** One sheet. */
  public record Page(String title, String csv, boolean hidden) {}

  private Workbook() {}

  static List<Page> read(byte[] bytes) {
    try {
      checkUnpackedSize(bytes);
      try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        List<Page> pages = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
          pages.add(
              new Page(
                  sheet.getName(),
                  csv(sheet),
                  sheet.getVisibility() != null
                      && sheet.getVisibility() != SheetVisibility.VISIBLE));
        }
        return pages;
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          "This is a zip archive, but no whole xlsx workbook. Save the sheet as xlsx or CSV, or"
              + " unpack the archive.");
    }
  }

  private static void checkUnpackedSize(byte[] bytes) throws IOException {
    long total = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        total +=
            ByteStreams.exhaust(
                ByteStreams.limit(zip.getInputStream(entry), Text.MAX_BYTES + 1L - total));
        Text.checkSize(total);
      }
    }
  }

  private static String csv(Sheet sheet) throws IOException {
    StringBuilder csv = new StringBuilder();
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> rest = rows.iterator(); rest.hasNext(); ) {
        Row row = rest.next();
        csv.append("\n".repeat(Ints.constrainToRange(row.getRowNum() - line, 0, MOST_ROWS)));
        line = row.getRowNum() + 1;
        for (int column = 0; column < Math.max(2, row.getCellCount()); column++) {
          String cell =
              column < row.getCellCount() ? text(row.getCell(column), row.getRowNum()) : "";
          // One string may be shared by many cells, so the size of the archive does not bound this.
          Text.checkSize(2L * (csv.length() + cell.length()));
          csv.append(column == 0 ? "" : ",")
              .append(cell.isEmpty() ? "" : '"' + cell.replace("\"", "\"\"") + '"');
        }
        csv.append('\n');
      }
    }
    return csv.toString();
  }

  private static String text(@Nullable Cell cell, int line) {
    Object value = cell == null ? null : cell.getValue();
    if (cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      throw new InvalidInputException(
          line,
          "The formula in "
              + cell.getAddress()
              + " has no saved value. Open the workbook in a spreadsheet and save it.");
    }
    if (cell != null && cell.getType() == CellType.ERROR && !"#N/A".equals(cell.getRawValue())) {
      throw new InvalidInputException(
          line,
          "The cell "
              + cell.getAddress()
              + " holds the error "
              + cell.getRawValue()
              + ". Correct it.");
    }
    if (value instanceof BigDecimal number) {
      return Math.abs(number.scale()) > LONGEST_CELL
          ? number.toString()
          : number.stripTrailingZeros().toPlainString();
    }
    String text = value == null ? "" : CharMatcher.anyOf("\r\n").replaceFrom(value.toString(), ' ');
    // A cell of a workbook needs no guard, so an apostrophe there is the name's own.
    return text.startsWith("'") ? Table.guarded(text) : text;
  }

  /** Writes sheets of strings and numbers. A string stays text, whatever it starts with. */
  public static void write(Map<String, List<List<Object>>> sheets, OutputStream out)
      throws IOException {
    org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "hrss", null);
    for (Map.Entry<String, List<List<Object>>> sheet : sheets.entrySet()) {
      Worksheet page = workbook.newWorksheet(sheet.getKey());
      List<List<Object>> rows = sheet.getValue();
      if (rows.size() > MOST_ROWS
          || rows.stream()
              .flatMap(List::stream)
              .anyMatch(cell -> cell.toString().length() > LONGEST_CELL)) {
        throw new InvalidInputException(
            "A workbook holds 1,048,576 rows, and 32,767 characters in a cell. Write CSV instead.");
      }
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          Object cell = rows.get(row).get(column);
          if (cell instanceof Number number) {
            page.value(row, column, number);
          } else {
            page.value(row, column, Table.checked(cell.toString()));
          }
        }
      }
      page.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
    }
    workbook.finish();
  }
}
