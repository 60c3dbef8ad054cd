import contextlib
import itertools
import os
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from conftest import PYTHON, eventually, is_idle, process_state

import trifree
from trifree import _session, _worker

ENDLESS = "3^30"
SLOW = "9^44"


def worker_pid():
    return _worker.worker().process.pid


@contextlib.contextmanager
def after(seconds, action):
    timer = threading.Timer(seconds, action)
    timer.start()
    yield
    timer.join()


def test_threads_share_one_worker():
    pid = worker_pid()
    sizes = [4, 5, 6, 7] * 10
    with ThreadPoolExecutor(8) as pool:
        counts = list(pool.map(lambda n: trifree.count([2] * n), sizes))
        decisions = list(pool.map(lambda n: trifree.decide([2] * n, girth=n % 2 + 5), sizes))
    assert counts == [3, 12, 60, 360] * 10 and worker_pid() == pid
    assert [decision.sequence for decision in decisions] == [f"2^{n}" for n in sizes]
    assert [decision.answer for decision in decisions] == [False, False, True, True] * 10


def test_decisions_in_a_row_share_a_command_and_get_their_own_answers():
    assert trifree.decide("0").answer
    ((_, call),) = _session._idle
    assert [trifree.decide(text).answer for text in ("1", "2^5", "1 / 1")] == [False, True, True]
    assert _session._idle[0][1] is call
    for bad in ("3^^2", "1^100001"):
        with pytest.raises(trifree.BadInput):
            trifree.decide(bad)
        assert trifree.decide("2^3").sequence == "2^3"
    # The command's timeout also ends its wait for the next sequence.
    trifree.decide("2^3", timeout=0.2)
    time.sleep(0.8)
    assert trifree.decide("2^4", timeout=0.2).sequence == "2^4"


def test_lists_are_read_between_other_calls_and_abandoned():
    open_before = sum(connection.fileno() >= 0 for connection in _worker._connections)
    first, second = trifree.graphs(ENDLESS), trifree.graphs(ENDLESS)
    for _ in range(3):
        assert list(itertools.islice(first, 3000)) == list(itertools.islice(second, 3000))
        assert trifree.count("2^5") == 12
    first.close()
    assert list(first) == []
    del second
    eventually(lambda: is_idle(worker_pid()))
    assert sum(connection.fileno() >= 0 for connection in _worker._connections) == open_before


def test_a_list_that_ran_out_of_time_never_looks_complete():
    graphs = trifree.graphs(ENDLESS, timeout=0.3)
    with pytest.raises(trifree.Unfinished, match="out of time"):
        next(graphs)
        time.sleep(1)
        for graph in graphs:
            assert len(graph.graph6) == 74
    with pytest.raises(trifree.Unfinished):
        next(graphs)


@pytest.mark.parametrize(
    "work",
    [
        lambda: trifree.count(SLOW),
        lambda: trifree.decide("14^4,12^3,8^7,7^10", engine="reference"),
        lambda: next(trifree.graphs("20^64", threads=1)),
    ],
)
def test_ctrl_c_stops_the_work_and_nothing_else(work):
    pid = worker_pid()
    graphs = trifree.graphs("3^8")
    next(graphs)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt), after(0.3, lambda: os.kill(os.getpid(), signal.SIGINT)):
        work()
    signal.signal(signal.SIGINT, previous)
    eventually(lambda: is_idle(pid))
    assert len(list(graphs)) == 3359 and worker_pid() == pid


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_child_leaves_the_parents_calls_alone():
    graphs = trifree.graphs(ENDLESS, limit=20_000)
    next(graphs)
    assert trifree.decide("2^4")
    child = os.fork()
    if child == 0:
        code = 1
        try:
            with pytest.raises(trifree.Unfinished, match="fork"):
                list(graphs)
            code = 0 if trifree.decide("2^5").sequence == "2^5" else 1
        finally:
            os._exit(code)
    assert os.waitpid(child, 0)[1] == 0
    assert len(set(graphs)) == 19_999 and not trifree.decide("2^3")


def test_a_worker_that_died_is_started_again():
    pid = worker_pid()
    graphs = trifree.graphs(ENDLESS)
    next(graphs)
    folder = Path(_worker.worker()._folder)
    assert trifree.decide("2^4")
    os.kill(pid, signal.SIGKILL)
    assert trifree.decide("2^4")
    assert trifree.count("2^5") == 12
    assert worker_pid() != pid and not folder.exists()
    with pytest.raises(trifree.Unfinished, match="ended during the call"):
        list(graphs)


def test_the_worker_ends_with_a_killed_python_even_if_a_forked_child_lives(script):
    python = script(
        f"""
        import os, time, trifree
        worker = trifree._worker.worker()
        child = os.fork()
        if child == 0:
            time.sleep(100)
        print(worker.process.pid, child, worker._folder, flush=True)
        trifree.count("{SLOW}")
        """
    )
    worker, child, folder = python.stdout.readline().split()
    try:
        assert process_state(worker)
        python.kill()
        eventually(lambda: process_state(worker) is None)
        assert not os.path.exists(folder)
    finally:
        os.kill(int(child), signal.SIGKILL)


def test_without_unix_sockets_it_takes_only_calls_with_its_key(monkeypatch):
    monkeypatch.setattr(_worker, "_UNIX_SOCKETS", False)
    monkeypatch.setattr(_worker, "_worker", None)
    try:
        assert trifree.count("2^5") == 12
        with socket.create_connection(_worker.worker()._address) as connection:
            connection.sendall(b'{"key": "wrong", "arguments": ["count", "2^5"]}\n')
            assert connection.recv(100) == b""
    finally:
        _worker.stop()


OLD_JAVA = """#!/bin/sh
case "$*" in -version) echo 'openjdk version "11.0.2" 2019-01-15' >&2 ;; *) exit 1 ;; esac
"""


@pytest.mark.parametrize(("java", "said"), [(None, "was not found"), (OLD_JAVA, "is Java 11")])
def test_it_says_what_to_install(monkeypatch, tmp_path, java, said):
    if java:
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin/java").write_text(java)
        (tmp_path / "bin/java").chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("TRIFREE_LAUNCHER", str(PYTHON.parent / "cli/src/dist/bin/trifree"))
    monkeypatch.setattr(_worker, "_worker", None)
    with pytest.raises(RuntimeError, match=f"Java 17 or later is needed.*{said}.*[Ii]nstall"):
        trifree.count("2^5")


def test_importing_starts_nothing_and_needs_no_library(script):
    python = script("import sys, trifree; print(trifree._worker._worker, *sys.modules)")
    words = python.stdout.read().split()
    assert words[0] == "None" and not {"networkx", "igraph", "numpy"} & set(words)
