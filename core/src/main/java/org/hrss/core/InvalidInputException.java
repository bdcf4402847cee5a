package org.hrss.core;

import java.util.OptionalInt;

/** Input that cannot be used. The message gives the place, the cause and a remedy. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final int line;
  private final String reason;

  /** A fault that belongs to no particular line. */
  public InvalidInputException(String reason) {
    this("", 0, reason);
  }

  /** A fault on a line, counted from 1; 0 stands for no line. */
  public InvalidInputException(int line, String reason) {
    this("", line, reason);
  }

  private InvalidInputException(String source, int line, String reason) {
    super(place(source, line) + reason);
    this.source = source;
    this.line = line;
    this.reason = reason;
  }

  /** The same fault, attributed to the named file unless it already names one. */
  public InvalidInputException in(String file) {
    return source.isEmpty() ? new InvalidInputException(file, line, reason) : this;
  }

  /** The line at fault, counted from 1, if there is one. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  private static String place(String source, int line) {
    if (source.isEmpty()) {
      return line > 0 ? "line " + line + ": " : "";
    }
    return line > 0 ? source + ", line " + line + ": " : source + ": ";
  }
}
