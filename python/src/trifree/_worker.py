"""The one Java process that runs every command, and a call to it.

The Java classes ``Worker`` and ``Call`` describe the protocol. Each call has a connection of its
own. So threads need no lock while they wait, and to stop a call is to close it.
"""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import warnings
import weakref
from dataclasses import dataclass
from typing import Any

from ._errors import BadInput, Unfinished, with_keywords
from ._launcher import launcher

_UNIX_SOCKETS = sys.platform != "win32"
_LONGEST_SOCKET_FOLDER = 70
_BAD_INPUT, _UNFINISHED, _BROKEN = 2, 3, 4


def socket_folder() -> str:
    """A new private folder, with a name that is short and plain enough for a socket."""
    top = tempfile.gettempdir()
    unfit = _UNIX_SOCKETS and (len(top) > _LONGEST_SOCKET_FOLDER or not top.isascii())
    return tempfile.mkdtemp(prefix="trifree-", dir="/tmp" if unfit else top)


class Worker:
    """A running worker. It ends when its standard input does, so it cannot outlive Python."""

    def __init__(self) -> None:
        self.key = os.urandom(16).hex()
        self._folder = socket_folder()
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        # In a session of its own, the terminal's Ctrl-C does not reach it.
        self.process = subprocess.Popen(
            [*launcher(), "--python-worker"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            start_new_session=True,
        )
        try:
            self._address = self._await_address()
        except BaseException:
            self.stop(patience=0)
            raise

    def _await_address(self) -> str | tuple[str, int]:
        assert self.process.stdin and self.process.stdout
        path = os.path.join(self._folder, "worker")
        setup = {"key": self.key, "socket": path} if _UNIX_SOCKETS else {"key": self.key}
        with contextlib.suppress(OSError):
            self.process.stdin.write(json.dumps(setup).encode() + b"\n")
        with self.process.stdout as output:
            # Java's own options may make it print something first.
            for line in output:
                if line.startswith(b"ready"):
                    return path if _UNIX_SOCKETS else ("127.0.0.1", int(line.split()[1]))
        self.process.wait()
        self._errors.seek(0)
        said = self._errors.read().decode(errors="replace").strip()
        if self.process.returncode != _BROKEN:
            said = f"trifree needs Java 17 or later, and it did not start. Install one. {said}"
        raise RuntimeError(said)

    def connect(self, request: dict[str, Any]) -> socket.socket:
        """Send a request, and wait until the worker has taken it."""
        connection = socket.socket(socket.AF_UNIX if _UNIX_SOCKETS else socket.AF_INET)
        _connections.add(connection)
        try:
            connection.settimeout(None)
            connection.connect(self._address)
            connection.sendall(json.dumps({"key": self.key, **request}).encode() + b"\n")
            if connection.recv(1) != b"\n":
                raise ConnectionResetError("the worker took no call")
        except BaseException:
            connection.close()
            raise
        return connection

    def release(self) -> None:
        """Close this process's ends of the worker's streams."""
        assert self.process.stdin
        self.process.stdin.close()
        self._errors.close()
        self.process.poll()

    def stop(self, patience: float = 2) -> None:
        """Ask the worker to end, and kill it if it has not after some seconds."""
        self.release()
        try:
            self.process.wait(patience)
        except subprocess.TimeoutExpired:
            if sys.platform == "win32":
                self.process.kill()
            else:
                os.killpg(self.process.pid, signal.SIGTERM if patience == 0 else signal.SIGKILL)
            self.process.wait()
        shutil.rmtree(self._folder, ignore_errors=True)


_lock = threading.RLock()
_worker: Worker | None = None
_connections: weakref.WeakSet[socket.socket] = weakref.WeakSet()


def worker(failed: Worker | None = None) -> Worker:
    """This process's worker. A new one takes the place of one that has failed."""
    global _worker
    with _lock:
        if _worker is failed or (_worker and _worker.process.poll() is not None):
            stop()
        if _worker is None:
            _worker = Worker()
        return _worker


@atexit.register
def stop() -> None:
    """End the worker. The next call starts another."""
    global _worker
    old, _worker = _worker, None
    if old:
        old.stop()


def _leave_to_parent() -> None:
    """A forked child must not keep the parent's worker alive, nor read the parent's replies."""
    global _worker, _lock
    _lock = threading.RLock()
    for connection in list(_connections):
        connection.close()
    if _worker:
        _worker.release()
    _worker = None


if sys.platform != "win32":
    os.register_at_fork(
        before=lambda: _lock.acquire(),
        after_in_parent=lambda: _lock.release(),
        after_in_child=_leave_to_parent,
    )


@dataclass(frozen=True)
class Ending:
    """How a command ended: its exit code, its errors, and all its lines on standard error."""

    exit: int
    failures: list[str]
    notes: list[str]

    def check(self, *, finished: bool = True) -> None:
        """Raise what the exit code stands for, and pass any warnings on.

        With ``finished=False``, unfinished work is left to the caller, whose rows show it.
        """
        message = with_keywords("; ".join(self.failures))
        if self.exit == _BAD_INPUT:
            raise BadInput(message)
        if self.exit == _BROKEN:
            raise RuntimeError(message)
        if self.exit == _UNFINISHED and (finished or message):
            raise Unfinished(message or "the work was not finished")
        for note in self.notes:
            kind, _, text = note.partition(": ")
            if kind in ("warning", "trifree") and text not in self.failures:
                warnings.warn(with_keywords(text), stacklevel=4)

    @property
    def unfinished(self) -> bool:
        return self.exit == _UNFINISHED


class Call:
    """One command under way. Closing it, or dropping it, stops the command."""

    _connection: socket.socket | None = None

    def __init__(self, **request: Any) -> None:
        self.ending: Ending | None = None
        self._rest = bytearray()
        self._owner = os.getpid()
        first = worker()
        try:
            self._connection = first.connect(request)
        except (ConnectionError, FileNotFoundError):
            self._connection = worker(failed=first).connect(request)

    def write(self, line: str) -> None:
        """Give the command a line of input."""
        if self._connection and os.getpid() == self._owner:
            with contextlib.suppress(OSError):
                self._connection.sendall(line.encode() + b"\n")

    def read(self) -> list[str]:
        """Wait for some more whole lines. After the last ones, ``ending`` is set."""
        while True:
            bytes_read = self._receive()
            self._rest += bytes_read
            if b"\0" in bytes_read:
                output, _, ending = bytes(self._rest).partition(b"\0")
                while not ending.endswith(b"\n"):
                    ending += self._receive()
                self.ending = Ending(**json.loads(ending))
                self.close()
                return output.decode().replace("\r", "").split("\n")[:-1]
            if b"\n" in bytes_read:
                output, _, rest = bytes(self._rest).rpartition(b"\n")
                self._rest = bytearray(rest)
                return output.decode().replace("\r", "").split("\n")

    def _receive(self) -> bytes:
        if os.getpid() != self._owner:
            raise Unfinished("this list was begun before a fork, so only the parent can read on")
        with contextlib.suppress(ConnectionError):
            if self._connection and (bytes_read := self._connection.recv(1 << 16)):
                return bytes_read
        raise Unfinished("trifree's Java process ended during the call; the next one starts anew")

    def close(self) -> None:
        if self._connection:
            self._connection.close()

    __del__ = close


def run(**request: Any) -> tuple[list[str], Ending]:
    """Make a call, and wait for all its lines."""
    lines = []
    with contextlib.closing(Call(**request)) as call:
        while call.ending is None:
            lines += call.read()
        return lines, call.ending


def rows(arguments: list[str]) -> tuple[list[dict[str, Any]], Ending]:
    """The JSON rows of a command. They show whether its work was finished."""
    lines, ending = run(arguments=[arguments[0], "--json", *arguments[1:]])
    ending.check(finished=not lines)
    return [json.loads(line) for line in lines], ending
