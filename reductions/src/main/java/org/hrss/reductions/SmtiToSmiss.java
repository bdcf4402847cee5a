package org.hrss.reductions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Preferences;
import org.hrss.core.Side;

/**
 * Theorems 4.1, 4.2 and 5.7. The source is one-to-one, with ties on one side only, each at the tail
 * of a list; a last entry counts as a tie of one. Break the ties, and let a pair be acquainted
 * unless it lies in such a tail. The optima are equal, and so are the complete matchings.
 *
 * <p>An incomplete socially stable matching may be unstable in the source, so the back-map repairs
 * it, a step that the proof of Theorem 5.7 leaves out. Both directions take linear time.
 */
final class SmtiToSmiss extends MarketReduction {
  @Override
  public String name() {
    return "smti-to-smiss";
  }

  @Override
  public long sizeBound(Market source) {
    return source().size(source);
  }

  @Override
  public Construction<Matching, Market, Matching> construct(Market source) {
    Side tied = source.hospitals().hasTies() ? source.hospitals() : source.residents();
    checkDomain(source, tied);
    Side men = source.residents();
    Side women = source.hospitals();
    MarketBuilder strict = Market.builder();
    for (int m = 0; m < men.size(); m++) {
      strict.resident(men.name(m), Preferences.of(source.preferences(men, m).names()));
    }
    for (int w = 0; w < women.size(); w++) {
      strict.hospital(
          women.name(w), women.capacity(w), Preferences.of(source.preferences(women, w).names()));
    }
    // Breaking ties keeps the order of every list, and so the numbers of the pairs.
    return new Maps(source, tied, strict.build().withAcquainted(pair -> !inTail(tied, pair)));
  }

  private static boolean inTail(Side side, int pair) {
    int agent = side.agent(pair);
    return side.rank(pair) == side.rank(side.pair(agent, side.listLength(agent) - 1));
  }

  private void checkDomain(Market source, Side tied) {
    if (source.rule() == Market.Rule.LOCAL) {
      throw outside("the instance has friends", "Remove them.");
    }
    for (int pair = 0; pair < source.pairCount(); pair++) {
      if (!source.isAcquainted(pair)) {
        throw outside(
            "the pair " + source.describe(pair) + " is unacquainted",
            "Let every pair block: remove [acquainted].");
      }
    }
    Side women = source.hospitals();
    for (int w = 0; w < women.size(); w++) {
      if (women.capacity(w) > 1) {
        throw outside(
            "hospital " + women.name(w) + " has capacity " + women.capacity(w),
            "Give a one-to-one instance.");
      }
    }
    Side strict = source.opposite(tied);
    if (strict.hasTies()) {
      throw outside(
          owner(strict, firstTie(strict, pair -> true))
              + " and "
              + owner(tied, firstTie(tied, pair -> true))
              + " both have ties",
          "Break the ties of one side.");
    }
    int early = firstTie(tied, pair -> !inTail(tied, pair));
    if (early >= 0) {
      throw outside(
          owner(tied, early) + " has a tie before the end of its list", "Break that tie.");
    }
  }

  /** The first pair that is tied to the one before it and passes the test, or -1. */
  private static int firstTie(Side side, IntPredicate test) {
    for (int agent = 0; agent < side.size(); agent++) {
      for (int position = 1; position < side.listLength(agent); position++) {
        int pair = side.pair(agent, position);
        if (side.rank(pair) <= position && test.test(pair)) {
          return pair;
        }
      }
    }
    return -1;
  }

  private static String owner(Side side, int pair) {
    return side.noun() + " " + side.name(side.agent(pair));
  }

  private OutsideDomainException outside(String fault, String remedy) {
    return new OutsideDomainException(
        name()
            + " starts from SMTI with ties on one side only, at the ends of lists, but "
            + fault
            + ". "
            + remedy);
  }

  private record Maps(Market source, Side tied, Market target)
      implements Construction<Matching, Market, Matching> {
    @Override
    public Matching forward(Matching matching) {
      return Matching.of(target, matching.pairs().toArray());
    }

    /** An unmatched agent of the tied side takes the best partner who would have it, and so on. */
    @Override
    public Matching back(Matching matching) {
      Side other = source.opposite(tied);
      int[] held = new int[other.size()];
      Arrays.fill(held, Matching.UNMATCHED);
      BitSet matched = new BitSet();
      matching
          .pairs()
          .forEach(
              pair -> {
                held[other.agent(pair)] = pair;
                matched.set(tied.agent(pair));
              });
      // The other side only ever gains, so nobody need ask the same partner twice.
      int[] asked = new int[tied.size()];
      for (int start = matched.nextClearBit(0);
          start < tied.size();
          start = matched.nextClearBit(start + 1)) {
        int single = start;
        while (single >= 0
            && tied.capacity(single) > 0
            && asked[single] < tied.listLength(single)) {
          int pair = tied.pair(single, asked[single]++);
          int partner = other.agent(pair);
          int rival = held[partner];
          if (rival == Matching.UNMATCHED
              ? other.capacity(partner) > 0
              : other.rank(pair) < other.rank(rival)) {
            held[partner] = pair;
            matched.set(single);
            single = rival == Matching.UNMATCHED ? -1 : tied.agent(rival);
          }
        }
      }
      return Matching.of(source, held);
    }

    @Override
    public Optional<Element> origin(Element element) {
      return Optional.of(element);
    }
  }
}
