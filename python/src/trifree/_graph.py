"""A graph that trifree found."""

from __future__ import annotations

import importlib
from collections.abc import Hashable, Iterable
from typing import Any

from . import _graph6, _worker
from ._errors import BadInput

_MOST_DRAWN = 200
_MOST_PRINTED = 30


class Graph:
    """A simple graph on the vertices 0 to ``order - 1``. Vertex i has the i-th degree.

    Two graphs are equal if their orders and their edges are. A notebook draws it.
    """

    __slots__ = ("_text",)

    def __init__(self, text: str) -> None:
        """Wrap a line of graph6 or sparse6 that trifree wrote."""
        self._text = text

    @property
    def order(self) -> int:
        """The number of vertices."""
        return _graph6.split(self._text)[0]

    @property
    def edges(self) -> list[tuple[int, int]]:
        """The pairs ``(u, v)`` with ``u < v``, sorted, in a new list."""
        return _graph6.decode(self._text)

    @property
    def graph6(self) -> str:
        """The graph in nauty's format. Its length grows with the square of the order."""
        return _graph6.encode(self.order, self.edges) if self._text[0] == ":" else self._text

    def to_networkx(self, nodes: Iterable[Hashable] | None = None) -> Any:
        """A ``networkx.Graph``. With ``nodes``, vertex i becomes the i-th of those."""
        names = list(range(self.order) if nodes is None else nodes)
        graph = importlib.import_module("networkx").Graph()
        graph.add_nodes_from(names)
        if not len(names) == len(graph) == self.order:
            raise BadInput(f"nodes must be {self.order} distinct names, one for each vertex")
        graph.add_edges_from((names[u], names[v]) for u, v in self.edges)
        return graph

    def to_igraph(self) -> Any:
        """An ``igraph.Graph``."""
        return importlib.import_module("igraph").Graph(n=self.order, edges=self.edges)

    def to_sage(self) -> Any:
        """A Sage ``Graph``."""
        vertices_and_edges = [range(self.order), self.edges]
        sage = importlib.import_module("sage.all")
        return sage.Graph(vertices_and_edges, format="vertices_and_edges")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Graph):
            return NotImplemented
        return self._text == other._text or (self.order, self.edges) == (other.order, other.edges)

    def __hash__(self) -> int:
        return hash((self.order, *self.edges))

    def __repr__(self) -> str:
        edges = self.edges
        shown = " ".join(f"{u}-{v}" for u, v in edges[:_MOST_PRINTED]) or "no edges"
        more = f" ... ({len(edges):,} edges)" if len(edges) > _MOST_PRINTED else ""
        return f"<Graph of order {self.order:,}: {shown}{more}>"

    def _repr_svg_(self) -> str | None:
        return drawing(self, "")


def drawing(graph: Graph | None, caption: str) -> str | None:
    """A picture under a caption, as SVG, unless there is no graph or it is too large."""
    if graph is None or graph.order > _MOST_DRAWN:
        return None
    lines, ending = _worker.run(draw=graph._text, caption=caption)
    ending.check()
    return "\n".join(lines)
