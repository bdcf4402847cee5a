package org.hrss.reductions;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Problem;
import org.hrss.core.internal.Words;

/**
 * One reduction after another. A complete matching may be carried through a reduction between
 * largest ones.
 */
final class Chain<I, S, J, T, K, U> implements Reduction<I, S, K, U> {
  private final Reduction<I, S, J, T> first;
  private final Reduction<J, T, K, U> second;
  private final boolean carriesCompleteness;

  Chain(Reduction<I, S, J, T> first, Reduction<J, T, K, U> second) {
    this.first = first;
    this.second = second;
    this.carriesCompleteness =
        isOf(first.target(), MatchingProblem.COMPLETE)
            && isOf(second.source(), MatchingProblem.MAXIMUM)
            && isOf(second.target(), MatchingProblem.MAXIMUM);
    if (!carriesCompleteness && !isOf(first.target(), second.source())) {
      throw new InvalidInputException(
          first.name()
              + " ends at the problem of "
              + Words.withArticle(first.target())
              + ", but "
              + second.name()
              + " starts from that of "
              + Words.withArticle(second.source())
              + ". Reorder or shorten the chain.");
    }
  }

  @Override
  public String name() {
    return first.name() + "," + second.name();
  }

  @Override
  public Problem<I, S> source() {
    return first.source();
  }

  @Override
  @SuppressWarnings("unchecked") // Completeness is carried only into matching problems.
  public Problem<K, U> target() {
    return carriesCompleteness ? (Problem<K, U>) MatchingProblem.COMPLETE : second.target();
  }

  @Override
  public long sizeBound(I instance) {
    return second.sizeBound(first.construct(instance).target());
  }

  @Override
  public Construction<S, K, U> construct(I instance) {
    Construction<S, J, T> inner = first.construct(instance);
    if (inner.narrowedProblem().isPresent() && !carriesCompleteness) {
      throw new OutsideDomainException(
          "The target of "
              + first.name()
              + " comes with a condition that "
              + second.name()
              + " would not keep. End the chain there.");
    }
    Ends.requireOfTarget(first, inner.target());
    Ends.requireOfSource(second, inner.target());
    Construction<T, K, U> outer = second.construct(inner.target());
    if (carriesCompleteness) {
      Ends.requireOfTarget(second, outer.target());
      checkKeepsCompleteness((Market) inner.target(), (Market) outer.target(), outer::targetValue);
    }
    return new Construction<>() {
      @Override
      public K target() {
        return outer.target();
      }

      @Override
      public U forward(S solution) {
        return outer.forward(inner.forward(solution));
      }

      @Override
      public S back(U solution) {
        return inner.back(outer.back(solution));
      }

      @Override
      public int targetValue(int sourceValue) {
        return outer.targetValue(inner.targetValue(sourceValue));
      }

      @Override
      public Optional<Problem<K, U>> narrowedProblem() {
        return carriesCompleteness ? Optional.empty() : outer.narrowedProblem();
      }

      @Override
      public Optional<Element> origin(Element element) {
        return outer
            .origin(element)
            .flatMap(
                own -> own.kind() == Element.Kind.GADGET ? Optional.of(own) : inner.origin(own));
      }
    };
  }

  /** All residents matched must answer to all matched, and posts must equal residents as before. */
  private void checkKeepsCompleteness(Market before, Market after, IntUnaryOperator value) {
    int men = before.residents().size();
    int growth = after.residents().size() - men;
    long posts = before.hospitals().totalCapacity();
    boolean balanced = after.residents().size() == after.hospitals().totalCapacity();
    if (value.applyAsInt(men) != men + growth || (men == posts ? !balanced : balanced)) {
      throw new OutsideDomainException(
          second.name()
              + " does not keep complete matchings complete, so it cannot follow "
              + first.name()
              + ". Shorten the chain.");
    }
  }

  /** Whether two problems are the same but for their properties. */
  private static boolean isOf(Problem<?, ?> one, Problem<?, ?> other) {
    return one.definition().equals(other.definition()) && one.hasK() == other.hasK();
  }
}
