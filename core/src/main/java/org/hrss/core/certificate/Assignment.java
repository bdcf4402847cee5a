package org.hrss.core.certificate;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.hrss.core.internal.IntList;

/**
 * The literals that are true. Each waits until it is <em>followed</em> to the rows that it affects.
 * Any order of following reaches a contradiction if there is one. Negations go first, since they
 * mostly stay within one list, where a true variable starts a chain through the whole market.
 */
final class Assignment {
  /** The true literals of one sign since the last call of {@link #keep}, in order. */
  private static final class Trail {
    final IntList literals = new IntList();
    int followed;

    boolean hasWaiting() {
      return followed < literals.size();
    }
  }

  private final Trail variables = new Trail();
  private final Trail negations = new Trail();
  private final Trail[] trails = {variables, negations};
  private boolean[] isTrue = {};

  void makeRoom(int literals) {
    if (isTrue.length < literals) {
      isTrue = Arrays.copyOf(isTrue, 2 * literals);
    }
  }

  boolean isTrue(int literal) {
    return isTrue[literal];
  }

  boolean isFalse(int literal) {
    return isTrue[literal ^ 1];
  }

  /** Makes it true, unless it is false. Returns whether it is true. */
  boolean assign(int literal) {
    if (!isTrue(literal) && !isFalse(literal)) {
      isTrue[literal] = true;
      trails[literal & 1].literals.add(literal);
    }
    return isTrue(literal);
  }

  boolean hasWaiting() {
    return negations.hasWaiting() || variables.hasWaiting();
  }

  /** A waiting literal, which then counts as followed. */
  int follow() {
    Trail trail = negations.hasWaiting() ? negations : variables;
    return trail.literals.get(trail.followed++);
  }

  /** What is true now stays true. */
  void keep() {
    for (Trail trail : trails) {
      trail.literals.clear();
      trail.followed = 0;
    }
  }

  /** Takes back all that is not kept, and tells of each literal among it that was followed. */
  void undo(IntConsumer unfollowed) {
    for (Trail trail : trails) {
      for (int at = 0; at < trail.literals.size(); at++) {
        isTrue[trail.literals.get(at)] = false;
        if (at < trail.followed) {
          unfollowed.accept(trail.literals.get(at));
        }
      }
    }
    keep();
  }
}
