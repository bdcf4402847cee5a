package org.hrss.reductions;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;
import org.hrss.core.Market;
import org.hrss.core.Matching;

class SatToSmissTest extends ReductionContract<Formula, Assignment> {
  @Override
  Reduction<Formula, Assignment, Market, Matching> reduction() {
    return Reductions.SAT_TO_SMISS;
  }

  @Override
  Formula source(Random random) {
    return tinyFormula(random);
  }

  /** Up to three clauses of up to two literals, over two variables. */
  static Formula tinyFormula(Random random) {
    List<Integer> literals = List.of(1, -1, 2, -2);
    return Formula.of(
        2,
        Stream.generate(() -> random.ints(random.nextInt(3), 0, 4).mapToObj(literals::get).toList())
            .limit(1 + random.nextInt(3))
            .toList());
  }
}
