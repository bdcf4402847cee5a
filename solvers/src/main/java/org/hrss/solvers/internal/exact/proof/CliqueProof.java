package org.hrss.solvers.internal.exact.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.exact.clausal.ClauseLog;
import org.hrss.solvers.internal.exact.clausal.CliqueSearch;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.veripb.Pol;
import org.hrss.solvers.internal.veripb.ProofWriter;
import org.hrss.solvers.internal.veripb.StepWriter;
import org.hrss.solvers.internal.veripb.Terms;

/**
 * Writes the inferences of {@link CliqueSearch}. Each soft literal of the graph gets a variable
 * that stands in for it, and is cut loose from the market before the search. So a checker that
 * supposes some soft literals follows them through the graph alone.
 */
final class CliqueProof implements ClauseLog {
  /** The lemma that this many chosen soft literals cannot all hold. */
  private record Closed(int depth, long row) {}

  private final PartProof proof;
  private final ProofWriter writer;
  private final LearningProof learning;
  private final Map<Integer, StepWriter.Definition> standIns = new LinkedHashMap<>();
  private final Map<Set<Integer>, Long> exclusions = new HashMap<>();
  private final Map<List<Integer>, Long> atMostOne = new HashMap<>();
  private final Deque<Closed> closed = new ArrayDeque<>();

  /**
   * The cover's row, said of the stand-ins; or 0 while they are still tied to their soft literals.
   */
  private long coverRow;

  CliqueProof(PartProof proof) {
    this.proof = proof;
    this.writer = proof.writer;
    this.learning = new LearningProof(proof);
  }

  @Override
  public void follow(Sat4j sat, IntUnaryOperator cnfLiteral) {
    learning.follow(sat, cnfLiteral);
  }

  @Override
  public void cover(boolean fromResidents) {
    learning.cover(fromResidents);
  }

  @Override
  public void exclusive(int one, int other) {
    exclusions.computeIfAbsent(
        Set.of(one, other), unused -> writer.rup(-standIn(one), -standIn(other)));
  }

  private int standIn(int soft) {
    return standIns
        .computeIfAbsent(
            soft, unused -> writer.define(Terms.of(learning.translated(IntStream.of(soft))), 1))
        .variable();
  }

  @Override
  public void tooFewCliques(int[] chosen, List<int[]> cliques) {
    coverRow = coverRow == 0 ? cutLoose() : coverRow;
    Pol rows = new Pol().add(coverRow);
    for (int[] clique : cliques) {
      rows.add(atMostOne.computeIfAbsent(Ints.asList(clique), unused -> atMostOne(clique)));
    }
    long row = proof.lemma(rows, Arrays.stream(chosen).map(soft -> -standIn(soft)));
    // The search is depth first, so the deeper lemmas are of this one's branches.
    while (!closed.isEmpty() && closed.getFirst().depth() > chosen.length) {
      writer.delete(closed.pop().row());
    }
    closed.push(new Closed(chosen.length, row));
  }

  private long cutLoose() {
    Pol rows = new Pol().add(learning.coverRow());
    standIns.values().forEach(standIn -> rows.add(standIn.ifFalse()));
    long row = writer.pol(rows);
    standIns.values().forEach(standIn -> writer.delete(standIn.ifTrue(), standIn.ifFalse()));
    return row;
  }

  /**
   * Adds one literal at a time: k - 1 times the row so far, and "it excludes the k others", over k.
   */
  private long atMostOne(int[] clique) {
    Pol rows = new Pol();
    for (int k = 1; k < clique.length; k++) {
      rows.times(k - 1L);
      for (int earlier = 0; earlier < k; earlier++) {
        rows.add(requireNonNull(exclusions.get(Set.of(clique[earlier], clique[k]))));
      }
      rows.divide(k);
    }
    return writer.pol(rows);
  }

  @Override
  public void refuted() {
    learning.refuted();
  }
}
