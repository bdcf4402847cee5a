"""Checks a saved proof of a gadget reduction. Run it as: python3 THIS_FILE proof.json

It prints the theorem and exits with 0, or says why the proof fails and exits with 1. The gadgets and rules are under
the key "construction". The terms are those of "Why the proofs are right" in the manual of hrss.
"""
import hashlib
import json
import operator
import re
import sys
from collections import namedtuple
from functools import lru_cache, reduce
from itertools import combinations, product
from typing import Any, Dict, Iterator, List

OPERATORS: Any = {"+": operator.add, "-": operator.sub, "*": operator.mul, "&": min, "|": max, "==": operator.eq,
                  ">=": operator.ge, "<=": operator.le, ">": operator.gt, "<": operator.lt}
# For each source: the wires of a choice, how many wires a constraint may have, and how many of those may be true.
SOURCES = {("sat", "2-2-e3"): ("pos1 pos2 neg1 neg2", [3], {1, 2, 3}), ("sat", "e3"): ("", [3], {1, 2, 3}),
           ("sat", "2-1"): ("pos1 pos2 neg1", [2, 3], {1, 2, 3}), ("exact-cover", "cubic"): ("1 2 3", [3], {1}),
           ("vertex-cover", "cubic"): ("1 2 3", [2], {0, 1}), ("independent-set", "cubic"): ("1 2 3", [2], {0, 1})}
LOTS = ["better", "tied", "worse", "matched", "alone"]
DOTS = {"kind": "...", "worth": 0, "agents": [], "pairs": [], "wires": [{"kind": "REST", "ends": []}] * 2}
View = namedtuple("View", "type matched better tied worse rank capacity lower choices marks")
Wire = namedtuple("Wire", "spec place ports gap dots")
Meaning = namedtuple("Meaning", "reading literals gain broken")  # broken is None if counting rules it out


def need(holds: object, complaint: str) -> None:
    if not holds:
        raise ValueError(complaint)


def subsets(items: Any, most: int) -> List[Any]:
    return [some for size in range(min(most, len(items)) + 1) for some in combinations(items, size)]


def show(term: Any) -> str:
    """A formula is a number, a symbol such as "x.choice[up]", or a list of an operator and its operands."""
    if not isinstance(term, list):
        return str(term)
    return "~" + show(term[1]) if term[0] == "~" else "(" + f" {term[0]} ".join(map(show, term[1:])) + ")"


def evaluate(term: Any, x: View, y: View, totals: Any = None) -> int:
    if isinstance(term, list):
        values = [evaluate(operand, x, y, totals) for operand in term[1:]]
        return 1 - values[0] if term[0] == "~" else int(reduce(OPERATORS[term[0]], values))
    if isinstance(term, int):
        return term
    view, (field, _, key) = x if term[0] == "x" else y, term[2:].rstrip("]").partition("[")
    derived = {"held": view.matched + view.better + view.tied + view.worse, "choice": key in view.choices,
               "marked": key in x.marks + y.marks, "acquainted": "acquainted" in x.marks + y.marks}
    return int(totals[key] if field == "total" else derived[field] if field in derived else getattr(view, field))


def follows(term: Any, sign: int) -> bool:
    """Whether its form shows that, as totals grow, a formula never falls (1), never rises (-1) or stays (0)."""
    if not isinstance(term, list):
        return isinstance(term, int) or sign > 0 or not term.startswith("x.total")
    first = {"~": -sign, "<": -sign, "<=": -sign, "*": 0, "==": 0}.get(term[0], sign)
    return follows(term[1], first) and all(follows(each, first if term[0] in "+&|" else -first) for each in term[2:])


