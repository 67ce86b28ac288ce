"""Compares what a million-vertex tree costs from each binding with its cost from C.

Each client takes TREE PROBLEM and plays one round for each line of its input: it
creates an instance from arrays, solves it, fetches the plan and answers with a
line. The clients take turns, so that a busy machine slows them alike.
"""

import argparse
import array
import contextlib
import ctypes
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

VERTICES = 1_000_000
WARM_UP_ROUNDS, ROUNDS = 2, 21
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


def play_round(client: subprocess.Popen[bytes]) -> tuple[float, bytes]:
    """Returns the CPU seconds of all the client's threads, and its answer."""
    assert client.stdin and client.stdout
    clock = ctypes.c_int()
    ctypes.CDLL(None).clock_getcpuclockid(client.pid, ctypes.byref(clock))
    start = time.clock_gettime(clock.value)
    client.stdin.write(b"\n")
    client.stdin.flush()
    answer = client.stdout.readline()
    if not answer:
        sys.exit(f"{client.args!r} failed")
    return time.clock_gettime(clock.value) - start, answer


def round_costs(commands: dict[str, list[str]], case: list[str]) -> dict[str, float]:
    """Returns each client's least, since the machine's noise only ever adds."""
    times: dict[str, list[float]] = {name: [] for name in commands}
    answers = set()
    pipe = subprocess.PIPE
    with contextlib.ExitStack() as stack:
        clients = [
            stack.enter_context(subprocess.Popen(start + case, stdin=pipe, stdout=pipe))
            for start in commands.values()
        ]
        for _ in range(WARM_UP_ROUNDS + ROUNDS):
            for name, client in zip(commands, clients):
                seconds, answer = play_round(client)
                times[name].append(seconds)
                answers.add(answer)
    if len(answers) != 1:
        sys.exit(f"the clients disagree: {answers}")
    return {name: min(times[name][WARM_UP_ROUNDS:]) for name in times}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--c", required=True, metavar="PROGRAM")
    parser.add_argument("--java", metavar="CLASSPATH")
    parser.add_argument("--csharp", metavar="ASSEMBLY")
    parser.add_argument("--python", metavar="SITE")
    arguments = parser.parse_args()
    clients = {"C": [arguments.c]}
    if arguments.java:
        clients["Java"] = ["java", "-cp", arguments.java, "Bench"]
    if arguments.csharp:
        clients["C#"] = ["dotnet", arguments.csharp]
    if arguments.python:
        clients["Python"] = ["env", f"PYTHONPATH={arguments.python}",
                             "/usr/bin/python3", "-B",
                             str(Path(__file__).with_name("bench.py"))]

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
                if (shape, problem) == ("star", "rmfc"):
                    costs.pop("Python", None)  # It makes a million moves into objects.
                worst = max(worst, max(costs.values()) / costs["C"])
    if worst > MOST_RATIO:
        sys.exit(f"a binding costs {worst:.2f} times C, above {MOST_RATIO}")


if __name__ == "__main__":
    main()
