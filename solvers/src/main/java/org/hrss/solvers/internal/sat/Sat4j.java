package org.hrss.solvers.internal.sat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.hrss.core.Deadline;
import org.hrss.core.Limits;
import org.hrss.core.internal.Clauses;
import org.hrss.solvers.internal.base.OutOfTime;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.SearchParams;
import org.sat4j.specs.ContradictionException;

/**
 * One Sat4j solver, for one thread, with its traps closed: a contradiction is remembered, the
 * deadline is polled from inside the search with no timer thread, and activities, phases and learnt
 * clauses outlive a call, so a search can be run in slices.
 */
public final class Sat4j extends Clauses {
  /** The outcome of a call that may run out of its budget. */
  public enum Answer {
    YES,
    NO,
    NOT_YET
  }

  private static final int CLAUSES_BETWEEN_POLLS = 4096;

  private final Deadline deadline;
  private final Engine engine;
  private Consumer<int[]> onRefuting = assumptions -> {};
  private boolean contradicted;
  private int added;
  private int probed;
  private int probedInVain;

  public Sat4j(Deadline deadline) {
    this.deadline = deadline;
    this.engine = Engine.create(deadline);
  }

  @Override
  public int newVariables(int count) {
    Limits.checkPairs((long) variableCount() + count, "variables in the encoding");
    int first = super.newVariables(count);
    for (int variable = first; variable < first + count; variable++) {
      if (variable % CLAUSES_BETWEEN_POLLS == 0) {
        OutOfTime.check(deadline);
      }
      engine.registerLiteral(variable);
    }
    return first;
  }

  @Override
  protected void accept(int[] clause) {
    if (++added % CLAUSES_BETWEEN_POLLS == 0) {
      OutOfTime.check(deadline);
    }
    try {
      engine.addClause(new VecInt(clause));
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  /** At least this many of the literals, which are distinct, are true. */
  public void addAtLeast(int[] literals, int count) {
    int[] open =
        Arrays.stream(literals)
            .filter(literal -> literal != FALSE && !engine.isAssigned(literal))
            .toArray();
    int needed =
        count
            - (int)
                Arrays.stream(literals)
                    .filter(literal -> literal != FALSE && engine.isSatisfied(literal))
                    .count();
    try {
      if (needed == 1) {
        add(open);
      } else if (needed > 1) {
        engine.addAtLeast(new VecInt(open), needed);
      }
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  /** Whether the clauses have a model in which the assumptions hold. */
  public boolean solve(int... assumptions) {
    Answer answer = Answer.NOT_YET;
    // Even an unlimited call gives up after 2^31 conflicts, and that must not pass for a no.
    while (answer == Answer.NOT_YET) {
      answer = solveWithin(Long.MAX_VALUE / 2, assumptions);
    }
    return answer == Answer.YES;
  }

  /** The same, giving up after about this much {@link #work}. */
  public Answer solveWithin(long budget, int... assumptions) {
    OutOfTime.check(deadline);
    engine.forgetCore();
    if (contradicted) {
      return Answer.NO;
    }
    Answer answer = engine.run(assumptions, budget);
    if (answer == Answer.NOT_YET) {
      OutOfTime.check(deadline);
    }
    if (answer == Answer.NO) {
      onRefuting.accept(core());
    }
    contradicted = answer == Answer.NO && assumptions.length == 0;
    return answer;
  }

  /** A literal's value in the last model. */
  public boolean isTrue(int literal) {
    return Math.abs(literal) == TRUE ? literal > 0 : engine.model(Math.abs(literal)) == literal > 0;
  }

  /** After a no: assumptions that cannot all hold. */
  public int[] core() {
    return engine.core();
  }

  /** What unit propagation derives from a literal, itself included; empty if that is a conflict. */
  public int[] consequences(int literal) {
    OutOfTime.check(deadline);
    int[] implied = contradicted ? new int[0] : engine.consequences(literal);
    if (implied.length == 0) {
      onRefuting.accept(new int[] {literal});
    }
    return implied;
  }

  /**
   * Goes on through the literals of the variables from 1 to this one, for about this much work, and
   * denies each that propagation alone refutes. Says whether a further call could deny more.
   */
  public boolean probe(int variables, long budget) {
    for (long end = work() + budget;
        probedInVain < 2 * variables && work() < end && !contradicted; ) {
      probed = (probed + 1) % (2 * variables);
      int literal = (probed % 2 == 0 ? 1 : -1) * (probed / 2 + 1);
      probedInVain++;
      if (!engine.isAssigned(literal) && consequences(literal).length == 0) {
        add(-literal);
        probedInVain = 0;
      }
    }

    return probedInVain < 2 * variables;
  }

  /** Tells of each set of literals that a call finds cannot all hold. */
  public void reportRefutations(Consumer<int[]> listener) {
    onRefuting = listener;
  }

  /** Makes the search try this literal before its negation. */
  public void prefer(int literal) {
    engine.order.prefer(literal);
  }

  /** Makes the next search decide the variables from 1 to this one first, in random order. */
  public void scatter(int variables, Random random) {
    engine.order.scatter(variables, random);
  }

  /** A measure of time that repeats exactly: about one for each clause looked at. */
  public long work() {
    return engine.work();
  }

  /** Sat4j itself, for a propagator to plug into. */
  public Engine engine() {
    return engine;
  }

  /**
   * Makes the search stay with its latest conflicts, which suits a large formula whose difficulty
   * is in a small part of it.
   */
  public void focus() {
    engine.setSearchParams(new SearchParams(0.75, 0.999, 1.5, 100));
  }
}