class Problem:
    """The rules of a matching problem. An offer is a view and an allowance. A value that is minimised is negated."""

    def __init__(self, saved: Any):
        self.name, self.sign, self.rules = saved["name"], saved["sign"], saved["rules"]
        self.types = ["person"] if "person" in self.rules else ["resident", "hospital"]
        self.totals_hurt = all(follows(term, sign) for who in self.types
                               for sign, part in ((-1, "require"), (0, "value")) for term in self.rules[who][part])

    @lru_cache(maxsize=None)
    def keys(self, who: str, field: str) -> List[str]:
        """The keys with which the rules read a field of such an agent. A field with no key gives an empty one."""
        ends = "-" if field == "total" else {"resident": "x", "hospital": "y", "person": "xy"}[who]
        return sorted({key for part, end in ((who, "x"), ("pair", ends)) for terms in self.rules[part].values()
                       for key in re.findall(rf"[{end}]\.{field}(?:\[([^]]*)])?", show(["+", *terms]))})

    def zeros(self, who: str) -> Any:
        return (0,) * len(self.keys(who, "total"))

    def within(self, added: Any, allowance: Any) -> bool:
        return added == allowance or self.totals_hurt and all(map(operator.le, added, allowance))

    def value(self, who: str, *read: Any) -> Any:
        """What an agent or a pair adds to the value, or None if its rule fails."""
        holds = all(evaluate(condition, *read) for condition in self.rules[who]["require"])
        return self.sign * sum(evaluate(value, *read) for value in self.rules[who]["value"]) if holds else None

    @lru_cache(maxsize=None)
    def agent(self, own: View, totals: Any) -> Any:
        return self.value(own.type, own, own, dict(zip(self.keys(own.type, "total"), totals)))

    @lru_cache(maxsize=None)
    def pair(self, own: View, other: View) -> Any:
        """The value of a pair and what it adds to the totals of both ends, or None if it cannot be."""
        if own.matched != other.matched or {own.type, other.type} != set(self.types):
            return None
        outcomes = set()
        for ends in {"resident": ["xy"], "hospital": ["yx"], "person": ["xy", "yx"]}[own.type]:
            x, y = (own, other) if ends == "xy" else (other, own)
            added = [tuple(sum(evaluate(term, x, y) for term in self.rules["pair"].get(f"{end}.total[{key}]", []))
                           for key in self.keys(view.type, "total")) for end, view in zip(ends, (own, other))]
            outcomes.add(None if self.value("pair", x, y) is None else (self.value("pair", x, y), *added))
        need(len(outcomes) == 1, "the rule for roommates is not symmetric")
        return outcomes.pop()

    def meet(self, offer: Any, view: View) -> Any:
        """The value of a pair and what it adds to the end with this view, if it holds against the offer."""
        outcome = self.pair(view, offer[0])
        return outcome[:2] if outcome and self.within(outcome[2], offer[1]) else None

    def join(self, one: Any, other: Any) -> Any:
        return self.meet(one, other[0]) and self.meet(other, one[0])


class Skeleton:
    """A gadget with so many active wires in each run. A partner is an agent's number, or (wire, lane, place in run)."""

    def __init__(self, gadget: Any, active: Any):
        self.gadget, self.agents, self.wires, counts = gadget, gadget["agents"], [], iter(active)
        entries = [(end, far["agent"], 0) for pair in gadget["pairs"] for end, far in (pair, pair[::-1])]
        for number, spec in enumerate(gadget["wires"]):
            is_run = spec["kind"] != "SINGLE" and gadget is not DOTS
            for place in range(2 * next(counts) + 1 if is_run else 1):
                ports = [(number, lane, place) for lane in range(len(spec["ends"]))]
                self.wires.append(Wire(spec, place, ports, is_run and place % 2 == 0, spec["kind"] == "REST"))
                entries += [(end, port, place) for end, port in zip(spec["ends"], ports)]
        self.wire_of = {port: wire for wire in self.wires for port in wire.ports}
        self.lists = [{partner: ((end["rank"], 0 if end["tied"] else place), tuple(end["marks"]))
                       for end, partner, place in entries if end["agent"] == at} for at in range(len(self.agents))]
        need(sum(map(len, self.lists)) == len(entries), "a pair stands twice, or has no agent")

    def lot(self, problem: Problem, number: int, held: Any, choices: Any, pressed: Any = None) -> Any:
        """An agent with these partners: its number, its own view, and its view of each pair."""
        agent, entries, views = self.agents[number], self.lists[number], {}
        own = View(agent["type"], False, len(held), 0, 0, 0, agent["capacity"], agent["lower"], choices, ())
        for partner, (rank, marks) in entries.items():
            others = [entries[other][0] for other in held if other != partner]
            counts = [sum(other < rank for other in others), others.count(rank), sum(other > rank for other in others)]
            if pressed is not None:  # A member of a couple shows a free post just to those that must not want it.
                counts = [partner not in held + pressed, 0, 0]
            place = 1 + sum(other < rank for other, _ in entries.values()) if problem.keys(own.type, "rank") else 0
            views[partner] = View._make([own.type, partner in held, *counts, place, *own[6:9], marks])
        return number, own, views

    def lots(self, problem: Problem, number: int) -> Iterator[List[Any]]:
        """Each way for an agent to fare, or for its whole couple."""
        couple, agent = next((c for c in self.gadget["couples"] if number in c["members"]), None), self.agents[number]
        if couple is None:
            keys, zeros = problem.keys(agent["type"], "choice"), problem.zeros(agent["type"])
            for held, choices in product(subsets(self.lists[number], agent["capacity"]), subsets(keys, len(keys))):
                lot = self.lot(problem, number, held, choices)
                if zeros and not problem.totals_hurt or problem.agent(lot[1], zeros) is not None:
                    yield [lot]
            return
        entries = [[tuple(each) if isinstance(each, list) else each for each in entry] for entry in couple["list"]]
        need(all(one != other for one, other in entries), "a couple applies to one hospital")
        for at, own in enumerate(entries + [[-1, -1]]):
            movers = [[(m, better[m]) for m in (0, 1) if better[m] not in (-1, own[m])] for better in entries[:at]]
            for pressed in {frozenset(way) for way in product(*movers)}:
                yield [self.lot(problem, couple["members"][m], [own[m]] * (own[m] != -1), (),
                                [partner for member, partner in pressed if member == m]) for m in (0, 1)]


