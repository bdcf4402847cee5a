package org.hrss.solvers.internal.exact.clausal;

import java.util.Arrays;
import org.hrss.solvers.internal.exact.heuristic.RepairSearch;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Asks Sat4j whether any solution at all, of whatever cost, agrees with the decisions at a node of
 * a branch and bound. These are called a <em>cube</em>, as in cube and conquer (Heule and others,
 * 2011). Where the largest stable matchings are scarce, a no closes a node that a relaxation would
 * keep open, and a yes finds solutions far from those that are known.
 */
public final class CubeSearch {
  /** The work that a cube gets for each clause, times the share of cubes lately answered. */
  private static final double WORK_BY_CLAUSE = 300;

  /** This is added to that share, so that the search never stops trying. */
  private static final double LEAST_SHARE = 0.15;

  /** The weight of the latest cube in that share. */
  private static final double SMOOTHING = 0.05;

  /** The work for each clause with which a {@link RepairSearch} makes a solution cheaper. */
  private static final long REPAIR_BY_CLAUSE = 500;

  /**
   * A repair waits until Sat4j has done this share of its work since the last one. Where solutions
   * are easy to find, they would otherwise take up all the time.
   */
  private static final double WAIT = 0.1;

  private final Part part;
  private final PairModel model;
  private final long seed;
  private double answered;
  private long nextRepair;
  private long repairWork;

  /** The part must seek a cost. */
  public CubeSearch(Part part, long seed) {
    this.part = part;
    this.model = new PairModel(part, ClauseLog.NONE);
    this.seed = seed;
  }

  public long work() {
    return model.sat.work() + repairWork;
  }

  /**
   * Whether a short search shows that no solution agrees with the cube. If it finds one instead,
   * the part is offered that or a cheaper one.
   *
   * @param cube literals, and the complements of those that are denied
   * @param truth for each literal, how likely it is to hold in a cheap solution
   */
  public boolean refutes(int[] cube, double[] truth) {
    model.prefer(literal -> truth[literal] > 0.5);
    double budget = WORK_BY_CLAUSE * part.kernel.stability.size() * (answered + LEAST_SHARE);
    int[] assumptions = Arrays.stream(cube).map(model::literal).toArray();
    Sat4j.Answer answer = model.sat.solveWithin((long) budget, assumptions);
    answered += SMOOTHING * ((answer == Sat4j.Answer.NOT_YET ? 0 : 1) - answered);
    if (answer == Sat4j.Answer.YES) {
      part.offer(model.sat.work() < nextRepair ? model.solution() : repaired(model.solution()));
    }
    return answer == Sat4j.Answer.NO;
  }

  private int[] repaired(int[] solution) {
    long budget = REPAIR_BY_CLAUSE * part.kernel.stability.size();
    Part apart = part.startedFrom(solution);
    new RepairSearch(apart, seed + repairWork).advance(budget);
    repairWork += budget;
    nextRepair = model.sat.work() + (long) (WAIT * budget);
    return apart.best();
  }
}
