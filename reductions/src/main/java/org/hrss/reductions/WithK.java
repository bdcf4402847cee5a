package org.hrss.reductions;

import java.util.Optional;
import org.hrss.core.Problem;
import org.hrss.core.Threshold;

/** A reduction between optimisation problems, as one between their decision forms. */
record WithK<I, S, J, T>(Reduction<I, S, J, T> plain)
    implements Reduction<Threshold<I>, S, Threshold<J>, T> {
  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public Problem<Threshold<I>, S> source() {
    return plain.source().withK();
  }

  @Override
  public Problem<Threshold<J>, T> target() {
    return plain.target().withK();
  }

  @Override
  public long sizeBound(Threshold<I> question) {
    return plain.sizeBound(question.instance());
  }

  @Override
  public Construction<S, Threshold<J>, T> construct(Threshold<I> question) {
    Construction<S, J, T> built = plain.construct(question.instance());
    Threshold<J> target = new Threshold<>(built.target(), built.targetValue(question.k()));
    return new Construction<>() {
      @Override
      public Threshold<J> target() {
        return target;
      }

      @Override
      public T forward(S solution) {
        return built.forward(solution);
      }

      @Override
      public S back(T solution) {
        return built.back(solution);
      }

      @Override
      public Optional<Problem<Threshold<J>, T>> narrowedProblem() {
        return built.narrowedProblem().map(Problem::withK);
      }

      @Override
      public Optional<Element> origin(Element element) {
        return built.origin(element);
      }
    };
  }
}
