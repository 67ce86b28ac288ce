"""The benchmarks of `prevent`, on fires of our own. Each prints Markdown."""
import json
import math
import random
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Any, Iterator, Optional

import networks
from harness import CACHE, Bench, Run, duration, header, row
from peers import PEERS, minimize

Fire = list[tuple[int, int]]  # Its first edge leaves the source.


def landscape_fires(side: int, count: int, seed: int) -> Iterator[Fire]:
    """On a square of patchy fuel, each from its own place and in its own wind."""
    rng = random.Random(seed)
    patches = [rng.uniform(0.2, 1) for _ in range(side * side)]
    fuel = [patches[y // 3 * side + x // 3] for y in range(side) for x in range(side)]
    for _ in range(count):
        wind = rng.gauss(0, 0.8)
        steps = [(dx, dy, 0.4 + 0.35 * math.cos(math.atan2(dy, dx) - wind))
                 for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]
        source = rng.randrange(side * side)
        fire, lit, front = [], {source: 0}, [source]
        for cell in front:
            for dx, dy, chance in steps:
                x, y = cell % side + dx, cell // side + dy
                other = y * side + x
                if (0 <= x < side and 0 <= y < side and lit[cell] < side and
                        lit.get(other, side) > lit[cell] and
                        rng.random() < 1.2 * chance * fuel[other]):
                    fire.append((cell, other))
                    if other not in lit:
                        lit[other] = lit[cell] + 1
                        front.append(other)
        yield fire


def _write_fires(folder: Path, side: int, count: int, seed: int) -> None:
    partial = folder.with_suffix(".partial")
    partial.mkdir(parents=True, exist_ok=True)
    for number, fire in enumerate(landscape_fires(side, count, seed)):
        (partial / f"{number:05}.csv").write_text(
            "".join(f"{tail},{head}\n" for tail, head in fire))
    partial.replace(folder)


def _write_network(path: Path, family: str, n: int, seed: int) -> None:
    networks.generate(family, n, seed).write(path)


def cached(path: Path, write: Any, *arguments: object) -> Path:
    if not path.exists():
        with ProcessPoolExecutor(1) as pool:
            pool.submit(write, path, *arguments).result()
    return path


def fires_folder(bench: Bench, side: int, count: int) -> Path:
    return cached(CACHE / f"fires-{side}-{count}-{bench.seed}", _write_fires, side,
                  count, bench.seed)


def prevent(bench: Bench, *options: object) -> tuple[Run, dict[str, Any]]:
    run = bench.run(bench.program, "prevent", *options, "--threads", bench.threads,
                    "--json", "--stats")
    return run, json.loads(run.output)


def gap(result: dict[str, Any]) -> str:
    return f"{(result['bound'] - result['objective']) / result['burnt']:.1%}"


def fires(bench: Bench) -> None:
    """recorded fires on 40 by 40 cells, with 40 firebreaks"""
    header("Fires", "Arcs", "`greedy` burns", "Time", "Bytes for a further arc",
           "`auto` burns", "Gap", "Time", "Two threads")
    before: Optional[tuple[int, int]] = None
    for count in 100, 1000, 10000:
        folder = fires_folder(bench, 40, count)
        arcs = sum(path.read_bytes().count(b"\n") for path in folder.iterdir())
        quick, greedy = prevent(bench, folder, "--budget", 40, "--algorithm", "greedy")
        run, auto = prevent(bench, folder, "--budget", 40)
        two, _ = prevent(replace(bench, threads=2), folder, "--budget", 40)
        peak = greedy["stats"]["peak_memory_bytes"]
        row(f"{count:,}", f"{arcs:,}", f"{greedy['burnt']:.1f}",
            duration(quick.seconds),
            f"{(peak - before[0]) / (arcs - before[1]):.1f}" if before else "",
            f"{auto['burnt']:.1f}", gap(auto), duration(run.seconds),
            f"{run.seconds / two.seconds:.2f}× faster")
        before = peak, arcs


def lp_lines(all_fires: list[Fire], budget: int) -> Iterator[str]:
    """Minimises what burns: y for each vertex of each fire, x for each vertex."""
    heads = sorted({head for fire in all_fires for _, head in fire})
    yield "Minimize\n obj:"
    for k, fire in enumerate(all_fires):
        yield from (f" + y{k}_{head}" for head in {head for _, head in fire})
    yield "Subject To\n budget:"
    yield from (f" + x{head}" for head in heads)
    yield f" <= {budget}"
    for k, fire in enumerate(all_fires):
        for tail, head in fire:
            rest = ">= 1" if tail == fire[0][0] else f"- y{k}_{tail} >= 0"
            yield f" a{k}_{tail}_{head}: y{k}_{head} + x{head} {rest}"
    yield "Binary"
    yield from (f" x{head}" for head in heads)
    yield "End"


def fire_peers(bench: Bench) -> None:
    """a proven optimum for fires on 20 by 20 cells, against the fastest peer"""
    header("Fires", "Budget", "Fastest peer", "`exact`")
    for count, budget in (20, 4), (20, 8), (100, 4):
        run, ours = prevent(bench, fires_folder(bench, 20, count), "--budget", budget,
                            "--algorithm", "exact")
        lines = list(lp_lines(list(landscape_fires(20, count, bench.seed)), budget))
        fastest, best = "none within", bench.peer_limit
        for name in bench.peers or PEERS:
            proof = minimize(bench, name, lines, best)
            if proof is None or proof[1] >= best:
                continue
            if abs(proof[0] - ours["burnt"] * count) > 0.01:
                raise ValueError(f"{name} proves {proof[0]}, and we {ours['burnt']}")
            fastest, best = PEERS[name], proof[1]
        row(count, budget, f"{fastest} {duration(best)}",
            f"{duration(run.seconds)} ({best / run.seconds:.0f}×)")


def chances(bench: Bench) -> None:
    """sampled fires from a random source, on small and large networks"""
    header("Family", "Vertices", "Chance", "Samples", "At risk",
           "`greedy`, less reading",
           "`auto`, less reading", "Gap")
    for family, chance in ("gilbert", 0.11), ("geometric", 0.15):
        for n in 10**4, bench.vertices or 10**6:
            file = cached(CACHE / f"network-{family}-{n}-{bench.seed}.csv",
                          _write_network, family, n, bench.seed)
            options = file, "--undirected", "--chance", chance, "--budget", 50
            results = [prevent(bench, *options, "--algorithm", algorithm)[1]
                       for algorithm in ("greedy", "auto")]
            row(family, f"{n:,}", chance, f"{results[1]['scenarios']:,}",
                f"{results[1]['at_risk']:.1f}",
                *(duration(it["stats"]["solve_seconds"]) for it in results),
                gap(results[1]))


SUITES = {"fires": fires, "fire-peers": fire_peers, "chances": chances}
