"""The benchmarks of docs/performance.md. Each prints Markdown."""
import itertools
import math
import subprocess
from statistics import geometric_mean
from typing import Iterator

import plot
import trees
from harness import (BUILD, CACHE, Answer, Bench, Budget, duration, header,
                     problem_name, row, write_csv)
from peers import PEERS, time_to_prove

MILLION = 10**6
BOTH_PROBLEMS: tuple[Budget, ...] = (1, None)


def timing(answer: Answer) -> str:
    """The time, with the gap if the time limit cut the run."""
    if answer.status in ("optimal", "within_tolerance", "approximate"):
        return duration(answer.seconds)
    low, high = sorted((answer.objective, answer.bound))
    return f"stopped at {duration(answer.seconds)}, gap {1 - low / high:.2%}"


def prove(bench: Bench, shape: str, n: int, budget: Budget) -> Answer:
    answer = bench.solve(bench.file(shape, n), budget, "exact")
    if answer.status != "optimal":
        raise TimeoutError(f"{shape}, {problem_name(budget)}: {timing(answer)}")
    return answer


def peers(bench: Bench) -> None:
    """a proven optimum at 20,000 vertices, against general solvers"""
    n = bench.vertices or 20_000
    ratios: dict[str, list[float]] = {name: [] for name in bench.peers or ["cbc"]}
    header("Family", "Problem", "firefighter", *(PEERS[name].title for name in ratios))
    for shape, budget in itertools.product(bench.shapes or trees.FAMILIES,
                                           (1, 3, None)):
        ours = prove(bench, shape, n, budget)
        tree = trees.generate(shape, n, bench.seed)
        cells = []
        for name, found in ratios.items():
            seconds = time_to_prove(bench, name, tree, budget, ours.objective)
            counted = seconds or bench.peer_limit
            found.append(counted / ours.seconds)
            over = "" if seconds else "over "
            cells.append(f"{over}{duration(counted)} ({found[-1]:,.0f}×)")
        row(shape, problem_name(budget), duration(ours.seconds), *cells)
    for name, found in ratios.items():
        print(f"\n{PEERS[name].title}: geometric mean {geometric_mean(found):,.0f}×, "
              f"least {min(found):,.0f}×.")


def scale(bench: Bench) -> None:
    """a million vertices within 1%, against sorting the file"""
    ratios = []
    header("Family", "`sort`", "`solve`", "Peak", "`rmfc`", "Peak")
    for shape in bench.shapes or trees.FAMILIES:
        file = bench.file(shape, bench.vertices or MILLION)
        sort = bench.run("sort", "--parallel=1", "--output=/dev/null", file).seconds
        cells = []
        for budget in BOTH_PROBLEMS:
            answer = bench.solve(file, budget)
            ratios.append(answer.seconds / sort)
            cells += [f"{timing(answer)} ({ratios[-1]:.2f}×)",
                      f"{answer.peak_bytes / MILLION:.0f} MB"]
        row(shape, duration(sort), *cells)
    print(f"\nGeometric mean {geometric_mean(ratios):.2f}×, most {max(ratios):.2f}×.")


def growth(bench: Bench) -> None:
    """time and peak memory from one million vertices to ten"""
    n = bench.vertices or MILLION
    header("Shape", "Problem", f"{n:,}", f"{10 * n:,}", "Ratio", "Bytes a vertex")
    for shape, budget in itertools.product(
            bench.shapes or trees.FAMILIES | trees.EXTREMES, BOTH_PROBLEMS):
        files = bench.file(shape, n), bench.file(shape, 10 * n)
        small, large = (bench.solve(file, budget) for file in files)
        row(shape, problem_name(budget), timing(small), timing(large),
            f"{large.seconds / small.seconds:.1f}", f"{large.peak_bytes / n / 10:.0f}")


