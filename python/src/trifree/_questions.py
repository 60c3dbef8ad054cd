"""The questions about a degree sequence. Each is one command of the command line."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _options, _session, _worker
from ._answers import Decision, Estimate, read_count, read_decision, read_estimate
from ._degrees import Degrees, expand, is_truth, sequence, whole
from ._errors import BadInput, Unfinished
from ._graph import Graph
from ._libraries import is_instance
from ._stream import Stream

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _arguments(degrees: Degrees, options: Mapping[str, Any], taken: type) -> list[str]:
    given = sequence(degrees)
    return [*_options.spell(options, taken, given.numbers), "--", given.text]


def _only_row(arguments: list[str]) -> tuple[dict[str, Any], _worker.Ending]:
    rows, ending = _worker.rows(arguments)
    if len(rows) != 1:
        raise BadInput(f"the text holds {len(rows)} sequences; give one at a time")
    return rows[0], ending


def decide(degrees: Degrees, **options: Unpack[_options.DecideOptions]) -> Decision:
    """Whether there is a realization: yes with a graph, no with a reason, or unknown.

    >>> decide([4] + [3] * 6).answer
    False
    """
    arguments = _arguments(degrees, options, _options.DecideOptions)
    row = _session.decide(arguments[:-2], arguments[-1]) or _only_row(["decide", *arguments])[0]
    return read_decision(row, arguments)


def count(degrees: Degrees, **options: Unpack[_options.CountOptions]) -> int:
    """The exact number of realizations. With ``unlabeled=True``, of isomorphism classes.

    >>> count("3^8")
    3360
    """
    return read_count(_only_row(["count", *_arguments(degrees, options, _options.CountOptions)])[0])


def estimate(degrees: Degrees, **options: Unpack[_options.EstimateOptions]) -> Estimate:
    """The number of realizations, to within the share ``error``, which is 0.05 by default.

    It raises `Unfinished` if ``timeout``, by default 60 seconds, does not suffice for that.
    """
    arguments = _arguments(degrees, options, _options.EstimateOptions)
    row, ending = _only_row(["count", "--approximate", *arguments])
    found = read_estimate(row)
    if ending.unfinished:
        raise Unfinished(f"time ran out before the interval was as narrow as asked: {found}")
    return found


def graphs(degrees: Degrees, **options: Unpack[_options.GraphsOptions]) -> Stream[Graph]:
    """The realizations in lexicographic order, found as they are read.

    A ``timeout`` runs from the first read, and includes the reader's own time.

    >>> [graph.edges for graph in graphs([1, 2, 2, 1])]
    [[(0, 1), (1, 2), (2, 3)], [(0, 2), (1, 2), (1, 3)]]
    """
    arguments = _arguments(degrees, options, _options.GraphsOptions)
    # The first graph may be far off. An empty window of the list shows bad input at once.
    window = ("--limit=", "--skip=", "--part=", "--timeout=")
    kept = [word for word in arguments[:-1] if not word.startswith(window)]
    _worker.run(arguments=["list", "--limit=0", *kept, arguments[-1]])[1].check()
    return Stream(["list", *arguments], Graph)


def sample(
    degrees: Degrees, count: int = 1, **options: Unpack[_options.SampleOptions]
) -> list[Any]:
    """A list of exactly uniform random realizations. It is empty if there is none.

    They are NetworkX graphs with the nodes and node attributes of ``degrees``, if that is one.
    Otherwise each is a `Graph`. With ``approximate=True`` they are nearly uniform, at any size.
    """
    if whole(count) is None:
        raise BadInput(f"count takes a whole number, not {count!r}")
    arguments = _arguments(degrees, options, _options.SampleOptions)
    lines, ending = _worker.run(arguments=["sample", f"--count={whole(count)}", *arguments])
    ending.check()
    drawn = [Graph(line) for line in lines]
    if not is_instance(degrees, "networkx", "Graph"):
        return drawn
    networks = [graph.to_networkx(degrees) for graph in drawn]
    for network in networks:
        network.add_nodes_from(degrees.nodes(data=True))
    return networks


def sequences(
    order: int | range, realizable: bool | None = None, **options: Unpack[_options.Question]
) -> Stream[tuple[int, ...]]:
    """The zero-free graphical sequences of a length or of a range of lengths, each descending.

    ``realizable=True`` keeps those with a realization, and ``realizable=False`` the others.

    >>> sorted(sequences(3))
    [(2, 1, 1), (2, 2, 2)]
    """
    words = _options.spell(options, _options.Question)
    if realizable is None:
        if _options.spell({k: v for k, v in options.items() if k in _KIND}, _options.Kind):
            raise BadInput("a kind of graph needs realizable=True or realizable=False")
        words.append("--family=all")
    elif is_truth(realizable):
        words.append("--only=yes" if realizable else "--only=no")
    else:
        raise BadInput(f"realizable takes True, False or None, not {realizable!r}")
    words += _options.spell({"order": order}, _options.AuditOptions)
    return Stream(["decide", "--json", *words], _sequence_of)._begun()


_KIND = _options.Kind.__annotations__


def _sequence_of(row: str) -> tuple[int, ...]:
    return tuple(expand(json.loads(row)["sequence"]))
