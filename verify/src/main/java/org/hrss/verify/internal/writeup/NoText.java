package org.hrss.verify.internal.writeup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.rules.Symbol;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Meanings;
import org.hrss.reductions.internal.gadgets.Source;
import org.hrss.reductions.internal.gadgets.Wire;
import org.hrss.reductions.internal.prover.Case;
import org.hrss.reductions.internal.prover.CaseSearch;
import org.hrss.reductions.internal.prover.Cases;
import org.hrss.reductions.internal.prover.GadgetTable;
import org.hrss.reductions.internal.prover.Soundness;

/** "No stays no", as a lemma for each gadget. */
final class NoText {

  private final Vocabulary terms;
  private final GadgetFile file;
  private final Soundness half;
  private final boolean priced;
  private final Map<GadgetTable, Optional<Cases>> proofs;

  NoText(Vocabulary terms) {
    this.terms = terms;
    this.file = terms.file();
    this.half = terms.argument().no().found().orElseThrow();
    this.priced = Vocabulary.areUsed(half.prices());
    this.proofs =
        Maps.toMap(
            terms.argument().tables(),
            table ->
                table.gadget.isDirect()
                    ? Optional.empty()
                    : CaseSearch.of(terms.argument(), table));
  }

  void write(String joining, Manuscript out) {
    boolean hasGaps =
        proofs.keySet().stream()
            .flatMap(table -> table.gadget.wires().stream())
            .anyMatch(Wire::isGap);
    out.heading("No stays no");
    out.paragraph(
        "We read a solution of the source off the copies. The next table says which states a wire"
            + " is allowed, by what it carries.",
        priced
            ? "It also gives the wire a price, which the "
                + terms.choice()
                + " pays and the "
                + terms.constraint()
                + " receives."
            : "",
        file.completesLists() && priced ? "Every gadget pays for its dots." : "",
        hasGaps
            ? "A wire of a run is active if it has a matched pair"
                + (file.target().rules.reads(Symbol.Field.TOTAL) ? " or adds to a total" : "")
                + ". The active wires are numbered #1, #2 and so on, in their order, and the cases"
                + " below are all that the capacities allow. The other wires change no count"
                + (priced
                    ? ". In each case below their prices are at least 0, so we leave them out of"
                        + " what a copy pays."
                    : ".")
            : "",
        half.reading().stream().anyMatch(each -> each.meaning().choice() == Meanings.VOID)
            ? "A copy may also be read as void. It is then broken itself, and its wires carry void,"
                + " which breaks nothing else."
            : "",
        "The lemmas are proved by cases. Each line assumes what the lines before it leave open, and"
            + " uses without saying so that no agent exceeds its capacity.",
        proofs.values().stream().flatMap(Optional::stream).anyMatch(CaseText::isNested)
            ? "An indented line holds only under the supposition above it."
            : "",
        priced
            ? "To bound the prices, try all partners that the agents with ports can still have, and"
                + " take the worst states that fit."
            : "");
    out.part("the table of allowed states", part -> terms.prices(half.prices(), part));
    for (List<GadgetTable> skeletons :
        Multimaps.asMap(Multimaps.index(proofs.keySet(), table -> table.number)).values()) {
      String lemma = out.lemma(claim(skeletons.get(0)));
      out.part("the proof of " + lemma, part -> skeletons.forEach(table -> proof(table, part)));
    }
    out.labelled(
        "Proof of the theorem.",
        "One direction is that yes stays yes. For the other, take a solution of the image"
            + (terms.hasValue() && file.meanings().sign() == 0
                ? " whose scores sum to at least the dues"
                : "")
            + ", split it by "
            + joining
            + ", and read each "
            + terms.choice()
            + " as its lemma says. Every wire is then allowed, so the lemma of each "
            + terms.constraint()
            + " applies.",
        conclusion(),
        "∎");
  }

  private boolean counts() {
    return priced || terms.hasValue();
  }

  private String claim(GadgetTable table) {

    boolean mayBreak =
        table.isChoice ? mayBeReadAsBroken(table.number) : !table.gadget.kind().equals(Wire.REST);
    boolean never = !counts() || file.meanings().allowsNothingBroken();
    String bound = counts() ? bound(table, mayBreak && !never) : "";
    String whole =
        (table.isChoice ? file.source() == Source.MATCHING && !mayBreak : never && mayBreak)
            ? "it is not broken"
            : "";

    List<String> claims =
        Stream.of(table.isChoice ? "all its wires are allowed" : "", dots(table), whole, bound)
            .filter(each -> !each.isEmpty())
            .toList();
    String copy = "the copy of " + Vocabulary.a(terms.title(table.gadget));
    return (table.isChoice
            ? "Each local solution of "
                + copy
                + " can be read as "
                + (file.source() == Source.MATCHING
                    ? "alone or matched along one wire"
                    : "true or false")
                + (mayBreak && file.source() != Source.MATCHING ? " or void" : "")
                + ", so that "
            : "If all wires of a local solution of " + copy + " are allowed, then ")
        + (claims.isEmpty() ? "nothing is asked of it" : Words.and(claims))
        + ".";
  }

