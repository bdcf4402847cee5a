package org.hrss.core.certificate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that are known to hold, numbered from 1, and the literals that they force. A row forces
 * a literal if it could not be met without it.
 */
final class Database {
  private static final class Entry {
    final Row row;

    /** Those that were not yet decided when it came. A clause is watched by the first two only. */
    int[] literals = {};

    /** Of a row that is no clause, those of the literals, largest first. */
    long[] coefficients = {};

    /**
     * Of a row that is no clause, if all literals are true but those that are false and have been
     * followed.
     */
    long slack;

    boolean deleted;

    Entry(Row row) {
      this.row = row;
    }
  }

  /** A row to look at when a literal turns false. */
  private record Watch(Entry entry, long coefficient) {}

  private final List<@Nullable Entry> entries = new ArrayList<>();
  private final List<List<Entry>> clauseWatches = new ArrayList<>();
  private final List<List<Watch>> sumWatches = new ArrayList<>();
  private final Assignment assignment = new Assignment();
  private boolean contradicted;

  boolean isContradicted() {
    return contradicted;
  }

  Row get(long number) {
    return entry(number).row;
  }

  private Entry entry(long number) {
    Entry entry = number < 1 || number > entries.size() ? null : entries.get((int) number - 1);
    if (entry == null) {
      throw new Rejection("There is no row " + number + ", or it has been deleted.");
    }
    return entry;
  }

  void add(Row row) {
    Entry entry = new Entry(row);
    entries.add(entry);
    contradicted = contradicted || !attach(entry) || !propagate();
    assignment.keep();
  }

  /** What the row has forced stays, since it still follows from the model. */
  void delete(long number) {
    entry(number).deleted = true;
    entries.set((int) number - 1, null);
  }

  /** Whether to suppose the row false forces a contradiction. */
  boolean implies(Row row) {
    Entry opposite = new Entry(row.negated());
    boolean refuted = contradicted || !attach(opposite) || !propagate();
    opposite.deleted = true;
    assignment.undo(
        literal ->
            sumWatches.get(literal ^ 1).forEach(watch -> watch.entry.slack += watch.coefficient));
    return refuted;
  }

  /** All true literals must have been followed. False on a contradiction. */
  private boolean attach(Entry entry) {
    entry.row.terms().forEach(term -> makeRoom(term.literal()));
    if (entry.row.slack(assignment::isTrue) >= 0) {
      return true;
    }
    entry.slack = entry.row.slack(literal -> !assignment.isFalse(literal));
    List<Row.Term> open = new ArrayList<>(entry.row.terms());
    open.removeIf(term -> assignment.isFalse(term.literal()) || assignment.isTrue(term.literal()));
    entry.literals = open.stream().mapToInt(Row.Term::literal).toArray();
    if (entry.row.degree() == 1 && open.size() > 1) {
      clauseWatches.get(entry.literals[0]).add(entry);
      clauseWatches.get(entry.literals[1]).add(entry);
      return true;
    }
    entry.coefficients = open.stream().mapToLong(Row.Term::coefficient).toArray();
    if (entry.slack > 0) {
      // With no slack, it forces all that it can at once and needs no watch.
      open.forEach(term -> watch(term, entry));
    }
    return force(entry);
  }

  private void watch(Row.Term term, Entry entry) {
    List<Watch> watches = sumWatches.get(term.literal());
    if (Integer.bitCount(watches.size()) == 1) {
      watches.removeIf(watch -> watch.entry.deleted);
    }
    watches.add(new Watch(entry, term.coefficient()));
  }

  private void makeRoom(int literal) {
    while (sumWatches.size() <= (literal | 1)) {
      sumWatches.add(new ArrayList<>(0));
      clauseWatches.add(new ArrayList<>(0));
    }
    assignment.makeRoom(sumWatches.size());
  }

  private boolean force(Entry entry) {
    for (int at = 0; at < entry.literals.length && entry.coefficients[at] > entry.slack; at++) {
      assignment.assign(entry.literals[at]);
    }
    return entry.slack >= 0;
  }

  /** Follows each true literal to those that it forces. False on a contradiction. */
  private boolean propagate() {
    boolean consistent = true;
    while (consistent && assignment.hasWaiting()) {
      int falsified = assignment.follow() ^ 1;
      List<Watch> sums = sumWatches.get(falsified);
      sums.removeIf(watch -> watch.entry.deleted);
      for (Watch watch : sums) {
        watch.entry.slack -= watch.coefficient;
        consistent = consistent && watch.entry.slack >= 0 && force(watch.entry);
      }
      List<Entry> clauses = clauseWatches.get(falsified);
      for (int at = clauses.size() - 1; consistent && at >= 0; at--) {
        Entry clause = clauses.get(at);
        if (clause.deleted || movesItsWatch(clause, falsified)) {
          clauses.set(at, clauses.get(clauses.size() - 1));
          clauses.remove(clauses.size() - 1);
        } else {
          consistent = assignment.assign(clause.literals[0]);
        }
      }
    }
    return consistent;
  }

  /** Moves it to a literal that is not false. If there is none, all rests on the first. */
  private boolean movesItsWatch(Entry clause, int falsified) {
    int[] literals = clause.literals;
    if (literals[0] == falsified) {
      literals[0] = literals[1];
      literals[1] = falsified;
    }
    for (int at = 2; !assignment.isTrue(literals[0]) && at < literals.length; at++) {
      if (!assignment.isFalse(literals[at])) {
        literals[1] = literals[at];
        literals[at] = falsified;
        clauseWatches.get(literals[1]).add(clause);
        return true;
      }
    }
    return false;
  }
}
