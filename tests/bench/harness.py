"""Writes the input files, times whole commands and prints Markdown tables."""
import json
import os
import select
import subprocess
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Sequence

import trees

BUILD = Path(__file__).resolve().parents[2] / "build"
CACHE = BUILD / "bench"
# A command's reported peak memory is at least ours, so ours has to stay small:
# large trees are generated in another process, and long plans are not read.
OUTPUT_LIMIT = 1 << 20

Budgets = tuple[int, ...]  # Firefighters at each step; the last repeats.


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    output: str
    killed: bool


@dataclass(frozen=True)
class Answer:
    seconds: float
    peak_bytes: int
    status: str
    objective: float
    bound: float


def write_csv(tree: trees.Tree, path: Path) -> Path:
    parent, weight = tree
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    with partial.open("w") as file:
        file.write("parent,child,weight\n")
        file.writelines(f"{parent[v]},{v},{weight[v]}\n" for v in range(1, len(parent)))
    return partial.replace(path)


def _generate_csv(path: Path, shape: str, n: int, seed: int, wide: bool) -> None:
    write_csv(trees.generate(shape, n, seed, wide), path)


@dataclass
class Bench:
    """The settings of a run; run.py's options describe them."""

    program: Path
    runs: int
    cpu_time: bool
    seed: int
    cases: int
    threads: int
    shapes: Optional[list[str]]
    vertices: Optional[int]
    peers: Optional[list[str]]
    peer_limit: float
    time_limit: float
    folder: Optional[Path]

    def file(self, shape: str, n: int, wide_weights: bool = False) -> Path:
        path = CACHE / f"{shape}-{n}-{self.seed}{'-wide' * wide_weights}.csv"
        if not path.exists():
            with ProcessPoolExecutor(1) as pool:
                pool.submit(
                    _generate_csv, path, shape, n, self.seed, wide_weights).result()
        return path

    def run_once(self, command: Sequence[object], limit: float) -> Run:
        """Raises if the command fails, and kills it after `limit` seconds."""
        words = [str(word) for word in command]
        environment = {**os.environ, "LC_ALL": "C"}
        with tempfile.TemporaryFile("w+") as output:
            start = time.perf_counter()
            process = subprocess.Popen(words, stdout=output, env=environment)
            ended = os.pidfd_open(process.pid)
            if not select.select([ended], [], [], limit)[0]:
                process.kill()
            elapsed = time.perf_counter() - start
            _, status, usage = os.wait4(process.pid, 0)
            os.close(ended)
            process.returncode = os.waitstatus_to_exitcode(status)
            killed = process.returncode < 0 and elapsed >= limit
            if process.returncode != 0 and not killed:
                raise subprocess.CalledProcessError(process.returncode, words)
            output.seek(0)
            seconds = usage.ru_utime + usage.ru_stime if self.cpu_time else elapsed
            peak_bytes = usage.ru_maxrss * 1024
            return Run(seconds, peak_bytes, output.read(OUTPUT_LIMIT), killed)

    def run(self, *command: object) -> Run:
        """The run with the median time."""
        runs = [self.run_once(command, 10 + 2 * self.time_limit)
                for _ in range(self.runs)]
        if any(run.killed for run in runs):
            raise TimeoutError(f"no answer from {command}")
        return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]

    def sort_seconds(self, file: Path) -> float:
        return self.run("sort", "--parallel=1", file).seconds

    def solve(self, file: Path, budgets: Budgets, algorithm: str = "auto",
              *options: object, rmfc: bool = False, limited: bool = True) -> Answer:
        run = self.run(self.program, "rmfc" if rmfc else "solve", file, *options,
                       "--budget", listed(budgets), "--algorithm", algorithm,
                       *("--time-limit", self.time_limit) * limited, "--threads",
                       self.threads, "--json")
        result = json.loads(run.output.partition('"plan"')[0] + '"plan": []}')
        return Answer(run.seconds, run.peak_bytes, result["status"],
                      result["objective"], result["bound"])


def listed(budgets: Budgets) -> str:
    return ",".join(map(str, budgets))


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.2f} s"
    return f"{seconds * 1000:.{1 if seconds < 0.01 else 0}f} ms"


def timing(answer: Answer) -> str:
    """The time, with the gap if the time limit cut the run."""
    if answer.status != "time_limit":
        return duration(answer.seconds)
    low, high = sorted((answer.objective, answer.bound))
    return f"stopped at {duration(answer.seconds)}, gap {1 - low / high:.2%}"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*names: str) -> None:
    print()
    row(*names)
    print("|---" * len(names) + "|")
