package org.hrss.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The textbook integer programs of the field's problems, built from an instance's plain data. Each
 * has a variable for each pair, and a row for each way to block, as in Manlove, "Algorithmics of
 * Matching Under Preferences" (2013), and the papers that are named below.
 */
final class TextbookProgram {
  private final IntegerProgram program;
  private final Map<?, ?> data;
  private final Map<List<String>, Integer> pairs = new LinkedHashMap<>();
  private final Map<Integer, Integer> objective = new HashMap<>();

  /** For the fewest blocking pairs, the rival is told the largest size. */
  TextbookProgram(String problem, Map<?, ?> data, int largest, IntegerProgram program) {
    this.program = program;
    this.data = data;
    switch (problem) {
      case "roommates" -> roommates();
      case "couples" -> couples();
      case "lower-quotas" -> lowerQuotas();
      case "project-allocation" -> projectAllocation();
      case "strongly-stable-matching", "strongly-stable-roommates" -> indifference(true);
      case "super-stable-matching", "super-stable-roommates" -> indifference(false);
      case "popular-matching" -> popular();
      case "envy-free-matching" -> envyFree();
      default -> market(problem.equals("almost-stable-matching"), largest);
    }
  }

  /** What is minimised. */
  Map<Integer, Integer> objective() {
    return objective;
  }

  Map<String, String> matching(BitSet ones) {
    Map<String, String> matching = new LinkedHashMap<>();
    Maps.filterValues(pairs, ones::get)
        .keySet()
        .forEach(pair -> matching.put(pair.get(0), pair.get(1)));
    return matching;
  }

  private int pair(String agent, String partner) {
    boolean turned = data.containsKey("people") && agent.compareTo(partner) > 0;
    return pairs.computeIfAbsent(
        turned ? List.of(partner, agent) : List.of(agent, partner), any -> program.newVariable());
  }

  private static Map<?, ?> part(Map<?, ?> whole, Object key) {
    return (Map<?, ?>) requireNonNull(whole.get(key));
  }

  private static int number(Map<?, ?> whole, Object key) {
    return (Integer) requireNonNull(whole.get(key));
  }

  private static List<String> names(@Nullable Object list) {
    return list instanceof String name
        ? List.of(name)
        : ((Collection<?>) requireNonNull(list))
            .stream().flatMap(entry -> names(entry).stream()).toList();
  }

  /** The list up to the end of this name's tie. */
  private static List<String> asGood(@Nullable Object list, String name) {
    List<?> ties = (List<?>) requireNonNull(list);
    return names(ties.subList(0, 1 + Iterables.indexOf(ties, tie -> names(tie).contains(name))));
  }

  /** The list before this name's tie. */
  private static List<String> better(@Nullable Object list, String name) {
    return names(
        ((List<?>) requireNonNull(list))
            .stream().takeWhile(tie -> !names(tie).contains(name)).toList());
  }

  private List<Integer> of(String agent, List<String> partners) {
    return partners.stream().map(partner -> pair(agent, partner)).toList();
  }

  private List<Integer> at(String partner, List<String> agents) {
    return agents.stream().map(agent -> pair(agent, partner)).toList();
  }

  private static Map<Integer, Integer> sum(int weight, List<Integer> variables) {
    return plus(Map.of(), weight, variables);
  }

  private static Map<Integer, Integer> plus(
      Map<Integer, Integer> start, int weight, List<Integer> variables) {
    Map<Integer, Integer> terms = new HashMap<>(start);
    variables.forEach(variable -> terms.merge(variable, weight, Integer::sum));
    return terms;
  }

  /** A variable that is 1 only if this many of the others are. */
  private int onlyIfAtLeast(int count, List<Integer> variables) {
    int flag = program.newVariable();
    program.addAtLeast(plus(sum(1, variables), -count, List.of(flag)), 0);
    return flag;
  }

  private void oneEach(Map<?, ?> lists) {
    lists.forEach(
        (agent, list) -> program.addAtLeast(sum(-1, of((String) agent, names(list))), -1));
  }

  private void forEachPair(Map<?, ?> lists, BiConsumer<String, String> action) {
    lists.forEach(
        (agent, list) -> names(list).forEach(partner -> action.accept((String) agent, partner)));
  }

  private boolean mayBlock(String agent, String partner) {
    return !data.containsKey("acquainted")
        || names(part(data, "acquainted").get(agent)).contains(partner);
  }

  private void roommates() {
    oneEach(side("people"));
    forEachPair(
        side("people"),
        (a, b) -> {
          if (a.compareTo(b) < 0 && mayBlock(a, b)) {
            program.addClause(
                Stream.concat(content(a, b).stream(), heldAsGood(a, b).stream())
                    .distinct()
                    .toList(),
                List.of());
          }
        });
  }

