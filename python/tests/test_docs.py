import re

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
