package org.hrss.solvers.internal.tuned;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.AlternatingSearch;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.sat.Sat4j;

/**
 * Hears the inferences of one worker on one part, for a proof. By default it does nothing. Literals
 * are those of {@link Network#literals}, except in CNF.
 */
interface Journal {
  Journal NONE = new Journal() {};

  /**
   * Sat4j is about to learn clauses. The function gives its literal for ours, or a constant or 0.
   */
  default void follow(Sat4j sat, IntUnaryOperator cnfLiteral) {}

  /** The search failed: to fill an obliged node, or else to grow. So these cannot all hold. */
  default void hallViolator(AlternatingSearch search, boolean obliged, int[] literals) {}

  /** Of the violators since the last call, the one with these very literals is used. */
  default void conflict(int[] literals) {}

  /** Each wish of this {@link Cover} that is broken costs a pair. */
  default void cover(boolean fromResidents) {}

  /** One of these CNF literals is true. */
  default void core(ImmutableIntArray broken) {}

  /** A totalizer has merged two counts into a third. */
  default void merged(int[] left, int[] right, int[] sum) {}

  /** This CNF literal says that the given number of a core's literals are true. */
  default void counted(ImmutableIntArray broken, int count, int literal) {}

  /** What follows rests on these literals, and on the negations of the complemented ones. */
  default void suppose(IntStream decisions) {}

  /** Too few pairs are left for the slot's condition. */
  default void impossible(int slot) {}

  /** The latest bound of the relaxation is below the size wanted. */
  default void outpriced(Relaxation relaxation) {}

  /** The decisions cannot all hold. */
  default void refuted() {}

  /** These CNF literals exclude each other. */
  default void exclusive(int one, int other) {}

  /**
   * The chosen CNF literals cannot all hold, since all others that could lie in too few cliques.
   */
  default void tooFewCliques(int[] chosen, List<int[]> cliques) {}
}
