package org.hrss.cli.command;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MatchingProblem;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.Threshold;
import org.hrss.core.instances.Department;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.markets.Markets;
import org.hrss.core.problems.Problems;
import org.hrss.reductions.Image;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.Reductions;
import org.hrss.reductions.families.Families;
import org.hrss.reductions.families.Generated;
import org.hrss.reductions.families.GeneratedFormula;
import org.hrss.reductions.families.GeneratedPopular;
import org.hrss.reductions.internal.gadgets.Agent;
import org.hrss.reductions.internal.gadgets.Gadget;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Source;
import org.hrss.solvers.ExactSolver;
import org.hrss.solvers.SolveOptions;
import org.hrss.verify.GadgetProof;

/**
 * The image under gadgets of a source whose answer is known.
 *
 * @param answer the lines that state it
 * @param witness a best solution, if there is any
 */
record GadgetInstance<J, T>(Problem<J, T> problem, J instance, String answer, Optional<T> witness) {

  private static final int DRAWS = 200;
  private static final int SAMPLE = 60;

  private record Solved<I, S>(I instance, Optional<S> solution) {}

  /** The size is about the number of residents or people. */
  static GadgetInstance<?, ?> of(
      GadgetFile file, int size, long seed, boolean unsatisfiable, boolean mustBeCompact) {
    if (size < 1) {
      throw new InvalidInputException("The size must be 1 or more.");
    }
    if (GadgetProof.prove(file.name(), file.text(), Deadline.none()).proof().isEmpty()) {
      throw new InvalidInputException(
              "These gadgets are not proved, so the answers of their images are not known. See why"
                  + " with hrss prove.")
          .in(file.name());
    }
    Reduction<?, ?, ?, ?> reduction = Reductions.ofGadgets(file);
    if (file.meanings().sign() != 0 && (unsatisfiable || reduction.source().hasK())) {
      throw new InvalidInputException(
          "From a source with a value, generate gives an instance with its optimum. Leave out"
              + " --unsatisfiable, and any k in the file.");
    }
    Optional<IntFunction<Generated>> compact = compact(reduction.source(), !unsatisfiable, seed);
    if (compact.isEmpty() && mustBeCompact) {
      throw new InvalidInputException(
              "The compact families do not fit these gadgets. Start from"
                  + " \"complete-stable-matching, classical, one-to-one\", with the pattern"
                  + " (@head*) @tail* for both sides; or with @all* for both, and (@1 @2) for"
                  + " hospitals too.")
          .in(file.name());
    }
    return compact.isPresent()
        ? ofCompact(reduction, compact.get(), size)
        : of(reduction, file, choices(file, size), seed, unsatisfiable);
  }

  /** A compact family by its size, in the first form that the source admits. */
  private static <I> Optional<IntFunction<Generated>> compact(
      Problem<I, ?> source, boolean planted, long seed) {
    return Stream.<IntFunction<Generated>>of(
            size ->
                planted
                    ? Families.compactPlantedSmti(size, seed)
                    : Families.compactParitySmti(size, seed),
            size -> Families.compactWithShortTies(planted, size, seed))
        .filter(
            family ->
                source.definition().equals(MatchingProblem.COMPLETE)
                    && source
                        .instances()
                        .unmet(source.instanceType().cast(family.apply(SAMPLE).market()))
                        .isEmpty())
        .findFirst();
  }

  /** The image grows in proportion to the source, or nearly so. */
  private static <I, S, J, T> GadgetInstance<J, T> ofCompact(
      Reduction<I, S, J, T> reduction, IntFunction<Generated> family, int size) {
    Generated source = family.apply(SAMPLE);
    GadgetInstance<J, T> image = image(reduction, source);
    for (int tried = Integer.MAX_VALUE;
        tried > 1 && (tried == Integer.MAX_VALUE || image.residents() > size); ) {
      tried =
          (int)
              Math.max(
                  1,
                  Math.min(
                      tried - 1,
                      (long) source.market().residents().size() * size / image.residents()));
      source = family.apply(tried);
      image = image(reduction, source);
    }
    return image;
  }

  private int residents() {
    return Math.max(1, lists().market().residents().size());
  }

  private static <I, S, J, T> GadgetInstance<J, T> image(
      Reduction<I, S, J, T> reduction, Generated source) {
    return image(
        reduction,
        new Solved<>(
            reduction.source().instanceType().cast(source.market()),
            source.witness().map(reduction.source().solutionType()::cast)));
  }

  /** A market is a project allocation in which each lecturer has one project. */
  static GadgetInstance<?, ?> asProjects(Generated source) {
    Market market = source.market();
    Department department =
        new Department(
            Markets.lists(market, market.residents()),
            Maps.toMap(market.hospitals().names(), name -> new Department.Project(1, name)),
            Maps.transformValues(
                Markets.lists(market, market.hospitals()),
                list -> new Department.Lecturer(1, Optional.of(list))));
    return deciding(
        Problems.PROJECT_ALLOCATION.withK(),
        new Threshold<>(department, market.residents().size()),
        source.witness().map(best -> best.on(department.market())));
  }

