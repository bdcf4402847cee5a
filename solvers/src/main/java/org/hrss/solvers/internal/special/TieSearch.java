package org.hrss.solvers.internal.special;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Matching;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.markets.PossiblePairs;

/**
 * A local search over the ways to break ties, every one of which gives a stable allocation. A step
 * favours the pairs of an augmenting path, or else a few at random, mostly of an unmatched student
 * or a lecturer with room. It is kept unless the allocation loses weight. Those who stay unserved
 * gain weight, which leads out of a local optimum (Morris's breakout method, 1993).
 */
final class TieSearch implements Heuristic<Matching> {
  private static final int MOST_DRAWS = 200;
  private static final int MOST_PROMOTIONS = 3;
  private static final int STEPS_BETWEEN_WEIGHINGS = 20;
  private static final int USUAL_WEIGHT = 500;
  private static final int GAIN = 100;

  /** One draw in so many is taken though it serves nobody who is unserved. */
  private static final int IDLE_RARITY = 50;

  private final Department department;
  private final Random random;
  private final StudentsApply process;
  private final int[] possible;
  private final int[] studentWeight;
  private final int[] lecturerWeight;
  private Matching current;
  private Matching supervision;
  private boolean changed = true;
  private long steps;
  private int best = -1;
  private final int bound;

  TieSearch(Department department, Random random, Deadline deadline) {
    this.department = department;
    this.random = random;
    this.process = new StudentsApply(department);
    BitSet left = PossiblePairs.of(department, deadline);
    this.possible = left.stream().toArray();
    this.bound =
        deadline.isExpired()
            ? department.market().residents().size()
            : new MarketFlow(department, left::get).matching().size();
    this.studentWeight = new int[department.lecturers().residents().size()];
    this.lecturerWeight = new int[department.lecturers().hospitals().size()];
    this.current = process.run();
    this.supervision = department.supervision(current);
  }

  @Override
  public Optional<Matching> step(Deadline deadline) {
    if (best < 0) {
      best = current.size();
      return Optional.of(current);
    }
    if (++steps % STEPS_BETWEEN_WEIGHINGS == 0) {
      Arrays.setAll(
          studentWeight, s -> reweighed(studentWeight[s], current.pairOf(s) != Matching.UNMATCHED));
      Arrays.setAll(lecturerWeight, l -> reweighed(lecturerWeight[l], supervision.isFull(l)));
    }
    int[] path =
        changed ? AugmentingPath.find(department, current, supervision).toArray() : new int[0];
    if (path.length > 0) {
      IntStream.concat(current.pairs(), Arrays.stream(path)).forEach(process::promote);
    } else {
      promoteAtRandom();
    }
    Matching next = process.run();
    boolean kept = weight(next) >= weight(current);
    process.keep(kept);
    changed = kept && !next.equals(current);
    if (changed) {
      current = next;
      supervision = department.supervision(next);
    }
    if (next.size() <= best) {
      return Optional.empty();
    }
    best = next.size();
    return Optional.of(next);
  }

  @Override
  public OptionalInt bound() {
    return OptionalInt.of(bound);
  }

  /** A tenth of what was gained is forgotten. */
  private static int reweighed(int weight, boolean served) {
    return weight * 9 / 10 + (served ? 0 : GAIN);
  }

  private long weight(Matching allocation) {
    long weight = 0;
    for (int student = 0; student < studentWeight.length; student++) {
      int pair = allocation.pairOf(student);
      weight +=
          pair == Matching.UNMATCHED
              ? 0
              : USUAL_WEIGHT + studentWeight[student] + lecturerWeight[lecturerOf(pair)];
    }
    return weight;
  }

  private void promoteAtRandom() {
    int wanted = 1 + random.nextInt(MOST_PROMOTIONS);
    for (int draws = 0; wanted > 0 && draws < MOST_DRAWS && possible.length > 0; draws++) {
      int pair = possible[random.nextInt(possible.length)];
      boolean serves =
          current.pairOf(department.market().residents().agent(pair)) == Matching.UNMATCHED
              || !supervision.isFull(lecturerOf(pair));
      wanted -= (serves || random.nextInt(IDLE_RARITY) == 0) && process.promote(pair) ? 1 : 0;
    }
  }

  private int lecturerOf(int pair) {
    return department.lecturerOf(department.market().hospitals().agent(pair));
  }
}
