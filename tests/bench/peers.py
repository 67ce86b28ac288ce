"""The textbook integer programs, handed to general solvers."""
import re
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from typing import Iterable, Iterator, Optional

from harness import CACHE, Bench, Budgets
from trees import Tree

PEERS = {"glpk": "GLPK", "cbc": "CBC", "highs": "HiGHS", "scip": "SCIP",
         "sat": "CP-SAT"}

Proof = tuple[float, float]  # The least value of the objective, and seconds.


@cache
def ortools() -> Path:
    """Builds the program that runs HiGHS, SCIP and CP-SAT."""
    if shutil.which("dotnet") is None:
        raise SystemExit("HiGHS, SCIP and CP-SAT need the .NET SDK; "
                         "--peers glpk cbc leaves them out")
    home = CACHE / "ortools"
    subprocess.run(["dotnet", "build", Path(__file__).with_name("ortools"),
                    "--configuration", "Release", "--artifacts-path", home,
                    "--disable-build-servers"], check=True, capture_output=True)
    return home / "bin/OrTools/release/OrTools.dll"


def minimize(bench: Bench, name: str, lines: Iterable[str],
             limit: float) -> Optional[Proof]:
    """Writing the model is not timed, nor is .NET's start or its reading."""
    with tempfile.TemporaryDirectory() as folder:
        lp, mps = Path(folder, "model.lp"), Path(folder, "model.mps")
        lp.write_text("".join(f"{line}\n" for line in lines))
        if name in ("glpk", "cbc"):
            command = ["cbc", lp, "solve"] if name == "cbc" else ["glpsol", "--lp", lp]
            run = bench.run_once(command, limit)
            found = re.search(r"Optimal solution found\s+Objective value:\s+(\S+)"
                              r"|(?:mip|value) = +(\S+).*\nINTEGER OPTIMAL", run.output)
            return (float(found[1] or found[2]), run.seconds) if found else None
        subprocess.run(["glpsol", "--lp", lp, "--check", "--wfreemps", mps],
                       check=True, capture_output=True)
        run = bench.run_once(["dotnet", ortools(), name, mps, limit], 10 + 2 * limit)
    found = re.search(r"^OPTIMAL (\S+) (\S+)", run.output, re.MULTILINE)
    return (float(found[1]), float(found[2])) if found else None


def tree_lines(tree: Tree, budgets: Budgets, rmfc: bool, form: str) -> Iterator[str]:
    """Minimises B, or minus the weight saved.

    Form "path" has a row for each leaf, and "flow" a running sum at each vertex.
    """
    parent, subtree_weight = tree[0], tree[1][:]
    vertices = range(1, len(parent))
    inner = set(parent)
    depth = [0] * len(parent)
    levels: dict[int, list[int]] = {}
    for v in vertices:
        depth[v] = depth[parent[v]] + 1
        levels.setdefault(depth[v], []).append(v)
    for v in reversed(vertices):
        subtree_weight[parent[v]] += subtree_weight[v]

    yield "Minimize\n obj:"
    yield from [" B"] if rmfc else (f" - {subtree_weight[v]} x{v}" for v in vertices)
    yield "Subject To"
    for level, members in sorted(levels.items()):
        budget = budgets[min(level, len(budgets)) - 1]
        yield f" level{level}:"
        yield from (f" + x{v}" for v in members)
        yield f" - {budget} B <= 0" if rmfc else f" <= {budget}"
    at_leaf = ">= 1" if rmfc else "<= 1"
    for v in vertices:
        if form == "flow":
            above = f"+ y{parent[v]}" if parent[v] else ""
            yield f" path{v}: x{v} {above} {f'- y{v} = 0' if v in inner else at_leaf}"
        elif v not in inner:
            yield f" path{v}:"
            ancestor = v
            while ancestor:
                yield f" + x{ancestor}"
                ancestor = parent[ancestor]
            yield f" {at_leaf}"
    yield "Binary"
    yield from (f" x{v}" for v in vertices)
    yield "General\n B\nEnd" if rmfc else "End"


def prove_tree(bench: Bench, name: str, tree: Tree, budgets: Budgets, rmfc: bool,
               limit: float) -> Optional[Proof]:
    """The optimum and the seconds on the better model, if either ends in time."""
    best = None
    for form in ("path", "flow"):
        proof = minimize(bench, name, tree_lines(tree, budgets, rmfc, form), limit)
        if proof is not None and proof[1] < limit:
            best, limit = (abs(proof[0]), proof[1]), proof[1]
    return best
