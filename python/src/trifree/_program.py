"""A function as a resident program: a line of input becomes a call, and its result a reply."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args

from . import _graph6
from ._answers import Decision
from ._degrees import is_list, is_truth, whole
from ._errors import BadInput, Unfinished
from ._libraries import network
from ._options import number

Returns = Literal["graphs", "count", "answer", "one", "sample"]
Raises = type[BaseException] | Iterable[type[BaseException]]

_NO_REALIZATION = {"graphs": ".", "count": "0", "answer": "no", "one": "none", "sample": "none"}
_MOST_VERTICES = 20_000


class Misfit(Exception):
    """A function's result is not of the kind that was declared."""

    START = "It gave"

    def __init__(self, result: object, wanted: str) -> None:
        super().__init__(f"{self.START} {reprlib.repr(result)} where {wanted} was expected.")


@dataclass(frozen=True)
class Input:
    """The arguments of one call."""

    sides: list[list[int]]
    pairs: dict[str, list[tuple[int, int]]]

    @staticmethod
    def read(line: str, keywords: Iterable[str]) -> Input:
        """Read the degrees, and after tabs the fixed and the forbidden edges."""
        degrees, *columns = line.rstrip("\n").split("\t")
        sides = [list(map(int, side.split(","))) for side in degrees.split("/")]
        texts = dict(zip(("with_edges", "without_edges"), columns, strict=False))
        return Input(sides, {name: read_pairs(texts.get(name, "")) for name in keywords})


def read_pairs(text: str) -> list[tuple[int, int]]:
    """Pairs from the spelling ``0-1,2-5``."""
    ends = (pair.split("-") for pair in text.split(",") if pair)
    return [(int(u), int(v)) for u, v in ends]


@dataclass(frozen=True)
class Program:
    """A function, what it returns, and the exceptions by which it says "no realization"."""

    function: Callable[..., Any]
    returns: Returns
    raises: tuple[type[BaseException], ...]
    keywords: tuple[str, ...]
    """Which of ``with_edges`` and ``without_edges`` it is given."""

    @staticmethod
    def of(function: Any, returns: Returns, raises: Any, keywords: Iterable[str]) -> Program:
        if not callable(function):
            raise BadInput(f"{reprlib.repr(function)} is not a function")
        if returns not in get_args(Returns):
            raise BadInput(f"returns takes {', '.join(get_args(Returns))}, not {returns!r}")
        kinds = tuple(raises) if isinstance(raises, Iterable) else (raises,) if raises else ()
        if not all(isinstance(kind, type) and issubclass(kind, BaseException) for kind in kinds):
            raise BadInput(f"raises takes classes of exceptions, not {raises!r}")
        return Program(function, returns, kinds, tuple(keywords))

    def reply(self, line: str) -> Iterator[str]:
        """The lines that answer one input. An exception that was not declared passes through."""
        given = Input.read(line, self.keywords)
        # The function may use its lists up, as Havel and Hakimi's method does.
        order = sum(map(len, given.sides))
        begun = False
        try:
            result = self.function(*given.sides, **given.pairs)
            if self.returns != "graphs":
                yield self._single(result, order)
            elif not is_list(result) or network(result):
                raise Misfit(result, "an iterable of graphs")
            else:
                for graph in result:
                    begun = True
                    yield _graph(graph, order)
                yield "."
        except Unfinished:
            yield "unknown"
            if self.returns == "graphs":
                yield "."
        except Misfit:
            raise
        except self.raises:
            if begun:
                raise
            yield _NO_REALIZATION[self.returns]

    def _single(self, result: Any, order: int) -> str:
        if self.returns == "answer":
            answer = result.answer if isinstance(result, Decision) else result
            if answer is None:
                return "unknown"
            if is_truth(answer) or whole(answer) in (0, 1):
                return "yes" if answer else "no"
            raise Misfit(result, "True or False")
        if self.returns == "count":
            if whole(result) is None:
                raise Misfit(result, "a whole number")
            return number(result)
        return "none" if result is None else _graph(result, order)


def _graph(result: Any, order: int) -> str:
    """A graph as one line. Nothing is mended: a loop, or a vertex too many, is still there."""
    if isinstance(result, bytes):
        result = result.decode(errors="replace")
    if isinstance(result, str):
        text = result.strip().removeprefix(">>graph6<<").removeprefix(">>sparse6<<")
        is_graph6 = text not in ("", "none", "unknown") and all(
            "?" <= letter <= "~" for letter in text.removeprefix(":")
        )
        if not is_graph6:
            raise Misfit(result, "graph6")
        return text
    graph = network(result)
    if graph:
        if graph.directed:
            raise Misfit(result, "an undirected graph")
        numbered = all(whole(vertex) is not None for vertex in graph.vertices)
        places = {
            v: i for i, v in enumerate(sorted(graph.vertices) if numbered else graph.vertices)
        }
        return _line(len(places), [(places[u], places[v]) for u, v in graph.edges])
    if not is_list(result):
        raise Misfit(result, "a graph")
    edges = []
    for pair in result:
        ends = [whole(end) for end in pair] if is_list(pair) else []
        u, v = ends if len(ends) == 2 else (None, None)
        if u is None or v is None or not (0 <= u < _MOST_VERTICES and 0 <= v < _MOST_VERTICES):
            raise Misfit(pair, "a pair of vertices")
        edges.append((u, v))
        order = max(order, u + 1, v + 1)
    return _line(order, edges)


def _line(order: int, edges: list[tuple[int, int]]) -> str:
    if len({(u, v) if u < v else (v, u) for u, v in edges if u != v}) == len(edges):
        return _graph6.encode(order, edges)
    return " ".join(f"{u}-{v}" for u, v in edges)
