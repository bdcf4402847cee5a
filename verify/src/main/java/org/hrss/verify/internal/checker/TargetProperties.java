package org.hrss.verify.internal.checker;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;
import org.hrss.core.Preferences;
import org.hrss.core.internal.Bounds;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.ListPattern;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.reductions.internal.gadgets.Agent;
import org.hrss.reductions.internal.gadgets.Definition;
import org.hrss.reductions.internal.gadgets.Gadget;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Source;
import org.hrss.reductions.internal.gadgets.Wire;

/**
 * Shows that every image has the properties of the target. Each port is met, so a copy's lists have
 * the lengths and the ties of its gadget's.
 */
public final class TargetProperties {

  private TargetProperties() {}

  /** Says of a property that it does not follow from the gadgets, if there is such a property. */
  public static Optional<String> unproved(GadgetFile file) {
    return unproved(file, file.target().properties())
        .or(
            () ->
                Optional.of("the gadgets do not show that a largest matching places every resident")
                    .filter(
                        any ->
                            file.target().placesAll()
                                && !file.source().isGraph()
                                && !file.gadgets().stream()
                                    .allMatch(TargetProperties::placesItsResidents)));
  }

  private static Optional<String> unproved(GadgetFile file, List<String> properties) {
    return properties.stream()
        .filter(
            property ->
                !ListPattern.Property.parse(property)
                    .map(forms -> fits(file, forms))
                    .orElseGet(() -> holds(file, property)))
        .findFirst()
        .map(
            property ->
                "the gadgets do not show that every image is "
                    + property
                    + ", whatever the order of the ports");
  }

  /** Says why an image of one file need not be a source of the next, if that is so. */
  static Optional<String> unfit(GadgetFile first, GadgetFile next) {
    Optional<Definition> source =
        next.meanings()
            .matching()
            .filter(
                own ->
                    own.isSameProblem(first.target())
                        && (first.target().problem.hasK() || !own.problem.hasK()));
    return source.isEmpty()
        ? Optional.of(
            "one step ends at \""
                + first.target().description
                + "\", and the next starts from \""
                + next.sourceName()
                + "\"")
        : unproved(
                first,
                ImmutableList.copyOf(Iterables.concat(source.get().properties(), next.patterns())))
            .map(why -> "for the step that follows, " + why);
  }

  /**
   * A run that is longer than a pattern can be lengthened within that pattern, so the short ones
   * settle it.
   */
  private static boolean fits(GadgetFile file, ListPattern.Property forms) {
    int enough =
        1
            + forms.patterns().stream()
                .mapToInt(
                    pattern ->
                        pattern.groups().stream()
                            .mapToInt(group -> group.entries() + group.runs())
                            .sum())
                .max()
                .orElse(0);
    return file.gadgets().stream()
        .allMatch(
            gadget ->
                IntStream.range(0, gadget.agents().size())
                    .filter(
                        agent ->
                            forms.covers(gadget.agents().get(agent).type() == Agent.Type.HOSPITAL))
                    .allMatch(
                        agent ->
                            Lists.cartesianProduct(
                                    Lists.transform(
                                        gadget.runs(),
                                        run ->
                                            Lazy.<Integer>list(
                                                run.ports().stream()
                                                        .anyMatch(
                                                            port ->
                                                                gadget.ports().get(port).owner()
                                                                    == agent)
                                                    ? enough + 1
                                                    : 1,
                                                length -> length)))
                                .stream()
                                .allMatch(
                                    lengths ->
                                        forms.admits(
                                            Lists.transform(
                                                gadget.expanded(lengths).agents().get(agent).ties(),
                                                List::size)))));
  }

