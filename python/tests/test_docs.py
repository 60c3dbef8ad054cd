import re
import runpy

import pytest
from conftest import PYTHON

DOCS = PYTHON.parent / "docs"


def blocks(page, language="python"):
    return re.findall(rf"(?s)```{language}\n(.*?)```", page.read_text(encoding="utf-8"))


def test_the_page_on_networks_runs(nx, ig, np):
    first, second = blocks(DOCS / "networks.md")
    exec(first + second, {})


def test_the_packages_own_readme_runs():
    (block,) = blocks(PYTHON / "README.md")
    exec(block, {})


def test_the_guide_fails_as_it_says():
    code, (shown,) = blocks(DOCS / "python.md")[0], blocks(DOCS / "python.md", "text")
    scope = {}
    exec(code, scope)
    with pytest.raises(AssertionError) as failure:
        scope["test_is_graphical"]()
    assert f"AssertionError: {failure.value}\n" == shown


@pytest.mark.slow
def test_the_rest_of_the_guide_runs(nx):
    scope = {}
    exec("\n".join(blocks(DOCS / "python.md")).replace("range(2, len", "range(1, len"), scope)
    scope["test_is_graphical"]()


def test_the_example_passes():
    runpy.run_path(str(PYTHON.parent / "examples/audit/test_mantel.py"))[
        "test_a_no_is_always_right"
    ]()
