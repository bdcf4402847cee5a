package org.hrss.verify.internal.judge;

/** The kinds of failure. The API has a constant of the same name for each, with its meaning. */
public enum Flaw {
  INVALID_TARGET,
  YES_TO_NO,
  NO_TO_YES,
  VALUE_RELATION,
  BAD_FORWARD_MAP,
  BAD_BACK_MAP,
  SIZE_BOUND,
  EXCEPTION,
  FALSE_STATEMENT,
  BROKEN_PROMISE,
  NO_RETURN,
  EXIT,
  OUT_OF_MEMORY;

  /** Whether trying it again would cost so much that its instance is shown unshrunk. */
  public boolean isCostly() {
    return this == NO_RETURN || this == OUT_OF_MEMORY;
  }
}
