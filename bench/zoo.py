"""A zoo of deciders, constructors and samplers of simple graphs, on which `trifree audit` is tested.

    python3 zoo.py NAME 3,3,2,2,2 [DRAWS]    replies to one input
    python3 zoo.py NAME                      replies to each line, for --resident
    python3 zoo.py                           lists each name, what it prints, and whether it is right

All are about `--family all`. bench/zoo.c has the programs that list triangle-free graphs.
"""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Callable

Edges = list[tuple[int, int]]
Program = Callable[[list[int]], "bool | Edges | None"]


def erdos_gallai(degrees: list[int], inequalities: int | None = None) -> bool:
    """Whether the sum is even and so many of the inequalities hold."""
    d = sorted(degrees, reverse=True)
    return sum(d) % 2 == 0 and all(
        sum(d[:k]) <= k * (k - 1) + sum(min(x, k) for x in d[k:])
        for k in range(1, 1 + min(len(d), inequalities or len(d)))
    )


def counts_zeros(degrees: list[int]) -> bool:
    """From 5 vertices on, an isolated vertex is taken for a possible neighbour."""
    d = sorted(degrees, reverse=True)
    if len(d) < 5 or d.count(0) != 1 or d[-2] < 2:
        return erdos_gallai(d)
    return erdos_gallai([d[0] - 1, *d[1:-1], 1]) or erdos_gallai(d)


def hangs_at_8(degrees: list[int]) -> bool:
    while len(degrees) == 8:
        time.sleep(1)
    return erdos_gallai(degrees)


def havel_hakimi(degrees: list[int], ties: bool = False, resort: bool = True) -> Edges | None:
    """Joins a vertex of the largest degree to the next largest, again and again."""
    rest = list(degrees)
    order = sorted(range(len(rest)), key=lambda v: -rest[v])
    edges = []
    while order:
        if ties:
            random.shuffle(order)
        if resort:
            order.sort(key=lambda v: -rest[v])
        u = order.pop(0)
        partners = [v for v in order if rest[v] > 0][: rest[u]]
        if len(partners) < rest[u]:
            return None
        for v in partners:
            rest[v] -= 1
            edges.append((u, v))
    return edges


def pairing(degrees: list[int], restart: bool = True) -> Edges | None:
    """Pairs the ends at random. It is uniform only if a loop or a double edge starts all over."""
    if not erdos_gallai(degrees):
        return None
    while True:
        ends = [v for v, degree in enumerate(degrees) for _ in range(degree)]
        edges: set[tuple[int, int]] = set()
        misses = 0
        while ends and misses < (1 if restart else 50):
            i, j = sorted(random.sample(range(len(ends)), 2))
            if ends[i] == ends[j] or (ends[i], ends[j]) in edges:
                misses += 1
            else:
                edges.add((ends[i], ends[j]))
                del ends[j], ends[i]
        if not ends:
            return list(edges)


def switching(
    degrees: list[int], steps: int = 150, both_ways: bool = True, count_rejected: bool = True
) -> Edges | None:
    """Starts from one graph, and again and again exchanges the ends of two edges."""
    start = havel_hakimi(degrees)
    if start is None or len(start) < 2:
        return start
    edges = [(min(edge), max(edge)) for edge in start]
    present = set(edges)
    done = 0
    # A chain that counts only accepted steps gets an odd or even number, or it would be periodic.
    steps += random.randrange(2)
    for _ in range(20 * steps):
        i, j = int(random.random() * len(edges)), int(random.random() * len(edges))
        (a, b), (c, d) = edges[i], edges[j]
        if both_ways and random.random() < 0.5:
            c, d = d, c
        one, two = (min(a, d), max(a, d)), (min(c, b), max(c, b))
        fits = i != j and a != d and c != b and one not in present and two not in present
        if fits:
            present -= {edges[i], edges[j]}
            present |= {one, two}
            edges[i], edges[j] = one, two
        done += fits or count_rejected
        if done == steps:
            break
    return edges


RIGHT: dict[str, tuple[str, Program]] = {
    "erdos_gallai": ("answer", erdos_gallai),
    "havel_hakimi": ("one", havel_hakimi),
    "pairing": ("sample", pairing),
    "long_chain": ("sample", lambda d: switching(d, steps=600)),
}

FAULTY: dict[str, tuple[str, Program]] = {
    "counts_zeros": ("answer", counts_zeros),
    "wrong_on_one": ("answer", lambda d: erdos_gallai(d) or sorted(d) == [4] + [6] * 6),
    "twelve_inequalities": ("answer", lambda d: erdos_gallai(d, 12)),
    "hangs_at_8": ("answer", hangs_at_8),
    "sorts_once": ("one", lambda d: havel_hakimi(d, resort=False)),
    "renames_vertices": ("one", lambda d: havel_hakimi(sorted(d, reverse=True))),
    "random_ties": ("sample", lambda d: havel_hakimi(d, ties=True)),
    "few_switches": ("sample", lambda d: switching(d, steps=sum(d))),
    "switches_one_way": ("sample", lambda d: switching(d, both_ways=False)),
    "counts_accepted": ("sample", lambda d: switching(d, steps=20, count_rejected=False)),
    "redraws_bad_pair": ("sample", lambda d: pairing(d, restart=False)),
}


def reply(program: Program, line: str) -> str:
    return str(program([int(word) for word in line.split(",")]))


def main(arguments: list[str]) -> None:
    zoo = RIGHT | FAULTY
    if not arguments:
        for name, (prints, _) in zoo.items():
            print(name, prints, "right" if name in RIGHT else "faulty")
    elif len(arguments) == 1:
        for line in sys.stdin:
            print(reply(zoo[arguments[0]][1], line), flush=True)
    else:
        for _ in range(int(arguments[2]) if len(arguments) > 2 else 1):
            print(reply(zoo[arguments[0]][1], arguments[1]))


if __name__ == "__main__":
    main(sys.argv[1:])
