package org.hrss.core.io;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Words;
import org.hrss.core.io.internal.graph.DimacsReader;
import org.hrss.core.io.internal.graph.Graph6;
import org.hrss.core.io.internal.market.CsvLayout;
import org.hrss.core.io.internal.market.NativeReader;
import org.hrss.core.io.internal.market.NumericReader;
import org.hrss.core.io.internal.text.Lines;
import org.hrss.core.io.internal.text.Table;

/** Tells an instance's format from its first lines. */
final class FormatDetector {
  private static final int LINES = 30;
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)p\\h++([a-z]++)\\h++\\d++(?:\\h++\\d++)*+");

  private FormatDetector() {}

  /** Any numeric dialect comes back as {@link Format#GLASGOW}; its reader tells them apart. */
  static Format detect(String text) {
    Lines lines = new Lines(text);
    List<String> head = new ArrayList<>();
    while (head.size() < LINES && lines.advance()) {
      String line = lines.line();
      Matcher problem = PROBLEM_LINE.matcher(line);
      if (problem.matches()) {
        return switch (problem.group(1).toLowerCase(Locale.ROOT)) {
          case "cnf", "wcnf" -> Format.CNF;
          default -> Format.DIMACS;
        };
      }
      if (NativeReader.SECTION.matcher(line).matches()) {
        return Format.HRSS;
      }
      if (!line.startsWith("#") && !DimacsReader.isComment(line)) {
        head.add(line);
      }
      if (head.size() == 1 && line.startsWith("{") && !Graph6.isGraph(line)) {
        return Format.JSON;
      }
    }
    return fromHead(head, text);
  }

  private static Format fromHead(List<String> head, String text) {
    String first = head.isEmpty() ? Lines.SPACE.trimFrom(text) : head.get(0);
    if (first.startsWith(Graph6.HEADER) || Graph6.isGraph(first)) {
      return Format.GRAPH6;
    }
    if (head.isEmpty()) {
      throw new InvalidInputException(
          "The file is empty, or holds only comments. Give an instance.");
    }
    if (head.stream().limit(2).anyMatch(NumericReader::isHeader)) {
      return Format.GLASGOW;
    }
    if (head.stream().anyMatch(line -> line.startsWith("{"))) {
      return Format.JSON;
    }
    if (first.contains(":") && !CsvLayout.hasHeader(text)) {
      return Format.HRSS;
    }
    if (head.stream().anyMatch(CharMatcher.anyOf(Table.DELIMITERS)::matchesAnyOf)) {
      return Format.CSV;
    }
    throw new InvalidInputException(
        "Cannot tell the format from "
            + Words.excerpt(first)
            + ". A market starts with [residents], a graph with \"p edge\" and a formula with \"p"
            + " cnf\"; or give --format.");
  }
}
