"""Seeded trees with near ties, on which a search that leans on prices stalls."""
import math
import random
from typing import Callable

import trees
from trees import below

Shape = Callable[[int, random.Random], list[int]]  # Gives the parents.


def heaps(n: int, rng: random.Random) -> list[int]:
    """A few complete trees under the root, the last level filled from the left."""
    first, arity = 2 + below(rng, 30), (2, 2, 2, 3, 4)[below(rng, 5)]
    return [-1] + [0 if v <= first else 1 + (v - first - 1) // arity
                   for v in range(1, n)]


def litters(n: int, rng: random.Random) -> list[int]:
    """A Galton-Watson process, from critical to nearly regular."""
    sizes = ((0, 2), (0, 2, 2), (1, 2), (1, 2, 2, 2, 2, 2), (0, 0, 3), (0, 3), (2, 3),
             (0, 1, 2), (1, 1, 1, 1, 2), (0, 1, 1, 1, 1, 1, 3))[below(rng, 10)]
    parent, u = [-1] + [0] * (2 + below(rng, 3 * math.isqrt(n))), 1
    while len(parent) < n:
        if u == len(parent):
            parent.append(0)
        parent += [u] * sizes[below(rng, len(sizes))]
        u += 1
    return parent[:n]


def combs(n: int, rng: random.Random) -> list[int]:
    """Feeders side by side, whose poles have a few customers each."""
    least, spread = below(rng, 2), 1 + below(rng, 3)
    parent, ends = [-1], [0] * (2 + below(rng, 2 * math.isqrt(n)))
    while len(parent) < n:
        for line, end in enumerate(ends):
            ends[line] = len(parent)
            parent += [end] + [ends[line]] * (least + below(rng, spread + 1 - least))
    return parent[:n]


def nested_spiders(n: int, rng: random.Random) -> list[int]:
    """Spiders on the feet of spiders, after Chalermsook and Vaz."""
    levels, feet_a_level = 2 + below(rng, 2), 2 + below(rng, 5)
    parent, tops, level = [-1], [(0, 0)], 0
    while len(parent) < n:
        feet = []
        for top, depth in tops:
            for _ in range(levels):
                level += 1
                for _ in range(feet_a_level if len(parent) < n else 0):
                    parent += [top, *range(len(parent),
                                           len(parent) + level - depth - 1)]
                    feet.append((len(parent) - 1, level))
        tops = sorted(feet, key=lambda _: rng.random())
    return parent


def stretched(n: int, rng: random.Random) -> list[int]:
    """Many binary trees of one height, whose edges are paths of random length."""
    forks, longest = 1 + below(rng, 6), 2 + below(rng, 3)
    parent = [-1]
    while len(parent) < n:
        tops = [(0, forks)]
        while tops:
            top, left = tops.pop()
            for _ in range(1 + below(rng, longest)):
                parent.append(top)
                top = len(parent) - 1
            tops += [(top, left - 1)] * (2 if left else 0)
    return parent


def shape_of(generator: trees.Generator) -> Shape:
    return lambda n, rng: generator(n, rng)[0]


OWN_SHAPES: dict[str, Shape] = {
    shape.__name__: shape
    for shape in (heaps, litters, combs, nested_spiders, stretched)}
SHAPES = OWN_SHAPES | {
    name: shape_of(trees.SHAPES[name]) for name in (*trees.FAMILIES, "spider", "deep")}

# Each gives a vertex its weight, from its depth.
WEIGHTS: dict[str, Callable[[int, random.Random], int]] = {
    "unit": lambda _, rng: 1,
    "few": lambda _, rng: 1 + below(rng, 3),
    "spread": lambda _, rng: 1 + below(rng, 100),
    "close": lambda _, rng: 900 + below(rng, 201),
    "very_close": lambda _, rng: 10**6 + below(rng, 1000),
    "sparse": lambda _, rng: 50 + below(rng, 25) if below(rng, 4) == 0 else 0,
    "rising": lambda depth, rng: 10 * depth + below(rng, 3),
    "falling": lambda depth, rng: 1 + 10**4 // depth + below(rng, 3),
    "wide": lambda _, rng: int(10 ** (11 * rng.random())),
}


def weighted(parent: list[int], scheme: str, leaves_only: bool,
             rng: random.Random) -> trees.Tree:
    inner = set(parent) if leaves_only else set()
    depth, weight = [0] * len(parent), [0] * len(parent)
    for v in range(1, len(parent)):
        depth[v] = depth[parent[v]] + 1
        weight[v] = 0 if v in inner else WEIGHTS[scheme](depth[v], rng)
    return parent, weight
