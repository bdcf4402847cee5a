package org.hrss.verify.internal.writeup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hrss.verify.internal.writeup.Manuscript.name;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.reductions.internal.gadgets.Gadget;
import org.hrss.reductions.internal.gadgets.Wire;
import org.hrss.reductions.internal.prover.Case;
import org.hrss.reductions.internal.prover.ChoicesMade;
import org.hrss.reductions.internal.prover.Completeness;
import org.hrss.reductions.internal.prover.GadgetTable;
import org.hrss.reductions.internal.prover.States;

/** "Yes stays yes", as the matchings to use. */
record YesText(Vocabulary terms, Completeness half) {
  void write(String joining, Manuscript out) {
    List<Case> cases = Stream.concat(half.leads().stream(), half.follows().stream()).toList();
    boolean priced = Vocabulary.areUsed(half.prices());
    String leader = half.choiceLeads() ? terms.choice() : terms.constraint();
    String follower = half.choiceLeads() ? terms.constraint() : terms.choice();
    out.heading("Yes stays yes");
    out.paragraph(
        "Take a solution of the source, so that nothing is broken. Each line below is a local"
            + " solution, as one checks directly.",
        "It lists the states of the wires in the order of "
            + terms.file().gadgets().stream()
                .filter(gadget -> gadget.wires().size() > 1)
                .map(
                    gadget ->
                        gadget.wires().stream()
                            .map(
                                wire ->
                                    wire.kind() == Wire.Kind.REST
                                        ? "the dots of "
                                            + name(gadget.ownerOf(wire.ports().get(0)).name())
                                        : Vocabulary.wire(wire))
                            .collect(joining(" ")))
                .filter(order -> !order.contains("@1"))
                .map(order -> order + ", or of ")
                .collect(joining())
            + "their numbers.",
        "Give each "
            + leader
            + " the line for its case. That fixes the states of all wires, and each "
            + follower
            + " has a line for every combination that can arise.",
        cases.stream().anyMatch(each -> each.table().gadget.wires().stream().anyMatch(Wire::isGap))
            ? "All wires of a run have the one state that is shown for it; if there are three, they"
                + " are for the wires before the matched one, which is written with #1, for that"
                + " one, and for those after it."
            : "",
        half.choiceLeads() && !terms.file().completesLists() ? "" : serving(cases),
        "By " + joining + ", the lines form a solution of the image.",
        priced
            ? "Give the wires the prices in the second table below. The "
                + terms.choice()
                + " pays the price of a wire, and the "
                + terms.constraint()
                + " receives it, so prices cancel. In each line, score and payments together reach"
                + " the due. So the scores sum to at least the dues."
            : terms.hasValue()
                ? "Each score reaches the due, so the scores sum to at least the dues."
                : "");
    out.part(
        "the matchings to use",
        part -> {
          part.table(
              Stream.concat(
                      Stream.of(
                          List.of(
                              "copy", "case", "matching", "states", "score", "receives", "due")),
                      cases.stream().map(this::line))
                  .toList());
          if (priced) {
            terms.prices(half.prices(), part);
          }
        });
  }

  private String serving(List<Case> cases) {
    States states = terms.argument().states();
    List<String> pairs =
        Lists.cartesianProduct(
                Collections.nCopies(2, Lazy.<Integer>list(states.all.size(), state -> state)))
            .stream()
            .filter(
                two ->
                    !two.get(0).equals(two.get(1))
                        && states.serves(two.get(0), two.get(1))
                        && cases.stream().anyMatch(each -> each.row().contains(two.get(1))))
            .map(two -> terms.state(two.get(0)) + " in place of " + terms.state(two.get(1)))
            .toList();
    return pairs.isEmpty()
        ? ""
        : "A line may list a state where its agent really has a safer one. The pair then still"
            + " holds, scores no less, and adds no more to any total. The safer states are "
            + Words.and(pairs)
            + ".";
  }

  private List<String> line(Case at) {
    GadgetTable table = at.table();
    Gadget gadget = table.gadget;
    String pairs =
        table.matching(at.row()).stream()
            .sorted(Comparator.comparing(pair -> Collections.min(pair)))
            .map(
                pair ->
                    "("
                        + Vocabulary.partner(gadget, Collections.min(pair))
                        + ", "
                        + Vocabulary.partner(gadget, Collections.max(pair))
                        + ")")
            .collect(joining(" "));
    List<Set<String>> choices =
        terms.file().target().rules.hasChoices() && !gadget.isDirect()
            ? ChoicesMade.of(terms.argument(), at)
            : List.of();
    String chosen =
        IntStream.range(0, choices.size())
            .boxed()
            .flatMap(
                agent ->
                    choices.get(agent).stream()
                        .map(key -> " " + name(key) + "(" + name(gadget.nameOf(agent)) + ")"))
            .collect(joining());
    long received =
        IntStream.range(0, gadget.sourceWires().size())
                .filter(wire -> !gadget.wires().get(wire).isGap())
                .mapToLong(wire -> requireNonNull(half.prices().bySignal().get(at.signal(wire))))
                .sum()
            * (table.isChoice ? -1 : 1);
    return List.of(
        terms.title(gadget),
        table.isChoice
            ? terms.reading(gadget, at.meaning())
            : String.join(", ", at.meaning().literals().subList(0, gadget.sourceWires().size())),
        (pairs.isEmpty() && !gadget.isDirect() ? "none" : pairs) + chosen,
        terms.row(gadget, at.row()),
        terms.hasValue()
            ? Vocabulary.number(requireNonNull(table.servedRows().get(at.row())), 1)
            : "",
        Vocabulary.areUsed(half.prices()) ? Vocabulary.number(received, half.prices().unit()) : "",
        terms.hasValue() ? Vocabulary.number(terms.due(gadget, at.meaning()), 1) : "");
  }
}
