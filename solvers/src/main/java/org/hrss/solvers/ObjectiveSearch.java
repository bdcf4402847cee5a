package org.hrss.solvers;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.hrss.core.Deadline;
import org.hrss.core.Goal;
import org.hrss.core.Instances;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.ModelProblem;
import org.hrss.core.OutsideDomainException;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Question;
import org.hrss.core.Side;
import org.hrss.core.instances.People;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.kinds.graph.EdgeLists;
import org.hrss.core.internal.markets.MarketFlow;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.model.Model;
import org.hrss.core.model.Sum;
import org.hrss.core.problems.Problems;
import org.hrss.solvers.internal.special.Heuristic;
import org.hrss.solvers.internal.special.MinimumsSearch;
import org.hrss.solvers.internal.special.OneSided;
import org.hrss.solvers.internal.special.SpecialAlgorithms;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;

/**
 * Seeks an {@link Objective} for any matching problem, in stages. The first solves the problem. If
 * any solution would do, the next finds a largest one. The last minimises the cost. Each stage's
 * model is that of the stage before, held to its optimum.
 */
final class ObjectiveSearch<I extends PreferenceLists> {
  private final ModelProblem<I, Matching> problem;
  private final I lists;
  private final SolveOptions options;

  ObjectiveSearch(ModelProblem<I, Matching> problem, I lists, SolveOptions options) {
    this.problem = problem;
    this.lists = lists;
    this.options = options;
  }

  Result<Matching> run() {
    Objective objective = options.objective();
    if (objective == Objective.RANK_MAXIMAL) {
      return rankMaximal();
    }
    if (!objective.hasCost() && problem.goal() == Goal.MINIMISE) {
      throw new OutsideDomainException(
          Words.startingWithArticle(problem)
              + " has a goal of its own. Leave out the objective size.");
    }
    Result<Matching> best =
        ExactSolver.search(
            new Question<>(problem, lists, OptionalInt.empty()),
            options.withObjective(Objective.SIZE));
    ModelProblem<I, Matching> solved = problem;
    if (problem.goal() == Goal.DECIDE && best.solution().isPresent()) {
      solved = new Stage(problem, best, Goal.MAXIMISE, Matching::size, this::placed);
      best = largest(solved, best);
    }
    return objective.hasCost() && best.status() == Result.Status.OPTIMAL
        ? cheapest(solved, best)
        : best;
  }

  private Result<Matching> rankMaximal() {
    if (options.algorithm() != Algorithm.AUTO
        || !(problem.equals(Problems.PROJECT_ALLOCATION)
            || (problem instanceof MatchingProblem own
                && own.equals(MatchingProblem.MAXIMUM.under(own.stability()))))) {
      throw new OutsideDomainException(
          "A rank-maximal matching is a largest one where only one side ranks, and has a method of"
              + " its own. Ask for no other problem or algorithm.");
    }
    return GeneralSolver.adoptFlow(
        problem,
        lists,
        () -> OneSided.rankMaximal(lists, options.seed(), options.deadline()),
        options);
  }

  /** A sum over the residents, which bounds better than one over the pairs. */
  private Sum placed(CircuitBuilder m) {
    Side residents = lists.market().residents();
    return m.sum(
        Lazy.list(
            residents.size(),
            r -> m.any(residents.pairs(r).mapToObj(lists::names).toList(), m::chosen)));
  }

  /**
   * Clause learning cannot count, or see that roommates come in twos. So the search ends as soon as
   * it has as many pairs as its bound, or a largest matching of the lists, allows.
   */
  private Result<Matching> largest(ModelProblem<I, Matching> stage, Result<Matching> first) {
    int ends = lists instanceof People ? 2 : 1;
    int ceiling = mostPairs();
    IntUnaryOperator pairsAtMost = bound -> Math.min(ceiling, bound / ends);
    Deadline deadline = options.deadline().child();
    Progress progress =
        (placed, bound) -> {
          options.progress().improved(placed / ends, pairsAtMost.applyAsInt(bound));
          if (placed / ends >= pairsAtMost.applyAsInt(bound)) {
            deadline.cancel();
          }
        };
    Result<Matching> found =
        search(
            stage,
            first,
            options.withDeadline(deadline).withProgress(progress),
            SpecialAlgorithms.heuristic(
                problem, lists, Seeds.random(options.seed()), options.deadline()));
    Matching best = found.solution().orElseThrow();
    int bound = pairsAtMost.applyAsInt(found.bound());
    return new Result<>(
        best.size() / ends == bound ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        best,
        bound,
        found.algorithm());
  }

