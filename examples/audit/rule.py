"""Two rules for whether descending degrees d have a triangle-free realization."""

import sys


def low_degrees(d: list[int]) -> bool:
    return 2 * d[0] <= len(d)


def few_edges(d: list[int]) -> bool:
    return sum(d) <= 2 * sum(d[: len(d) - d[0]])


rule = {"low_degrees": low_degrees, "few_edges": few_edges}[sys.argv[1]]
for line in sys.stdin:
    print(rule([int(word) for word in line.split(",")]), flush=True)
