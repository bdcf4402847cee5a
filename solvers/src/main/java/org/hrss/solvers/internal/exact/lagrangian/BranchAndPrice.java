package org.hrss.solvers.internal.exact.lagrangian;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A complete search by branch and price (Barnhart and others, 1998), depth first, on the {@link
 * Relaxation}. A node is priced until its bound stalls. Then reduced costs rule out whatever would
 * lose more than the gap, the fractional solution is rounded, and a literal that it leaves in doubt
 * gives the branches. It can take exponential time.
 */
public final class BranchAndPrice implements Worker {
  private static final int SWEEPS_A_STEP = 8;

  /** A node is left after this many steps in a row that close less than this share of its gap. */
  private record Patience(int steps, double share) {}

  private static final Patience AT_ROOT = new Patience(15, 0.005);
  private static final Patience BELOW = new Patience(2, 0.08);

  /** The gap that counts in place of a narrower one, which would close without end. */
  private static final double LEAST_GAP = 0.2;

  /** Pricing gets this many times the work that rounding on the off chance gets. */
  private static final int PRICING_SHARE = 5;

  /** A decision, with the restriction and the bound of the node at which it is taken. */
  private record Branch(int mark, int literal, boolean truth, double bound) {}

  private final Restriction restriction;

  private final Part part;
  private final PriceLog log;
  private final Relaxation relaxation;
  private final Rounding rounding;
  private final Branching branching;
  private final Deque<Branch> open = new ArrayDeque<>();

  private @Nullable Branch current;

  private double bound;
  private double boundToBeat;
  private int stalls;
  private boolean exhausted;
  private boolean atRoot = true;

  /** Solutions of less value than this may have been ruled out. */
  private long target;

  public BranchAndPrice(Part part, PriceLog log) {
    this.log = log;
    ClauseTable table = new ClauseTable(part.kernel, part.kernel.clauses());
    this.part = part;

    this.restriction = new Restriction(part.kernel, table, log);
    this.relaxation = new Relaxation(part, restriction);
    this.rounding = new Rounding(part, restriction);
    this.branching = new Branching(part.kernel, restriction);
    this.target = part.wanted();
    this.exhausted = !enter((double) part.ceiling());
  }

  @Override
  public long advance(long budget) {
    long start = work();
    while (!exhausted && !part.isSettled() && work() - start < budget) {
      step();
      part.lowerBoundTo(ceiling());
    }
    part.lowerBoundTo(ceiling());
    return exhausted ? FINISHED : work() - start;
  }

  @Override
  public int closingBoost() {
    return 2;
  }

  /** No solution has a higher value. */
  private long ceiling() {
    // Bounds only fall on the way down, so the oldest open branch has the highest.
    double highest =
        exhausted ? Double.NEGATIVE_INFINITY : open.isEmpty() ? bound : open.getLast().bound();
    return Math.max(target - 1, (long) Math.floor(highest));
  }

  private long work() {
    return relaxation.work() + rounding.work();
  }

  private void step() {
    relaxation.sweep(SWEEPS_A_STEP);
    Patience patience = atRoot ? AT_ROOT : BELOW;
    double latest = relaxation.bound();
    bound = Math.min(bound, latest);
    target = Math.max(target, part.wanted());
    if (latest < boundToBeat && bound >= target) {
      boundToBeat = latest - patience.share() * Math.max(LEAST_GAP, latest - target);
      stalls = 0;
    } else if (bound < target || ++stalls >= patience.steps()) {
      if (current != null) {
        branching.learn(current.literal(), current.bound() - Math.max(bound, target - LEAST_GAP));
      }
      if (bound < target) {
        log.outpriced(relaxation);
        backtrack();
      } else if (!narrow(latest) || !branch()) {
        backtrack();
      }
    }
  }

  /** A proof of each thing that is ruled out would take more than the nodes that it saves. */
  private boolean narrow(double latest) {
    return part.isProving() || relaxation.exclude(latest - target);
  }

  /** False if the node has no child to go on with. */
  private boolean branch() {
    atRoot = false;
    double[] truth = relaxation.truth();
    int literal = branching.choose(truth);
    // Once every clause is met, rounding finds the best solution of this node.
    if (branching.wasWhole() || PRICING_SHARE * rounding.work() < relaxation.work()) {
      rounding.round(truth);
    }
    target = Math.max(target, part.wanted());
    if (literal == Kernel.NONE || bound < target) {
      // A proof cannot cite the rounding. But the relaxation is exact here, so pricing on will do.
      return part.isProving() && bound >= target;
    }
    boolean first = truth[literal] > 0.5;
    open.push(new Branch(restriction.mark(), literal, !first, bound));
    return take(new Branch(restriction.mark(), literal, first, bound));
  }

  private void backtrack() {
    exhausted = true;
    while (exhausted && !open.isEmpty()) {
      log.refuted();
      Branch branch = open.pop();
      exhausted = branch.bound() < target || !take(branch);
    }
  }

  private boolean take(Branch branch) {
    current = branch;
    // A second branch needs no mention: it follows from the refutation of the first.
    log.suppose(
        open.stream().mapToInt(later -> later.truth() ? ~later.literal() : later.literal()));
    restriction.undo(branch.mark());
    if (branch.truth()) {
      restriction.assume(branch.literal());
    } else {
      restriction.deny(branch.literal());
    }
    return enter(branch.bound());
  }

  private boolean enter(double inherited) {
    bound = inherited;
    boundToBeat = Double.POSITIVE_INFINITY;
    stalls = 0;
    return restriction.propagate() && relaxation.adapt();
  }
}