  private static boolean placesItsResidents(Gadget gadget) {
    MarketBuilder builder = Market.builder();
    for (Agent agent : gadget.agents()) {
      Preferences inner =
          Preferences.of(
              agent.list().stream()
                  .map(Agent.Entry::partner)
                  .filter(partner -> gadget.portOf(partner) < 0)
                  .map(gadget::nameOf)
                  .toList());
      builder =
          agent.type() == Agent.Type.HOSPITAL
              ? builder.hospital(agent.name(), agent.capacity(), inner)
              : builder.resident(agent.name(), inner);
    }
    Market market = builder.build();
    return MarketFlow.mostPairs(market) == market.residents().size();
  }

  /** The most agents that an entry may stand for. Only the source's properties bound a run. */
  private static long most(GadgetFile file, Gadget gadget, int partner) {
    return gadget.runs().stream()
        .filter(run -> run.ports().contains(gadget.portOf(partner)))
        .mapToLong(
            run ->
                run.kind() == Wire.Kind.REST
                    ? Bounds.NONE
                    : Definition.words(file.sourceName()).stream()
                        .map(
                            word ->
                                word.matches("cubic")
                                    ? "degree<=3"
                                    : word.matches("2-1|2-2-e3") ? "degree<=2" : word)
                        .filter(word -> Bounds.form(word).matches("(degree|lists)<=N"))
                        .reduce(Bounds.NONE, Bounds::tighten, Math::min))
        .findFirst()
        .orElse(1);
  }

  private static boolean holds(GadgetFile file, String property) {
    int most = Bounds.form(property).endsWith("<=N") ? Bounds.tighten(Bounds.NONE, property) : 0;
    Predicate<Agent> agents = any -> true;
    Predicate<Agent> hospitals = agent -> agent.type() == Agent.Type.HOSPITAL;
    Predicate<Agent> others = hospitals.negate();
    IntStream capacities =
        file.gadgets().stream()
            .flatMap(gadget -> gadget.agents().stream())
            .filter(hospitals)
            .mapToInt(Agent::capacity);
    boolean couplesFit =
        file.gadgets().stream()
            .flatMap(gadget -> gadget.couples().stream())
            .allMatch(couple -> couple.list().size() <= most);
    return switch (Bounds.form(property)) {
      case "k", "no-friends" -> true;
      case "classical" -> !file.social();
      case "social" -> file.social();
      case "one-to-one" -> capacities.allMatch(capacity -> capacity == 1);
      case "capacity<=N" -> capacities.allMatch(capacity -> capacity <= most);
      case "lists<=N" -> listsAtMost(file, agents, most) && couplesFit;
      case "resident-lists<=N" -> listsAtMost(file, others, most) && couplesFit;
      case "hospital-lists<=N" -> listsAtMost(file, hospitals, most);
      case "strict" -> tiesAtMost(file, agents, 1);
      case "strict-residents" -> tiesAtMost(file, others, 1);
      case "strict-hospitals" -> tiesAtMost(file, hospitals, 1);
      case "tie<=N" -> tiesAtMost(file, agents, Math.max(1, most));
      case "equal-sides" -> hasEqualSides(file);
      case "master-list" ->
          file.gadgets().stream().allMatch(gadget -> gadget.runs().isEmpty())
              && masterList(file).isPresent();
      default -> false;
    };
  }

  private static boolean listsAtMost(GadgetFile file, Predicate<Agent> among, int most) {
    return entriesAtMost(
        file,
        among,
        agent -> List.of(Lists.transform(agent.list(), entry -> entry.partner())),
        most);
  }

  private static boolean tiesAtMost(GadgetFile file, Predicate<Agent> among, int most) {
    return entriesAtMost(
        file,
        among,
        agent ->
            agent.ties().stream()
                .filter(tie -> agent.list().get(agent.positionOf(tie.get(0))).tied())
                .toList(),
        most);
  }

