"""graph6 and sparse6, as nauty's formats.txt defines them."""

from collections.abc import Iterable
from functools import cache
from math import isqrt

Edge = tuple[int, int]

_BITS = {code + 63: f"{code:06b}" for code in range(64)}
_TO_LETTERS = bytes((code + 63) % 256 for code in range(256))
_TABLED_ORDER = 32


def split(text: str) -> tuple[int, str]:
    """The order of a graph in either format, and the letters that follow it."""
    text = text.removeprefix(":")
    if text[0] != "~":
        return ord(text[0]) - 63, text[1:]
    start, end = (2, 8) if text[1] == "~" else (1, 4)
    return int(text[start:end].translate(_BITS), 2), text[end:]


def decode(text: str) -> list[Edge]:
    """The sorted edges of a graph in either format."""
    order, letters = split(text)
    if text[0] == ":":
        return _sparse_edges(order, letters)
    edges: list[Edge] = []
    if order <= _TABLED_ORDER:
        for table, letter in zip(_tables(len(letters)), letters, strict=True):
            edges += table[letter]
    else:
        for place, letter in enumerate(letters):
            if letter != "?":
                edges += _edges_of(place, letter)
    edges.sort()
    return edges


def _edges_of(place: int, letter: str) -> list[Edge]:
    edges = []
    for index, bit in enumerate(_BITS[ord(letter)], 6 * place):
        if bit == "1":
            high = (1 + isqrt(1 + 8 * index)) // 2
            edges.append((index - high * (high - 1) // 2, high))
    return edges


@cache
def _table(place: int) -> dict[str, list[Edge]]:
    return {chr(code): _edges_of(place, chr(code)) for code in _BITS}


@cache
def _tables(length: int) -> list[dict[str, list[Edge]]]:
    return [_table(place) for place in range(length)]


def _sparse_edges(order: int, letters: str) -> list[Edge]:
    width = max(1, (order - 1).bit_length())
    bits = letters.translate(_BITS)
    edges = []
    high = 0
    for start in range(0, len(bits) - width, width + 1):
        high += bits[start] == "1"
        other = int(bits[start + 1 : start + 1 + width], 2)
        if high >= order:
            break
        if other > high:
            high = other
        else:
            edges.append((other, high))
    return sorted(edges)


def encode(order: int, edges: Iterable[Edge]) -> str:
    """The graph6 of a simple graph."""
    letters = bytearray((order * (order - 1) // 2 + 5) // 6)
    for u, v in edges:
        index = v * (v - 1) // 2 + u if u < v else u * (u - 1) // 2 + v
        letters[index // 6] |= 32 >> index % 6
    head = [order] if order < 63 else [63, order >> 12, order >> 6 & 63, order & 63]
    return (bytes(head) + letters).translate(_TO_LETTERS).decode()
