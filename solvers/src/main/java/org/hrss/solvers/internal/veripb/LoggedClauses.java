package org.hrss.solvers.internal.veripb;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.model.Arc;
import org.hrss.core.internal.model.EncodedSum;
import org.hrss.core.internal.model.ProgramEncoder;
import org.hrss.solvers.internal.model.SearchLog;
import org.hrss.solvers.internal.sat.HallPropagator;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.sat.WeightedSum;

/**
 * Passes clauses on to a solver, and writes the steps that justify them and all that it learns.
 * Each variable of a comparison is defined by two rows, so each clause of a decision diagram is the
 * sum of two rows, and so on for a cut of the flow. The cores are added up as by Berg, Bogaerts,
 * Nordström, Oertel and Vandesande (2023).
 */
final class LoggedClauses extends Clauses
    implements EncodedSum.Definer, ProgramEncoder.Listener, SearchLog {
  private record Comparison(EncodedSum sum, long bound) {}

  private record Core(EncodedSum sum, long row, long weight) {}

  private final Sat4j sat;
  private final StepWriter proof;
  private final boolean withFlow;

  /** The row that only the solutions that are still sought meet. */
  private final long boundRow;

  private final Map<Comparison, Integer> variables = new HashMap<>();

  /** For each literal of a comparison, the row that says what follows if it is true. */
  private final Map<Integer, Long> meanings = new HashMap<>();

  private final Set<Integer> required = new HashSet<>();
  private final IdentityHashMap<Object, Long> learnt = new IdentityHashMap<>();
  private final List<Core> cores = new ArrayList<>();

  /** The cuts that the next clause rests on. */
  private final List<Long> cuts = new ArrayList<>();

  /** The variables that have no diagram, and so need their definitions. */
  private final Set<Integer> wholes = new HashSet<>();

  private int ofModel;

  LoggedClauses(Sat4j sat, StepWriter proof, boolean withFlow, long boundRow) {
    this.sat = sat;
    this.proof = proof;
    this.withFlow = withFlow;
    this.boundRow = boundRow;
    sat.engine()
        .report(
            (key, clause) -> learnt.put(key, derive(clause)),
            key -> proof.delete(requireNonNullElse(learnt.remove(key), 0L)));
    sat.reportRefutations(
        literals -> derive(Arrays.stream(literals).map(literal -> -literal).toArray()));
  }

  private long derive(int[] clause) {
    long row = proof.rup(clause);
    proof.delete(Longs.toArray(cuts));
    cuts.clear();
    return row;
  }

  @Override
  public int newVariables(int count) {
    ofModel = count;
    return sat.newVariables(count);
  }

  @Override
  protected void accept(int[] clause) {
    sat.add(clause);
  }

  private long meaning(int literal) {
    return requireNonNull(meanings.get(literal));
  }

  private static Terms terms(EncodedSum sum) {
    Terms terms = new Terms();
    sum.steps().forEach(step -> terms.add(step.weight(), step.literal()));
    return terms;
  }

  @Override
  public void defined(int variable, EncodedSum sum, long bound, long row) {
    variables.put(new Comparison(sum, bound), variable);
    meanings.put(variable, row);
    meanings.put(-variable, row + 1);
  }

  /** The solver and the proof number new variables alike. */
  private int variable(EncodedSum sum, long bound) {
    if (!variables.containsKey(new Comparison(sum, bound))) {
      defined(sat.newVariables(1), sum, bound, proof.define(terms(sum), bound).ifTrue());
    }
    return requireNonNull(variables.get(new Comparison(sum, bound)));
  }

  @Override
  public int node(EncodedSum sum, long bound, int ifTrue, int ifFalse) {
    int node = variable(sum, bound);
    exclude(ifFalse, -node);
    exclude(ifTrue, -node, sum.literal());
    exclude(-ifTrue, node);
    exclude(-ifFalse, node, -sum.literal());
    return node;
  }

  /**
   * Derives that a comparison of a prefix, one of its sum, and any value of the last term do not
   * all hold.
   */
  private void exclude(int ofPrefix, int ofSum, int... last) {
    if (ofPrefix == TRUE) {
      proof.rup(
          IntStream.concat(IntStream.of(ofSum), Arrays.stream(last))
              .map(literal -> -literal)
              .toArray());
    } else if (ofPrefix != FALSE) {
      proof.pol(new Pol().add(meaning(ofPrefix)).add(meaning(ofSum)));
    }
  }

  @Override
  public int whole(EncodedSum sum, long bound) {
    int variable = variable(sum, bound);
    wholes.add(variable);
    long total = sum.steps().mapToLong(EncodedSum::weight).sum();
    WeightedSum.add(sat, terms(sum).add(bound, -variable).byLiteral(), bound);
    WeightedSum.add(
        sat, terms(sum).negated().add(total - bound + 1, variable).byLiteral(), 1 - bound);
    return variable;
  }

  @Override
  public void stated(int literal, long row) {
    proof.pol(new Pol().add(row).add(meaning(-literal)));
  }

  /** Checkers are faster without the definitions that have done their work. */
  @Override
  public void finished(List<Arc<List<Integer>>> arcs) {
    Set<Integer> loads =
        arcs.stream()
            .filter(arc -> withFlow && (arc.tail() == Arc.HUB || arc.head() == Arc.HUB))
            .flatMap(arc -> arc.amount().stream())
            .collect(toImmutableSet());
    proof.delete(
        IntStream.rangeClosed(ofModel + 1, sat.variableCount())
            .filter(variable -> !loads.contains(variable) && !wholes.contains(variable))
            .boxed()
            .flatMapToLong(variable -> LongStream.of(meaning(variable), meaning(-variable)))
            .toArray());
    HallPropagator.attach(
        sat,
        withFlow ? arcs : List.of(),
        conflict -> {
          Pol sum = new Pol();
          conflict
              .filter(literal -> loads.contains(Math.abs(literal)))
              .forEach(literal -> sum.add(meaning(-literal)));
          cuts.add(proof.pol(sum));
        });
  }

  @Override
  public void required(int literal) {
    if (Math.abs(literal) != TRUE && required.add(literal)) {
      stated(literal, boundRow);
    }
  }

  @Override
  public void relaxed(EncodedSum core, long weight) {
    cores.add(
        new Core(core, proof.rup(core.steps().mapToInt(EncodedSum::literal).toArray()), weight));
  }

  /**
   * Ends a search that found nothing. A core has one true term, and one more for each of its
   * counters that is true.
   */
  void contradict() {
    Pol total = new Pol().add(boundRow);
    for (Core core : cores) {
      Pol counted = new Pol().add(core.row);
      for (long count = 2; variables.containsKey(new Comparison(core.sum, count)); count++) {
        counted.times(count - 1).add(meaning(variable(core.sum, count))).divide(count);
      }
      total.add(proof.pol(counted), core.weight);
    }
    proof.pol(total);
    proof.rup();
  }
}
