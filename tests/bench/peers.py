"""The textbook integer programs, handed to general solvers."""
import re
import tempfile
from dataclasses import dataclass
from typing import Iterator, Optional

from harness import Bench, Budget
from trees import Tree

HIGHS_SCRIPT = """require('highs')().then(highs => {
  const model = require('fs').readFileSync(process.argv[1], 'utf8');
  const result = highs.solve(model, {output_flag: false, mip_rel_gap: 0});
  console.log(result.Status, result.ObjectiveValue);
})"""


@dataclass(frozen=True)
class Peer:
    title: str
    command: list[str]  # MODEL stands for the file.
    optimum: str  # Matches the output only if the optimum is proved.


PEERS = {
    "cbc": Peer("CBC", ["cbc", "MODEL", "solve"],
                r"Optimal solution found\s+Objective value:\s+(\S+)"),
    # Reads the log: glpsol deletes any output path before it writes there.
    "glpk": Peer("GLPK", ["glpsol", "--lp", "MODEL"],
                 r"(?:mip|value) = +(\S+).*\nINTEGER OPTIMAL"),
    "highs": Peer("HiGHS", ["node", "-e", HIGHS_SCRIPT, "MODEL"], r"Optimal (\S+)"),
}


def lp_lines(tree: Tree, budget: Budget, form: str) -> Iterator[str]:
    """Form "path" has a row for each leaf, and "flow" a running sum at each vertex."""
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

    if budget is None:
        yield "Minimize\n obj: B"
    else:
        yield "Maximize\n obj:"
        yield from (f" + {subtree_weight[v]} x{v}" for v in vertices)
    yield "Subject To"
    for level, members in sorted(levels.items()):
        yield f" level{level}:"
        yield from (f" + x{v}" for v in members)
        yield " - B <= 0" if budget is None else f" <= {budget}"
    at_leaf = ">= 1" if budget is None else "<= 1"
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
    yield "General\n B\nEnd" if budget is None else "End"


def time_to_prove(bench: Bench, name: str, tree: Tree, budget: Budget,
                  optimum: float) -> Optional[float]:
    """Seconds on the better model, or None if neither ends within the limit.

    Writing the model is not timed. Raises if the peer finds another optimum.
    """
    peer = PEERS[name]
    times = []
    for form in ("flow", "path"):
        with tempfile.NamedTemporaryFile("w", suffix=".lp") as model:
            model.writelines(f"{line}\n" for line in lp_lines(tree, budget, form))
            model.flush()
            command = [model.name if word == "MODEL" else word for word in peer.command]
            run = bench.run_once(command, bench.peer_limit)
        if run.killed:
            continue
        found = re.search(peer.optimum, run.output)
        if found is None or round(float(found[1])) != optimum:
            raise ValueError(f"{peer.title} does not prove {optimum}:\n{run.output}")
        times.append(run.seconds)
    return min(times, default=None)
