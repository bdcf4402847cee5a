package org.hrss.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.hrss.core.internal.Words;

/** Faults in lists that can be mended by dropping an entry: errors if strict, else warnings. */
final class Repairs {
  /** What was wrong with an entry. */
  enum Kind {
    ONE_SIDED(
        "%s lists %s, who does not list it back",
        "Add the missing entry or remove this one.", "one-sided pair"),
    REPEAT("%s lists %s again", "Keep one of the two.", "repeated choice"),
    PADDING("%s has \"%s\" in place of a name", "Remove the padding.", "padding value"),
    UNACCEPTABLE(
        "%s knows %s, but they do not list each other",
        "Add the pair to both lists, or remove the acquaintance.", "idle acquaintance"),
    OWN_FRIEND("%s has %s, itself, as a friend", "Remove the entry.", "self-friendship");

    private final String template;
    private final String remedy;
    private final String noun;

    Kind(String template, String remedy, String noun) {
      this.template = template;
      this.remedy = remedy;
      this.noun = noun;
    }
  }

  private static final int EXAMPLES = 3;

  private final boolean strict;
  private final Map<Kind, Integer> counts = new TreeMap<>();
  private final Map<Kind, StringJoiner> examples = new TreeMap<>();

  Repairs(boolean strict) {
    this.strict = strict;
  }

  void note(Kind kind, int line, String owner, String entry) {
    if (strict) {
      throw new InvalidInputException(
          line, "The " + kind.template.formatted(owner, entry) + ". " + kind.remedy);
    }
    if (counts.merge(kind, 1, Integer::sum) <= EXAMPLES) {
      examples
          .computeIfAbsent(kind, unused -> new StringJoiner("; "))
          .add(kind.template.formatted(owner, entry) + (line > 0 ? " (line " + line + ")" : ""));
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            warnings.add(
                "Dropped "
                    + Words.count(count, kind.noun)
                    + ": "
                    + examples.get(kind)
                    + (count > EXAMPLES ? "; and " + (count - EXAMPLES) + " more." : ".")));
    return warnings;
  }
}
