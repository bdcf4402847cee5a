package org.hrss.cli.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hrss.core.Goal;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.NotAMatchingException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Block;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.internal.markets.Explanation;
import org.hrss.core.io.Input;

/** What check says of a candidate. The largest stable matching of a market has words of its own. */
public final class CheckReport<S> {
  private static final int BLOCKS_SHOWN = 20;

  private final Task<?, S> task;
  private Optional<String> fault;
  private int value;
  private List<Block> blocks = List.of();
  private List<String> explanation = List.of();
  private List<String> failures = List.of();

  /** Empty if it is given as a matching, and breaks a limit. */
  private Optional<S> candidate = Optional.empty();

  /** Judges the candidate in a file, and explains what it gives an agent if one is named. */
  public <I> CheckReport(Task<I, S> task, Input file, Optional<String> agent) {
    this.task = task;
    try {
      S read = file.solution(task.problem(), task.instance());
      fault = task.problem().fault(task.instance(), read);
      task.matching(read)
          .ifPresent(
              found ->
                  examine(task.problem().definition(), task.lists().orElseThrow(), found, agent));
      candidate = Optional.of(read);
      value = fault.isEmpty() ? task.problem().valueIn(task.instance(), read) : 0;
    } catch (NotAMatchingException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @SuppressWarnings("unchecked") // A problem judges its own lists.
  private void examine(
      Problem<?, ?> problem, PreferenceLists lists, Matching found, Optional<String> agent) {
    if (problem instanceof MatchingProblem own) {
      blocks =
          Lists.transform(
              Ints.asList(own.stability().blockingPairs(found).toArray()),
              pair -> Block.of(found, pair));
      explanation = agent.map(new Explanation(found, own.stability())::of).orElse(List.of());
    } else if (problem instanceof Blockable<?> any) {
      Blockable<PreferenceLists> own = (Blockable<PreferenceLists>) any;
      own.breach(lists, found)
          .ifPresent(
              why -> {
                throw new NotAMatchingException(0, why);
              });
      blocks = own.blocks(lists, found).toList();
      explanation = agent.map(name -> own.explain(lists, found, name)).orElse(List.of());
    } else if (problem instanceof RuleProblem<?> own && fault.isPresent()) {
      failures =
          ((RuleProblem<PreferenceLists>) own)
              .failures(lists, found)
              .map(RuleProblem.Failure::why)
              .toList();
    }
  }

  public boolean isSolution() {
    return fault.isEmpty();
  }

  public Optional<S> candidate() {
    return candidate;
  }

  private Optional<Matching> matching() {
    return candidate.flatMap(task::matching);
  }

  private boolean isOfLargest() {
    return task.isOfStableMarket() && task.problem().goal() != Goal.DECIDE;
  }

  public Map<String, Object> fields() {
    List<Object> blocking = Lists.transform(blocks, Block::agents);
    if (isOfLargest()) {
      String name = task.market().problemName();
      return matching()
          .map(
              found ->
                  Fields.of(
                      "problem",
                      name,
                      "stable",
                      isSolution(),
                      "size",
                      found.size(),
                      "complete",
                      found.isComplete(),
                      "blockingPairs",
                      blocking,
                      "explanation",
                      explanation))
          .orElseGet(
              () ->
                  Fields.of(
                      "problem", name, "stable", false, "blockingPairs", blocking, "fault", fault));
    }
    Map<String, Object> fields =
        Fields.of(
            "problem",
            task.name(),
            "valid",
            isSolution(),
            "value",
            Optional.of(value).filter(any -> isSolution()),
            "fault",
            fault);
    if (!failures.isEmpty()) {
      fields.put("failures", failures);
    }
    if (task.isBlockable() || !explanation.isEmpty()) {
      fields.putAll(
          Fields.of(
              "stable",
              (isSolution() || !task.isBlockable()) && blocks.isEmpty(),
              "blockingPairs",
              blocking,
              "explanation",
              explanation.isEmpty() ? Lists.transform(blocks, Block::toString) : explanation));
    }
    return fields;
  }

  public void print(Writer out) throws IOException {
    out.write(task.summary() + "\n" + (isOfLargest() ? verdictOnLargest() : verdict()) + "\n");
    List<?> listed = failures.size() > 1 ? failures : blocks;
    for (Object each : Iterables.limit(listed, BLOCKS_SHOWN)) {
      out.write("  " + each + "\n");
    }
    if (listed.size() > BLOCKS_SHOWN) {
      out.write("  and " + (listed.size() - BLOCKS_SHOWN) + " more; --json lists them all\n");
    }
    for (String line : explanation) {
      out.write(line + "\n");
    }
  }

  private String verdictOnLargest() {
    return matching()
        .map(
            found ->
                (isSolution() ? "stable" : "unstable")
                    + ": size "
                    + found.size()
                    + (found.isComplete() ? ", complete" : "")
                    + (isSolution() ? "" : ", " + Words.count(blocks.size(), "blocking pair")))
        .orElseGet(() -> "not a matching: " + fault.orElseThrow());
  }

  /** Being a solution says nothing of being a best one. */
  private String verdict() {
    boolean unblocked = task.isBlockable() && blocks.isEmpty();
    if (isSolution()) {
      return (unblocked ? "stable" : "a solution")
          + ": "
          + (task.problem().definition().goal() != Goal.DECIDE ? "value " : "size ")
          + value;
    }
    String why = fault.orElseThrow();
    return task.isBlockable() && !unblocked && why.contains(" block")
        ? "unstable: it is blocked in " + Words.count(blocks.size(), "way")
        : (unblocked ? "not a valid matching: " : "not a solution: ") + why;
  }
}
