package org.hrss.solvers.internal.exact.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.WorkingMatching;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Worker;

/**
 * Holds a matching of the wanted size that breaks a few clauses, and mends one at a time by the
 * cheapest of the {@link AlternatingCycles}. A clause grows heavier each time that it has to be
 * mended, which drives the search across the barriers at which {@link LocalSearch} stops. This is
 * clause weighting (Morris, 1993). For a cost, it also takes cycles that save more than the clauses
 * that they break weigh, and it goes back to its latest good solution when it has long been without
 * one. Each move is one search for a shortest path.
 */
public final class RepairSearch implements Worker {
  /** A solution is good if it costs at most this many times as much as the best. */
  private static final double GOOD = 1.05;

  /**
   * How it seeks a lower cost.
   *
   * @param meanCost what a mean pair costs on the scale of weights
   * @param tolerance how much a move that seeks to save may lose
   * @param share the share of moves that seek to save, while some clause is broken
   * @param excursion the moves for each resident that the shortest excursions from a solution take
   * @param patience the moves without a broken clause, for each resident, after which the weights
   *     are relaxed
   */
  private record Saving(
      double meanCost, int tolerance, double share, int excursion, double patience) {
    /** Among friends, a saving breaks clauses that are harder to mend, so it counts for less. */
    static Saving of(Part part) {
      return part.kernel.hasFriends()
          ? new Saving(3.5, 14, 0.5, 1, 0.5)
          : new Saving(15, 5, 0.75, 2, 0.3);
    }
  }

  private final Part part;
  private final Network network;
  private final SplittableRandom random;
  private final Violations violations;
  private final WorkingMatching matching;
  private final Saving saving;
  private final PairCosts costs;
  private final AlternatingCycles cycles;
  private long value;
  private long moves;
  private long stableMoves;

  /** For a cost: the solution to go back to, and the best value of which this search knows. */
  private int[] base;

  private long knownValue;
  private long lastStableMove;
  private long excursions = 1;

  public RepairSearch(Part part, long seed) {
    this.part = part;
    this.network = part.kernel.network;
    this.random = new SplittableRandom(seed);
    this.violations = new Violations(part);
    this.matching = violations.matching;
    this.value = Arrays.stream(matching.pairs()).mapToLong(part::gain).sum();
    this.base = matching.pairs();
    this.knownValue = value;
    this.saving = Saving.of(part);
    this.costs = new PairCosts(part, saving.meanCost());
    this.cycles = new AlternatingCycles(network, violations, costs.current, random);
  }

  @Override
  public long advance(long budget) {
    long start = work();
    costs.update();
    if (part.seeksSize() && matching.size() <= part.size()) {
      adopt(part.best());
    } else if (!part.seeksSize() && knownValue < part.value()) {
      knownValue = part.value();
      base = part.best();
    }
    while (work() - start < budget && !part.isSettled()) {
      OutOfTime.check(part.deadline);
      moves++;
      if (!part.seeksSize() && (violations.count() == 0 || random.nextDouble() < saving.share())) {
        save();
      } else if (violations.count() > 0) {
        mend(violations.stress(random.nextInt(violations.count())));
      } else {
        part.offer(matching.pairs());
        if (!take(cycles.growing())) {
          return FINISHED;
        }
      }
    }
    return work() - start;
  }

  private void save() {
    if (violations.count() == 0) {
      noteSolution();
    } else if (moves - lastStableMove > excursionLength()) {
      excursions++;
      lastStableMove = moves;
      adopt(base);
    }
    take(cycles.moving(random.nextInt(network.residents), saving.tolerance()));
  }

  private void noteSolution() {
    boolean isRecord = value > part.value();
    if (isRecord || (lastStableMove < moves - 1 && value >= GOOD * part.value())) {
      base = matching.pairs();
    }
    if (isRecord) {
      knownValue = value;
      part.offer(base);
    }
    lastStableMove = moves;
    if (++stableMoves > saving.patience() * network.residents) {
      stableMoves = 0;
      violations.relax();
    }
  }

  /** Every second one is twice as long, every fourth four times, and so on. */
  private long excursionLength() {
    return (long) saving.excursion() * network.residents * Long.lowestOneBit(excursions);
  }

  private long work() {
    return violations.work() + cycles.work() + moves;
  }

  private void adopt(int[] pairs) {
    Arrays.stream(matching.pairs()).forEach(this::toggle);
    Arrays.stream(pairs).forEach(this::toggle);
    violations.update();
  }

  private void mend(Kernel.Clause clause) {
    int least = Violations.FORBIDDEN;
    int chosen = Kernel.NONE;
    AlternatingCycles.Cycle cheapest = null;
    for (int literal : part.kernel.literals(clause)) {
      int steps = stepsTo(literal);
      AlternatingCycles.Cycle cycle = cycles.towards(literal, least / steps);
      if (cycle.exists()) {
        least = cycle.penalty() * steps;
        chosen = literal;
        cheapest = cycle;
      }
    }
    while (cheapest != null && take(cheapest) && !matching.meets(chosen)) {
      cheapest = cycles.towards(chosen, Violations.FORBIDDEN);
    }
  }

  /** A hospital needs one cycle for each post that is free or too poorly filled. */
  private int stepsTo(int literal) {
    if (network.isBan(literal)) {
      return 1;
    }
    int node = network.owner[literal];
    int steps = network.capacity[node];
    for (int index = 0; index < matching.load(node); index++) {
      steps -= matching.held(node, index) <= literal ? 1 : 0;
    }
    return steps;
  }

  /** Pairs leave first, to make room. */
  private boolean take(AlternatingCycles.Cycle cycle) {
    int[] entering =
        Arrays.stream(cycle.pairs()).filter(pair -> !matching.isMatched(pair)).toArray();
    Arrays.stream(cycle.pairs()).filter(matching::isMatched).forEach(this::toggle);
    Arrays.stream(entering).forEach(this::toggle);
    violations.update();
    return cycle.exists();
  }

  private void toggle(int slot) {
    matching.toggle(slot);
    value += (matching.isMatched(slot) ? 1L : -1L) * part.gain(network.pair(slot));
  }
}
