package org.hrss.core.internal.model;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.PlainData;
import org.hrss.core.internal.UserFault;
import org.hrss.core.model.Sum;
import org.jspecify.annotations.Nullable;

/**
 * The finished model of one instance. Its choices are numbered from 0, as they were first named.
 */
public final class Circuit {
  /** A literal that must hold. */
  record Requirement(int literal, String why, List<Object> arguments) {}

  /** What the circuit makes of one set of choices. The value means nothing if there is a fault. */
  public record Judgement(Optional<String> fault, int value) {}

  final Nodes nodes;
  final List<Requirement> requirements;
  final int valueSum;
  final long valueConstant;

  /** The amount on each is a choice or a partial sum. */
  final List<Arc<Integer>> arcs;

  /** Some partial sums of the value, with the agents whose rule added the last terms. */
  final Map<Integer, List<String>> valueParts;

  private final ImmutableList<Object> keys;
  private final Map<Object, Integer> nodeOfKey;
  private final int[] choiceNodes;
  private final int elements;

  Circuit(
      Nodes nodes,
      Map<Object, Integer> nodeOfKey,
      int elements,
      List<Requirement> requirements,
      int valueSum,
      long valueConstant,
      List<Arc<Integer>> arcs,
      Map<Integer, List<String>> valueParts) {
    this.valueParts = valueParts;
    this.arcs = arcs;
    this.nodes = nodes;
    this.elements = elements;
    this.nodeOfKey = nodeOfKey;
    this.keys = ImmutableList.copyOf(nodeOfKey.keySet());
    this.choiceNodes = Ints.toArray(nodeOfKey.values());
    this.requirements = requirements;
    this.valueSum = valueSum;
    this.valueConstant = valueConstant;
  }

