"""The Python client of compare.py. It gives NumPy's default integers."""

import importlib
import sys

firefighter = importlib.import_module("firefighter")
numpy = importlib.import_module("numpy")

VERTICES = 1_000_000

parents = numpy.fromfile(sys.argv[1], "i", VERTICES).astype(int)
weights = numpy.fromfile(sys.argv[1], "d", VERTICES, offset=4 * VERTICES)
solve = firefighter.rmfc if sys.argv[2] == "rmfc" else firefighter.solve
for _ in sys.stdin:
    result = solve(parents, weights=weights)
    answer = f"{result.objective:.0f} {len(result.plan)}"
    del result
    print(answer, flush=True)
