package org.hrss.reductions;

import org.hrss.core.internal.Words;

/**
 * A named part of an instance. Variables and clauses are named by their number, from 1.
 *
 * @param kind what it is
 * @param name its name among the parts of that kind
 */
public record Element(Kind kind, String name) {
  /** The kinds of part. */
  public enum Kind {
    RESIDENT,
    HOSPITAL,
    VERTEX,
    VARIABLE,
    CLAUSE,
    /** A part of any kind, under the label that a script gives it. */
    GADGET
  }

  /** A resident, or man. */
  public static Element resident(String name) {
    return new Element(Kind.RESIDENT, name);
  }

  /** A hospital, or woman. */
  public static Element hospital(String name) {
    return new Element(Kind.HOSPITAL, name);
  }

  @Override
  public String toString() {
    return kind == Kind.GADGET ? name : Words.id(kind) + " " + name;
  }
}
