package org.hrss.solvers.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hrss.core.Deadline;
import org.hrss.solvers.internal.exact.kernel.Kernels;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.hrss.solvers.internal.exact.kernel.Worker;
import org.junit.jupiter.api.Test;

/** The order of turns on one thread, among workers that only note their turns. */
class PortfolioTest {
  private static final int TURNS = 3;
  private static final long WORK_A_TURN = 1_000_000;
  private static final long LONG = 100 * WORK_A_TURN;

  private final Part open =
      Part.withoutSolution(Kernels.random(1, 6).kernel, Deadline.none())
          .toProve(Part.Listener.NONE, Deadline.none());
  private final List<String> turns = new ArrayList<>();

  @Test
  void aHeadStartComesFirstAndAWaitLast() {
    Portfolio.run(
        List.of(entry("late", LONG), entry("plain", 0), entry("early", -LONG)), 1, Deadline.none());
    assertThat(turns)
        .containsExactly(
            "early", "early", "early", "plain", "plain", "plain", "late", "late", "late");
  }

  @Test
  void entriesThatJoinTakeTurnsFromTheStart() {
    Portfolio.run(
        List.of(entry("first", 0)),
        work -> turns.size() == 1 ? List.of(entry("early", -LONG), entry("late", LONG)) : List.of(),
        1,
        0,
        Deadline.none());
    assertThat(turns)
        .containsExactly(
            "first", "first", "early", "late", "first", "early", "late", "early", "late");
  }

  private Portfolio.Entry entry(String name, long start) {
    Worker worker =
        budget -> {
          turns.add(name);
          return turns.stream().filter(name::equals).count() < TURNS
              ? WORK_A_TURN
              : Worker.FINISHED;
        };
    return new Portfolio.Entry(open, () -> worker, 1, start);
  }
}
