"""Finds the script that starts Java."""

import os
import sys
from pathlib import Path


def launcher() -> list[str]:
    """The words that start trifree: the wheel's own launcher, or else the checkout's.

    The tests set ``TRIFREE_LAUNCHER`` to a script that runs the classes that they just built.
    """
    package = Path(__file__).resolve().parent
    if sys.platform == "win32":
        return [str(package / "_dist" / "bin" / "trifree.cmd")]
    else:
        script = package / "_dist" / "bin" / "trifree"
        if not script.exists():
            script = package.parents[2] / "trifree"
        return ["/bin/sh", os.environ.get("TRIFREE_LAUNCHER") or str(script)]
