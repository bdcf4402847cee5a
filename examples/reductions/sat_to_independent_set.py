"""Karp's reduction: a vertex for each occurrence of a literal, and one is chosen from each clause."""
from itertools import combinations

SOURCE = "sat"
TARGET = "independent-set, k"


def occurrences(formula):
    return {(c, i): literal for c, clause in enumerate(formula["clauses"]) for i, literal in enumerate(clause)}


def reduce(formula):
    literal = occurrences(formula)
    edges = [(u, v) for u, v in combinations(literal, 2) if u[0] == v[0] or literal[u] == -literal[v]]
    return {"vertices": list(literal), "edges": edges, "k": len(formula["clauses"])}


def forward(formula, assignment):
    true = {c: (c, i) for (c, i), literal in occurrences(formula).items() if literal in assignment}
    return list(true.values())


def back(formula, vertices):
    return {formula["clauses"][c][i] for c, i in vertices}
