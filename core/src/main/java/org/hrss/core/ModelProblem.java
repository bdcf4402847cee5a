package org.hrss.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hrss.core.internal.PlainData;
import org.hrss.core.internal.UserFault;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.model.Backtracking;
import org.hrss.core.internal.model.Circuit;
import org.hrss.core.internal.model.Circuits;
import org.hrss.core.model.Model;

/**
 * A problem that is defined by one constraint {@link Model}. Its judge, its values, its exact
 * solver and its exports all follow from {@link #model}, so they cannot disagree.
 *
 * <p>A solution is a set or list of the keys of the choices made, such as a {@code Set<String>} or
 * a {@code Set<List<String>>}. Where each key has two parts, it may be a map from the first to the
 * second. It may also be a {@link Matching} of {@link PreferenceLists}, or an {@link Assignment}
 * whose keys are the true variables. For any other type, override {@link #solutionOf} and {@link
 * #keysOf}. Instances are as for a {@link PlainProblem}.
 *
 * <p>If {@link #fault} or {@link #valueIn} is overridden too, the verifier holds it against the
 * model.
 *
 * @param <I> the type of an instance
 * @param <S> the type of a solution
 */
public abstract class ModelProblem<I, S> extends PlainProblem<I, S> {
  /** For subclasses, which must name both types. */
  protected ModelProblem() {}

  /**
   * For subclasses, which must name both types.
   *
   * @param goal what is asked for
   * @param solutionName how reports name a best solution, as in "the source has a ..."
   */
  protected ModelProblem(Goal goal, String solutionName) {
    super(goal, solutionName);
  }

  /**
   * States what a solution of this instance must meet. It must state the same on every call.
   *
   * @param given the instance
   * @param m the empty model, which this method fills in
   */
  public abstract void model(I given, Model m);

  /** The solution that makes just these choices. Each key is plain data. */
  public S solutionOf(I given, List<Object> keys) {
    if (!solutionType().equals(Map.class)) {
      return solutionFromData(given, keys);
    }
    Map<Object, Object> pairs = new LinkedHashMap<>();
    for (Object key : keys) {
      if (!(key instanceof List<?> pair)
          || pair.size() != 2
          || pairs.put(pair.get(0), pair.get(1)) != null) {
        throw new UserFault(
            UserFault.Kind.ERROR,
            "The choices "
                + Words.excerpt(keys.toString())
                + " of "
                + Words.withArticle(this)
                + " form no map. Give each key two parts and allow one choice for each first part,"
                + " or use a set of lists.");
      }
    }
    return solutionFromData(given, pairs);
  }

  /** The keys of the choices that a solution makes. */
  public Collection<?> keysOf(I given, S found) {
    if (given instanceof PreferenceLists lists && found instanceof Matching matching) {
      return lists.names(matching);
    }
    if (found instanceof Assignment values) {
      return values.literals().stream().filter(literal -> literal > 0).toList();
    }
    if (found instanceof Map<?, ?> pairs) {
      return pairs.entrySet().stream()
          .filter(pair -> pair.getValue() != null)
          .map(pair -> List.of(pair.getKey(), pair.getValue()))
          .toList();
    }
    return found instanceof Collection<?> keys ? keys : PlainData.entries(solutionToData(found));
  }

  private Circuit circuit(I given) {
    return Circuits.of(
        this, given, instances().snapshot(given), m -> model(given, m), Long.MAX_VALUE, () -> {});
  }

  /** The reason of the first requirement that the candidate breaks. */
  @Override
  public Optional<String> fault(I given, S found) {
    return circuit(given).judge(keysOf(given, found)).fault();
  }

  /**
   * The value that the model gives it. A matching that is only asked to exist is worth its pairs.
   */
  @Override
  public int valueIn(I given, S found) {
    return goal() == Goal.DECIDE && found instanceof Matching
        ? super.valueIn(given, found)
        : circuit(given).judge(keysOf(given, found)).value();
  }

  /** Lists the solutions by backtracking. No other candidate is needed. */
  @Override
  public Stream<S> candidates(I given) {
    return Streams.stream(new Backtracking(circuit(given), Long.MAX_VALUE))
        .map(keys -> solutionOf(given, keys));
  }

  /**
   * Lists every solution, or gives nothing if backtracking takes more steps than the given number.
   */
  @Override
  public Optional<List<S>> solutions(I given, int mostCandidates) {
    Backtracking search = new Backtracking(circuit(given), mostCandidates);
    List<List<Object>> found = ImmutableList.copyOf(search);
    return search.isExhausted()
        ? Optional.of(found.stream().map(keys -> solutionOf(given, keys)).toList())
        : Optional.empty();
  }
}
