"""The table of docs/python.md: what the functions of NetworkX and igraph do.

Each test pins a finding, so it is skipped for other versions than those of the table.
"""

import pytest

import trifree

slow = pytest.mark.slow
SIMPLE = {"family": "all"}
BRIEF = {"family": "all", "timeout": 30}


def of_version(module, version):
    if not module.__version__.startswith(version):
        pytest.skip(f"the table is of {module.__name__} {version}")
    return module


@pytest.fixture
def nx(nx):
    return of_version(nx, "2.8.8")


@pytest.fixture
def ig(ig):
    return of_version(ig, "0.10.2")


def finding(report):
    return (report.fault.kind, report.fault.degrees) if report.fault else report.status


@slow
@pytest.mark.parametrize("method", ["eg", "hh"])
def test_networkx_decides_rightly(nx, method):
    trifree.audit(lambda d: nx.is_graphical(d, method), "answer", **BRIEF).assert_passed()


@slow
def test_igraph_decides_rightly(ig):
    trifree.audit(ig.is_graphical, "answer", **BRIEF).assert_passed()


def test_havel_hakimi_puts_zeros_last(nx):
    report = trifree.audit(nx.havel_hakimi_graph, "one", raises=nx.NetworkXError, **SIMPLE)
    assert finding(report) == ("wrong-graph", [0, 1, 1])
    assert nx.havel_hakimi_graph([0, 1, 1]).degree(0) == 1
    assert "corresponding to their position" in nx.havel_hakimi_graph.__doc__
    assert report.replay.startswith(
        "trifree.audit(nx.havel_hakimi_graph, returns='one', raises=nx.NetworkXError, replay=[0,"
    )


@slow
def test_havel_hakimi_is_right_without_zeros(nx):
    trifree.audit(
        nx.havel_hakimi_graph, "one", raises=nx.NetworkXError, assumes="zero-free", **BRIEF
    ).assert_passed()


@slow
def test_the_bipartite_havel_hakimi_builds_whatever_can_be_built(nx):
    trifree.audit(
        nx.bipartite.havel_hakimi_graph, "one", draw="sides", assumes="realizable", timeout=30
    ).assert_passed()


@slow
@pytest.mark.parametrize("kind", [{}, {"connected": True, "assumes": "realizable"}])
def test_igraph_builds_rightly(ig, kind):
    build = ig.Graph.Realize_Degree_Sequence
    trifree.audit(build, "one", raises=ig.InternalError, **kind, **BRIEF).assert_passed()


@slow
def test_the_sampler_of_networkx_may_give_up(nx):
    draw = nx.random_degree_sequence_graph
    report = trifree.audit(draw, "sample", raises=nx.NetworkXUnfeasible, **SIMPLE)
    assert report.fault.kind == "crash" and "in 10 tries" in report.fault.traceback


@slow
def test_the_sampler_of_networkx_is_not_exactly_uniform(nx):
    def draw(degrees):
        return nx.random_degree_sequence_graph(degrees, tries=1000)

    report = trifree.audit(draw, "sample", replay="3^4,1^2", **SIMPLE)
    assert report.fault.kind == "biased"


@slow
def test_regular_graphs_of_networkx_are_not_exactly_uniform(nx):
    def draw(degrees):
        return nx.random_regular_graph(degrees[0], len(degrees))

    report = trifree.audit(draw, "sample", raises=nx.NetworkXError, assumes="regular", **SIMPLE)
    assert finding(report) == ("biased", [2] * 6)


def audit_sampler(ig, method, **options):
    return trifree.audit(
        lambda degrees: ig.Graph.Degree_Sequence(degrees, method=method),
        "sample",
        assumes=["realizable", *options.pop("assumes", [])],
        **options,
    )


@slow
def test_igraphs_exact_sampler_is_uniform(ig):
    audit_sampler(ig, "configuration_simple", max_order=7, **BRIEF).assert_passed()


@slow
def test_igraphs_quick_sampler_is_not_uniform(ig):
    assert audit_sampler(ig, "fast_heur_simple", **SIMPLE).fault.kind == "biased"


def test_igraphs_switching_refuses_small_graphs(ig):
    report = audit_sampler(ig, "edge_switching_simple", assumes=["zero-free"], **SIMPLE)
    assert finding(report) == ("crash", [1, 1]) and "unsuitable for rewiring" in str(report)


@slow
def test_igraphs_switching_is_not_uniform(ig):
    report = audit_sampler(ig, "edge_switching_simple", min_order=4, max_order=7, **SIMPLE)
    assert report.fault.kind == "biased"


@slow
def test_igraphs_connected_sampler_is_not_exactly_uniform(ig):
    def draw(degrees):
        return ig.Graph.Degree_Sequence(degrees, method="vl")

    report = trifree.audit(draw, "sample", connected=True, replay="4^2,2^4", **SIMPLE)
    assert report.fault.kind == "biased"


@slow
def test_igraphs_connected_sampler_may_crash_on_a_tree(ig):
    tree = [3] * 13 + [2] * 14 + [1] * 15
    assert trifree.decide(tree, connected=True)
    with pytest.raises(MemoryError, match="bad_alloc"):
        for _ in range(10_000):
            ig.Graph.Degree_Sequence(tree, method="vl")
