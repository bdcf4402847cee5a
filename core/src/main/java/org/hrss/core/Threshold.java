package org.hrss.core;

/**
 * An instance of a {@link DecisionForm}.
 *
 * @param instance the instance of the optimisation problem
 * @param k the value that a solution must reach or better
 * @param <I> the type of that instance
 */
public record Threshold<I>(I instance, int k) {}
