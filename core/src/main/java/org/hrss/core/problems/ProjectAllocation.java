package org.hrss.core.problems;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Market;
import org.hrss.core.MarketModel;
import org.hrss.core.Matching;
import org.hrss.core.ModelProblem;
import org.hrss.core.Side;
import org.hrss.core.Stability;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Block;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.internal.markets.Explanation;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.markets.PossiblePairs;
import org.hrss.core.model.Condition;
import org.hrss.core.model.Model;

/**
 * A largest stable allocation of students to projects, where lecturers rank students. This is SPA-S
 * of Abraham, Irving and Manlove (2007), and with ties, under weak stability, MAX SPA-ST of Cooper
 * and Manlove (2018). It is not SPA-P, in which lecturers rank projects.
 *
 * <p>A student who prefers a project blocks with it if it is full, and the lecturer prefers the
 * student to someone on it; or if it has room, and the lecturer has room, has the student already,
 * or prefers the student to one of its own.
 *
 * <p>Where no lecturer ranks, the solver gives a largest allocation of least total rank, which
 * nobody can block. Projects may then have minimums. With those, or with forced or forbidden pairs,
 * nobody blocks at all, and a solution is any allocation in which each project is closed or has its
 * minimum.
 */
final class ProjectAllocation extends ModelProblem<Department, Matching>
    implements Blockable<Department> {
  ProjectAllocation() {
    super(Goal.MAXIMISE, "largest stable project allocation");
  }

  @Override
  public void model(Department department, Model m) {
    Market market = department.market();
    BitSet possible =
        department.canBeBlocked() ? PossiblePairs.of(department, Deadline.none()) : new BitSet();
    possible.set(0, department.canBeBlocked() ? 0 : market.pairCount());
    MarketModel projects = MarketModel.within(possible, market, m);
    ListMultimap<Integer, Integer> byLecturer =
        Multimaps.index(Lazy.list(market.pairCount(), pair -> pair), department::lecturerPair);
    MarketModel lecturers =
        new MarketModel(
            department.lecturers(), m, pair -> m.any(byLecturer.get(pair), projects::matched));
    projects.requireRestrictions(List.of());
    if (department.hasMinimums()) {
      Side offers = market.hospitals();
      IntStream.range(0, offers.size())
          .forEach(
              p ->
                  m.require(
                      projects
                          .load(p)
                          .atLeast(1)
                          .implies(projects.load(p).atLeast(department.minimum(p))),
                      "%s is below its minimum",
                      offers.name(p)));
    }
    for (int pair = 0; pair < market.pairCount() && department.canBeBlocked(); pair++) {
      int supervised = department.lecturerPair(pair);
      Condition lecturerAgrees = lecturers.matched(supervised).or(lecturers.wouldTake(supervised));
      m.require(
          projects.blocks(pair).and(lecturerAgrees).not(),
          "%s and %s block",
          market.residentName(pair),
          market.hospitalName(pair));
    }
    m.value(new MarketFlow(department, possible::get).size(projects, lecturers, m));
  }

  @Override
  public Optional<String> breach(Department department, Matching allocation) {
    Side lecturers = department.lecturers().hospitals();
    int[] load = new int[lecturers.size()];
    allocation.pairs().forEach(pair -> load[lecturers.agent(department.lecturerPair(pair))]++);
    return IntStream.range(0, load.length)
        .filter(lecturer -> load[lecturer] > lecturers.capacity(lecturer))
        .mapToObj(
            lecturer ->
                "The lecturer "
                    + lecturers.name(lecturer)
                    + " has "
                    + Words.count(load[lecturer], "student")
                    + ", and a capacity of "
                    + lecturers.capacity(lecturer)
                    + ". Move some.")
        .findFirst()
        .or(
            () ->
                IntStream.range(0, department.market().hospitals().size())
                    .filter(
                        p -> allocation.load(p) > 0 && allocation.load(p) < department.minimum(p))
                    .mapToObj(
                        p ->
                            "The project "
                                + department.market().hospitals().name(p)
                                + " has "
                                + Words.count(allocation.load(p), "student")
                                + ", and a minimum of "
                                + department.minimum(p)
                                + ". Fill it, or close it.")
                    .findFirst());
  }

  @Override
  public Stream<Block> blocks(Department department, Matching allocation) {
    Market market = department.market();
    Matching supervision = department.supervision(allocation);
    return IntStream.range(0, market.pairCount())
        .filter(pair -> department.canBeBlocked() && Stability.residentGains(allocation, pair))
        .filter(
            pair ->
                allocation.isFull(market.hospitals().agent(pair))
                    ? Stability.hospitalGains(allocation, pair)
                    : supervision.contains(department.lecturerPair(pair))
                        || Stability.hospitalGains(supervision, department.lecturerPair(pair)))
        .mapToObj(
            pair ->
                Block.of(
                    market,
                    pair,
                    () ->
                        Block.residentGains(allocation, pair)
                            + ", and "
                            + lecturerGains(department, allocation, supervision, pair)));
  }

  private static String lecturerGains(
      Department department, Matching allocation, Matching supervision, int pair) {
    Market market = department.market();
    int project = market.hospitals().agent(pair);
    int supervised = department.lecturerPair(pair);
    if (allocation.isFull(project)) {
      return department.lecturerName(project)
          + " prefers "
          + market.residentName(pair)
          + " to "
          + Block.worstAt(allocation, project)
          + " on "
          + market.hospitalName(pair);
    }
    return market.hospitalName(pair)
        + " has room, and "
        + (supervision.contains(supervised)
            ? department.lecturerName(project) + " has " + market.residentName(pair) + " already"
            : Block.hospitalGains(supervision, supervised));
  }

  @Override
  public Optional<String> fault(Department given, Matching found) {
    return judge(given, found);
  }

  @Override
  public int valueIn(Department given, Matching found) {
    return found.size();
  }

  /** A lecturer is explained by its load, and then by each of its projects. */
  @Override
  public List<String> explain(Department department, Matching allocation, String agent) {
    Matching supervision = department.supervision(allocation);
    Side projects = department.market().hospitals();
    Side lecturers = department.lecturers().hospitals();
    Explanation explanation =
        new Explanation(allocation, Stability.STANDARD, "Student", "Project") {
          @Override
          protected String whyNotTaken(int pair) {
            int supervised = department.lecturerPair(pair);
            if (!department.canBeBlocked()
                && !allocation.isFull(projects.agent(pair))
                && (supervision.contains(supervised)
                    || !supervision.isFull(lecturers.agent(supervised)))) {
              return allocation.load(projects.agent(pair)) == 0
                      && department.minimum(projects.agent(pair)) > 1
                  ? "cannot have this pair: "
                      + projects.name(projects.agent(pair))
                      + " is closed, and needs "
                      + department.minimum(projects.agent(pair))
                      + " to open."
                  : "has room for this pair, but a move may break a minimum, or a forced or"
                      + " forbidden pair.";
            }
            if (allocation.isFull(projects.agent(pair))
                || supervision.contains(supervised)
                || Stability.hospitalGains(supervision, supervised)) {
              return super.whyNotTaken(pair);
            }
            int lecturer = lecturers.agent(supervised);
            return "cannot have this pair: "
                + projects.name(projects.agent(pair))
                + " has room, but its lecturer "
                + lecturers.name(lecturer)
                + " is full ("
                + supervision.load(lecturer)
                + " of "
                + lecturers.capacity(lecturer)
                + ")"
                + (department.isRanked() ? ", with students at least as good." : ".");
          }
        };
    int lecturer = lecturers.indexOf(agent);
    if (lecturer < 0) {
      return explanation.of(agent);
    }
    Stream<String> own =
        Stream.of(agent)
            .filter(
                name ->
                    projects.indexOf(name) >= 0
                        || department.market().residents().indexOf(name) >= 0);
    Stream<String> offered =
        projects.names().stream()
            .filter(name -> department.lecturerOf(projects.numberOf(name)) == lecturer);
    return Stream.concat(
            Stream.of(
                "Lecturer "
                    + agent
                    + " has "
                    + supervision.load(lecturer)
                    + " of "
                    + Words.count(lecturers.capacity(lecturer), "student")
                    + "."),
            Stream.concat(offered, own).distinct().flatMap(name -> explanation.of(name).stream()))
        .toList();
  }
}
