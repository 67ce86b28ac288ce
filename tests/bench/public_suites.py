"""The benchmarks on public landscapes and networks. Each prints Markdown.

The data is not part of the project; docs/performance.md says where it is from.
"""
import csv
import gzip
import json
import lzma
import random
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import mean
from typing import Any, Iterable, Iterator, Sequence

from harness import Bench, duration, header, row
from network_suites import SCRATCH


def write_arcs(arcs: Iterable[Sequence[int]]) -> Path:
    SCRATCH.parent.mkdir(parents=True, exist_ok=True)
    SCRATCH.write_text("source,target,delay\n" +
                       "".join(f"{tail},{head},{delay}\n"
                               for tail, head, delay in arcs))
    return SCRATCH


@dataclass(frozen=True)
class Burnt:
    plan: float
    least: float
    seconds: float = 0

    @property
    def gap(self) -> float:
        return 1 - self.least / self.plan if self.plan else 0


def burnt(bench: Bench, file: Path, *options: object) -> Burnt:
    """Besides the sources."""
    command = (bench.program, "solve", file, *options, "--threads", bench.threads,
               "--json")
    run = bench.run(*command)
    result = json.loads(run.output)
    plan = SCRATCH.with_suffix(".json")
    plan.write_text(run.output)
    reading = options[:options.index("--budget")]
    checked = json.loads(bench.run(bench.program, "check", file, plan, *reading,
                                   "--json").output)
    plan.unlink()
    lost = checked["burnt_weight"]
    return Burnt(lost, lost + result["objective"] - result["bound"], run.seconds)


def landscapes(folder: Path) -> Iterator[dict[str, Any]]:
    """A JSON object on each line of the .jsonl and .jsonl.xz files.

    It has name, size, source, horizon, holds, releases as [time, count], arcs as
    [tail, head, delay], and the published best and lower, which count the source.
    """
    for path in sorted(folder.glob("*.jsonl*")):
        with (lzma.open(path, "rt") if path.suffix == ".xz" else path.open()) as file:
            yield from map(json.loads, file)


def wildfire(bench: Bench) -> None:
    """Gustavo Delazeri's landscapes in --folder, against his plans and bounds"""
    assert bench.folder is not None
    kinds: dict[str, list[tuple[Burnt, Burnt]]] = defaultdict(list)
    for case in landscapes(bench.folder):
        found = burnt(
            replace(bench, runs=1), write_arcs(case["arcs"]), "--directed", "--delay",
            "delay", "--source", case["source"], "--horizon", case["horizon"],
            "--holds", case["holds"], "--budget",
            ",".join(f"{count}@{time}" for time, count in case["releases"]),
            "--algorithm", "exact", "--time-limit", min(bench.time_limit, 10))
        ours = Burnt(found.plan + 1, found.least + 1)
        if ours.least > case["best"]:
            raise ValueError(f"FALSE BOUND on {case['name']}")
        kind = ("Up to 400 cells" if case["size"] <= 400 else
                "Larger, where a line lasts" if case["holds"] > case["horizon"] else
                "Larger, with a short hold")
        for name in kind, "All":
            kinds[name].append((ours, Burnt(case["best"], case["lower"])))
    header("Landscapes", "Cases", "Proved", "Better", "Equal", "Worse", "Mean gap",
           "Published gap")
    for name, pairs in sorted(kinds.items(), reverse=True):
        excess = [ours.plan - theirs.plan for ours, theirs in pairs]
        row(name, len(pairs), sum(ours.gap == 0 for ours, _ in pairs),
            sum(it < 0 for it in excess), excess.count(0), sum(it > 0 for it in excess),
            *(f"{mean(it.gap for it in side):.1%}" for side in zip(*pairs)))


def real_networks(bench: Bench) -> None:
    """the default command on the networks of --folder, plain and with delays

    Its cases.tsv has graph, directed (yes or no), source and budgets, and each
    GRAPH.csv.gz a header and two numbers on each line.
    """
    assert bench.folder is not None
    variants: dict[str, tuple[str, ...]] = {
        "Plain": (), "With delays": ("--delay", "delay", "--step-length", "10"),
        "Closing edges": ("--protect", "edges")}
    found: dict[str, dict[str, list[Burnt]]] = defaultdict(lambda: defaultdict(list))
    with (bench.folder / "cases.tsv").open(newline="") as table:
        cases = list(csv.DictReader(table, delimiter="\t"))
    for case in cases:
        rng = random.Random(bench.seed)
        with gzip.open(bench.folder / f"{case['graph']}.csv.gz", "rt") as lines:
            file = write_arcs((int(tail), int(head), rng.randint(2, 18))
                              for tail, head in list(csv.reader(lines))[1:])
        direction = "--directed" if case["directed"] == "yes" else "--undirected"
        for variant, options in variants.items():
            ours = burnt(replace(bench, runs=1), file, direction, "--source",
                         case["source"], *options, "--budget", case["budgets"])
            for name in case["graph"], "all":
                found[name][variant].append(ours)
    found["all"] = found.pop("all")
    header("Network", "Cases", *variants, "Slowest")
    for name, by_variant in found.items():
        row(name, len(by_variant["Plain"]),
            *(f"{mean(it.gap for it in runs):.1%}" for runs in by_variant.values()),
            duration(max(it.seconds for runs in by_variant.values() for it in runs)))


SUITES = {"wildfire": wildfire, "real-networks": real_networks}
