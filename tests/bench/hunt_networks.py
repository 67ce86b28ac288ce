"""A seeded hunt for networks on which CBC beats the solver."""
import itertools
import random
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Iterator

import near_ties
from harness import CACHE, Bench, Budgets, duration, header, listed, row
from networks import Edges, Network
from peers import minimize
from trees import below

# What `exact` gets at least, as shorter times are noise.
LEAST_SECONDS = 0.5


@dataclass(frozen=True)
class Case:
    name: str
    network: Network
    weights: list[int]
    budgets: Budgets
    # If so, every edge leads one step away from the source, and no detour exists.
    layered: bool

    def arcs(self) -> Edges:
        edges = self.network.edges
        return sorted({*edges, *([] if self.layered else ((b, a) for a, b in edges))})

    def options(self, file: Path) -> tuple[object, ...]:
        return ("--directed" if self.layered else "--undirected", "--source", 0,
                "--weights", file.with_suffix(".weights.csv"))

    def write(self, file: Path) -> Path:
        self.network.write(file).with_suffix(".weights.csv").write_text(
            "vertex,weight\n" +
            "".join(f"{v},{self.weights[v]}\n" for v in self.network.distances))
        return file


def near_tree(n: int, rng: random.Random) -> Edges:
    parent = near_ties.SHAPES[rng.choice([*near_ties.SHAPES])](n, rng)
    n = len(parent)
    ties = [(below(rng, n), below(rng, n)) for _ in range(int((n / 30)**rng.random()))]
    return [(parent[v], v) for v in range(1, n)] + ties


def layered(n: int, rng: random.Random) -> Edges:
    width = n // 10
    layer = list(range(1, 7))
    edges = [(0, v) for v in layer]
    for first in range(7, n, width):
        arcs = [(v, first + below(rng, width))
                for v in layer for _ in range(rng.choice([1, 2, 2]))]
        edges, layer = edges + arcs, sorted({head for _, head in arcs})
    return edges


def ladder(n: int, rng: random.Random) -> Edges:
    rails, rungs = 2 + below(rng, 3), rng.random()
    return ([(v - rails, v) for v in range(rails, n)] +
            [(v - 1, v) for v in range(n)
             if v % rails and (v < rails or rng.random() < rungs)])


def draw_case(seed: int, most_vertices: int) -> Case:
    rng = random.Random(seed)
    family = rng.choice([near_tree, near_tree, near_tree, layered, ladder])
    network = Network(family(int(100 * (most_vertices / 100)**rng.random()), rng))
    heaviest = rng.choice([1, 9, 100])
    weights = [1 + below(rng, heaviest) for _ in range(max(network.distances) + 1)]
    wait, count = below(rng, 6), int(10**rng.random())
    budgets = (*[0] * wait, count, *[0] * (below(rng, 4) == 0))
    name = f"{family.__name__}, {len(network.distances):,} vertices"
    return Case(name, network, weights, budgets, family is layered)


def static_lines(case: Case, targets: list[int]) -> Iterator[str]:
    """Each vertex must be protected before an unhindered fire would get to it.

    Its plans are legal. It minimises B if there are targets, or else what burns.
    """
    steps = {v: step for v, step in case.network.distances.items() if step > 0}
    yield "Minimize\n obj:"
    yield from [" B"] if targets else (f" + {case.weights[v]} b{v}" for v in steps)
    yield "Subject To"
    yield from (f" b{head} + d{head}" + (f" - b{tail} >= 0" if tail else " >= 1")
                for tail, head in case.arcs() if head not in (0, tail))
    yield from (f" b{v} = 0" for v in targets)
    budgets = (case.budgets[min(step, len(case.budgets) - 1)]
               for step in range(max(steps.values())))
    for step, supply in enumerate(itertools.accumulate(budgets), 1):
        if step < max(steps.values()) and supply >= len(steps):
            break
        yield from (f" + d{v}" for v in steps if steps[v] <= step)
        yield f" - {supply} B <= 0" if targets else f" <= {supply}"
    yield "Binary"
    yield from (f" b{v} d{v}" for v in steps)
    yield "General\n B\nEnd" if targets else "End"


def findings(bench: Bench, case: Case, file: Path, rmfc: bool) -> Iterator[str]:
    steps = case.network.distances
    targets = [v for v in steps if rmfc and steps[v] > len(case.budgets) + 2 and
               v % 3 == 0]
    proof = minimize(bench, "cbc", static_lines(case, targets), bench.peer_limit)
    if proof is None or (rmfc and not targets):
        return
    theirs, seconds = round(proof[0]), proof[1]
    options = case.options(file)
    if rmfc:
        listing = file.with_suffix(".targets.txt")
        listing.write_text("".join(f"{v}\n" for v in targets))
        options += ("--targets", listing)
    at_risk = sum(case.weights[v] for v in steps if v > 0)
    at_once = case.budgets[-1] == 0
    for algorithm, allowed in ("auto", 1.01 * theirs), ("exact", theirs):
        answer = replace(bench, time_limit=max(seconds, LEAST_SECONDS)).solve(
            file, case.budgets, algorithm, *options, rmfc=rmfc,
            limited=algorithm == "exact")
        plan, least = (it if rmfc else at_risk - it
                       for it in (answer.objective, answer.bound))
        must_prove = algorithm == "exact" and (case.layered or at_once)
        if least > theirs or plan > allowed or (must_prove and least < plan):
            yield (f"{'FALSE BOUND: ' * (least > theirs)}{'RMFC ' * rmfc}`{algorithm}` "
                   f"has {plan:.0f} to {least:.0f}, "
                   f"CBC {theirs} in {duration(seconds)}")


def hunt_networks(bench: Bench) -> None:
    """near-trees, layers and ladders on which CBC's plan or proof beats ours"""
    bench = replace(bench, runs=1)
    found = 0
    header("Seed", "Network", "Budget", "Finding")
    for seed in range(bench.seed, bench.seed + bench.cases):
        case = draw_case(seed, bench.vertices or 3000)
        file = case.write(CACHE / f"hunt-network-{seed}.csv")
        lines = [line for rmfc in (False, True)
                 for line in findings(bench, case, file, rmfc)]
        for line in lines:
            row(seed, case.name, listed(case.budgets), line)
        found += bool(lines)
        for path in [] if lines else [*CACHE.glob(f"{file.stem}.*")]:
            path.unlink()
    print(f"\n{found} of {bench.cases} networks had a finding; they stay in {CACHE}.")
