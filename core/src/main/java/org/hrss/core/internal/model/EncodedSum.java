package org.hrss.core.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.internal.Clauses;
import org.jspecify.annotations.Nullable;

/**
 * A sum of literals with positive weights, whose comparisons with bounds are written as clauses on
 * demand. Every new variable is equivalent to what it stands for, so the inputs fix them all.
 *
 * <p>A comparison becomes a decision diagram with a node for each prefix of the sum and each bound
 * that is left, which sums with a common prefix share. Where that would be too large, the sum is
 * added up in binary, in linear size. Both are from Eén and Sörensson, "Translating pseudo-Boolean
 * constraints into SAT" (2006).
 */
public final class EncodedSum {
  /** Clauses that go with a proof, in which each variable is defined by its comparison. */
  public interface Definer {
    /**
     * The variable of a node, which is the first outcome if the last literal holds, and else the
     * second.
     */
    int node(EncodedSum sum, long bound, int ifTrue, int ifFalse);

    /** The variable of a comparison that is too large for a diagram. */
    int whole(EncodedSum sum, long bound);
  }

  /** A definition has a term for each of the sum's, so a diagram may have only this many in all. */
  private static final int MOST_DEFINED_TERMS = 4_000_000;

  private static final int MOST_NODES_PER_TERM = 128;
  private static final int UNKNOWN = 0;

  private final Clauses clauses;
  private final @Nullable EncodedSum prefix;
  private final int literal;
  private final long weight;
  private final long total;
  private final int length;
  private final Map<Long, Integer> reaches = new HashMap<>(2);
  private int @Nullable [] digits;

  /** The empty sum. */
  public EncodedSum(Clauses clauses) {
    this(clauses, null, Clauses.FALSE, 0);
  }

  private EncodedSum(Clauses clauses, @Nullable EncodedSum prefix, int literal, long weight) {
    this.clauses = clauses;
    this.prefix = prefix;
    this.literal = literal;
    this.weight = weight;
    this.total = prefix == null ? 0 : prefix.total + weight;
    this.length = prefix == null ? 0 : prefix.length + 1;
  }

  /** This sum with one more term, whose weight is positive. */
  public EncodedSum plus(int term, long positiveWeight) {
    return new EncodedSum(clauses, this, term, positiveWeight);
  }

  /** A literal that is true just if the sum reaches the bound. It may be a constant. */
  public int atLeast(long bound) {
    if (known(bound) == UNKNOWN && !byDiagram(bound)) {
      reaches.put(
          bound, clauses instanceof Definer definer ? definer.whole(this, bound) : byDigits(bound));
    }
    return known(bound);
  }

  /** This sum and each of its prefixes that has a term. */
  public Stream<EncodedSum> steps() {
    return Stream.iterate(this, sum -> sum.length > 0, EncodedSum::prefix);
  }

  /** The literal of the last term. */
  public int literal() {
    return literal;
  }

  /** The weight of the last term. */
  public long weight() {
    return weight;
  }

  private int known(long bound) {
    return bound <= 0
        ? Clauses.TRUE
        : bound > total ? Clauses.FALSE : reaches.getOrDefault(bound, UNKNOWN);
  }

  /** Finds the missing nodes from the last term down, and if they are few, makes them upward. */
  private boolean byDiagram(long bound) {
    record Level(EncodedSum sum, Set<Long> bounds) {}
    Deque<Level> missing = new ArrayDeque<>();
    long room =
        Math.min(
            (long) MOST_NODES_PER_TERM * length,
            clauses instanceof Definer ? MOST_DEFINED_TERMS / length : Long.MAX_VALUE);
    Set<Long> bounds = Set.of(bound);
    for (EncodedSum sum = this; !bounds.isEmpty(); sum = sum.prefix()) {
      room -= bounds.size();
      if (room < 0) {
        return false;
      }
      missing.push(new Level(sum, bounds));
      bounds = sum.missingInPrefix(bounds);
    }
    missing.forEach(level -> level.bounds().forEach(level.sum()::makeNode));
    return true;
  }

  private EncodedSum prefix() {
    return requireNonNull(prefix);
  }

  private Set<Long> missingInPrefix(Set<Long> bounds) {
    Set<Long> missing = new HashSet<>();
    for (long bound : bounds) {
      missing.add(bound);
      missing.add(bound - weight);
    }
    missing.removeIf(bound -> prefix().known(bound) != UNKNOWN);
    return missing;
  }

  private void makeNode(long bound) {
    int ifTrue = prefix().known(bound - weight);
    int ifFalse = prefix().known(bound);
    reaches.put(
        bound,
        clauses instanceof Definer definer
            ? equate(definer.node(this, bound, ifTrue, ifFalse), literal, ifTrue, ifFalse)
            : monotoneChoice(literal, ifTrue, ifFalse));
  }

  /**
   * The first outcome if the test holds and else the second, where the second implies the first.
   */
  private int monotoneChoice(int test, int ifTrue, int ifFalse) {
    if (ifTrue == ifFalse || test == Clauses.FALSE) {
      return ifFalse;
    }
    if (ifTrue == Clauses.TRUE && ifFalse == Clauses.FALSE) {
      return test;
    }
    return equate(clauses.newVariables(1), test, ifTrue, ifFalse);
  }

  private int equate(int result, int test, int ifTrue, int ifFalse) {
    clauses.add(-ifFalse, result);
    clauses.add(-test, -ifTrue, result);
    clauses.add(-result, ifTrue);
    clauses.add(-result, test, ifFalse);
    return result;
  }

  /** Compares from the lowest digit up, so that each higher one overrules those before it. */
  private int byDigits(long bound) {
    if (digits == null) {
      digits = addUp();
    }
    int reached = Clauses.TRUE;
    for (int place = 0; place < digits.length; place++) {
      reached =
          ((bound >> place) & 1) == 1
              ? monotoneChoice(digits[place], reached, Clauses.FALSE)
              : monotoneChoice(digits[place], Clauses.TRUE, reached);
    }
    return reached;
  }

  private int[] addUp() {
    int[] result = new int[Long.SIZE - Long.numberOfLeadingZeros(total)];
    Deque<Integer> column = new ArrayDeque<>();
    for (int place = 0; place < result.length; place++) {
      for (EncodedSum sum = this; sum.length > 0; sum = sum.prefix()) {
        if (((sum.weight >> place) & 1) == 1) {
          column.add(sum.literal);
        }
      }
      Deque<Integer> carries = new ArrayDeque<>();
      while (column.size() > 1) {
        int[] inputs = {
          column.remove(), column.remove(), column.isEmpty() ? Clauses.FALSE : column.remove()
        };
        column.add(parity(inputs));
        carries.add(majority(inputs));
      }
      result[place] = column.isEmpty() ? Clauses.FALSE : column.remove();
      column = carries;
    }
    return result;
  }

  private int parity(int[] three) {
    int odd = clauses.newVariables(1);
    for (int row = 0; row < 8; row++) {
      clauses.add(
          (row & 1) == 0 ? three[0] : -three[0],
          (row & 2) == 0 ? three[1] : -three[1],
          (row & 4) == 0 ? three[2] : -three[2],
          Integer.bitCount(row) % 2 == 1 ? odd : -odd);
    }
    return odd;
  }

  private int majority(int[] three) {
    int most = clauses.newVariables(1);
    for (int index = 0; index < 3; index++) {
      int next = three[(index + 1) % 3];
      clauses.add(-three[index], -next, most);
      clauses.add(three[index], next, -most);
    }
    return most;
  }
}