def cliffs(bench: Bench) -> None:
    """depth 100,000, 1,000 firefighters a step, and weights from 1 to 10^12"""
    n = bench.vertices or MILLION
    header("Shape", "B = 1", "B = 1,000", "B = 1, weights to 10^12", "RMFC")
    for shape in bench.shapes or [*trees.FAMILIES, "deep", "spider"]:
        plain, wide = bench.file(shape, n), bench.file(shape, n, wide_weights=True)
        cases = (plain, 1), (plain, 1000), (wide, 1), (plain, None)
        row(shape, *(timing(bench.solve(*case)) for case in cases))


def lp_gap_trees(bench: Bench) -> Iterator[trees.Tree]:
    """Small trees whose linear relaxation is at least 5% above the optimum."""
    for seed in itertools.count(bench.seed):
        tree = trees.generate("prizes", 24, seed)
        file = write_csv(tree, CACHE / "candidate.csv")
        relaxed = bench.solve(file, 1, "lp-rounding").bound
        if relaxed > 1.05 * bench.solve(file, 1, "exact").objective:
            yield tree


def hard(bench: Bench) -> None:
    """proven optima where greedy misleads, everything ties or the LP has a gap"""
    n = bench.vertices or 200_000
    cases = [("deadlines", n), ("near_regular", n)]
    for shape, arity in ("binary", 2), ("ternary", 3):
        levels = math.ceil(math.log(n * (arity - 1), arity))
        cases.append((shape, (arity**levels - 1) // (arity - 1)))
    budgets = 1, 2, 3, None
    header("Tree", "Vertices", *map(problem_name, budgets))
    for shape, size in cases:
        file = bench.file(shape, size)
        row(shape, f"{size:,}",
            *(timing(bench.solve(file, budget, "exact")) for budget in budgets))

    blown_up = [trees.weights_as_leaves(tree, 50)
                for tree in itertools.islice(lp_gap_trees(bench), 10)]
    files = [write_csv(tree, CACHE / f"lp-gap-{i}.csv")
             for i, tree in enumerate(blown_up)]
    slowest = (max((bench.solve(file, budget, "exact") for file in files),
                   key=lambda answer: answer.seconds) for budget in budgets)
    row("LP gap, slowest of 10", f"up to {max(len(tree[0]) for tree in blown_up):,}",
        *map(timing, slowest))


def algorithms(bench: Bench) -> None:
    """every algorithm of both problems on the same trees"""
    n = bench.vertices or 2_000
    header("Family", "Problem", "Algorithm", "Objective", "Bound", "Status", "Time")
    for shape, budget in itertools.product(bench.shapes or trees.FAMILIES,
                                           BOTH_PROBLEMS):
        special = "log-star" if budget is None else "lp-rounding"
        for algorithm in "auto", "exact", "greedy", special, "paper", "dp":
            case = shape, problem_name(budget), f"`{algorithm}`"
            try:
                answer = bench.solve(bench.file(shape, n), budget, algorithm)
            except subprocess.CalledProcessError as error:
                row(*case, "", "", f"exit code {error.returncode}", "")
                continue
            row(*case, f"{answer.objective:,.0f}", f"{answer.bound:,.0f}",
                answer.status, duration(answer.seconds))


def sizes(bench: Bench) -> None:
    """time against size on one family, plotted in build/bench/time.svg"""
    shape = (bench.shapes or ["wildfire"])[0]
    names = bench.peers or list(PEERS)
    series: plot.Series = {"firefighter": [], **{PEERS[p].title: [] for p in names}}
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
                seconds = time_to_prove(bench, name, tree, 1, ours.objective)
            if seconds is None:
                running.discard(name)
            else:
                series[PEERS[name].title].append((n, seconds))
            cells.append(duration(seconds) if seconds else "")
        row(f"{n:,}", *cells)
    title = f"Time to a proven optimum: {shape}, one firefighter a step"
    (CACHE / "time.svg").write_text(plot.svg(title, series))


def micro(_: Bench) -> None:
    """small calls, the delay in stopping, and the inner passes"""
    for program in "calls_benchmark", "passes_benchmark":
        print(flush=True)
        subprocess.run([BUILD / "bin" / program], check=True)


SUITES = {suite.__name__: suite for suite in (
    peers, scale, growth, cliffs, hard, algorithms, sizes, micro)}
