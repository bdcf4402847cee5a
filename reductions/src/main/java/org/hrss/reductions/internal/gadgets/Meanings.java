package org.hrss.reductions.internal.gadgets;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Problem;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.rules.Rules;
import org.hrss.core.internal.rules.Symbol;

/**
 * What the gadgets stand for in the source. Each wire carries a <em>literal</em>: its truth value;
 * or, from a matching problem, how its agent's partner compares with it.
 *
 * @param matching the source, if it is a matching problem
 */
public record Meanings(Source source, Optional<Definition> matching) {
  public static final int NOBODY = -1;

  /**
   * The reading of a row that alone puts a threshold out of reach. Its wires carry nothing that
   * could break a constraint. It is needed where a loss cannot be shared among the wires, since a
   * run may be of any length.
   */
  public static final int VOID = -2;

  private static final String NOTHING = "void";
  private static final ImmutableList<String> TRUTHS = ImmutableList.of("false", "true");
  private static final ImmutableList<String> LOTS =
      ImmutableList.of("better", "tied", "worse", "matched", "alone");

  /**
   * One thing that a copy may stand for.
   *
   * @param choice 1 for true and 0 for false; or the number of the wire to its agent's partner, or
   *     {@link #NOBODY}
   * @param gain what it adds to the source's value, negated if that is minimised
   * @param broken whether no solution of the source has it
   * @param isDuty whether the gadget must have a good row for it, since a solution may
   */
  public record Meaning(
      int choice, List<String> literals, int gain, boolean broken, boolean isDuty) {}

  /** Refuses a matching problem of which one partner for each agent does not say all. */
  static Meanings of(String description, Supplier<Problem<?, ?>> problem) {
    Source source = Source.named(description);
    if (source != Source.MATCHING) {
      return new Meanings(source, Optional.empty());
    }
    Definition own = Definition.of(description, problem.get(), "start from");
    Rules rules = own.rules;
    if (own.hasCouples()
        || own.hasQuotas()
        || own.placesAll()
        || !rules.marks().isEmpty()
        || !rules.pair().values().isEmpty()
        || Stream.of(Symbol.Field.CHOICE, Symbol.Field.TOTAL, Symbol.Field.RANK)
            .anyMatch(rules::reads)) {
      throw new InvalidInputException(
          "Gadgets cannot start from "
              + own
              + ". A source may have no couples, lower quotas, marks, choices, totals, ranks or"
              + " values of pairs. Write the reduction as a script.");
    }
    if (!own.properties().contains("classical")
        || !(rules.isOfPeople() || own.properties().contains("one-to-one"))) {
      throw new InvalidInputException(
          "A pattern says nothing of acquaintances or capacities. Add \"classical"
              + (rules.isOfPeople() ? "" : ", one-to-one")
              + "\" to the source.");
    }
    return new Meanings(source, Optional.of(own));
  }

  /**
   * The kinds of node that choose. A wire that joins two of them directly leads from the first kind
   * to the last.
   */
  public List<String> choiceKinds() {
    return matching
        .map(own -> Lists.transform(own.types(), Agent.Type::toString))
        .orElse(List.of(source.choiceKind));
  }

  public boolean isChoice(Gadget gadget) {
    return choiceKinds().contains(gadget.kind());
  }

  /** 1 if the source's value is maximised, -1 if it is minimised, and 0 if it has none. */
  public int sign() {
    return matching
        .map(Definition::sign)
        .orElse(source == Source.VERTEX_COVER ? -1 : source.isGraph() ? 1 : 0);
  }

  /**
   * Whether a broken constraint must be impossible. A value rests on it, and it cannot be mended as
   * an edge can.
   */
  public boolean allowsNothingBroken() {
    return matching.isPresent() && sign() != 0;
  }

  /**
   * All meanings of a skeleton. Those of a choice are its readings, and those of a constraint all
   * that its wires may carry.
   */
  public List<Meaning> of(Gadget skeleton) {
    if (skeleton.kind().equals(Wire.REST)) {
      return List.of(new Meaning(0, List.of(Wire.REST, Wire.REST), 0, false, false));
    }
    List<Wire> wires = skeleton.sourceWires();
    if (!isChoice(skeleton)) {
      return Lists.cartesianProduct(Lazy.<List<String>>list(wires.size(), this::literals)).stream()
          .map(literals -> meaning(skeleton, 0, literals, 0, !isSatisfiedBy(literals)))
          .toList();
    }
    Stream<Meaning> lost =
        Stream.of(meaning(skeleton, VOID, Collections.nCopies(wires.size(), NOTHING), 0, true))
            .filter(any -> sign() == 0 && wires.stream().anyMatch(Wire::isGap));
    return Stream.concat(ofChoice(skeleton), lost).toList();
  }

