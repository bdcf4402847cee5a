package org.hrss.solvers.internal.sat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.model.Arc;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.cnf.OriginalWLClause;
import org.sat4j.minisat.core.ILits;
import org.sat4j.specs.Constr;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.UnitPropagationListener;

/**
 * Holds a flow that agrees with the solver's literals, and mends it as they turn true. Where it
 * cannot, the failed search has found a cut that violates Hall's condition, and the conflict clause
 * names the bounds on that cut (Downing, Feydy and Stuckey, 2012). Backtracking only loosens
 * bounds, so nothing needs to be undone.
 */
public final class HallPropagator {
  private static final int NONE = -1;

  /** Hears that an arc's flow must be above a level, or must not. */
  private final class Watcher implements Propagatable {
    private final int move;
    private final int level;

    Watcher(int move, int level) {
      this.move = move;
      this.level = level;
    }

    @Override
    public boolean propagate(UnitPropagationListener solver, int literal) {
      values.watch(literal, this);
      while (isBack(move) ? flow[move / 2] > level : flow[move / 2] <= level) {
        if (!mend(move)) {
          conflict.add(LiteralsUtils.neg(literal));
          onConflict.accept(conflict.stream().map(LiteralsUtils::toDimacs));
          return false;
        }
      }
      return true;
    }

    @Override
    public Constr toConstraint() {
      return new OriginalWLClause(new VecInt(conflict.stream().distinct().toArray()), values);
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException("Prime implicants are never asked for.");
    }
  }

  private final Engine engine;
  private final ILits values;
  private final Consumer<IntStream> onConflict;

  /**
   * Move 2i raises the flow of arc i, and move 2i + 1 lowers it. This has the node that each leads
   * to.
   */
  private final int[] end;

  private final int[][] movesFrom;
  private final int[][] exceeds;
  private final int[] flow;

  /** The move by which the latest search came to each node, or NONE. */
  private final int[] cameBy;

  private final IntList reached = new IntList();
  private IntList conflict = new IntList();

  private HallPropagator(Sat4j sat, List<Arc<List<Integer>>> arcs, Consumer<IntStream> onConflict) {
    this.onConflict = onConflict;
    this.engine = sat.engine();
    this.values = engine.getVocabulary();
    this.end = arcs.stream().flatMapToInt(arc -> IntStream.of(arc.head(), arc.tail())).toArray();
    this.exceeds =
        arcs.stream()
            .map(arc -> arc.amount().stream().mapToInt(LiteralsUtils::toInternal).toArray())
            .toArray(int[][]::new);
    this.flow = new int[arcs.size()];
    this.cameBy = new int[1 + Arrays.stream(end).max().orElse(0)];
    Arrays.fill(cameBy, NONE);
    IntList[] moves = Stream.generate(IntList::new).limit(cameBy.length).toArray(IntList[]::new);
    IntStream.range(0, end.length).forEach(move -> moves[end[move ^ 1]].add(move));
    this.movesFrom = Arrays.stream(moves).map(IntList::toArray).toArray(int[][]::new);
  }

  private void watch(Sat4j sat) {
    int[] arcOf = new int[sat.variableCount() + 1];
    int[] levelOf = new int[arcOf.length];
    Arrays.fill(arcOf, NONE);
    for (int arc = 0; arc < exceeds.length; arc++) {
      for (int level = 0; level < exceeds[arc].length; level++) {
        values.watch(exceeds[arc][level], new Watcher(2 * arc, level));
        values.watch(LiteralsUtils.neg(exceeds[arc][level]), new Watcher(2 * arc + 1, level));
        arcOf[LiteralsUtils.var(exceeds[arc][level])] = arc;
        levelOf[LiteralsUtils.var(exceeds[arc][level])] = level;
      }
    }
    engine.guide(
        variable ->
            (variable < arcOf.length && arcOf[variable] != NONE)
                ? flow[arcOf[variable]] > levelOf[variable]
                : engine.order.wasTrue(variable),
        () -> 0);
  }

  /**
   * Makes the solver keep to the flow, and decide as the flow has it. The listener hears each
   * conflict clause.
   */
  public static void attach(
      Sat4j sat, List<Arc<List<Integer>>> arcs, Consumer<IntStream> onConflict) {
    if (!arcs.isEmpty()) {
      new HallPropagator(sat, arcs, onConflict).watch(sat);
    }
  }

  private static boolean isBack(int move) {
    return move % 2 == 1;
  }

  /** The literal that holds once the move is made, or NONE if it would leave the arc's range. */
  private int after(int move) {
    int level = flow[move / 2] - move % 2;
    return level < 0 || level == exceeds[move / 2].length
        ? NONE
        : exceeds[move / 2][level] ^ (move % 2);
  }

  private boolean isOpen(int move) {
    int literal = after(move);
    return literal != NONE && !values.isFalsified(literal);
  }

  /** Makes the move, and those that close it to a cycle; or else finds what stands in the way. */
  private boolean mend(int move) {
    if (!isOpen(move)) {
      conflict.clear();
      conflict.add(after(move));
      return false;
    }
    if (search(move, 0)) {
      int node = end[move ^ 1];
      do {
        flow[cameBy[node] / 2] += isBack(cameBy[node]) ? -1 : 1;
        node = end[cameBy[node] ^ 1];
      } while (node != end[move ^ 1]);
      return true;
    }
    IntList forwards = cut(move, 0);
    search(move ^ 1, 1);
    IntList backwards = cut(move, 1);
    conflict = forwards.size() <= backwards.size() ? forwards : backwards;
    return false;
  }

  /**
   * Looks for a way from the end of a move back to its start. With a turn of 1, it goes against the
   * moves.
   */
  private boolean search(int first, int turn) {
    while (!reached.isEmpty()) {
      cameBy[reached.removeLast()] = NONE;
    }
    cameBy[end[first]] = first;
    reached.add(end[first]);
    long work = 0;
    for (int done = 0; done < reached.size() && cameBy[end[first ^ 1]] == NONE; done++) {
      for (int move : movesFrom[reached.get(done)]) {
        if (cameBy[end[move]] == NONE && move / 2 != first / 2 && isOpen(move ^ turn)) {
          cameBy[end[move]] = move;
          reached.add(end[move]);
        }
      }
      work += movesFrom[reached.get(done)].length;
    }
    engine.spend(work / 4);
    return cameBy[end[first ^ 1]] != NONE;
  }

  /** The false literals that kept the latest search in. */
  private IntList cut(int first, int turn) {
    IntList literals = new IntList();
    for (int done = 0; done < reached.size(); done++) {
      for (int move : movesFrom[reached.get(done)]) {
        if (cameBy[end[move]] == NONE && move / 2 != first / 2 && after(move ^ turn) != NONE) {
          literals.add(after(move ^ turn));
        }
      }
    }
    return literals;
  }
}
