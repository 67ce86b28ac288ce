"""Compares what a million-vertex tree costs from Java and C# with its cost from C.

Each client takes TREE PROBLEM ROUNDS. A round creates an instance from arrays,
solves it and fetches the plan. The cost of a round is the difference in CPU time,
over all threads, between a long and a short run, which leaves out start-up.
"""

import argparse
import array
import random
import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

VERTICES = 1_000_000
SHORT_RUN, LONG_RUN, REPEATS = 2, 12, 3
MOST_RATIO = 1.2

PARENT_RULES: dict[str, Callable[[random.Random, int], int]] = {
    "random": lambda rng, vertex: rng.randrange(vertex),
    "deep": lambda rng, vertex: rng.randrange(max(0, vertex - 10_000), vertex),
    "star": lambda rng, vertex: 0,
}


def write_tree(path: Path, shape: str) -> None:
    """Writes the int32 parents, then the double weights, in native byte order."""
    rng = random.Random(1)
    parents = [-1] + [PARENT_RULES[shape](rng, v) for v in range(1, VERTICES)]
    weights = [rng.randint(1, 100) for _ in parents]
    with path.open("wb") as file:
        array.array("i", parents).tofile(file)
        array.array("d", weights).tofile(file)


def run(command: list[str]) -> tuple[float, str]:
    """Returns the CPU seconds and the output of the command."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    output = subprocess.check_output(command, text=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return sum(after[:2]) - sum(before[:2]), output


def round_costs(clients: dict[str, list[str]], case: list[str]) -> dict[str, float]:
    """Interleaves the clients, and keeps the quickest repeat of each run."""
    times: dict[tuple[str, int], list[float]] = {}
    answers = set()
    for _ in range(REPEATS):
        for name, command in clients.items():
            for rounds in SHORT_RUN, LONG_RUN:
                seconds, answer = run([*command, *case, str(rounds)])
                times.setdefault((name, rounds), []).append(seconds)
                answers.add(answer)
    if len(answers) != 1:
        sys.exit(f"the clients disagree: {answers}")
    return {
        name: (min(times[name, LONG_RUN]) - min(times[name, SHORT_RUN]))
        / (LONG_RUN - SHORT_RUN)
        for name in clients
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--c", required=True, metavar="PROGRAM")
    parser.add_argument("--java", metavar="CLASSPATH")
    parser.add_argument("--csharp", metavar="ASSEMBLY")
    arguments = parser.parse_args()
    clients = {"C": [arguments.c]}
    if arguments.java:
        clients["Java"] = ["java", "-cp", arguments.java, "Bench"]
    if arguments.csharp:
        clients["C#"] = ["dotnet", arguments.csharp]

    worst = 1.0
    with tempfile.TemporaryDirectory() as directory:
        tree = Path(directory, "tree")
        for shape in PARENT_RULES:
            write_tree(tree, shape)
            for problem in "firefighter", "rmfc":
                costs = round_costs(clients, [str(tree), problem])
                cells = [
                    f"{name} {cost * 1000:4.0f} ms ({cost / costs['C']:.2f})"
                    for name, cost in costs.items()
                ]
                print(f"{shape:6} {problem:11}", *cells, sep="  ", flush=True)
                worst = max(worst, max(costs.values()) / costs["C"])
    if worst > MOST_RATIO:
        sys.exit(f"a binding costs {worst:.2f} times C, above {MOST_RATIO}")


if __name__ == "__main__":
    main()
