package org.hrss.core.io.internal.sheet;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.io.internal.text.Table;

/** Writes a market with a row for each pair, and one for each agent whose list is empty. */
public final class CsvWriter {
  private CsvWriter() {}

  public static void write(Market market, Appendable out) throws IOException {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    boolean social = market.rule() == Market.Rule.SOCIAL;
    row(
        out,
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
        row(out, social, name, "", "", "", "", "");
      }
      for (int pair : residents.pairs(r).toArray()) {
        row(
            out,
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
        row(out, social, "", Table.cell(hospitals.name(h)), "", "", "", hospitals.capacity(h));
      }
    }
  }

  /** Writes rows of names and numbers. */
  public static void write(List<List<Object>> rows, Appendable out) throws IOException {
    for (List<Object> row : rows) {
      Table.print(
          Lists.transform(row, cell -> cell instanceof String name ? Table.cell(name) : cell), out);
    }
  }

  /** The last cell but one is the acquaintance, which a classical market goes without. */
  private static void row(Appendable out, boolean social, Object... cells) throws IOException {
    List<Object> kept = Lists.newArrayList(cells);
    if (!social) {
      kept.remove(cells.length - 2);
    }
    Table.print(kept, out);
  }
}
