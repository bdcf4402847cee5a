package org.hrss.core.internal.model;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hrss.core.internal.Clauses;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.Words;
import org.hrss.core.model.Condition;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;
import org.jspecify.annotations.Nullable;

/** Records a model as a circuit. Constants are folded, and every weight is made positive. */
public final class CircuitBuilder implements Model {
  /** No sum may reach past this, so that adding two of them cannot overflow. */
  private static final long LARGEST = 1L << 60;

  /** About what a node takes, with its share of the keys, the requirements and the clauses. */
  private static final int BYTES_PER_NODE = 150;

  private static final long MOST_NODES =
      Math.min(1 << 27, Runtime.getRuntime().maxMemory() / BYTES_PER_NODE);

  private static final int TERMS_BETWEEN_POLLS = 4096;

  private final Nodes nodes = new Nodes();
  private final Map<Object, Integer> nodeOfKey = new LinkedHashMap<>();
  private final List<Circuit.Requirement> requirements = new ArrayList<>();
  private final long mostTerms;
  private long terms;
  private @Nullable Linear value;
  private boolean finished;
  private final Map<Integer, List<String>> valueParts = new LinkedHashMap<>();
  private int witnesses;
  private List<Arc<Integer>> arcs = List.of();

  private final Runnable poll;

  private CircuitBuilder(long mostTerms, Runnable poll) {
    this.mostTerms = mostTerms;
    this.poll = poll;
  }

  /**
   * The circuit of a definition that may write this many terms.
   *
   * @throws UserFault of the kind LIMIT if it writes more, or a user's do not fit in memory
   */
  public static Circuit build(Consumer<Model> definition, long mostTerms) {
    return build(definition, mostTerms, () -> {});
  }

  /** The same, where the poll is called now and then, and may throw to end the work. */
  public static Circuit build(Consumer<Model> definition, long mostTerms, Runnable poll) {
    try {
      return new CircuitBuilder(mostTerms, poll).finish(definition);
    } catch (OutOfMemoryError e) {
      throw tooLarge(e);
    }
  }

  private Circuit finish(Consumer<Model> definition) {
    definition.accept(this);
    Linear worth = linear(value());
    finished = true;
    return new Circuit(
        nodes,
        nodeOfKey,
        nodeOfKey.size() - witnesses,
        requirements,
        worth.sum,
        worth.constant,
        arcs,
        valueParts);
  }

  /** How many terms a definition in another process may write. */
  public long mostTerms() {
    return Math.min(mostTerms, MOST_NODES);
  }

  @Override
  public Condition choice(Object... key) {
    countTerm();
    Object plain = Circuit.plain(key.length == 1 ? key[0] : Arrays.asList(key));
    return new Literal(nodeOfKey.computeIfAbsent(plain, unused -> nodes.newChoice()));
  }

  @Override
  public Condition constant(boolean holds) {
    return new Literal(holds ? Clauses.TRUE : Clauses.FALSE);
  }

  @Override
  public Condition any(Iterable<? extends Condition> conditions) {
    return sum(conditions).atLeast(1);
  }

  @Override
  public void require(Condition condition, String why, Object... arguments) {
    countTerm();
    requirements.add(new Circuit.Requirement(literal(condition), why, Arrays.asList(arguments)));
  }

  @Override
  public void value(Sum given) {
    if (value != null) {
      throw misuse("The value is set twice. Add the parts up, and set it once.");
    }
    Linear worth = linear(given);
    if (worth.constant <= Integer.MIN_VALUE
        || worth.constant + nodes.total(worth.sum) >= Integer.MAX_VALUE) {
      throw overflow("The value can reach past 2^31");
    }
    value = worth;
  }

  private void countTerm() {
    if (finished) {
      throw misuse(
          "This model is finished. Make each instance's conditions in its own call of model.");
    }
    if (++terms > mostTerms) {
      throw tooLarge(new Throwable(), "the " + Words.grouped(mostTerms) + " terms allowed");
    }
    if (terms % TERMS_BETWEEN_POLLS == 0) {
      poll.run();
    }
    if (nodes.size() + requirements.size() > MOST_NODES) {
      throw tooLarge(new OutOfMemoryError("The model has too many nodes."));
    }
  }

  /** Only the author of a model can make it smaller. Anyone else needs more memory. */
  private static UserFault tooLarge(OutOfMemoryError error) {
    if (UserFault.place(error.getStackTrace()).isEmpty()) {
      throw error;
    }
    return tooLarge(error, "memory");
  }

  private static UserFault tooLarge(Throwable place, String limit) {
    return UserFault.at(
        place.getStackTrace(),
        UserFault.Kind.LIMIT,
        "The model is too large for "
            + limit
            + ". Use a smaller instance, or extend one running sum in place of summing each prefix"
            + " anew.");
  }

  private static UserFault overflow(String what) {
    return UserFault.at(
        new Throwable().getStackTrace(),
        UserFault.Kind.LIMIT,
        what + ", and would overflow. Use smaller weights.");
  }

  private static UserFault misuse(String message) {
    return UserFault.at(new Throwable().getStackTrace(), UserFault.Kind.ERROR, message);
  }

  private int literal(Condition condition) {
    return ((Literal) own(condition)).literal;
  }

  private Linear linear(Sum sum) {
    return own(sum).addedTo(new Linear(Nodes.EMPTY, 0), 1);
  }

