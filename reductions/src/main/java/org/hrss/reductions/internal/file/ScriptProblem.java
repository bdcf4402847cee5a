package org.hrss.reductions.internal.file;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.Goal;
import org.hrss.core.Instances;
import org.hrss.core.Problem;
import org.hrss.core.internal.PlainData;
import org.hrss.core.internal.UserFault;
import org.hrss.core.io.internal.text.JsonData;
import org.jspecify.annotations.Nullable;

/** A problem that a script defines. The script lists and judges the candidates itself. */
record ScriptProblem<I>(Remote remote, Goal goal, Instances<I> instances)
    implements Problem<I, ScriptProblem.Judged> {
  private static final int PAGE = 5000;

  /** Stands for a page of candidates, so that a long search without a find can be stopped. */
  private static final Judged PAGE_END = new Judged(List.of(), "it marks the end of a page", 0);

  /** The problem at one end of a script, with the optional methods that it has. */
  record Remote(Script script, String end, String name, Set<String> methods) {
    Optional<Object> call(String method, Map<String, Object> arguments) {
      return script.call(
          method,
          ImmutableMap.<String, Object>builder()
              .put("problem", end)
              .putAll(arguments)
              .buildOrThrow());
    }
  }

  /** A candidate with the script's word on it; the fault is empty for a solution. */
  record Judged(Object data, String fault, int value) {
    @Override
    public String toString() {
      return JsonData.line(data);
    }
  }

  private record Judgement(String fault, int value) {}

  private record Page(List<Found> solutions, boolean more) {}

  private record Found(Object solution, int value) {}

  @Override
  public Class<I> instanceType() {
    return instances.instanceType();
  }

  @Override
  public Class<Judged> solutionType() {
    return Judged.class;
  }

  @Override
  public boolean isDecision() {
    return goal == Goal.DECIDE;
  }

  @Override
  public Optional<String> fault(I instance, Judged candidate) {
    return Optional.of(candidate.fault()).filter(fault -> !fault.isEmpty());
  }

  @Override
  public int value(Judged solution) {
    return solution.value();
  }

  @Override
  public long size(I instance) {
    return PlainData.size(instances.toData(instance));
  }

  @Override
  public Stream<Judged> candidates(I instance) {
    return Streams.stream(
        Iterators.concat(
            new AbstractIterator<Iterator<Judged>>() {
              private long from;
              private boolean more = true;

              @Override
              protected @Nullable Iterator<Judged> computeNext() {
                if (!more) {
                  return endOfData();
                }
                Page page = page(instance, from, PAGE, false);
                from += PAGE;
                more = page.more();
                return Iterables.concat(judged(page), List.of(PAGE_END)).iterator();
              }
            }));
  }

  @Override
  public Optional<List<Judged>> solutions(I instance, int mostCandidates) {
    return Optional.of(page(instance, 0, mostCandidates, true))
        .filter(page -> !page.more())
        .map(ScriptProblem::judged);
  }

  private Page page(I instance, long from, int limit, boolean onlyIfAll) {
    return ask(
        "solutions",
        Page.class,
        Map.of(
            "instance",
            instances.toData(instance),
            "from",
            from,
            "limit",
            limit,
            "onlyIfAll",
            onlyIfAll));
  }

  private static List<Judged> judged(Page page) {
    return page.solutions().stream()
        .map(found -> new Judged(found.solution(), "", found.value()))
        .toList();
  }

  @Override
  public Object solutionToData(Judged solution) {
    return solution.data();
  }

  @Override
  public Judged solutionFromData(I instance, Object data) {
    Judgement judgement =
        ask(
            "judge",
            Judgement.class,
            Map.of("instance", instances.toData(instance), "solution", data));
    return new Judged(data, judgement.fault(), judgement.value());
  }

  private <T> T ask(String method, Class<T> type, Map<String, Object> arguments) {
    return type.cast(
        PlainData.read(
            remote.call(method, arguments).orElse(null),
            type,
            why ->
                new UserFault(
                    UserFault.Kind.ERROR,
                    remote.script().name() + ", in " + remote.name() + ": " + why)));
  }

  /** Two scripts mean the same problem by the same name, so that they can be chained. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptProblem<?> problem
        && remote.name().equals(problem.remote.name())
        && goal == problem.goal
        && instanceType().equals(problem.instanceType());
  }

  @Override
  public int hashCode() {
    return remote.name().hashCode();
  }

  @Override
  public String toString() {
    return (isDecision() ? "" : "best ") + "solution of " + remote.name();
  }
}
