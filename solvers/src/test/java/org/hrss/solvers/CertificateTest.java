package org.hrss.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.Preferences;
import org.hrss.core.RandomMarket;
import org.hrss.core.Side;
import org.hrss.core.Stability;
import org.hrss.core.certificate.CertificateCheck;
import org.hrss.core.internal.Seeds;
import org.hrss.solvers.internal.veripb.NameOrder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("sweep")
class CertificateTest {

  private static Market small(int seed) {
    return Instances.small(seed, true, Market.Rule.values()[seed % 3]);
  }

  @Test
  void thousandsOfSmallMarketsCertifyWhatExhaustiveSearchFinds() throws IOException {
    for (int seed = 0; seed < 4000; seed++) {
      Market market = small(seed);
      Stability stability = seed % 4 == 0 ? Stability.PUBLIC_VACANCIES : Stability.STANDARD;
      MatchingProblem largest = MatchingProblem.MAXIMUM.under(stability);
      CertificateCheck check = Texts.certify(largest, market).check(market, stability);
      assertThat(check.fault()).as("seed %s", seed).isEmpty();
      assertThat(check.upperBound())
          .hasValue(
              Instances.solutions(largest, market).stream()
                  .mapToInt(Matching::size)
                  .max()
                  .orElseThrow());
      MatchingProblem complete = MatchingProblem.COMPLETE.under(stability);
      check = Texts.certify(complete, market).check(market, stability);
      boolean none = Instances.solutions(complete, market).isEmpty();
      int residents = market.residents().size();
      assertThat(check.fault()).as("seed %s", seed).isEmpty();
      assertThat(check.provesNoneComplete()).isEqualTo(none);
      assertThat(check.upperBound())
          .hasValue(
              none && market.hospitals().totalCapacity() <= residents ? residents - 1 : residents);
    }
  }

