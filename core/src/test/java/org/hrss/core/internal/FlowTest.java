package org.hrss.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FlowTest {
  private record Arc(int from, int to, int capacity, int cost) {}

  @Test
  void itIsTheCheapestOfTheLargestAmongAllFlows() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = Seeds.random(seed);
      List<Arc> arcs =
          Stream.generate(
                  () ->
                      new Arc(
                          random.nextInt(5),
                          random.nextInt(5),
                          random.nextInt(3),
                          random.nextInt(4)))
              .filter(arc -> arc.from != arc.to && arc.from != Flow.SINK && arc.to != Flow.SOURCE)
              .limit(7)
              .toList();
      Flow flow = new Flow(5);
      arcs.forEach(arc -> flow.arc(arc.from, arc.to, arc.capacity, arc.cost));
      flow.maximise(() -> {});

      List<List<Integer>> all =
          Lists.cartesianProduct(
                  Lists.transform(arcs, arc -> Lazy.list(arc.capacity + 1, amount -> amount)))
              .stream()
              .filter(
                  amounts -> IntStream.range(2, 5).allMatch(node -> gain(arcs, amounts, node) == 0))
              .toList();
      List<Integer> found = Lazy.list(arcs.size(), flow::on);
      List<List<Integer>> largest =
          all.stream()
              .filter(other -> gain(arcs, other, Flow.SINK) >= gain(arcs, found, Flow.SINK))
              .toList();
      assertThat(largest)
          .contains(found)
          .allMatch(
              other ->
                  gain(arcs, other, Flow.SINK) == gain(arcs, found, Flow.SINK)
                      && cost(arcs, other) >= cost(arcs, found));
    }
  }

  private static int gain(List<Arc> arcs, List<Integer> amounts, int node) {
    return IntStream.range(0, arcs.size())
        .map(
            i -> amounts.get(i) * Boolean.compare(arcs.get(i).to == node, arcs.get(i).from == node))
        .sum();
  }

  private static int cost(List<Arc> arcs, List<Integer> amounts) {
    return IntStream.range(0, arcs.size()).map(i -> amounts.get(i) * arcs.get(i).cost).sum();
  }
}
