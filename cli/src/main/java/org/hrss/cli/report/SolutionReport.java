package org.hrss.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hrss.cli.console.Exit;
import org.hrss.core.Goal;
import org.hrss.core.Matching;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Output;
import org.hrss.solvers.Objective;
import org.hrss.solvers.Result;

/**
 * What solve says. The stable matchings of a market have their own words, and some keys of their
 * own.
 *
 * @param named whether the user named the problem
 */
public record SolutionReport<I, S>(
    Task<I, S> task, Result<S> result, Optional<Objective> objective, boolean named) {
  public int exitCode() {
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> Exit.DONE;
      case NONE -> Exit.NEGATIVE;
      case UNKNOWN -> Exit.NO_ANSWER;
    };
  }

  /** The solution, if it is a matching. */
  public Optional<RankReport> ranks() {
    return result
        .solution()
        .flatMap(task::matching)
        .map(matching -> new RankReport(task.lists().orElseThrow(), matching));
  }

  /** Whether any solution is as good as another. */
  private boolean decides() {
    return task.problem().goal() == Goal.DECIDE && (objective.isEmpty() || task.isOfStableMarket());
  }

  /** A complete matching whose cost is not proved least is only feasible. */
  private String status() {
    return decides() && result.status() == Result.Status.OPTIMAL
        ? (task.isOfStableMarket() && !named ? "complete" : "found")
        : Words.id(result.status());
  }

  private Optional<Integer> value() {
    return result.solution().map(solution -> task.problem().valueIn(task.instance(), solution));
  }

  private Optional<Integer> bound() {
    return Optional.of(result.bound())
        .filter(
            bound ->
                !decides()
                    && result.status() != Result.Status.NONE
                    && bound != Integer.MAX_VALUE
                    && bound != Integer.MIN_VALUE);
  }

  private Optional<Long> cost() {
    return objective
        .filter(Objective::hasCost)
        .flatMap(cost -> ranks().map(found -> cost.cost(found.lists(), found.matching())));
  }

  public Map<String, Object> fields(boolean withRanks) {
    List<List<String>> pairs = result.solution().flatMap(task::pairs).orElse(List.of());
    Supplier<Optional<Object>> solution =
        () -> result.solution().map(task.problem()::solutionToData);
    Map<String, Object> values =
        Fields.of("value", value(), "bound", bound(), "solution", solution);
    Map<String, Object> fields =
        task.isOfStableMarket()
            ? Fields.of(
                "problem",
                task.market().problemName(),
                "status",
                status(),
                "size",
                pairs.size(),
                "upperBound",
                result.bound(),
                "algorithm",
                result.algorithm())
            : Fields.of(
                "problem", task.name(), "status", status(), "algorithm", result.algorithm());
    fields.putAll(task.isOfStableMarket() ? Map.of() : values);
    if (objective.filter(Objective::hasCost).isPresent()) {
      fields.putAll(Fields.of("cost", cost(), "costBound", result.costBound()));
    }
    task.lists()
        .ifPresent(
            lists -> {
              fields.putAll(Fields.of("size", pairs.size(), "matching", pairs));
              fields.putAll(named ? values : Map.of());
              fields.putAll(
                  withRanks
                      ? ranks().orElse(new RankReport(lists, Matching.of(lists.market()))).fields()
                      : Map.of());
            });
    return fields;
  }

  public String verdict() {
    boolean ofMarket = task.isOfStableMarket();

    String detail =
        switch (result.status()) {
          case OPTIMAL -> found();
          case FEASIBLE ->
              found()
                  + (ofMarket
                      ? "; no stable matching exceeds " + result.bound()
                      : bound().map(bound -> "; no solution is better than " + bound).orElse(""))
                  + cost()
                      .map(
                          any ->
                              ", and none of the "
                                  + (ofMarket ? "largest" : "best")
                                  + " costs less than "
                                  + result.costBound())
                      .orElse("");
          case NONE ->
              ofMarket
                  ? "no stable matching matches every resident and fills every post"
                  : task.none();
          case UNKNOWN ->
              "no "
                  + (ofMarket ? "complete stable matching" : task.sought())
                  + " was found, and none was ruled out";
        };
    return task.summary() + "\n" + status() + ": " + detail + " (" + result.algorithm() + ")";
  }

  private String found() {
    String value = "value " + value().orElseThrow();
    if (!task.isOfStableMarket()
        && !task.isBlockable()
        && (task.problem().hasK() || !(task.problem().definition() instanceof RuleProblem))) {
      return decides() ? Words.withArticle(task.sought()) : value;
    }
    Matching matching = ranks().orElseThrow().matching();
    int residents = matching.market().residents().size();
    return (task.isOfStableMarket() || decides() ? "" : value + ", with ")
        + matching.size()
        + " of "
        + (task.isOfStableMarket() ? Words.count(residents, "resident") : residents)
        + " matched"
        + cost().map(cost -> ", " + Words.id(objective.orElseThrow()) + " cost " + cost).orElse("");
  }

  public void print(boolean withRanks, Writer out) throws IOException {
    Comments.write(out, verdict());
    if (withRanks && ranks().isPresent()) {
      ranks().get().print(out);
    } else if (result.solution().isPresent()) {
      Output.writeSolution(task.problem(), task.instance(), result.solution().get(), out);
    }
    Comments.write(out, ranks().map(RankReport::unmatched).orElse(""));
  }
}
