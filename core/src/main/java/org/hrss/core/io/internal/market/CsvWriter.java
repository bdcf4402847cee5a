package org.hrss.core.io.internal.market;

import java.io.IOException;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.io.internal.text.Table;
import org.jspecify.annotations.Nullable;

/** Writes a market with a row for each pair, and one for each agent whose list is empty. */
public final class CsvWriter {
  private CsvWriter() {}

  public static void write(Market market, Appendable out) throws IOException {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    boolean social = market.rule() == Market.Rule.SOCIAL;
    CSVPrinter printer = Table.printer(out);
    row(
        printer,
        social,
        "resident",
        "hospital",
        "resident_rank",
        "hospital_rank",
        "acquainted",
        "capacity");
    for (int r = 0; r < residents.size(); r++) {
      String name = Table.cell(residents.name(r));
      if (residents.listLength(r) == 0) {
        row(printer, social, name, null, null, null, null, null);
      }
      for (int pair : residents.pairs(r).toArray()) {
        row(
            printer,
            social,
            name,
            Table.cell(market.hospitalName(pair)),
            residents.rank(pair),
            hospitals.rank(pair),
            market.isAcquainted(pair) ? "yes" : "no",
            hospitals.capacity(hospitals.agent(pair)));
      }
    }
    for (int h = 0; h < hospitals.size(); h++) {
      if (hospitals.listLength(h) == 0) {
        row(
            printer,
            social,
            null,
            Table.cell(hospitals.name(h)),
            null,
            null,
            null,
            hospitals.capacity(h));
      }
    }
  }

  public static void write(Matching matching, Appendable out) throws IOException {
    CSVPrinter printer = Table.printer(out);
    printer.printRecord("resident", "hospital");
    for (Map.Entry<String, String> pair : matching.asMap().entrySet()) {
      printer.printRecord(Table.cell(pair.getKey()), Table.cell(pair.getValue()));
    }
  }

  /** The last cell but one is the acquaintance, which a classical market goes without. */
  private static void row(CSVPrinter printer, boolean social, @Nullable Object... cells)
      throws IOException {
    for (int column = 0; column < cells.length; column++) {
      if (social || column != cells.length - 2) {
        printer.print(cells[column]);
      }
    }
    printer.println();
  }
}