  static GadgetInstance<?, ?> of(GeneratedPopular built) {
    return deciding(Problems.POPULAR_MATCHING, built.market(), built.witness());
  }

  private static <J, T> GadgetInstance<J, T> deciding(
      Problem<J, T> problem, J instance, Optional<T> witness) {
    return new GadgetInstance<>(
        problem,
        instance,
        (instance instanceof Threshold<?> task ? "k: " + task.k() + "\n" : "")
            + "answer: "
            + (witness.isPresent() ? "yes" : "no"),
        witness);
  }

  /** With its agents renamed and reordered, so that neither hints at the answer. */
  GadgetInstance<J, T> shuffled(long seed) {
    return renamed(Renaming.drawn(lists(), Seeds.random(~seed)));
  }

  /**
   * With the names that a numeric format gives a market's agents, which the witness must use too.
   */
  GadgetInstance<J, T> numbered() {
    return lists() instanceof Market ? renamed(Renaming.numbers(lists())) : this;
  }

  private PreferenceLists lists() {
    return (PreferenceLists) problem.ask(instance).instance();
  }

  private GadgetInstance<J, T> renamed(Renaming renaming) {
    Object data = problem.instances().toData(instance);
    J renamed =
        problem.instances().fromData(Maps.transformValues((Map<?, ?>) data, renaming::apply));
    return new GadgetInstance<>(
        problem,
        renamed,
        answer,
        witness.map(
            best ->
                problem.solutionFromData(renamed, renaming.apply(problem.solutionToData(best)))));
  }

  /**
   * In a 2-1 formula from 3-SAT, each variable comes with one clause of two and a third of a clause
   * of three.
   */
  private static int choices(GadgetFile file, int size) {
    ToLongFunction<Gadget> residents =
        gadget ->
            gadget.agents().stream().filter(agent -> agent.type() != Agent.Type.HOSPITAL).count();
    Gadget first = file.constraints().get(0);
    double ofConstraints =
        file.source() == Source.TWO_ONE
            ? residents.applyAsLong(first) + residents.applyAsLong(file.constraints().get(1)) / 3.0
            : (double) residents.applyAsLong(first)
                * file.choices().get(0).wires().size()
                / first.wires().size();
    return (int)
        Math.max(1, size / (residents.applyAsLong(file.choices().get(0)) + ofConstraints) + 1e-6);
  }

  private static <I, S, J, T> GadgetInstance<J, T> of(
      Reduction<I, S, J, T> reduction,
      GadgetFile file,
      int choices,
      long seed,
      boolean unsatisfiable) {
    Problem<I, S> source = reduction.source();
    Solved<I, S> solved;
    if (file.source() == Source.TWO_ONE) {
      GeneratedFormula hard =
          unsatisfiable
              ? GeneratedFormula.unsatisfiable(choices, seed)
              : GeneratedFormula.planted(choices, seed);
      solved =
          new Solved<>(
              source.instanceType().cast(hard.formula()),
              hard.witness().map(source.solutionType()::cast));
    } else {
      solved = drawn(source, choices, seed, unsatisfiable);
    }
    return image(reduction, solved);
  }

  private static <I, S, J, T> GadgetInstance<J, T> image(
      Reduction<I, S, J, T> reduction, Solved<I, S> solved) {
    Image<S, J, T> image = reduction.apply(solved.instance());
    Optional<T> witness = solved.solution().map(image::forward);
    return reduction.source().goal() == Goal.DECIDE
        ? deciding(image.problem(), image.target(), witness)
        : new GadgetInstance<>(
            image.problem(),
            image.target(),
            "optimum: " + image.problem().valueIn(image.target(), witness.orElseThrow()),
            witness);
  }

  /** The largest of some random sources that has the wanted answer, by the exact solver. */
  private static <I, S> Solved<I, S> drawn(
      Problem<I, S> source, int choices, long seed, boolean unsatisfiable) {
    Random random = Seeds.random(seed);
    return Stream.generate(() -> source.instances().random(random, choices))
        .limit(DRAWS)
        .filter(instance -> source.instances().unmet(instance).isEmpty())
        .sorted(Comparator.<I>comparingLong(source::size).reversed())
        .toList()
        .stream()
        .map(
            instance ->
                new Solved<>(
                    instance,
                    ExactSolver.solve(source, instance, SolveOptions.defaults().withThreads(1))
                        .solution()))
        .filter(each -> each.solution().isEmpty() == unsatisfiable)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "No source with this answer was drawn. Try a larger size, or another seed."));
  }
}
