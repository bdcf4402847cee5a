package org.hrss.core.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.IntList;

/**
 * A circuit as an integer program. The first variables are its choices, and the last is always 1. A
 * comparison that is required is one row. Any other has a variable, which two rows make equal to
 * it. Those come just before the first requirement that needs them.
 */
public final class CircuitProgram implements IntegerProgram {
  /**
   * A literal that a requirement asks for, or a comparison that it or the value needs a variable
   * for.
   */
  record Statement(Supplier<String> origin, int literal, boolean defines) {}

  final Circuit circuit;
  final List<Statement> statements = new ArrayList<>();
  private final Nodes nodes;
  private final int[] variable;
  private final BitSet seen = new BitSet();
  private int one;

  public CircuitProgram(Circuit circuit) {
    this.circuit = circuit;
    this.nodes = circuit.nodes;
    this.variable = new int[nodes.size()];
    IntStream.range(1, nodes.size())
        .filter(nodes::isChoice)
        .forEach(node -> variable[node] = one++);
    for (int index = 0; index < circuit.requirements.size(); index++) {
      require(index);
    }
    circuit.valueParts.forEach(
        (sum, agents) ->
            define(() -> "counts the value at (" + String.join(", ", agents) + ")", sum));
    define(() -> "counts the value", circuit.valueSum);
  }

  /** Each part of a conjunction is required by itself. */
  private void require(int requirement) {
    Deque<Integer> pending =
        new ArrayDeque<>(List.of(circuit.requirements.get(requirement).literal()));
    Supplier<String> origin = () -> "rules out: " + circuit.why(requirement);
    Set<Integer> met = new HashSet<>(Set.of(Clauses.TRUE));
    while (!pending.isEmpty()) {
      int literal = pending.remove();
      if (!met.add(literal)) {
        continue;
      }
      if (literal < 0 && isComparison(literal) && nodes.isDisjunction(-literal)) {
        Arrays.stream(nodes.steps(nodes.operand(-literal)))
            .forEach(step -> pending.add(-nodes.literal(step)));
      } else {
        define(origin, isComparison(literal) ? nodes.operand(Math.abs(literal)) : Nodes.EMPTY);
        statements.add(new Statement(origin, literal, false));
      }
    }
  }

  boolean isComparison(int literal) {
    return Math.abs(literal) != Clauses.TRUE
        && !nodes.isChoice(Math.abs(literal))
        && !nodes.isSum(Math.abs(literal));
  }

  /** Gives a variable to each comparison that the sum rests on. */
  private void define(Supplier<String> origin, int sum) {
    IntList found = new IntList();
    IntList pending = new IntList();
    for (pending.add(sum); !pending.isEmpty(); ) {
      int node = pending.removeLast();
      if (node != Nodes.EMPTY && !seen.get(node) && !nodes.isChoice(node)) {
        seen.set(node);
        found.add(node);
        pending.add(nodes.operand(node));
        pending.add(Math.abs(nodes.literal(node)));
      }
    }
    found.stream()
        .filter(this::isComparison)
        .sorted()
        .forEach(
            node -> {
              variable[node] = one++;
              statements.add(new Statement(origin, node, true));
            });
  }

  /** A literal of the circuit as one of the program, whose variables then count from 1. */
  int literal(int ofCircuit) {
    return Math.abs(ofCircuit) == Clauses.TRUE
        ? ofCircuit
        : Integer.signum(ofCircuit) * (variable[Math.abs(ofCircuit)] + 1);
  }

  /** The true literal of each variable, if just these choices are made. */
  public IntStream assignment(BitSet chosen) {
    IntPredicate holds = circuit.holding(chosen);
    return IntStream.concat(
        IntStream.range(1, nodes.size())
            .filter(node -> nodes.isChoice(node) || (seen.get(node) && isComparison(node)))
            .map(node -> literal(holds.test(node) ? node : -node)),
        IntStream.of(one + 1));
  }

  @Override
  public int variables() {
    return one + 1;
  }

  @Override
  public Stream<Inequality> rows() {
    return Stream.concat(
        Stream.of(new Inequality(Map.of(one, 1L), 1, () -> "x" + (one + 1) + " is the constant 1")),
        statements.stream()
            .flatMap(each -> each.defines ? defining(each) : Stream.of(requiring(each))));
  }

  private Inequality requiring(Statement statement) {
    int node = Math.abs(statement.literal);
    Supplier<String> name = statement.origin;
    if (!isComparison(node)) {
      return atLeast(add(statement.literal, 1, new TreeMap<>()), 1, name);
    }
    return statement.literal > 0
        ? atLeast(terms(nodes.operand(node), 1), nodes.number(node), name)
        : atLeast(terms(nodes.operand(node), -1), 1 - nodes.number(node), name);
  }

  /** If the comparison holds, its sum reaches the bound; and if not, it stays below. */
  private Stream<Inequality> defining(Statement statement) {
    int node = statement.literal;
    Supplier<String> name =
        () -> "defines x" + literal(node) + ", and so " + statement.origin.get();
    int sum = nodes.operand(node);
    long bound = nodes.number(node);
    return Stream.of(
        atLeast(add(node, -bound, terms(sum, 1)), 0, name),
        atLeast(add(node, nodes.total(sum) - bound + 1, terms(sum, -1)), 1 - bound, name));
  }

  @Override
  public Map<Integer, Long> objective() {
    return add(Clauses.TRUE, circuit.valueConstant, terms(circuit.valueSum, 1));
  }

  private Map<Integer, Long> terms(int sum, int sign) {
    Map<Integer, Long> terms = new TreeMap<>();
    for (int step : nodes.steps(sum)) {
      add(nodes.literal(step), sign * nodes.number(step), terms);
    }
    return terms;
  }

  private Map<Integer, Long> add(int literal, long weight, Map<Integer, Long> terms) {
    if (literal < 0) {
      terms.merge(one, weight, Long::sum);
    }
    terms.merge(
        Math.abs(literal) == Clauses.TRUE ? one : variable[Math.abs(literal)],
        Integer.signum(literal) * weight,
        Long::sum);
    return terms;
  }

  private Inequality atLeast(Map<Integer, Long> terms, long bound, Supplier<String> name) {
    long constant = requireNonNullElse(terms.remove(one), 0L);
    return new Inequality(terms, bound - constant, name);
  }
}
