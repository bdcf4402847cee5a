package org.hrss.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.Side;

/** The two models that a user would hand to CP-SAT. */
final class CpSat {
  /** CP-SAT needs this many to run its whole portfolio, even on two cores. */
  private static final int WORKERS = 8;

  static {
    Loader.loadNativeLibraries();
  }

  private final Market market;
  private final CpModel model = new CpModel();
  private final BoolVar[] matched;

  CpSat(Market market, boolean cutoffs) {
    checkArgument(
        market.rule() != Market.Rule.LOCAL, "The benchmark's models do not cover friends.");
    this.market = market;
    this.matched = new BoolVar[market.pairCount()];
    Arrays.setAll(matched, pair -> model.newBoolVar(""));
    for (Side side : List.of(market.residents(), market.hospitals())) {
      for (int agent = 0; agent < side.size(); agent++) {
        model.addLessOrEqual(sum(side.pairs(agent)), side.capacity(agent));
      }
    }
    for (int hospital = 0; hospital < market.hospitals().size(); hospital++) {
      if (market.hospitals().capacity(hospital) > 0 && cutoffs) {
        addCutoffs(hospital);
      } else if (market.hospitals().capacity(hospital) > 0) {
        addTextbookRows(hospital);
      }
    }
    model.maximize(LinearExpr.sum(matched));
  }

  Run solve(double limit) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(limit);
    long start = System.nanoTime();
    CpSolverStatus status = solver.solve(model);
    double seconds = (System.nanoTime() - start) / 1e9;
    checkState(
        status != CpSolverStatus.INFEASIBLE && status != CpSolverStatus.MODEL_INVALID,
        "CP-SAT says %s, but a stable matching always exists.",
        status);
    if (status == CpSolverStatus.UNKNOWN) {
      return Run.checked(Optional.empty(), market.residents().size(), seconds);
    }
    Matching matching =
        Matching.of(
            market,
            IntStream.range(0, matched.length)
                .filter(pair -> solver.booleanValue(matched[pair]))
                .toArray());
    return Run.checked(
        Optional.of(matching), (int) Math.floor(solver.bestObjectiveBound() + 1e-6), seconds);
  }

  /** c * [r has h or better] + [others at h ranked no worse than r] >= c. */
  private void addTextbookRows(int hospital) {
    Side hospitals = market.hospitals();
    hospitals
        .pairs(hospital)
        .filter(market::isAcquainted)
        .forEach(
            pair -> {
              LinearExprBuilder row = sum(asGood(hospitals, pair).filter(other -> other != pair));
              asGood(market.residents(), pair)
                  .forEach(own -> row.addTerm(matched[own], hospitals.capacity(hospital)));
              model.addGreaterOrEqual(row, hospitals.capacity(hospital));
            });
  }

  /** A variable for each tie of the list says that the hospital is full with nobody past it. */
  private void addCutoffs(int hospital) {
    Side hospitals = market.hospitals();
    Collection<List<Integer>> ties =
        hospitals
            .pairs(hospital)
            .boxed()
            .collect(Collectors.groupingBy(hospitals::rank, TreeMap::new, Collectors.toList()))
            .values();
    Literal before = model.falseLiteral();
    for (List<Integer> tie : ties) {
      Literal cutoff = model.newBoolVar("");
      model.addImplication(before, cutoff);
      for (int pair : tie) {
        model.addImplication(before, matched[pair].not());
        if (market.isAcquainted(pair)) {
          model.addBoolOr(
              Stream.concat(
                      asGood(market.residents(), pair).mapToObj(own -> matched[own]),
                      Stream.of(tie.size() == 1 ? before : cutoff))
                  .toList());
        }
      }
      before = cutoff;
    }
    model.addGreaterOrEqual(
        sum(hospitals.pairs(hospital)).addTerm(before, -hospitals.capacity(hospital)), 0);
  }

  private static IntStream asGood(Side side, int pair) {
    return side.pairs(side.agent(pair)).takeWhile(other -> side.rank(other) <= side.rank(pair));
  }

  private LinearExprBuilder sum(IntStream pairs) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    pairs.forEach(pair -> sum.add(matched[pair]));
    return sum;
  }
}
