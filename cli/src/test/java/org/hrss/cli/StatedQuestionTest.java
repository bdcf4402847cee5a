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

/** An answer must be to the question that the user has in mind, and must say which that is. */
class StatedQuestionTest {
  @TempDir Path folder;

  private Path generate(String family, String problem, String file, Object... more) {
    Call.of(
            ObjectArrays.concat(
                new Object[] {
                  "generate", family, "--problem", problem, "--size", 1, "-o", folder.resolve(file)
                },
                more,
                Object.class))
        .done();
    return folder.resolve(file);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"envy-free-matching", "super-stable-matching", "project-allocation"})
  void aGeneratedFileIsReadAsItsFirstLinesSay(String problem) {
    Path file = generate("compact-parity", problem, "no.hrss");
    Call solved = Call.of("solve", file, "--json");
    assertThat(solved.json("status")).isEqualTo("\"none\"");
    assertThat(solved.err()).contains("the problem is " + problem);
    String question = problem + (problem.startsWith("super") ? "" : ", k");
    assertThat(Call.of("convert", file, "--to", "cnf").done().out())
        .isEqualTo(Call.of("convert", file, "--to", "cnf", "--problem", question).done().out());
  }

  @Test
  void aFileAloneStartsNoScript() throws IOException {
    Path file =
        file(
            "own.hrss",
            "# hrss generate own.gadgets\n"
                + "# SMI\n"
                + "# problem: own.py:Own\n"
                + "[residents]\n"
                + "a: x\n"
                + "[hospitals]\n"
                + "x: a\n");
    assertThat(Call.of("solve", file).err()).contains("instance of \"own.py:Own\"");
    Call.of("solve", file, "--problem", "stable-matching").done();
  }

  @Test
  void aWitnessFitsANumericFormat() {
    Path witness = folder.resolve("witness.json");
    Path file =
        generate(
            "compact-planted", "popular-matching", "yes.txt", "--to", "krr", "--witness", witness);
    Call.of("check", file, witness, "--problem", "popular-matching").done();
  }

  @Test
  void enumerateSeeksSolutionsThatReachK() throws IOException {
    Path file = generate("compact-planted", "smallest-stable-matching", "yes.hrss");
    assertThat(Call.of("enumerate", file, "--limit", 1, "--count").done().out())
        .contains("1 solution before the limit");
    // A path of four vertices has three edges, and so three cliques of two.
    assertThat(Call.of("enumerate", path(), "--problem", "clique", "-k", 2, "--count").done().out())
        .endsWith("\n3 solutions\n");
  }

  private Path path() throws IOException {
    return file("path.col", "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n");
  }

  @Test
  void anUnusedKIsPointedOut() {
    Path file = generate("compact-planted", "smallest-stable-matching", "yes.json");
    assertThat(Call.of("info", file, "--problem", "smallest-stable-matching").done().err())
        .contains("k is not used");
  }

  @Test
  void aCertificateOfNoneSaysOfWhat() throws IOException {
    Path market = file("market.hrss", "[residents]\na: x\n[hospitals]\nx: a\n[forbidden]\na: x\n");
    Path name = folder.resolve("none");
    Call.of("solve", market, "--complete", "--certificate", name);
    assertThat(Call.of("check", market, "--complete", "--certificate", name).done().out())
        .contains("certified: no complete stable matching exists with these forbidden pairs");
    Call.of("solve", path(), "--problem", "clique", "-k", 3, "--certificate", name);
    assertThat(
            Call.of("check", path(), "--problem", "clique", "-k", 3, "--certificate", name)
                .done()
                .out())
        .contains("certified: no solution of clique with a value of 3 or more exists");
  }

  @Test
  void aCertificateOfASizeDoesNotCallTheRanksBest() throws IOException {
    Path choices =
        file(
            "choices.hrss",
            "[students]\na: p q\nb: q p\n[projects]\np: 1: l\nq: 1: l\n[lecturers]\nl: 2:\n");
    Path name = folder.resolve("size");
    assertThat(Call.of("solve", choices, "--certificate", name).done().err())
        .contains("nothing of the ranks");
    Call checked =
        Call.of(
                "check",
                choices,
                file("seconds.txt", "a q\nb p\n"),
                "--certificate",
                name,
                "--json")
            .done();
    assertThat(checked.json("verdict")).contains("ranks are not certified").doesNotContain("best");
    assertThat(checked.json("bound")).isEqualTo("2");
  }

  @Test
  void aPipeIsReadByItsPath() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("cp", "examples/market.hrss", pipe.toString()).start();
    assertThat(Call.of("solve", pipe, "--json").done().json("size")).isEqualTo("5");
    assertThat(writer.waitFor()).isZero();
  }
}
