package org.hrss.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarketTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aRankCountsThoseStrictlyPreferred() {
    Market market =
        Market.builder()
            .resident("r", Preferences.ofTies(List.of(List.of("a", "b"), List.of("c"))))
            .hospital("a", 1, "r")
            .hospital("b", 2, "r")
            .hospital("c", 0, "r")
            .build();
    assertThat(market.residents().pairs(0).map(market.residents()::rank)).containsExactly(1, 1, 3);
    assertThat(market.problemName()).isEqualTo("HRT");
    assertThat(market.preferences(market.residents(), 0).ties())
        .containsExactly(List.of("a", "b"), List.of("c"));
  }

  @Test
  void oneSidedPairsGiveOneWarningThatCountsAndNamesThem() {
    MarketBuilder builder = Market.builder().hospital("h", 1, "r0").hospital("g", 1, "r0");
    IntStream.range(0, 5).forEach(r -> builder.resident("r" + r, "h"));
    assertThat(builder.buildLeniently(warnings::add).pairCount()).isEqualTo(1);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("5 one-sided pairs", "resident r1 lists h", "2 more");
    assertThatThrownBy(builder::build)
        .hasMessageContaining("r1 lists h, who does not list it back");
  }

  @Test
  void aRepeatedChoiceKeepsTheFirst() {
    MarketBuilder builder =
        Market.builder().resident("r", "a", "b", "a").hospital("a", 1, "r").hospital("b", 1, "r");
    Market market = builder.buildLeniently(warnings::add);
    assertThat(market.preferences(market.residents(), 0)).isEqualTo(Preferences.of("a", "b"));
    assertThat(warnings).singleElement().asString().contains("1 repeated choice");
    assertThatThrownBy(builder::build).hasMessageContaining("lists a again");
  }

  @Test
  void droppingTheFirstOfATieDoesNotTieTheRestToWhatCameBefore() {
    Market market =
        Market.builder()
            .resident("r", Preferences.ofTies(List.of(List.of("a"), List.of("b", "c"))))
            .hospital("a", 1, "r")
            .hospital("b", 1)
            .hospital("c", 1, "r")
            .buildLeniently(warnings::add);
    assertThat(market.preferences(market.residents(), 0)).isEqualTo(Preferences.of("a", "c"));
  }

  @Test
  void paddingIsDroppedUnlessItNamesAnAgent() {
    Market market =
        Market.builder()
            .resident("r", "NA", "", "nan")
            .hospital("NA", 1, "r", "None")
            .buildLeniently(warnings::add);
    assertThat(market.describe(0)).isEqualTo("(r, NA)");
    assertThat(warnings).singleElement().asString().contains("3 padding values");
  }

  @Test
  void anUnknownNameGivesItsLineAndTheNearest() {
    assertThatThrownBy(
            Market.builder()
                    .hospital("city", 1)
                    .hospital("north", 1)
                    .atLine(7)
                    .resident("ann", "nroth")
                ::build)
        .hasMessage("line 7: Unknown hospital \"nroth\". Did you mean \"north\"?");
  }

  @Test
  void idsThatAreOffByOneAreNamedAsSuch() {
    assertThatThrownBy(Market.builder().resident("1", "0").hospital("1", 1, "1")::build)
        .hasMessageContaining("0-based id among 1-based");
    assertThatThrownBy(Market.builder().resident("0", "1").hospital("0", 1, "0")::build)
        .hasMessageContaining("1-based id among 0-based");
  }

  @Test
  void contradictoryDescriptionsAreRefused() {
    assertThatThrownBy(() -> Market.builder().acquainted("r").friends("r"))
        .hasMessageContaining("never both");
    assertThatThrownBy(() -> Market.builder().resident("r").resident("r"))
        .hasMessageContaining("defined twice");
    assertThatThrownBy(() -> Market.builder().hospital("h", -1))
        .hasMessageContaining("capacity -1");
    assertThatThrownBy(() -> Market.builder().resident("a\nb")).hasMessageContaining("line break");
  }

  @Test
  void aMatchingRespectsListsAndCapacities() {
    Market market =
        Market.builder()
            .resident("a", "h")
            .resident("b", "h")
            .hospital("h", 1, "a", "b")
            .hospital("g", 1)
            .build();
    assertThatThrownBy(() -> Matching.of(market, 0, 1))
        .isInstanceOf(NotAMatchingException.class)
        .hasMessageContaining("over its capacity");
    assertThatThrownBy(() -> Matching.of(market, Map.of("a", "g")))
        .isInstanceOf(NotAMatchingException.class)
        .hasMessageContaining("(a, g)");
  }

  @Test
  void randomMarketsFollowTheirRecipeAndSeed() {
    RandomMarket recipe =
        RandomMarket.of(2000).hospitals(20).listLength(3).acquainted(0.25).noise(0);
    Market market = recipe.generate(4);
    assertThat(market).isEqualTo(recipe.generate(4)).isNotEqualTo(recipe.generate(5));
    assertThat(market.pairCount()).isEqualTo(6000);
    assertThat(market.hospitals().totalCapacity()).isEqualTo(2000);
    assertThat(market.acquaintedCount()).isBetween(1350, 1650);
    assertThat(market.hospitals().listLength(19))
        .isGreaterThan(3 * market.hospitals().listLength(0));
    List<String> one = new ArrayList<>(market.preferences(market.hospitals(), 18).names());
    List<String> other = new ArrayList<>(market.preferences(market.hospitals(), 19).names());
    one.retainAll(other);
    other.retainAll(one);
    assertThat(one).hasSizeGreaterThan(10).isEqualTo(other);
    assertThat(recipe.ties(0.5).generate(4).hasTies()).isTrue();
  }
}
