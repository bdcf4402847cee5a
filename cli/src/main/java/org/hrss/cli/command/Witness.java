package org.hrss.cli.command;

import java.util.Map;
import org.hrss.cli.report.Fields;
import org.hrss.cli.report.Task;
import org.hrss.core.Goal;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Matching;
import org.hrss.reductions.families.Generated;

/** The best solution that a construction knows, in the fields that {@code solve --json} gives. */
final class Witness {
  private Witness() {}

  static Map<String, Object> of(String family, Generated generated) {
    Matching best =
        generated
            .witness()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The family "
                            + family
                            + " has no witness: "
                            + (generated.hasCompleteMatching().isPresent()
                                ? "its answer is that no complete matching exists"
                                : "its answer is unknown")
                            + ". Leave out --witness."));
    return Fields.of(
        "problem",
        best.market().problemName(),
        "status",
        "optimal",
        "size",
        best.size(),
        "upperBound",
        best.size(),
        "algorithm",
        "construction",
        "matching",
        best.market().names(best));
  }

  static <J, T> Map<String, Object> of(String problem, GadgetInstance<J, T> generated) {
    T best =
        generated
            .witness()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "An unsatisfiable instance has no witness. Leave out --witness."));
    Map<String, Object> fields =
        Fields.of(
            "problem",
            problem,
            "status",
            generated.problem().goal() != Goal.DECIDE ? "optimal" : "found",
            "algorithm",
            "construction");
    new Task<>(problem, generated.problem(), generated.instance())
        .pairs(best)
        .ifPresent(pairs -> fields.put("matching", pairs));
    return fields;
  }
}
