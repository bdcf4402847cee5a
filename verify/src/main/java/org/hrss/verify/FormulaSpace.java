package org.hrss.verify;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Formula;
import org.hrss.core.Problem;
import org.hrss.core.SatProblem;
import org.hrss.core.internal.instances.RandomInstances;

/** Formulas in CNF. Repeated literals, tautologies and long clauses come in the random part. */
final class FormulaSpace implements Space<Formula> {
  private static final int VARIABLES = 3;
  private static final int CLAUSES = 3;
  private static final int RANDOM_VARIABLES = 5;

  @Override
  public Problem<Formula, ?> problem() {
    return SatProblem.SATISFIABLE;
  }

  @Override
  public Iterator<Supplier<Formula>> exhaustive(int depth) {
    return Space.flatten(
        IntStream.rangeClosed(0, CLAUSES + depth).boxed(),
        count ->
            Space.flatten(
                IntStream.rangeClosed(0, VARIABLES)
                    .boxed()
                    .filter(variables -> clauses(variables).size() >= count),
                variables ->
                    Sets.combinations(clauses(variables), count).stream()
                        .<Supplier<Formula>>map(
                            chosen -> () -> Formula.of(variables, List.copyOf(chosen)))
                        .iterator()));
  }

  /** Each variable is absent, positive or negative. */
  private static Set<List<Integer>> clauses(int variables) {
    return Lists.cartesianProduct(
            IntStream.rangeClosed(1, variables).mapToObj(v -> List.of(0, v, -v)).toList())
        .stream()
        .map(choice -> choice.stream().filter(literal -> literal != 0).toList())
        .sorted(Comparator.comparingInt(List::size))
        .collect(toImmutableSet());
  }

  @Override
  public String describeExhaustive(int depth) {
    return "formulas up to "
        + VARIABLES
        + " variables and "
        + (CLAUSES + depth)
        + " distinct clauses, none with a variable twice";
  }

  @Override
  public Formula random(Random random) {
    return RandomInstances.formula(RANDOM_VARIABLES, random);
  }

  @Override
  public String describeRandom() {
    return "up to " + RANDOM_VARIABLES + " variables and 5 literals a clause";
  }

  @Override
  public int randomCount() {
    return 200;
  }

  @Override
  public Stream<Formula> deletions(Formula formula) {
    List<List<Integer>> clauses = formula.clauses();
    int variables = formula.variableCount();
    Stream<Formula> withoutLiteral =
        IntStream.range(0, clauses.size())
            .boxed()
            .flatMap(
                index ->
                    IntStream.range(0, clauses.get(index).size())
                        .mapToObj(
                            gone -> {
                              List<List<Integer>> changed = new ArrayList<>(clauses);
                              changed.set(index, without(clauses.get(index), gone));
                              return Formula.of(variables, changed);
                            }));
    return Streams.concat(
        IntStream.range(0, clauses.size())
            .mapToObj(gone -> Formula.of(variables, without(clauses, gone))),
        IntStream.rangeClosed(1, variables)
            .mapToObj(
                gone ->
                    Formula.of(
                        variables - 1,
                        Lists.transform(clauses, clause -> withoutVariable(clause, gone)))),
        withoutLiteral);
  }

  private static List<Integer> withoutVariable(List<Integer> clause, int gone) {
    return clause.stream()
        .filter(literal -> Math.abs(literal) != gone)
        .map(literal -> Math.abs(literal) > gone ? literal - Integer.signum(literal) : literal)
        .toList();
  }

  private static <T> List<T> without(List<T> list, int gone) {
    List<T> rest = new ArrayList<>(list);
    rest.remove(gone);
    return rest;
  }
}