  private int capacity(String hospital) {
    return data.containsKey("people") ? 1 : number(part(data, "capacities"), hospital);
  }

  /** Roommates are on both sides. */
  private Map<?, ?> side(String name) {
    return part(data, data.containsKey("people") ? "people" : name);
  }

  private void capacities() {
    oneEach(side("residents"));
    side("hospitals")
        .forEach(
            (h, list) ->
                program.addAtLeast(sum(-1, at((String) h, names(list))), -capacity((String) h)));
  }

  private List<Integer> content(String resident, String hospital) {
    return of(resident, asGood(side("residents").get(resident), hospital));
  }

  private List<Integer> heldAsGood(String resident, String hospital) {
    return at(hospital, asGood(side("hospitals").get(hospital), resident));
  }

  /** The left side of the row that keeps a pair from blocking, which must reach the capacity. */
  private Map<Integer, Integer> stability(String resident, String hospital) {
    return plus(
        sum(capacity(hospital), content(resident, hospital)), 1, heldAsGood(resident, hospital));
  }

  private void market(boolean countsBlocks, int largest) {
    capacities();
    forEachPair(
        part(data, "residents"),
        (r, h) -> {
          if (mayBlock(r, h)) {
            List<Integer> blocks = countsBlocks ? List.of(program.newVariable()) : List.of();
            blocks.forEach(variable -> objective.put(variable, 1));
            program.addAtLeast(plus(stability(r, h), capacity(h), blocks), capacity(h));
          }
        });
    if (countsBlocks) {
      program.addAtLeast(sum(1, List.copyOf(pairs.values())), largest);
    } else {
      pairs.values().forEach(variable -> objective.put(variable, 1));
    }
  }

  private List<Integer> betterOff(String resident, String hospital) {
    return of(resident, better(side("residents").get(resident), hospital));
  }

  private List<Integer> heldBetter(String resident, String hospital) {
    return at(hospital, better(side("hospitals").get(hospital), resident));
  }

  private void indifference(boolean strong) {
    capacities();
    forEachPair(
        side("residents"),
        (r, h) -> {
          Map<Integer, Integer> refuses =
              plus(sum(capacity(h), betterOff(r, h)), capacity(h), List.of(pair(r, h)));
          if (mayBlock(r, h)) {
            program.addAtLeast(
                plus(refuses, 1, strong ? heldAsGood(r, h) : heldBetter(r, h)), capacity(h));
          }
          if (mayBlock(r, h) && strong) {
            program.addAtLeast(
                plus(sum(capacity(h), content(r, h)), 1, heldBetter(r, h)), capacity(h));
          }
        });
  }

  private void envyFree() {
    capacities();
    pairs.values().forEach(variable -> objective.put(variable, -1));
    side("hospitals")
        .forEach(
            (key, list) -> {
              String h = (String) key;
              List<Integer> all = at(h, names(list));
              program.addAtLeast(sum(1, all), number(part(data, "lower"), h));
              names(list).stream()
                  .filter(r -> mayBlock(r, h))
                  .forEach(
                      r ->
                          program.addAtLeast(
                              plus(
                                  sum(capacity(h), content(r, h)),
                                  -1,
                                  all.subList(heldAsGood(r, h).size(), all.size())),
                              0));
            });
  }

  /** The witness of Kavitha, Mestre and Nasre (2009) gives each matched agent -1, 0 or 1. */
  private void popular() {
    capacities();
    Map<String, List<Integer>> residents = witnesses(side("residents"), this::of);
    Map<String, List<Integer>> hospitals = witnesses(side("hospitals"), this::at);
    forEachPair(
        side("residents"),
        (r, h) -> {
          List<List<Integer>> ends =
              List.of(requireNonNull(residents.get(r)), requireNonNull(hospitals.get(h)));
          List<Integer> up = Lists.transform(ends, end -> end.get(0));
          List<Integer> down = Lists.transform(ends, end -> end.get(1));
          List<Integer> against =
              Stream.of(content(r, h), betterOff(r, h), heldAsGood(r, h), heldBetter(r, h))
                  .flatMap(List::stream)
                  .toList();
          program.addAtLeast(plus(plus(sum(1, against), 1, up), -1, down), 2);
          program.addAtLeast(plus(plus(sum(-2, List.of(pair(r, h))), -1, up), 1, down), -2);
        });
  }

  /** For each agent, a variable for 1 and one for -1. */
  private Map<String, List<Integer>> witnesses(
      Map<?, ?> lists, BiFunction<String, List<String>, List<Integer>> pairsOf) {
    return Maps.toMap(
        names(lists.keySet()),
        agent -> {
          List<Integer> signs = List.of(program.newVariable(), program.newVariable());
          program.addAtLeast(
              plus(sum(-1, signs), 1, pairsOf.apply(agent, names(lists.get(agent)))), 0);
          return signs;
        });
  }