  /** A key or a part of one as plain data, so that equal keys are equal objects. */
  static Object plain(Object key) {
    if (key instanceof String || key instanceof Integer) {
      return key;
    }
    if (key instanceof Number number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    if (key instanceof List<?> parts) {
      return parts.stream().map(part -> part == null ? null : plain(part)).toList();
    }
    if (key instanceof Sum || key instanceof Set || key.getClass().isArray()) {
      throw UserFault.at(
          new Throwable().getStackTrace(),
          UserFault.Kind.ERROR,
          "A condition, a set or an array cannot be part of a key. Use strings, numbers and"
              + " lists.");
    }
    return PlainData.of(key);
  }

  /** This circuit with one more requirement: a value of k or more, or else of k or less. */
  public Circuit reaching(int k, boolean orMore) {
    Nodes copy = nodes.copy();
    int literal =
        orMore
            ? copy.atLeast(valueSum, k - valueConstant)
            : -copy.atLeast(valueSum, k - valueConstant + 1);
    return new Circuit(
        copy,
        nodeOfKey,
        elements,
        Stream.concat(
                requirements.stream(),
                Stream.of(new Requirement(literal, "it does not reach k", List.of())))
            .toList(),
        valueSum,
        valueConstant,
        arcs,
        valueParts);
  }

  /** The key of each choice. */
  public List<Object> keys() {
    return keys;
  }

  /** How many of the first choices make up a solution. The others are its witnesses. */
  public int elements() {
    return elements;
  }

  /** The same circuit, in which the witnesses count as elements. */
  public Circuit withAllElements() {
    return new Circuit(
        nodes, nodeOfKey, keys.size(), requirements, valueSum, valueConstant, arcs, valueParts);
  }

  /** The same circuit with only its first requirements. */
  public Circuit upTo(int count) {
    return new Circuit(
        nodes,
        nodeOfKey,
        elements,
        requirements.subList(0, count),
        valueSum,
        valueConstant,
        arcs,
        valueParts);
  }

  public int requirementCount() {
    return requirements.size();
  }

  /** Whether these choices, witnesses included, meet every requirement. */
  public boolean admits(BitSet chosen) {
    return !rulesOut(chosen, keys.size());
  }

  /** The keys of the elements that pass the test. */
  public List<Object> keysOf(IntPredicate isChosen) {
    return IntStream.range(0, elements).filter(isChosen).mapToObj(keys::get).toList();
  }

  /** The number of the choice with this key, or a negative number if there is none. */
  public int choice(@Nullable Object key) {
    Integer node = key == null ? null : nodeOfKey.get(plain(key));
    return node == null ? -1 : Arrays.binarySearch(choiceNodes, node);
  }

  /** Evaluates the model with just these choices made, in time linear in its size. */
  public Judgement judge(Collection<?> chosenKeys) {
    BitSet chosen = new BitSet();
    for (Object key : chosenKeys) {
      int choice = choice(key);
      if (choice < 0 || chosen.get(choice)) {
        return new Judgement(
            Optional.of(key + (choice < 0 ? " is not among the choices" : " is chosen twice")), 0);
      }
      chosen.set(choice);
    }
    Ranges ranges = new Ranges(chosen, keys.size());
    return new Judgement(
        ranges.firstBroken().stream().mapToObj(this::why).findFirst(),
        (int) (valueConstant + ranges.least[valueSum]));
  }

  /** The value, once the literals are encoded. */
  EncodedValue value(IntUnaryOperator encoded) {
    Map<Integer, Long> weights = new LinkedHashMap<>();
    for (int term : nodes.steps(valueSum)) {
      weights.merge(encoded.applyAsInt(nodes.literal(term)), nodes.number(term), Long::sum);
    }
    return EncodedValue.of(valueConstant, weights);
  }

  /** The arcs, once the choices and the partial sums are encoded. */
  List<Arc<List<Integer>>> countedArcs(IntUnaryOperator encoded, EncodedSum[] sums) {
    return arcs.stream()
        .map(
            arc ->
                nodes.isChoice(arc.amount())
                    ? arc.with(List.of(encoded.applyAsInt(arc.amount())))
                    : arc.counting(sums[arc.amount()]))
        .toList();
  }

  /** Which nodes hold, if just these choices are made. */
  IntPredicate holding(BitSet chosen) {
    return new Ranges(chosen, keys.size())::isSure;
  }

  String why(int index) {
    Requirement broken = requirements.get(index);
    return broken.why().isEmpty()
        ? "it breaks requirement " + (index + 1) + " of the model"
        : Strings.lenientFormat(broken.why(), broken.arguments().toArray());
  }

  /** Whether the first choices, of which just these are made, are sure to break a requirement. */
  boolean rulesOut(BitSet chosen, int decided) {
    return new Ranges(chosen, decided).firstBroken().isPresent();
  }

  /** The least and the most that each node can come to, once the first choices are decided. */
  private final class Ranges {
    private final long[] least = new long[nodes.size()];
    private final long[] most = new long[nodes.size()];

    Ranges(BitSet chosen, int decided) {
      int choice = 0;
      for (int node = 1; node < nodes.size(); node++) {
        int operand = nodes.operand(node);
        long number = nodes.number(node);
        if (nodes.isChoice(node)) {
          least[node] = chosen.get(choice) ? 1 : 0;
          most[node] = choice++ < decided ? least[node] : 1;
        } else if (nodes.isSum(node)) {
          least[node] = least[operand] + (isSure(nodes.literal(node)) ? number : 0);
          most[node] = most[operand] + (isSure(-nodes.literal(node)) ? 0 : number);
        } else {
          least[node] = least[operand] >= number ? 1 : 0;
          most[node] = most[operand] >= number ? 1 : 0;
        }
      }
    }

    private boolean isSure(int literal) {
      if (Math.abs(literal) == Clauses.TRUE) {
        return literal > 0;
      }
      return literal > 0 ? least[literal] == 1 : most[-literal] == 0;
    }

    OptionalInt firstBroken() {
      return IntStream.range(0, requirements.size())
          .filter(index -> isSure(-requirements.get(index).literal()))
          .findFirst();
    }
  }
}
