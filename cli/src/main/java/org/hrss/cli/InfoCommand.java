package org.hrss.cli;

import com.google.common.base.Strings;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hrss.core.Formula;
import org.hrss.core.Market;
import org.hrss.core.Side;
import org.hrss.core.io.Input;
import org.jgrapht.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the kind and the sizes of an instance.",
    footer = {"  hrss info examples/market.hrss", "  hrss info examples/graph.col --json"})
final class InfoCommand extends ReportingCommand {
  @Parameters(paramLabel = "FILE", description = "A market, graph or formula; - is standard input.")
  String file;

  @Mixin InputOptions input;

  InfoCommand(Console console) {
    super(console);
  }

  @Override
  int run() throws IOException {
    Input source = input.open(file, console);
    Object instance = input.instance(source, source.problem(), console);
    Map<String, Object> facts =
        instance instanceof Market market
            ? facts(market)
            : instance instanceof Formula formula ? facts(formula) : facts((Graph<?, ?>) instance);
    report(
        () -> facts,
        out -> {
          for (Map.Entry<String, Object> fact : facts.entrySet()) {
            String value =
                fact.getValue() instanceof Boolean flag
                    ? (flag ? "yes" : "no")
                    : fact.getValue().toString();
            out.write(
                Strings.padEnd(
                        fact.getKey().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT),
                        24,
                        ' ')
                    + value
                    + "\n");
          }
        });
    return Exit.DONE;
  }

  private static Map<String, Object> facts(Market market) {
    Side residents = market.residents();
    Side hospitals = market.hospitals();
    Map<String, Object> facts =
        Json.object(
            "problem",
            market.problemName(),
            "residents",
            residents.size(),
            "hospitals",
            hospitals.size(),
            "posts",
            hospitals.totalCapacity(),
            "pairs",
            market.pairCount());
    if (market.rule() == Market.Rule.SOCIAL) {
      facts.put("acquaintedPairs", market.acquaintedCount());
    } else if (market.rule() == Market.Rule.LOCAL) {
      facts.put(
          "friendships", IntStream.range(0, residents.size()).flatMap(market::friends).count() / 2);
    }
    facts.putAll(
        Json.object(
            "longestResidentList",
            residents.longestList(),
            "longestHospitalList",
            hospitals.longestList(),
            "emptyResidentLists",
            emptyLists(residents),
            "emptyHospitalLists",
            emptyLists(hospitals),
            "residentTies",
            residents.hasTies(),
            "hospitalTies",
            hospitals.hasTies()));
    return facts;
  }

  private static long emptyLists(Side side) {
    return IntStream.range(0, side.size()).filter(agent -> side.listLength(agent) == 0).count();
  }

  private static Map<String, Object> facts(Formula formula) {
    IntSummaryStatistics lengths =
        formula.clauses().stream().mapToInt(List::size).summaryStatistics();
    return Json.object(
        "problem",
        "SAT",
        "variables",
        formula.variableCount(),
        "clauses",
        lengths.getCount(),
        "literals",
        lengths.getSum(),
        "longestClause",
        Math.max(0, lengths.getMax()));
  }

  private static <V, E> Map<String, Object> facts(Graph<V, E> graph) {
    return Json.object(
        "problem",
        "Independent Set",
        "vertices",
        graph.vertexSet().size(),
        "edges",
        graph.edgeSet().size(),
        "largestDegree",
        graph.vertexSet().stream().mapToInt(graph::degreeOf).max().orElse(0),
        "isolatedVertices",
        graph.vertexSet().stream().filter(vertex -> graph.degreeOf(vertex) == 0).count());
  }
}
