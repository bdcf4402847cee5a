package org.hrss.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.internal.Clauses;

/**
 * Writes a circuit's program as clauses over the same variables, so that a proof can derive each
 * clause from the rows. Rows count from 1.
 */
public final class ProgramEncoder {
  /** Hears what the rows say, before the clauses that rest on them are written. */
  public interface Listener {
    /** This row and the next say that the variable is true just if the sum reaches the bound. */
    void defined(int variable, EncodedSum sum, long bound, long row);

    /** The row says what this literal of a comparison does. */
    void stated(int literal, long row);

    /**
     * The last call. It gives the arcs of the model's flow, each with the literals that count its
     * amount.
     */
    void finished(List<Arc<List<Integer>>> arcs);
  }

  private ProgramEncoder() {}

  /** Writes into clauses that have no variables yet, and returns the value. */
  public static EncodedValue encode(CircuitProgram program, Clauses clauses, Listener listener) {
    Nodes nodes = program.circuit.nodes;
    clauses.newVariables(program.variables());
    EncodedSum[] sums = new EncodedSum[nodes.size()];
    sums[Nodes.EMPTY] = new EncodedSum(clauses);
    IntStream.range(1, nodes.size())
        .filter(nodes::isSum)
        .forEach(
            node ->
                sums[node] =
                    sums[nodes.operand(node)].plus(
                        program.literal(nodes.literal(node)), nodes.number(node)));
    List<Runnable> writings = new ArrayList<>();
    long rows = 1;
    for (CircuitProgram.Statement each : program.statements) {
      int node = Math.abs(each.literal());
      long row = rows + 1;
      rows += each.defines() ? 2 : 1;
      if (!program.isComparison(node)) {
        clauses.add(program.literal(each.literal()));
        continue;
      }
      EncodedSum sum = sums[nodes.operand(node)];
      if (each.defines()) {
        listener.defined(program.literal(node), sum, nodes.number(node), row);
        writings.add(() -> sum.atLeast(nodes.number(node)));
      } else if (nodes.isDisjunction(node)) {
        clauses.add(sum.steps().mapToInt(EncodedSum::literal).toArray());
      } else {
        writings.add(
            () -> {
              int literal = Integer.signum(each.literal()) * sum.atLeast(nodes.number(node));
              listener.stated(literal, row);
              clauses.add(literal);
            });
      }
    }
    writings.forEach(Runnable::run);
    listener.finished(program.circuit.countedArcs(program::literal, sums));
    return program.circuit.value(program::literal);
  }
}
