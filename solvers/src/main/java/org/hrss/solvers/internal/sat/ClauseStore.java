package org.hrss.solvers.internal.sat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.NodeQueue;
import org.jspecify.annotations.Nullable;

/** Clauses with occurrence lists. Each that comes in is checked for units and subsumption. */
final class ClauseStore {
  /** Subsumption is not sought along occurrence lists longer than this. */
  private static final int LONGEST_SCAN = 200;

  private static final int[] REMOVED = {};

  /** Variables whose clauses have changed. */
  final NodeQueue touched;

  private final List<int[]> clauses = new ArrayList<>();
  private final IntList[] occurrences;
  private final BitSet trueLiterals = new BitSet();
  private final boolean[] marked;
  private final Deque<int[]> arriving = new ArrayDeque<>();
  private boolean contradicted;
  private long work;

  ClauseStore(int variables) {
    touched = new NodeQueue(variables + 1);
    occurrences = Stream.generate(IntList::new).limit(2L * variables + 2).toArray(IntList[]::new);
    marked = new boolean[occurrences.length];
  }

  boolean isContradicted() {
    return contradicted;
  }

  boolean isTrue(int literal) {
    return trueLiterals.get(index(literal));
  }

  long work() {
    return work;
  }

  int[] clause(int id) {
    return clauses.get(id);
  }

  Stream<int[]> clauses() {
    return clauses.stream().filter(clause -> clause.length > 0);
  }

  /** The clauses that hold the literal. The list is valid until the next change. */
  IntList holding(int literal) {
    IntList ids = occurrences[index(literal)];
    for (int place = ids.size() - 1; place >= 0; place--) {
      if (clauses.get(ids.get(place)).length == 0) {
        ids.set(place, ids.get(ids.size() - 1));
        ids.removeLast();
      }
    }
    work += ids.size();
    return ids;
  }

  void add(int[] clause) {
    arriving.add(clause);
    while (!arriving.isEmpty() && !contradicted) {
      int[] next = without(0, arriving.remove(), REMOVED);
      if (next != null && next.length > 1) {
        insert(next);
      } else if (next != null && next.length == 1) {
        assign(next[0]);
      } else {
        contradicted = next != null;
      }
    }
  }

  void remove(int id) {
    for (int literal : clauses.set(id, REMOVED)) {
      touched.add(Math.abs(literal));
    }
  }

  /**
   * The union of two clauses less a variable, false literals and repeats; null if it is always
   * true.
   */
  int @Nullable [] without(int variable, int[] first, int[] second) {
    int[] union = new int[first.length + second.length];
    int size = 0;
    boolean satisfied = false;
    for (int place = 0; place < union.length; place++) {
      int literal = place < first.length ? first[place] : second[place - first.length];
      if (Math.abs(literal) != variable && !marked[index(literal)] && !isTrue(-literal)) {
        satisfied |= isTrue(literal) || marked[index(-literal)];
        marked[index(literal)] = true;
        union[size++] = literal;
      }
    }
    int[] clause = size == union.length ? union : Arrays.copyOf(union, size);
    mark(clause, false);
    work += 10 + union.length;
    return satisfied ? null : clause;
  }

  private void assign(int literal) {
    trueLiterals.set(index(literal));
    for (int id : holding(literal).toArray()) {
      remove(id);
    }
    for (int id : holding(-literal).toArray()) {
      arriving.add(clause(id));
      remove(id);
    }
  }

  /**
   * Removes the clauses that the new one subsumes, and shortens those that it subsumes but for one
   * sign.
   */
  private void insert(int[] clause) {
    int rarest = clause[0];
    for (int literal : clause) {
      rarest = frequency(literal) < frequency(rarest) ? literal : rarest;
    }
    mark(clause, true);
    boolean redundant =
        frequency(rarest) <= LONGEST_SCAN
            && (compareWith(clause, rarest) || compareWith(clause, -rarest));
    mark(clause, false);
    for (int literal : redundant ? REMOVED : clause) {
      occurrences[index(literal)].add(clauses.size());
      touched.add(Math.abs(literal));
    }
    if (!redundant) {
      clauses.add(clause);
    }
  }

  /** Returns whether some clause that holds the literal subsumes the marked one. */
  private boolean compareWith(int[] clause, int literal) {
    IntList ids = holding(literal);
    for (int place = 0; place < ids.size(); place++) {
      int[] other = clause(ids.get(place));
      int shared = 0;
      int opposed = 0;
      for (int each : other) {
        shared += marked[index(each)] ? 1 : 0;
        opposed = marked[index(-each)] ? each : opposed;
      }
      work += other.length;
      if (shared == other.length && shared > 0) {
        return true;
      }
      if (shared == clause.length || (shared == clause.length - 1 && opposed != 0)) {
        remove(ids.get(place));
        if (shared < clause.length) {
          int dropped = opposed;
          arriving.add(Arrays.stream(other).filter(each -> each != dropped).toArray());
        }
      }
    }
    return false;
  }

  private int frequency(int literal) {
    return occurrences[index(literal)].size() + occurrences[index(-literal)].size();
  }

  private void mark(int[] clause, boolean value) {
    for (int literal : clause) {
      marked[index(literal)] = value;
    }
  }

  private static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }
}
