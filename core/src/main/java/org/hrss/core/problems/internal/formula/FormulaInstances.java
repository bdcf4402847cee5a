package org.hrss.core.problems.internal.formula;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hrss.core.Formula;
import org.hrss.core.Instances;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Bounds;
import org.hrss.core.internal.Draws;
import org.hrss.core.internal.Lazy;
import org.hrss.core.internal.PlainData;
import org.hrss.core.internal.Words;

/**
 * Formulas in CNF.
 *
 * @param exactlyThree whether each clause has three distinct variables
 * @param twiceEach whether, besides, each literal occurs just twice
 */
public record FormulaInstances(boolean exactlyThree, boolean twiceEach)
    implements Instances<Formula> {
  private static final int SMALL_VARIABLES = 3;
  private static final int SMALL_CLAUSES = 3;

  private record Data(int variables, List<List<Integer>> clauses) {}

  /** All of them. */
  public FormulaInstances() {
    this(false, false);
  }

  @Override
  public Class<Formula> instanceType() {
    return Formula.class;
  }

  @Override
  public Object toData(Formula formula) {
    return ImmutableMap.of("variables", formula.variableCount(), "clauses", formula.clauses());
  }

  @Override
  public Formula fromData(Object data) {
    Data given = (Data) PlainData.read(data, Data.class, InvalidInputException::new);
    if (given.variables() < 0) {
      throw new InvalidInputException("The number of variables is negative. Give 0 or more.");
    }
    return Formula.of(given.variables(), given.clauses());
  }

  @Override
  public Map<String, Integer> features(Formula formula) {
    Multiset<Integer> uses = HashMultiset.create();
    formula.clauses().forEach(clause -> clause.forEach(literal -> uses.add(Math.abs(literal))));
    return ImmutableMap.of(
        "variables", formula.variableCount(),
        "clauses", formula.clauses().size(),
        "clause length", longestClause(formula),
        "occurrences", uses.entrySet().stream().mapToInt(Multiset.Entry::getCount).max().orElse(0));
  }

  private static int longestClause(Formula formula) {
    return formula.clauses().stream().mapToInt(List::size).max().orElse(0);
  }

  @Override
  public Map<String, Object> facts(Formula formula) {
    return ImmutableMap.of(
        "problem", "SAT",
        "variables", formula.variableCount(),
        "clauses", formula.clauses().size(),
        "literals", formula.clauses().stream().mapToLong(List::size).sum(),
        "longestClause", longestClause(formula));
  }

  /** Repeated literals, tautologies and long clauses come in the random part. */
  @Override
  public Iterator<Supplier<Formula>> small(int depth) {
    return Lazy.flatten(
        IntStream.rangeClosed(0, smallClauses(depth)).boxed(),
        count ->
            Lazy.flatten(
                IntStream.rangeClosed(0, smallVariables(depth))
                    .boxed()
                    .filter(variables -> clauses(variables).size() >= count),
                variables ->
                    Iterators.<Set<List<Integer>>, Supplier<Formula>>transform(
                        Sets.combinations(clauses(variables), count).iterator(),
                        chosen -> () -> Formula.of(variables, List.copyOf(chosen)))));
  }

  private int smallVariables(int depth) {
    return SMALL_VARIABLES + (exactlyThree && depth > 1 ? 1 : 0);
  }

  private int smallClauses(int depth) {
    return exactlyThree ? 1 << SMALL_VARIABLES : SMALL_CLAUSES + depth;
  }

  /** Each variable is absent, positive or negative. */
  private Set<List<Integer>> clauses(int variables) {
    return Lists.cartesianProduct(
            IntStream.rangeClosed(1, variables).mapToObj(v -> List.of(0, v, -v)).toList())
        .stream()
        .map(choice -> choice.stream().filter(literal -> literal != 0).toList())
        .filter(clause -> !exactlyThree || clause.size() == 3)
        .sorted(Comparator.comparingInt(List::size))
        .collect(toImmutableSet());
  }

  @Override
  public String describeSmall(int depth) {
    return (twiceEach ? "2-2-e3 " : exactlyThree ? "e3 " : "")
        + "formulas up to "
        + smallVariables(depth)
        + " variables and "
        + smallClauses(depth)
        + " distinct clauses"
        + (exactlyThree ? "" : ", none with a variable twice");
  }

  /** Some are drawn narrower than asked, for a reduction that refuses the rest. */
  @Override
  public Formula random(Random random, int size) {
    if (twiceEach || random.nextInt(16) == 0) {
      return TwiceEachFormulas.draw(size, random);
    }
    RandomFormulas formulas = new RandomFormulas(random);
    return exactlyThree || random.nextInt(8) == 0 ? formulas.uniform(size, 3) : formulas.any(size);
  }

  @Override
  public List<Formula> walk(Formula formula, Random random) {
    if (new FormulaInstances(true, true).unmet(formula).isEmpty()) {
      return TwiceEachFormulas.exchanges(formula, random);
    }
    // The empty formula is satisfiable, so the line is crossed if this one is not.
    List<List<Integer>> clauses = formula.clauses();
    List<Integer> arrival = Draws.permutation(clauses.size(), random);
    return Lazy.list(
        clauses.size() + 1,
        count ->
            Formula.of(
                formula.variableCount(),
                IntStream.range(0, clauses.size())
                    .filter(c -> arrival.get(c) < count)
                    .mapToObj(clauses::get)
                    .toList()));
  }

  @Override
  public Stream<Formula> smaller(Formula formula) {
    return FormulaDeletions.of(formula);
  }

  @Override
  public Instances<Formula> narrowed(String property) {
    return switch (property) {
      case "e3" -> new FormulaInstances(true, twiceEach);
      case "2-2-e3" -> new FormulaInstances(true, true);
      default ->
          throw new InvalidInputException(Bounds.unknown(property, "formulas", "e3", "2-2-e3"));
    };
  }

  @Override
  public Optional<String> unmet(Formula formula) {
    if (!exactlyThree) {
      return Optional.empty();
    }
    String name = twiceEach ? "2-2-e3: " : "e3: ";
    Multiset<Integer> uses = HashMultiset.create();
    for (List<Integer> clause : formula.clauses()) {
      if (clause.size() != 3 || clause.stream().map(Math::abs).distinct().count() != 3) {
        return Optional.of(name + "the clause " + clause + " is not of three distinct variables");
      }
      uses.addAll(clause);
    }
    return IntStream.rangeClosed(1, twiceEach ? formula.variableCount() : 0)
        .flatMap(v -> IntStream.of(v, -v))
        .filter(literal -> uses.count(literal) != 2)
        .mapToObj(
            literal ->
                name
                    + "the literal "
                    + literal
                    + " occurs "
                    + Words.count(uses.count(literal), "time"))
        .findFirst();
  }
}
