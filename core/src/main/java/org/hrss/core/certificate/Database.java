package org.hrss.core.certificate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hrss.core.internal.IntList;

/**
 * The rows that are known to hold, numbered from 1, and the literals that they force. A row forces
 * a literal if it could not be met without it.
 */
final class Database {
  /** A row, with its slack under the literals that are false and have been followed. */
  private static final class Entry {
    final Row row;
    final int[] literals;
    final boolean isClause;
    final long largest;
    long slack;
    boolean deleted;

    Entry(Row row) {
      this.row = row;
      this.largest = Arrays.stream(row.coefficients).max().orElse(0);
      this.isClause = row.degree == 1 && row.literals.length > 1;
      this.literals = isClause ? row.literals.clone() : row.literals;
      this.slack = row.slack();
    }
  }

  /** A row to look at when a literal turns false. A clause is watched by its first two only. */
  private record Watch(Entry entry, long coefficient) {}

  private final Map<Long, Entry> entries = new HashMap<>();
  private final List<List<Watch>> clauseWatches = new ArrayList<>();
  private final List<List<Watch>> sumWatches = new ArrayList<>();
  private final IntList trail = new IntList();
  private boolean[] isTrue = {};
  private int followed;
  private long count;
  private boolean contradicted;

  long count() {
    return count;
  }

  boolean isContradicted() {
    return contradicted;
  }

  Row get(long number) {
    Entry entry = entries.get(number);
    if (entry == null) {
      throw new Rejection("There is no row " + number + ", or it has been deleted.");
    }
    return entry.row;
  }

  void add(Row row) {
    Entry entry = new Entry(row);
    entries.put(++count, entry);
    contradicted = contradicted || !attach(entry) || !propagate();
  }

  /** What the row has forced stays, since it still follows from the model. */
  void delete(long number) {
    get(number);
    requireNonNull(entries.remove(number)).deleted = true;
  }

  /** Whether to suppose the row false forces a contradiction. */
  boolean implies(Row row) {
    int before = trail.size();
    Entry opposite = new Entry(row.negated());
    boolean refuted = contradicted || !attach(opposite) || !propagate();
    opposite.deleted = true;
    while (trail.size() > before) {
      int literal = trail.removeLast();
      isTrue[literal] = false;
      if (trail.size() < followed) {
        followed--;
        sumWatches.get(literal ^ 1).forEach(watch -> watch.entry().slack += watch.coefficient());
      }
    }
    return refuted;
  }

  /** All true literals must have been followed. False on a contradiction. */
  private boolean attach(Entry entry) {
    int[] literals = entry.literals;
    int open = 0;
    for (int term = 0; term < literals.length; term++) {
      makeRoom(literals[term]);
      if (isTrue[literals[term] ^ 1]) {
        entry.slack -= entry.row.coefficients[term];
      } else if (entry.isClause) {
        swap(literals, open++, term);
      }
    }
    if (entry.isClause && open > 1) {
      clauseWatches.get(literals[0]).add(new Watch(entry, 0));
      clauseWatches.get(literals[1]).add(new Watch(entry, 0));
      return true;
    }
    if (entry.isClause) {
      return open == 1 && assign(literals[0]);
    }
    // With no slack, it forces all that it can at once.
    for (int term = 0; entry.slack > 0 && term < literals.length; term++) {
      List<Watch> watches = sumWatches.get(literals[term]);
      if (Integer.bitCount(watches.size()) == 1) {
        watches.removeIf(watch -> watch.entry().deleted);
      }
      watches.add(new Watch(entry, entry.row.coefficients[term]));
    }
    return force(entry);
  }

  private void makeRoom(int literal) {
    while (sumWatches.size() <= (literal | 1)) {
      sumWatches.add(new ArrayList<>(0));
      clauseWatches.add(new ArrayList<>(0));
    }
    isTrue =
        isTrue.length < sumWatches.size() ? Arrays.copyOf(isTrue, 2 * sumWatches.size()) : isTrue;
  }

  private boolean assign(int literal) {
    if (!isTrue[literal] && !isTrue[literal ^ 1]) {
      isTrue[literal] = true;
      trail.add(literal);
    }
    return isTrue[literal];
  }

  private boolean force(Entry entry) {
    for (int term = 0;
        entry.slack >= 0 && entry.slack < entry.largest && term < entry.literals.length;
        term++) {
      if (entry.row.coefficients[term] > entry.slack) {
        assign(entry.literals[term]);
      }
    }
    return entry.slack >= 0;
  }

  private boolean propagate() {
    boolean consistent = true;
    while (consistent && followed < trail.size()) {
      int falsified = trail.get(followed++) ^ 1;
      List<Watch> sums = sumWatches.get(falsified);
      sums.removeIf(watch -> watch.entry().deleted);
      for (Watch watch : sums) {
        watch.entry().slack -= watch.coefficient();
        consistent &= force(watch.entry());
      }
      List<Watch> clauses = clauseWatches.get(falsified);
      for (int at = clauses.size() - 1; consistent && at >= 0; at--) {
        Watch watch = clauses.get(at);
        if (watch.entry().deleted || moves(watch, falsified)) {
          clauses.set(at, clauses.get(clauses.size() - 1));
          clauses.remove(clauses.size() - 1);
        } else {
          consistent = assign(watch.entry().literals[0]);
        }
      }
    }
    return consistent;
  }

  /** Moves the watch to a literal that is not false. If there is none, all rests on the first. */
  private boolean moves(Watch watch, int falsified) {
    int[] literals = watch.entry().literals;
    swap(literals, 1, literals[0] == falsified ? 0 : 1);
    for (int term = 2; !isTrue[literals[0]] && term < literals.length; term++) {
      if (!isTrue[literals[term] ^ 1]) {
        swap(literals, 1, term);
        clauseWatches.get(literals[1]).add(watch);
        return true;
      }
    }
    return false;
  }

  private static void swap(int[] literals, int one, int other) {
    int held = literals[one];
    literals[one] = literals[other];
    literals[other] = held;
  }
}
