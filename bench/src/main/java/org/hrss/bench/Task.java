package org.hrss.bench;

import org.hrss.core.Market;

/** A market, what is asked of it, and what its construction says of the answer. */
record Task(String name, Market market, Question question, Run known) {
  enum Question {
    /** Whether a complete stable matching exists. */
    COMPLETE("+complete"),
    /** The largest size. */
    SIZE(""),
    /** The least egalitarian cost among the largest matchings. */
    COST("+cost");

    /** What asks this, at the end of a task's name. */
    final String ending;

    Question(String ending) {
      this.ending = ending;
    }

    static Question askedBy(String name) {
      return name.endsWith(COST.ending) ? COST : name.endsWith(COMPLETE.ending) ? COMPLETE : SIZE;
    }

    static String withoutEnding(String name) {
      return name.substring(0, name.length() - askedBy(name).ending.length());
    }
  }

  static Task of(String name, Market market, Question question) {
    return new Task(name, market, question, Run.between(-1, market.residents().size()));
  }
}
