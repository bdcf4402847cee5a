package org.hrss.cli.report;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hrss.cli.console.Flags;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;

/** An instance of a problem, under the name by which the user knows that problem. */
public record Task<I, S>(String name, Problem<I, S> problem, I instance) {
  private static final int LONGEST_LINE = 100;

  /**
   * Whether it asks for the largest or a complete stable matching with no marked pairs, whose
   * reports have words of their own.
   */
  public boolean isOfStableMarket() {
    return !problem.hasK()
        && problem.definition() instanceof MatchingProblem
        && market().marks().isEmpty();
  }

  /** Whether a solution is judged by who blocks it, and by nothing more. */
  public boolean isBlockable() {
    return !problem.hasK() && problem.definition() instanceof Blockable;
  }

  public Market market() {
    return (Market) instance;
  }

  /** The preference lists, if a solution is a matching of some. */
  public Optional<PreferenceLists> lists() {
    return problem.solutionType() == Matching.class
            && problem.ask(instance).instance() instanceof PreferenceLists lists
        ? Optional.of(lists)
        : Optional.empty();
  }

  /** The solution, if it is a matching. */
  public Optional<Matching> matching(S solution) {
    return lists().map(any -> (Matching) solution);
  }

  /** The pairs of a solution, if it is a matching. */
  public Optional<List<List<String>>> pairs(S solution) {
    return lists().map(lists -> lists.names((Matching) solution));
  }

  public String summary() {
    return problem.instances().summary(instance);
  }

  /** Refuses the flags that this problem has no use for, if any is given. */
  public void refuse(Flags given, String... flags) {
    given.refuse("the problem " + name, flags);
  }

  /**
   * The first few lines of each section of the native format, if the instance has preference lists.
   */
  public List<String> firstAgents(int count) {
    return !(instance instanceof PreferenceLists)
        ? List.of()
        : Splitter.onPattern("(?m)^(?=\\[)")
            .splitToStream(Output.text(problem, instance, Format.HRSS))
            .filter(section -> section.startsWith("["))
            .flatMap(section -> section.lines().filter(line -> !line.isBlank()).limit(1L + count))
            .map(line -> Words.shortened(line, LONGEST_LINE))
            .toList();
  }

  /** How a sentence names a solution, after "a" or "no". */
  public String sought() {
    if (problem.definition().goal() == Goal.DECIDE) {
      return problem.toString();
    }
    OptionalInt k = problem.ask(instance).k();
    return "solution of "
        + Splitter.on(',').split(name).iterator().next()
        + (k.isEmpty()
            ? ""
            : " with a value of "
                + k.getAsInt()
                + (problem.definition().goal() == Goal.MINIMISE ? " or less" : " or more"));
  }

  /** The statement that there is no solution. */
  public String none() {
    return "no "
        + sought()
        + " exists"
        + lists()
            .map(lists -> lists.market().marks())
            .filter(marks -> !marks.isEmpty())
            .map(marks -> " with these " + String.join(" and ", marks) + " pairs")
            .orElse("");
  }

  /** Whether solve chooses by total rank among the solutions of the best value. */
  public boolean seeksLeastRank() {
    return instance instanceof Department department
        && !(department.canBeBlocked() && department.isRanked());
  }
}
