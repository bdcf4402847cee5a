package org.hrss.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.hrss.cli.console.Exit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateCommandsTest {
  private static final String MARKET = "examples/market.hrss";

  private static final String MATCHING = "examples/market-matching.txt";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sat", "sat-plain", "exhaustive", "few-acquainted"})
  void anOptimumIsCertifiedWhicheverAlgorithmFoundIt(String algorithm) {
    Path name = folder.resolve("proof");
    Path matching = folder.resolve("matching.txt");
    Call.of("solve", MARKET, "-a", algorithm, "--certificate", name, "-o", matching).done();
    Call check = Call.of("check", MARKET, matching, "--certificate", name, "--json").done();
    assertThat(List.of(check.json("certified"), check.json("upperBound")))
        .containsExactly("true", "5");
  }

  @Test
  void aNoneIsCheckedWithoutAMatching() {
    Path name = folder.resolve("proof");
    String market = Call.of("generate", "compact-parity", "--size", "45").out();
    assertThat(Call.withInput(market, "solve", "-", "--complete", "--certificate", name).exit())
        .isEqualTo(1);
    assertThat(Call.withInput(market, "check", "-", "--certificate", name).done().out())
        .contains("certified: no stable matching has more than 44 pairs, so none is complete");
  }

  @Test
  void spareCapacityDoesNotSwellTheBound() {
    Path name = folder.resolve("proof");
    String market = "[residents]\na: u\n[hospitals]\nu: 2147483647: a\n";
    Call.withInput(market, "solve", "-", "--complete", "--certificate", name);
    assertThat(Call.withInput(market, "check", "-", "--certificate", name).done().out())
        .contains("more than 1 pair, so none is complete");
  }

  /**
   * The example is never written anew, so that certificates which have been published keep their
   * worth.
   */
  @ParameterizedTest
  @CsvSource({"market.hrss, market", "market.csv, market.opb", "market.hrss, market.pbp"})
  void theExampleHoldsInEitherFormatAndUnderEitherName(String market, String name) {
    assertThat(
            Call.of("check", "examples/" + market, MATCHING, "--certificate", "examples/" + name)
                .done()
                .out())
        .contains("\ncertified");
  }

  @Test
  void aFolderIsNoName() {
    Call call = Call.of("solve", MARKET, "--certificate", folder + "/");
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("needs a name");
  }

  @Test
  void packedFilesAreReadAndADamagedOneIsNoVerdict() throws IOException {
    Files.writeString(
        folder.resolve("proof.opb"),
        "\uFEFF" + Files.readString(Path.of("examples/market.opb")).replace("\n", "\r\n"));
    Path packed = folder.resolve("proof.pbp.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(Path.of("examples/market.pbp"), out);
    }
    Call.of("check", MARKET, MATCHING, "--certificate", folder.resolve("proof")).done();
    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 100));
    Call cut = Call.of("check", MARKET, MATCHING, "--certificate", folder.resolve("proof"));
    assertThat(cut.exit()).isEqualTo(2);
    assertThat(cut.err()).contains("proof.pbp.gz: Cannot read it");
  }

  @Test
  void publicVacanciesAreNamedInTheModelAndTheVerdict() {
    Path name = folder.resolve("proof");
    String matching =
        Call.of("solve", MARKET, "--public-vacancies", "--certificate", name).done().out();
    assertThat(folder.resolve("proof.opb")).content().contains("; public vacancies");
    assertThat(
            Call.withInput(
                    matching, "check", MARKET, "-", "--public-vacancies", "--certificate", name)
                .done()
                .out())
        .contains("certified: with public vacancies, no stable");
  }

  @Test
  void aSoundProofDoesNotCertifyWhatItDoesNotShow() {
    Path name = folder.resolve("proof");
    Call.of("solve", "examples/figure2.hrss", "--certificate", name).done();
    Call smaller =
        Call.withInput(
            "m1 w1\nm2 w2\n",
            "check",
            "examples/figure2.hrss",
            "-",
            "--certificate",
            name,
            "--json");
    assertThat(List.of(smaller.exit(), smaller.json("stable"), smaller.json("certified")))
        .containsExactly(1, "true", "false");
    assertThat(Call.of("check", "examples/figure2.hrss", "--certificate", name).exit())
        .isEqualTo(1);
    Call other = Call.of("check", MARKET, MATCHING, "--certificate", name);
    assertThat(other.exit()).isEqualTo(1);
    assertThat(other.out()).contains("not certified: " + name + ".opb, line 4");
  }

  @Test
  void aRunWithoutAProofLeavesTheFilesAsTheyWere() throws IOException {
    Path name = folder.resolve("proof");
    Path old = Files.writeString(folder.resolve("proof.pbp"), "old");
    Call unproved =
        Call.of("solve", "examples/figure2.hrss", "-a", "approx", "--certificate", name, "--json");
    assertThat(List.of(unproved.exit(), unproved.json("certificate"))).containsExactly(3, "null");
    assertThat(unproved.err()).contains("from an earlier run");

    assertThat(Call.of("check", MARKET, "--certificate", name).err())
        .contains("proof.opb: Cannot read it");
    assertThat(folder.toFile().list()).containsExactly("proof.pbp");
    assertThat(old).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({"proof.opb", "proof.pbp"})
  void aFullDiskLeavesNeitherFile(String full) throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "There is no device that acts as a full disk.");
    Files.createSymbolicLink(folder.resolve(full), Path.of("/dev/full"));
    Call call = Call.of("solve", MARKET, "--certificate", folder.resolve("proof"));
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains(full + ": Cannot write it: no space left");
    assertThat(call.out()).contains("optimal: 5 of 6");
    assertThat(folder.toFile().list()).containsExactly(full);
  }

  @Test
  void theResultMayNotReplaceTheCertificate() {
    Call call =
        Call.of(
            "solve",
            MARKET,
            "--certificate",
            folder.resolve("proof"),
            "-o",
            folder.resolve("./proof.opb"));
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("Two results would go to this one file");
    assertThat(folder).isEmptyDirectory();
  }

  /** A search would refuse the algorithm, with another message. */
  @Test
  void aTargetWithAConditionIsRefusedBeforeTheSearch() {
    Call call =
        Call.of(
            "crosscheck",
            "hrss-to-hrsn",
            MARKET,
            "-a",
            "approx",
            "--certificate",
            folder.resolve("proof"));
    assertThat(call.exit()).isEqualTo(2);
    assertThat(call.err()).contains("cannot require that given residents be matched");
  }

  @Test
  void crosscheckCertifiesItsTarget() {
    Path name = folder.resolve("proof");
    Call.of("crosscheck", "indset-to-smiss", "examples/graph.col", "--certificate", name).done();
    String target = Call.of("reduce", "indset-to-smiss", "examples/graph.col").out();
    assertThat(
            Call.withInput(target, "check", "-", "--certificate", name, "--json")
                .json("upperBound"))
        .isEqualTo("9");
    assertThat(
            Call.of(
                    "crosscheck",
                    "sat-to-two-choices",
                    "examples/formula.cnf",
                    "--certificate",
                    name)
                .done()
                .err())
        .contains("Wrote the certificate");
  }

  @Test
  void theVerdictAndTheModelSayWhenTheyRestOnTheDominanceLemma() throws IOException {
    for (String who : List.of("none", "all")) {
      Path name = folder.resolve(who);
      Path matching = folder.resolve(who + ".txt");
      Call.of(
              "solve",
              "examples/market.hrss",
              "--acquainted",
              who,
              "--certificate",
              name,
              "-o",
              matching)
          .done();
      String verdict =
          Call.of(
                  "check",
                  "examples/market.hrss",
                  matching,
                  "--acquainted",
                  who,
                  "--certificate",
                  name)
              .done()
              .out();
      assertThat(List.of(verdict, Files.readString(folder.resolve(who + ".opb"))))
          .allMatch(text -> text.contains("dominance lemma") == who.equals("none"));
    }
  }

  @Test
  void aCheckThatRunsOutOfTimeIsNoVerdict() {
    Call call =
        Call.of(
            "check",
            "examples/market.hrss",
            "examples/market-matching.txt",
            "--certificate",
            "examples/market",
            "--time-limit",
            "0");
    assertThat(call.exit()).isEqualTo(Exit.NO_ANSWER);
    assertThat(call.out()).contains("not certified: the check was stopped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"egalitarian", "regret"})
  void aCostHasACertificateOfItsOwn(String cost) {
    Path name = folder.resolve("best");
    Path matching = folder.resolve("matching.txt");
    assertThat(
            Call.of(
                    "solve",
                    MARKET,
                    "--objective",
                    cost,
                    "--certificate",
                    name,
                    "--no-dominance",
                    "-o",
                    matching)
                .err())
        .contains("best-" + cost + ".pbp");
    Call both = Call.of("check", MARKET, matching, "--certificate", name, "--objective", cost);
    assertThat(both.exit()).isZero();
    assertThat(both.out())
        .contains("so this one is largest", cost + " cost below")
        .doesNotContain("dominance", "not certified");
    assertThat(Call.of("check", MARKET, matching, "--certificate", name).err())
        .contains("add --objective " + cost);
    assertThat(Call.of("check", MARKET, matching, "--objective", cost).exit()).isEqualTo(2);
  }

  @Test
  void aUsersOwnRulesAreCertified(@TempDir Path folder) throws IOException {
    Path name = folder.resolve("own");
    Path solution = folder.resolve("solution.txt");
    String problem = "examples/rules/costs.py:FewestBlockingPairs";
    String people = "examples/triangle.hrss";
    Call.of("solve", people, "--problem", problem, "--certificate", name, "-o", solution).done();
    assertThat(
            Call.of("check", people, solution, "--problem", problem, "--certificate", name)
                .done()
                .out())
        .contains("so this one is best; this trusts the rows");
    Call none = Call.of("check", people, "--problem", problem, "--certificate", name);
    assertThat(none.exit()).isEqualTo(1);
    assertThat(none.out()).contains("not certified", "name its file too");
    assertThat(
            Call.of("check", people, solution, "--problem", "roommates", "--certificate", name)
                .exit())
        .isEqualTo(1);
  }
}
