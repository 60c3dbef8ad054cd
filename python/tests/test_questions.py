import doctest
import itertools
import math
import pickle
import re
from datetime import timedelta
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from conftest import PYTHON

import trifree
from trifree import _questions


def brute_force(degrees):
    """The triangle-free realizations, from the definition."""
    pairs = list(itertools.combinations(range(len(degrees)), 2))
    return [
        list(edges)
        for edges in itertools.combinations(pairs, sum(degrees) // 2)
        if all(sum(v in edge for edge in edges) == d for v, d in enumerate(degrees))
        and not any(
            {(a, b), (a, c), (b, c)} <= set(edges)
            for a, b, c in itertools.combinations(range(len(degrees)), 3)
        )
    ]


@pytest.mark.parametrize("degrees", [[0], [2, 2, 2], [1, 2, 0, 2, 1], [2] * 6, [3, 1, 2, 2, 1, 1]])
def test_every_question_agrees_with_the_definition(degrees):
    expected = brute_force(degrees)
    assert [graph.edges for graph in trifree.graphs(degrees)] == expected
    assert trifree.count(degrees) == len(expected)
    decision = trifree.decide(degrees)
    assert decision.answer is bool(decision) is bool(expected)
    assert decision.witness.edges in expected if expected else decision.witness is None
    drawn = trifree.sample(degrees, 3, seed=1)
    assert len(drawn) == (3 if expected else 0)
    assert all(graph.edges in expected for graph in drawn)


def test_the_docstrings_are_right():
    failed, tried = doctest.testmod(_questions)
    assert failed == 0 < tried


def test_the_version_is_the_jars():
    version = re.search("<version>(.*)</version>", (PYTHON.parent / "pom.xml").read_text())[1]
    assert trifree.__version__ == version
    assert f'\nversion = "{version}"' in (PYTHON / "pyproject.toml").read_text()


@pytest.mark.parametrize(
    "degrees", ["2^5", "[2, 2, 2, 2, 2]", (2,) * 5, iter([2] * 5), [2.0, Fraction(2), 2, 2, 2]]
)
def test_degrees_in_any_form(degrees):
    assert trifree.count(degrees) == 12


def test_degrees_from_libraries(nx, ig, np):
    cycle = nx.cycle_graph("abcde")
    forms = [cycle, cycle.degree, ig.Graph.Ring(5), np.full(5, 2), np.full(5, 2.0)]
    assert [trifree.count(form) for form in forms] == [12] * 5
    assert trifree.decide(nx.path_graph(2).degree).sequence == "1^2"
    assert trifree.count(np.ones((2, 3), dtype=int)) == 6
    assert trifree.count(trifree.decide("2^5").witness) == 12
    with pytest.raises(trifree.BadInput, match="directed"):
        trifree.count(nx.DiGraph(cycle))


def test_degrees_are_never_joined_as_thousands_or_read_as_pairs():
    assert trifree.decide([1, 100, 100]).sequence == "1,100^2"
    assert trifree.decide(([2, 2, 1], iter([3, 2]))).sequence == "2^2,1 / 3,2"
    assert trifree.decide([(0, 1), (1, 1)]).sequence == "0,1 / 1^2"


@pytest.mark.parametrize(
    ("degrees", "cause"),
    [
        ([], "no degrees"),
        ([1, -1], "index 1 is -1"),
        ([1, 1.5], "1.5"),
        ([1, math.nan], "nan"),
        ([True, True], "True"),
        (["1", "1"], "'1'"),
        ([[1], [1], [1]], r"\[1\]"),
        ({0: 1, 1: 1}, "dict"),
        (b"11", "not b'11'"),
        (None, "not None"),
        (7, "not 7"),
        (itertools.repeat(1), "million"),
        ("3x10", "3x10"),
        ("--help", "--help"),
        ("3^100,000", "100,000"),
        ("1^100001", "100,000"),
    ],
)
def test_bad_degrees(degrees, cause):
    for function in (trifree.decide, trifree.graphs):
        with pytest.raises(trifree.BadInput, match=cause):
            function(degrees)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"format": "dot"}, "no keyword format"),
        ({"connected": "no"}, "True or False"),
        ({"girth": 4.5}, "girth cannot be 4.5"),
        ({"with_edges": [0, 1]}, "with_edges cannot be"),
        ({"timeout": 0}, "`timeout` takes a positive time"),
        ({"family": "all", "clique_free": 4}, "`family` does not go with `clique_free`"),
    ],
)
def test_bad_options(options, cause):
    with pytest.raises(ValueError, match=cause):
        trifree.count("3^8", **options)


def test_keywords_are_the_options(tmp_path, monkeypatch):
    assert trifree.count("3^8", family="all", timeout=timedelta(minutes=5)) == 19355
    assert trifree.count("3^10", unlabeled=True, girth=5, timeout=math.inf, threads=1) == 1
    assert trifree.count("2^8", connected=True, unlabeled=False, girth=None) == 2520
    assert trifree.count("2^5", with_edges=[(0, 1)], without_edges={(0, 2)}) == 4
    whole = list(trifree.graphs("2^5"))
    assert list(trifree.graphs("2^5", part=(2, 2), skip=1, limit=3)) == whole[7:10]
    monkeypatch.chdir(tmp_path)
    assert trifree.decide("4,3^6", proof="proofs").proof.startswith(str(tmp_path))


