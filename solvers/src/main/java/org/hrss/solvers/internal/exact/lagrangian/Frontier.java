package org.hrss.solvers.internal.exact.lagrangian;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hrss.solvers.internal.exact.kernel.Part;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes of a tree, which any number of {@link BestFirstSearch}es share. Every solution
 * that beats the part's best lies in one of them, so the highest of their bounds holds for the
 * part.
 */
public final class Frontier {
  /** The nodes with a saved relaxation, times the pairs, stay below this to bound the memory. */
  private static final int MOST_SAVED_PAIRS = 600_000;

  /**
   * The decisions that lead to a node, latest first.
   *
   * @param decision as in {@link Pseudocosts}
   * @param guess the first guess at its effect, or 0 if nothing is to be learnt from it
   */
  record Path(int decision, double guess, @Nullable Path earlier) {}

  /**
   * The solutions that agree with a path, which the root lacks. A node has its parent's bound and
   * estimate until it is priced.
   *
   * @param estimate see {@link Relaxation#estimate}
   * @param steps how often it has been priced
   */
  record Node(@Nullable Path path, double bound, double estimate, int steps) {}

  /** A node with the relaxation from which to go on, unless that has been forgotten. */
  record Entry(Node node, Relaxation.@Nullable Saved start, Place place) {}

  /** Orders the nodes: the highest bound first, and the newest among equals. */
  record Place(double bound, long number) {}

  private static final Comparator<Place> ORDER =
      Comparator.comparingDouble(Place::bound).thenComparingLong(Place::number).reversed();

  final Part part;
  final Pseudocosts pseudocosts;

  private final int mostSaved;
  private final TreeMap<Place, Node> waiting = new TreeMap<>(ORDER);
  private final TreeMap<Place, Relaxation.Saved> saved = new TreeMap<>(ORDER);
  private final TreeSet<Place> taken = new TreeSet<>(ORDER);
  private long numbered;

  /** The part must seek a cost. */
  public Frontier(Part part) {
    this(part, 2 + MOST_SAVED_PAIRS / Math.max(1, part.kernel.network.pairs));
  }

  Frontier(Part part, int mostSaved) {
    this.part = part;
    this.mostSaved = mostSaved;
    this.pseudocosts = new Pseudocosts(part.kernel.network.pairs);
    double ceiling = (double) part.ceiling();
    waiting.put(new Place(ceiling, numbered++), new Node(null, ceiling, ceiling, 0));
  }

  /** The waiting node of the highest bound. It still counts until it is replaced. */
  synchronized Optional<Entry> take() {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    Place place = waiting.firstKey();
    taken.add(place);
    return Optional.of(
        new Entry(requireNonNull(waiting.remove(place)), saved.remove(place), place));
  }

  /** The nodes must hold every solution of the entry that beats the part's best. */
  synchronized void replace(Entry entry, List<Node> nodes, Relaxation.Saved start) {
    taken.remove(entry.place());
    for (Node node : nodes) {
      Place place = new Place(node.bound(), numbered++);
      waiting.put(place, node);
      saved.put(place, start);
    }
    while (saved.size() > mostSaved) {
      saved.pollLastEntry();
    }
  }

  /** No solution has a higher value. */
  synchronized long ceiling() {
    return Stream.of(waiting.navigableKeySet(), taken)
        .filter(places -> !places.isEmpty())
        .mapToLong(places -> (long) Math.floor(places.first().bound()))
        .reduce(part.value(), Math::max);
  }
}
