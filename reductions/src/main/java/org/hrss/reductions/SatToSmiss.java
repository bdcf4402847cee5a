package org.hrss.reductions;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;
import org.hrss.core.Market;
import org.hrss.core.Matching;
import org.hrss.core.MatchingProblem;
import org.hrss.core.Problem;
import org.hrss.core.problems.Problems;
import org.hrss.reductions.internal.ChoiceGadget;
import org.hrss.reductions.internal.Gadgets;

/**
 * A {@link ChoiceGadget} with a group for each clause and a value for each of its literals, in
 * which opposite literals conflict. A clause of three costs four men.
 */
final class SatToSmiss implements Reduction<Formula, Assignment, Market, Matching> {
  @Override
  public Problem<Formula, Assignment> source() {
    return Problems.SAT;
  }

  @Override
  public Problem<Market, Matching> target() {
    return MatchingProblem.COMPLETE.with("social").with("strict").with("one-to-one");
  }

  @Override
  public long sizeBound(Formula formula) {
    long literals = formula.clauses().stream().mapToLong(List::size).sum();
    return 2L * formula.clauses().size() + 5 * literals + literals * literals / 4;
  }

  @Override
  public Construction<Assignment, Market, Matching> construct(Formula formula) {
    List<List<Integer>> clauses = formula.clauses();
    ListMultimap<Integer, ChoiceGadget.Value> occurrences = ArrayListMultimap.create();
    for (int c = 0; c < clauses.size(); c++) {
      for (int place = 0; place < clauses.get(c).size(); place++) {
        occurrences.put(clauses.get(c).get(place), new ChoiceGadget.Value(c, place));
      }
    }
    return new Maps(
        formula,
        new ChoiceGadget(
            Lists.transform(clauses, List::size),
            ChoiceGadget.Form.ACQUAINTANCES,
            value -> occurrences.get(-literal(formula, value))));
  }

  private static int literal(Formula formula, ChoiceGadget.Value value) {
    return formula.clauses().get(value.group()).get(value.place());
  }

  private record Maps(Formula formula, ChoiceGadget gadget)
      implements Construction<Assignment, Market, Matching> {
    @Override
    public Market target() {
      return gadget.market();
    }

    @Override
    public Matching forward(Assignment assignment) {
      return gadget.choosing(c -> Iterables.indexOf(formula.clauses().get(c), assignment::isTrue));
    }

    @Override
    public Assignment back(Matching matching) {
      Set<Integer> chosen =
          gadget.chosen(matching).map(value -> literal(formula, value)).collect(toImmutableSet());
      return Assignment.of(formula.variableCount(), chosen::contains);
    }

    @Override
    public Optional<Element> origin(Element element) {
      return Optional.of(new Element(Element.Kind.CLAUSE, Gadgets.owner(element.name())));
    }
  }
}
