package org.hrss.verify.internal.writeup;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text that is written both plainly and as LaTeX. Its long parts go to an appendix. */
public final class Manuscript {
  private static final int WIDTH = 120;
  private static final int TABLE_WIDTH = 95;

  /** Characters for private use stand round a name, and before its index. */
  private static final char OPEN = 0xE000;

  private static final char CLOSE = 0xE001;
  private static final char INDEX = 0xE002;

  private static final Escaper LATEX = escaper();

  /** Letters beyond these need fonts that a plain installation of LaTeX lacks. */
  private static final Pattern UNUSUAL = Pattern.compile("[^ -~À-ÖØ-öø-ÿ]");

  private final int longestPart;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder latex = new StringBuilder();
  private final List<Manuscript> appendix = new ArrayList<>();
  private int lemmas;

  /** A part with more lines than this goes to the appendix. */
  Manuscript(int longestPart) {
    this.longestPart = longestPart;
  }

  private static Escaper escaper() {
    Escapers.Builder builder = Escapers.builder();
    "{}$&#%_".chars().forEach(sign -> builder.addEscape((char) sign, "\\" + (char) sign));
    "[]*".chars().forEach(sign -> builder.addEscape((char) sign, "{" + (char) sign + "}"));
    Splitter.on(' ')
        .withKeyValueSeparator(':')
        .split(
            "<:< >:> |:| −:- ≤:\\le ≥:\\ge ≠:\\n"
                + "e ∧:\\land ∨:\\lor ¬:\\n"
                + "eg ·:\\cdot ∩:\\cap σ:\\sigma μ:\\mu α:\\alpha β:\\beta ∎:\\Box")
        .forEach((sign, command) -> builder.addEscape(sign.charAt(0), "\\(" + command + "\\)"));
    return builder
        .addEscape('\\', "\\textbackslash{}")
        .addEscape('^', "\\textasciicircum{}")
        .addEscape('~', "\\textasciitilde{}")
        .addEscape('`', "\\textasciigrave{}")
        .addEscape('"', "\\textquotedbl{}")
        .addEscape('-', "-{}")
        .addEscape(OPEN, "\\textit{")
        .addEscape(CLOSE, "}")
        .addEscape(INDEX, "\\textsubscript ")
        .build();
  }

  /** A name, which is set apart from the words round it. */
  static String name(String name) {
    return OPEN + CharMatcher.inRange(OPEN, INDEX).replaceFrom(name, '?') + CLOSE;
  }

  static String indexed(String name) {
    return name(name) + OPEN + INDEX + "v" + CLOSE;
  }

  static String escaped(String words) {
    return UNUSUAL
        .matcher(LATEX.escape(words))
        .replaceAll(
            letter -> String.format(Locale.ROOT, "{[}U+%04X{]}", letter.group().codePointAt(0)));
  }

  private static String plain(String words) {
    return CharMatcher.anyOf("" + OPEN + CLOSE)
        .removeFrom(words)
        .replace(INDEX, '_')
        .replace('−', '-');
  }

  private static String wrapped(String words) {
    return words.replaceAll("(.{1," + WIDTH + "})(?: |$)", "$1\n").stripTrailing();
  }

  void heading(String title) {
    text.append("## " + plain(title) + "\n");
    latex.append("\\subsection*{" + escaped(title) + "}\n\n");
  }

  /** Empty sentences are left out. */
  void paragraph(String... sentences) {
    labelled("", sentences);
  }

  void labelled(String label, String... sentences) {
    String words = Arrays.stream(sentences).filter(each -> !each.isEmpty()).collect(joining(" "));
    text.append(wrapped(plain((label + " " + words).strip())) + "\n\n");
    latex.append(
        wrapped((label.isEmpty() ? "" : "\\textbf{" + escaped(label) + "} ") + escaped(words))
            + "\n\n");
  }

  /** States a lemma, and returns its name. */
  String lemma(String... sentences) {
    String label = "Lemma " + ++lemmas;
    labelled(label + ".", sentences);
    return label;
  }

