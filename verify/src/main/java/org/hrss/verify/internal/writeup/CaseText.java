package org.hrss.verify.internal.writeup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hrss.core.internal.Words;
import org.hrss.reductions.internal.gadgets.Gadget;
import org.hrss.reductions.internal.gadgets.Wire;
import org.hrss.reductions.internal.prover.Cases;
import org.hrss.reductions.internal.prover.Criterion;
import org.hrss.reductions.internal.prover.GadgetTable;
import org.hrss.reductions.internal.prover.Prices;

/** Writes a proof by cases as numbered lines. */
record CaseText(Vocabulary terms, GadgetTable table, Prices prices) {
  private static final int MOST_WAYS = 5;
  private static final String OWN_RULE = "that agent fails";

  List<String> lines(Cases cases) {
    List<String> lines = new ArrayList<>();
    write(cases, "", lines);
    return lines;
  }

  private void write(Cases cases, String level, List<String> lines) {
    String indent = " ".repeat(level.length());
    int number = 0;
    Cases rest = cases;
    while (rest instanceof Cases.Split split) {
      boolean first = isShorter(split.yes(), split.no());
      Cases branch = first ? split.yes() : split.no();
      String label = level + ++number + ".";
      if (branch instanceof Cases.Split) {
        lines.add(indent + label + " Suppose that " + assumed(split, first) + ".");
        write(branch, label, lines);
        lines.add(
            indent
                + level
                + ++number
                + ". That leaves the case that "
                + assumed(split, !first)
                + ".");
        rest = first ? split.no() : split.yes();
        continue;
      }
      rest = step(split, branch, indent + label, lines);
    }
    lines.add(
        indent
            + level
            + (number + 1)
            + ". "
            + (number == 0
                ? "In any case, "
                : rest instanceof Cases.Bounded ? "In the case that is left, " : "But then ")
            + ending(rest)
            + ".");
  }

  /**
   * Questions in a row whose other answers end alike share a line. Returns the cases after them.
   */
  private Cases step(Cases.Split split, Cases branch, String label, List<String> lines) {
    Cases rest = split;
    boolean fails = !(branch instanceof Cases.Bounded);
    String ending = ending(branch, split.question());
    List<String> conditions = new ArrayList<>();
    List<List<Integer>> known = new ArrayList<>();
    String otherwise = "";
    while (rest instanceof Cases.Split next
        && (endsSo(next, true, ending) || endsSo(next, false, ending))) {
      boolean ends = endsSo(next, true, ending);
      otherwise =
          conditions.isEmpty() && fails ? pairs(requireNonNull(next.implied().get(ends))) : "";
      conditions.add(fails ? words(next.question(), !ends) : assumed(next, ends));
      known.addAll(requireNonNull(next.implied().get(!ends)));
      rest = ends ? next.no() : next.yes();
    }
    lines.add(
        label
            + (fails
                ? " "
                    + Words.and(conditions)
                    + ", or else "
                    + (otherwise.isEmpty() || ending.equals(OWN_RULE) ? "" : otherwise + ", and ")
                : " If " + String.join(", or ", conditions) + ", then ")
            + (ending.equals(OWN_RULE) && conditions.size() == 1 ? ending(branch) : ending)
            + "."
            + (known.isEmpty() ? "" : (fails ? " So " : " If not, then ") + pairs(known) + "."));
    return rest;
  }

  private static boolean isShorter(Cases one, Cases other) {
    return one.size() != other.size()
        ? one.size() < other.size()
        : !(one instanceof Cases.Bounded) || other instanceof Cases.Bounded;
  }

  private boolean endsSo(Cases.Split split, boolean answer, String ending) {
    Cases branch = answer ? split.yes() : split.no();
    return !(branch instanceof Cases.Split) && ending(branch, split.question()).equals(ending);
  }

  private String assumed(Cases.Split split, boolean answer) {
    List<List<Integer>> implied = requireNonNull(split.implied().get(answer));
    return words(split.question(), answer)
        + (implied.isEmpty() ? "" : " (and so " + pairs(implied) + ")");
  }

  private String pairs(List<List<Integer>> pairs) {
    return Words.and(
        Lists.transform(
            pairs,
            pair ->
                Vocabulary.partner(table.gadget, pair.get(0))
                    + " has "
                    + Vocabulary.partner(table.gadget, pair.get(1))));
  }

  private String ending(Cases cases, Criterion asked) {
    return cases.equals(new Cases.Fails(List.of(asked.subject()))) ? OWN_RULE : ending(cases);
  }

