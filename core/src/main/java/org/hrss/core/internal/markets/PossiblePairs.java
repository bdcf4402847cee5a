package org.hrss.core.internal.markets;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.instances.Department;
import org.hrss.core.instances.People;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Lazy;

/**
 * Deletes pairs that are in no stable allocation, by two rules that are applied until neither does
 * anything. They carry the preprocessing of Irving and Manlove (2009) over to lecturers. A lecturer
 * is looked at again only if one of its pairs is deleted, or it may have a new applicant.
 *
 * <ul>
 *   <li>If neither a project nor its lecturer can be full with others as good as a student, that
 *       student gets nothing worse.
 *   <li>A student who has one best pair left <em>applies</em> to it. A project or lecturer that its
 *       applicants would fill takes nobody worse than all of them.
 * </ul>
 */
public final class PossiblePairs {

  private final Market market;
  private final Side students;
  private final Side projects;
  private final Side lecturers;
  private final IntUnaryOperator lecturerOf;
  private final BitSet left = new BitSet();
  private final Set<Integer> pending = new LinkedHashSet<>();

  /**
   * For each student, no pair is left before the first of these positions, or from the second on.
   */
  private final int[] first;

  private final int[] end;

  /** For each project, a count of the rule in hand. */
  private final int[] count;

  /** For each lecturer, its pairs in ties, best first. */
  private final List<List<int[]>> rankings = new ArrayList<>();

  private PossiblePairs(Market market, Side staff, IntUnaryOperator lecturerPair) {
    this.market = market;

    this.students = market.residents();
    this.projects = market.hospitals();
    this.lecturers = staff;
    this.lecturerOf = pair -> staff.agent(lecturerPair.applyAsInt(pair));
    this.first = new int[students.size()];
    this.end = IntStream.range(0, students.size()).map(students::listLength).toArray();
    this.count = new int[projects.size()];
    int pairs = market.pairCount();
    left.set(0, pairs);
    ListMultimap<Integer, Integer> byLecturer =
        Multimaps.index(Lazy.list(pairs, pair -> pair), lecturerOf::applyAsInt);
    for (int lecturer = 0; lecturer < lecturers.size(); lecturer++) {
      Map<Integer, IntList> ties = new TreeMap<>();
      byLecturer
          .get(lecturer)
          .forEach(
              pair ->
                  ties.computeIfAbsent(
                          lecturers.rank(lecturerPair.applyAsInt(pair)), any -> new IntList())
                      .add(pair));
      pending.add(lecturer);
      rankings.add(ties.values().stream().map(IntList::toArray).toList());
    }
  }

  /** The pairs of a market that are left, where each hospital is its own lecturer. */
  public static BitSet of(Market market) {
    return of(market, market.hospitals(), pair -> pair, Deadline.none());
  }

  /** The pairs of students and projects that are left. At the deadline, more are. */
  public static BitSet of(Department department, Deadline deadline) {
    return of(
        department.market(),
        department.lecturers().hospitals(),
        department::lecturerPair,
        deadline);
  }

  /**
   * The pairs of roommates that are left from both ends. A stable matching of theirs is one of the
   * market whose two sides are the people. At the deadline, more are left.
   */
  public static BitSet of(People people, Deadline deadline) {
    BitSet left = of(people.market(), people.market().hospitals(), pair -> pair, deadline);
    return left.stream()
        .filter(pair -> left.get(people.mirror(pair)))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static BitSet of(
      Market market, Side lecturers, IntUnaryOperator lecturerPair, Deadline deadline) {
    PossiblePairs pairs = new PossiblePairs(market, lecturers, lecturerPair);
    while (!pairs.pending.isEmpty() && !deadline.isExpired()) {
      int lecturer = pairs.pending.iterator().next();
      pairs.pending.remove(lecturer);
      pairs.offer(lecturer);
      pairs.reject(lecturer);
    }
    return pairs.left;
  }

  private void delete(int pair) {
    if (!left.get(pair)) {
      return;
    }
    left.clear(pair);
    pending.add(lecturerOf.applyAsInt(pair));
    int student = students.agent(pair);
    while (first[student] < end[student] && !left.get(students.pair(student, first[student]))) {
      first[student]++;
    }
    if (first[student] < end[student]
        && students.rank(pair) <= students.rank(students.pair(student, first[student]))) {
      pending.add(lecturerOf.applyAsInt(students.pair(student, first[student])));
    }
  }

  private void deleteWorseThan(int pair) {
    int student = students.agent(pair);
    while (end[student] > 0
        && students.rank(students.pair(student, end[student] - 1)) > students.rank(pair)) {
      delete(students.pair(student, --end[student]));
    }
  }

  private void clearCounts(int lecturer) {
    for (int[] tie : rankings.get(lecturer)) {
      for (int pair : tie) {
        count[projects.agent(pair)] = 0;
      }
    }
  }

  /**
   * The first rule. The counts are of the pairs that are left at each project, down to the tie in
   * hand.
   */
  private void offer(int lecturer) {
    clearCounts(lecturer);
    int places = 0;
    Set<Integer> candidates = new HashSet<>();
    for (int[] tie : rankings.get(lecturer)) {
      for (int pair : tie) {
        if (left.get(pair)) {
          places +=
              ++count[projects.agent(pair)] <= projects.capacity(projects.agent(pair)) ? 1 : 0;
          candidates.add(students.agent(pair));
        }
      }
      for (int pair : tie) {
        int project = projects.agent(pair);
        int own = left.get(pair) ? 1 : 0;
        int others = candidates.size() - (candidates.contains(students.agent(pair)) ? 1 : 0);
        if (market.isAcquainted(pair)
            && count[project] - own < projects.capacity(project)
            && Math.min(places - own, others) < lecturers.capacity(lecturer)) {
          deleteWorseThan(pair);
        }
      }
    }
  }

  /** The second rule. The counts are of each project's applicants, above the tie in hand. */
  private void reject(int lecturer) {
    clearCounts(lecturer);
    int places = 0;
    for (int[] tie : rankings.get(lecturer)) {
      for (int pair : tie) {
        if (places >= lecturers.capacity(lecturer)
            || count[projects.agent(pair)] >= projects.capacity(projects.agent(pair))) {
          delete(pair);
        }
      }
      for (int pair : tie) {
        if (applies(pair)) {
          places +=
              ++count[projects.agent(pair)] <= projects.capacity(projects.agent(pair)) ? 1 : 0;
        }
      }
    }
  }

  private boolean applies(int pair) {
    int student = students.agent(pair);
    return left.get(pair)
        && market.isAcquainted(pair)
        && students.pair(student, first[student]) == pair
        && students
            .pairs(student)
            .skip(first[student] + 1L)
            .takeWhile(other -> students.rank(other) == students.rank(pair))
            .noneMatch(left::get);
  }
}
