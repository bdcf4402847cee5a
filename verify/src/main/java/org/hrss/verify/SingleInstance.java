package org.hrss.verify;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;

/** The space of a claim about one market, such as a figure of the paper. */
record SingleInstance(Market market) implements Space<Market> {
  @Override
  public Problem<Market, ?> problem() {
    return MatchingProblem.MAXIMUM;
  }

  @Override
  public Iterator<Supplier<Market>> exhaustive(int depth) {
    return Iterators.singletonIterator(() -> market);
  }

  @Override
  public String describeExhaustive(int depth) {
    return "matchings of the one instance";
  }

  @Override
  public Market random(Random random) {
    return market;
  }

  @Override
  public String describeRandom() {
    return "the same lists";
  }

  @Override
  public int randomCount() {
    return 0;
  }

  @Override
  public Stream<Market> deletions(Market instance) {
    return Stream.empty();
  }

  @Override
  public boolean admits(Market instance) {
    return instance.equals(market);
  }
}
