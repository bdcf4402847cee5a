"""COM SMTI to Stable Roommates with ties, a problem that this file defines.

Each man ends his list with a triangle of his own, which has no stable matching unless he marries.
"""
from itertools import takewhile


class Roommates:
    """An instance is {person: [tie, ...]}, and a solution is {person: partner or None}."""

    def candidates(self, lists, placed={}):
        a = next((a for a in lists if a not in placed), None)
        if a is None:
            yield placed
            return
        for b in [b for tie in lists[a] for b in tie if b not in placed] + [None]:
            room = {a: b, b: a} if b else {a: None}
            if not self.blocking(lists, {**placed, **room}, room):  # Pruning is optional, and reaches further.
                yield from self.candidates(lists, {**placed, **room})

    def fault(self, lists, partner):
        if any(b and (partner[b] != a or b not in sum(lists[a], [])) for a, b in partner.items()):
            return "it is no matching"
        return self.blocking(lists, partner, lists)

    def blocking(self, lists, partner, people):
        def better(a):
            return sum(takewhile(lambda tie: partner[a] not in tie, lists[a]), [])
        return next((f"{a} and {b} block" for a in people for b in better(a) if b in partner and a in better(b)), None)


SOURCE = "complete-stable-matching, classical, one-to-one"
TARGET = Roommates


def reduce(market):
    def ties(prefix, choices):
        return [[prefix + each for each in (tie if isinstance(tie, list) else [tie])] for tie in choices]

    men = {"m:" + man: ties("w:", choices) for man, choices in market["residents"].items()}
    women = {"w:" + woman: ties("m:", choices) for woman, choices in market["hospitals"].items()}
    if len(men) != len(women):
        men, women = {"bachelor": []}, {}
    lists = {}
    for a, choices in men.items():
        b, c = "b" + a, "c" + a
        lists.update({a: choices + [[b], [c]], b: [[c], [a]], c: [[a], [b]]})
    return {**lists, **women}


def back(market, partner):
    return {man: partner["m:" + man][2:] for man in market["residents"]}
