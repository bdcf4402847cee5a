package org.hrss.solvers.internal.special;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Draws;
import org.hrss.core.internal.Flow;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.base.OutOfTime;

/**
 * Allocates students who rank to projects that do not, where a project is closed or has its
 * minimum. It finds a largest allocation, and then one of least total rank. That is NP-hard
 * (Arulselvan, Cseh, Groß, Manlove and Matuschke, 2018), so it branches on whether a project opens.
 * A flow in which the undecided projects have no minimum gives one bound, and {@link StudentPrices}
 * give a stronger one.
 */
public final class MinimumsSearch {
  public static final String NAME = "branch-and-bound";
  private static final int FIRST_STEPS = 600;
  private static final int LATER_STEPS = 60;
  private static final int STEPS_BETWEEN_FLOWS = 15;

  /** The projects that have been opened, and those that have been closed. */
  record Node(BitSet open, BitSet closed) {
    Node with(int project, boolean opens) {
      Node child = new Node((BitSet) open.clone(), (BitSet) closed.clone());
      (opens ? child.open : child.closed).set(project);
      return child;
    }
  }

  private record Branch(Node node, StudentPrices prices) {}

  private final Department department;
  private final Side students;
  private final Side projects;
  private final Deadline deadline;
  private final BiConsumer<Integer, Integer> progress;

  /** The order of the arcs decides among equally good allocations, so it is drawn by lot. */
  private final List<Integer> pairsByLot;

  private final List<Integer> studentsByLot;
  private final int[] ranks;
  private final Node root;
  private boolean hasSolution;
  private Matching best;
  private int bound;

  /** The listener hears the best size and its bound. */
  public MinimumsSearch(
      Remainder remainder, long seed, Deadline deadline, BiConsumer<Integer, Integer> progress) {
    this.department = remainder.rest();
    this.ranks = remainder.ranks();
    this.root = new Node(remainder.open(), new BitSet());
    this.students = department.market().residents();
    this.projects = department.market().hospitals();
    this.deadline = deadline;
    this.progress = progress;
    Random random = Seeds.random(seed);
    this.pairsByLot = Draws.permutation(department.market().pairCount(), random);
    this.studentsByLot = Draws.permutation(students.size(), random);
    this.best = Matching.of(department.market());
    this.bound = students.size();
    this.hasSolution = root.open.stream().allMatch(project -> department.minimum(project) == 0);
  }

  public Optional<Matching> best() {
    return Optional.of(best).filter(any -> hasSolution);
  }

  /** No allocation is larger. */
  public int bound() {
    return bound;
  }

  public void run() {
    Optional<Matching> relaxed = flow(root);
    if (relaxed.isEmpty()) {
      return;
    }
    bound = relaxed.get().size();
    closeTheEmptiest();
    search(false);
    bound = best.size();
    progress.accept(bound, bound);
    search(true);
  }

  /**
   * A first allocation: the emptier half of the projects that fall short close, until none does.
   */
  private void closeTheEmptiest() {
    Node node = root;
    for (Matching relaxed = flow(node).orElseThrow();
        !keeps(relaxed);
        relaxed = flow(node).orElseThrow()) {
      List<Integer> lacking =
          shortOf(relaxed).boxed().sorted(Comparator.comparingInt(relaxed::load)).toList();
      for (int project : lacking.subList(0, (lacking.size() + 1) / 2)) {
        node = node.with(project, false);
      }
    }
  }

