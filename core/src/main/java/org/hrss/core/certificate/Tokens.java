package org.hrss.core.certificate;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Reader;
import org.hrss.core.internal.Words;
import org.jspecify.annotations.Nullable;

/** The words of a model or a proof. A semicolon is a word of its own. */
final class Tokens {
  private static final int LONGEST_WORD = 200;

  private final String name;
  private final Reader in;
  private final char comment;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int end;
  private long line = 1;
  private long lineOfWord = 1;
  private @Nullable String ahead;

  /** A word that starts with the given character makes the rest of its line a comment. */
  Tokens(String name, Reader in, char comment) {
    this.name = name;
    this.in = in;
    this.comment = comment;
  }

  /** The file and line of the latest word. */
  String place() {
    return name + ", line " + lineOfWord;
  }

  /** The next word, which is empty at the end of the file. */
  String peek() throws IOException {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  String next() throws IOException {
    String word = peek();
    Rejection.unless(!word.isEmpty(), "The file ends too soon.");
    ahead = null;
    return word;
  }

  /** Passes the next word if it is this one. */
  boolean skip(String word) throws IOException {
    boolean found = peek().equals(word);
    ahead = found ? null : ahead;
    return found;
  }

  void expect(String words) throws IOException {
    for (String wanted : Splitter.on(' ').split(words)) {
      String found = next();
      if (!found.equals(wanted)) {
        throw new Rejection("Expected \"" + wanted + "\", and found " + Words.excerpt(found) + ".");
      }
    }
  }

  long number() throws IOException {
    String word = next();
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw new Rejection(
          "Expected a whole number below 2^63, and found " + Words.excerpt(word) + ".");
    }
  }

  private String read() throws IOException {
    for (boolean inComment = false; current() >= 0; at++) {
      inComment = buffer[at] != '\n' && (inComment || buffer[at] == comment);
      line += buffer[at] == '\n' ? 1 : 0;
      if (!inComment && buffer[at] > ' ') {
        lineOfWord = line;
        break;
      }
    }
    StringBuilder word = new StringBuilder();
    while (current() > ' ' && (word.isEmpty() || (buffer[at] != ';' && word.charAt(0) != ';'))) {
      Rejection.unless(
          word.length() < LONGEST_WORD && buffer[at] <= '~',
          "A word is too long, or is not ASCII.");
      word.append(buffer[at++]);
    }
    return word.toString();
  }

  private int current() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, in.read(buffer));
    }
    return at < end ? buffer[at] : -1;
  }
}
