package org.hrss.core.internal;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * A largest flow of least cost. It starts with any largest flow, and takes in the costs one binary
 * digit at a time (Röck, 1980). Each digit leaves some nodes with an excess, which the primal-dual
 * method (Ford and Fulkerson, 1962) sends on: Dijkstra's algorithm sets the potentials, and
 * Dinitz's algorithm then fills all the shortest paths at once.
 */
public final class Flow {
  public static final int SOURCE = 0;
  public static final int SINK = 1;
  private static final int NONE = -1;

  private record Label(int node, long distance) {}

  /** The tail, the head, the capacity and the cost of each arc, as they were added. */
  private final IntList added = new IntList();

  /** The arcs and their reverses lie node by node, from these places on. */
  private final int[] first;

  private int[] placeOfArc = {};
  private int[] reverse = {};
  private int[] head = {};
  private int[] room = {};
  private int[] cost = {};

  private final long[] potential;

  /** What flows into a node and not out of it. It is negative where there is a deficit. */
  private final long[] excess;

  /** So many low digits of each cost are left out. */
  private int hiddenDigits;

  /** A network of this many nodes, the source and the sink among them. */
  public Flow(int nodes) {
    first = new int[nodes + 1];
    potential = new long[nodes];
    excess = new long[nodes];
  }

  /** Adds an arc whose cost is not negative. Arcs are numbered from 0. */
  public int arc(int from, int to, int capacity, int unitCost) {
    added.add(from);
    added.add(to);
    added.add(capacity);
    added.add(unitCost);
    first[from]++;
    first[to]++;
    return added.size() / 4 - 1;
  }

  private void layOut() {
    Arrays.setAll(first, node -> first[node] + (node == 0 ? 0 : first[node - 1]));
    placeOfArc = new int[added.size() / 4];
    reverse = new int[2 * placeOfArc.length];
    head = new int[reverse.length];
    room = new int[reverse.length];
    cost = new int[reverse.length];
    for (int arc = 0; arc < placeOfArc.length; arc++) {
      int from = added.get(4 * arc);
      int to = added.get(4 * arc + 1);
      int forth = --first[from];
      int back = --first[to];
      placeOfArc[arc] = forth;
      reverse[forth] = back;
      reverse[back] = forth;
      head[forth] = to;
      head[back] = from;
      room[forth] = added.get(4 * arc + 2);
      cost[forth] = added.get(4 * arc + 3);
      cost[back] = -cost[forth];
    }
  }

  /** The flow on an arc. */
  public int on(int arc) {
    return room[reverse[placeOfArc[arc]]];
  }

