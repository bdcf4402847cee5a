package org.hrss.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hrss.core.Formula;
import org.hrss.core.IndependentSetProblem;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.SatProblem;
import org.hrss.core.io.internal.solution.PairListReader;
import org.hrss.core.io.internal.solution.SolutionForm;
import org.hrss.core.io.internal.text.Reading;
import org.hrss.core.io.internal.text.Text;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;

/**
 * The text of an instance or a solution, and how to read it. Immutable.
 *
 * <p>The encoding and the format are told from the content. Each reading method throws {@link
 * InvalidInputException}, with the file and line, for text that it cannot use. Reading is strict
 * until {@link #lenient} gives the warnings somewhere to go.
 */
public final class Input {
  private final String name;
  private final Text text;
  private final @Nullable Format format;
  private final Reading reading;

  private Input(String name, Text text, @Nullable Format format, Reading reading) {
    this.name = name;
    this.text = text;
    this.format = format;
    this.reading = reading;
  }

  /** The content of a file. */
  public static Input of(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      Text.checkSize(file.toString(), Files.size(file));
      return of(file.toString(), stream);
    }
  }

  /** The rest of a stream, which is left open. The name appears in messages. */
  public static Input of(String name, InputStream stream) throws IOException {
    return new Input(name, Text.read(name, stream), null, Reading.STRICT);
  }

  /** Text that is already in memory. The name appears in messages. */
  public static Input of(String name, String content) {
    return new Input(name, Text.of(content), null, Reading.STRICT);
  }

  /** Reads in this format, whatever the content suggests. */
  public Input as(Format wanted) {
    return new Input(name, text, wanted, reading);
  }

  /** Mends what is harmless, such as a pair that only one side lists, and warns of it. */
  public Input lenient(Consumer<String> warnings) {
    return with(
        new Reading(
            false,
            warning -> warnings.accept(name + ": " + warning),
            reading.ignoreLowerQuotas(),
            reading.graph()));
  }

  /** Reads lower quotas as 0 instead of refusing them. */
  public Input ignoringLowerQuotas() {
    return with(new Reading(reading.strict(), reading.warnings(), true, reading.graph()));
  }

  /** Reads this graph, counted from 1, of a graph6 file that holds several. */
  public Input selectingGraph(int number) {
    if (number < 1) {
      throw new InvalidInputException(
          "Graphs are counted from 1, so there is no graph " + number + ".");
    }
    return with(
        new Reading(reading.strict(), reading.warnings(), reading.ignoreLowerQuotas(), number));
  }

  private Input with(Reading changed) {
    return new Input(name, text, format, changed);
  }

  /** The plain problem on what the text holds, such as a market, a graph or a formula. */
  public Problem<?, ?> problem() {
    Format known = located(() -> format != null ? format : FormatDetector.detect(text.content()));
    return known == Format.JSON
        ? DataFiles.recognise(text.content()).orElse(known.problem())
        : known.problem();
  }

  /** The text as a market. */
  public Market market() {
    return instance(MatchingProblem.MAXIMUM);
  }

  /** The text as a graph, with its vertices named as the file has them. */
  public Graph<String, DefaultEdge> graph() {
    return instance(IndependentSetProblem.MAXIMUM);
  }

  /** The text as a formula. */
  public Formula formula() {
    return instance(SatProblem.SATISFIABLE);
  }

  /** The text as an instance of the problem. */
  public <I> I instance(Problem<I, ?> problem) {
    InstanceFiles<I> files = InstanceFiles.of(problem);
    return located(
        () ->
            files.read(
                content(),
                format != null ? format : files.detect(text.content()),
                format != null,
                reading));
  }

  /** The text as a matching of the market: two columns, JSON, or an outside solver's output. */
  public Matching matching(Market market) {
    return solution(MatchingProblem.MAXIMUM, market);
  }

  /** The market under social stability, with the pairs that the text lists acquainted. */
  public Market asAcquaintancesOf(Market market) {
    return located(() -> PairListReader.readAcquainted(content(), market, reading));
  }

  /** The text as a candidate solution of the instance. {@link Problem#fault} judges it. */
  public <I, S> S solution(Problem<I, S> problem, I instance) {
    return located(() -> SolutionForm.of(problem).read(content(), instance));
  }

  private String content() {
    if (text.guessedCodePage()) {
      reading.warn(
          "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as"
              + " UTF-8.");
    }
    return text.content();
  }

  private <T> T located(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (InvalidInputException fault) {
      throw fault.in(name);
    }
  }
}
