package org.hrss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  private static ProcessBuilder hrss(String heap, Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Call.javaCommand(heap).stream(), Arrays.stream(arguments).map(Object::toString))
            .toList());
  }

  @Test
  void inputPastTheLimitsIsRefusedInASmallHeap() throws Exception {
    Path graph = Files.writeString(folder.resolve("graph"), "p edge 2000000000 0\n");
    Path market =
        Files.writeString(
            folder.resolve("market"), "[residents]\nr: h\n[hospitals]\nh: 1000000000: r\n");
    for (ProcessBuilder builder :
        List.of(
            hrss("-Xmx256m", "info", graph), hrss("-Xmx256m", "reduce", "hrss-to-smiss", market))) {
      Call call = Call.inProcessOfItsOwn(builder);
      assertThat(call.exit()).isEqualTo(2);
      assertThat(call.out()).contains("past the limit").hasLineCount(1);
    }
  }

  @Test
  void tooMuchOnStandardInputIsRefusedThoughItNeverFitsInMemory() throws Exception {
    Process process = hrss("-Xmx64m", "info", "-").start();
    byte[] block = "a: b\n".repeat(200_000).getBytes(UTF_8);
    try (OutputStream in = process.getOutputStream()) {
      for (int megabytes = 0; megabytes <= 2000; megabytes++) {
        in.write(block);
      }
    } catch (IOException e) {
      // It has seen enough, and closed the pipe.
    }
    assertThat(process.errorReader().readLine()).contains("past the limit of 2 GB");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void tooManyAgentsAreRefusedWithNoHeaderToSaySo() throws Exception {
    Path market =
        Files.writeString(
            folder.resolve("many"),
            "[residents]\n" + "abc:\n".repeat(10_000_001) + "[hospitals]\n");
    assertThat(Call.inProcessOfItsOwn(hrss("-Xmx400m", "info", market)).out())
        .contains("past the limit");
  }

  @Test
  void aPropertyNamedColorDoesNotUpsetSat4j() throws Exception {
    Call call =
        Call.inProcessOfItsOwn(
            hrss("-Dcolor=never", "crosscheck", "sat-to-smti", "examples/formula.cnf", "--json"));
    assertThat(call.done().out()).startsWith("{").contains("\"agree\": true");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    assertThat(
            Call.inProcessOfItsOwn(hrss("-Xmx24m", "generate", "market", "--size", "3000000"))
                .out())
        .contains("Out of memory", "-Xmx1g")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({"strongly-stable-matching, error:", "smallest-stable-matching, feasible: value"})
  void aBuiltInModelThatDoesNotFitAsksForMemory(String problem, String answer) throws Exception {
    Path market = folder.resolve("market.hrss");
    Call.of("generate", "market", "--size", 3000, "--ties", 0.3, "--acquainted", 1, "-o", market)
        .done();
    Call call = Call.inProcessOfItsOwn(hrss("-Xmx40m", "solve", market, "--problem", problem));
    assertThat(call.exit()).as(call.out()).isEqualTo(3);
    assertThat(call.out())
        .contains(answer, "Out of memory", "-Xmx1g")
        .doesNotContain("running sum", "Exception");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Process process = hrss("-Xmx256m", "generate", "market", "--size", "20000").start();
    assertThat(process.getInputStream().read()).isEqualTo('#');
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aSignalEndsTheSearchWithTheBestSoFar() throws Exception {
    Path hard = folder.resolve("hard.hrss");
    Path result = folder.resolve("result.json");
    Call.of("generate", "pigeonhole", "--size", "12000", "-o", hard).done();
    Process process = hrss("-Xmx1g", "solve", hard, "-o", result).start();
    // The first line of progress shows that the search has begun.
    assertThat(process.errorReader().readLine()).contains("size", "at most");
    process.toHandle().destroy();
    assertThat(process.waitFor()).isZero();
    assertThat(result).content().contains("\"status\": \"feasible\"");
    Call.of("check", hard, result).done();
  }

  private Path javaReduction(String deed) throws IOException {
    return Files.writeString(
        folder.resolve("Wild.java"),
        """
        import org.hrss.core.*;
        import org.hrss.reductions.*;
        class Wild implements Reduction<Formula, Assignment, Formula, Assignment> {
          public Problem<Formula, Assignment> source() { return org.hrss.core.problems.Problems.SAT; }
          public Problem<Formula, Assignment> target() { return source(); }
          public Construction<Assignment, Formula, Assignment> construct(Formula f) {
            if (f.variableCount() > 1) { System.out.println("here"); %s }
            return () -> f;
          }
        }
        """
            .formatted(deed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "while (f != null) {} | no return",
        "System.exit(0); | exit",
        "var all = new java.util.ArrayList<long[]>(); while (f != null) all.add(new long[1 << 20]);"
            + " | out of memory"
      })
  void javaThatRunsWildIsRefutedWithItsLineAndInstance(String deed, String failure)
      throws Exception {
    Call call = Call.inProcessOfItsOwn(hrss("-Xmx256m", "verify", javaReduction(deed)));
    assertThat(call.exit()).as(call.out()).isEqualTo(1);
    assertThat(call.out()).contains(failure + ": Wild.java, line 7", "p cnf 2 0");
  }

  @Test
  void theLimitAndASignalEndARunThatLoops() throws Exception {
    Path wild = javaReduction("while (f != null) {}");
    assertThat(
            Call.inProcessOfItsOwn(
                    hrss("-Xmx256m", "crosscheck", wild, "examples/formula.cnf", "--time-limit", 1))
                .exit())
        .isEqualTo(3);
    Process process = hrss("-Xmx256m", "verify", wild).start();
    assertThat(process.errorReader().readLine()).isEqualTo("here");
    process.toHandle().destroy();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .containsPattern("holds +(unchecked|refuted)");
    assertThat(process.waitFor()).isIn(1, 3);
  }

  @Test
  void theLauncherExplainsAMissingOrOldJava() throws Exception {

    ProcessBuilder launcher =
        new ProcessBuilder(Path.of("hrss").toAbsolutePath().toString(), "--version")
            .directory(folder.toFile());
    launcher.environment().put("JAVA_HOME", folder.toString());
    assertThat(Call.inProcessOfItsOwn(launcher).out())
        .contains("needs Java 17 or newer, and found no")
        .hasLineCount(1);
    Path java =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(Call.inProcessOfItsOwn(launcher).out()).contains("is Java 8").hasLineCount(1);
  }
}
