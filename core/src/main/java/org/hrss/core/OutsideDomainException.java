package org.hrss.core;

/** A well-formed instance to which a reduction or an algorithm does not apply. */
public final class OutsideDomainException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** The reason should name the agent or pair at fault, and what to use instead. */
  public OutsideDomainException(String reason) {
    super(reason);
  }
}
