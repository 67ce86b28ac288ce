"""Seeded undirected networks, and their textbook integer program."""
import itertools
import math
import random
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Callable, Iterator

from harness import Budgets
from trees import below

Edges = list[tuple[int, int]]


@dataclass
class Network:
    edges: Edges
    source: int = 0

    @cached_property
    def neighbours(self) -> dict[int, list[int]]:
        found: dict[int, list[int]] = {self.source: []}
        for a, b in self.edges:
            found.setdefault(a, []).append(b)
            found.setdefault(b, []).append(a)
        return found

    @cached_property
    def distances(self) -> dict[int, int]:
        """Of all that the fire can reach, the source included."""
        found, queue = {self.source: 0}, [self.source]
        for vertex in queue:
            for other in self.neighbours[vertex]:
                if other not in found:
                    found[other] = found[vertex] + 1
                    queue.append(other)
        return found

    def write(self, path: Path) -> Path:
        """The loop names the source even if it has no edge."""
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("w") as file:
            file.write(f"source,target\n{self.source},{self.source}\n")
            file.writelines(f"{a},{b}\n" for a, b in self.edges)
        return path


def gilbert(n: int, rng: random.Random) -> Edges:
    """Random pairs, eight a vertex."""
    return [(below(rng, n), below(rng, n)) for _ in range(4 * n)]


def geometric(n: int, rng: random.Random) -> Edges:
    """Random points in a square, each joined to the ten or so that are near it."""
    side = math.sqrt(n * math.pi / 10)
    points = [(side / 2, side / 2)]
    points += [(side * rng.random(), side * rng.random()) for _ in range(n - 1)]
    cells: dict[tuple[int, int], list[int]] = {}
    edges = []
    for v, (x, y) in enumerate(points):
        for right, up in itertools.product((-1, 0, 1), repeat=2):
            edges += [(u, v) for u in cells.get((int(x) + right, int(y) + up), [])
                      if math.dist(points[u], (x, y)) < 1]
        cells.setdefault((int(x), int(y)), []).append(v)
    return edges


def preferential(n: int, rng: random.Random) -> Edges:
    """Each vertex joins three earlier ones, by their degree. 0 is a late one."""
    ends = [n - 1, n - 2]
    for v in reversed(range(n - 2)):
        for old in [ends[below(rng, len(ends))] for _ in range(3)]:
            ends += (old, v)
    return list(zip(ends[::2], ends[1::2]))


def backbone(n: int, rng: random.Random) -> Edges:
    """A long tree with a tie line for each six vertices, like a utility's network."""
    reach = 3 * math.isqrt(n)
    edges = [(v - 1 - below(rng, min(v, reach)), v) for v in range(1, n)]
    ties = (below(rng, n - reach) for _ in range(n // 6))
    return edges + [(v, v + 1 + below(rng, reach)) for v in ties]


def land(n: int, rng: random.Random) -> Edges:
    """A square grid with two of its edges in three. 0 is in the middle."""
    side = math.isqrt(n)
    middle = side // 2 * (side + 1)
    pairs = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
    pairs += [(v, v + side) for v in range(side * (side - 1))]
    return [((a - middle) % side**2, (b - middle) % side**2) for a, b in pairs
            if rng.random() < 2 / 3 or middle in (a, b)]


FAMILIES: dict[str, Callable[[int, random.Random], Edges]] = {
    family.__name__: family
    for family in (gilbert, geometric, preferential, backbone, land)}


def generate(family: str, n: int, seed: int) -> Network:
    return Network(FAMILIES[family](n, random.Random(seed)))


def lp_lines(network: Network, budgets: Budgets, burnt: int) -> Iterator[str]:
    """Minimises what burns besides the source, given that a plan burns `burnt`.

    bV_T is whether V has burnt by step T, and dV_T whether it is protected by then.
    """
    size = len(network.distances)
    supply = [0, *itertools.accumulate(
        budgets[min(t, len(budgets) - 1)] for t in range(size))]
    # A vertex burns at each step but the last, and no firefighter is idle.
    last = next(t for t in range(1, size + 1) if t > burnt or t + supply[t] >= size)
    first = {v: t for v, t in network.distances.items() if 0 < t <= last}
    yield "Minimize\n obj:"
    yield from (f" + b{v}_{last}" for v in first)
    yield "Subject To"
    for v, start in first.items():
        if start == 1:
            yield f" b{v}_1 + d{v}_1 >= 1"
        for t in range(start, last):
            yield from (f" {x}{v}_{t + 1} - {x}{v}_{t} >= 0" for x in "bd")
            yield from (f" b{u}_{t + 1} + d{u}_{t + 1} - b{v}_{t} >= 0"
                        for u in set(network.neighbours[v]) - {v} if u in first)
        yield f" b{v}_{last} + d{v}_{last} <= 1"
        yield f" b{v}_{last}" + f" - b{v}_{last - 1}" * (start < last) + " = 0"
    for t in range(1, last + 1):
        yield from (f" + d{v}_{t}" for v, start in first.items() if start <= t)
        yield f" <= {supply[t]}"
    yield "Binary"
    yield from (f" b{v}_{t} d{v}_{t}" for v, start in first.items()
                for t in range(start, last + 1))
    yield "End"