  /** Seeks larger allocations; or, once the size is settled, cheaper ones. */
  private void search(boolean byRank) {
    Deque<Branch> stack =
        new ArrayDeque<>(
            List.of(
                new Branch(
                    root, new StudentPrices(department, byRank ? ranks : new int[ranks.length]))));
    for (int steps = FIRST_STEPS; !stack.isEmpty(); steps = LATER_STEPS) {
      Branch branch = stack.pop();
      Optional<Matching> relaxed =
          flow(branch.node).filter(found -> !keeps(found) && improves(found, byRank));
      if (relaxed.isPresent()
          && !isPricedOut(branch, byRank, steps)
          && improves(relaxed.get(), byRank)) {
        // A project that falls short is undecided, so there is always one to branch on.
        int project =
            IntStream.concat(shortOf(relaxed.get()), undecided(branch.node))
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        each -> Math.abs(branch.prices.openness(each) - 0.5)))
                .orElseThrow();
        boolean likely = branch.prices.openness(project) >= 0.5;
        stack.push(new Branch(branch.node.with(project, !likely), branch.prices.copy()));
        stack.push(new Branch(branch.node.with(project, likely), branch.prices.copy()));
      }
    }
  }

  private boolean isPricedOut(Branch branch, boolean byRank, int steps) {
    for (int step = 1; step <= steps && branch.prices.areAffordable(); step++) {
      OutOfTime.check(deadline);
      if (branch.prices.ruleOut(
          branch.node, byRank ? best.size() : best.size() + 1, byRank ? cost(best) : 1)) {
        return true;
      }
      if (step % STEPS_BETWEEN_FLOWS == 0) {
        Node guess =
            new Node((BitSet) branch.node.open.clone(), (BitSet) branch.node.closed.clone());
        undecided(branch.node)
            .forEach(
                project -> (branch.prices.opens(project) ? guess.open : guess.closed).set(project));
        flow(guess).ifPresent(this::keeps);
      }
    }
    return false;
  }

  private IntStream undecided(Node node) {
    return IntStream.range(0, projects.size())
        .filter(
            project ->
                department.minimum(project) > 1
                    && !node.open.get(project)
                    && !node.closed.get(project));
  }

  private IntStream shortOf(Matching relaxed) {
    return IntStream.range(0, projects.size())
        .filter(
            project ->
                relaxed.load(project) > 0 && relaxed.load(project) < department.minimum(project));
  }

  private long cost(Matching allocation) {
    return allocation.pairs().mapToLong(pair -> ranks[pair]).sum();
  }

  private boolean improves(Matching found, boolean byRank) {
    return found.size() > best.size()
        || (byRank && found.size() == best.size() && cost(found) < cost(best));
  }

  /** Whether it keeps to every minimum. If so, it may become the best. */
  private boolean keeps(Matching candidate) {
    boolean valid = shortOf(candidate).findAny().isEmpty();
    if (valid && (!hasSolution || improves(candidate, true))) {
      hasSolution = true;
      best = candidate;
      progress.accept(best.size(), bound);
    }
    return valid;
  }

  /**
   * The best allocation in which the opened projects have their minimums, if there is one. Those
   * places lead straight to the sink, and any other costs more than all ranks together, so they
   * fill first.
   */
  private Optional<Matching> flow(Node node) {
    OutOfTime.check(deadline);
    Side lecturers = department.lecturers().hospitals();
    int[] room = IntStream.range(0, lecturers.size()).map(lecturers::capacity).toArray();
    int firstProject = 2 + students.size();
    int firstLecturer = firstProject + projects.size();
    Flow flow = new Flow(firstLecturer + room.length);
    pairsByLot.forEach(
        pair ->
            flow.arc(
                2 + students.agent(pair), firstProject + projects.agent(pair), 1, ranks[pair]));
    studentsByLot.forEach(student -> flow.arc(Flow.SOURCE, 2 + student, 1, 0));
    for (int project = node.closed.nextClearBit(0);
        project < projects.size();
        project = node.closed.nextClearBit(project + 1)) {
      int owed = node.open.get(project) ? department.minimum(project) : 0;
      room[department.lecturerOf(project)] -= owed;
      if (owed > projects.capacity(project) || room[department.lecturerOf(project)] < 0) {
        return Optional.empty();
      }
      flow.arc(firstProject + project, Flow.SINK, owed, 0);
      flow.arc(
          firstProject + project,
          firstLecturer + department.lecturerOf(project),
          projects.capacity(project) - owed,
          0);
    }
    int dear = Flow.costAbove(Arrays.stream(ranks).max().orElse(0) * (long) students.size());
    IntStream.range(0, room.length)
        .forEach(lecturer -> flow.arc(firstLecturer + lecturer, Flow.SINK, room[lecturer], dear));
    flow.maximise(OutOfTime.poll(deadline));
    Matching found =
        Matching.of(
            department.market(),
            IntStream.range(0, pairsByLot.size())
                .filter(arc -> flow.on(arc) > 0)
                .map(pairsByLot::get)
                .toArray());
    return Optional.of(found)
        .filter(
            any ->
                node.open.stream()
                    .allMatch(project -> found.load(project) >= department.minimum(project)));
  }
}
