"""Spells a function or a class as the caller's own code could, for a line to paste."""

from __future__ import annotations

import ast
import linecache
from collections.abc import Mapping
from types import ModuleType
from typing import Any


def expression(value: Any, scope: Mapping[str, Any], otherwise: str = "") -> str:
    """Code that gives a value among the variables of a scope, or else a fallback."""
    name = getattr(value, "__name__", "")
    if scope.get(name) is value:
        return name
    variables = {key: held for key, held in scope.items() if key.isidentifier() and key[0] != "_"}
    for key, held in variables.items():
        if held is value:
            return key
    owner = getattr(value, "__self__", None)
    for key, held in variables.items():
        inside = isinstance(held, ModuleType | type) and vars(held).get(name) is value
        if inside or (owner is not None and held is owner):
            return f"{key}.{name}"
    if otherwise:
        return otherwise
    return name if name.isidentifier() else _lambda_text(value) or "function"


def _lambda_text(function: Any) -> str | None:
    """A lambda's source, if it is the only one that starts on its line."""
    code = getattr(function, "__code__", None)
    if code is None:
        return None
    try:
        tree = ast.parse("".join(linecache.getlines(code.co_filename)))
    except (SyntaxError, ValueError):
        return None
    found = [
        node
        for node in ast.walk(tree)
        if isinstance(node, ast.Lambda) and node.lineno == code.co_firstlineno
    ]
    return ast.unparse(found[0]) if len(found) == 1 else None
