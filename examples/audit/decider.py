"""Says whether some simple graph has the given degrees. With --bug, it is wrong on a few inputs."""

import sys

FIRST = 2 if "--bug" in sys.argv else 1  # as if max(d) < n made the first inequality needless


def is_graphical(degrees: list[int]) -> bool:
    d = sorted(degrees, reverse=True)
    return (
        sum(d) % 2 == 0
        and d[0] < len(d)
        and all(
            sum(d[:k]) <= k * (k - 1) + sum(min(x, k) for x in d[k:])
            for k in range(FIRST, len(d) + 1)
        )
    )


for line in sys.stdin:
    degrees = [int(word) for word in line.split(",")]
    print(is_graphical(degrees), flush=True)
