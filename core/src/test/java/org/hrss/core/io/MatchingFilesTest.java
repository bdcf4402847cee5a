package org.hrss.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.NotAMatchingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' matchings. A "|" stands for a line end. */
class MatchingFilesTest {
  private static final Market NAMED =
      Samples.of("[residents]\nida: x y\njon: x\nkit: y\n[hospitals]\nx: 2: ida jon\ny: ida kit")
          .market();
  private static final Market NUMBERED =
      Samples.of("3 3\n1 2 3\n2 3\n3 1 2\n1 3\n2 1 3\n3 2 1").market();

  private final List<String> notes = new ArrayList<>();

  private Matching read(String text, Market market) {
    return Input.of("file", text.replace('|', '\n')).noting(notes::add).matching(market);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'x': ['ida', 'jon'], 'y': []}",
        "x: ida jon|y:",
        "x ida|x jon",
        "ida -> x|jon -> x",
        "Rank,Project,Student|1,x,ida|1,x,jon|,,kit",
        "project,students|x,\"ida, jon\"|y,",
        "ida,x,1,1|jon,x,1,2",
        "student,project,matched|ida,x,1|ida,y,0|jon,x,1|kit,y,0",
        "[{'student': 'ida', 'school': 'x'}, {'school': 'x', 'student': 'jon', 'rank': 1}]",
        "x x NA",
        "x|x|-",
        "[0, 0, -1]",
        "['x', 'x', null]",
        "o 1|s OPTIMUM FOUND|v x1 -x2|v x3 -x4",
        "c Answer: 1|v -x1 x2 -x3 -x4|o -1|c Answer: 2|v x1 -x2 x3 -x4|o -2",
        "# Objective value = 2|x1 1|x2 0|x3 1|x4 0",
        "Model status|Optimal|Objective 2|# Columns 4|x1 1|x2 0|x3 1|x4 0|# Dual solution values|x2"
            + " 0.5",
        "s mip 3 4 o 2|j 1 1|j 2 0|j 3 1|j 4 0|e o f",
        "<CPLEXSolution>|<header objectiveValue=\"2\"/>|<variable name=\"x1\""
            + " value=\"1\"/><variable name=\"x3\" index=\"2\" value=\"1\"/>"
      })
  void eachFormGivesTheMatching(String text) {
    assertThat(read(text, NAMED).asMap()).isEqualTo(Map.of("ida", "x", "jon", "x"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'1': [3], '2': [1], '3': [2]}",
        "2 3 1",
        "[2, 3, 1]",
        "1 2|2 3|3 1",
        "hospital,resident|1,3|2,1|3,2"
      })
  void sharedNamesAreReadByTheFilesForm(String text) {
    assertThat(read(text, NUMBERED).asMap()).isEqualTo(Map.of("1", "2", "2", "3", "3", "1"));
  }

  @Test
  void aVectorWithMinusOneForNoneCountsFromZero() {
    assertThat(read("[1, -1, 0]", NUMBERED).asMap()).isEqualTo(Map.of("1", "2", "3", "1"));
    assertThat(notes).singleElement().asString().contains("from 0");
  }

  @Test
  void theOtherDirectionIsMentionedIfItIsTheStableOne() {
    assertThatThrownBy(() -> read("1 3|2 1|3 2", NUMBERED))
        .isInstanceOf(NotAMatchingException.class);
    assertThat(notes).singleElement().asString().contains("The other direction is stable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "s SATISFIABLE|v 1 -2 3 -4 5 ~ before its closing 0",
        "s SATISFIABLE|v 1 -2 3 0 ~ at least",
        "s SATISFIABLE|v 1 -2 3 -4 -500 0 ~ another market",
        "o 1|v 101 ~ at least",
        "v x1 -x2 x3 ~ cut off",
        "Optimal - objective value 2|0 x1 1 0 ~ states the objective 2",
        "Optimal - objective value 1|8 x9 1 0 ~ a variable x9",
        "Model status|Infeasible ~ found no solution",
        "Status:     INTEGER EMPTY ~ found no solution",
        "x|x ~ 2 entries for 3 residents"
      })
  void aModelThatIsNotThisMarketsIsAnErrorAndNoVerdict(String text, String message) {
    assertThatThrownBy(() -> read(text, NAMED))
        .isExactlyInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
