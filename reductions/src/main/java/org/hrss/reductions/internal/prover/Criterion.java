package org.hrss.reductions.internal.prover;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hrss.reductions.internal.gadgets.Agent;
import org.hrss.reductions.internal.gadgets.Wire;

/**
 * Something that a proof by hand may ask of an agent or a wire, to tell its cases apart.
 *
 * @param subject the number of an agent; or of a wire, after those
 * @param about for {@link Kind#HOLDS} some partners, for {@link Kind#NAMES} one, and for {@link
 *     Kind#STATE} a port and a state
 * @param word a choice or a literal
 * @param least how many of the partners; or a price
 * @param yes the lots or signals for which the answer is yes
 */
public record Criterion(
    Kind kind, int subject, List<Integer> about, String word, long least, BitSet yes) {
  /**
   * The kinds of question. A member of a couple <em>names</em> a hospital that must not want it.
   */
  public enum Kind {
    CARRIES,
    HOLDS,
    CHOOSES,
    NAMES,
    STATE,
    PRICE
  }

  /** Enough questions to settle everything, the plainest first. */
  static List<Criterion> all(Possibilities model, Prices prices) {
    List<Criterion> all = new ArrayList<>();
    IntStream.range(0, model.lots.size()).forEach(agent -> ofAgent(model, agent, all));
    IntStream.range(0, model.signals.size()).forEach(wire -> ofWire(model, wire, prices, all));
    Set<List<Object>> asked = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparing(Criterion::kind))
        .filter(each -> asked.add(List.of(each.subject, each.yes)))
        .toList();
  }

  private static void ofAgent(Possibilities model, int number, List<Criterion> all) {
    Agent agent = model.gadget.agents().get(number);
    List<Possibilities.Lot> lots = model.lots.get(number);
    List<Integer> open =
        agent.list().stream()
            .map(Agent.Entry::partner)
            .filter(partner -> lots.stream().anyMatch(lot -> lot.partners().contains(partner)))
            .toList();
    List<List<Integer>> groups = new ArrayList<>(Lists.transform(open, List::of));
    groups.add(open);
    groups.add(open.stream().filter(partner -> model.gadget.portOf(partner) >= 0).toList());
    IntStream.range(2, open.size()).forEach(end -> groups.add(open.subList(0, end)));
    for (List<Integer> group : groups) {
      IntStream.rangeClosed(1, Math.min(group.size(), agent.capacity()))
          .forEach(
              least ->
                  all.add(
                      new Criterion(
                          Kind.HOLDS,
                          number,
                          group,
                          "",
                          least,
                          model.where(
                              number,
                              lot ->
                                  group.stream().filter(lots.get(lot).partners()::contains).count()
                                      >= least))));
    }
    for (String choice : model.states.target.choices(agent.type())) {
      all.add(
          new Criterion(
              Kind.CHOOSES,
              number,
              List.of(),
              choice,
              0,
              model.where(number, lot -> lots.get(lot).profile().choices().contains(choice))));
    }
    for (int partner : model.gadget.coupleOf(number).isPresent() ? open : List.<Integer>of()) {
      all.add(
          new Criterion(
              Kind.NAMES,
              number,
              List.of(partner),
              "",
              0,
              model.where(
                  number,
                  lot -> lots.get(lot).profile().wanted().orElseThrow().contains(partner))));
    }
  }

  private static void ofWire(Possibilities model, int number, Prices prices, List<Criterion> all) {
    Wire wire = model.gadget.wires().get(number);
    int subject = model.lots.size() + number;
    List<Case.Signal> signals = model.signals.get(number);
    for (Case.Signal signal : wire.isGap() ? List.<Case.Signal>of() : signals) {
      for (int lane = 0; lane < wire.ports().size(); lane++) {
        int at = lane;
        all.add(
            new Criterion(
                Kind.STATE,
                subject,
                List.of(wire.ports().get(lane), signal.states().get(lane)),
                "",
                0,
                model.where(
                    subject,
                    other -> signals.get(other).states().get(at).equals(signal.states().get(at)))));
      }
      if (!model.table.shows(wire)) {
        long price = requireNonNull(prices.bySignal().get(signal));
        all.add(
            new Criterion(
                Kind.CARRIES,
                subject,
                List.of(),
                signal.literal(),
                0,
                model.where(
                    subject, other -> signals.get(other).literal().equals(signal.literal()))));
        all.add(
            new Criterion(
                Kind.PRICE,
                subject,
                List.of(),
                "",
                price,
                model.where(
                    subject,
                    other -> requireNonNull(prices.bySignal().get(signals.get(other))) >= price)));
      }
    }
  }

  /** Whether both answers are still possible. */
  boolean isOpen(List<BitSet> left) {
    BitSet no = (BitSet) left.get(subject).clone();
    no.andNot(yes);
    return !no.isEmpty() && left.get(subject).intersects(yes);
  }

  /** The same question, without the partners that are out of reach, unless it asks about all. */
  Criterion narrowed(Possibilities model, List<BitSet> left) {
    if (kind != Kind.HOLDS || about.size() == model.gadget.agents().get(subject).list().size()) {
      return this;
    }
    List<Possibilities.Lot> lots =
        left.get(subject).stream().mapToObj(model.lots.get(subject)::get).toList();
    return new Criterion(
        kind,
        subject,
        about.stream()
            .filter(partner -> lots.stream().anyMatch(lot -> lot.partners().contains(partner)))
            .toList(),
        word,
        least,
        yes);
  }
}
