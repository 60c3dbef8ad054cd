"""The keywords of each function, and their spelling as options of the command line."""

from __future__ import annotations

import math
import os
import reprlib
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any, Literal, TypedDict

from ._degrees import Degrees, is_truth, sequence, whole
from ._errors import BadInput, UnknownKeyword

Pairs = Iterable[Iterable[Any]] | str
Path = str | os.PathLike[str]


class Kind(TypedDict, total=False):
    """Which graphs are meant."""

    family: Literal["triangle-free", "bipartite", "all"]
    clique_free: int | None
    girth: int | None
    connected: bool
    with_edges: Pairs | None
    without_edges: Pairs | None


class Limits(Kind, total=False):
    """What the work may take. A timeout is in seconds, or text such as ``"5m"``."""

    timeout: float | str | timedelta | None
    threads: int | None


class Question(Limits, total=False):
    memory: int | str | None


class DecideOptions(Question, total=False):
    engine: str | None
    solver: str | None
    proof: Path | None


class Labeling(TypedDict, total=False):
    unlabeled: bool
    reduced: bool


class CountOptions(Question, Labeling, total=False):
    engine: str | None
    checkpoint: Path | None


class EstimateOptions(Question, total=False):
    engine: str | None
    error: float | str | None
    seed: int | None


class GraphsOptions(Question, Labeling, total=False):
    engine: str | None
    part: str | tuple[int, int] | None
    skip: int | None
    limit: int | None


class SampleOptions(Question, total=False):
    approximate: bool
    steps: int | None
    seed: int | None


class AuditOptions(Limits, Labeling, total=False):
    assumes: str | Iterable[str] | None
    claims: Literal["exact", "necessary", "sufficient"]
    draw: str | Iterable[str] | None
    min_order: int | None
    max_order: int | None
    order: int | range | str | None
    ordered: bool
    replay: Degrees
    seed: int | None
    junit: Path | None
    html: Path | None


class BenchOptions(Question, total=False):
    unlabeled: bool
    engines: str | Iterable[str] | None
    order: int | range | str | None
    task: Literal["enumerate", "decide", "count"] | None
    warmup: int | None
    repeats: int | None
    html: Path | None
    svg: Path | None
    latex: Path | None


_FLAGS = {"connected", "unlabeled", "reduced", "approximate", "ordered"}
_PATHS = {"proof", "checkpoint", "junit", "html", "svg", "latex"}
_LISTS = {"assumes", "draw", "engines"}


def spell(
    options: Mapping[str, Any], taken: type, numbers: dict[Any, int] | None = None
) -> list[str]:
    """Keywords as options. ``numbers`` gives the vertices of a graph whose degrees were asked."""
    words = []
    for name, value in options.items():
        if name not in taken.__annotations__:
            known = ", ".join(sorted(taken.__annotations__))
            raise UnknownKeyword(f"there is no keyword {name} here; the options are {known}")
        option = "--" + name.replace("_", "-")
        if value is None:
            continue
        if name in _FLAGS:
            if not is_truth(value) and whole(value) not in (0, 1):
                raise BadInput(f"{name} takes True or False, not {reprlib.repr(value)}")
            words += [option] if value else []
            continue
        try:
            text = _text(name, value, numbers)
        except BadInput:
            raise
        except (TypeError, ValueError):
            raise BadInput(f"{name} cannot be {reprlib.repr(value)}") from None
        if text is not None:
            words.append(f"{option}={text}")
    return words


def _text(name: str, value: Any, numbers: dict[Any, int] | None) -> str | None:
    """A value as the command line takes it, or None if it asks for nothing."""
    if name in _PATHS:
        # The worker does not follow os.chdir.
        return os.path.abspath(os.fsdecode(value))
    if name == "replay":
        return sequence(value).text
    if isinstance(value, str):
        return "@" + os.path.abspath(value[1:]) if value.startswith("@") else value
    if name in ("with_edges", "without_edges"):
        return ",".join(f"{_vertex(u, numbers)}-{_vertex(v, numbers)}" for u, v in value) or None
    if name in _LISTS:
        return ",".join(value) or None
    if name == "part":
        index, parts = value
        return f"{number(index)}/{number(parts)}"
    if name == "order" and isinstance(value, range):
        if value.step != 1 or not value:
            raise BadInput(f"order takes a range that is not empty, in steps of 1, not {value}")
        return f"{value[0]}..{value[-1]}"
    if name in ("timeout", "error") and not is_truth(value):
        amount = value.total_seconds() if isinstance(value, timedelta) else float(value)
        return "876000h" if amount == math.inf else f"{amount:.9f}".rstrip("0").rstrip(".")
    return number(value)


def number(value: object) -> str:
    """The digits of a whole number. ``str`` would refuse one that has thousands."""
    found = whole(value)
    if found is None:
        raise TypeError
    return str(Decimal(found))


def _vertex(vertex: Any, numbers: dict[Any, int] | None) -> str:
    if numbers is None:
        return number(vertex)
    if vertex not in numbers:
        raise BadInput(f"an edge names {reprlib.repr(vertex)}, which is no vertex of the graph")
    return str(numbers[vertex])


def pair_keywords(options: Mapping[str, Any], words: list[str]) -> list[str]:
    """Which of the fixed and the forbidden edges a function gets: those given or drawn."""
    drawn = "".join(word for word in words if word.startswith("--draw="))
    return [
        name
        for name in ("with_edges", "without_edges")
        if options.get(name) is not None or name.replace("_", "-") in drawn
    ]
