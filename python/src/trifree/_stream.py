"""The lazy iterator over a command's lines."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from typing import TypeVar

from ._errors import Unfinished
from ._worker import Call

T = TypeVar("T")


class Stream(Iterator[T]):
    """An iterator that does its work as it is read. Dropping it or ``close()`` stops the work.

    Unlike a generator, it does not look complete after an exception: it raises `Unfinished`.
    """

    def __init__(self, arguments: list[str], read: Callable[[str], T]) -> None:
        self._arguments = arguments
        self._read = read
        self._call: Call | None = None
        self._ready: Iterator[T] = iter(())
        self._lock = threading.Lock()
        self._ended = False
        self._broken = False

    def __next__(self) -> T:
        with self._lock:
            try:
                while True:
                    for item in self._ready:
                        return item
                    if not self._refill():
                        break
            except BaseException:
                self.close()
                self._broken = True
                raise
        raise StopIteration

    def _refill(self) -> bool:
        """Fetch more items, and tell whether the list may go on."""
        if self._broken:
            raise Unfinished("this list was cut short earlier, and cannot go on")
        if self._ended:
            return False
        if self._call is None:
            self._call = Call(arguments=self._arguments)
        if self._call.ending:
            self._ended = True
            self._call.ending.check()
            return False
        self._ready = map(self._read, self._call.read())
        return True

    def _begun(self) -> Stream[T]:
        """Start the command now, so that its refusal is raised where the list is asked for."""
        self._call = Call(arguments=self._arguments)
        try:
            lines = self._call.read()
            if self._call.ending and not lines:
                self._call.ending.check()
        except BaseException:
            self.close()
            raise
        self._ready = map(self._read, lines)
        return self

    def close(self) -> None:
        """Stop the work. The iterator is then at its end."""
        self._ended = True
        self._ready = iter(())
        if self._call:
            self._call.close()
