package org.hrss.core.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Preferences;

/** One line of the native or a numeric format: names, colons and the brackets of ties. */
public final class Tokens {
  private static final String SEPARATORS = ",;";
  private static final String NAME_ENDERS = "():\"#" + SEPARATORS;
  private static final char NAME = 'n';

  private final List<String> names = new ArrayList<>();
  private final StringBuilder kinds = new StringBuilder();
  private final int lineNumber;

  /** Splits a line, up to its comment. */
  public Tokens(String line, int lineNumber) {
    this.lineNumber = lineNumber;
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      char c = line.charAt(at);
      if (c == '"') {
        at = readQuoted(line, at + 1);
      } else if (c == ':' || c == '(' || c == ')') {
        add(c, String.valueOf(c));
        at++;
      } else if (endsName(c)) {
        at++;
      } else {
        int start = at;
        while (at < line.length() && !endsName(line.charAt(at))) {
          at++;
        }
        add(NAME, line.substring(start, at));
      }
    }
  }

  /** This line with one more name at its head. */
  public Tokens after(String name) {
    Tokens longer = new Tokens(name, lineNumber);
    longer.names.addAll(names);
    longer.kinds.append(kinds);
    return longer;
  }

  /** The name as it must be written to be read back. */
  public static String quote(String name) {
    boolean plain = name.charAt(0) != '[' && name.charAt(0) != '{';
    for (int i = 0; i < name.length(); i++) {
      plain &= !endsName(name.charAt(i));
    }
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  private static boolean endsName(char c) {
    if (c > ' ' && c < 0x7F) {
      return c <= ';' && NAME_ENDERS.indexOf(c) >= 0;
    }
    return c == ' ' || Lines.SPACE.matches(c);
  }

  private int readQuoted(String line, int start) {
    int end = line.indexOf('"', start);
    while (end >= 0 && line.startsWith("\"\"", end)) {
      end = line.indexOf('"', end + 2);
    }
    if (end < 0) {
      throw error(
          "A quoted name is never closed. Add the closing quote; write \"\" for a quote inside a"
              + " name.");
    }
    add(NAME, line.substring(start, end).replace("\"\"", "\""));
    return end + 1;
  }

  private void add(char kind, String text) {
    kinds.append(kind);
    names.add(text);
  }

  public int size() {
    return names.size();
  }

  public int lineNumber() {
    return lineNumber;
  }

  public String get(int index) {
    return names.get(index);
  }

  public boolean isName(int index) {
    return index < size() && kinds.charAt(index) == NAME;
  }

  public boolean hasColon() {
    return kinds.indexOf(":") >= 0;
  }

  /** Whether a name and a colon stand here. */
  public boolean isLabel(int index) {
    return isName(index) && index + 1 < size() && kinds.charAt(index + 1) == ':';
  }

  /** The rest of the line as a ranked list. */
  public Preferences list(int from, UnaryOperator<String> rename) {
    Preferences.Builder list = Preferences.builder();
    boolean inTie = false;
    int rank = 0;
    for (int index = from; index < size(); index++) {
      char kind = kinds.charAt(index);
      if (kind == NAME) {
        list.add(rename.apply(get(index)), rank);
      } else if (kind == ':') {
        throw error(
            "A colon stands inside a list. Write \"name: list\", or \"name: capacity: list\" for a"
                + " hospital, one agent a line; quote a name that holds a colon.");
      } else if (inTie == (kind == '(')) {
        throw error(
            inTie
                ? "A tie stands inside a tie. Ties do not nest; remove the inner brackets."
                : "A closing bracket has no opening one. Remove it, or quote the name that holds"
                    + " it.");
      } else {
        inTie = !inTie;
      }
      rank += inTie ? 0 : 1;
    }
    if (inTie) {
      throw error("A tie is never closed. Add the closing bracket.");
    }
    return list.build();
  }

  public InvalidInputException error(String reason) {
    return new InvalidInputException(lineNumber, reason);
  }
}
