package org.hrss.solvers.internal.sat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hrss.core.internal.IntList;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.constraints.cnf.OriginalWLClause;
import org.sat4j.minisat.core.ILits;
import org.sat4j.minisat.core.Undoable;
import org.sat4j.specs.Constr;
import org.sat4j.specs.MandatoryLiteralListener;
import org.sat4j.specs.Propagatable;
import org.sat4j.specs.UnitPropagationListener;

/**
 * The constraint that the true literals of a list have at least a certain weight, which Sat4j's
 * core lacks. It keeps count of the weight that can still be spared, and forces each literal that
 * is heavier than that.
 */
public final class WeightedSum {
  /** Hears when the literal at one place turns false. */
  private final class Watcher implements Propagatable {
    private final int place;

    Watcher(int place) {
      this.place = place;
    }

    @Override
    public boolean propagate(UnitPropagationListener solver, int literal) {
      values.watch(literal, this);
      values.undos(literal).push(undo);
      return lose(place, solver);
    }

    @Override
    public Constr toConstraint() {
      return clause(conflict);
    }

    @Override
    public boolean propagatePI(MandatoryLiteralListener listener, int literal) {
      throw new UnsupportedOperationException("Prime implicants are never asked for.");
    }
  }

  private final Sat4j sat;
  private final ILits values;

  /** In Sat4j's own numbering, heaviest first. */
  private final int[] literals;

  private final long[] weights;

  /** The places of the literals that have turned false, in that order. */
  private final IntList lost = new IntList();

  /**
   * The watchers do not do this, since Java is slow to cast one class to two interfaces in turn.
   */
  private final Undoable undo = literal -> regainLatest();

  private final long total;
  private long least;
  private long lostWeight;
  private int[] conflict = {};

  /** Asks for nothing yet. The weights are positive, and no variable comes twice. */
  public WeightedSum(Sat4j sat, Map<Integer, Long> weightOfLiteral) {
    List<Map.Entry<Integer, Long>> terms =
        weightOfLiteral.entrySet().stream()
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .toList();
    this.sat = sat;
    this.values = sat.engine().getVocabulary();
    this.literals =
        terms.stream().mapToInt(term -> LiteralsUtils.toInternal(term.getKey())).toArray();
    this.weights = terms.stream().mapToLong(Map.Entry::getValue).toArray();
    this.total = Arrays.stream(weights).sum();
    for (int place = 0; place < literals.length; place++) {
      values.watch(LiteralsUtils.neg(literals[place]), new Watcher(place));
    }
  }

  /**
   * Adds a whole constraint, whose weights may be negative, and which may have both literals of a
   * variable.
   */
  public static void add(Sat4j sat, Map<Integer, Long> weightOfLiteral, long least) {
    Map<Integer, Long> weights = new LinkedHashMap<>();
    long bound = least;
    for (int variable :
        weightOfLiteral.keySet().stream().mapToInt(Math::abs).distinct().toArray()) {
      long ifTrue = weightOfLiteral.getOrDefault(variable, 0L);
      long ifFalse = weightOfLiteral.getOrDefault(-variable, 0L);
      bound -= Math.min(ifTrue, ifFalse);
      if (ifTrue != ifFalse) {
        weights.put(ifTrue > ifFalse ? variable : -variable, Math.abs(ifTrue - ifFalse));
      }
    }
    new WeightedSum(sat, weights).require(bound);
  }

  /** Raises the weight that is asked for, between two calls of the solver. */
  public void require(long weight) {
    least = weight;
    if (total < least) {
      sat.add();
    }
    // The rest follows at the next call, when Sat4j propagates its root afresh.
    for (int place = 0; place < literals.length && weights[place] > total - least; place++) {
      sat.add(LiteralsUtils.toDimacs(literals[place]));
    }
  }

  /** False if too little weight is left. */
  private boolean lose(int latest, UnitPropagationListener solver) {
    lost.add(latest);
    lostWeight += weights[latest];
    long spare = total - least - lostWeight;
    if (spare < 0) {
      conflict = explain(new IntList(), -spare);
      return false;
    }
    for (int place = 0; place < literals.length && weights[place] > spare; place++) {
      if (values.isUnassigned(literals[place])) {
        IntList reason = new IntList();
        reason.add(literals[place]);
        solver.enqueue(literals[place], clause(explain(reason, weights[place] - spare)));
      }
    }
    return true;
  }

  /** Adds false literals to a clause, but leaves out late ones that weigh less than the excess. */
  private int[] explain(IntList clause, long excess) {
    long left = excess;
    for (int index = lost.size() - 1; index >= 0; index--) {
      int place = lost.get(index);
      if (weights[place] < left && index < lost.size() - 1) {
        left -= weights[place];
      } else {
        clause.add(literals[place]);
      }
    }
    sat.engine().spend(lost.size() / 4);
    return clause.toArray();
  }

  private Constr clause(int[] members) {
    return new OriginalWLClause(new VecInt(members), values);
  }

  private void regainLatest() {
    lostWeight -= weights[lost.removeLast()];
  }
}
