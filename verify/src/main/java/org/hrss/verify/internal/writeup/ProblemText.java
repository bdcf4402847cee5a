package org.hrss.verify.internal.writeup;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;
import static org.hrss.verify.internal.writeup.Manuscript.name;

import com.google.common.base.CaseFormat;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.rules.Rule;
import org.hrss.core.internal.rules.Symbol;
import org.hrss.core.internal.rules.Term;
import org.hrss.reductions.internal.gadgets.Agent;
import org.hrss.reductions.internal.gadgets.Definition;
import org.hrss.reductions.internal.gadgets.GadgetFile;
import org.hrss.reductions.internal.gadgets.Source;

/** Defines the two problems of a gadget file. */
record ProblemText(GadgetFile file) {
  private static final String X = RuleText.X;
  private static final String Y = RuleText.Y;

  /** "quotas.py:EnvyFree" is "Envy Free". */
  static String title(Definition problem) {
    return Splitter.on('-')
        .splitToStream(
            CaseFormat.UPPER_CAMEL.to(
                CaseFormat.LOWER_HYPHEN, problem.name().replaceAll(".*:", "")))
        .map(word -> CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, word))
        .collect(joining(" "));
  }

  String sourceTitle() {
    return switch (file.source()) {
      case TWO_TWO -> "(2,2)-E3-SAT";
      case TWO_ONE -> "(2,1)-SAT";
      case THREE -> "3-SAT";
      case EXACT_COVER -> "Exact Cover";
      case VERTEX_COVER -> "Vertex Cover";
      case INDEPENDENT_SET -> "Independent Set";
      case MATCHING -> title(file.meanings().matching().orElseThrow());
    };
  }

  void write(Manuscript out) {
    out.heading("The problems");
    out.labelled(
        "The target: " + title(file.target()) + ".",
        instances(file.target(), file.marks()),
        terms());
    rules(file.target(), file.social(), out);
    Optional<Definition> source = file.meanings().matching();
    List<String> further =
        Definition.words(file.sourceName()).stream()
            .skip(1)
            .filter(word -> !word.equals("k") && !word.equals(file.source().property))
            .map(PropertyText::words)
            .toList();
    out.labelled(
        "The source: " + sourceTitle() + ".",
        source
            .map(
                own ->
                    own.types().equals(file.target().types())
                        ? "Its instances are of the same kind."
                        : instances(own, List.of()))
            .orElseGet(this::plainSource),
        further.isEmpty() ? "" : "In its instances, " + Words.and(further) + ".",
        source.isPresent() ? forms() : "");
    source.ifPresent(
        own -> {
          if (own.isSameProblem(file.target())) {
            out.paragraph("Its rules are those of the target, with every pair acquainted.");
          } else {
            rules(own, false, out);
          }
        });
  }

  private String forms() {
    return file.meanings().choiceKinds().stream()
        .map(
            kind ->
                "The list of a "
                    + kind
                    + " has "
                    + file.choices().stream()
                        .filter(gadget -> gadget.kind().equals(kind))
                        .map(
                            gadget ->
                                gadget.pattern().groups().isEmpty()
                                    ? "no entry"
                                    : gadget.pattern().groups().stream()
                                        .map(
                                            group ->
                                                group.tied()
                                                    ? "one tie of "
                                                        + (group.runs() == 0
                                                            ? Words.count(group.entries(), "agent")
                                                            : group.entries() == 0
                                                                ? "any size"
                                                                : group.entries() + " or more")
                                                    : group.runs() > 0
                                                        ? "any number of untied entries"
                                                        : "one entry")
                                        .collect(joining(", and then ")))
                        .collect(joining("; or else "))
                    + ".")
        .collect(joining(" "));
  }

  private String plainSource() {
    String formula =
        "An instance is a formula in conjunctive normal form. Each clause has %s literals of"
            + " distinct variables%s. A solution is an assignment that gives each clause a true"
            + " literal.";
    String graph =
        "An instance is a graph with "
            + name("n")
            + " vertices and "
            + name("m")
            + " edges"
            + (Definition.words(file.sourceName()).contains("cubic")
                ? ", in which each vertex has three neighbours"
                : "")
            + ". A solution is a set "
            + name("S")
            + " of vertices with |"
            + name("e")
            + " ∩ "
            + name("S")
            + "| %s 1 for each edge "
            + name("e")
            + ". Its value is its size, and a %s one is best.";
    return switch (file.source()) {
      case TWO_TWO ->
          formula.formatted(
              "three", ", and each variable occurs just twice plain and twice negated");
      case TWO_ONE ->
          formula.formatted(
              "two or three", ", and each variable occurs just twice plain and once negated");
      case THREE -> formula.formatted("three", "");
      case EXACT_COVER ->
          "An instance has sets of three elements, and each element is in three sets. A solution"
              + " chooses sets so that each element is in just one of them.";
      default ->
          file.source() == Source.VERTEX_COVER
              ? graph.formatted("≥", "smallest")
              : graph.formatted("≤", "largest");
    };
  }

  private static String instances(Definition problem, List<String> marks) {
    return (problem.rules.isOfPeople()
            ? "An instance has agents, each of whom lists some others, best first and perhaps with"
                + " ties. Each has capacity 1."
            : "The agents of an instance are residents, of capacity 1, and hospitals, each with a"
                + " capacity"
                + (problem.hasQuotas() ? " and a lower quota" : "")
                + ". Each lists some of the other side, best first and perhaps with ties.")
        + " Two agents who list each other are a pair."
        + (marks.isEmpty() ? "" : " Some pairs are marked as " + String.join(" or ", marks) + ".")
        + " A matching is a set of pairs, which are then called matched, in which no agent has more"
        + " partners than its capacity."
        + (problem.hasCouples()
            ? " Some residents form couples. A couple has one list, whose entries give each member"
                + " a hospital or a dash for none, and a matching gives it one entry or nothing."
                + " For each entry that it prefers to that, it must name a hospital that the"
                + " entry gives anew to a member. A member counts as having room just for the"
                + " hospitals that are named for it."
            : "");
  }

  /** Defines what the rules of either problem read. */
  private String terms() {
    List<Rule> rules =
        Stream.concat(file.meanings().matching().stream(), Stream.of(file.target()))
            .flatMap(
                problem ->
                    Stream.concat(problem.rules.agents().stream(), Stream.of(problem.rules.pair())))
            .toList();
    Set<Symbol.Field> read =
        rules.stream().flatMap(Rule::symbols).map(Symbol::field).collect(toImmutableSet());
    Map<Symbol.Field, String> meanings =
        ImmutableMap.of(
            Symbol.Field.HELD, "Let held(x) be the number of partners of x.",
            Symbol.Field.LOWER, "Let lower(x) be the lower quota of a hospital, and 0 for others.",
            Symbol.Field.RANK, "Let rank(x) be 1 plus the number of agents that x prefers to y.",
            Symbol.Field.CHOICE,
                "Each agent also makes choices, which are named in the rules. Each is taken or not,"
                    + " and c(x) says that x chooses c.",
            Symbol.Field.TOTAL,
                "An agent also has totals, such as total c(x). They start at 0, and only its pairs"
                    + " add to them, as stated below.");
    boolean counts =
        rules.stream()
                .flatMap(Rule::terms)
                .anyMatch(
                    term ->
                        new RuleText(false, true).sum(term).indexOf('[', 1) > 0
                            && !term.isCondition())
            || rules.stream().flatMap(rule -> rule.values().stream()).anyMatch(Term::isCondition);
    return ("For a pair xy, let better(x), tied(x) and worse(x) count the other partners of x that"
            + " it ranks above y, with y and below y. We say that x has room for y if better(x)"
            + " + tied(x) < capacity(x); that is, if besides y it has a free post or someone"
            + " worse. The same goes for y. "
            + String.join(" ", Maps.filterKeys(meanings, read::contains).values())
            + (counts
                ? " A condition in square brackets counts 1 if it holds, and otherwise 0."
                : ""))
        .strip()
        .replaceAll("\\b(xy|x|y|c)\\b", name("$1"));
  }

  private static void rules(Definition problem, boolean social, Manuscript out) {
    RuleText words = new RuleText(true, social);
    RuleText signs = new RuleText(false, social);
    Map<String, Rule> rules = new LinkedHashMap<>();
    problem
        .types()
        .forEach(
            type -> rules.put(type + " " + X, problem.rules.agent(type == Agent.Type.HOSPITAL)));
    rules.put(
        "pair "
            + name("xy")
            + (problem.rules.isOfPeople() ? "" : " of a resident " + X + " and a hospital " + Y),
        problem.rules.pair());
    List<String> lines = new ArrayList<>();
    List<String> values = new ArrayList<>();
    rules.forEach(
        (who, rule) -> {
          for (Rule.Requirement each : rule.requirements()) {
            String why =
                each.why().startsWith("it breaks the rule")
                    ? ""
                    : " (in short: " + each.why().replaceAll("\\{[xa]}", X).replace("{y}", Y) + ")";
            lines.add(
                "A "
                    + who
                    + " fails if "
                    + words.condition(each.condition(), false)
                    + why
                    + ". So a solution needs "
                    + signs.condition(each.condition(), true)
                    + ".");
          }
          rule.additions()
              .forEach(
                  each ->
                      lines.add(
                          "A "
                              + who
                              + " adds 1 to "
                              + RuleText.of(each.total())
                              + " if "
                              + words.condition(each.condition(), true)
                              + "."));
          rule.values().forEach(value -> values.add(signs.sum(value) + " for each " + who));
        });
    out.paragraph(
        "A solution is a matching"
            + (problem.rules.hasChoices() ? ", with choices," : "")
            + " in which nothing fails, by these rules.",
        problem.sign() == 0
            ? ""
            : "Its value is "
                + (problem.countsResidents()
                    ? "the number of matched residents"
                    : "the sum of " + Words.and(values))
                + ", and a "
                + (problem.sign() > 0 ? "large" : "small")
                + " value is good.",
        problem.sign() == 0
            ? "The question is whether there is one."
            : problem.problem.hasK()
                ? "The question is whether some solution reaches a given value " + name("k") + "."
                : "",
        problem.placesAll()
            ? "The problem asks for a largest matching. Every image has one that places all"
                + " residents, so we state that as a rule."
            : "");
    out.items(lines.stream().map(line -> "- " + line).toList());
  }
}