def test_a_hint_names_what_python_has():
    with pytest.raises(trifree.BadInput, match=r'trifree.estimate\(\).*engine="search"'):
        trifree.count("9^200")


def test_a_count_with_thousands_of_digits():
    assert trifree.count(([1] * 2000, [1] * 2000)) == math.factorial(2000)


def test_unfinished_work_is_no_answer():
    with pytest.raises(trifree.Unfinished, match=r"out of time.*estimate"):
        trifree.count("8^40", timeout=0.05)
    with pytest.raises(trifree.Unfinished):
        trifree.sample("9^40", timeout=0.05)
    decision = trifree.decide("14^4,12^3,8^7,7^10", engine="reference", timeout=0.01)
    assert decision.answer is None and "unknown" in str(decision)
    with pytest.raises(trifree.Unfinished):
        bool(decision)


def test_a_no_has_an_argument():
    decision = trifree.decide([4] + [3] * 6)
    assert decision.rule == "neighbourhood"
    assert decision.argument() == [decision.reason.capitalize() + "."]
    assert trifree.decide("2^5").argument() == []


def test_estimates():
    found = trifree.estimate("1^200", seed=1)
    exact = math.log10(math.prod(range(1, 200, 2)))
    assert found.log10 == pytest.approx(exact, abs=0.05)
    large = trifree.estimate("3^100", error=0.2)
    assert large.interval[0] < large.log10 < large.interval[1] and large.count is None
    assert re.match(r"3\^100: about \d\.\d+e227 \(95% interval", str(large))
    assert trifree.estimate("3^100", error=0.2, seed=large.seed) == large
    assert trifree.estimate("2^3").log10 == -math.inf


def test_sequences():
    graphical = list(trifree.sequences(6))
    assert len(set(graphical)) == len(graphical) == 71
    yes, no = (list(trifree.sequences(6, realizable=wanted)) for wanted in (True, False))
    assert yes == [degrees for degrees in graphical if trifree.count(degrees)]
    assert sorted(yes + no) == sorted(graphical)
    assert len(list(trifree.sequences(range(2, 6), realizable=True, family="all"))) == 30
    with pytest.raises(trifree.BadInput, match="needs realizable"):
        trifree.sequences(6, girth=5)
    with pytest.raises(trifree.BadInput):
        trifree.sequences(99)


def test_samples_of_a_network_are_on_its_nodes(nx):
    network = nx.relabel_nodes(nx.petersen_graph(), dict(enumerate("jihgfedcba")))
    network.add_edge("a", ("a", "leaf"))
    network.nodes["a"]["colour"] = "red"
    drawn = trifree.sample(network, 5, seed=1, with_edges=[("j", "a")])
    assert len(drawn) == 5
    for graph in drawn:
        assert list(graph.degree) == list(network.degree) and graph.has_edge("a", "j")
        assert graph.nodes["a"] == {"colour": "red"} and not any(nx.triangles(graph).values())
    assert trifree.sample("3^12", 2, seed=4) == trifree.sample("3^12", 2, seed=4)


@pytest.mark.parametrize("order", [1, 2, 4, 8, 16, 32, 33, 62, 63, 64, 65, 128, 300])
def test_graphs_are_read_and_written_as_networkx_does(nx, order):
    for share in (0, 0.05, 0.5):
        network = nx.gnp_random_graph(order, share, seed=order)
        dense = nx.to_graph6_bytes(network, header=False).decode().strip()
        sparse = nx.to_sparse6_bytes(network, header=False).decode().strip()
        for graph in map(trifree.Graph, (dense, sparse)):
            assert (graph.order, graph.edges) == (order, sorted(network.edges))
            assert graph.graph6 == dense and graph in {trifree.Graph(dense)}


def test_a_graph_goes_to_other_libraries(nx, ig):
    degrees = [3] * 100 + [0]
    graph = trifree.decide(degrees).witness
    assert [degree for _, degree in graph.to_networkx().degree] == degrees
    assert graph.to_igraph().degree() == degrees
    assert pickle.loads(pickle.dumps(graph)) == graph
    with pytest.raises(trifree.BadInput, match="101 distinct"):
        graph.to_networkx("abc")


def test_results_print_and_draw_themselves():
    decision = trifree.decide([1, 2, 1])
    assert repr(decision).startswith("<Decision 1,2,1: yes: ")
    assert repr(decision.witness) == "<Graph of order 3: 0-1 1-2>"
    for drawn in (decision, decision.witness):
        assert len(ElementTree.fromstring(drawn._repr_svg_()).findall(".//{*}circle")) == 3
    assert trifree.decide("2^3")._repr_svg_() is None
    large = trifree.decide("2^1000")
    assert large._repr_svg_() is None and repr(large.witness).endswith("... (1,000 edges)>")
