"""An audit from pytest. Run it with: python -m pytest test_mantel.py"""

import trifree


def may_be_triangle_free(degrees):
    """Mantel's theorem: a triangle-free graph on n vertices has at most n * n / 4 edges."""
    return 2 * sum(degrees) <= len(degrees) ** 2


def test_a_no_is_always_right():
    trifree.audit(
        may_be_triangle_free, returns="answer", claims="necessary", order=range(2, 11)
    ).assert_passed()
