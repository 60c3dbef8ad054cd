"""Keeps one ``decide --file -`` open, since setting a command up costs more than a small decision.

It is only a short cut. Whatever it does not answer with a plain row is asked again as a command of
its own, which raises the right exception.
"""

import json
import re
from collections import deque
from typing import Any

from ._errors import Unfinished
from ._worker import Call

_PLAIN = re.compile(r"[0-9]([0-9,^ /]*[0-9])?")
_WITH_NOTES = ("--solver=", "--proof=")

_idle: deque[tuple[list[str], Call]] = deque(maxlen=1)


def decide(options: list[str], sequence: str) -> dict[str, Any] | None:
    """The row of a decision, or None."""
    if not _PLAIN.fullmatch(sequence) or any(word.startswith(_WITH_NOTES) for word in options):
        return None
    call = _take(options)
    try:
        call.write(sequence)
        lines = call.read()
        if call.ending is None and len(lines) == 1 and "answer" in (row := json.loads(lines[0])):
            _idle.append((options, call))
            return dict(row)
    except Unfinished:
        pass
    except BaseException:
        call.close()
        raise
    call.close()
    return None


def _take(options: list[str]) -> Call:
    """A command that no other thread has."""
    try:
        its_options, call = _idle.pop()
        if its_options == options:
            return call
    except IndexError:
        pass
    return Call(arguments=["decide", "--json", "--read-as=sequences", "--file=-", *options])
