"""Reads the graphs of NetworkX, igraph and Sage. None of them is imported."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from typing import Any

from ._graph import Graph


@dataclass(frozen=True)
class Network:
    """Another library's graph: its own vertices in its own order, and its edges between them."""

    vertices: list[Any]
    edges: list[tuple[Any, Any]]
    directed: bool

    def degrees(self) -> list[int]:
        """The degree of each vertex. A loop counts twice."""
        ends = dict.fromkeys(self.vertices, 0)
        for u, v in self.edges:
            ends[u] += 1
            ends[v] += 1
        return list(ends.values())


def is_instance(value: object, module: str, name: str) -> bool:
    """Whether a value is of a library's class. A library that is not loaded has made none."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def network(value: Any) -> Network | None:
    """The graph that a value is, if it is one."""
    if isinstance(value, Graph):
        return Network(list(range(value.order)), value.edges, directed=False)
    if is_instance(value, "networkx", "Graph"):
        return Network(list(value), list(value.edges()), value.is_directed())
    if is_instance(value, "igraph", "GraphBase"):
        return Network(list(range(value.vcount())), value.get_edgelist(), value.is_directed())
    if is_instance(value, "sage.graphs.generic_graph", "GenericGraph"):
        return Network(list(value), list(value.edge_iterator(labels=False)), value.is_directed())
    return None
