SOURCE, TARGET = "vertex-cover", "stable-matching, one-to-one"


def reduce(graph):
    men, women = {}, {}
    for v in graph["vertices"]:
        near = [u for edge in graph["edges"] if v in edge for u in edge if u != v]
        men |= {"A" + v: ["a" + v], "B" + v: [["a" + v, "b" + v]],
                "C" + v: ["b" + v, "c" + v] + ["a" + u for u in near]}
        women |= {"a" + v: ["B" + v] + ["C" + u for u in near] + ["A" + v],
                  "b" + v: ["B" + v, "C" + v], "c" + v: ["C" + v]}
    return {"residents": men, "hospitals": women}


def value(graph, cover):
    return 3 * len(graph["vertices"]) - cover
