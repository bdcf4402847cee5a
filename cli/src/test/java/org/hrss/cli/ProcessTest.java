package org.hrss.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    assertThat(
            Call.inProcessOfItsOwn(hrss("-Xmx24m", "generate", "market", "--size", "3000000"))
                .out())
        .contains("Out of memory", "-Xmx1g")
        .hasLineCount(1);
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
