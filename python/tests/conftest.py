import os
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

PYTHON = Path(__file__).resolve().parents[1]


@pytest.fixture
def nx():
    return pytest.importorskip("networkx")


@pytest.fixture
def ig():
    return pytest.importorskip("igraph")


@pytest.fixture
def np():
    return pytest.importorskip("numpy")


@pytest.fixture
def script():
    """Starts some code in a Python of its own, with a pipe from its output."""
    started = []

    def start(code, **environment):
        started.append(
            subprocess.Popen(
                [sys.executable, "-c", textwrap.dedent(code)],
                env={**os.environ, "PYTHONPATH": str(PYTHON / "src"), **environment},
                stdout=subprocess.PIPE,
                text=True,
            )
        )
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()
        process.stdout.close()


def eventually(condition):
    """Waits for something that comes soon, however loaded the machine is."""
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)


def process_state(pid):
    """The fields of /proc/PID/stat from the state on, or None if the process has ended."""
    if not os.path.exists("/proc/self/stat"):
        pytest.skip("it needs /proc")
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except (FileNotFoundError, ProcessLookupError):
        return None
    return None if fields[0] == "Z" else fields


def is_idle(pid):
    """Whether no thread of a process wants a core, at ten looks in a row."""
    for _ in range(10):
        states = [process_state(f"{pid}/task/{task}") for task in os.listdir(f"/proc/{pid}/task")]
        if any(state and state[0] == "R" for state in states):
            return False
        time.sleep(0.01)
    return True
