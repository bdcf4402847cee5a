package org.hrss.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.cli.command.Hrss;
import org.hrss.cli.console.Console;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every flag of every command, on every kind of file, changes what is printed or is refused. */
@Tag("sweep")
class FlagsTest {
  /** A value for each flag that takes one, which no base command has in effect already. */
  private static final Map<String, String> VALUES =
      Splitter.onPattern("\\s+")
          .omitEmptyStrings()
          .withKeyValueSeparator(Splitter.on('=').limit(2))
          .split(
              """
              --problem=almost-stable-matching --algorithm=exhaustive --objective=regret --proposing=hospitals
              --certificate=@proof --explain=nobody --format=iitm --hospitals=examples/supervised.csv --capacities=0
              --supervisors=examples/supervised.csv --acquainted=none --seed=7 --graph=2
              --forced=examples/market-matching.txt --forbidden=examples/market-matching.txt
              -k=1000 --sheets=Other
              --shape=columns --header-row=2 --rows=3: --names=none --choices=A --capacity-column=A
              --supervisor-column=A --limit-column=A --leave-out=C --no-choice=Robots+--no-choice+1 --numbers=scores
              --delimiter=tab --rows-are=hospitals --in-cell=tie --separator=o --capacity-row=2
              --minimum-column=A --projects-column=A --acquainted-column=A --same=ann=Anne --encoding=utf-16
              --time-limit=0 --threads=1 --limit=0 --to=graph6 --at-least=2 --reduction=hrss-to-smiss
              --instance=examples/graph.col --save=@saved --depth=1 --size=19 --random=7 --small=7 --shard=2/3
              --source=exact-cover --ports=3 --agents=1 --memory=0 --couples=0.9 --witness=@witness --ratio=2
              --list-length=2 --skew=1 --noise=0 --ties=0.9 --output=@output
              """);

  /**
   * These limit a run or its messages, or say what to do if a file has some fault, and so are
   * obeyed even where nothing changes.
   */
  private static final Set<String> LIMITS =
      Set.of(
          "--threads",
          "--quiet",
          "--strict",
          "--accept",
          "--blank-limits",
          "--duplicates",
          "--hidden",
          "--unranked",
          "--in-cell",
          "--spelling");

  /**
   * A command, and then the flags that it heeds although they change nothing on these files. A seed
   * need not change a search, a market need not have a lower quota to ignore, a search may find
   * nothing to write, and a market's certificate with no matching is about complete ones anyway.
   */
  private static final String COMMANDS =
      """
      solve INSTANCE ; --seed --time-limit --ignore-lower-quotas --public-vacancies
      enumerate INSTANCE ; --time-limit --ignore-lower-quotas --public-vacancies
      check INSTANCE @solution ; --ignore-lower-quotas --public-vacancies
      convert INSTANCE --to json ; --ignore-lower-quotas --problem
      convert INSTANCE --to opb ; --ignore-lower-quotas --public-vacancies
      info INSTANCE ; --ignore-lower-quotas --problem
      draw INSTANCE ; --ignore-lower-quotas --problem
      reduce indset-to-smiss examples/graph.col ;
      reduce hrss-to-smiss examples/market.hrss --to hrss ; --ignore-lower-quotas
      map hrss-to-smiss examples/market.hrss examples/market-matching.txt ; --ignore-lower-quotas --acquainted
      crosscheck indset-to-smiss examples/graph.col ; --seed --time-limit
      crosscheck sat-to-2-1 examples/formula.cnf ; --seed --time-limit
      check examples/market.hrss --certificate examples/market ; --ignore-lower-quotas --complete
      check @proof.json ;
      check GADGETS @proof.json ;
      draw GADGETS ;
      prove GADGETS ;
      prove GADGETS --to text ;
      generate GADGETS --size 40 ;
      generate market --size 40 ;
      generate compact-planted --size 90 ;
      generate roommates --size 20 ;
      generate clique --size 20 ;
      verify --list ;
      verify indset-to-smiss --small 9 --random 5 ; --save
      verify indset-to-smiss --instance examples/graph.col ; --save
      verify --merge @shard.json ; --save
      discover roommates,lists<=2 ; --seed --output
      discover --merge @search.json ; --output
      """
          .replace("GADGETS", "examples/gadgets/indset-to-smiss.gadgets");

  private static final List<String> INSTANCES =
      List.of(
          "examples/market.hrss",
          "examples/market.csv",
          "examples/students.csv --capacities 2",
          "examples/roommates.hrss",
          "examples/couples.hrss",
          "examples/quotas.hrss",
          "examples/allocation.hrss",
          "examples/graph.col --problem clique",
          "examples/formula.cnf --problem one-in-three-sat",
          "@sets.hrss",
          "@market.json",
          "@roommates.json");

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheFiles() {
    Stream.of(
            "generate exact-cover --size 6 -o @sets.hrss",
            "convert examples/market.hrss -o @market.json",
            "convert examples/roommates.hrss -o @roommates.json",
            "prove examples/gadgets/indset-to-smiss.gadgets -o @proof.json",
            "verify indset-to-smiss --small 9 --random 5 -o @shard.json",
            "discover roommates,lists<=2 -o @search.json")
        .forEach(FlagsTest::run);
  }

  private static Call run(String command) {
    Call call = Call.of((Object[]) command.replace("@", folder + "/").split(" "));
    assertThat(call.exit()).as(command + call.err()).isBetween(0, 3);
    String written =
        new File(folder + "/output").delete() || new File(folder + "/witness").delete()
            ? "a file"
            : "";
    return new Call(
        call.exit(), call.out() + written, call.err().replaceAll("(?m)^ *\\d+\\.\\d s  .*\\n", ""));
  }

  static Stream<String> commands() {
    return COMMANDS
        .lines()
        .flatMap(line -> INSTANCES.stream().map(instance -> line.replace("INSTANCE", instance)))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachFlagActsOrIsRefused(String line) throws IOException {
    List<String> parts = Splitter.on(';').trimResults().splitToList(line);
    String command = parts.get(0);
    if (command.contains("@solution")) {
      String solution = run(command.replace("check", "solve").replace(" @solution", "")).out();
      Files.writeString(
          folder.resolve("solution"),
          solution.lines().allMatch(each -> each.startsWith("#")) ? "[]" : solution);
    }
    Call plain = run(command);
    assertThat(plain.err()).doesNotContain("error:");
    Set<String> spared =
        Sets.union(
            LIMITS, ImmutableSet.copyOf(Splitter.on(' ').split(command + " " + parts.get(1))));
    String name = command.substring(0, command.indexOf(' '));
    Console unused =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream(),
            false);
    assertThat(
            Hrss.parser(unused, name).getSubcommands().get(name).getCommandSpec().options().stream()
                .filter(flag -> !spared.contains(flag.longestName()))
                .map(
                    flag ->
                        flag.longestName()
                            + (flag.arity().min() > 0
                                ? " "
                                    + requireNonNull(VALUES.get(flag.longestName()))
                                        .replace('+', ' ')
                                : ""))
                .filter(flag -> run(command + " " + flag).equals(plain)))
        .isEmpty();
  }

  @Test
  void aCertificateDoesNotMakeAMatchingComplete() {
    Call call =
        run(
            "check examples/market.hrss examples/market-matching.txt --problem"
                + " complete-stable-matching --certificate examples/market");
    assertThat(call.out()).contains("must be matched");
    assertThat(call.exit()).isEqualTo(1);
  }
}