  @Test
  void justTheLargestStableMatchingsAreProvedLargest() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Market market = small(seed);
      CertificateCheck check = Texts.certify(MatchingProblem.MAXIMUM, market).check(market);
      List<Matching> stable = Instances.solutions(MatchingProblem.MAXIMUM, market);
      int optimum = Instances.optimum(market);
      Market anyMatchingIsStable = market.withAcquainted(pair -> false);
      for (Matching any : Instances.solutions(MatchingProblem.MAXIMUM, anyMatchingIsStable)) {
        Matching matching = any.on(market);
        assertThat(check.provesLargest(matching))
            .as("seed %s", seed)
            .isEqualTo(matching.size() == optimum && stable.contains(matching));
        assertThat(check.provesLargest(any) && !anyMatchingIsStable.equals(market)).isFalse();
      }
    }
  }

  @Test
  void aCertificateHoldsWhateverTheOrderOfAgentsAndTies() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Market market = seed % 4 == 0 ? Instances.medium(seed) : small(seed);
      Market reordered = reordered(market, Seeds.random(seed));
      assertThat(Texts.certify(MatchingProblem.MAXIMUM, market).check(reordered).fault())
          .as("seed %s", seed)
          .isEmpty();
      assertThat(Texts.certify(MatchingProblem.COMPLETE, reordered).check(market).fault())
          .as("seed %s", seed)
          .isEmpty();
    }
  }

  private static Market reordered(Market market, Random random) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    MarketBuilder builder = Market.builder().rule(market.rule());
    for (String name : shuffled(residents.names(), random)) {
      int resident = residents.numberOf(name);
      builder.resident(name, shuffled(market.preferences(residents, resident), random));
      market.friends(resident).forEach(friend -> builder.friends(name, residents.name(friend)));
      residents
          .pairs(resident)
          .filter(pair -> market.rule() == Market.Rule.SOCIAL && market.isAcquainted(pair))
          .forEach(pair -> builder.acquainted(name, market.hospitalName(pair)));
    }
    for (String name : shuffled(hospitals.names(), random)) {
      int hospital = hospitals.numberOf(name);
      builder.hospital(
          name,
          hospitals.capacity(hospital),
          shuffled(market.preferences(hospitals, hospital), random));
    }
    return builder.build();
  }

  private static Preferences shuffled(Preferences list, Random random) {
    return Preferences.ofTies(list.ties().stream().map(tie -> shuffled(tie, random)).toList());
  }

  private static List<String> shuffled(List<String> names, Random random) {
    List<String> copy = new ArrayList<>(names);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** Whatever is done to the files, and whichever market they are shown with. */
  @Test
  void noDamageLetsAFalseBoundPassOrEscapesAsAnException() throws IOException {
    int rejected = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = Seeds.random(seed);
      Market market = seed % 2 == 0 ? small(seed) : Instances.medium(seed);
      Texts sound =
          Texts.certify(seed % 5 == 0 ? MatchingProblem.COMPLETE : MatchingProblem.MAXIMUM, market);
      int optimum = Algorithm.SAT_PLAIN.solve(market).bound();
      for (int trial = 0; trial < 30; trial++) {
        Texts damaged =
            random.nextInt(4) == 0
                ? new Texts(Texts.damage(sound.model(), random), sound.proof())
                : new Texts(sound.model(), Texts.damage(sound.proof(), random));
        OptionalLong bound = damaged.check(market).upperBound();
        assertThat(bound.orElse(optimum)).as("seed %s", seed).isGreaterThanOrEqualTo(optimum);
        rejected += bound.isEmpty() ? 1 : 0;
      }
      if (market.rule() != Market.Rule.LOCAL) {
        Market looser =
            market.withAcquainted(pair -> market.isAcquainted(pair) && random.nextInt(4) > 0);
        assertThat(sound.check(looser).upperBound().orElse(Long.MAX_VALUE))
            .isGreaterThanOrEqualTo(Algorithm.SAT_PLAIN.solve(looser).bound());
      }
    }
    assertThat(rejected).isGreaterThan(6000);
  }

  /** A forger who starts from a smaller solution must get some step past the checker. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rup >= 1; | line 4: This row does not follow",
        "'' | The steps do not reach",
        "a >= 1; | The rule \"a\" is not known",
        "dom 1 x1 >= 1 : x1 -> 1; | The rule \"dom\" is not known",
        "red 1 x2 >= 1 : x2 -> 1; | no definition",
        "red 1 yy >= 1 : yy -> 1; red 1 ~yy >= 1 : yy -> 0; | no definition",
        "red 1 yy 1 zz >= 2 : yy -> 1; | does not meet the row",
        "red 1 yy >= 1 : yy -> 1; red 1 zz >= 1 : zz -> 1; red 1 ~yy >= 1 : yy -> 0; | no"
            + " definition",
        "pol 1 -1 *; | a positive number",
        "pol 1 0 d; | a positive number",
        "pol 1 4611686018427387904 * 4 *; | passes 2^63",
        "rup 9223372036854775807 x1 9223372036854775807 x2 >= 0; | passes 2^63",
        "pol 1 +; | too few rows",
        "pol 1 2; | does not combine to one row",
        "pol ; | does not combine to one row",
        "pol 999; | no row 999",
        "pol 4294967297; | no row 4294967297",
        "del id 1; pol 1; | no row 1",
        "soli x1 ~x1; | both values",
        "soli ~x1 ~x2 ~x3; | breaks a row"
      })
  void aForgedStepIsNamed(String step, String fault) throws IOException {
    Market market =
        Market.builder()
            .resident("a", "u", "v")
            .resident("b", "u")
            .hospital("u", 1, "a", "b")
            .hospital("v", 1, "a")
            .build();
    String model = "min: -1 x1 -1 x2 -1 x3 ;\n-1 x1 -1 x2 >= -1 ;\n1 r1 1 h1 >= 1 ;\n";
    String proof =
        "pseudo-Boolean proof version 3.0\nf 2;\nsoli x1 ~x2 ~x3 r1 h1;\n"
            + step
            + "\noutput NONE;\nconclusion BOUNDS -1 -1;\nend pseudo-Boolean proof;\n";
    assertThat(new Texts(model, proof).check(market).fault().orElseThrow())
        .startsWith("The proof, line")
        .contains(fault);
  }

  /**
   * Every row of two literals that the checker admits must spare some largest stable matching, all
   * at once.
   */
  @Test
  void theRowsThatAreAdmittedLeaveALargestMatching() throws IOException {
    int swaps = 0;
    for (int seed = 0; seed < 150; seed++) {
      Market market =
          NameOrder.of(
              seed % 2 == 0
                  ? small(seed)
                  : RandomMarket.of(3).hospitals(3).listLength(3).acquainted(0.3).generate(seed));
      List<String> literals =
          IntStream.rangeClosed(1, market.pairCount())
              .boxed()
              .flatMap(pair -> Stream.of("~x", "r", "h").map(kind -> kind + pair))
              .toList();
      List<Matching> left = new ArrayList<>(Instances.solutions(MatchingProblem.MAXIMUM, market));
      for (int one = 0; one < literals.size(); one++) {
        for (String other : literals.subList(0, one)) {
          String first = literals.get(one);
          if (new Texts("1 " + first + " 1 " + other + " >= 1 ;", "")
              .check(market)
              .fault()
              .orElseThrow()
              .startsWith("The proof")) {
            left.removeIf(matching -> !holds(first, matching) && !holds(other, matching));
            swaps += first.startsWith("~x") && other.startsWith("~x") && seed % 2 == 1 ? 1 : 0;
          }
        }
      }
      assertThat(left.stream().mapToInt(Matching::size).max())
          .as("seed %s", seed)
          .hasValue(Instances.optimum(market));
    }
    assertThat(swaps).isGreaterThan(20);
  }

  private static boolean holds(String literal, Matching matching) {
    int pair = Integer.parseInt(literal.replaceAll("\\D", "")) - 1;
    Side side =
        literal.startsWith("r") ? matching.market().residents() : matching.market().hospitals();
    long upTo =
        side.pairs(side.agent(pair))
                .takeWhile(each -> each != pair)
                .filter(matching::contains)
                .count()
            + (matching.contains(pair) ? 1 : 0);
    return literal.startsWith("~x")
        ? !matching.contains(pair)
        : upTo == side.capacity(side.agent(pair));
  }

  @Test
  void aClaimOfOneLessAnExtraRowAndAnotherMarketAreRefused() throws IOException {
    Market market = Instances.example("market.hrss");
    Texts sound = Texts.certify(MatchingProblem.MAXIMUM, market);
    assertThat(
            new Texts(sound.model(), sound.proof().replace("BOUNDS -5 -5", "BOUNDS -4 -4"))
                .check(market)
                .fault()
                .orElseThrow())
        .contains("Expected \"-5\"");
    assertThat(
            new Texts(sound.model() + "1 ~x1 >= 1 ;\n", sound.proof())
                .check(market)
                .fault()
                .orElseThrow())
        .contains(
            "The model, line " + (sound.model().lines().count() + 1),
            "does not follow from the market");
    assertThat(new Texts("", sound.proof()).check(market).fault().orElseThrow())
        .contains("and the model has 0");
    assertThat(sound.check(Instances.example("smti.hrss")).fault().orElseThrow())
        .startsWith("The model");
  }

  @Test
  void whatCannotBeCertifiedIsSaidSo() throws IOException {
    Market market = RandomMarket.of(200).acquainted(0.9).generate(1);
    SolveOptions options = SolveOptions.defaults();
    StringBuilder out = new StringBuilder();
    assertThat(
            Certificate.write(
                MatchingProblem.MAXIMUM, market, Algorithm.STABLE.solve(market), options, out, out))
        .isFalse();
    assertThat(
            Certificate.write(
                MatchingProblem.MAXIMUM,
                market,
                Algorithm.SAT.solve(market),
                options.withDeadline(Deadline.after(Duration.ZERO)),
                out,
                out))
        .isFalse();
    assertThat(out).doesNotContain("conclusion");
    assertThatThrownBy(
            () ->
                Certificate.checkPossible(
                    MatchingProblem.MAXIMUM.requiring(Set.of("r1")),
                    Market.builder().build(),
                    options))
        .isInstanceOf(OutsideDomainException.class);
  }
}
