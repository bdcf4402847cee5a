package org.hrss.core.io.internal.solution;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.List;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.internal.Words;

/**
 * How many variables a market's CNF has, by which another market's model is known. The solvers
 * module writes that CNF, and tests these bounds against it.
 */
final class ModelSize {
  private ModelSize() {}

  static void check(int variables, Market market) {
    // A model may be pared down to the pairs, with or without the constant.
    boolean pairsOnly = variables == market.pairCount() || variables == market.pairCount() + 1;
    if (variables < fewest(market) && !pairsOnly) {
      throw SolverOutput.foreign(
          "The model has "
              + Words.count(variables, "variable")
              + ", and any export of this market has at least "
              + fewest(market)
              + ".");
    }
    checkAtMost(variables, market);
  }

  /** A least size adds a counter of the residents, with each of them once at each of its levels. */
  static void checkAtMost(int variables, Market market) {
    long residents = market.residents().size();
    long most =
        fewest(market) + residents * (1 + LongMath.log2(residents + 1, RoundingMode.CEILING));
    if (variables > most) {
      throw SolverOutput.foreign(
          "The model has "
              + Words.count(variables, "variable")
              + ", and no export of this market has more than "
              + most
              + ".");
    }
  }

  /** The pairs, a counter down the list of each agent who can be full, and one constant. */
  private static long fewest(Market market) {
    long variables = market.pairCount() + 1L;
    for (Side side : List.of(market.residents(), market.hospitals())) {
      for (int agent = 0; agent < side.size(); agent++) {
        long capacity = side.capacity(agent);
        long length = side.listLength(agent);
        variables +=
            capacity == 0 || capacity > length
                ? 0
                : capacity * length - capacity * (capacity - 1) / 2 - 1;
      }
    }
    return variables;
  }
}
