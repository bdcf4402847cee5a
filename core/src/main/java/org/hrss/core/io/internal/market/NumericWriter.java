package org.hrss.core.io.internal.market;

import java.io.IOException;
import org.hrss.core.Market;
import org.hrss.core.Side;

/** Writes the numeric formats. Agents are numbered from 1. */
public final class NumericWriter {
  private NumericWriter() {}

  public static void write(Market market, NumericDialect format, Appendable out)
      throws IOException {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    boolean glasgow = format == NumericDialect.GLASGOW || format == NumericDialect.KRR;
    String colon = format == NumericDialect.QUOTAS ? ":" : "";
    out.append(glasgow ? "0\n" + residents.size() + "\n" : residents.size() + " ")
        .append(hospitals.size() + "\n");
    for (int r = 0; r < residents.size(); r++) {
      out.append(
          (r + 1) + colon + NativeWriter.list(market, residents, r, NumericWriter::id) + "\n");
    }
    for (int h = 0; h < hospitals.size(); h++) {
      String quotas =
          switch (format.quotaColumns()) {
            case 0 -> "";
            case 1 -> " " + hospitals.capacity(h);
            default -> " 0: " + hospitals.capacity(h) + ":";
          };
      out.append(
          (h + 1)
              + colon
              + quotas
              + NativeWriter.list(market, hospitals, h, NumericWriter::id)
              + "\n");
    }
  }

  private static String id(int agent) {
    return Integer.toString(agent + 1);
  }
}