  private Term own(Sum sum) {
    if (sum instanceof Term term && term.builder() == this) {
      return term;
    }
    throw misuse(
        "This is no condition or sum of this instance's model. Make it with the model that was"
            + " given.");
  }

  /** A condition or a sum of this builder. */
  private abstract class Term implements Sum {
    /** The start plus a multiple of this. */
    abstract Linear addedTo(Linear start, long factor);

    CircuitBuilder builder() {
      return CircuitBuilder.this;
    }

    @Override
    public Sum plus(Sum other) {
      return own(other).addedTo(linear(this), 1);
    }

    @Override
    public Sum plus(long constant) {
      return linear(this).with(Clauses.TRUE, constant);
    }

    @Override
    public Sum times(long factor) {
      return addedTo(new Linear(Nodes.EMPTY, 0), factor);
    }

    @Override
    public Condition atLeast(long bound) {
      countTerm();
      Linear own = linear(this);
      return new Literal(nodes.atLeast(own.sum, LongMath.saturatedSubtract(bound, own.constant)));
    }
  }

  /** A partial sum and a constant. */
  private final class Linear extends Term {
    private final int sum;
    private final long constant;

    Linear(int sum, long constant) {
      this.sum = sum;
      this.constant = constant;
    }

    @Override
    Linear addedTo(Linear start, long factor) {
      if (start.sum == Nodes.EMPTY && factor == 1) {
        return start.constant == 0 ? this : with(Clauses.TRUE, start.constant);
      }
      Linear result = start;
      for (int step : nodes.steps(sum)) {
        result =
            result.with(
                nodes.literal(step), LongMath.saturatedMultiply(nodes.number(step), factor));
      }
      return result.with(Clauses.TRUE, LongMath.saturatedMultiply(constant, factor));
    }

    /** A negative multiple of a literal is a constant plus a positive multiple of its negation. */
    Linear with(int literal, long weight) {
      if (literal == Clauses.FALSE || weight == 0) {
        return this;
      }
      countTerm();
      if (weight < -LARGEST || weight > LARGEST) {
        throw overflow("A sum can reach past 2^60");
      }
      Linear result =
          literal == Clauses.TRUE
              ? new Linear(sum, constant + weight)
              : new Linear(
                  nodes.plus(sum, weight > 0 ? literal : -literal, Math.abs(weight)),
                  constant + Math.min(0, weight));
      if (result.constant < -LARGEST || result.constant + nodes.total(result.sum) > LARGEST) {
        throw overflow("A sum can reach past 2^60");
      }
      return result;
    }
  }

  private final class Literal extends Term implements Condition {
    private final int literal;

    Literal(int literal) {
      this.literal = literal;
    }

    @Override
    Linear addedTo(Linear start, long factor) {
      return start.with(literal, factor);
    }

    @Override
    public Condition not() {
      return new Literal(-literal);
    }

    @Override
    public Sum times(Sum sum) {
      Linear factor = linear(sum);
      Sum product = times(factor.constant);
      for (int step : nodes.steps(factor.sum)) {
        product = product.plus(and(new Literal(nodes.literal(step))).times(nodes.number(step)));
      }
      return product;
    }

    /** A disjunction is extended and not nested, so that it can become one clause. */
    @Override
    public Condition or(Condition other) {
      boolean extensible = literal > 0 && literal != Clauses.TRUE && nodes.isDisjunction(literal);
      return (extensible ? new Linear(nodes.operand(literal), 0) : this).plus(other).atLeast(1);
    }
  }

  /** The value so far, which may then be set anew. */
  public Sum takeValue() {
    Sum worth = value();
    value = null;
    valueParts.clear();
    return worth;
  }

  private Sum value() {
    return value != null ? value : sum(nodeOfKey.values(), Literal::new);
  }

  /**
   * Returns the start of the value, and notes that the rule of these agents added its last terms.
   */
  public Sum noteValue(Sum start, List<String> agents) {
    valueParts.putIfAbsent(linear(start).sum, agents);
    return start;
  }

  /** A choice that is no part of a solution. It must be made after all those that are. */
  public Condition witness(Object... key) {
    int before = nodeOfKey.size();
    Condition choice = choice(key);
    witnesses += nodeOfKey.size() - before;
    return choice;
  }

  /** The choice with this key if the model has one, and otherwise false. */
  public Condition chosen(Object key) {
    return nodeOfKey.containsKey(Circuit.plain(key)) ? choice(key) : constant(false);
  }

  /** Whether the condition is known to hold, whatever is chosen. */
  public boolean isTrue(Condition condition) {
    return literal(condition) == Clauses.TRUE;
  }

  /** Notes the flow of the model's first matching, if each pair is a choice or is never matched. */
  public void noteFlow(Supplier<Stream<Arc<Sum>>> flow) {
    if (arcs.isEmpty()) {
      List<Arc<Integer>> given =
          flow.get()
              .map(
                  arc ->
                      arc.with(
                          arc.amount() instanceof Condition pair
                              ? literal(pair)
                              : linear(arc.amount()).sum))
              .filter(arc -> arc.amount() != Clauses.FALSE && arc.amount() != Nodes.EMPTY)
              .toList();
      arcs =
          given.stream()
                  .map(Arc::amount)
                  .allMatch(
                      node ->
                          node > 0
                              && node != Clauses.TRUE
                              && (nodes.isChoice(node) || nodes.isSum(node)))
              ? given
              : arcs;
    }
  }
}
