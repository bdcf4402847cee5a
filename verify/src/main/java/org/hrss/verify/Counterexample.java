package org.hrss.verify;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import org.hrss.core.Problem;
import org.hrss.core.io.Format;
import org.hrss.core.io.Output;

/**
 * An instance on which a claim fails, shrunk until no single deletion keeps it failing. Immutable.
 */
public final class Counterexample {
  private final Verdict.Fault fault;
  private final Format format;
  private final String instance;

  <I> Counterexample(Verdict.Fault fault, Problem<I, ?> problem, I instance) {
    this.fault = fault;
    this.format = Output.defaultFormat(problem);
    this.instance = Output.text(problem, instance);
  }

  /** The kind of failure. */
  public Failure failure() {
    return fault.failure();
  }

  /** Why the claim fails here. */
  public String reason() {
    return fault.reason();
  }

  /**
   * The solution at fault, where there is one, as the text of a file. {@link #reason} says whose it
   * is.
   */
  public Optional<String> solution() {
    return Optional.ofNullable(fault.solution());
  }

  /** The format of {@link #text}. */
  public Format format() {
    return format;
  }

  /** The text of an instance file, with the failure and the solution in comments. */
  public String text() {
    String comment = format == Format.HRSS ? "# " : "c ";
    Stream<String> notes =
        Stream.concat(
            (failure() + ": " + reason()).lines(),
            solution().stream()
                .flatMap(text -> text.isBlank() ? Stream.of("(empty)") : text.lines())
                .map(line -> "    " + line));
    return notes.map(note -> comment + note + "\n").collect(joining()) + instance;
  }

  @Override
  public String toString() {
    return text();
  }
}
