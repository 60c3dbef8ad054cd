"""One running copy of a function, in a process of its own, and the trace that it leaves."""

from __future__ import annotations

import faulthandler
import io
import mmap
import os
import random
import signal
import sys
import traceback
from pathlib import Path

from ._program import Input, Misfit, Program

_INPUT_BYTES = 1 << 16
_PACKAGE = os.path.dirname(__file__)


def serve(program: Program, streams: list[int], record: Path, seed: str) -> int:
    """Answer the inputs on three streams until they end, and return the exit code.

    The input under way is kept in ``record.input``. If the function raises, crashes or is stopped,
    its traceback goes to ``record.trace``. So does a word on a result of the wrong kind.
    """
    _take_standard_streams(errors=streams[2])
    _seed(seed)
    with (
        open(streams[0], "rb") as inputs,
        open(streams[1], "wb") as replies,
        open(record.with_suffix(".input"), "w+b") as input_file,
        open(record.with_suffix(".trace"), "w", encoding="utf-8") as trace,
    ):
        input_file.truncate(_INPUT_BYTES)
        current = mmap.mmap(input_file.fileno(), _INPUT_BYTES)
        faulthandler.enable(trace, all_threads=False)
        faulthandler.unregister(signal.SIGTERM)
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        faulthandler.register(signal.SIGTERM, trace, all_threads=False, chain=True)
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        try:
            for line in inputs:
                current[: len(line)] = line if len(line) <= _INPUT_BYTES else bytes(_INPUT_BYTES)
                for reply in program.reply(line.decode()):
                    replies.write(reply.encode(errors="replace") + b"\n")
                    replies.flush()
        except Misfit as misfit:
            print(misfit, file=trace, flush=True)
            replies.write(" ".join(str(misfit).split()).encode(errors="replace") + b"\n")
        except BaseException as error:
            own = error.__traceback__
            while own and own.tb_next and own.tb_frame.f_code.co_filename.startswith(_PACKAGE):
                own = own.tb_next
            trace.writelines(traceback.format_exception(type(error), error, own))
            last_line = " ".join(f"{type(error).__name__}: {error}".split())[:200]
            os.write(streams[2], f"\n{last_line}\n".encode(errors="replace"))
            return 1
    return 0


def _take_standard_streams(errors: int) -> None:
    """The function reads nothing, its prints are dropped, and its errors go to trifree."""
    nothing = os.open(os.devnull, os.O_RDWR)
    for source, target in ((nothing, 0), (nothing, 1), (errors, 2)):
        os.dup2(source, target)
    # pytest and notebooks put objects here that write elsewhere.
    sys.stdin = io.StringIO()
    sys.stdout, sys.stderr = (
        open(fd, "w", buffering=1, errors="replace", closefd=False)  # noqa: SIM115
        for fd in (1, 2)
    )


def _seed(seed: str) -> None:
    """Copies of a sampler must draw apart, and an audit with the same seed should draw the same."""
    random.seed(seed)
    if numpy_random := sys.modules.get("numpy.random"):
        numpy_random.seed(random.getrandbits(32))


def trace_of(folder: Path, wanted: Input) -> str | None:
    """The trace of the last copy that ended on an input."""
    for record in sorted(folder.glob("*.trace"), key=lambda path: -int(path.stem)):
        line, ended, _ = record.with_suffix(".input").read_text().partition("\n")
        if ended and Input.read(line, wanted.pairs) == wanted:
            # A dump after a signal goes on, outwards, through this package and all its callers.
            text = record.read_text(encoding="utf-8", errors="replace")
            if not text.startswith("Traceback"):
                text = text.partition(f'  File "{os.path.join(_PACKAGE, "_program.py")}"')[0]
            if text.strip():
                return text.rstrip()
    return None
