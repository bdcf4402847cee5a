package org.hrss.solvers.internal.exact.proof;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.base.Pruning;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.veripb.Model;
import org.hrss.solvers.internal.veripb.Pol;
import org.hrss.solvers.internal.veripb.ProofWriter;
import org.hrss.solvers.internal.veripb.StepWriter;
import org.hrss.solvers.internal.veripb.Terms;

/**
 * One part's place in a proof. It supposes that the part has a better solution than is claimed, and
 * its lemmas rest on that.
 */
final class PartProof {
  final ProofWriter writer;
  final Part part;
  final Network network;

  /** True if the part has a better solution than is claimed. */
  final StepWriter.Definition better;

  private final Model model;
  private final Pruning pruning;
  private final int[] marketNode;

  /** The proof's literal for each of the kernel's. */
  private final int[] literals;

  private final long givenSizeRow;
  private long valueRow;

  /**
   * For a cost, the last argument is the row that the part has as many pairs as its best solution.
   */
  PartProof(Model model, Part part, long sizeRow) {
    this.givenSizeRow = sizeRow;
    this.pruning = model.pruning;
    this.model = model;
    this.writer = model.proof;
    this.part = part;
    this.network = part.kernel.network;
    this.marketNode = new int[network.nodes];
    this.literals = new int[network.literals()];
    for (int pair = 0; pair < network.pairs; pair++) {
      marketNode[network.owner[pair]] = model.network.owner[marketSlot(pair)];
      marketNode[network.other[pair]] = model.network.other[marketSlot(pair)];
      literals[network.ban(pair)] = -matched(pair);
    }
    this.better = writer.define(value(), part.wanted());
    this.valueRow = better.ifTrue();
  }

  private Terms value() {
    Terms value = new Terms();
    IntStream.range(0, network.pairs).forEach(pair -> value.add(part.gain(pair), matched(pair)));
    return value;
  }

  /** The row that the part's solution is better than is claimed, under the supposition. */
  long valueRow() {
    return valueRow;
  }

  /** The row that gives the part's least size. */
  long sizeRow() {
    return part.seeksSize() ? valueRow : givenSizeRow;
  }

  /**
   * With all other parts refuted, the supposition is a fact. Sums then need no large coefficient
   * for it, which makes a checker scan them at every turn.
   */
  void beLast() {
    valueRow = writer.asFact(better);
  }

  /**
   * Defines a variable that is true if the part has as many pairs as is claimed. Once more have
   * been refuted, adds the row that it has one less unless that is true.
   */
  StepWriter.Definition addShortfall(Pol total) {
    StepWriter.Definition reached = writer.define(value(), part.value());
    long most = network.pairs - part.value();
    total.add(
        writer.pol(new Pol().add(better.ifFalse(), most).add(reached.ifFalse()).divide(most + 1)));
    return reached;
  }

  private int marketSlot(int slot) {
    int pair = part.kernel.marketPair[network.pair(slot)];
    return slot < network.pairs ? pair : model.network.twin[pair];
  }

  int matched(int slot) {
    return writer.matched(marketSlot(slot));
  }

  int literal(int literal) {
    return literals[literal];
  }

  long capacityRow(int node) {
    return model.capacityRow[marketNode[node]];
  }

  long fullRow(int node) {
    return model.fullRow[marketNode[node]];
  }

  long notFullRow(int node) {
    return model.notFullRow[marketNode[node]];
  }

  /**
   * Writes a clause that follows by unit propagation from the supposition and the sum of some rows.
   */
  long lemma(Pol reason, IntStream clause) {
    return writer.rup(reason, IntStream.concat(IntStream.of(-better.variable()), clause).toArray());
  }

  /** The variables of the node's pairs that pruning has deleted. */
  IntStream deleted(int node) {
    return IntStream.rangeClosed(
            model.network.start[marketNode[node]], model.network.last(marketNode[node]))
        .filter(slot -> !pruning.isLive(slot))
        .map(writer::matched);
  }

  long lemma(IntStream clause) {
    return lemma(new Pol(), clause);
  }

  /** The rows of a vertex cover, against the supposed size. */
  Pol coverRows(IntPredicate covers) {
    Pol sum = new Pol().add(valueRow);
    IntStream.range(0, network.nodes).filter(covers).forEach(node -> sum.add(capacityRow(node)));
    return sum;
  }

  /**
   * Derives the kernel's cuts and clauses, and all that a worker's propagation takes for granted.
   */
  void deriveKernel() {
    for (int node = 0; node < network.nodes; node++) {
      nameConditions(node);
      int first = network.start[node];
      int capacity = network.capacity[node];
      if (capacity > 1) {
        writer.rup(-literal(Math.min(network.last(node), first + capacity - 2)));
      } else {
        writer.rup(-literal(first), matched(first));
        IntStream.rangeClosed(first, network.last(node))
            .forEach(slot -> writer.rup(-matched(slot), literal(slot)));
      }
      if (part.kernel.cut[node] != CutMatching.UNCUT) {
        writer.rup(literal(part.kernel.cut[node]));
      }
    }
    part.kernel.forEachSharpClause(
        clause -> writer.rup(Arrays.stream(clause).map(this::literal).toArray()));
  }

  /** A kernel does not see the fixed pairs, so before the last of those its conditions are new. */
  private void nameConditions(int node) {
    int end = model.network.last(marketNode[node]);
    int lastFixed = end;
    while (lastFixed >= model.network.start[marketNode[node]]
        && !pruning.isFixed(model.network.pair(lastFixed))) {
      lastFixed--;
    }
    literals[network.last(node)] = writer.full(end);
    for (int slot = network.last(node) - 1; slot >= network.start[node]; slot--) {
      literals[slot] =
          marketSlot(slot + 1) > lastFixed
              ? writer.full(marketSlot(slot + 1) - 1)
              : writer
                  .define(Terms.of(IntStream.of(literals[slot + 1], -matched(slot + 1))), 2)
                  .variable();
    }
  }
}
