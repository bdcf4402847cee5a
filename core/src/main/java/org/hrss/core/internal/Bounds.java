package org.hrss.core.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads properties of the form "degree&lt;=3". */
public final class Bounds {
  /** Stands for a bound that was never given. */
  public static final int NONE = Integer.MAX_VALUE;

  private static final Pattern BOUND = Pattern.compile("(.*?)\\s*(?:<=|≤)\\s*(\\d{1,9})");

  private Bounds() {}

  /** The property with N in place of its number, if it has one. */
  public static String form(String property) {
    Matcher bound = BOUND.matcher(property);
    return bound.matches() ? bound.group(1) + "<=N" : property.replace("<=N", "<=?");
  }

  /** The property's number, or the earlier bound if that is tighter. */
  public static int tighten(int earlier, String property) {
    return Math.min(earlier, Integer.parseInt(BOUND.matcher(property).replaceFirst("$2")));
  }

  /** The message for a property that is not among the known ones. */
  public static String unknown(String property, String plural, String... known) {
    return Names.unknown("property", property, List.of(known))
        + " Those of "
        + plural
        + " are "
        + String.join(", ", known)
        + ", with a number for any N.";
  }
}
