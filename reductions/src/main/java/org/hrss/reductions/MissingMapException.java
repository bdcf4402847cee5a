package org.hrss.reductions;

/** A solution map was asked of a reduction that does not give it. */
public final class MissingMapException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1L;

  /** The map is "forward" or "back". */
  public MissingMapException(String map) {
    super("The reduction has no map named " + map + ", so it cannot map this way. Write one.");
  }
}
