package org.hrss.core;

import java.util.Optional;

/**
 * Judges solutions. An optimisation problem asks for a solution of greatest value; a decision
 * problem asks whether there is any.
 *
 * @param <I> the type of an instance
 * @param <S> the type of a solution
 */
public sealed interface Problem<I, S> permits MatchingProblem, IndependentSetProblem, SatProblem {
  /** The class of the instances. */
  Class<I> instanceType();

  /** The class of the solutions. */
  Class<S> solutionType();

  /** Whether the question is only if a solution exists. */
  boolean isDecision();

  /**
   * Why this is not a solution of the instance, naming the element at fault; empty if it is one.
   */
  Optional<String> fault(I instance, S solution);

  /** The solution's size: its pairs, vertices or variables. */
  int value(S solution);

  /**
   * The instance's size: agents and pairs, vertices and edges, or variables, clauses and literals.
   */
  long size(I instance);
}
