package org.hrss.solvers.internal.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Matching;
import org.hrss.core.Side;
import org.hrss.core.instances.Couple;
import org.hrss.core.instances.CouplesMarket;
import org.hrss.core.internal.IntList;
import org.hrss.core.problems.Problems;

/**
 * Seeks a stable matching with couples by letting those who block have their way, as Roth and
 * Peranson (1999) do. An <em>applicant</em> is a single or a couple. Whoever is displaced applies
 * again, and once nobody is, a hospital with a new vacancy offers it. That can cycle, so the order
 * is random, and the search starts anew now and then.
 */
final class CouplesSearch implements Heuristic<Matching> {
  private static final int STEPS_BETWEEN_STARTS = 8;

  private final CouplesMarket instance;
  private final Side hospitals;
  private final Random random;

  /** The entries of each applicant, best first, as their pairs. The last has none. */
  private final List<List<int[]>> lists = new ArrayList<>();

  private final int[] applicantOfPair;
  private final int[] place;
  private final List<NavigableSet<Integer>> held;
  private final IntList applying = new IntList();
  private final IntList offering = new IntList();
  private int steps;

  CouplesSearch(CouplesMarket instance, Random random) {
    Side residents = instance.market().residents();
    this.instance = instance;
    this.hospitals = instance.market().hospitals();
    this.random = random;
    this.applicantOfPair = new int[instance.market().pairCount()];
    Set<String> members = instance.members();
    IntStream.range(0, residents.size())
        .filter(r -> !members.contains(residents.name(r)))
        .forEach(r -> add(residents.pairs(r).mapToObj(IntStream::of)));
    for (Couple couple : instance.couples()) {
      add(
          couple.list().stream()
              .map(
                  entry ->
                      IntStream.of(0, 1)
                          .map(member -> instance.pair(couple, entry, member))
                          .filter(pair -> pair != Matching.UNMATCHED)));
    }
    this.place = new int[lists.size()];
    this.held =
        Stream.<NavigableSet<Integer>>generate(
                () -> new TreeSet<>(Comparator.comparingInt(hospitals::rank)))
            .limit(hospitals.size())
            .toList();
  }

  private void add(Stream<IntStream> entries) {
    List<int[]> list =
        Stream.concat(entries, Stream.of(IntStream.empty())).map(IntStream::toArray).toList();
    list.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(pair -> applicantOfPair[pair] = lists.size());
    lists.add(list);
  }

  @Override
  public int passes() {
    return 10;
  }

  @Override
  public Optional<Matching> step(Deadline deadline) {
    if (steps++ % STEPS_BETWEEN_STARTS == 0) {
      held.forEach(Set::clear);
      applying.clear();
      offering.clear();
      Arrays.setAll(place, applicant -> lists.get(applicant).size() - 1);
    }
    if (applying.isEmpty() && offering.isEmpty()) {
      IntStream.range(0, place.length).forEach(applying::add);
    }
    for (int moves = 0;
        moves < applicantOfPair.length + place.length && !deadline.isExpired();
        moves++) {
      if (!applying.isEmpty()) {
        improve(drawFrom(applying));
      } else if (!offering.isEmpty()) {
        offer(drawFrom(offering));
      } else {
        return Optional.of(
                Matching.of(
                    instance.market(),
                    held.stream().flatMap(Set::stream).mapToInt(pair -> pair).toArray()))
            .filter(found -> Problems.COUPLES.fault(instance, found).isEmpty());
      }
    }
    return Optional.empty();
  }

  private int drawFrom(IntList waiting) {
    int at = random.nextInt(waiting.size());
    int drawn = waiting.get(at);
    waiting.set(at, waiting.get(waiting.size() - 1));
    waiting.removeLast();
    return drawn;
  }

  private void offer(int hospital) {
    if (hospitals.pairs(hospital).anyMatch(pair -> improve(applicantOfPair[pair]))) {
      offering.add(hospital);
    }
  }

  /** Gives an applicant the best entry that it blocks with, and says whether there is one. */
  private boolean improve(int applicant) {
    for (int better = 0; better < place[applicant]; better++) {
      if (isOpen(lists.get(applicant).get(better))) {
        move(applicant, better);
        return true;
      }
    }
    return false;
  }

  private boolean isOpen(int[] entry) {
    for (int member = 0; member < entry.length; member++) {
      int pair = entry[member];
      int mate = entry[entry.length - 1 - member];
      int posts =
          hospitals.agent(mate) == hospitals.agent(pair)
                  && hospitals.rank(mate) > hospitals.rank(pair)
              ? 2
              : 1;
      if (!rivals(pair).contains(pair)
          && rivals(pair).headSet(pair).size() + posts
              > hospitals.capacity(hospitals.agent(pair))) {
        return false;
      }
    }
    return true;
  }

  private NavigableSet<Integer> rivals(int pair) {
    return held.get(hospitals.agent(pair));
  }

  private void move(int applicant, int to) {
    leave(applicant);
    int[] entry = lists.get(applicant).get(to);
    place[applicant] = to;
    Arrays.stream(entry).forEach(pair -> rivals(pair).add(pair));
    for (int pair : entry) {
      while (rivals(pair).size() > hospitals.capacity(hospitals.agent(pair))) {
        int displaced =
            applicantOfPair[
                rivals(pair).descendingSet().stream()
                    .filter(rival -> applicantOfPair[rival] != applicant)
                    .findFirst()
                    .orElseThrow()];
        leave(displaced);
        applying.add(displaced);
      }
    }
  }

  private void leave(int applicant) {
    for (int pair : lists.get(applicant).get(place[applicant])) {
      if (rivals(pair).size() == hospitals.capacity(hospitals.agent(pair))) {
        offering.add(hospitals.agent(pair));
      }
      rivals(pair).remove(pair);
    }
    place[applicant] = lists.get(applicant).size() - 1;
  }
}
