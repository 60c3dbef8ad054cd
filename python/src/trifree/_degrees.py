"""Turns whatever stands for degrees into the command line's text, and that back into numbers."""

from __future__ import annotations

import contextlib
import reprlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeAlias

from ._errors import BadInput
from ._libraries import is_instance, network

Degrees: TypeAlias = Any
"""A string, an iterable of whole numbers, a pair of those, or a NetworkX, igraph or Sage graph."""

_MOST_READ = 1_000_000


def whole(value: Any) -> int | None:
    """The whole number that a value equals, be it NumPy's, Sage's or a float. Truth is none."""
    if type(value) is int:
        return value
    if not (
        is_truth(value) or (isinstance(value, Iterable) and getattr(value, "shape", None) != ())
    ):
        with contextlib.suppress(TypeError, ValueError, ArithmeticError):
            if int(value) == value:
                return int(value)
    return None


def is_truth(value: object) -> bool:
    return isinstance(value, bool) or is_instance(value, "numpy", "bool_")


@dataclass(frozen=True)
class Sequence:
    """Degrees as text. If they came from a graph, its vertices are numbered in its own order."""

    text: str
    numbers: dict[Any, int] | None = None


def sequence(degrees: Degrees) -> Sequence:
    """Read degrees, once: they may be an iterator."""
    if isinstance(degrees, str):
        return Sequence(degrees)
    graph = network(degrees)
    if graph:
        if graph.directed:
            raise BadInput("the graph is directed; trifree takes undirected ones")
        return Sequence(_side(graph.degrees()), {v: i for i, v in enumerate(graph.vertices)})
    items = _items(degrees)
    if len(items) == 2 and all(whole(side) is None and is_list(side) for side in items):
        return Sequence(" / ".join(_side(_items(side)) for side in items))
    return Sequence(_side(items))


def is_list(value: object) -> bool:
    """Whether a value holds items. Sage's vectors do so without being an ``Iterable``."""
    holds = isinstance(value, Iterable) or hasattr(value, "__len__")
    return holds and not isinstance(value, str | bytes | bytearray)


def _items(degrees: Any) -> list[Any]:
    if is_instance(degrees, "networkx.classes.reportviews", "DiDegreeView"):
        return [degree for _, degree in degrees]
    if isinstance(degrees, Mapping):
        raise BadInput("a dict may hold degrees or their counts; pass a list, such as its values()")
    if not is_list(degrees):
        raise BadInput(
            "degrees are a string, whole numbers, two lists of those or a graph,"
            f" not {reprlib.repr(degrees)}"
        )
    items = list(islice(degrees, _MOST_READ + 1))
    if len(items) > _MOST_READ:
        raise BadInput("there are over a million degrees, which is past every limit")
    return items


def _side(items: list[Any]) -> str:
    if not items:
        raise BadInput("there are no degrees")
    numbers = [whole(item) for item in items]
    for place, number in enumerate(numbers):
        if number is None or number < 0:
            raise BadInput(
                f"the degree at index {place} is {reprlib.repr(items[place])},"
                " which is not a whole number from 0 up"
            )
    return ", ".join(map(str, numbers))


def expand(text: str) -> list[int]:
    """The degrees of one side, from trifree's own spelling, such as ``4,3^6``."""
    degrees = []
    for run in text.split(","):
        degree, _, times = run.partition("^")
        degrees += [int(degree)] * int(times or 1)
    return degrees