  /** Whether none of some stretches of each list can stand for more agents than this. */
  private static boolean entriesAtMost(
      GadgetFile file,
      Predicate<Agent> among,
      Function<Agent, List<List<Integer>>> stretches,
      int most) {
    for (Gadget gadget : file.gadgets()) {
      if (gadget.agents().stream()
          .filter(among)
          .map(stretches)
          .flatMap(List::stream)
          .anyMatch(
              stretch ->
                  stretch.stream().mapToLong(partner -> most(file, gadget, partner)).sum()
                      > most)) {
        return false;
      }
    }
    return true;
  }

  /** By how many its residents outnumber its hospitals. */
  public static int excess(Gadget gadget) {
    return gadget.agents().stream()
        .mapToInt(agent -> agent.type() == Agent.Type.HOSPITAL ? -1 : 1)
        .sum();
  }

  /**
   * Each gadget's excess of residents is shared among its wires, and the two shares on a wire must
   * cancel.
   */
  private static boolean hasEqualSides(GadgetFile file) {

    Gadget first = file.choices().get(0);
    if (file.source() == Source.MATCHING
        || first.sourceWires().stream().anyMatch(wire -> wire.kind() == Wire.Kind.RUN)) {
      int ofResident =
          Definition.words(file.sourceName()).contains("equal-sides")
                  && first.kind().equals("resident")
              ? excess(first)
              : 0;
      return file.gadgets().stream()
          .allMatch(
              gadget ->
                  excess(gadget)
                      == (gadget.isDirect()
                          ? 0
                          : gadget.kind().equals("hospital") ? -ofResident : ofResident));
    }
    return file.constraints().stream()
        .allMatch(
            constraint ->
                excess(first) * constraint.sourceWires().size()
                        + excess(constraint) * first.sourceWires().size()
                    == 0);
  }

  /**
   * Ties all copies of one agent. That gives a master list unless some strict preference lies on a
   * cycle. Each agent is the numbers of its gadget and of itself; one whose place does not matter
   * is left out.
   */
  public static Optional<List<List<List<Integer>>>> masterList(GadgetFile file) {
    MutableGraph<List<Integer>> asGood = GraphBuilder.directed().allowsSelfLoops(true).build();
    List<List<List<Integer>>> strict = new ArrayList<>();
    for (int gadget = 0; gadget < file.gadgets().size(); gadget++) {
      for (Agent agent :
          Iterables.filter(
              file.gadgets().get(gadget).agents(), each -> each.type() != Agent.Type.RESIDENT)) {
        for (int next = 1; next < agent.list().size(); next++) {
          Agent.Entry before = agent.list().get(next - 1);
          Agent.Entry after = agent.list().get(next);
          for (List<List<Integer>> two :
              Lists.cartesianProduct(behind(file, gadget, before), behind(file, gadget, after))) {
            asGood.putEdge(two.get(0), two.get(1));
            if (before.rank() == after.rank()) {
              asGood.putEdge(two.get(1), two.get(0));
            } else {
              strict.add(two);
            }
          }
        }
      }
    }
    Map<Integer, List<List<Integer>>> byRank =
        new TreeMap<>(
            asGood.nodes().stream()
                .collect(
                    Collectors.groupingBy(agent -> -Graphs.reachableNodes(asGood, agent).size())));
    return strict.stream()
            .anyMatch(two -> Graphs.reachableNodes(asGood, two.get(1)).contains(two.get(0)))
        ? Optional.empty()
        : Optional.of(List.copyOf(byRank.values()));
  }

  /** The agents that an entry may stand for, each by the numbers of its gadget and of itself. */
  private static List<List<Integer>> behind(GadgetFile file, int gadget, Agent.Entry entry) {
    int port = file.gadgets().get(gadget).portOf(entry.partner());
    return port < 0
        ? List.of(List.of(gadget, entry.partner()))
        : Lists.transform(
            file.meeting(file.gadgets().get(gadget), port),
            far ->
                List.of(
                    file.gadgets().indexOf(far.getKey()),
                    far.getKey().ports().get(far.getValue()).owner()));
  }
}
