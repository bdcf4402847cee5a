package org.hrss.reductions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hrss.core.Assignment;
import org.hrss.core.Formula;

/**
 * A formula with its long clauses split: (a b c d) becomes (a b s) (-s c d), with s a new variable.
 *
 * @param formula the result, satisfiable if and only if the source is
 * @param sourceClause for each of its clauses, the index of the source's clause that it came from
 */
record ThreeCnf(Formula formula, List<Integer> sourceClause) {
  static ThreeCnf of(Formula source) {
    List<List<Integer>> clauses = new ArrayList<>();
    List<Integer> sourceClause = new ArrayList<>();
    int variables = source.variableCount();
    for (int index = 0; index < source.clauses().size(); index++) {
      List<Integer> piece = new ArrayList<>();
      List<Integer> clause = source.clauses().get(index);
      for (int position = 0; position < clause.size(); position++) {
        if (piece.size() == 2 && position < clause.size() - 1) {
          variables++;
          clauses.add(List.of(piece.get(0), piece.get(1), variables));
          sourceClause.add(index);
          piece = new ArrayList<>(List.of(-variables));
        }
        piece.add(clause.get(position));
      }
      clauses.add(piece);
      sourceClause.add(index);
    }
    return new ThreeCnf(Formula.of(variables, clauses), sourceClause);
  }

  /**
   * Extends a satisfying assignment of the source: a link is true only while its clause is unmet.
   */
  Assignment extend(Assignment assignment) {
    BitSet values = new BitSet();
    assignment.literals().stream().filter(literal -> literal > 0).forEach(values::set);
    for (List<Integer> clause : formula.clauses()) {
      if (clause.stream().noneMatch(literal -> values.get(Math.abs(literal)) == literal > 0)) {
        values.set(clause.get(clause.size() - 1));
      }
    }
    return Assignment.of(formula.variableCount(), values::get);
  }
}
