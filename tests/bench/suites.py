"""The benchmarks on trees of docs/performance.md. Each prints Markdown."""
import dataclasses
import itertools
import subprocess
from statistics import geometric_mean
from typing import Optional

import plot
import trees
from harness import BUILD, CACHE, Answer, Bench, duration, header, listed, row, timing
from peers import PEERS, prove_tree

MILLION = 10**6

Budget = Optional[int]  # Firefighters a step, or None for RMFC.
BOTH_PROBLEMS: tuple[Budget, ...] = (1, None)


def problem_name(budget: Budget) -> str:
    return "RMFC" if budget is None else f"B = {budget:,}"


def solve(bench: Bench, shape: str, n: int, budget: Budget, algorithm: str = "auto",
          wide_weights: bool = False) -> Answer:
    return bench.solve(bench.file(shape, n, wide_weights), (budget or 1,), algorithm,
                       rmfc=budget is None)


def prove(bench: Bench, shape: str, n: int, budget: Budget) -> Answer:
    answer = solve(bench, shape, n, budget, "exact")
    if answer.status != "optimal":
        raise TimeoutError(f"{shape}, {problem_name(budget)}: {timing(answer)}")
    return answer


def peer_seconds(bench: Bench, name: str, tree: trees.Tree, budget: Budget,
                 optimum: float, limit: float) -> Optional[float]:
    """Raises if the peer proves another optimum."""
    proof = prove_tree(bench, name, tree, (budget or 1,), budget is None, limit)
    if proof is not None and round(proof[0]) != optimum:
        raise ValueError(f"{PEERS[name]} proves {proof[0]}, not {optimum}")
    return proof[1] if proof else None


def peers(bench: Bench) -> None:
    """a proven optimum at 20,000 vertices, against the fastest general solver"""
    n = bench.vertices or 20_000
    installed = dataclasses.replace(bench, program=BUILD / "shared/firefighter")
    ratios: dict[str, list[float]] = {"Static": [], "Installed": []}
    header("Family", "Problem", "Fastest peer", *ratios)
    for shape, budget in itertools.product(bench.shapes or trees.FAMILIES,
                                           (1, 3, None)):
        ours = [prove(each, shape, n, budget) for each in (bench, installed)]
        tree = trees.generate(shape, n, bench.seed)
        fastest, best = "none within", bench.peer_limit
        for name in bench.peers or PEERS:
            seconds = peer_seconds(bench, name, tree, budget, ours[0].objective, best)
            if seconds is not None:
                fastest, best = PEERS[name], seconds
        for found, answer in zip(ratios.values(), ours):
            found.append(best / answer.seconds)
        row(shape, problem_name(budget), f"{fastest} {duration(best)}",
            *(f"{timing(it)} ({best / it.seconds:,.0f}×)" for it in ours))
    for name, found in ratios.items():
        print(f"\n{name}: geometric mean {geometric_mean(found):,.0f}×, "
              f"least {min(found):,.0f}×.")


def scale(bench: Bench) -> None:
    """a million vertices within 1%, against sorting the file"""
    n = bench.vertices or MILLION
    ratios = []
    header("Family", "`sort`", "`solve`", "Peak", "`rmfc`", "Peak")
    for shape in bench.shapes or trees.FAMILIES:
        sort = bench.sort_seconds(bench.file(shape, n))
        cells = []
        for budget in BOTH_PROBLEMS:
            answer = solve(bench, shape, n, budget)
            ratios.append(answer.seconds / sort)
            cells += [f"{timing(answer)} ({ratios[-1]:.2f}×)",
                      f"{answer.peak_bytes / MILLION:.0f} MB"]
        row(shape, duration(sort), *cells)
    print(f"\nGeometric mean {geometric_mean(ratios):.2f}×, most {max(ratios):.2f}×.")


