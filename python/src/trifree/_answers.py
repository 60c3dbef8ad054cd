"""A decision and an estimate."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from . import _worker
from ._errors import Unfinished
from ._graph import Graph, drawing

_LONGEST_SHOWN = 60


def brief(sequence: str) -> str:
    """A sequence that fits in a line."""
    return sequence if len(sequence) <= _LONGEST_SHOWN else sequence[:_LONGEST_SHOWN] + "..."


def _question(sequence: str, kind: str) -> str:
    return brief(sequence) + ("" if kind == "triangle-free" else f" ({kind})")


@dataclass(frozen=True, repr=False)
class Decision:
    """Whether there is a realization. ``bool()`` is the answer, and raises if it is unknown."""

    sequence: str
    kind: str
    """The kind of graph that was asked for, in words."""
    answer: bool | None
    """True, False, or None if it was not settled."""
    reason: str
    witness: Graph | None
    """A realization, if the answer is True."""
    rule: str | None
    """The name of what showed a no."""
    proof: str | None
    """The file with the proof of a no, if one was asked for."""
    _arguments: list[str] = field(compare=False)

    def argument(self) -> list[str]:
        """The whole argument for a no, one step an item.

        It is empty for any other answer, and for a no that only a search has shown.
        """
        if self.answer is not False:
            return []
        (row,), ending = _worker.rows(["decide", "--argument", *self._arguments])
        if ending.unfinished:
            raise Unfinished(f"no argument for {brief(self.sequence)}: {row['reason']}")
        return list(row["argument"] or [])

    def __bool__(self) -> bool:
        if self.answer is None:
            raise Unfinished(str(self))
        return self.answer

    def __str__(self) -> str:
        word = {True: "yes", False: "no", None: "unknown"}[self.answer]
        return f"{_question(self.sequence, self.kind)}: {word}: {self.reason}"

    def __repr__(self) -> str:
        return f"<Decision {self}>"

    def _repr_svg_(self) -> str | None:
        return drawing(self.witness, str(self))


@dataclass(frozen=True, repr=False)
class Estimate:
    """The number of realizations as a logarithm, with its 95% interval."""

    sequence: str
    kind: str
    log10: float
    """It is minus infinity if there is no realization."""
    log10_low: float
    log10_high: float
    count: int | None
    """The exact number, if it came quickly. The interval is then one point."""
    method: str
    """``"sequential"``, ``"cooling"`` or ``"exact"``."""
    seed: int | None
    """The seed that repeats the estimate."""

    @property
    def interval(self) -> tuple[float, float]:
        """``(log10_low, log10_high)``."""
        return self.log10_low, self.log10_high

    def __str__(self) -> str:
        start = _question(self.sequence, self.kind)
        if self.count is not None:
            return f"{start}: exactly {Decimal(self.count)}"
        low, high = map(_power, self.interval)
        return f"{start}: about {_power(self.log10)} (95% interval {low} to {high})"

    def __repr__(self) -> str:
        return f"<Estimate {self}>"


def _power(log10: float) -> str:
    lead, carry = f"{10 ** (log10 % 1):.3e}".split("e")
    return f"{lead}e{math.floor(log10) + int(carry)}"


def read_decision(row: dict[str, Any], arguments: list[str]) -> Decision:
    return Decision(
        row["sequence"],
        row["kind"],
        {"yes": True, "no": False, "unknown": None}[row["answer"]],
        row["reason"],
        Graph(row["witness"]) if "witness" in row else None,
        row.get("rule"),
        row.get("proof"),
        [word for word in arguments if not word.startswith("--proof=")],
    )


def read_count(row: dict[str, Any]) -> int:
    """A row's exact count. ``int`` alone would refuse one with thousands of digits."""
    if row["status"] != "finished":
        hint = "; trifree.estimate() may reach it" if "hint" in row else ""
        raise Unfinished(f"{brief(row['sequence'])}: not counted: {row['reason']}{hint}")
    return int(Decimal(row["count"]))


def read_estimate(row: dict[str, Any]) -> Estimate:
    if row["status"] == "estimated":
        log10, low, high = (float(row[name]) for name in ("log10", "log10_low", "log10_high"))
        return Estimate(
            row["sequence"], row["kind"], log10, low, high, None, row["method"], row["seed"]
        )
    count = read_count(row)
    log10 = math.log10(count) if count else -math.inf
    return Estimate(row["sequence"], row["kind"], log10, log10, log10, count, "exact", None)
