#!/usr/bin/env python3
"""Prints the triangle-free graphs with the given degrees, each as a list of edges.

    trifree audit 'python3 mygen.py {}'          passes
    trifree audit 'python3 mygen.py {} --bug'    finds the bug
"""
import sys
from itertools import combinations

BUG = "--bug" in sys.argv
needed = [int(word) for word in sys.argv[1].split(",")]  # the edges that each vertex still lacks
n = len(needed)
neighbours = [0] * n  # one bit for each
edges = []


def toggle(u, v, step):
    """Adds the edge u-v if the step is 1, and takes it out again if it is -1."""
    neighbours[u] ^= 1 << v
    neighbours[v] ^= 1 << u
    needed[v] -= step


def saturate(u):
    """Gives vertex u its edges to later vertices, in every possible way."""
    if u == n:
        print(edges)
        return
    forbidden = 0  # the neighbours of u's neighbours
    for v in range(u):
        if neighbours[u] >> v & 1:
            forbidden |= neighbours[v]
    if BUG:
        forbidden &= 0xFFFF  # as if the bits were kept in a short
    free = [v for v in range(u + 1, n) if needed[v] and not forbidden >> v & 1]
    for chosen in combinations(free, needed[u]):
        for v in chosen:
            toggle(u, v, 1)
            edges.append((u, v))
        saturate(u + 1)
        for v in chosen:
            toggle(u, v, -1)
            edges.pop()


saturate(0)