  /** Lines that are set in by the spaces at their start. */
  void items(List<String> lines) {
    text.setLength(text.toString().stripTrailing().length());
    text.append(text.isEmpty() ? "" : "\n");
    for (String line : lines) {
      int depth = line.length() - line.stripLeading().length();
      text.append(wrapped("  " + plain(line)).replace("\n", "\n" + " ".repeat(depth + 5)) + "\n");
      latex.append(
          "{\\parskip1pt\\leftskip"
              + (3 + depth / 2)
              + "em\\parindent-2em "
              + escaped(line.strip())
              + "\\par}\n");
    }
    text.append('\n');
    latex.append('\n');
  }

  /** The first row is the head. A column with nothing under its head is left out. */
  void table(List<List<String>> given) {
    List<Integer> kept =
        IntStream.range(0, given.get(0).size())
            .filter(column -> given.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    List<List<String>> rows = Lists.transform(given, row -> Lists.transform(kept, row::get));
    List<Integer> widths =
        kept.stream()
            .map(
                column ->
                    given.stream()
                        .mapToInt(row -> plain(row.get(column)).length())
                        .max()
                        .orElseThrow())
            .toList();
    for (List<String> row : rows) {
      text.append(
          Streams.zip(
                      row.stream(),
                      widths.stream(),
                      (cell, width) -> Strings.padEnd(plain(cell), width, ' '))
                  .collect(joining("  ", "    ", ""))
                  .stripTrailing()
              + "\n");
    }
    text.append('\n');
    int widest = Collections.max(widths);
    int spare = TABLE_WIDTH - widths.stream().mapToInt(width -> width + 2).sum();
    String narrowed =
        "p{"
            + Math.floor(100.0 * Math.max(25, widest + spare) / TABLE_WIDTH) / 100
            + "\\linewidth}";
    List<String> lines =
        Lists.transform(
            rows,
            row -> row.stream().map(Manuscript::escaped).collect(joining(" & ", "", " \\\\\n")));
    latex.append(
        "{\\small\\begin{longtable}{"
            + widths.stream()
                .map(width -> spare < 0 && width == widest ? narrowed : "l")
                .collect(joining())
            + "}\n"
            + lines.get(0).stripTrailing()
            // No page may end after the head.
            + "*\n\\multispan{"
            + widths.size()
            + "}\\hrulefill\\cr\\noalign{\\nobreak}\n"
            + String.join("", lines.subList(1, lines.size()))
            + "\\end{longtable}}\n\n");
  }

  /** Plain text has no pictures. */
  void picture(String tikz) {
    latex.append("\\begin{center}\n" + tikz + "\\end{center}\n\n");
  }

  /** Words that go with the pictures. */
  void caption(String words) {
    latex.append(wrapped(escaped(words)) + "\n\n");
  }

  /** Writes a part here, or if it is long, in the appendix under this title. */
  void part(String title, Consumer<Manuscript> writer) {
    part(title, longestPart, writer);
  }

  void part(String title, int mostLines, Consumer<Manuscript> writer) {
    Manuscript part = new Manuscript(longestPart);
    writer.accept(part);
    if (part.lines() <= mostLines) {
      text.append(part.text);
      latex.append(part.latex);
      return;
    }
    Manuscript section = new Manuscript(longestPart);
    appendix.add(section);
    section.heading("Appendix " + appendix.size() + ": " + title);
    writer.accept(section);
    paragraph("Appendix " + appendix.size() + " has " + title + ".");
  }

  /** Those before the appendix. */
  long lines() {
    return text.toString().strip().lines().count();
  }

  public String text() {
    return (text + appendix.stream().map(part -> part.text).collect(joining())).stripTrailing()
        + "\n";
  }

  /** A whole document. */
  public String latex() {
    return """
    \\documentclass{article}
    \\usepackage[utf8]{inputenc}
    \\usepackage[T1]{fontenc}
    \\usepackage[margin=2.2cm]{geometry}
    \\usepackage{lmodern,latexsym,longtable,tikz}
    \\parindent0pt \\parskip5pt \\LTpre6pt \\LTpost4pt \\LTchunksize500 \\sloppy
    \\begin{document}

    %s\\end{document}
    """
        .formatted(latex + appendix.stream().map(part -> part.latex).collect(joining()));
  }
}
