package org.hrss.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Seeds;

/**
 * A recipe for random markets. Each resident draws its list by popularity; each hospital ranks its
 * applicants by a blend of a ranking that all hospitals share and noise of its own. Immutable.
 */
public final class RandomMarket {
  private final int residents;
  private int hospitals;
  private int listLength = 5;
  private double skew = 5;
  private double noise = 1;
  private double ties;
  private double acquainted = 0.7;

  private RandomMarket(int residents) {
    this.residents = residents;
    this.hospitals = Math.max(Math.min(residents, listLength), residents / 15);
  }

  /** A recipe with this many residents and as many posts, about 15 to a hospital. */
  public static RandomMarket of(int residents) {
    require(residents >= 1, "The number of residents", "1 or more");
    return new RandomMarket(Limits.checkAgents(residents, "residents"));
  }

  /** The number of hospitals, which share the posts evenly. */
  public RandomMarket hospitals(int count) {
    require(count >= 1, "The number of hospitals", "1 or more");
    Limits.checkAgents(count, "hospitals");
    return with(copy -> copy.hospitals = count);
  }

  /** The length of each resident's list, if there are that many hospitals. By default 5. */
  public RandomMarket listLength(int length) {
    require(length >= 0, "The list length", "0 or more");
    return with(copy -> copy.listLength = length);
  }

  /** How many times more popular the most popular hospital is than the least. By default 5. */
  public RandomMarket skew(double ratio) {
    require(ratio >= 1 && ratio <= 1000, "The skew", "from 1 to 1000");
    return with(copy -> copy.skew = ratio);
  }

  /** From 0, where all hospitals rank alike, to 1, the default, where they rank independently. */
  public RandomMarket noise(double share) {
    require(share >= 0 && share <= 1, "The noise", "from 0 to 1");
    return with(copy -> copy.noise = share);
  }

  /** The chance that an entry of a list is tied to the one before. By default 0. */
  public RandomMarket ties(double density) {
    require(density >= 0 && density <= 1, "The tie density", "from 0 to 1");
    return with(copy -> copy.ties = density);
  }

  /** The chance that a pair is acquainted. By default 0.7, about the hardest. */
  public RandomMarket acquainted(double share) {
    require(share >= 0 && share <= 1, "The share of acquainted pairs", "from 0 to 1");
    return with(copy -> copy.acquainted = share);
  }

  /** The market that this seed gives, on any Java version. */
  public Market generate(long seed) {
    Random random = Seeds.random(seed);
    int length = Math.min(listLength, hospitals);
    Limits.checkPairs((long) residents * length, "pairs");
    MarketBuilder builder = Market.builder();
    IntList[] applicants = new IntList[hospitals];
    Arrays.setAll(applicants, hospital -> new IntList());
    for (int resident = 0; resident < residents; resident++) {
      List<Integer> list = drawList(length, random);
      for (int hospital : list) {
        applicants[hospital].add(resident);
      }
      builder.resident("r" + (resident + 1), withTies("h", list, random));
    }
    double[] merit = new double[residents];
    Arrays.setAll(merit, resident -> random.nextDouble());
    double[] score = new double[residents];
    for (int hospital = 0; hospital < hospitals; hospital++) {
      applicants[hospital].stream()
          .forEach(r -> score[r] = (1 - noise) * merit[r] + noise * random.nextDouble());
      List<Integer> list =
          applicants[hospital].stream()
              .boxed()
              .sorted(Comparator.comparingDouble(r -> score[r]))
              .toList();
      int posts = residents / hospitals + (hospital < residents % hospitals ? 1 : 0);
      builder.hospital("h" + (hospital + 1), Math.max(1, posts), withTies("r", list, random));
    }
    return builder.build().withAcquainted(pair -> random.nextDouble() < acquainted);
  }

  /** Rejection sampling, with popularity rising linearly from the first hospital to the last. */
  private List<Integer> drawList(int length, Random random) {
    Set<Integer> list = new LinkedHashSet<>();
    while (list.size() < length) {
      int hospital = random.nextInt(hospitals);
      if (random.nextDouble() * skew < 1 + (skew - 1) * hospital / Math.max(1, hospitals - 1)) {
        list.add(hospital);
      }
    }
    return List.copyOf(list);
  }

  private Preferences withTies(String prefix, List<Integer> agents, Random random) {
    Preferences.Builder list = Preferences.builder();
    int rank = 0;
    for (int agent : agents) {
      rank += random.nextDouble() < ties ? 0 : 1;
      list.add(prefix + (agent + 1), rank);
    }
    return list.build();
  }

  private RandomMarket with(Consumer<RandomMarket> change) {
    RandomMarket copy = new RandomMarket(residents);
    copy.hospitals = hospitals;
    copy.listLength = listLength;
    copy.skew = skew;
    copy.noise = noise;
    copy.ties = ties;
    copy.acquainted = acquainted;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String what, String range) {
    if (!holds) {
      throw new InvalidInputException(what + " must be " + range + ".");
    }
  }
}
