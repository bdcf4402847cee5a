package org.hrss.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Draws;
import org.hrss.core.io.internal.text.JsonData;
import org.hrss.reductions.ProblemFiles;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.PlainGadgets;
import org.hrss.reductions.internal.prover.Argument;
import org.hrss.verify.GadgetProof;
import org.hrss.verify.internal.proof.GadgetEdits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proof for people, and the checker in Python. */
class WrittenProofTest {
  private static final String REFERENCE = "verify/src/test/resources/gadgets/";

  @TempDir Path folder;

  private static String text(Object file) {
    return Call.of("prove", file, "--to", "text").done().out();
  }

  private static String sentences(Object file) {
    return text(file).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        REFERENCE + "cover-to-ties",
        REFERENCE + "social-two-choices",
        REFERENCE + "ties-lists-of-three",
        REFERENCE + "ties-two-choices",
        "examples/rules/ties-to-social",
        "examples/rules/independent-set-any-degree"
      })
  void itIsShortAndByCases(String file) {
    String text = text(file + ".gadgets");
    assertThat(text.lines().takeWhile(line -> !line.startsWith("## Appendix")))
        .hasSizeLessThanOrEqualTo(151);
    assertThat(text).contains("Theorem.", "Lemma 3.", "fails").doesNotContain("too many cases");
  }

  @Test
  void hardnessIsConcludedOnlyWhereItFollows() throws IOException {
    Path cover = Path.of(REFERENCE, "cover-to-ties.gadgets");
    assertThat(sentences(cover))
        .contains("(with ties) is NP-hard and APX-hard", "Alimonti and Kann");
    Path easy =
        Files.writeString(
            folder.resolve("easy.gadgets"),
            Files.readString(cover)
                .replace("vertex-cover, cubic", "vertex-cover, cubic, bipartite"));
    assertThat(sentences(easy))
        .contains("if the source is NP-hard")
        .doesNotContain("APX-hard,", "Alimonti");
    assertThat(
            sentences(
                "examples/rules/sat-to-tail-ties.gadgets,examples/rules/ties-to-social.gadgets"))
        .contains("Tovey", "which is therefore NP-hard", "does not mark the pair as acquainted");
  }

  @Test
  void theRulesAndTheMasterListAreStated() throws IOException {
    assertThat(sentences("examples/frontier/quotas-2-3-hospital-ties.gadgets"))
        .contains(
            "held(x) < lower(x) and total suitors(x) ≥ lower(x)", "adds 1 to total suitors(y)");
    Path listed =
        Files.writeString(
            folder.resolve("listed.gadgets"),
            Files.readString(Path.of("examples/gadgets/sat-to-two-choices.gadgets"))
                .replace(", k", ", master-list, k")
                .replace("strict, ", "")
                .replace("hPos: 2: @pos1 @pos2", "hPos: 2: (@pos1 @pos2)")
                .replaceAll("c: (o1 o2.*)", "c: ($1)"));
    assertThat(sentences(listed))
        .containsPattern(
            "The master list.* is \\(.*o1 of the clause.*\\(rPos of the variable\\).*spare");
  }

  @Test
  void theHashFollowsTheGadgetsAndTheRulesAlone() throws IOException {
    Path rules = Files.copy(Path.of("examples/rules/quotas.py"), folder.resolve("quotas.py"));
    Path file =
        Files.copy(Path.of("examples/rules/envy-free.gadgets"), folder.resolve("envy.gadgets"));
    Path proof = folder.resolve("proof.json");
    Supplier<String> hash =
        () -> Call.of("prove", file, "--json").done().json("hash").replace("\"", "");
    String first = hash.get();
    Call.of("prove", file, "-o", proof).done();
    assertThat(List.of(text(file), Call.of("check", proof).out()))
        .allMatch(each -> each.contains(first));
    Files.writeString(rules, "# More.\n" + Files.readString(rules));
    Files.writeString(file, "# More.\n" + Files.readString(file));
    assertThat(hash.get()).isEqualTo(first);
    Files.writeString(rules, Files.readString(rules).replace("worse == 0", "worse < 1"));
    String second = hash.get();
    Files.writeString(file, Files.readString(file).replace("r: no yes", "r: yes no"));
    assertThat(List.of(first, second, hash.get())).doesNotHaveDuplicates();
  }

  private Call python(String proof) throws IOException, InterruptedException {
    Path checker = folder.resolve("check.py");
    Call.of("prove", "--to", "python", "-o", checker).done();
    assertThat(Files.readAllLines(checker)).hasSizeLessThanOrEqualTo(400);
    Path saved = Files.writeString(folder.resolve("saved.json"), proof);
    Process process =
        new ProcessBuilder("python3", "-I", checker.toString(), saved.toString())
            .redirectErrorStream(true)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(out).doesNotContain("Traceback");
    return new Call(process.waitFor(), out, "");
  }

  private static GadgetProof proof(Path file) throws IOException {
    return GadgetProof.prove(file.toString(), Files.readString(file), Deadline.none())
        .proof()
        .orElseThrow();
  }

  static List<Path> shipped() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("examples")),
            Files.walk(Path.of("reductions/src/main/resources")))) {
      return files.filter(file -> GadgetFile.isNamed(file.toString())).sorted().toList();
    }
  }

  @Tag("sweep")
  @ParameterizedTest
  @MethodSource("shipped")
  void pythonAcceptsEachShippedProof(Path file) throws IOException, InterruptedException {
    GadgetProof proof = proof(file);
    assertThat(python(proof.toJson()).done().out()).startsWith("proved").contains(proof.hash());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"worth\": 3; \"worth\": 2",
        "\"worth\": 3; \"worth\": 4",
        "\"unit\": 1; \"unit\": 0",
        "\"sign\": 1; \"sign\": -1",
        "\"name\": \"vertex-cover; \"name\": \"independent-set",
        "\"kind\": \"RUN\"; \"kind\": \"SINGLE\"",
        "\"farLanes\": [1, 0]; \"farLanes\": [0, 0]",
        "\"<\"; \"<=\"",
        "\"then\": []; \"then\": [1]",
        "{; ["
      })
  void bothCheckersRejectASpoiltProof(String before, String after)
      throws IOException, InterruptedException {
    String whole = proof(Path.of("examples/rules/cover-any-degree.gadgets")).toJson();
    assertThat(whole).contains(before);
    String spoilt = whole.replace(before, after);
    assertThat(python(spoilt).exit()).isEqualTo(1);
    assertThat(Call.withInput(spoilt, "check", folder.resolve("saved.json")).exit()).isNotZero();
  }

  /** The proof of a file must not serve for an edit of it that has none. */
  @Tag("sweep")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "complete-lists",
        "egalitarian",
        "envy-free",
        "relaxed",
        "ties-to-social",
        "../frontier/couples-2-2"
      })
  @SuppressWarnings("unchecked")
  void pythonRejectsTheProofOfOtherGadgets(String name) throws IOException, InterruptedException {
    Path path = Path.of("examples/rules", name + ".gadgets");
    GadgetFile file = GadgetFile.read(path.toFile(), ProblemFiles.beside(path.toString()));
    Map<String, Object> saved =
        new HashMap<>((Map<String, Object>) JsonData.read(proof(path).toJson()));
    int tried = 0;
    for (GadgetEdits.Edit edit :
        Iterables.limit(Draws.shuffled(GadgetEdits.of(file.text()), new Random(40)), 8)) {
      GadgetFile edited;
      try {
        edited = file.withText(edit.text());
      } catch (InvalidInputException noFile) {
        continue;
      }
      if (!Argument.search(edited, Deadline.none()).isWhole()) {
        saved.put("construction", PlainGadgets.of(edited));
        assertThat(python(JsonData.line(saved)).exit()).as(edit.change()).isEqualTo(1);
        tried++;
      }
    }
    assertThat(tried).isPositive();
  }
}