  /** Sends as much as can be sent, as cheaply as can be. The poll may throw to end the work. */
  public void maximise(Runnable poll) {
    layOut();
    hiddenDigits = Integer.SIZE - Integer.numberOfLeadingZeros(Arrays.stream(cost).max().orElse(0));
    excess[SOURCE] = Long.MAX_VALUE;
    excess[SINK] = -Long.MAX_VALUE;
    sendAlongTightArcs(poll);
    Arrays.fill(excess, 0);
    while (hiddenDigits > 0) {
      hiddenDigits--;
      Arrays.setAll(potential, node -> 2 * potential[node]);
      for (int node = 0; node < potential.length; node++) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
          if (room[arc] > 0 && reducedCost(node, arc) < 0) {
            send(arc, room[arc]);
          }
        }
      }
      while (deficits() > 0) {
        raisePotentials();
        sendAlongTightArcs(poll);
      }
    }
  }

  private void sendAlongTightArcs(Runnable poll) {
    Tight tight = new Tight();
    while (tight.findLevels()) {
      poll.run();
      tight.fillShortestPaths();
    }
  }

  private long deficits() {
    return Arrays.stream(excess).filter(amount -> amount < 0).count();
  }

  private IntStream withExcess() {
    return IntStream.range(0, excess.length).filter(node -> excess[node] > 0);
  }

  private void send(int arc, int amount) {
    room[arc] -= amount;
    room[reverse[arc]] += amount;
    excess[tail(arc)] -= amount;
    excess[head[arc]] += amount;
  }

  /**
   * Once the flow is largest: whether an arc has the same flow in every largest one, whatever the
   * cost.
   */
  public IntPredicate fixedArcs() {
    Graph<Integer, DefaultEdge> residual = new DefaultDirectedGraph<>(DefaultEdge.class);
    IntStream.range(0, potential.length).forEach(residual::addVertex);
    IntStream.range(0, head.length)
        .filter(arc -> room[arc] > 0)
        .forEach(arc -> residual.addEdge(tail(arc), head[arc]));
    int[] component = new int[potential.length];
    List<Set<Integer>> components =
        new KosarajuStrongConnectivityInspector<>(residual).stronglyConnectedSets();
    IntStream.range(0, components.size())
        .forEach(index -> components.get(index).forEach(node -> component[node] = index));
    return arc -> component[head[placeOfArc[arc]]] != component[tail(placeOfArc[arc])];
  }

  /**
   * Once the flow is largest: the nodes from which more could be sent to the sink. The arcs into
   * them are a minimum cut.
   */
  public BitSet reachingSink() {
    BitSet reached = new BitSet();
    reached.set(SINK);
    IntList pending = new IntList();
    for (pending.add(SINK); !pending.isEmpty(); ) {
      int node = pending.removeLast();
      for (int arc = first[node]; arc < first[node + 1]; arc++) {
        if (room[reverse[arc]] > 0 && !reached.get(head[arc])) {
          reached.set(head[arc]);
          pending.add(head[arc]);
        }
      }
    }
    return reached;
  }

  private int tail(int arc) {
    return head[reverse[arc]];
  }

  /**
   * Once the flow is largest: positive if an arc is empty in every cheapest such flow, and negative
   * if it is full in every one. The flows of that size that keep to this are just the cheapest
   * ones.
   */
  public long reducedCostOf(int arc) {
    return reducedCost(tail(placeOfArc[arc]), placeOfArc[arc]);
  }

  private long reducedCost(int tail, int arc) {
    return Integer.signum(cost[arc]) * (long) (Math.abs(cost[arc]) >> hiddenDigits)
        + potential[tail]
        - potential[head[arc]];
  }

  /** Afterwards a path of reduced cost 0 leads to each deficit, from some excess. */
  private void raisePotentials() {
    long[] distance = new long[potential.length];
    Arrays.setAll(distance, node -> excess[node] > 0 ? 0 : Long.MAX_VALUE);
    PriorityQueue<Label> heap = new PriorityQueue<>(Comparator.comparingLong(Label::distance));
    withExcess().forEach(node -> heap.add(new Label(node, 0)));
    long farthest = 0;
    for (long unreached = deficits(); unreached > 0; ) {
      Label label = heap.remove();
      if (label.distance() > distance[label.node()]) {
        continue;
      }
      farthest = label.distance();
      unreached -= excess[label.node()] < 0 ? 1 : 0;
      for (int arc = first[label.node()]; arc < first[label.node() + 1]; arc++) {
        if (room[arc] > 0 && farthest + reducedCost(label.node(), arc) < distance[head[arc]]) {
          distance[head[arc]] = farthest + reducedCost(label.node(), arc);
          heap.add(new Label(head[arc], distance[head[arc]]));
        }
      }
    }
    for (int node = 0; node < potential.length; node++) {
      potential[node] += Math.min(distance[node], farthest);
    }
  }

  /**
   * The arcs of reduced cost 0, laid out node by node, since Dinitz's algorithm passes over them
   * many times.
   */
  private final class Tight {
    private final int[] start = new int[potential.length + 1];
    private final int[] arcs;
    private final int[] heads;
    private final int[] level = new int[potential.length];

    Tight() {
      IntList found = new IntList();
      for (int node = 0; node < potential.length; node++) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
          if (reducedCost(node, arc) == 0) {
            found.add(arc);
          }
        }
        start[node + 1] = found.size();
      }
      this.arcs = found.toArray();
      this.heads = found.stream().map(arc -> head[arc]).toArray();
    }

    /**
     * Numbers the nodes by their distance from an excess, and says whether a deficit is reached.
     */
    boolean findLevels() {
      Arrays.setAll(level, node -> excess[node] > 0 ? 0 : NONE);
      IntList queue = new IntList();
      withExcess().forEach(queue::add);
      long wanted = deficits();
      long reached = 0;
      for (int done = 0; done < queue.size() && reached < wanted; done++) {
        int node = queue.get(done);
        for (int place = start[node]; place < start[node + 1]; place++) {
          if (level[heads[place]] == NONE && room[arcs[place]] > 0) {
            level[heads[place]] = level[node] + 1;
            queue.add(heads[place]);
            reached += excess[heads[place]] < 0 ? 1 : 0;
          }
        }
      }
      return reached > 0;
    }

    void fillShortestPaths() {
      int[] current = start.clone();
      IntList path = new IntList();
      for (int origin : withExcess().toArray()) {
        for (int node = origin; excess[origin] > 0 && current[origin] < start[origin + 1]; ) {
          int place = current[node];
          if (excess[node] < 0) {
            augment(path, Math.min(excess[origin], -excess[node]));
            node = origin;
          } else if (place == start[node + 1]) {
            node = tail(path.removeLast());
            current[node]++;
          } else if (level[heads[place]] == level[node] + 1 && room[arcs[place]] > 0) {
            path.add(arcs[place]);
            node = heads[place];
          } else {
            current[node]++;
          }
        }
      }
    }
  }

  private void augment(IntList path, long most) {
    long amount = most;
    for (int at = 0; at < path.size(); at++) {
      amount = Math.min(amount, room[path.get(at)]);
    }
    while (!path.isEmpty()) {
      send(path.removeLast(), (int) amount);
    }
  }

  /** A cost that is more than this, if an int can be. A power of two is the quickest to take in. */
  public static int costAbove(long other) {
    return Ints.saturatedCast(LongMath.ceilingPowerOfTwo(other + 1));
  }
}
