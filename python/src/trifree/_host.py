"""Lets trifree run functions as resident programs.

A function may be a closure, so only a fork can carry it into a process that can be killed. The
*host* is forked once, when an audit begins. For each ``_relay.py`` that trifree starts, it forks a
*copy* of the function, and ends that when the relay is gone. It ends them all when Python does.
"""

from __future__ import annotations

import contextlib
import gc
import os
import select
import shlex
import shutil
import signal
import socket
import sys
import time
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from . import _copy, _worker
from ._errors import BadInput
from ._program import Program

_TICK = 0.01
_TIME_FOR_A_TRACE = 0.2


@contextlib.contextmanager
def hosting(programs: list[Program], seed: object) -> Iterator[tuple[list[str], Path]]:
    """Give a shell command for each program, and the folder in which its copies leave traces."""
    if not hasattr(os, "fork"):
        raise BadInput("a function can be run only where Python has fork, as under WSL")
    with contextlib.ExitStack() as cleanup:
        folder = Path(_worker.socket_folder())
        cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
        ours, theirs = map(cleanup.enter_context, socket.socketpair())
        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(str(folder / "host"))
            listener.listen()
            host = _fork(_Host(programs, folder, listener, theirs, str(seed)))
        cleanup.callback(_await, host)
        cleanup.callback(ours.shutdown, socket.SHUT_RDWR)
        yield [_command(folder, number) for number in range(len(programs))], folder


def _command(folder: Path, number: int) -> str:
    """A script keeps the command short and plain, for the reports that quote it."""
    relay = [sys.executable, "-I", "-S", str(Path(__file__).with_name("_relay.py"))]
    script = folder / f"function-{number}"
    script.write_bytes(os.fsencode(f"exec {shlex.join([*relay, str(folder / 'host')])} {number}\n"))
    return f"sh {shlex.quote(str(script))}"


def _fork(host: _Host) -> int:
    with warnings.catch_warnings():
        # A notebook has threads of its own, whose locks the host does not use.
        warnings.simplefilter("ignore", DeprecationWarning)
        pid = os.fork()
    if pid == 0:
        try:
            host.run()
        finally:
            os._exit(0)
    return pid


def _await(pid: int) -> None:
    with contextlib.suppress(ChildProcessError):
        os.waitpid(pid, 0)


def _signal_group(pid: int, number: int) -> None:
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(pid, number)


@dataclass
class _Running:
    relay: socket.socket
    kill_at: float | None = None
    """It is set once the relay is gone."""


class _Host:
    def __init__(
        self,
        programs: list[Program],
        folder: Path,
        listener: socket.socket,
        lifeline: socket.socket,
        seed: str,
    ) -> None:
        self._programs = programs
        self._folder = folder
        self._listener = listener
        self._lifeline = lifeline
        self._seed = seed
        self._parent = os.getpid()
        self._copies: dict[int, _Running] = {}
        self._started = 0

    def run(self) -> None:
        os.setsid()
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        # The parent's garbage must not be finalized here as well.
        gc.freeze()
        try:
            while os.getppid() == self._parent and self._step():
                pass
        finally:
            for pid in self._copies:
                _signal_group(pid, signal.SIGKILL)
                _await(pid)
            shutil.rmtree(self._folder, ignore_errors=True)

    def _step(self) -> bool:
        poll = select.poll()
        relays = [copy.relay for copy in self._copies.values() if copy.kill_at is None]
        for source in (self._lifeline, self._listener, *relays):
            poll.register(source, select.POLLIN)
        ready = {fd for fd, _ in poll.poll(1000 * _TICK)}
        for pid, copy in list(self._copies.items()):
            self._tend(pid, copy, relay_gone=copy.relay.fileno() in ready)
        if self._listener.fileno() in ready:
            self._start(self._listener.accept()[0])
        return self._lifeline.fileno() not in ready

    def _tend(self, pid: int, copy: _Running, relay_gone: bool) -> None:
        ended, status = os.waitpid(pid, os.WNOHANG)
        if ended:
            _signal_group(pid, signal.SIGKILL)
            code = os.waitstatus_to_exitcode(status)
            with copy.relay, contextlib.suppress(OSError):
                copy.relay.send(b"%d" % (code if code >= 0 else 128 - code))
            del self._copies[pid]
        elif relay_gone:
            _signal_group(pid, signal.SIGTERM)
            copy.kill_at = time.monotonic() + _TIME_FOR_A_TRACE
        elif copy.kill_at is not None and time.monotonic() > copy.kill_at:
            _signal_group(pid, signal.SIGKILL)

    def _start(self, relay: socket.socket) -> None:
        relay.settimeout(None)
        number, streams, _, _ = socket.recv_fds(relay, 16, 3)
        if not number:
            relay.close()
            return
        self._started += 1
        pid = os.fork()
        if pid == 0:
            code = 1
            try:
                os.setpgid(0, 0)
                for other in (relay, self._listener, *(c.relay for c in self._copies.values())):
                    other.close()
                record = self._folder / str(self._started)
                seed = f"{self._seed}/{self._started}"
                code = _copy.serve(self._programs[int(number)], streams, record, seed)
            finally:
                os._exit(code)
        # Both sides set the group, so that it is there whichever runs first.
        with contextlib.suppress(OSError):
            os.setpgid(pid, pid)
        self._copies[pid] = _Running(relay)
        for stream in streams:
            os.close(stream)