  private static String dots(GadgetTable table) {
    return !table.gadget.isDirect()
            && table.gadget.sourceWires().size() < table.gadget.wires().size()
        ? "its dots are allowed"
        : "";
  }

  private boolean mayBeReadAsBroken(int gadget) {
    return proofs.entrySet().stream()
        .filter(proof -> proof.getKey().number == gadget)
        .anyMatch(
            proof ->
                proof
                    .getValue()
                    .map(Cases::mayBreak)
                    .orElseGet(
                        () ->
                            half.reading().stream()
                                .anyMatch(
                                    each ->
                                        each.table().equals(proof.getKey())
                                            && each.meaning().broken())));
  }

  private String bound(GadgetTable table, boolean mayBreak) {
    String net =
        !terms.hasValue()
            ? "what it " + (table.isChoice ? "receives, which is minus what it pays," : "receives")
            : "its score"
                + (!priced ? "" : table.isChoice ? " less what it pays" : " plus what it receives");
    return net
        + " is at most "
        + (terms.hasValue() ? "its due" : "0")
        + (mayBreak
            ? ", and " + (file.source().isGraph() ? "at least 1 " : "") + "less if it is broken"
            : "");
  }

  private void proof(GadgetTable table, Manuscript out) {
    if (table.gadget.isDirect()) {
      new EdgeText(terms, table, half.prices()).write(out);
      return;
    }
    String active =
        table.gadget.wires().stream()
            .filter(Wire::isActive)
            .map(Vocabulary::wire)
            .collect(joining(" and "));
    String label =
        table.gadget.wires().stream().noneMatch(Wire::isGap)
            ? "Proof."
            : active.isEmpty()
                ? "Proof, if no wire of a run is active."
                : "If just " + active + (active.contains(" and ") ? " are" : " is") + " active.";
    String more =
        table.rows().isEmpty() && !active.isEmpty() && file.target().rules.reads(Symbol.Field.TOTAL)
            ? "There is no such local solution, and so none with more active wires."
            : "";
    Optional<Cases> cases = requireNonNull(proofs.get(table));
    if (cases.equals(Optional.of(new Cases.Impossible())) && more.isEmpty() && !active.isEmpty()) {
      return;
    }
    if (cases.isPresent()) {
      out.labelled(label, more);
      out.items(new CaseText(terms, table, half.prices()).lines(cases.get()));
      return;
    }
    out.labelled(
        label,
        "There are too many cases to list. A computer enumerated all local solutions, and the table"
            + " has the states that occur, with the best score.",
        more);
    Map<List<Integer>, Case> readings =
        Maps.uniqueIndex(
            Iterables.filter(half.reading(), each -> each.table().equals(table)), Case::row);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("states", "score", "read as")));
    table
        .rows()
        .forEach(
            (row, value) ->
                rows.add(
                    List.of(
                        terms.row(table.gadget, row),
                        terms.hasValue() ? Vocabulary.number(value, 1) : "",
                        table.isChoice
                            ? terms.reading(
                                table.gadget, requireNonNull(readings.get(row)).meaning())
                            : "")));
    out.table(rows);
  }

  private String conclusion() {
    String cancel = priced ? "Prices cancel in the sum over all copies. " : "";
    if (file.source().isGraph()) {
      return cancel
          + "So the scores sum to at most the dues, less 1 for each broken edge. Make one end of"
          + " each broken edge false. That lowers the dues by at most 1 each time, and gives a"
          + " solution of the source whose dues sum to at least the scores.";
    }
    if (file.meanings().allowsNothingBroken()) {
      return cancel
          + "Nothing is broken, so the reading is a solution of the source, and its dues sum to at"
          + " least the scores.";
    }
    return cancel
        + (counts()
            ? "If anything were broken, the sum of the lemmas' bounds would "
                + (terms.hasValue() ? "put the scores below the dues" : "say that 0 < 0")
                + ". "
            : "")
        + "So nothing is broken, and the reading is a solution of the source.";
  }
}