def growth(bench: Bench) -> None:
    """from one million vertices to ten, and from one thread to two"""
    n = bench.vertices or MILLION
    two = dataclasses.replace(bench, threads=2)
    header("Family", "Problem", f"{n:,}", f"{10 * n:,}", "Bytes a vertex",
           "Two threads")
    for shape, budget in itertools.product(bench.shapes or trees.FAMILIES,
                                           BOTH_PROBLEMS):
        small, large = (solve(bench, shape, size, budget) for size in (n, 10 * n))
        shared = solve(two, shape, 10 * n, budget)
        row(shape, problem_name(budget), timing(small),
            f"{timing(large)} ({large.seconds / small.seconds:.1f}×)",
            f"{large.peak_bytes / n / 10:.0f}",
            f"{timing(shared)} ({shared.seconds / large.seconds:.2f}×)")


def extremes(bench: Bench) -> None:
    """a million vertices: proofs, 1,000 firefighters, weights to 10^12, odd shapes"""
    n = bench.vertices or MILLION
    header("Shape", "`exact`", "`exact`, RMFC", "B = 1,000", "Weights to 10^12")
    for shape in bench.shapes or trees.SHAPES:
        row(shape, *(timing(solve(bench, shape, n, budget, "exact"))
                     for budget in BOTH_PROBLEMS),
            timing(solve(bench, shape, n, 1000)),
            timing(solve(bench, shape, n, 1, wide_weights=True)))


def algorithms(bench: Bench) -> None:
    """every algorithm of both problems on the same trees"""
    n = bench.vertices or 2_000
    for budget, names in (
            (1, ("auto", "exact", "greedy", "lp-rounding", "paper", "dp")),
            (None, ("auto", "exact", "greedy", "log-star", "paper", "enum", "dp"))):
        header(problem_name(budget), *(f"`{name}`" for name in names))
        for shape in bench.shapes or trees.FAMILIES:
            cells = []
            for name in names:
                try:
                    answer = solve(bench, shape, n, budget, name)
                    cells.append(f"{answer.objective:,.0f} / {answer.bound:,.0f}<br>"
                                 f"{duration(answer.seconds)}")
                except subprocess.CalledProcessError:
                    cells.append("refused")
            row(shape, *cells)


def sizes(bench: Bench) -> None:
    """time against size on one family, plotted in build/bench/time.svg"""
    shape = (bench.shapes or ["wildfire"])[0]
    names = bench.peers or ["glpk", "cbc", "highs"]
    series: plot.Series = {"firefighter": [], **{PEERS[name]: [] for name in names}}
    running = set(names)
    header("Vertices", *series)
    for n in (first * 10**power for power in range(2, 8) for first in (1, 3)):
        if n > (bench.vertices or MILLION):
            break
        ours = prove(bench, shape, n, 1)
        series["firefighter"].append((n, ours.seconds))
        cells = [duration(ours.seconds)]
        for name in names:
            seconds = None
            if name in running:
                tree = trees.generate(shape, n, bench.seed)
                seconds = peer_seconds(bench, name, tree, 1, ours.objective,
                                       bench.peer_limit)
            if seconds is None:
                running.discard(name)
            else:
                series[PEERS[name]].append((n, seconds))
            cells.append(duration(seconds) if seconds else "")
        row(f"{n:,}", *cells)
    title = f"Time to a proven optimum: {shape}, one firefighter a step"
    (CACHE / "time.svg").write_text(plot.svg(title, series))


def rank(bench: Bench) -> None:
    """every source of a tree, against a separate solve for each"""
    header("Tree", "Budget", "Separate solves", "`rank`", "Ratio", "On two threads")
    shapes = bench.shapes or trees.FAMILIES
    for shape, budgets in itertools.product(shapes, [(1,), (0, 0, 2)]):
        file = bench.file(shape, bench.vertices or 20_000)
        output = bench.run(BUILD / "bin/rank_benchmark", file, *budgets).output
        separate, one, two = map(float, output.split())
        row(shape, listed(budgets), duration(separate), duration(one),
            f"{separate / one:.0f}×", f"{one / two:.2f}×")


def micro(_: Bench) -> None:
    """small calls, the delay in stopping, and the inner passes"""
    for program in "calls_benchmark", "passes_benchmark":
        print(flush=True)
        subprocess.run([BUILD / "bin" / program], check=True)


SUITES = {suite.__name__: suite for suite in (
    peers, scale, growth, extremes, algorithms, sizes, rank, micro)}
