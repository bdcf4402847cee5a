package org.hrss.core.internal.model;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.IntList;

/**
 * Writes a circuit as clauses with one satisfying assignment for each solution. Variable i + 1 is
 * choice i. A required disjunction becomes a clause, and needs no variable of its own.
 */
public final class CircuitEncoder {

  private static final int SHORT = 8;

  private final Nodes nodes;
  private final Clauses clauses;

  /** The partial sums that several nodes extend or compare. */
  private final BitSet shared = new BitSet();

  private final BitSet needed = new BitSet();
  private final int[] variables;
  private final EncodedSum[] sums;

  private CircuitEncoder(Nodes nodes, Clauses clauses) {
    this.nodes = nodes;
    this.clauses = clauses;
    this.variables = new int[nodes.size()];
    this.sums = new EncodedSum[nodes.size()];
    BitSet used = new BitSet();
    BitSet compared = new BitSet();
    for (int node = 1; node < nodes.size(); node++) {
      if (nodes.isChoice(node)) {
        variables[node] = clauses.newVariables(1);
      } else {
        // Short clauses often start alike, which is not worth a variable.
        boolean isWorthOne =
            nodes.total(nodes.operand(node)) > SHORT
                || compared.get(nodes.operand(node))
                || !nodes.isSum(node);
        (used.get(nodes.operand(node)) && isWorthOne ? shared : used).set(nodes.operand(node));
        compared.set(nodes.operand(node), compared.get(nodes.operand(node)) || !nodes.isSum(node));
      }
    }
  }

  /** Writes the requirements into clauses that have no variables yet, and returns the value. */
  public static EncodedValue encode(Circuit circuit, Clauses clauses) {
    return new CircuitEncoder(circuit.nodes, clauses).encode(circuit, List.of());
  }

  /**
   * The same, and then gives the arcs of the model's flow, each with the literals that count its
   * amount.
   */
  public static EncodedValue encode(
      Circuit circuit, Clauses clauses, Consumer<List<Arc<List<Integer>>>> flow) {
    CircuitEncoder encoder = new CircuitEncoder(circuit.nodes, clauses);
    EncodedValue value = encoder.encode(circuit, circuit.arcs);
    flow.accept(circuit.countedArcs(encoder::encoded, encoder.sums));
    return value;
  }

  private EncodedValue encode(Circuit circuit, List<Arc<Integer>> arcs) {
    List<int[]> required = clausesOf(circuit.requirements);

    required.forEach(clause -> Arrays.stream(clause).forEach(this::need));
    Arrays.stream(nodes.steps(circuit.valueSum)).map(nodes::literal).forEach(this::need);
    arcs.forEach(arc -> need(arc.amount()));
    encodeNeeded();
    required.forEach(clause -> clauses.add(Arrays.stream(clause).map(this::encoded).toArray()));

    return circuit.value(this::encoded);
  }

  /** Clauses over the circuit's literals, in which a partial sum stands for "it is not 0". */
  private List<int[]> clausesOf(List<Circuit.Requirement> requirements) {
    List<int[]> result = new ArrayList<>();
    Deque<Integer> pending =
        new ArrayDeque<>(Lists.transform(requirements, Circuit.Requirement::literal));
    BitSet split = new BitSet();
    while (!pending.isEmpty()) {
      int literal = pending.pop();
      int node = Math.abs(literal);
      if (node == Clauses.TRUE || !nodes.isDisjunction(node)) {
        result.add(new int[] {literal});
      } else if (literal > 0) {
        result.add(disjuncts(nodes.operand(node)));
      } else {
        for (int sum = nodes.operand(node);
            sum != Nodes.EMPTY && !split.get(sum);
            sum = nodes.operand(sum)) {
          split.set(sum);
          pending.push(-nodes.literal(sum));
        }
      }
    }
    return result;
  }

  /** A shared prefix is kept as one literal, lest clauses along a list take quadratic space. */
  private int[] disjuncts(int last) {
    IntList literals = new IntList();
    int sum = last;
    do {
      literals.add(nodes.literal(sum));
      sum = nodes.operand(sum);
    } while (sum != Nodes.EMPTY && !shared.get(sum));
    if (sum != Nodes.EMPTY) {
      literals.add(sum);
    }
    return literals.toArray();
  }

  private void need(int literal) {
    if (Math.abs(literal) != Clauses.TRUE) {
      needed.set(Math.abs(literal));
    }
  }

  private void encodeNeeded() {
    for (int node = needed.length() - 1; node > 0; node = needed.previousSetBit(node - 1)) {
      if (!nodes.isChoice(node)) {
        need(nodes.operand(node));
        need(nodes.literal(node));
      }
    }
    sums[Nodes.EMPTY] = new EncodedSum(clauses);
    for (int node = needed.nextSetBit(1); node > 0; node = needed.nextSetBit(node + 1)) {
      if (nodes.isSum(node)) {
        sums[node] =
            sums[nodes.operand(node)].plus(encoded(nodes.literal(node)), nodes.number(node));
      } else if (!nodes.isChoice(node)) {
        variables[node] = sums[nodes.operand(node)].atLeast(nodes.number(node));
      }
    }
  }

  private int encoded(int literal) {
    int node = Math.abs(literal);
    if (node == Clauses.TRUE) {
      return literal;
    }
    return nodes.isSum(node) ? sums[node].atLeast(1) : Integer.signum(literal) * variables[node];
  }
}
