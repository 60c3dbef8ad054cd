"""What an audit found."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ._answers import brief
from ._degrees import expand
from ._errors import with_keywords
from ._graph import Graph, drawing
from ._program import read_pairs

_MOST_NAMED = 5


class Row(dict[str, Any]):
    """An object of trifree's JSON. Its fields are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


@dataclass(frozen=True)
class Fault:
    """What a function got wrong, on the smallest input that was found to show it."""

    kind: str
    """Such as ``"wrong-answer"``, ``"wrong-graph"``, ``"biased"`` or ``"crash"``."""
    sequence: str
    degrees: list[Any]
    """The degrees that the function was given. For two sides it holds two lists."""
    with_edges: list[tuple[int, int]]
    without_edges: list[tuple[int, int]]
    message: str
    graph: Graph | None
    """The graph that shows the fault, if one does."""
    edges: list[tuple[int, int]] | None
    argument: list[str]
    """For a wrong yes, the steps that show the no."""
    shrunk_from: str
    traceback: str | None = None
    """The function's own traceback, if it raised or crashed."""


def sides_of(sequence: str) -> list[list[int]]:
    return [expand(side) for side in sequence.split("/")]


def read_fault(row: dict[str, Any]) -> Fault:
    sides = sides_of(row["sequence"])
    graph = Graph(row["graph"]) if "graph" in row else None
    return Fault(
        kind=row["kind"],
        sequence=row["sequence"],
        degrees=sides[0] if len(sides) == 1 else sides,
        with_edges=read_pairs(row.get("with_edges", "")),
        without_edges=read_pairs(row.get("without_edges", "")),
        message=with_keywords(row["message"]),
        graph=graph,
        edges=graph.edges if graph else None,
        argument=row.get("argument", []),
        shrunk_from=row["shrunk_from"],
    )


@dataclass(frozen=True, repr=False)
class Report:
    """The result of `audit`. ``bool()`` tells whether it passed."""

    status: Literal["passed", "failed", "inconclusive"]
    fault: Fault | None
    replay: str | None
    """A line of Python that shows the fault again."""
    inputs: int
    """How many inputs passed."""
    graphs: int
    """How many valid graphs were read."""
    draws: int
    """How many samples were tested."""
    exhaustive_to: int
    """Every input of at most so many vertices was checked, up to the order of its degrees."""
    listed_to: int
    """The largest order checked in full on an input with a realization."""
    sampled_to: int
    """The largest order with its first graphs checked."""
    not_covered: list[str]
    """The inputs on which the function ran out of time or gave up."""
    stalled: list[str]
    """The small inputs on which it gave no reply, though it was quick on their like."""
    unsettled: list[str]
    """The smallest inputs on which a necessary or sufficient rule says only "perhaps"."""
    doubts: list[str]
    """Why it is inconclusive."""
    orders: list[Row]
    """With ``order``, for each length: ``order``, ``sequences``, ``realizable`` and ``settled``."""
    _lines: list[str] = field(compare=False)

    def assert_passed(self) -> None:
        """Raise ``AssertionError`` with the whole report, if it failed or is inconclusive."""
        __tracebackhide__ = True
        if not self:
            raise AssertionError(str(self))

    def __bool__(self) -> bool:
        return self.status == "passed"

    def __repr__(self) -> str:
        return "\n".join(self._lines)

    def _repr_html_(self) -> str:
        picture = drawing(self.fault.graph, "") if self.fault else None
        return f"<pre>{html.escape(str(self))}</pre>{picture or ''}"


def describe_fault(fault: Fault, call: str, replay: str) -> list[str]:
    """The lines that tell of a fault. ``call`` is the function's call on its input."""
    lines = [f"FAILED on {call}: {fault.kind.replace('-', ' ')}", f"  {fault.message}"]
    if fault.graph:
        lines.append(f"  The graph: {fault.edges}")
    if fault.argument:
        lines += ["  The argument:", *(f"    {step}" for step in fault.argument)]
    if fault.shrunk_from != fault.sequence:
        lines.append(f"  The input was shrunk from {brief(fault.shrunk_from)}.")
    if fault.traceback:
        lines.append(textwrap.indent(fault.traceback, "  "))
    return [*lines, "Repeat it with:", f"  {replay}"]


def describe_coverage(row: dict[str, Any], options: Mapping[str, Any]) -> list[str]:
    """The lines of an audit that found no fault: what it checked, and what it left open."""
    counts = {noun: int(row[f"{noun}s"]) for noun in ("input", "graph", "draw")}
    checked = ", ".join(f"{n:,} {noun}{'s' * (n > 1)}" for noun, n in counts.items() if n)
    lines = [*map(with_keywords, row.get("doubts", []))]
    if orders := row.get("orders"):
        columns = ("order", "sequences", "realizable", "settled")
        lines.append("  ".join(f"{name:>10}" for name in columns))
        lines += ["  ".join(f"{order[name]:>10,}" for name in columns) for order in orders]
    elif options.get("replay") is None:
        if row["exhaustive_to"]:
            narrowed = options.get("assumes") or options.get("min_order")
            taken = " that it is said to take" if narrowed else ""
            lines.append(
                f"Every input of up to {row['exhaustive_to']} vertices{taken} was checked."
            )
        if largest := max(row["listed_to"], row["sampled_to"]):
            lines.append(f"Others were only tried; the largest realizable had {largest} vertices.")
    elif row["sampled_to"] and not row["listed_to"]:
        lines.append("The input has too many graphs, so only the first were checked.")
    for name, start in (
        ("unsettled", "The smallest that it does not settle:"),
        ("not_covered", "It gave up or ran out of time on"),
    ):
        if inputs := list(dict.fromkeys(row.get(name, []))):
            more = " and others" if len(inputs) > _MOST_NAMED else ""
            lines.append(f"{start} {'; '.join(map(brief, inputs[:_MOST_NAMED]))}{more}.")
    headline = f"{row['status'].upper()}: no fault{f' in {checked}' if checked else ' was found'}."
    return [headline, *(f"  {line}" for line in lines)]