  private int mostPairs() {
    Market market = lists.market();
    if (!(lists instanceof People) || market.pairCount() == 0) {
      return MarketFlow.mostPairs(market);
    }
    Graph<String, DefaultEdge> graph =
        EdgeLists.graph(market.residents().names(), lists.pairs().mapToObj(lists::names).toList());
    return new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges().size();
  }

  private Result<Matching> cheapest(ModelProblem<I, Matching> solved, Result<Matching> best) {
    Objective objective = options.objective();
    ToIntFunction<Matching> cost = matching -> Ints.saturatedCast(objective.cost(lists, matching));
    if (objective == Objective.EGALITARIAN
        && Set.of(OneSided.NAME, MinimumsSearch.NAME).contains(best.algorithm())) {
      return best.withCostBound(cost.applyAsInt(best.solution().orElseThrow()));
    }
    Stage stage =
        new Stage(
            solved,
            best,
            Goal.MINIMISE,
            cost,
            m ->
                objective.cost(
                    lists.market(),
                    Maps.toMap(lists.pairs().boxed().toList(), pair -> m.chosen(lists.names(pair))),
                    m));
    Result<Matching> found =
        search(
            stage,
            best,
            options.withProgress(
                (value, bound) -> options.progress().costImproved(value, Math.max(0, bound))),
            Optional.empty());
    return new Result<>(
            found.status(), found.solution().orElseThrow(), best.bound(), found.algorithm())
        .withCostBound(Math.max(0, found.bound()));
  }

  private Result<Matching> search(
      ModelProblem<I, Matching> stage,
      Result<Matching> before,
      SolveOptions given,
      Optional<Heuristic<Matching>> heuristic) {
    GeneralSolver<I, Matching> solver =
        new GeneralSolver<>(new Question<>(stage, lists, OptionalInt.empty()), given);
    before.solution().ifPresent(solver::take);
    return solver.run(heuristic);
  }

  /** The best solutions of an earlier stage, under a new value. */
  private final class Stage extends ModelProblem<I, Matching> {
    private final ModelProblem<I, Matching> earlier;
    private final int optimum;
    private final ToIntFunction<Matching> value;
    private final Function<CircuitBuilder, Sum> valueInModel;

    Stage(
        ModelProblem<I, Matching> earlier,
        Result<Matching> result,
        Goal goal,
        ToIntFunction<Matching> value,
        Function<CircuitBuilder, Sum> valueInModel) {
      super(goal, problem.toString());
      this.earlier = earlier;
      this.optimum = earlier.valueIn(lists, result.solution().orElseThrow());
      this.value = value;
      this.valueInModel = valueInModel;
    }

    @Override
    public Instances<I> instances() {
      return problem.instances();
    }

    @Override
    public void model(I given, Model m) {
      earlier.model(given, m);
      Sum before = ((CircuitBuilder) m).takeValue();
      if (earlier.goal() != Goal.DECIDE) {
        m.require(
            earlier.goal() == Goal.MAXIMISE ? before.atLeast(optimum) : before.atMost(optimum));
      }
      m.value(valueInModel.apply((CircuitBuilder) m));
    }

    @Override
    public Optional<String> fault(I given, Matching found) {
      return earlier
          .fault(given, found)
          .or(
              () ->
                  Optional.of("it is not among the best")
                      .filter(
                          any -> earlier.goal().prefers(optimum, earlier.valueIn(given, found))));
    }

    @Override
    public int valueIn(I given, Matching found) {
      return value.applyAsInt(found);
    }
  }
}
