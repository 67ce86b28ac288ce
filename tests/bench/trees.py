"""Seeded trees. The root is 0, and a parent comes before its children."""
import math
import random
from typing import Callable

Tree = tuple[list[int], list[int]]  # The parent and the weight of each vertex.
Generator = Callable[[int, random.Random], Tree]


def below(rng: random.Random, n: int) -> int:
    """A draw from range(n) that is the same on every Python version."""
    return int(rng.random() * n)


def recursive(n: int, rng: random.Random) -> Tree:
    """Each vertex joins a uniformly chosen earlier one: shallow and bushy."""
    return [-1] + [below(rng, v) for v in range(1, n)], [1] * n


def cascade(n: int, rng: random.Random) -> Tree:
    """Preferential attachment with audience sizes, as in a repost cascade."""
    parent, ends = [-1], [0]
    for v in range(1, n):
        parent.append(ends[below(rng, len(ends))])
        ends += (parent[v], v)
    audiences = (int(1 / (1e-9 + rng.random()) ** 0.8) for _ in range(n))
    return parent, [min(10**6, audience) for audience in audiences]


def outbreak(n: int, rng: random.Random) -> Tree:
    """A branching process with mean 1.15 and super-spreaders, from sqrt(n) cases."""
    first = max(2, math.isqrt(n))
    parent, active = [-1] + [0] * first, list(range(1, first + 1))
    while len(parent) < n:
        born = []
        for u in active:
            if rng.random() < 0.46:
                for _ in range(1 + int(math.log(1 - rng.random()) / math.log(0.6))):
                    born.append(len(parent))
                    parent.append(u)
        active = born or active
    return parent[:n], [1] * n


def wildfire(n: int, rng: random.Random) -> Tree:
    """A random shortest-path tree of a grid, lit at the centre, with land values."""
    radius = math.isqrt(n // 2) + 1
    index, parent = {(0, 0): 0}, [-1]
    for d in range(1, radius + 1):
        for x in range(-d, d + 1):
            for y in sorted({d - abs(x), abs(x) - d}):
                steps = [(x - (x > 0) + (x < 0), y)] if x else []
                steps += [(x, y - (y > 0) + (y < 0))] if y else []
                index[x, y] = len(parent)
                parent.append(index[steps[below(rng, len(steps))]])
    return parent[:n], [1 + below(rng, 100) for _ in range(n)]


def layered(n: int, rng: random.Random) -> Tree:
    """Equally wide levels, each vertex under a random one above: many rivals."""
    width = max(2, int(4 * math.sqrt(n)))
    parent = [-1]
    for v in range(1, n):
        level = (v - 1) // width
        parent.append(1 + (level - 1) * width + below(rng, width) if level else 0)
    return parent, [1 + below(rng, 100) for _ in range(n)]


def deadlines(n: int, rng: random.Random) -> Tree:
    """Bare paths that fork at random, with all value at the tips: greedy misleads."""
    depth = max(4, int(n ** 0.45))
    parent, weight = [-1], [0]
    while len(parent) < n:
        open_paths = [(0, 0, 1000 + below(rng, 1000))]
        while open_paths:
            top, level, value = open_paths.pop()
            for _ in range(1 + below(rng, max(1, (depth - level) // 2))):
                parent.append(top)
                weight.append(0)
                top, level = len(parent) - 1, level + 1
            if value < 400 or level >= depth or rng.random() < 0.25:
                weight[top] = value
            else:
                share = int(value * (0.3 + 0.4 * rng.random()))
                open_paths += [(top, level, share), (top, level, value - share)]
    return parent[:n], weight[:n]


def near_regular(n: int, rng: random.Random) -> Tree:
    """Almost every vertex has two children and values are close: many near ties."""
    parent, u = [-1, 0, 0, 0], 1
    while len(parent) < n:
        parent += [u] * (1, 2, 2, 2, 2, 2, 2, 3)[below(rng, 8)]
        u += 1
    return parent[:n], [90 + below(rng, 21) for _ in range(n)]


def path(n: int, _: random.Random) -> Tree:
    return list(range(-1, n - 1)), [1] * n


def star(n: int, _: random.Random) -> Tree:
    return [-1] + [0] * (n - 1), [1] * n


def caterpillar(n: int, _: random.Random) -> Tree:
    """A path of the even vertices, each with one leaf."""
    return [-1] + [(v - 1) // 2 * 2 for v in range(1, n)], [1] * n


def broom(n: int, _: random.Random) -> Tree:
    """A path of half the vertices, with the others as leaves at its end."""
    return [min(v - 1, n // 2) for v in range(n)], [1] * n


def binary(n: int, _: random.Random) -> Tree:
    return [(v - 1) // 2 for v in range(n)], [1] * n


def ternary(n: int, _: random.Random) -> Tree:
    return [(v - 1) // 3 for v in range(n)], [1] * n


def deep(n: int, rng: random.Random) -> Tree:
    """Ten paths side by side, from which one vertex in a hundred changes lane."""
    parent = [-1] + [0] * 10
    for v in range(11, n):
        above = (v - 11) // 10 * 10 + 1
        parent.append(above + below(rng, 10) if below(rng, 100) == 0 else v - 10)
    return parent, [1 + below(rng, 100) for _ in range(n)]


def spider(n: int, rng: random.Random) -> Tree:
    """sqrt(n) paths of sqrt(n) vertices: the plan has a move for each."""
    legs = math.isqrt(n)
    parent = [-1] + [max(0, v - legs) for v in range(1, n)]
    return parent, [1 + below(rng, 100) for _ in range(n)]


def with_wide_weights(tree: Tree, rng: random.Random) -> Tree:
    """The same shape, with weights from 1 to 10^12, uniform in the logarithm."""
    return tree[0], [int(10 ** (12 * rng.random())) for _ in tree[0]]


def by_name(*generators: Generator) -> dict[str, Generator]:
    return {generator.__name__: generator for generator in generators}


FAMILIES = by_name(
    recursive, cascade, outbreak, wildfire, layered, deadlines, near_regular)
SHAPES = FAMILIES | by_name(
    path, star, caterpillar, broom, binary, ternary, deep, spider)


def generate(shape: str, n: int, seed: int, wide_weights: bool = False) -> Tree:
    rng = random.Random(seed)
    tree = SHAPES[shape](n, rng)
    return with_wide_weights(tree, rng) if wide_weights else tree
