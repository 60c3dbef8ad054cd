"""Triangle-free graphs with a given degree sequence, and audits of your own functions.

A *realization* is a graph in which vertex i has the i-th degree, and by default no triangle.

Degrees are a string such as ``"4,3^6"``, any iterable of whole numbers, a pair of those for two
sides, or a NetworkX, igraph or Sage graph.

Keywords are the options of the command line. Every function takes these:

- ``family``: ``"triangle-free"``, ``"bipartite"`` or ``"all"``
- ``clique_free``: forbid cliques of this many vertices, in place of triangles
- ``girth``: forbid shorter cycles
- ``connected``: only connected graphs
- ``with_edges``, ``without_edges``: pairs that every graph has, or that none has
- ``timeout``: the limit in seconds
- ``threads``: how many may work

Bad input raises `BadInput`, and work that is not finished raises `Unfinished`. The work is done by
one Java process, which starts at the first call and ends with Python.
"""

from ._answers import Decision, Estimate
from ._audit import audit
from ._bench import Timings, bench
from ._errors import BadInput, Unfinished
from ._graph import Graph
from ._questions import count, decide, estimate, graphs, sample, sequences
from ._report import Fault, Report

__version__ = "0.1.0"

__all__ = [
    "BadInput",
    "Decision",
    "Estimate",
    "Fault",
    "Graph",
    "Report",
    "Timings",
    "Unfinished",
    "audit",
    "bench",
    "count",
    "decide",
    "estimate",
    "graphs",
    "sample",
    "sequences",
]
