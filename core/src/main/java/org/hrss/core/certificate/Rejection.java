package org.hrss.core.certificate;

/** A certificate does not prove what it claims. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Rejection(reason);
    }
  }
}
