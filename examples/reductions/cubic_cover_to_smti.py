"""Vertex Cover on cubic graphs to SMTI, after Halldórsson, Iwama, Miyazaki and Yanagisawa."""
SOURCE = "vertex-cover, cubic"
TARGET = "stable-matching, classical, one-to-one, lists<=5"


def reduce(graph):
    men, women = {}, {}
    for v in graph["vertices"]:
        neighbours = [u for edge in graph["edges"] if v in edge for u in edge if u != v]
        men[f"A{v}"] = [f"a{v}"]
        men[f"B{v}"] = [[f"a{v}", f"b{v}"]]
        men[f"C{v}"] = [f"b{v}", *(f"a{u}" for u in neighbours), f"c{v}"]
        women[f"a{v}"] = [f"B{v}", *(f"C{u}" for u in neighbours), f"A{v}"]
        women[f"b{v}"] = [f"B{v}", f"C{v}"]
        women[f"c{v}"] = [f"C{v}"]
    return {"residents": men, "hospitals": women}


def value(graph, cover_size):
    return 3 * len(graph["vertices"]) - cover_size


def forward(graph, cover):
    return {man + v: woman + v for v in graph["vertices"]
            for man, woman in (["Ba", "Cb"] if v in cover else ["Aa", "Bb", "Cc"])}


def back(graph, matching):
    return [v for v in graph["vertices"] if f"A{v}" not in matching]
