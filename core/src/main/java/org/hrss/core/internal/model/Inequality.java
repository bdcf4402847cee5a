package org.hrss.core.internal.model;

import java.util.Map;
import java.util.function.Supplier;

/**
 * A sum of 0/1 variables, which are counted from 0, that is at least a bound.
 *
 * @param coefficients by variable
 * @param name says where it comes from, or is empty
 */
public record Inequality(Map<Integer, Long> coefficients, long bound, Supplier<String> name) {
  public Inequality(Map<Integer, Long> coefficients, long bound) {
    this(coefficients, bound, () -> "");
  }
}
