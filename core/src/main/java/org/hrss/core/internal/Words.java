package org.hrss.core.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Small pieces of English for messages. */
public final class Words {
  private static final int EXCERPT = 60;
  private static final int SOME = 5;

  private Words() {}

  /** "1 pair", "2 pairs". */
  public static String count(long number, String noun) {
    return number + " " + (number == 1 ? noun : noun.equals("vertex") ? "vertices" : noun + "s");
  }

  /** "a", "a and b", "a, b and c". */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** "1,234,567". */
  public static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A user's text in quotes, shortened and with control characters masked. */
  public static String excerpt(String text) {
    String start = text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
    return '"' + CharMatcher.javaIsoControl().replaceFrom(start, '?') + '"';
  }

  /** The text, cut to this many characters with an ellipsis if it is longer. */
  public static String shortened(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  /** The first few of a user's words, in quotes. */
  public static String some(Collection<String> words) {
    return words.stream().limit(SOME).map(Words::excerpt).collect(joining(", "))
        + (words.size() > SOME ? " and " + (words.size() - SOME) + " more" : "");
  }

  /** The name by which users know an enum constant: SAT_PLAIN is "sat-plain". */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The word as a shell must be given it. */
  public static String forShell(String word) {
    return word.matches("[\\w.,:/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The constant that users know by this name. The function makes the error if there is none. */
  public static <E extends Enum<E>> E constant(
      String noun, String name, E[] constants, Function<String, RuntimeException> error) {
    List<String> names = Arrays.stream(constants).map(Words::id).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw error.apply(
          Names.unknown(noun, name, names) + " The choices are " + String.join(", ", names) + ".");
    }
    return constants[index];
  }

  /** The words as a shell must be given them. */
  public static String forShell(List<String> words) {
    return words.stream().map(Words::forShell).collect(joining(" "));
  }

  /** A noun after "a" or "an", as its first letter has it. */
  public static String withArticle(Object noun) {
    return (noun.toString().matches("(?s)[aeio].*") ? "an " : "a ") + noun;
  }

  /** The same, at the start of a sentence. */
  public static String startingWithArticle(Object noun) {
    return "A" + withArticle(noun).substring(1);
  }
}