def most_matched(gadget: Any) -> List[int]:
    runs = [wire for wire in gadget["wires"] if wire["kind"] != "SINGLE" and gadget is not DOTS]
    return [max(1, sum(gadget["agents"][end["agent"]]["capacity"] for end in run["ends"])) for run in runs]


def view_of(literal: str) -> View:
    who, lot = literal.split()
    return View(who, lot == "matched", lot == "better", lot == "tied", lot == "worse", 0, 1, 0, (), ("acquainted",))


class Tables:
    """Computes the tables of a file's gadgets."""

    def __init__(self, proof: Any):
        self.proof, self.file, self.gadgets = proof, proof["construction"], proof["construction"]["gadgets"]
        self.target = Problem(self.file["target"])
        views = ({**s["view"], **{key: tuple(s["view"][key]) for key in ("choices", "marks")}} for s in proof["states"])
        self.states = {s["name"]: (View(**view), tuple(s["allowance"])) for s, view in zip(proof["states"], views)}
        need(all(re.fullmatch(r"[A-Z]\d*", name) for name in self.states), "a state has a wrong name")
        self.views = {view for view, _ in self.states.values()} | {
            view for longest in (Skeleton(gadget, most_matched(gadget)) for gadget in self.gadgets)
            for number in range(len(longest.agents)) for lots in longest.lots(self.target, number) for lot in lots
            for partner, view in lot[2].items() if partner in longest.wire_of}

    @lru_cache(maxsize=None)
    def serves(self, strong: Any, weak: Any) -> bool:
        outcomes = ((self.target.meet(strong, view), self.target.meet(weak, view)) for view in self.views)
        return strong[0][:2] == weak[0][:2] and all(
            not theirs or own and own[0] >= theirs[0] and self.target.within(own[1], theirs[1])
            for own, theirs in outcomes)

    @lru_cache(maxsize=None)
    def at_port(self, view: View, shows: bool) -> List[Any]:
        """Each (state, whether it is active) that a port may have, with its value and what it adds to the totals."""
        if not shows:
            met = {name: self.target.meet(offer, view) for name, offer in self.states.items()}
            return [((name, False), *outcome, ()) for name, outcome in met.items() if outcome]
        outcomes = [self.target.pair(view, other) for other in self.views]
        names = {added: [name for name, offer in self.states.items()
                         if self.serves(offer, (view, added)) and self.serves((view, added), offer)]
                 for added in {self.target.zeros(view.type)} | {outcome[1] for outcome in outcomes if outcome}}
        return [((names[added][0], view.matched or any(added)), 0, added, ()) for added in names]

    def extend(self, skeleton: Skeleton, shows: bool, facts: Any, value: int, lot: Any) -> Iterator[Any]:
        """Adds an agent's lot. Facts are the states of ports, the views of open pairs, and their agents' totals."""
        (number, own, views), zeros = lot, self.target.zeros(lot[1].type)
        ways = [self.at_port(view, shows or skeleton.wire_of[partner].dots) if partner in skeleton.wire_of
                else [(view, 0, zeros, ())] if (partner, number) not in facts
                else [(None, *outcome) for outcome in [self.target.pair(view, facts[partner, number])] if outcome]
                for partner, view in views.items()]
        for way in product(*ways):
            after = {**facts, number: (own, tuple(map(sum, zip(zeros, *(each[2] for each in way)))))}
            for partner, (fact, _, _, added) in zip(views, way):
                if fact is None:
                    del after[partner, number]
                    after[partner] = after[partner][0], tuple(map(operator.add, after[partner][1], added))
                else:
                    after[partner if partner in skeleton.wire_of else (number, partner)] = fact
            values = {agent: self.target.agent(*after[agent]) for agent in after if isinstance(agent, int)}
            done = [agent for agent in values if not any((agent, other) in after for other in skeleton.lists[agent])]
            if None not in [values[agent] for agent in (values if self.target.totals_hurt else done)]:
                total = value + sum(each[1] for each in way) + sum(values[agent] for agent in done)
                yield frozenset(fact for fact in after.items() if fact[0] not in done), total

    def table(self, skeleton: Skeleton, shows: bool, order: List[int]) -> Dict[Any, int]:
        """The best value of each row. A row has a tuple of states for each wire."""
        if not skeleton.agents:
            joined = {two: self.target.join(*map(self.states.get, two)) for two in product(self.states, repeat=2)}
            far = [0] if skeleton.gadget is DOTS else self.file["farLanes"]
            return {(tuple(a for a, _ in pairs), tuple(pairs[far.index(lane)][1] for lane in range(len(far)))):
                    sum(joined[two][0] for two in pairs)
                    for pairs in product(filter(joined.get, joined), repeat=len(far))}
        need(sorted(order) == list(range(len(skeleton.agents))), "an order does not hold each agent once")
        partials: Any = [(frozenset(), 0)]
        for number in (n for n in order if all(couple["members"][1] != n for couple in skeleton.gadget["couples"])):
            found = []
            for lots in skeleton.lots(self.target, number):
                found += reduce(lambda shorter, lot: [each for facts, value in shorter for each in self.extend(
                    skeleton, shows, dict(facts), value, lot)], lots, partials)
            partials = list(dict(sorted(found, key=operator.itemgetter(1))).items())  # Keeps the best of equals.
        rows = {}
        for facts, value in sorted(partials, key=operator.itemgetter(1)):
            row = [[dict(facts)[port] for port in wire.ports] for wire in skeleton.wires]
            if all(any(active for _, active in ports) != wire.gap
                   for wire, ports in zip(skeleton.wires, row) if wire.spec["kind"] != "SINGLE"):
                rows[tuple(tuple(name for name, _ in ports) for ports in row)] = value
        return rows


