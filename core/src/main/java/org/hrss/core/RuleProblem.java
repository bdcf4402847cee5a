package org.hrss.core;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.model.CircuitBuilder;
import org.hrss.core.internal.rules.Recorder;
import org.hrss.core.internal.rules.Rules;
import org.hrss.core.internal.rules.Symmetry;
import org.hrss.core.model.Agent;
import org.hrss.core.model.End;
import org.hrss.core.model.Model;

/**
 * A matching problem that is defined by a rule for each pair, and perhaps one for each agent. Its
 * judge, model, solver and exports all follow from those, and gadget files can reduce to it.
 *
 * <pre>{@code
 * class Super extends RuleProblem<Market> {
 *   protected void pair(End x, End y, Model m) {
 *     m.require(x.matched().or(x.better().atLeast(x.capacity())).or(y.better().atLeast(y.capacity())));
 *   }
 * }
 * }</pre>
 *
 * <p>Each method is called once for each side, with symbols. In a rule, {@link Model#value} adds to
 * the value, which is otherwise the number of pairs. The text of a requirement may name the agents,
 * as {x} and {y}, or as {a}.
 *
 * @param <I> {@link Market}, {@code People} or {@code QuotaMarket}
 */
public abstract class RuleProblem<I extends PreferenceLists> extends ModelProblem<I, Matching> {
  /**
   * A pair or an agent whose rule fails.
   *
   * @param agents the one name, or the two
   * @param why what the requirement says, with the names in it
   */
  public record Failure(List<String> agents, String why) {}

  private final Supplier<Rules> rules = Suppliers.memoize(this::record);
  private final Supplier<Instances<I>> instances = Suppliers.memoize(this::narrowed);
  private final List<String> properties;

  /**
   * For subclasses, which must name the type of their instances. The question is whether there is a
   * solution.
   */
  protected RuleProblem() {
    this.properties = List.of();
  }

  /**
   * For subclasses, which must name the type of their instances.
   *
   * @param solutionName how reports name a best solution
   * @param properties those that every instance must have, such as "one-to-one"
   */
  protected RuleProblem(Goal goal, String solutionName, String... properties) {
    super(goal, solutionName);
    this.properties = List.of(properties);
  }

  /** States what each agent must meet. By default, nothing. */
  protected void agent(Agent a, Model m) {}

  /**
   * States what each acceptable pair must meet. The first end is the resident's; between roommates
   * it may be either.
   */
  protected abstract void pair(End x, End y, Model m);

  /**
   * The names of the marks that an instance may give its pairs, for {@link End#marked}. By default,
   * none.
   */
  protected List<String> marks() {
    return List.of();
  }

  /**
   * Whether a market may have friends. A pair then counts as acquainted while a friend of its
   * resident is at its hospital.
   */
  protected boolean takesFriends() {
    return false;
  }

  /** The rules as formulas, for the other modules of this toolkit. */
  @SuppressWarnings("exports")
  public Rules rules() {
    return rules.get();
  }

  /** The properties that every instance must have. */
  public List<String> properties() {
    return properties;
  }

  /**
   * The choices with which a solution meets the rules at its best value, each as a list of a side,
   * a name and a key.
   */
  public Set<Object> witness(I given, Matching found) {
    return new RuleJudge(rules(), given, found).witness(sign());
  }

  private int sign() {
    return goal() == Goal.DECIDE ? 0 : goal() == Goal.MAXIMISE ? 1 : -1;
  }

  private Rules record() {
    // Only an instance can tell whether its two sides are the same people.
    boolean ofPeople = super.instances().random(Seeds.random(1), 1).hasOneSide();
    Rules recorded =
        Recorder.record(
            ofPeople ? List.of("person") : List.of("resident", "hospital"),
            marks(),
            this::agent,
            this::pair);
    Symmetry.check(recorded);
    return recorded;
  }

  private Instances<I> narrowed() {
    Instances<I> kind =
        takesFriends() ? super.instances() : super.instances().narrowed("no-friends");
    for (String property :
        Iterables.concat(properties, Lists.transform(marks(), mark -> "marked:" + mark))) {
      kind = kind.narrowed(property);
    }
    return kind;
  }

  @Override
  public Instances<I> instances() {
    return instances.get();
  }

  private void requireInDomain(I given) {
    if (!properties.isEmpty() || given.market().rule() == Market.Rule.LOCAL) {
      instances()
          .unmet(given)
          .ifPresent(
              unmet -> {
                throw new OutsideDomainException(
                    Words.startingWithArticle(this)
                        + " needs an instance that is "
                        + unmet
                        + ". Give one with that property.");
              });
    }
  }

  @Override
  public void model(I given, Model m) {
    model(given, new MarketModel(given, m), m);
  }

  /** States the rules, in a model that has the choices of the pairs already. */
  public void model(I given, MarketModel pairs, Model m) {
    requireInDomain(given);
    pairs.requireRestrictions(rules().marks());
    new RuleModel(rules(), given, pairs::matched, (CircuitBuilder) m).state(goal() != Goal.DECIDE);
  }

  /**
   * Everyone whose rule fails. Where rules have choices, it is one at whom no way to make them is
   * left.
   */
  public Stream<Failure> failures(I given, Matching found) {
    requireInDomain(given);
    return new RuleJudge(rules(), given, found).failures();
  }

  @Override
  public Optional<String> fault(I given, Matching found) {
    return !found.market().equals(given.market())
        ? Optional.of("the matching belongs to another market; move it with Matching.on")
        : found
            .unmetRestriction(rules().marks())
            .or(() -> failures(given, found).findFirst().map(Failure::why));
  }

  /** Where rules have choices, they are made so that the value is best. */
  @Override
  public int valueIn(I given, Matching found) {
    return goal() == Goal.DECIDE || rules().countsPairs()
        ? (given.hasOneSide() ? found.size() / 2 : found.size())
        : new RuleJudge(rules(), given, found).value(sign());
  }

  /** A matching may have many witnesses. */
  @Override
  public Stream<Matching> candidates(I given) {
    return super.candidates(given).distinct();
  }

  @Override
  public Optional<List<Matching>> solutions(I given, int mostCandidates) {
    return super.solutions(given, mostCandidates).map(all -> all.stream().distinct().toList());
  }
}
