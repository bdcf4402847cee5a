package org.hrss.verify;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.SatProblem;

/** The instances on which a claim is tried. */
interface Space<I> {
  /** Says how an instance is read and written. */
  Problem<I, ?> problem();

  /** Every instance up to a size, smallest first. Each is made only when a thread gets to it. */
  Iterator<Supplier<I>> exhaustive(int depth);

  /** Completes "all ...". */
  String describeExhaustive(int depth);

  /** A larger instance. */
  I random(Random random);

  /** Completes "random ones with ...". */
  String describeRandom();

  /** How many random instances to try by default. */
  int randomCount();

  /** The instances that are one deletion smaller. */
  Stream<I> deletions(I instance);

  /** Whether the instance is of this space's kind, whatever its size. */
  default boolean admits(I instance) {
    return true;
  }

  /** The widest space for the problem's instances. */
  @SuppressWarnings("unchecked") // The kind of problem fixes the kind of instance.
  static <I> Space<I> of(Problem<I, ?> problem) {
    return (Space<I>)
        (problem instanceof MatchingProblem
            ? MarketSpace.ANY
            : problem instanceof SatProblem ? new FormulaSpace() : new GraphSpace());
  }

  /**
   * Guava's concatenation is lazy at every level, which Stream.flatMap is not under an iterator.
   */
  static <A, B> Iterator<B> flatten(Stream<A> outer, Function<A, Iterator<B>> inner) {
    return Iterators.concat(outer.map(inner).iterator());
  }
}
