"""(2,2)-E3-SAT to (3,3)-COM SMTI, after Irving, Manlove and O'Malley.

A variable is a ring of four men x and four women y, and is true if each x has the y of his number.
Men 0 and 1 stand for its positive occurrences. Each clause's q takes the woman c of a true literal.
"""
SOURCE = "sat, 2-2-e3"
TARGET = "complete-stable-matching, classical, one-to-one, lists<=3"


def reduce(formula):
    men, women = {}, {}
    for j, clause in enumerate(formula["clauses"], 1):
        men[f"q{j}"] = [f"c{j}_{s}" for s in range(3)]
        women[f"z{j}"] = [[f"p{j}_{s}" for s in range(3)]]
        for s, literal in enumerate(clause):
            v, first = abs(literal), 0 if literal > 0 else 2
            i = first + (f"x{v}_{first}" in men)
            choices = [f"y{v}_{i}", f"c{j}_{s}", f"y{v}_{(i + 1) % 4}"]
            men[f"x{v}_{i}"] = choices if literal > 0 else choices[::-1]
            men[f"p{j}_{s}"] = [f"z{j}", f"c{j}_{s}"]
            women[f"y{v}_{i}"] = [[f"x{v}_{i}", f"x{v}_{(i - 1) % 4}"]]
            women[f"c{j}_{s}"] = [f"p{j}_{s}", f"x{v}_{i}", f"q{j}"]
    return {"residents": men, "hospitals": women}


def back(formula, matching):
    return [v if matching[f"x{v}_0"] == f"y{v}_0" else -v for v in range(1, formula["variables"] + 1)]


def gadget(formula, name):
    return ("variable " if name[0] in "xy" else "clause ") + name[1:].split("_")[0]
