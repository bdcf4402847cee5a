package org.hrss.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.problems.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OutsideCheckersTest {
  @Test
  void veriPbAndCakePbAcceptThemToo(@TempDir Path folder) throws IOException, InterruptedException {
    String veriPb = veriPb();
    for (int seed = 0; seed < 900; seed++) {
      Market market =
          seed % 2 == 0
              ? Instances.small(seed, true, Market.Rule.values()[seed % 3])
              : Instances.medium(seed);
      Objective objective = Objective.values()[seed / 6 % 3];
      Texts texts =
          Texts.certify(
              seed % 5 == 0 && objective == Objective.SIZE
                  ? MatchingProblem.COMPLETE
                  : MatchingProblem.MAXIMUM,
              market,
              objective);
      Files.writeString(folder.resolve("c.opb"), texts.model());
      Files.writeString(folder.resolve("c.pbp"), texts.proof());
      assertThat(run(folder, veriPb, "--elaborate", "kernel.pbp", "c.opb", "c.pbp"))
          .as("seed %s", seed)
          .contains("s VERIFIED");
      if (isOnPath("cake_pb")) {
        assertThat(run(folder, "cake_pb", "c.opb", "kernel.pbp"))
            .as("seed %s", seed)
            .contains("s VERIFIED");
      }
    }
    assumeTrue(isOnPath("cake_pb"), "CakePB (cake_pb) is not on the PATH, so only VeriPB ran.");
  }

  @ParameterizedTest
  @MethodSource("org.hrss.solvers.Certified#problems")
  void veriPbAcceptsThoseOfEveryProblem(String name, @TempDir Path folder)
      throws IOException, InterruptedException {
    String veriPb = veriPb();
    for (Certified<?, ?> each : Certified.drawn(Problems.named(name), 60)) {
      Files.writeString(folder.resolve("c.opb"), each.model());
      Files.writeString(folder.resolve("c.pbp"), each.proof());
      assertThat(run(folder, veriPb, "c.opb", "c.pbp")).as(each.model()).contains("s VERIFIED");
    }
  }

  private static String veriPb() {
    String name = isOnPath("pboxide_veripb") ? "pboxide_veripb" : "veripb";
    assumeTrue(isOnPath(name), "VeriPB is not on the PATH, as veripb or as pboxide_veripb.");
    return name;
  }

  private static boolean isOnPath(String program) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(Map.of("CML_HEAP_SIZE", "256", "CML_STACK_SIZE", "64"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
