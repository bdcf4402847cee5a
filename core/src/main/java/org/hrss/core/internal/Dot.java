package org.hrss.core.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Text for Graphviz. */
public final class Dot {
  private Dot() {}

  /** Graphviz reads backslash escapes and entities in a label, so both are disarmed. */
  public static String quote(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(joining("\\n", "\"", "\""));
  }
}
