"""The benchmarks on networks of docs/performance.md. Each prints Markdown."""
import atexit
import csv
import itertools
import os
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from statistics import geometric_mean

import networks
from harness import CACHE, Answer, Bench, Budgets, duration, header, listed, row, timing
from networks import FAMILIES, Network
from peers import PEERS, minimize

SCRATCH = CACHE / f"network-{os.getpid()}.csv"
atexit.register(SCRATCH.unlink, missing_ok=True)


def solve(bench: Bench, file: Path, source: int, budgets: Budgets,
          algorithm: str) -> Answer:
    """`auto` gets no time limit, since it would use all of it."""
    return bench.solve(file, budgets, algorithm, "--undirected", "--source", source,
                       limited=algorithm != "auto")


def network_peers(bench: Bench) -> None:
    """a proven optimum on small networks, against the fastest general solver"""
    ratios = []
    header("Family", "Vertices", "Budget", "Fastest peer", "`exact`")
    for family, budgets in itertools.product(bench.shapes or FAMILIES, ((1,), (0, 3))):
        n = bench.vertices or (150 if family in ("backbone", "land") else 50)
        network = networks.generate(family, n, bench.seed)
        ours = solve(bench, network.write(SCRATCH), 0, budgets, "exact")
        burnt = len(network.distances) - 1 - round(ours.objective)
        fastest, best = "none within", bench.peer_limit
        for name in bench.peers or PEERS:
            proof = minimize(bench, name, networks.lp_lines(network, budgets, burnt),
                             best)
            if proof is not None and round(proof[0]) != burnt:
                raise ValueError(f"{PEERS[name]} proves {proof[0]}, not {burnt}")
            if proof is not None and proof[1] < best:
                fastest, best = PEERS[name], proof[1]
        ratios.append(best / ours.seconds)
        row(family, n, listed(budgets), f"{fastest} {duration(best)}",
            f"{timing(ours)} ({ratios[-1]:,.0f}×)")
    print(f"\nGeometric mean {geometric_mean(ratios):,.0f}×, "
          f"least {min(ratios):,.0f}×.")


def _generate(family: str, n: int, seed: int, path: Path) -> tuple[int, int]:
    network = networks.generate(family, n, seed)
    network.write(path)
    return len(network.distances) - 1, len(network.edges)


def network_scale(bench: Bench) -> None:
    """the default command on a million vertices, a tenth of that, and two threads"""
    n = bench.vertices or 10**6
    file = SCRATCH
    header("Family", "Edges", "Budget", "Greedy burns", "`auto` burns", "Bound",
           "`sort`", "Time", "Peak", "A tenth", "Two threads")
    for family in bench.shapes or FAMILIES:
        budgets = (0, 0, 0, 50) if family in ("gilbert", "preferential") else (
            *[0] * 10, 5)
        answers = []
        for size in n // 10, n:
            with ProcessPoolExecutor(1) as pool:
                at_risk, edges = pool.submit(
                    _generate, family, size, bench.seed, file).result()
            answers.append(solve(bench, file, 0, budgets, "auto"))
        tenth, ours = answers
        greedy = solve(replace(bench, runs=1), file, 0, budgets, "greedy")
        two = solve(replace(bench, threads=2), file, 0, budgets, "auto")
        row(family, f"{edges:,}", f"{budgets[-1]} from step {len(budgets)}",
            *(f"{at_risk - saved:,.0f}"
              for saved in (greedy.objective, ours.objective, ours.bound)),
            duration(bench.sort_seconds(file)), timing(ours),
            f"{ours.peak_bytes / 1e6:.0f} MB", timing(tenth), timing(two))


def read_instance(path: Path) -> Network:
    """Five lines of sizes, then the source alone on a line and an edge on each."""
    lines = [[*map(int, line.split())] for line in path.read_text().splitlines()[5:]]
    (source,) = (line[0] for line in lines if len(line) == 1)
    return Network([(line[0], line[1]) for line in lines if len(line) == 2], source)


def read_results(folder: Path) -> dict[tuple[str, int], tuple[int, bool]]:
    """By instance and firefighters: the least burnt, and whether it is proved."""
    best: dict[tuple[str, int], tuple[int, bool]] = {}
    for path in sorted(folder.rglob("results-*.csv")):
        with path.open(newline="") as file:
            for line in csv.DictReader(file):
                key, burnt = (line["instance"], int(line["D"])), int(line["result"])
                least, proved = best.get(key, (burnt, False))
                best[key] = min(least, burnt), proved or "-opt-" in path.name
    return best


def published(bench: Bench) -> None:
    """the public instances of --folder, against their published results"""
    assert bench.folder is not None
    files = {path.name: path for path in bench.folder.rglob("*in") if path.is_file()}
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for (name, budget), (known, proved) in sorted(read_results(bench.folder).items()):
        if name not in files:
            continue
        network = read_instance(files[name])
        if known == 1 + max(0, len(network.neighbours[network.source]) - budget):
            continue  # No plan can burn less than that at the first step.
        large = len(network.neighbours) > 400
        kind = ("Filed as optimal" if proved else "Open, up to 300 vertices"
                if not large else f"Open, {'geometric' if 'geom' in name else 'random'}"
                ", 500 and 1,000 vertices")
        ours = solve(replace(bench, runs=1, time_limit=2 if large else 10),
                     network.write(SCRATCH), network.source, (budget,),
                     "exact")
        burnt = len(network.distances) - round(ours.objective)
        if len(network.distances) - ours.bound > known:
            raise ValueError(f"FALSE BOUND on {name} with {budget} firefighters")
        outcome = "Better" if burnt < known else "Worse" if burnt > known else "Equal"
        tallies[kind].update({"Cases": 1, "Proved": ours.status == "optimal",
                              outcome: 1, "ours": burnt, "theirs": known})
    columns = ("Cases", "Proved", "Better", "Equal", "Worse")
    header("Kind", *columns, "Burnt, of the published")
    for kind, tally in sorted(tallies.items()):
        row(kind, *(tally[column] for column in columns),
            f"{tally['ours'] / tally['theirs']:.1%}")


SUITES = {suite.__name__.replace("_", "-"): suite
          for suite in (network_peers, network_scale, published)}