class Checker(Tables):
    """Tests the two halves of the theorem."""

    def __init__(self, proof: Any):
        super().__init__(proof)
        self.name, *words = self.file["source"]["name"].split(", ")
        self.is_graph = self.name in ("vertex-cover", "independent-set")
        known = [(form in words, *shape) for (name, form), shape in SOURCES.items()
                 if name == self.name and (self.is_graph or form in words)]
        self.source: Any = None if known else Problem(self.file["source"])
        self.kinds = self.source.types if self.source else [self.gadgets[0]["kind"]]
        self.fills = "equal-sides" in words and self.source and self.source.agent(view_of("resident alone"), ()) is None
        self.has_value = self.is_graph or bool(self.source and self.source.sign)
        shapes = [" ".join(w["name"] + "*" * (w["kind"] == "RUN") for w in g["wires"] if w["kind"] != "REST")
                  for g in self.gadgets]
        is_fixed, wires, sizes, self.truths = known[0] if known else (False, "", [2], set())
        choices = [gadget["kind"] in self.kinds for gadget in self.gadgets]
        need(choices == [True] * (len(choices) - len(sizes) if self.source else 1) + [False] * len(sizes)
             and shapes[-len(sizes):] == [" ".join("123"[:size]) for size in sizes]
             and (not self.gadgets[-1]["agents"] if self.source else is_fixed and wires == shapes[0] != ""
                  or re.fullmatch(r"pos\* neg\*" if self.name == "sat" else r"\S+\*", shapes[0])),
             "the gadgets are not those that the source needs")
        need(not self.source or not re.search("choice|total|rank|marked", str(self.source.rules))
             and not self.source.rules["pair"]["value"], "a partner does not tell all that the source's rules read")

    def meanings(self, skeleton: Skeleton) -> Iterator[Meaning]:
        """What a choice may be read as, or what the wires of a constraint may carry."""
        wires, kind = [wire for wire in skeleton.wires if not wire.dots], skeleton.gadget["kind"]
        if kind not in self.kinds:
            sides = [[f"{self.kinds[at % len(self.kinds)]} {lot}" for lot in LOTS] if self.source else ["false", "true"]
                     for at in range(len(wires))]
            for literals in product(*(side + ["void"] for side in sides)):
                holds = not wires or "void" in literals or (
                    self.source.pair(*map(view_of, literals)) if self.source else literals.count("true") in self.truths)
                yield Meaning(0, literals, 0, not holds)
            return
        if not self.has_value and any(wire.gap for wire in wires):
            yield Meaning(-2, ["void"] * len(wires), 0, True)
        for truth in () if self.source else (0, 1):
            negated = [self.name == "sat" and wire.spec["name"].startswith("neg") for wire in wires]
            gain = truth - (self.name == "vertex-cover") if self.is_graph else 0
            yield Meaning(truth, [str(truth != sign).lower() for sign in negated], gain, False)
        ranks = [(wire.spec["rank"], 0 if wire.spec["tied"] else wire.place) for wire in wires]
        for partner in [-1] + [at for at, wire in enumerate(wires) if not wire.gap] if self.source else []:
            spared = self.fills and (kind, partner) == ("hospital", -1)
            lots = [0 if spared else 4 if partner < 0 else 3 if at == partner
                    else (ranks[partner] >= rank) + (ranks[partner] > rank) for at, rank in enumerate(ranks)]
            value = self.source.agent(view_of(kind + (" alone" if partner < 0 else " better")), ())
            yield Meaning(partner, [f"{kind} {LOTS[n]}" for n in lots], value or 0, None if spared else value is None)

    def surplus(self, half: str, skeleton: Skeleton, meaning: Meaning, row: Any, value: int) -> Any:
        """In units of price. It is None if a wire has no price, or the wires of a gap could spoil the half."""
        prices, is_choice = self.proof[half]["prices"], skeleton.gadget["kind"] in self.kinds
        surplus = prices["unit"] * (value - self.target.sign * skeleton.gadget["worth"] - meaning.gain)
        for wire, literal, states in zip(skeleton.wires, [*meaning.literals] + ["..."] * len(row), row):
            price = 0 if wire.dots and half == "yes" else prices["byLiteral"].get(literal, {}).get("".join(states))
            if price is None or wire.gap and (price > 0 if half == "yes" else price < 0):
                return None
            surplus += 0 if wire.gap else -price if is_choice or wire.dots and skeleton.agents else price
        return surplus

    def check_yes(self, skeleton: Skeleton, rows: Any, meaning: Meaning) -> None:
        yes, is_choice = self.proof["yes"], skeleton.gadget["kind"] in self.kinds
        allowed = [[tuple(re.findall(r"[A-Z]\d*", states)) for states in yes["prices"]["byLiteral"].get(literal, {})]
                   for literal in meaning.literals]
        allowed += [[(yes["rests"][skeleton.agents[wire.spec["ends"][0]["agent"]]["type"]],)]
                    for wire in skeleton.wires if wire.dots]

        def is_good(asked: Any) -> bool:
            values = [value for row, value in rows.items() if all(
                len(own) == len(theirs) and all(self.serves(*map(self.states.get, two)) for two in zip(own, theirs))
                if is_choice or wire.dots else own == theirs for wire, own, theirs in zip(skeleton.wires, row, asked))]
            surplus = self.surplus("yes", skeleton, meaning, asked, max(values)) if values else None
            return surplus is not None and surplus >= 0
        leads = is_choice == yes["choiceLeads"]
        need((any if leads else all)(map(is_good, product(*allowed)))
             and (leads or not any(wire.gap and not wire.dots for wire in skeleton.wires)),
             f"the {skeleton.gadget['kind']} does not reach its due when its wires are {meaning.literals}")

    def check_no(self, skeleton: Skeleton, row: Any, value: int, meanings: List[Meaning]) -> None:
        """A choice needs one reading that bounds the row, and a constraint must be bounded under all literals."""
        def is_bounded(meaning: Meaning) -> Any:
            surplus = self.surplus("no", skeleton, meaning, row, value)
            shortfall = 0 if not meaning.broken else self.proof["no"]["prices"]["unit"] if self.is_graph else 1
            if surplus is None:
                priced = self.proof["no"]["prices"]["byLiteral"]
                return not is_choice and (not skeleton.agents or any(
                    "".join(states) not in priced.get(literal, {}) for literal, states in zip(meaning.literals, row)))
            return surplus <= -shortfall and not (meaning.broken and self.source and self.has_value)
        is_choice = skeleton.gadget["kind"] in self.kinds
        need((any if is_choice else all)(map(is_bounded, meanings)),
             f"the {skeleton.gadget['kind']} does too well in the row {row}")

    def check(self) -> None:
        need(min(self.proof[half]["prices"]["unit"] for half in ("yes", "no")) > 0, "a unit is not positive")
        rests = [self.states[name] for name in self.proof["yes"]["rests"].values()]
        for one, other in product(rests, rests):
            need({one[0].type, other[0].type} != set(self.target.types) or not one[0].matched
                 and (self.target.join(one, other) or [-1])[0] >= 0, "the pairs that complete the lists need not hold")
        for number, gadget in enumerate(self.gadgets + [DOTS]):
            read = [gadget["agents"][end["agent"]]["type"] for wire in gadget["wires"] if wire["kind"] != "SINGLE"
                    for end in wire["ends"]]
            need(not any(self.target.keys(who, "rank") or self.target.zeros(who) and not self.target.totals_hurt
                         for who in read), "a rule can tell the length of a run")
            waiting = list(product(*(range(most + 1) for most in most_matched(gadget))))
            for active in waiting:
                skeleton = Skeleton(gadget, active)
                rows = self.table(skeleton, gadget["kind"] in self.kinds, (self.proof["orders"] + [[]])[number])
                longer = [tuple(n + (at == run) for at, n in enumerate(active)) for run in range(len(active)) if rows]
                waiting += [counts for counts in longer if counts not in waiting]
                need(len(waiting) < 5000, "a gadget has too many skeletons")
                meanings = list(self.meanings(skeleton))
                for row, value in rows.items():
                    self.check_no(skeleton, row, value, meanings)
                for meaning in meanings:
                    partner = [meaning.reading] if self.source and gadget["kind"] in self.kinds else []
                    if gadget is not DOTS and meaning.broken is False and "void" not in meaning.literals and all(
                            at in partner for at, wire in enumerate(skeleton.wires) if wire.place % 2):
                        self.check_yes(skeleton, rows, meaning)

    def theorem(self) -> str:
        digest = hashlib.sha256(json.dumps(self.file, ensure_ascii=False).encode()).hexdigest()
        sign = self.source.sign if self.source else -1 if self.name == "vertex-cover" else 1
        claim = (f"has as its optimum the sum of the worths {'plus' if sign == self.target.sign else 'minus'} that of "
                 "the source" if self.has_value else "has a solution" + " that reaches the sum of the worths"
                 * abs(self.target.sign) + " just if the source has one")
        rules = [f"  {end.name.split(',')[0]}, {who}, {part}: {show(term)}" for end in (self.source, self.target) if end
                 for who, rule in end.rules.items() for part, terms in rule.items() for term in terms]
        return "\n".join([f"The gadgets with the hash {digest[:16]} give each instance of {self.file['source']['name']}"
                          f"{' whose lists fit their patterns' * bool(self.source)} an image that {claim}.",
                          f"Its value is {('ignored', 'maximised', 'minimised')[self.target.sign]}. The rules:", *rules,
                          "Not checked: the form and the properties of images, and that the steps of a chain fit."])


if __name__ == "__main__":
    try:
        with open(sys.argv[1], encoding="utf-8-sig") as stream:
            first = json.load(stream)
        checkers = [Checker(proof) for proof in [first] + first["then"]]
        for checker in checkers:
            checker.check()
        print("proved", *(checker.theorem() for checker in checkers), sep="\n")
    except (ValueError, LookupError, TypeError, AttributeError, OSError) as fault:
        sys.exit(f"unproved: {fault!r}. Give the path of a file that hrss prove --to json wrote.")
