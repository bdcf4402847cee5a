package org.hrss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compact families, carried to the other matching problems. */
class CompactProblemsTest {
  private static final String GADGETS =
      "reductions/src/main/resources/org/hrss/reductions/families/";

  @TempDir Path folder;

  private Path generate(String family, String problem, int size, Object... more) {
    Path file = folder.resolve("instance.json");
    Call.of(
            ObjectArrays.concat(
                new Object[] {"generate", family, "--problem", problem, "--size", size, "-o", file},
                more,
                Object.class))
        .done();
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "roommates",
        "lower-quotas",
        "couples",
        "popular-matching",
        "project-allocation, k",
        "smallest-stable-matching, k",
        "almost-stable-matching, k",
        "envy-free-matching, k",
        "strongly-stable-matching",
        "super-stable-matching",
        "strongly-stable-roommates",
        "super-stable-roommates"
      })
  void theAnswersAreAsStated(String question) throws IOException {
    String problem = question.replace(", k", "");
    Path witness = folder.resolve("witness.json");
    Path planted = generate("compact-planted", problem, 200, "--witness", witness);
    Call.of("check", planted, witness, "--problem", question).done();
    assertThat(Files.readString(planted)).doesNotContain("_");
    assertThat(
            Call.of(
                    "solve",
                    generate("compact-parity", problem, 1),
                    "--problem",
                    question,
                    "--json")
                .json("status"))
        .isEqualTo("\"none\"");
  }

  @Test
  void theSizeIsNotPassedAndTheSeedFixesTheFile() {
    String file =
        Call.of("generate", "compact-parity", "--problem", "roommates", "--size", 1000)
            .done()
            .out();
    assertThat(file)
        .contains("972 people", "# answer: no")
        .isEqualTo(
            Call.of(
                    (Object[])
                        file.lines().findFirst().orElseThrow().replace("# hrss ", "").split(" "))
                .out());
  }

  @Test
  void aUsersGadgetsServeIfTheirPatternsFit() {
    assertThat(
            Call.of(
                    "generate",
                    "compact-parity",
                    "--problem",
                    GADGETS + "couples.gadgets",
                    "--size",
                    1,
                    "--no-shuffle")
                .done()
                .out())
        .contains("[couples]", "a1_h");
    assertThat(
            Call.of("generate", GADGETS + "lower-quotas.gadgets", "--size", 90, "--unsatisfiable")
                .done()
                .out())
        .contains("90 residents", "# answer: no");
    assertThat(
            Call.of(
                    "generate",
                    "compact-parity",
                    "--problem",
                    "examples/rules/envy-free.gadgets",
                    "--size",
                    99)
                .err())
        .contains("do not fit these gadgets");
    assertThat(Call.of("generate", "compact-parity", "--problem", "clique", "--size", 99).err())
        .contains("No gadgets carry", "roommates");
  }

  @ParameterizedTest
  @ValueSource(strings = {"roommates", "couples"})
  void theProofNeedsEqualSides(String name) throws IOException {
    Path unequal =
        Files.writeString(
            folder.resolve("unequal.gadgets"),
            Files.readString(Path.of(GADGETS, name + ".gadgets")).replace(", equal-sides", ""));
    assertThat(Call.of("prove", unequal).out()).startsWith("refuted");
  }
}
