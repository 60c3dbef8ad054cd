import ctypes
import itertools
import os
import random
import signal
import sys
import threading
import time
from xml.etree import ElementTree

import pytest
from conftest import eventually, is_idle, process_state

import trifree
from trifree import _worker
from trifree._program import Program

SMALL = {"family": "all", "max_order": 4}


def realizations(degrees, with_edges=(), without_edges=()):
    """All simple graphs with some degrees, from the definition."""
    pairs = itertools.combinations(range(len(degrees)), 2)
    for edges in itertools.combinations(pairs, sum(degrees) // 2):
        if (
            all(sum(v in edge for edge in edges) == d for v, d in enumerate(degrees))
            and set(with_edges) <= set(edges)
            and not set(without_edges) & set(edges)
        ):
            yield edges


def is_graphical(degrees):
    return next(realizations(degrees), None) is not None


def repeat(report, **names):
    """Runs the line to paste, and returns its failure."""
    with pytest.raises(AssertionError) as failure:
        eval(report.replay, {**globals(), **names})
    return str(failure.value)


def test_a_right_closure_passes_whatever_it_prints_or_uses_up(capfd):
    calls = []

    def noisy(degrees):
        calls.append(degrees)
        print("no")
        os.write(1, b"no\n")
        print("working", file=sys.stderr)
        assert type(degrees) is list and {type(degree) for degree in degrees} == {int}
        found = next(realizations(degrees), None)
        degrees.clear()
        return found

    report = trifree.audit(noisy, returns="one", family="all", order=range(2, 6))
    report.assert_passed()
    assert report and report.exhaustive_to == 5 and report.fault is None
    assert [row.sequences for row in report.orders] == [1, 2, 7, 20]
    assert "PASSED" in repr(report) and "--" not in str(report)
    assert capfd.readouterr() == ("", "") and not calls


def test_an_exception_shows_the_smallest_input_its_traceback_and_a_line_to_paste(tmp_path):
    def fragile(degrees):
        return is_graphical(degrees) and 1 // (degrees.count(2) - 3) is not None

    files = {"junit": tmp_path / "audit.xml", "html": tmp_path / "audit.html"}
    report = trifree.audit(fragile, returns="answer", **SMALL, **files)
    assert (report.status, report.fault.kind, report.fault.degrees) == ("failed", "crash", [2] * 3)
    text = repeat(report, fragile=fragile)
    assert text.startswith("FAILED on fragile([2, 2, 2]): crash")
    assert "1 // (degrees.count(2) - 3)" in text and "ZeroDivisionError" in text
    assert "_program.py" not in text and text.endswith(report.replay)
    assert report.replay in ElementTree.parse(files["junit"]).find(".//failure").text
    assert "function-0" not in files["html"].read_text()


@pytest.mark.parametrize(
    ("crash", "shown"), [(lambda: ctypes.string_at(0), "in dies"), (lambda: os._exit(7), "code 7")]
)
def test_a_crash_of_the_interpreter_is_a_fault(crash, shown):
    def dies(degrees):
        return crash() if degrees == [1, 1] else is_graphical(degrees)

    report = trifree.audit(dies, returns="answer", **SMALL)
    assert (report.fault.kind, report.fault.degrees) == ("crash", [1, 1])
    assert shown in str(report) and "pytest" not in (report.fault.traceback or "")


def hanging(pid_file):
    def hangs(degrees):
        pid_file.write_text(str(os.getpid()))
        time.sleep(1000)

    return hangs


def test_a_function_that_hangs_is_stopped_and_never_passes(tmp_path):
    report = trifree.audit(hanging(tmp_path / "pid"), returns="answer", replay=[1, 1], timeout=2)
    assert report.status == "inconclusive"
    with pytest.raises(AssertionError, match="INCONCLUSIVE"):
        report.assert_passed()
    if (tmp_path / "pid").exists():
        assert "in hangs" in str(report)
        assert process_state((tmp_path / "pid").read_text()) is None


def test_ctrl_c_stops_an_audit(tmp_path):
    pid_file = tmp_path / "pid"

    def interrupt():
        eventually(lambda: pid_file.exists() and pid_file.read_text())
        os.kill(os.getpid(), signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        trifree.audit(hanging(pid_file), returns="answer", timeout=1000)
    signal.signal(signal.SIGINT, previous)
    assert process_state(pid_file.read_text()) is None
    eventually(lambda: is_idle(_worker.worker().process.pid))
    assert trifree.count("2^5") == 12


@pytest.mark.slow
def test_a_function_does_not_outlive_a_killed_python(script, tmp_path):
    pid_file = tmp_path / "pid"
    python = script(
        f"""
        import os, pathlib, trifree
        def spins(degrees):
            pathlib.Path({str(pid_file)!r}).write_text(str(os.getpid()))
            while True: pass
        trifree.audit(spins, returns="answer", timeout=1000)
        """
    )
    eventually(lambda: pid_file.exists() and pid_file.read_text())
    python.kill()
    eventually(lambda: process_state(pid_file.read_text()) is None)


def test_a_lambda_is_spelled_out_in_the_line_to_paste():
    report = trifree.audit(
        lambda d: 2 * sum(d) < len(d) ** 2, claims="necessary", order=range(2, 6)
    )
    assert report.fault.degrees == [1, 1]
    assert repeat(report).startswith("FAILED on ")
    assert "audit(lambda d: 2 * sum(d) < len(d) ** 2, " in report.replay


def test_two_sides_and_drawn_edges_reach_the_function():
    def forgets_forbidden(left, right, with_edges, without_edges):
        pairs = itertools.combinations(range(len(left + right)), 2)
        inside = [(u, v) for u, v in pairs if (u < len(left)) == (v < len(left))]
        return realizations(left + right, with_edges, inside)

    drawn = ["sides", "with-edges", "without-edges"]
    report = trifree.audit(forgets_forbidden, draw=drawn, max_order=5)
    fault = report.fault
    assert fault.kind == "wrong-graph" and set(fault.without_edges) & set(fault.graph.edges)
    assert len(fault.degrees) == 2 and "<svg" in report._repr_html_()
    assert "wrong graph" in repeat(report, forgets_forbidden=forgets_forbidden)


@pytest.mark.slow
def test_a_fair_sampler_passes():
    found = list(trifree.graphs("2^5"))
    fair = trifree.audit(lambda _: random.choice(found), "sample", replay="2^5", timeout=20)
    assert fair and fair.draws > 100


def test_a_biased_sampler_fails():
    found = [graph.edges for graph in trifree.graphs("2^5")]
    biased = trifree.audit(lambda _: random.choice(found + found[:1]), "sample", replay="2^5")
    assert biased.fault.kind == "biased" and biased.fault.graph.edges == found[0]


@pytest.mark.slow
def test_a_function_may_call_trifree_itself():
    report = trifree.audit(trifree.decide, returns="answer", order=range(2, 6), threads=1)
    assert report.exhaustive_to == 5, report


def test_bad_arguments_are_refused():
    for function, options, cause in [
        ("mygen {}", {}, "not a function"),
        (len, {"returns": "graph"}, "returns takes"),
        (len, {"raises": ValueError()}, "classes of exceptions"),
        (len, {"assumes": "small"}, "`assumes` takes"),
        (len, {"order": range(2, 9, 2)}, "steps of 1"),
    ]:
        with pytest.raises(trifree.BadInput, match=cause):
            trifree.audit(function, **options)


def replies(result, returns, line="0,1,1"):
    def function(degrees):
        if isinstance(result, Exception):
            raise result
        return result

    return list(Program.of(function, returns, KeyError, []).reply(line))


def test_a_graph_may_be_of_any_kind(nx, ig, np):
    unordered = nx.Graph([(3, 2)])
    unordered.add_node(1)
    named = nx.Graph()
    named.add_node("z")
    named.add_edge("b", "a")
    kinds = [
        [(2, 1)],
        iter([{1, 2}]),
        np.array([[1, 2]]),
        "BG\n",
        b">>graph6<<BG",
        unordered,
        named,
    ]
    kinds += [nx.MultiGraph(named), ig.Graph(n=3, edges=[(1, 2)]), trifree.Graph("BG")]
    assert replies(kinds, "graphs") == ["BG"] * len(kinds) + ["."]
    assert replies(np.True_, "answer") + replies(np.int64(3), "count") == ["yes", "3"]


def test_no_realization_and_giving_up():
    said = [replies(KeyError(), returns) for returns in ("graphs", "count", "answer", "one")]
    assert said == [["."], ["0"], ["no"], ["none"]]
    assert replies(None, "sample") + replies(None, "answer") == ["none", "unknown"]
    assert replies(trifree.Unfinished(), "graphs") == ["unknown", "."]
    assert replies([], "one", "0,0") == ["A?"]


@pytest.mark.parametrize(
    ("result", "returns"),
    [
        ([(0, 1), (1, 0)], "one"),
        ([(0, 1), (1, 1)], "one"),
        ([(0, 1), (2, 3)], "one"),
        ([(1, 2)], "one"),
        ([(0, 1, 1)], "one"),
        (False, "one"),
        ("A_", "graphs"),
        ([(0, 1)], "graphs"),
        (None, "graphs"),
        (True, "count"),
        (1.5, "count"),
        ([1], "answer"),
        (2, "answer"),
    ],
)
def test_a_wrong_result_is_not_mended(result, returns):
    report = trifree.audit(lambda degrees: result, returns=returns, replay=[1, 1])
    assert report.fault.kind in ("garbage", "wrong-graph"), report
    assert "not graph6" not in report.fault.message


def test_bench_checks_and_times(tmp_path):
    functions = {"right": lambda d: len(list(realizations(d))), "wrong": lambda d: 1}
    timings = trifree.bench(
        functions,
        ["2^4", [1, 1, 1, 1]],
        returns="count",
        family="all",
        engines=["search"],
        repeats=1,
        html=tmp_path / "times.html",
    )
    found = {(row.sequence, row.engine): row.status for row in timings}
    assert found == {
        (sequence, engine): "wrong" if engine == "wrong" else "finished"
        for sequence in ("2^4", "1^4")
        for engine in ("search", "right", "wrong")
    }
    right = next(row for row in timings if row["engine"] == "right")
    assert right.median_seconds > 0 and right.cpu_seconds is None
    assert "right" in repr(timings) and "right" in (tmp_path / "times.html").read_text()
    with pytest.raises(trifree.BadInput, match="input 1: cannot read"):
        trifree.bench(functions, ["3x3"], returns="count")