  private Stream<Meaning> ofChoice(Gadget skeleton) {
    List<Wire> wires = skeleton.sourceWires();
    if (matching.isEmpty()) {
      return Stream.of(true, false)
          .map(
              truth ->
                  meaning(
                      skeleton,
                      truth ? 1 : 0,
                      wires.stream()
                          .map(
                              wire ->
                                  String.valueOf(
                                      truth
                                          != (source.choiceKind.equals("variable")
                                              && wire.name().startsWith("neg"))))
                          .toList(),
                      source.gain(truth),
                      false));
    }
    return IntStream.range(NOBODY, wires.size())
        .filter(partner -> partner == NOBODY || !wires.get(partner).isGap())
        .mapToObj(partner -> ofAgent(skeleton, partner))
        .filter(meaning -> !(meaning.broken && allowsNothingBroken()));
  }

  private Meaning ofAgent(Gadget skeleton, int partner) {
    List<Wire> wires = skeleton.sourceWires();
    Comparator<Wire> order =
        Comparator.comparingInt(Wire::rank)
            .thenComparingInt(wire -> wire.tied() ? 0 : wire.member());
    List<String> literals =
        Lazy.list(
            wires.size(),
            wire ->
                skeleton.kind()
                    + " "
                    + (partner == NOBODY
                        ? "alone"
                        : partner == wire
                            ? "matched"
                            : LOTS.get(
                                1
                                    + Integer.signum(
                                        order.compare(wires.get(partner), wires.get(wire))))));
    OptionalLong gain =
        matching
            .orElseThrow()
            .ofAgent(view(skeleton.kind() + (partner == NOBODY ? " alone" : " better")), List.of());
    Meaning meaning =
        meaning(skeleton, partner, literals, Math.toIntExact(gain.orElse(0)), gain.isEmpty());
    return partner == NOBODY && skeleton.kind().equals("hospital") && fillsByCounting()
        ? new Meaning(
            partner,
            List.copyOf(
                Lists.transform(meaning.literals, literal -> literal.replace("alone", "better"))),
            0,
            false,
            false)
        : meaning;
  }

  /**
   * Whether the sides are equal, and residents must be matched. Then a hospital is alone only if
   * some resident is broken, so it need not count as broken too, or want anyone.
   */
  public boolean fillsByCounting() {
    return matching
        .filter(
            own ->
                !own.rules.isOfPeople()
                    && own.properties().contains("equal-sides")
                    && own.ofAgent(view("resident alone"), List.of()).isEmpty())
        .isPresent();
  }

  private Meaning meaning(
      Gadget skeleton, int choice, List<String> literals, int gain, boolean broken) {
    List<Wire> wires = skeleton.wires();
    return new Meaning(
        choice,
        List.copyOf(
            Lazy.list(
                wires.size(), wire -> wire < literals.size() ? literals.get(wire) : Wire.REST)),
        gain,
        broken,
        !broken
            && !literals.contains(NOTHING)
            && IntStream.range(0, wires.size())
                .noneMatch(
                    wire ->
                        wires.get(wire).isActive()
                            && !(matching.isPresent() && isChoice(skeleton) && wire == choice)));
  }

  private List<String> literals(int wire) {
    return ImmutableList.<String>builder()
        .addAll(
            matching.isEmpty()
                ? TRUTHS
                : Lists.transform(
                    LOTS, lot -> choiceKinds().get(wire % choiceKinds().size()) + " " + lot))
        .add(NOTHING)
        .build();
  }

  private boolean isSatisfiedBy(List<String> literals) {
    return literals.contains(NOTHING)
        || matching
            .map(own -> own.ofPair(view(literals.get(0)), view(literals.get(1))).isPresent())
            .orElseGet(() -> source.isSatisfiedBy(Lists.transform(literals, Boolean::valueOf)));
  }

  private static View view(String literal) {
    ToIntFunction<String> count = lot -> literal.endsWith(lot) ? 1 : 0;
    return new View(
        Agent.Type.valueOf(literal.substring(0, literal.indexOf(' ')).toUpperCase(Locale.ROOT)),
        literal.endsWith("matched"),
        count.applyAsInt("better"),
        count.applyAsInt("tied"),
        count.applyAsInt("worse"),
        0,
        1,
        0,
        Set.of(),
        Set.of(View.ACQUAINTED));
  }
}
