package org.hrss.core.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sequences whose members are made only when they are reached. */
public final class Lazy {
  private Lazy() {}

  /**
   * Guava's concatenation is lazy at every level, which Stream.flatMap is not under an iterator.
   */
  public static <A, B> Iterator<B> flatten(Stream<A> outer, Function<A, Iterator<B>> inner) {
    return Iterators.concat(outer.map(inner).iterator());
  }

  /** The list of a function's values at 0 to the size less one. */
  public static <T> List<T> list(int size, IntFunction<T> member) {
    return Lists.transform(Ints.asList(IntStream.range(0, size).toArray()), member::apply);
  }

  /** Every subset of the items, by counting in binary. */
  public static <T> Stream<Set<T>> subsets(Collection<T> items) {
    List<T> list = List.copyOf(items);
    return Stream.iterate(
            BigInteger.ZERO,
            bits -> bits.bitLength() <= list.size(),
            bits -> bits.add(BigInteger.ONE))
        .map(
            bits ->
                IntStream.range(0, bits.bitLength())
                    .filter(bits::testBit)
                    .mapToObj(list::get)
                    .collect(toImmutableSet()));
  }

  /** Whether this many items have more subsets than the limit. */
  public static boolean hasMoreSubsets(int items, int limit) {
    return Math.pow(2, items) > limit;
  }
}
