package org.hrss.core.io.internal.text;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import org.hrss.core.InvalidInputException;

/** Walks over the lines of a text that are not blank, without keeping them. */
public final class Lines {
  /** Spaces of every kind, non-breaking and zero-width ones too. */
  public static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200B\uFEFF"));

  private static final Splitter WORDS = Splitter.on(SPACE).omitEmptyStrings();

  private final String text;
  private int next;
  private int number;
  private String line = "";

  public Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line that is not blank; false at the end. */
  public boolean advance() {
    while (next < text.length()) {
      int end = text.indexOf('\n', next);
      end = end < 0 ? text.length() : end;
      line = SPACE.trimFrom(text.substring(next, end));
      next = end + 1;
      number++;
      if (!line.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The current line, trimmed. */
  public String line() {
    return line;
  }

  public List<String> words() {
    return WORDS.splitToList(line);
  }

  public int number() {
    return number;
  }

  public InvalidInputException error(String reason) {
    return new InvalidInputException(number, reason);
  }
}
