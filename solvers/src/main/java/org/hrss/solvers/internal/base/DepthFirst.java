package org.hrss.solvers.internal.base;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hrss.core.Deadline;

/** Walks a search tree with a stack of its own, so that depth costs no recursion. */
public final class DepthFirst {
  /** A mutable search state. */
  public interface Tree {
    /**
     * Examines the current node. Each branch moves to a child, or returns false if that is empty.
     */
    List<BooleanSupplier> branches();

    /** A point to which {@link #undo} can return. */
    int mark();

    void undo(int mark);
  }

  private record Frame(int mark, Iterator<BooleanSupplier> branches) {}

  private final Tree tree;
  private final Deadline deadline;
  private final Deque<Frame> stack = new ArrayDeque<>();

  public DepthFirst(Tree tree, Deadline deadline) {
    this.tree = tree;
    this.deadline = deadline;
    stack.push(new Frame(tree.mark(), List.<BooleanSupplier>of(() -> true).iterator()));
  }

  /** Examines one more node; false once there is none, with the state as it was at the start. */
  public boolean step() {
    while (!stack.isEmpty()) {
      OutOfTime.check(deadline);
      Frame frame = stack.getFirst();
      tree.undo(frame.mark());
      if (!frame.branches().hasNext()) {
        stack.pop();
      } else if (frame.branches().next().getAsBoolean()) {
        List<BooleanSupplier> branches = tree.branches();
        stack.push(new Frame(tree.mark(), branches.iterator()));
        return true;
      }
    }
    return false;
  }

  /** Examines nodes until there is none, or the caller has what it wants. */
  public void runUntil(BooleanSupplier done) {
    boolean more = true;
    while (more && !done.getAsBoolean()) {
      more = step();
    }
  }
}
