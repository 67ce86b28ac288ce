"""Both problems, for one instance, for many, and for each number of firefighters."""

from __future__ import annotations

import dataclasses
import importlib
import sys
import threading
from typing import Any

from ._fires import are_many
from ._forecasts import Prevention, prevention_from
from ._instance import Instance, load
from ._native import Handle, columns, fetch, int32, lib
from ._pictures import FORMS, Presented
from ._results import STATUSES, Result, result_from
from ._running import Interrupted, Options, Progress, algorithm_number, run


def solve_instance(
    instance: Instance, problem: str, epsilon: float, options: Options
) -> Result:
    handle = instance._handle
    entry = (
        (lib.ff_solve_rmfc, handle)
        if problem == "rmfc"
        else (lib.ff_solve_ptas, handle, float(epsilon))
    )
    solution, interrupted = run(options, lambda how: Handle("solution", *entry, how))
    result = result_from(instance, options.algorithm, solution)
    if interrupted:
        raise Interrupted(result)
    return result


def solve(
    graph: Any,
    *,
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Result:
    """Finds the plan that saves the most weight. `read` has the other keywords.

    epsilon: the share of the optimum that the plan may give up.
    algorithm: "auto", "exact" or "greedy"; on a forest also "lp-rounding", "paper"
        or "dp".
    time_limit: seconds, after which the best plan so far is returned.
    threads: the most that work at once. They never change the result.
    progress: called with the seconds, the objective and the bound, about every 50 ms.
    cancel: once it is set, the best plan so far is returned.

    Ctrl-C raises `Interrupted`, which holds that plan.

    >>> import firefighter
    >>> firefighter.solve([("hub", "a"), ("hub", "b")], weights={"a": 1, "b": 5})
    Result(status='optimal', objective=5.0, bound=5.0, plan=[Move(step=1, vertex='b')])
    """
    return solve_instance(
        load(graph, {**reading, "threads": threads}),
        "firefighter",
        epsilon,
        Options(algorithm, time_limit, threads, progress, cancel),
    )


def rmfc(
    graph: Any,
    *,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Result:
    """Finds the least B such that B times the budget saves every target.

    The keywords are those of `solve`. On a forest, the algorithm may also be
    "log-star", "paper", "enum" or "dp".

    >>> import firefighter
    >>> star = [("hub", leaf) for leaf in "abc"]
    >>> firefighter.rmfc(star, targets=["a", "b"]).objective
    2.0
    """
    return solve_instance(
        load(graph, {**reading, "threads": threads}),
        "rmfc",
        0,
        Options(algorithm, time_limit, threads, progress, cancel),
    )


@dataclasses.dataclass(frozen=True)
class Curve(Presented):
    """points[k - 1] is the `Result` for k times the budget, or for many fires the
    `Prevention`. No budget saves more than `ceiling`."""

    points: list[Any]
    ceiling: float

    def to_dataframe(self) -> Any:
        """A row for each number of firefighters, or for each budget."""
        saved = [0, *(point.objective for point in self.points)]
        prevents = any(isinstance(point, Prevention) for point in self.points)
        abscissa = "budget" if prevents else "firefighters"
        return importlib.import_module("pandas").DataFrame(
            [
                (
                    point.instance._settings["budget"] if prevents else k,
                    point.objective,
                    point.objective - saved[k - 1],
                    point.bound,
                    point.status,
                )
                for k, point in enumerate(self.points, 1)
            ],
            columns=[abscissa, "objective", "gain", "bound", "status"],
        )

    def _text(self, form: str) -> Handle:
        first = self.points[0]
        rows = [(p.objective, p.bound, STATUSES[p.status]) for p in self.points]
        solved = first.instance._handle, algorithm_number(first.algorithm)
        figures = self.ceiling, *columns(rows, "ddi")
        whole = Handle("curve", lib.ff_curve_create, *solved, *figures)
        return Handle("text", lib.ff_curve_text, whole, FORMS[form])


def _point(instance: Instance, times: int, algorithm: str, solution: Handle) -> Any:
    """For that many times the budget."""
    given = instance._settings.get("budget", 1)
    if "has_fires" in instance._settings:
        own = instance._with({"budget": min(given * times, sys.float_info.max)})
        return prevention_from(own, algorithm, solution)
    (budgets,) = fetch(Handle("plan", lib.ff_solution_plan, solution), "budget", "i")
    budget: Any = budgets.tolist()
    if isinstance(given, dict):
        budget = {at: min(n * times, 2**31 - 1) for at, n in given.items()}
    return result_from(instance._with({"budget": budget}), algorithm, solution)


def curve(
    graph: Any,
    *,
    up_to: int = 10,
    samples: int | None = None,
    seed: int = 1,
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Curve:
    """Solves for 1, 2, ... times the budget, until `up_to` or until more cannot help.

    The keywords are those of `solve`, and the time limit is for the whole curve. Many
    fires take those of `prevent`, but for `holdout`. A list of lists of edges has to
    come through `read_fires`, since it could be one graph.

    >>> import firefighter
    >>> star = [("hub", leaf) for leaf in "abc"]
    >>> [point.objective for point in firefighter.curve(star).points]
    [1.0, 2.0, 3.0]
    """
    if up_to < 1:
        raise ValueError(f"up_to must be at least 1, not {up_to}")
    if are_many(graph, reading):
        reading["has_fires"] = True
    instance = load(graph, {**reading, "threads": threads})
    if samples is not None and "has_fires" not in instance._settings:
        raise TypeError("samples= needs chance=")
    entry = lib.ff_solve_curve, instance._handle, int32(min(up_to, 2**31 - 1), "up_to")
    whole, interrupted = run(
        Options(algorithm, time_limit, threads, progress, cancel, samples, seed),
        lambda how: Handle("curve", *entry, float(epsilon), how),
    )
    result = Curve([], lib.ff_curve_ceiling(whole))
    for index in range(lib.ff_curve_point_count(whole)):
        point = Handle("solution", lib.ff_curve_point, whole, index)
        result.points.append(_point(instance, index + 1, algorithm, point))
    if interrupted:
        raise Interrupted(result)
    return result