  private String ending(Cases cases) {
    Gadget gadget = table.gadget;
    if (cases instanceof Cases.Fails fails) {
      List<Integer> who = fails.who();
      return (who.size() == 1
              ? Vocabulary.partner(gadget, who.get(0))
              : "("
                  + Vocabulary.partner(gadget, who.get(0))
                  + ", "
                  + Vocabulary.partner(gadget, who.get(1))
                  + ")")
          + " fails";
    }
    if (!(cases instanceof Cases.Bounded bounded)) {
      return table.isChoice ? "no matching is left" : "no matching is left that the table allows";
    }
    List<String> bounds = new ArrayList<>();
    if (terms.hasValue()) {
      bounds.add("it scores at most " + Vocabulary.number(bounded.value(), 1));
    }
    if (Vocabulary.areUsed(prices)) {
      bounds.add(
          table.isChoice
              ? "it pays at least " + Vocabulary.number(-bounded.received(), prices.unit())
              : "it receives at most " + Vocabulary.number(bounded.received(), prices.unit()));
    }
    return (table.isChoice
            ? "read it as "
                + terms.reading(gadget, bounded.meaning())
                + (bounds.isEmpty() ? "" : ": " + Words.and(bounds))
            : Words.and(
                Stream.concat(
                        Stream.of("it is not broken").filter(any -> !bounded.meaning().broken()),
                        bounds.stream())
                    .toList()))
        + priced(bounded);
  }

  /** Where the prices rest on more than the table, the states that bring them about. */
  private String priced(Cases.Bounded bounded) {
    List<String> ways =
        Lists.cartesianProduct(Lists.transform(bounded.priced(), List::copyOf)).stream()
            .map(
                way ->
                    way.stream()
                        .flatMap(List::stream)
                        .map(signal -> terms.states(signal.states()))
                        .sorted()
                        .collect(joining(", ", "{", "}")))
            .distinct()
            .toList();
    return ways.equals(List.of("{}")) || ways.size() > MOST_WAYS
        ? ""
        : ", as the prices other than 0 come at worst from "
            + String.join(" or ", ways).replace("{}", "no state");
  }

  private String port(int port) {
    Wire wire = table.gadget.wires().get(table.gadget.wireOf(port));
    return (wire.ports().size() == 1 ? "the pair" : "pair " + (wire.ports().indexOf(port) + 1))
        + " of "
        + Vocabulary.wire(wire);
  }

  private String words(Criterion question, boolean yes) {
    Gadget gadget = table.gadget;
    int agents = gadget.agents().size();
    String subject =
        question.subject() < agents
            ? Vocabulary.partner(gadget, question.subject())
            : Vocabulary.wire(gadget.wires().get(question.subject() - agents));
    List<Integer> about = question.about();
    boolean isTruth =
        question.word().matches("true|false")
            && terms.argument().no().found().orElseThrow().prices().bySignal().keySet().stream()
                .noneMatch(signal -> signal.literal().equals("void"));
    return switch (question.kind()) {
      case CARRIES ->
          subject
              + (yes || isTruth ? " carries " : " does not carry ")
              + (isTruth ? String.valueOf(question.word().equals("true") == yes) : question.word());
      case HOLDS -> subject + holds(question, yes);
      case CHOOSES -> RuleText.chooses(subject, question.word(), yes);
      case NAMES ->
          Vocabulary.partner(gadget, about.get(0))
              + (yes ? " is" : " is not")
              + " named for "
              + subject;
      case STATE ->
          (gadget.wires().get(question.subject() - agents).ports().size() == 1
                  ? subject
                  : port(about.get(0)))
              + (yes ? " is" : " is not")
              + " in state "
              + terms.state(about.get(1));
      case PRICE ->
          subject
              + " has a price "
              + (yes ? "of at least " : "below ")
              + Vocabulary.number(question.least(), prices.unit());
    };
  }

  private String holds(Criterion question, boolean yes) {
    List<String> among =
        Lists.transform(question.about(), partner -> Vocabulary.partner(table.gadget, partner));
    String count =
        yes ? " has at least " + question.least() : " has fewer than " + question.least();
    if (among.size() == 1) {
      return (yes ? " has " : " does not have ") + among.get(0);
    }
    if (among.size() == table.gadget.agents().get(question.subject()).list().size()) {
      return question.least() > 1 ? count + " partners" : yes ? " is matched" : " is unmatched";
    }
    return (question.least() > 1 ? count : yes ? " has one" : " has none")
        + " of {"
        + String.join(", ", among)
        + "}";
  }

  /** Whether some case has cases of its own. */
  static boolean isNested(Cases cases) {
    Cases rest = cases;
    while (rest instanceof Cases.Split split) {
      if (split.yes() instanceof Cases.Split && split.no() instanceof Cases.Split) {
        return true;
      }
      rest = split.yes() instanceof Cases.Split ? split.yes() : split.no();
    }
    return false;
  }
}
