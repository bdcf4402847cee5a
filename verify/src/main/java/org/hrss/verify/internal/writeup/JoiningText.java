package org.hrss.verify.internal.writeup;

import static org.hrss.verify.internal.writeup.Manuscript.name;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.rules.Symbol;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Source;
import org.hrss.reductions.internal.prover.States;

/** The terms of the proof, and the lemma that joins the copies. */
record JoiningText(Vocabulary terms) {
  /** Returns the lemma's name. */
  String write(Manuscript out) {
    states(out);
    return lemma(out);
  }

  private void states(Manuscript out) {
    GadgetFile file = terms.file();
    States states = terms.argument().states();
    String choice = terms.choice();
    String constraint = terms.constraint();
    out.heading("Joining the copies");
    out.paragraph(
        "From here on we drop the index "
            + name("v")
            + ", and say that "
            + RuleText.X
            + " has "
            + RuleText.Y
            + " if their pair is matched.",
        file.isDirect()
            ? "We cut each wire in two, and put its "
                + constraint
                + " between the halves, as a copy with no agents"
                + (terms.hasValue() ? " and worth 0" : "")
                + ". From now on the halves are the wires. That copy calls them "
                + name("@1")
                + " and "
                + name("@2")
                + (file.meanings().choiceKinds().size() > 1 ? ", the resident's first," : ",")
                + " and both must agree on which pairs are matched."
            : "",
        file.completesLists()
            ? "Each pair of dots is treated as such a copy too. Its two wires carry nothing, which"
                + " we write as dots."
            : "",
        "Take a port "
            + RuleText.Y
            + " of an agent "
            + RuleText.X
            + " in the copy of "
            + Vocabulary.a(choice)
            + ". The port has one of the following states.",
        "The rule for pairs treats all cases of one state alike, whichever agent of the gadgets "
            + RuleText.Y
            + " is.",
        lanes());
    out.part(
        "the states",
        part ->
            part.table(
                Stream.concat(
                        Stream.of(List.of("state", "when")),
                        IntStream.range(0, states.all.size())
                            .mapToObj(
                                state -> List.of(terms.state(state), StateText.of(states, state))))
                    .toList()));
  }

  private String lemma(Manuscript out) {
    GadgetFile file = terms.file();
    String choice = terms.choice();
    String constraint = terms.constraint();
    out.paragraph(
        "A local solution of a copy matches its agents with one another and with its ports"
            + (file.target().rules.hasChoices() || file.target().hasCouples()
                ? ", makes their choices,"
                : "")
            + " and gives each port a state, so that no agent or inner pair fails.",
        "For "
            + Vocabulary.a(choice)
            + ", a port has the state that its own agent gives it. For "
            + Vocabulary.a(constraint)
            + ", the state is that of the agent in the "
            + choice
            + ", and the pairs on the wires must not fail either.",
        terms.hasValue()
            ? "The score of a local solution is "
                + (file.target().countsResidents()
                    ? "the number of its own residents that are matched"
                    : "what its agents and the pairs that it tests add to the value")
                + (file.target().sign() < 0 ? ", negated." : ".")
            : "");
    String lemma =
        out.lemma(
            "The solutions of the image are just the unions of local solutions, one for each copy,"
                + " in which both ends of every wire have the same states.",
            terms.hasValue()
                ? "The value is"
                    + (file.target().sign() < 0 ? " minus" : "")
                    + " the sum of their scores."
                : "");
    out.labelled(
        "Proof.",
        "Each agent is in one copy, and each pair is inside a copy or on a wire. A state says"
            + " whether the pair on a wire is matched"
            + (file.target().rules.reads(Symbol.Field.TOTAL) ? " and what it adds to a total" : "")
            + ", so the ends agree on that.",
        "The rule of an agent or of an inner pair reads nothing else outside its copy. The rule of"
            + " a pair on a wire needs only the state of the end in the "
            + choice
            + ", and is tested in the "
            + constraint
            + ". So every rule is tested"
            + (terms.hasValue() ? ", and every part of the value counted," : "")
            + " in just one copy. ∎");
    out.paragraph(literals(), dues());
    return lemma;
  }

  private String lanes() {
    List<String> ends =
        terms.file().choices().stream()
            .filter(gadget -> !gadget.sourceWires().isEmpty())
            .limit(1)
            .flatMap(
                gadget ->
                    gadget.wires().get(0).ports().stream()
                        .map(
                            port ->
                                name(gadget.ports().get(port).name())
                                    + " of "
                                    + name(gadget.ownerOf(port).name())))
            .toList();
    return ends.size() < 2
        ? ""
        : "A wire has "
            + ends.size()
            + " pairs, and we part their states by a slash, in the same order as for "
            + Words.and(ends)
            + "."
            + (terms.file().farLane(0) == 0
                ? ""
                : " Across "
                    + Vocabulary.a(terms.constraint())
                    + ", "
                    + Words.and(
                        Lazy.list(
                            ends.size(),
                            lane ->
                                ends.get(lane) + " meets " + ends.get(terms.file().farLane(lane))))
                    + ".");
  }

  private String literals() {
    return switch (terms.file().source()) {
      case INDEPENDENT_SET, VERTEX_COVER ->
          "Call a vertex true if it is "
              + (terms.file().source() == Source.VERTEX_COVER ? "not " : "")
              + "in "
              + name("S")
              + ", and otherwise false. Its wires carry that word. An edge is broken if both its"
              + " wires carry true.";
      case EXACT_COVER ->
          "Call a set true if it is chosen, and otherwise false. Its wires carry that word. An"
              + " element is broken unless just one of its wires carries true.";
      case MATCHING ->
          "In a matching of the source, each wire of an agent carries the agent's side and one"
              + " word: matched if the agent has that pair; better, tied or worse if it has another"
              + " partner, whom it ranks so; or alone. An agent or a pair of the source is broken"
              + " if it fails, or if just one of the pair's wires carries matched."
              + (terms.file().meanings().fillsByCounting()
                  ? " But a hospital that is alone does not count as broken, and its wires carry"
                      + " better: the sides are equal, so there is one only if a resident or a"
                      + " pair is broken."
                  : "");
      default ->
          "Under an assignment, a wire carries the truth value of its literal. A clause is broken"
              + " if all its wires carry false.";
    };
  }

  private String dues() {
    GadgetFile file = terms.file();
    String sum =
        (file.target().sign() < 0 ? "−(%s)" : "%s")
            .formatted(new Theorem(file).worths().replaceAll("[nm]", name("$0")));
    return !terms.hasValue()
        ? ""
        : "The due of a copy is its worth"
            + (file.target().sign() < 0 ? " negated" : "")
            + switch (file.source()) {
              case INDEPENDENT_SET ->
                  ", plus 1 for a true vertex. So the dues sum to "
                      + sum
                      + " + |"
                      + name("S")
                      + "|.";
              case VERTEX_COVER ->
                  ", minus 1 for a false vertex. So the dues sum to "
                      + sum
                      + " − |"
                      + name("S")
                      + "|.";
              default ->
                  file.meanings().sign() == 0
                      ? "."
                      : (file.meanings().sign() > 0 ? ", plus" : ", minus")
                          + " what its agent adds to the source's value.";
            };
  }
}
