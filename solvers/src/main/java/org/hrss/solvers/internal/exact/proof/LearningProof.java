package org.hrss.solvers.internal.exact.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.AlternatingSearch;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.clausal.ClauseLog;
import org.hrss.solvers.internal.exact.kernel.Dual;
import org.hrss.solvers.internal.exact.kernel.VertexCover;
import org.hrss.solvers.internal.sat.Sat4j;
import org.hrss.solvers.internal.veripb.Pol;
import org.hrss.solvers.internal.veripb.ProofWriter;
import org.hrss.solvers.internal.veripb.StepWriter;
import org.hrss.solvers.internal.veripb.Terms;

/** Writes the inferences of the workers that learn clauses. */
final class LearningProof implements ClauseLog {
  /** What a totalizer's count adds up, and the definition of each of its literals. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Count(int[] leaves, List<StepWriter.Definition> atLeast) {}

  private final PartProof proof;
  private final ProofWriter writer;
  private final Network network;
  private final Map<Integer, Integer> literalOfVariable = new HashMap<>();
  private final IdentityHashMap<Object, Long> learnt = new IdentityHashMap<>();
  private final IdentityHashMap<int[], Pol> violators = new IdentityHashMap<>();
  private final List<Long> conflicts = new ArrayList<>();
  private final IdentityHashMap<int[], Count> counts = new IdentityHashMap<>();
  private final Map<Integer, Long> rowOfCount = new HashMap<>();

  /** For each core, the row that its true literals are one more than its true counts. */
  private final Map<ImmutableIntArray, Long> coreRows = new LinkedHashMap<>();

  private long coverRow;

  LearningProof(PartProof proof) {
    this.proof = proof;
    this.writer = proof.writer;
    this.network = proof.network;
  }

  @Override
  public void follow(Sat4j sat, IntUnaryOperator cnfLiteral) {
    // A pair may stand for its first condition too, so the pairs go last.
    for (int literal = 0; literal < network.literals(); literal++) {
      int theirs = cnfLiteral.applyAsInt(literal);
      literalOfVariable.put(Math.abs(theirs), Integer.signum(theirs) * proof.literal(literal));
    }
    sat.engine()
        .report(
            (key, clause) -> {
              learnt.put(key, proof.lemma(translated(Arrays.stream(clause))));
              writer.delete(Longs.toArray(conflicts));
              conflicts.clear();
            },
            key -> writer.delete(requireNonNullElse(learnt.remove(key), 0L)));
  }

  IntStream translated(IntStream cnf) {
    return cnf.map(
        literal ->
            Integer.signum(literal) * requireNonNull(literalOfVariable.get(Math.abs(literal))));
  }

  @Override
  public void hallViolator(AlternatingSearch search, boolean obliged, int[] literals) {
    IntList own = search.reachedOnOwnSide();
    IntPredicate onOwnSide =
        node -> (node < network.residents) == (own.isEmpty() || own.get(0) < network.residents);
    IntPredicate filled = node -> obliged && search.reached(node) && onOwnSide.test(node);
    IntPredicate limited =
        node -> onOwnSide.test(node) ? !obliged && !search.reached(node) : search.reached(node);
    Pol rows = new Pol().add(obliged ? 0 : proof.sizeRow());
    IntStream.range(0, network.nodes).filter(filled).forEach(node -> rows.add(proof.fullRow(node)));
    // Only the pairs that are cut off need stay in the sum, and VeriPB is slow on long rows.
    for (int node : IntStream.range(0, network.nodes).filter(limited).toArray()) {
      rows.add(proof.capacityRow(node));
      proof.deleted(node).forEach(rows::drop);
      IntStream.rangeClosed(network.start[node], network.last(node))
          .filter(
              slot ->
                  obliged
                      ? !filled.test(network.other[slot])
                      : slot < network.pairs && limited.test(network.other[slot]))
          .forEach(slot -> rows.drop(proof.matched(slot)));
    }
    violators.put(literals, rows);
  }

  @Override
  public void conflict(int[] literals) {
    conflicts.add(
        proof.lemma(
            requireNonNull(violators.get(literals)),
            Arrays.stream(literals).map(literal -> -proof.literal(literal))));
    violators.clear();
  }

  @Override
  public void cover(boolean fromResidents) {
    Pol rows = new Pol().add(proof.sizeRow());
    // The soft literal of a node with one pair is that pair itself, and needs no row.
    IntStream.range(0, network.nodes)
        .filter(VertexCover.of(proof.part, fromResidents))
        .filter(node -> network.degree(node) > 1)
        .forEach(
            node -> {
              rows.add(proof.notFullRow(node));
              // Many steps add this row, so it should be short.
              proof.deleted(node).forEach(rows::drop);
            });
    coverRow = writer.pol(rows);
  }

  @Override
  public void restate(Dual dual) {
    Pol rows =
        new Pol()
            .add(dual.ofSize() ? proof.sizeRow() : proof.valueRow())
            .add(proof.sizeRow(), dual.bonus());
    IntStream.range(0, network.nodes)
        .forEach(node -> rows.add(proof.notFullRow(node), dual.price()[node]));
    writer.pol(rows);
  }

  long coverRow() {
    return coverRow;
  }

  @Override
  public void core(ImmutableIntArray broken) {
    coreRows.put(broken, proof.lemma(translated(broken.stream())));
  }

  @Override
  public void merged(int[] left, int[] right, int[] sum) {
    Count one = countOf(left);
    Count other = countOf(right);
    Count both = new Count(Ints.concat(one.leaves(), other.leaves()), new ArrayList<>());
    for (int literal : sum) {
      StepWriter.Definition atLeast =
          writer.define(Terms.of(Arrays.stream(both.leaves())), both.atLeast().size() + 1L);
      both.atLeast().add(atLeast);
      literalOfVariable.put(literal, atLeast.variable());
      rowOfCount.put(literal, atLeast.ifTrue());
    }
    counts.put(sum, both);
    for (int i = 0; i <= left.length; i++) {
      for (int j = i == 0 ? 1 : 0; j <= right.length && i + j <= sum.length; j++) {
        List<StepWriter.Definition> given =
            Stream.concat(
                    one.atLeast().stream().limit(i).skip(Math.max(0, i - 1)),
                    other.atLeast().stream().limit(j).skip(Math.max(0, j - 1)))
                .toList();
        StepWriter.Definition total = both.atLeast().get(i + j - 1);
        Pol rows = new Pol().add(total.ifFalse());
        given.forEach(each -> rows.add(each.ifTrue()));
        writer.rup(
            rows,
            IntStream.concat(
                    given.stream().mapToInt(each -> -each.variable()),
                    IntStream.of(total.variable()))
                .toArray());
      }
    }
  }

  private Count countOf(int[] literals) {
    Count known = counts.remove(literals);
    int[] leaf = known == null ? translated(Arrays.stream(literals)).toArray() : new int[0];
    return known != null
        ? known
        : new Count(leaf, List.of(new StepWriter.Definition(leaf[0], 0, 0, 0)));
  }

  @Override
  public void counted(ImmutableIntArray broken, int count, int literal) {
    Pol rows =
        new Pol()
            .add(requireNonNull(coreRows.get(broken)), count - 1L)
            .add(requireNonNull(rowOfCount.get(literal)));
    coreRows.put(broken, writer.pol(rows.divide(count)));
  }

  @Override
  public void refuted() {
    Pol rows = new Pol().add(coverRow);
    coreRows.values().forEach(rows::add);
    proof.lemma(rows, IntStream.empty());
  }
}
