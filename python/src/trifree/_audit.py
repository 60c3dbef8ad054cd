"""Looks for a fault in a function."""

from __future__ import annotations

import dataclasses
import html
import re
import shlex
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _options, _worker
from ._copy import trace_of
from ._errors import with_keywords
from ._host import hosting
from ._program import Input, Misfit, Program, Raises, Returns
from ._report import Fault, Report, Row, describe_coverage, describe_fault, read_fault, sides_of
from ._source import expression

if TYPE_CHECKING:
    from typing_extensions import Unpack


def audit(
    function: Callable[..., Any],
    returns: Returns | None = None,
    *,
    raises: Raises = (),
    **options: Unpack[_options.AuditOptions],
) -> Report:
    """Look for a fault in a function, on inputs that trifree chooses, for up to 60 seconds.

    The function gets a list of degrees, or two with ``draw="sides"``. Fixed and forbidden edges
    come as the keywords ``with_edges`` and ``without_edges``, if they are given or drawn.

    ``returns`` says what it gives back:

    - ``"graphs"``: an iterable of all realizations, which is the default
    - ``"count"``: their number
    - ``"answer"``: True or False, or None to give up; the default for a rule with ``claims``
    - ``"one"``: any realization, or None if there is none
    - ``"sample"``: a uniformly random realization, or None

    A graph may be a `Graph`, one of NetworkX, igraph or Sage, a list of pairs, or graph6.
    ``raises`` names the exceptions that mean "no realization". To give up, raise `Unfinished`.

    The function runs in forked processes, so that it can be stopped. What it prints is dropped,
    and what it changes is not seen here. In each, ``random`` and ``numpy.random`` are seeded anew.
    """
    caller = sys._getframe(1)
    scope = {**caller.f_globals, **caller.f_locals}
    words = _options.spell(options, _options.AuditOptions)
    returns = returns or ("graphs" if options.get("claims") in (None, "exact") else "answer")
    program = Program.of(function, returns, raises, _options.pair_keywords(options, words))
    name = expression(function, scope)
    if returns == "sample" and options.get("threads") is None:
        # Forked copies of a generator that the function owns would all draw the same.
        words.append("--threads=1")
    with hosting([program], options.get("seed")) as ((command,), folder):
        (row,), _ = _worker.rows(["audit", "--resident", f"--prints={returns}", *words, command])
        fault = read_fault(row["fault"]) if row.get("fault") else None
        fault = fault and _with_trace(fault, program, folder)
        stall = _where_it_stalled(row, program, folder)
    replay = None
    if fault:
        replay = _replay(name, program, fault, row["replay"], scope)
        lines = describe_fault(fault, _call(name, _input(fault, program)), replay)
    else:
        lines = describe_coverage(row, options) + stall
    for path in (options.get("html"), options.get("junit")):
        if path:
            _name_in_file(Path(path), command, name, replay)
    return Report(
        status=row["status"],
        fault=fault,
        replay=replay,
        inputs=row["inputs"],
        graphs=int(row["graphs"]),
        draws=int(row["draws"]),
        exhaustive_to=row["exhaustive_to"],
        listed_to=row["listed_to"],
        sampled_to=row["sampled_to"],
        not_covered=row["not_covered"],
        stalled=row["stalled"],
        unsettled=row.get("unsettled", []),
        doubts=[with_keywords(doubt) for doubt in row.get("doubts", [])],
        orders=[Row(order) for order in row.get("orders", [])],
        _lines=lines,
    )


def _input(fault: Fault, program: Program) -> Input:
    return Input(sides_of(fault.sequence), {key: getattr(fault, key) for key in program.keywords})


def _with_trace(fault: Fault, program: Program, folder: Path) -> Fault:
    """A fault with what only the function's own process knew."""
    trace = trace_of(folder, _input(fault, program))
    if fault.kind == "crash":
        return dataclasses.replace(fault, traceback=trace)
    if fault.kind == "garbage" and trace and trace.startswith(Misfit.START):
        hint = f'The audit was told returns="{program.returns}".'
        return dataclasses.replace(fault, message=f"{trace} {hint}")
    return fault


def _call(name: str, given: Input) -> str:
    arguments = [*map(str, given.sides), *(f"{key}={pairs}" for key, pairs in given.pairs.items())]
    return f"{f'({name})' if name.startswith('lambda ') else name}({', '.join(arguments)})"


def _replay(
    name: str, program: Program, fault: Fault, command_line: str, scope: Mapping[str, Any]
) -> str:
    """The command line's own replay, as a line of Python."""
    keywords = {"returns": repr(program.returns)}
    if program.raises:
        names = ", ".join(expression(kind, scope) for kind in program.raises)
        keywords["raises"] = names if len(program.raises) == 1 else f"({names})"
    words = shlex.split(command_line)
    for word, following in zip(words, [*words[1:], "--"], strict=True):
        keyword = word.removeprefix("--").replace("-", "_")
        if word.startswith("--") and keyword in _options.AuditOptions.__annotations__:
            is_flag = following.startswith("--")
            keywords[keyword] = (
                "True" if is_flag else following if following.isdigit() else repr(following)
            )
    keywords.pop("draw", None)
    keywords["replay"] = repr(fault.degrees)
    keywords |= {key: repr(getattr(fault, key)) for key in program.keywords}
    spelled = ", ".join(f"{keyword}={value}" for keyword, value in keywords.items())
    return f"{expression(audit, scope, 'trifree.audit')}({name}, {spelled}).assert_passed()"


def _where_it_stalled(row: dict[str, Any], program: Program, folder: Path) -> list[str]:
    stalled = row["stalled"] or (row["not_covered"] if row["status"] != "passed" else [])
    if not stalled or program.keywords:
        return []
    trace = trace_of(folder, Input(sides_of(stalled[0]), {}))
    frames = [f"  {line}" for line in (trace or "").splitlines() if line.startswith("  File ")]
    return [f"  On {stalled[0]} it was stopped here:", *frames] if frames else []


def _name_in_file(path: Path, command: str, name: str, replay: str | None) -> None:
    """In a page or a JUnit report, put Python's own words in place of the relay's command."""
    if path.is_file():
        text = path.read_text(encoding="utf-8")
        if replay:
            text = re.sub(r'trifree audit (?=[\'&])[^<"\n]*', lambda _: html.escape(replay), text)
        path.write_text(text.replace(command, html.escape(name)), encoding="utf-8")
