"""Both problems, for one instance, for many, and for each number of firefighters."""

from __future__ import annotations

import dataclasses
import importlib
import threading
import time
from array import array
from typing import Any

from ._instance import Instance, load, prepare
from ._native import Handle, fetch, lib, pointer
from ._pictures import Pictured, picture
from ._results import Result, result_from
from ._running import Interrupted, Options, Progress, run
from ._times import seconds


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
    result = result_from(instance, problem, solution)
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
class Curve(Pictured):
    """points[k - 1] is the result for k times the budget. No number of firefighters
    saves more than `ceiling`."""

    points: list[Result]
    ceiling: float

    def to_dataframe(self) -> Any:
        """A row for each number of firefighters."""
        saved = [0, *(point.objective for point in self.points)]
        return importlib.import_module("pandas").DataFrame(
            [
                (
                    k,
                    point.objective,
                    point.objective - saved[k - 1],
                    point.bound,
                    point.status,
                )
                for k, point in enumerate(self.points, 1)
            ],
            columns=["firefighters", "objective", "gain", "bound", "status"],
        )

    def _source(self, as_svg: bool) -> str:
        figures = array(
            "d",
            [
                figure
                for point in self.points
                for figure in (point.objective, point.bound)
            ],
        )
        figures.append(self.ceiling)
        return picture(
            "ff_python_plot_curve",
            self.points[0].instance._handle,
            len(self.points),
            pointer(figures),
            as_svg,
        )


def _ceiling(instance: Instance, budgets: list[int]) -> float:
    handle, count = instance._handle, len(instance.vertices)
    parents, steps = fetch(lib.ff_instance_get_spread, handle, count, "ii")
    (weights,) = fetch(lib.ff_instance_get_weights, handle, count, "d")
    first = next((step for step, budget in enumerate(budgets, 1) if budget), 2**31)
    return float(
        sum(
            weight
            for parent, step, weight in zip(parents, steps, weights)
            if parent >= 0 and step >= first
        )
    )


def curve(
    graph: Any,
    *,
    up_to: int = 10,
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Curve:
    """Solves for 1, 2, ... times the budget, until `up_to` or until more cannot help.

    The keywords are those of `solve`, and the time limit is for the whole curve.

    >>> import firefighter
    >>> star = [("hub", leaf) for leaf in "abc"]
    >>> [point.objective for point in firefighter.curve(star).points]
    [1.0, 2.0, 3.0]
    """
    if up_to < 1:
        raise ValueError(f"up_to must be at least 1, not {up_to}")
    instance = load(graph, {**reading, "threads": threads})
    options = Options(algorithm, time_limit, threads, progress, cancel)
    options.handle()  # Refuses a bad limit before it is shared out.
    budgets = instance._settings.get("budget", [1])
    result = Curve([], _ceiling(instance, budgets))
    began = time.monotonic()
    for k in range(1, up_to + 1):
        if time_limit is not None:
            left = max(seconds(time_limit) - (time.monotonic() - began), 0)
            options = dataclasses.replace(options, time_limit=left / (up_to - k + 1))
        own = prepare(
            instance, {"budget": [min(k * budget, 2**31 - 1) for budget in budgets]}
        )
        try:
            point = solve_instance(own, "firefighter", epsilon, options)
        except Interrupted as interrupt:
            result.points.append(interrupt.result)
            raise Interrupted(result) from None
        if result.points and result.points[-1].objective > point.objective:
            last = result.points[-1]  # Its plan is legal with more firefighters too.
            point = dataclasses.replace(point, objective=last.objective, plan=last.plan)
        result.points.append(point)
        if (
            point.objective >= result.ceiling * (1 - 1e-12)
            or options.time_limit == 0
            or options.is_cancelled()
        ):
            break
    return result
