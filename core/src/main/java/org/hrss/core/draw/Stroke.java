package org.hrss.core.draw;

/** How a pair is drawn. */
enum Stroke {
  PLAIN("#555555", 1.3, false),
  UNACQUAINTED("#888888", 1.3, true),
  MATCHED("#1b5e9b", 4.5, false),
  MATCHED_UNACQUAINTED("#1b5e9b", 4.5, true),
  /** A double line. */
  BLOCKING("#c62828", 5.5, false);

  final String colour;
  final double width;
  final boolean dashed;

  Stroke(String colour, double width, boolean dashed) {
    this.colour = colour;
    this.width = width;
    this.dashed = dashed;
  }

  String meaning(boolean social) {
    return switch (this) {
      case PLAIN -> social ? "acquainted" : "acceptable";
      case UNACQUAINTED -> "unacquainted";
      case MATCHED -> social ? "matched, acquainted" : "matched";
      case MATCHED_UNACQUAINTED -> "matched, unacquainted";
      case BLOCKING -> "blocking";
    };
  }
}
