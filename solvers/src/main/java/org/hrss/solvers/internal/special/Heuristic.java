package org.hrss.solvers.internal.special;

import java.util.Optional;
import java.util.OptionalInt;
import org.hrss.core.Deadline;

/** A quick search for good solutions, which proves nothing. It goes on where it left off. */
public interface Heuristic<S> {
  /**
   * Makes one step, and may return a solution, which is as a rule the best so far. A long step ends
   * at the deadline, unless it is the first.
   */
  Optional<S> step(Deadline deadline);

  /** A value that no solution betters, if it knows one. */
  default OptionalInt bound() {
    return OptionalInt.empty();
  }

  /** About how many passes over the instance a step takes. */
  default int passes() {
    return 1;
  }
}
