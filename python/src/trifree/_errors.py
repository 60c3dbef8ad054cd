"""The exceptions, and the command line's messages in Python's spelling."""

import re


class BadInput(ValueError):
    """The degrees or an option cannot be read, or the input is past a limit."""


class Unfinished(RuntimeError):
    """The work ran out of time or memory, or was cut short. There is no answer."""


class UnknownKeyword(BadInput, TypeError):
    """A function was given a keyword that it does not take."""


_WORD = (
    "sorted|zero-free|graphical|realizable|regular|exact|necessary|sufficient|graphs|count|answer"
    "|one|sample|search|reference|counter|choco|sat4j|cooling|sequential|all|bipartite|sides"
)
_OPTION = re.compile(rf"(?<![\w'-])--([a-z][a-z-]*)(?: (?:(\d+)|((?:,?(?:{_WORD}))+))(?![\w^]))?")


def with_keywords(message: str) -> str:
    """A message in which each option, such as ``--max-order 5``, is spelled as its keyword."""

    def keyword(option: re.Match[str]) -> str:
        name, number, words = option.groups()
        name = "returns" if name == "prints" else name.replace("-", "_")
        return f"{name}={number}" if number else f'{name}="{words}"' if words else f"`{name}`"

    message = message.replace("--approximate estimates", "trifree.estimate() estimates")
    return _OPTION.sub(keyword, re.sub(r"; see 'trifree \w+ --help'", "", message))
