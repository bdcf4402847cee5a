package org.hrss.core.internal.model;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.hrss.core.model.Model;

/**
 * Remembers each thread's last two circuits, since many solutions of a source and of its image are
 * judged in a row. An instance may be mutable, so it is known again only if its data is as it was.
 */
public final class Circuits {
  private record Entry(Object problem, Object instance, Object data, Circuit circuit) {}

  private static final int KEPT = 2;

  private static final ThreadLocal<Deque<SoftReference<Entry>>> RECENT =
      ThreadLocal.withInitial(ArrayDeque::new);

  private Circuits() {}

  /**
   * The circuit that the definition gives for this problem and instance, as by {@link
   * CircuitBuilder#build}.
   */
  @SuppressWarnings("ReferenceEquality") // Equal problems may differ in their parameters.
  public static Circuit of(
      Object problem,
      Object instance,
      Object data,
      Consumer<Model> definition,
      long mostTerms,
      Runnable poll) {
    Deque<SoftReference<Entry>> recent = RECENT.get();
    for (SoftReference<Entry> kept : recent) {
      Entry entry = kept.get();
      if (entry != null
          && entry.problem() == problem
          && entry.instance() == instance
          && Objects.equals(entry.data(), data)) {
        return entry.circuit();
      }
    }
    Circuit circuit = CircuitBuilder.build(definition, mostTerms, poll);
    recent.addFirst(new SoftReference<>(new Entry(problem, instance, data, circuit)));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return circuit;
  }
}
