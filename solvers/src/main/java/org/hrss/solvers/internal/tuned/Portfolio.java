package org.hrss.solvers.internal.tuned;

import java.util.ArrayList;
import org.hrss.core.Deadline;
import java.util.List;
import org.hrss.solvers.internal.base.OutOfTime;
import org.hrss.solvers.SolveOptions;

final class Portfolio {
  static void run(List<Part> parts, SolveOptions options, Deadline deadline) {
    String which = System.getProperty("w", "LPBOC");
    for (Part part : parts) {
      OutOfTime.finishes(() -> {
        List<Worker> workers = new ArrayList<>();
        for (char c : which.toCharArray()) {
          if (!part.isSettled()) {
            Worker w = switch (c) { case 'L' -> new LocalSearch(part, options.seed()); case 'P' -> new CutoffSearch(part); case 'B' -> new BoundSearch(part); case 'O' -> new CoreSearch(part); default -> new ConflictSearch(part, 1); };
            if (w.advance(2_000_000)) workers.add(w);
          }
        }
        for (long budget = 2_000_000; !part.isSettled() && !workers.isEmpty(); budget += budget / 8) {
          long b = budget;
          workers.removeIf(w -> !w.advance(b));
        }
      });
    }
  }
}
