package org.hrss.cli.option;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.hrss.cli.console.Console;
import org.hrss.cli.report.Task;
import org.hrss.core.Formula;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Input;
import org.hrss.core.io.Stated;
import org.hrss.core.problems.Problems;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which problem a file is an instance of. */
public final class ProblemOption {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      completionCandidates = ProblemOption.Known.class,
      order = 0,
      description =
          "The problem, where the file does not settle it: ${COMPLETION-CANDIDATES}; or your own,"
              + " as script.py:Class.")
  public @Nullable String name;

  /**
   * The problem that is {@link #asked}, or the one that the file settles, or else the largest
   * stable matching.
   */
  public Task<?, ?> orStableMatching(String file, InputOptions input, Console console) {
    Input source = input.open(file, console);
    Optional<Task<?, ?>> asked = asked(source, input, console);
    if (asked.isPresent()) {
      return asked.get();
    }
    Problem<?, ?> found = source.problem();
    // A market, a graph or a formula could be an instance of many problems.
    boolean settled =
        !List.of(Market.class, Graph.class, Formula.class)
            .contains(found.definition().instanceType());
    return recognised(settled ? found : MatchingProblem.MAXIMUM, source, input, console);
  }

  /**
   * The named problem, or else that of a generated file, with its k. Its answer is about that
   * problem, and its lists alone could be taken for another's.
   */
  public Optional<Task<?, ?>> asked(Input source, InputOptions input, Console console) {
    if (name != null) {
      return Optional.of(named(name, source, input, console));
    }
    Stated stated = new Stated(source);
    if (stated.problem().isEmpty()) {
      return Optional.empty();
    }
    String own = stated.problem().get();
    Problem<?, ?> problem = Problems.all().get(own);
    if (problem == null) {
      // The name may be that of a script, which a file alone must not start.
      throw new InvalidInputException(
          "The file's first lines say that it is an instance of "
              + Words.excerpt(own)
              + ". Give that as --problem, or another problem to read it as.");
    }
    if (problem instanceof MatchingProblem
        || (stated.k().isEmpty() && problem.equals(source.problem()))) {
      return Optional.empty();
    }
    input.k = input.k == null ? stated.k().orElse(null) : input.k;
    console.note(
        "As the file's first lines say, the problem is "
            + own
            + (input.k == null ? "" : ", with k = " + input.k)
            + ". Give --problem to ask something else.");
    return Optional.of(recognised(problem, source, input, console));
  }

  /** The named problem, or the plain one on whatever the file holds. */
  public Task<?, ?> orAny(Input source, InputOptions input, Console console) {
    return name != null
        ? named(name, source, input, console)
        : recognised(source.problem(), source, input, console);
  }

  private static Task<?, ?> named(
      String description, Input source, InputOptions input, Console console) {
    Problem<?, ?> problem = console.problem(description);
    input.k = input.k == null && problem.hasK() ? new Stated(source).k().orElse(null) : input.k;
    Task<?, ?> task = read(description, withAnyK(problem, input), source, input, console);
    if (task.problem().goal() != Goal.DECIDE
        && (task.instance() instanceof PreferenceLists || task.instance() instanceof Graph)
        && new Stated(source).hasKeyK()) {
      console.note(
          "The file's k is not used. To ask for it, give --problem \"" + description + ", k\".");
    }
    return task;
  }

  private static Problem<?, ?> withAnyK(Problem<?, ?> problem, InputOptions input) {
    return input.k != null && problem.goal() != Goal.DECIDE ? problem.withK() : problem;
  }

  private static Task<?, ?> recognised(
      Problem<?, ?> found, Input source, InputOptions input, Console console) {
    Problem<?, ?> problem = withAnyK(found, input);
    String name =
        Iterables.getFirst(
                Maps.filterValues(Problems.all(), problem.definition()::equals).keySet(), "")
            + (problem.hasK() ? ", k" : "");
    return read(name, problem, source, input, console);
  }

  private static <I, S> Task<I, S> read(
      String name, Problem<I, S> problem, Input source, InputOptions input, Console console) {
    I instance = input.instance(source, problem, console);
    Optional<String> unmet = problem.instances().unmet(instance);
    if (unmet.isPresent()) {
      throw new InvalidInputException(
          "The instance is not " + unmet.get() + ". Correct it, or leave that property out.");
    }
    return new Task<>(name, problem, instance);
  }

  /** The words that shell completion offers. */
  static final class Known implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Problems.all().keySet().iterator();
    }
  }
}
