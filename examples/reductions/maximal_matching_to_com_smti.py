"""Exact Maximal Matching to COM SMTI, after Manlove, Irving, Iwama, Miyazaki and Morita.

Spare men x and women y take the vertices that the matching leaves out. Two such that are adjacent block.
"""
SOURCE = "exact-maximal-matching"
TARGET = "complete-stable-matching, classical, one-to-one"


def reduce(graph):
    left, right, edges, k = graph["left"], graph["right"], graph["edges"], graph["k"]
    if k > min(len(left), len(right)):
        return None
    xs = [("x", i) for i in range(len(right) - k)]
    ys = [("y", i) for i in range(len(left) - k)]
    men = {u: [[w for v, w in edges if v == u], ys] for u in left}
    women = {w: [[u for u, v in edges if v == w], xs] for w in right}
    return {"residents": {**men, **{x: [right] for x in xs}}, "hospitals": {**women, **{y: [left] for y in ys}}}


def back(graph, matching):
    return [[u, matching[u]] for u in graph["left"] if matching[u] in graph["right"]]
