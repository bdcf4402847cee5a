package org.hrss.core;

/** Pairs of known agents that are no matching: one is unacceptable, or an agent has too many. */
public final class NotAMatchingException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** A fault on a line, counted from 1; 0 stands for no line. */
  public NotAMatchingException(int line, String reason) {
    super(line, reason);
  }
}
