package org.hrss.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.hrss.core.internal.IntList;
import org.hrss.core.internal.Names;

/** One side of a market under construction. A name gets an id when it is first mentioned. */
final class DraftSide {
  final String noun;
  final List<String> names = new ArrayList<>();
  final IntList capacities = new IntList();
  final IntList lines = new IntList();
  final IntList listStart = new IntList();

  /** All lists end to end, as ids of the other side. */
  final IntList entries = new IntList();

  final BitSet tiedToPrevious = new BitSet();

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> nameOfId = new ArrayList<>();
  private final IntList firstMention = new IntList();
  private final IntList agentOfId = new IntList();

  DraftSide(String noun) {
    this.noun = noun;
    listStart.add(0);
  }

  int size() {
    return names.size();
  }

  int mention(String name, int line) {
    Integer id = ids.get(name);
    if (id != null) {
      return id;
    }
    String composed = Names.composed(name);
    return composed.equals(name) ? add(name, line) : mention(composed, line);
  }

  private int add(String name, int line) {
    Limits.checkAgents(nameOfId.size() + 1L, "agents on one side");
    ids.put(name, nameOfId.size());
    nameOfId.add(name);
    firstMention.add(line);
    agentOfId.add(-1);
    return nameOfId.size() - 1;
  }

  void define(String name, int capacity, Preferences list, DraftSide other, int line) {
    checkName(name, line);
    int id = mention(name, line);
    if (agent(id) >= 0) {
      int first = lines.get(agent(id));
      throw new InvalidInputException(
          line,
          "The "
              + noun
              + " "
              + name
              + " is defined twice"
              + (first > 0 ? ", first on line " + first : "")
              + ". Merge the two lists, or rename one.");
    }
    List<String> choices = list.names();
    Limits.checkPairs((long) entries.size() + choices.size(), "pairs");
    agentOfId.set(id, names.size());
    names.add(nameOfId.get(id));
    capacities.add(capacity);
    lines.add(line);
    for (int position = 0; position < choices.size(); position++) {
      if (list.isTiedToPrevious(position)) {
        tiedToPrevious.set(entries.size());
      }
      entries.add(other.mention(choices.get(position), line));
    }
    listStart.add(entries.size());
  }

  /** The agent that an id stands for, or -1 if it was never defined. */
  int agent(int id) {
    return agentOfId.get(id);
  }

  String nameOf(int id) {
    return nameOfId.get(id);
  }

  /**
   * Refuses the first name that is neither defined nor padding. An undefined "1.0" stands for "1".
   */
  void checkAllDefined() {
    for (int id = 0; id < nameOfId.size(); id++) {
      Integer whole =
          agent(id) < 0 && nameOf(id).endsWith(".0")
              ? ids.get(nameOf(id).replaceFirst("^(\\d+)\\.0$", "$1"))
              : null;
      if (whole != null) {
        agentOfId.set(id, agent(whole));
      }
      if (agent(id) < 0 && !Names.isPadding(nameOf(id))) {
        throw new InvalidInputException(
            firstMention.get(id), Names.unknown(noun, nameOf(id), names));
      }
    }
  }

  private void checkName(String name, int line) {
    boolean printable = !name.isEmpty();
    for (int i = 0; i < name.length(); i++) {
      printable &= !Character.isISOControl(name.charAt(i)) || name.charAt(i) == '\t';
    }
    OptionalInt half =
        name.codePoints().filter(c -> Character.getType(c) == Character.SURROGATE).findFirst();
    if (half.isPresent()) {
      throw new InvalidInputException(
          line,
          "The name of a "
              + noun
              + " holds U+"
              + Integer.toHexString(half.getAsInt()).toUpperCase(Locale.ROOT)
              + ", half of a character, which no file can hold. Remove it.");
    }
    if (!printable) {
      throw new InvalidInputException(
          line,
          "The name of a "
              + noun
              + " is empty, or holds a line break or control character. Give a printable name.");
    }
  }
}
