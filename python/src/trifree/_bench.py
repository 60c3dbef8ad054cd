"""Times functions beside the engines."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _options, _worker
from ._degrees import Degrees, sequence
from ._errors import BadInput
from ._host import hosting
from ._program import Program, Raises, Returns
from ._report import Row
from ._source import expression

if TYPE_CHECKING:
    from typing_extensions import Unpack

_USUAL_TIMEOUT = 60
_FILES = ("html", "svg", "latex")


class Timings(list[Row]):
    """The rows of `bench`, one for each input and engine. It prints as a table.

    A row has the fields of ``trifree bench --json``, such as ``engine``, ``status`` and
    ``median_seconds``, both as keys and as attributes.
    """

    def __repr__(self) -> str:
        return "\n".join(_tables(self, [])) if self else "[]"


def _tables(rows: list[Row], words: list[str]) -> list[str]:
    """Let trifree make its tables, and any page or plots, from rows."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "rows.json")
        file.write_text("".join(json.dumps(row) + "\n" for row in rows))
        lines, ending = _worker.run(arguments=["bench", *words, f"--from={file}"])
    ending.check()
    return lines


def bench(
    functions: Mapping[str, Callable[..., Any]] | Callable[..., Any],
    inputs: Iterable[Degrees] | None = None,
    returns: Returns = "graphs",
    *,
    raises: Raises = (),
    **options: Unpack[_options.BenchOptions],
) -> Timings:
    """Time some functions, given by name, beside trifree's engines. Each answer is checked first.

    The functions are called as `audit` calls them. A row's ``status`` is ``"wrong"`` if its
    function was wrong or crashed, and ``"timeout"`` if it ran past ``timeout``, which is 60
    seconds by default. A time includes a round trip through a pipe, and writing the graphs. With
    no inputs, a built-in set is run, with 3 seconds for each.
    """
    if not isinstance(functions, Mapping):
        functions = {expression(functions, {}): functions}
    if inputs is not None or options.get("order") is not None:
        options.setdefault("timeout", _USUAL_TIMEOUT)
    words = _options.spell(options, _options.BenchOptions)
    keywords = _options.pair_keywords(options, words)
    programs = [Program.of(function, returns, raises, keywords) for function in functions.values()]
    files = [word for word in words if word.startswith(tuple(f"--{name}=" for name in _FILES))]
    words = [word for word in words if word not in files]
    with hosting(programs, None) as (commands, folder):
        if inputs is not None:
            words += ["--read-as=sequences", f"--file={_write(inputs, folder)}"]
        words += ["--resident", f"--prints={returns}"] if programs else []
        for name, command in zip(functions, commands, strict=True):
            words += [f"--name={name}", f"--external={command}"]
        try:
            rows, _ = _worker.rows(["bench", *words])
        except BadInput as refusal:
            raise BadInput(str(refusal).replace(f"{folder}/inputs, line", "input")) from None
    timings = Timings(map(Row, rows))
    for row in timings:
        if row.get("command") in commands:
            # The command and its processor time are the relay's.
            row.update(command=expression(functions[row.engine], {}), cpu_seconds=None)
    if files:
        _tables(timings, files)
    return timings


def _write(inputs: Iterable[Degrees], folder: Path) -> Path:
    texts = [sequence(each).text for each in ([inputs] if isinstance(inputs, str) else inputs)]
    if not texts:
        raise BadInput("there are no inputs")
    file = folder / "inputs"
    file.write_text("".join(text + "\n" for text in texts), encoding="utf-8")
    return file
