"""A seeded hunt for trees on which the solver stalls, loses or contradicts itself."""
import random
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Iterator

import near_ties
from harness import (CACHE, Answer, Bench, Budgets, duration, header, listed, row,
                     write_csv)
from peers import PEERS, prove_tree
from trees import Tree, below

# Shorter times are noise.
QUICK = 0.1


@dataclass(frozen=True)
class Case:
    name: str
    tree: Tree
    budgets: Budgets


def draw_case(seed: int, shapes: list[str], most_vertices: int) -> Case:
    rng = random.Random(seed)
    shape = shapes[below(rng, len(shapes))]
    scheme = list(near_ties.WEIGHTS)[below(rng, len(near_ties.WEIGHTS))]
    leaves_only = below(rng, 3) > 0
    n = int(30 * (most_vertices / 30) ** rng.random())
    tree = near_ties.weighted(near_ties.SHAPES[shape](n, rng), scheme, leaves_only, rng)
    # From one firefighter up to those that contain the fire at once.
    budget = max(1, int(max(2, tree[0].count(0)) ** rng.random() * 0.7))
    budgets = ((budget,), (budget,), (budget,), (0, 0, 2 * budget),
               (budget, 0, 1 + budget // 2))[below(rng, 5)]
    where = "leaves" if leaves_only else "all"
    return Case(f"{shape}, {len(tree[0]):,} vertices, {scheme} on {where}", tree,
                budgets)


def contradictions(answers: dict[str, Answer], rmfc: bool) -> Iterator[str]:
    sign = -1 if rmfc else 1
    best = max(sign * answer.objective for answer in answers.values())
    for name, answer in answers.items():
        if sign * answer.bound < best:
            yield f"FALSE BOUND from `{name}`"


def lost_to_peers(bench: Bench, case: Case, rmfc: bool, exact: Answer) -> Iterator[str]:
    """A peer's floating point may err, so its proof counts only if it can be true."""
    for name in (bench.peers or ["glpk", "cbc", "highs"]) * (exact.seconds > QUICK):
        proof = prove_tree(bench, name, case.tree, case.budgets, rmfc, exact.seconds)
        low, high = sorted((exact.objective, exact.bound))
        if proof is not None and low <= round(proof[0]) <= high:
            yield (f"`exact` takes {duration(exact.seconds)}"
                   f"{'' if low == high else ' and is cut'}, "
                   f"{PEERS[name]} {duration(proof[1])}")
            return


def findings(bench: Bench, case: Case, file: Path) -> Iterator[str]:
    saving = {name: bench.solve(file, case.budgets, name) for name in ("auto", "exact")}
    auto = saving["auto"]
    if auto.seconds > QUICK:
        saving |= {name: bench.solve(file, case.budgets, name)
                   for name in ("greedy", "lp-rounding", "paper")}
    for name, answer in saving.items():
        if answer.objective >= 0.99 * answer.bound and (
                auto.seconds > QUICK + 2 * answer.seconds):
            yield (f"`auto` takes {duration(auto.seconds)}, "
                   f"`{name}` {duration(answer.seconds)}")
    if auto.status == "time_limit":
        yield "`auto` is cut"
    yield from contradictions(saving, rmfc=False)
    yield from lost_to_peers(bench, case, False, saving["exact"])

    # Without firefighters at first, a leaf may be beyond saving.
    unit = Case(case.name, case.tree, (1,))
    containing = {name: bench.solve(file, unit.budgets, name, rmfc=True)
                  for name in ("auto", "exact")}
    auto, exact = containing.values()
    if auto.status != "optimal" and exact.status == "optimal" and exact.seconds < 1:
        yield (f"RMFC `auto` leaves {auto.bound:.0f} to {auto.objective:.0f}, which "
               f"`exact` closes in {duration(exact.seconds)}")
    yield from (f"RMFC: {it}" for it in contradictions(containing, rmfc=True))
    yield from (f"RMFC: {it}" for it in lost_to_peers(bench, unit, True, exact))


def hunt(bench: Bench) -> None:
    """trees on which `auto` stalls, or `exact` loses to a general solver"""
    bench = replace(bench, runs=1, time_limit=min(bench.time_limit, bench.peer_limit))
    shapes = bench.shapes or [*near_ties.SHAPES, *near_ties.OWN_SHAPES]
    found = 0
    header("Seed", "Tree", "Budget", "Finding")
    for seed in range(bench.seed, bench.seed + bench.cases):
        case = draw_case(seed, shapes, bench.vertices or 30_000)
        file = write_csv(case.tree, CACHE / f"hunt-{seed}.csv")
        lines = list(findings(bench, case, file))
        for line in lines:
            row(seed, case.name, listed(case.budgets), line)
        found += bool(lines)
        if not lines:
            file.unlink()
    print(f"\n{found} of {bench.cases} trees had a finding; they stay in {CACHE}.")
