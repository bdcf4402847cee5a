package org.hrss.core.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.hrss.core.internal.Seeds;
import org.junit.jupiter.api.Test;

/** Compares the watched rows with propagation that reads every row until nothing changes. */
class DatabaseTest {
  private static final int VARIABLES = 14;

  @Test
  void aRowIsImpliedJustIfPlainPropagationRefutesItsNegation() {
    int implied = 0;
    int open = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = Seeds.random(seed);
      Database database = new Database();
      TreeMap<Integer, Row> rows = new TreeMap<>();
      BitSet forced = new BitSet();
      for (int number = 1; !database.isContradicted(); number++) {
        Row claim = row(random);
        List<Row> supposed = new ArrayList<>(rows.values());
        supposed.add(claim.negated());
        boolean refuted = isRefuted(supposed, (BitSet) forced.clone());
        assertThat(database.implies(claim)).as("seed %s", seed).isEqualTo(refuted);
        implied += refuted ? 1 : 0;
        open += refuted ? 0 : 1;

        rows.put(number, row(random));
        database.add(rows.get(number));
        assertThat(database.isContradicted())
            .as("seed %s", seed)
            .isEqualTo(isRefuted(List.copyOf(rows.values()), forced));
        if (random.nextInt(4) == 0) {
          int deleted = rows.ceilingKey(1 + random.nextInt(number));
          rows.remove(deleted);
          database.delete(deleted);
        }
      }
    }
    assertThat(List.of(implied, open)).allMatch(count -> count > 5000);
  }

  /** A clause or a weighted sum, with some room to spare. */
  private static Row row(Random random) {
    boolean isClause = random.nextBoolean();
    int length = 2 + random.nextInt(isClause ? 2 : 6);
    Row.Sum sum = new Row.Sum();
    for (int term = 0; term < length; term++) {
      sum.add(isClause ? 1 : 1 + random.nextInt(4), random.nextInt(2 * VARIABLES));
    }
    return sum.atLeast(isClause ? 1 : 1 + random.nextInt(length));
  }

  /** Adds to the true literals all that the rows force. */
  private static boolean isRefuted(List<Row> rows, BitSet isTrue) {
    int known = -1;
    while (known < isTrue.cardinality()) {
      known = isTrue.cardinality();
      for (Row row : rows) {
        long slack = row.slack(literal -> !isTrue.get(literal ^ 1));
        if (slack < 0) {
          return true;
        }
        row.terms().stream()
            .filter(term -> term.coefficient() > slack && !isTrue.get(term.literal() ^ 1))
            .forEach(term -> isTrue.set(term.literal()));
      }
    }
    return false;
  }
}
