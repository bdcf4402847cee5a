package org.hrss.solvers.internal.tuned;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.internal.base.WorkingMatching;

/**
 * Holds a matching of the wanted size that breaks a few clauses, and mends one at a time by the
 * cheapest of the {@link Detours}. A clause grows heavier each time that it has to be mended, which
 * drives the search across the barriers at which {@link LocalSearch} stops.
 */
final class RepairSearch implements Worker {
  private final Part part;
  private final Network network;
  private final SplittableRandom random;
  private final Violations violations;
  private final WorkingMatching matching;
  private final Detours detours;
  private long moves;

  RepairSearch(Part part, long seed) {
    this.part = part;
    this.network = part.kernel.network;
    this.random = new SplittableRandom(seed);
    this.violations = new Violations(part.kernel, part.best());
    this.matching = violations.matching;
    this.detours = new Detours(network, violations, random);
  }

  @Override
  public long advance(long budget) {
    long start = work();
    if (matching.size() <= part.size()) {
      adopt(part.best());
    }
    while (work() - start < budget && !part.isSettled()) {
      OutOfTime.check(part.deadline);
      moves++;
      if (violations.count() > 0) {
        mend(violations.stress(random.nextInt(violations.count())));
      } else {
        part.offer(matching.pairs());
        if (!take(detours.growing())) {
          return FINISHED;
        }
      }
    }

    return work() - start;
  }

  private long work() {
    return violations.work() + detours.work() + moves;
  }

  private void adopt(int[] pairs) {
    Arrays.stream(matching.pairs()).forEach(matching::toggle);
    Arrays.stream(pairs).forEach(matching::toggle);
    violations.update();
  }

  private void mend(Kernel.Clause clause) {
    int least = Violations.FORBIDDEN;
    int chosen = Kernel.NONE;
    Detours.Detour cheapest = null;
    for (int literal : part.kernel.literals(clause)) {
      int steps = stepsTo(literal);
      Detours.Detour detour = detours.towards(literal, least / steps);
      if (detour.exists()) {
        least = detour.toll() * steps;
        chosen = literal;
        cheapest = detour;
      }
    }
    while (cheapest != null && take(cheapest) && !matching.meets(chosen)) {
      cheapest = detours.towards(chosen, Violations.FORBIDDEN);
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
  private boolean take(Detours.Detour detour) {
    int[] entering =
        Arrays.stream(detour.pairs()).filter(pair -> !matching.isMatched(pair)).toArray();
    Arrays.stream(detour.pairs()).filter(matching::isMatched).forEach(matching::toggle);
    Arrays.stream(entering).forEach(matching::toggle);
    violations.update();
    return detour.exists();
  }
}
