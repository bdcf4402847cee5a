package org.hrss.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Function;
import org.hrss.cli.console.Console;
import org.hrss.cli.console.Exit;
import org.hrss.core.AmbiguousInputException;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Names;
import org.hrss.core.internal.UserFault;
import org.hrss.reductions.MissingMapException;
import org.hrss.verify.internal.search.Watchdog;
import org.hrss.verify.internal.writeup.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The top-level command. It turns every failure into one message and an exit code. */
@Command(
    name = "hrss",
    mixinStandardHelpOptions = true,
    versionProvider = Hrss.Versions.class,
    description = "Reductions, hard instances and exact solvers for socially stable matching.",
    footer = {
      "%nExamples:",
      "  hrss verify examples/reductions/sat_to_independent_set.py",
      "  hrss crosscheck indset-to-smiss examples/graph.col",
      "  hrss solve examples/market.hrss",
      "  hrss verify theorem-5.7",
      "%nExit codes: 0 done, 1 a negative answer, 2 bad usage or input, 3 a limit ended the run"
          + " with no answer.",
      "Run hrss COMMAND --help for a command's options and examples."
    })
public final class Hrss {
  private static final ImmutableMap<String, Function<Console, Object>> COMMANDS =
      ImmutableMap.<String, Function<Console, Object>>builder()
          .put("solve", SolveCommand::new)
          .put("check", CheckCommand::new)
          .put("enumerate", EnumerateCommand::new)
          .put("reduce", ReduceCommand::new)
          .put("map", MapCommand::new)
          .put("crosscheck", CrosscheckCommand::new)
          .put("verify", VerifyCommand::new)
          .put("prove", ProveCommand::new)
          .put("discover", DiscoverCommand::new)
          .put("generate", GenerateCommand::new)
          .put("convert", ConvertCommand::new)
          .put("info", InfoCommand::new)
          .put("draw", DrawCommand::new)
          .put("completion", CompletionCommand::new)
          .buildOrThrow();

  private static final int HELP_WIDTH = 100;

  public static int run(Console console, String... arguments) {
    try {
      return executeOrAsk(console, arguments);
    } catch (ParameterException e) {
      String suggestion =
          e instanceof CommandLine.UnmatchedArgumentException unmatched
                  && !unmatched.getSuggestions().isEmpty()
              ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
              : "";
      return fail(
          console,
          Exit.BAD_INPUT,
          e.getMessage()
              + "."
              + suggestion
              + " See "
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help.");
    } catch (InvalidInputException | MissingMapException e) {
      return fail(console, Exit.BAD_INPUT, e.getMessage());
    } catch (Watchdog.Overrun e) {
      return fail(console, Exit.NO_ANSWER, e.getMessage());
    } catch (IOException e) {
      boolean closedPipe =
          !(e instanceof FileSystemException) && Console.explain(e).contains("pipe");
      return closedPipe
          ? Exit.DONE
          : fail(console, Exit.BAD_INPUT, "Cannot write the output: " + Console.explain(e) + ".");
    } catch (RuntimeException | AssertionError | VirtualMachineError | LinkageError e) {
      // Java wraps the error where it was loading a class.
      if (!(e instanceof UserFault) && Throwables.getRootCause(e) instanceof OutOfMemoryError) {
        return outOfMemory(console);
      }
      if (System.getenv("HRSS_DEBUG") != null) {
        e.printStackTrace(console.err);
      }

      return fail(
          console,
          e instanceof UserFault fault && fault.kind == UserFault.Kind.LIMIT
              ? Exit.BAD_INPUT
              : Exit.BUG,
          UserFault.isTheirs(e)
              ? UserFault.describe(e)
              : "A fault in hrss: " + e + ". Set HRSS_DEBUG=1 for details, and please report it.");
    }
  }

  /** The parser of all commands, or only of the named one, which starts faster. */
  public static CommandLine parser(Console console, String only) {
    CommandLine parser = new CommandLine(new Hrss());
    COMMANDS.forEach(
        (name, command) -> {
          if (name.equals(only) || !COMMANDS.containsKey(only)) {
            parser.addSubcommand(name, command.apply(console));
          }
        });
    return parser
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static int executeOrAsk(Console console, String[] arguments) throws IOException {
    try {
      return execute(console, arguments);
    } catch (AmbiguousInputException doubt) {
      return fail(
          console,
          Exit.BAD_INPUT,
          console.isReading()
              ? Readings.explain(doubt, console, List.of(arguments))
              : doubt.getMessage());
    }
  }

  static int execute(Console console, String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      return execute(
          console,
          arguments.length > 1 && COMMANDS.containsKey(arguments[1])
              ? new String[] {arguments[1], "--help"}
              : new String[] {"--help"});
    }
    if (arguments.length > 0
        && !arguments[0].startsWith("-")
        && !COMMANDS.containsKey(arguments[0])) {
      throw new InvalidInputException(
          Names.unknown("command", arguments[0], COMMANDS.keySet()) + " See hrss --help.");
    }
    CommandLine called =
        requireNonNull(
            Iterables.getLast(
                parser(console, arguments.length == 0 ? "" : arguments[0])
                    .parseArgs(arguments)
                    .asCommandLineList()));
    if (called.isUsageHelpRequested() || called.isVersionHelpRequested()) {
      String text =
          called.isUsageHelpRequested()
              ? called.getUsageMessage(CommandLine.Help.Ansi.OFF)
              : called.getCommandSpec().version()[0] + "\n";
      console.out.write(text.getBytes(UTF_8));
      return Exit.DONE;
    }
    if (called.getCommand() instanceof Subcommand command) {
      return command.start();
    }
    console.err.print(called.getUsageMessage(CommandLine.Help.Ansi.OFF));
    console.err.flush();
    return Exit.BAD_INPUT;
  }

  private static int outOfMemory(Console console) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return fail(
        console,
        Exit.NO_ANSWER,
        "Out of memory at "
            + megabytes
            + " MB. Give Java more: JAVA_OPTS=-Xmx"
            + (megabytes / 256 + 1)
            + "g hrss ..., or java -Xmx"
            + (megabytes / 256 + 1)
            + "g -jar hrss.jar ...");
  }

  private static int fail(Console console, int code, @Nullable String message) {
    console.err.println("error: " + message);
    return code;
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hrss " + Version.NUMBER};
    }
  }
}
