package org.hrss.cli;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int NEGATIVE = 1;
  static final int BAD_INPUT = 2;
  static final int NO_ANSWER = 3;

  /** A fault in hrss or in a plugged-in reduction, which no script should take for an answer. */
  static final int BUG = 70;

  private Exit() {}
}