  /** Ágoston, Biró and McBride (2016). */
  private void lowerQuotas() {
    capacities();
    part(data, "hospitals")
        .forEach(
            (key, list) -> {
              String h = (String) key;
              List<String> applicants = names(list);
              int lower = Math.max(1, number(part(data, "lower"), h));
              List<Integer> open = List.of(onlyIfAtLeast(lower, at(h, applicants)));
              program.addAtLeast(plus(sum(capacity(h), open), -1, at(h, applicants)), 0);
              applicants.forEach(
                  r -> program.addAtLeast(plus(stability(r, h), -capacity(h), open), 0));
              program.addAtLeast(
                  plus(
                      sum(applicants.size(), open),
                      1,
                      applicants.stream().flatMap(r -> content(r, h).stream()).toList()),
                  capacity(h) == 0 ? 0 : applicants.size() - lower + 1);
            });
  }

  /** After Biró, Manlove and McBride (2014), with a variable for each entry of a couple. */
  private void couples() {
    capacities();
    forEachPair(
        part(data, "residents"), (r, h) -> program.addAtLeast(stability(r, h), capacity(h)));
    for (Object each : (List<?>) requireNonNull(data.get("couples"))) {
      List<String> members = names(((Map<?, ?>) each).get("members"));
      List<Integer> entries = new ArrayList<>();
      ListMultimap<Integer, Integer> entriesOfPair = ArrayListMultimap.create();
      for (Object entry : (List<?>) requireNonNull(((Map<?, ?>) each).get("list"))) {
        List<String> places = names(entry);
        entries.add(program.newVariable());
        List<Integer> excuses = new ArrayList<>(entries);
        for (int member = 0; member < 2; member++) {
          int own = pair(members.get(member), places.get(member));
          entriesOfPair.put(own, Iterables.getLast(entries));
          List<Integer> better = heldAsGood(members.get(member), places.get(member));
          // At one hospital, the better member needs a second post.
          boolean needsTwo =
              places.get(0).equals(places.get(1))
                  && !better.contains(pair(members.get(1 - member), places.get(0)));
          excuses.add(
              onlyIfAtLeast(
                  capacity(places.get(member)) - (needsTwo ? 1 : 0),
                  better.subList(0, better.size() - 1)));
          program.addClause(List.of(), List.of(own, Iterables.getLast(excuses)));
        }
        program.addClause(excuses, List.of());
      }
      program.addAtLeast(sum(-1, entries), -1);
      entriesOfPair
          .asMap()
          .forEach(
              (pair, using) ->
                  Stream.of(1, -1)
                      .forEach(
                          sign ->
                              program.addAtLeast(
                                  plus(sum(sign, List.copyOf(using)), -sign, List.of(pair)), 0)));
    }
  }

  /** Cooper and Manlove (2018). */
  private void projectAllocation() {
    Map<?, ?> students = part(data, "students");
    oneEach(students);
    pairs.values().forEach(variable -> objective.put(variable, -1));
    for (Object each : part(data, "lecturers").values()) {
      Map<?, ?> lecturer = (Map<?, ?>) each;
      Map<?, ?> projects = part(lecturer, "projects");
      List<String> ranked = names(lecturer.get("preferences"));
      BiFunction<List<String>, Collection<?>, List<Integer>> on =
          (who, which) ->
              who.stream()
                  .flatMap(
                      s ->
                          of(s, names(students.get(s)).stream().filter(which::contains).toList())
                              .stream())
                  .toList();
      program.addAtLeast(
          sum(-1, on.apply(ranked, projects.keySet())), -number(lecturer, "capacity"));
      projects.forEach(
          (p, capacity) ->
              program.addAtLeast(sum(-1, on.apply(ranked, Set.of(p))), -(Integer) capacity));
      for (String s : ranked) {
        List<String> others =
            asGood(lecturer.get("preferences"), s).stream()
                .filter(other -> !other.equals(s))
                .toList();
        int lecturerFull =
            onlyIfAtLeast(number(lecturer, "capacity"), on.apply(others, projects.keySet()));
        for (String p : names(students.get(s)).stream().filter(projects::containsKey).toList()) {
          int projectFull = onlyIfAtLeast(number(projects, p), on.apply(others, Set.of(p)));
          program.addClause(
              Stream.concat(
                      of(s, asGood(students.get(s), p)).stream(),
                      Stream.of(lecturerFull, projectFull))
                  .toList(),
              List.of());
        }
      }
    }
  }
}
