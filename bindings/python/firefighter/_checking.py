"""Replays a plan, and believes none of its claims."""

from __future__ import annotations

import ctypes
import math
import os
from array import array
from dataclasses import dataclass, field
from typing import Any, Iterable

from ._instance import Instance, load, prepare
from ._native import Handle, IllegalPlan, fetch, lib, names_of, pointer, text
from ._results import PROBLEMS, Move, Outcome, Result, moves_from


@dataclass(frozen=True)
class Check(Outcome):
    """The verdict on a plan. It is true if the plan is valid.

    failures: each reason why the plan is illegal or one of its claims is false.
    objective: the weight that is saved, or B; NaN for an illegal Firefighter plan.
    bound: what the plan's prices prove, if it has any.
    """

    instance: Instance = field(compare=False, repr=False)
    problem: str
    plan: list[Move] = field(repr=False)
    objective: float
    bound: float | None = None
    failures: list[str] = field(default_factory=list)

    @property
    def valid(self) -> bool:
        return not self.failures

    def __bool__(self) -> bool:
        return self.valid

    def _repr_svg_(self) -> str | None:
        return super()._repr_svg_() if self.valid else None


@dataclass(frozen=True)
class _Claims:
    plan: list[Move]
    problem: str = "unknown"
    objective: float = math.nan
    bound: float = math.nan
    prices: Iterable[float] = ()
    budgets: Iterable[int] = ()


def _claims(plan: Any, instance: Instance) -> _Claims:
    if isinstance(plan, Result):
        return _Claims(
            plan.plan,
            plan.problem,
            plan.objective,
            plan.bound,
            plan.prices,
            plan.instance._settings.get("budget", [1]),
        )
    if hasattr(plan, "columns"):
        plan = plan[plan["fate"] == "protected"] if "fate" in plan.columns else plan
        steps = [  # Beside a missing value, pandas holds them as floats.
            int(step) if isinstance(step, float) and step.is_integer() else step
            for step in plan["step"].tolist()
        ]
        plan = zip(steps, plan["vertex"].tolist())
    if not isinstance(plan, (str, os.PathLike)):
        return _Claims([Move(step, vertex) for step, vertex in plan])
    stored = Handle(
        "plan", lib.ff_plan_read_file, instance._named, text(os.fspath(plan))
    )
    moves = fetch(lib.ff_plan_get_moves, stored, lib.ff_plan_move_count(stored), "ii")
    return _Claims(
        moves_from(instance, *moves),
        names_of("PROBLEM")[lib.ff_plan_problem(stored)],
        lib.ff_plan_objective(stored),
        lib.ff_plan_bound(stored),
        *fetch(lib.ff_plan_get_prices, stored, lib.ff_plan_price_count(stored), "d"),
        *fetch(lib.ff_plan_get_budgets, stored, lib.ff_plan_budget_count(stored), "i"),
    )


def _exceeds(one: float, other: float) -> bool:
    """By more than the library's tolerance. False for NaN."""
    are_whole = one % 1 == 0 and other % 1 == 0 and max(one, other) < 2**53
    return one > other * (1 if are_whole else 1 + 1e-9)


def check(graph: Any, plan: Any, *, rmfc: int | None = None, **reading: Any) -> Check:
    """Replays a plan, and computes a bound from its prices.

    plan: a `Result`, the path of a plan file, a table with the columns step and vertex,
        or pairs of those. The first two bring their own problem and budget.
    rmfc: the plan must save every target with this many times the budget.

    >>> import firefighter
    >>> path = [("a", "b"), ("b", "c")]
    >>> firefighter.check(path, [(1, "b")]).objective
    2.0
    >>> firefighter.check(path, [(2, "b")]).valid
    False
    """
    instance = load(graph, reading)
    claims = _claims(plan, instance)
    budgets = list(claims.budgets)
    if budgets and "budget" not in instance._settings:
        instance = prepare(instance, {"budget": budgets})
    is_rmfc = (
        rmfc is not None
        or claims.problem == "rmfc"
        or (claims.problem == "unknown" and "targets" in instance._settings)
    )
    problem = "rmfc" if is_rmfc else "firefighter"
    applies = claims.problem in (problem, "unknown")
    multiplier = rmfc if rmfc is not None else claims.objective if applies else 1
    objective = 1 if math.isnan(multiplier) else multiplier
    handle = instance._named
    if (
        is_rmfc
        and lib.ff_instance_direction(handle)
        and "targets" not in instance._settings
    ):
        raise ValueError("RMFC on a network needs targets=")
    try:
        replay = Check(instance, problem, claims.plan, objective)._replay(handle)
    except IllegalPlan as error:
        return Check(
            instance,
            problem,
            claims.plan,
            objective if is_rmfc else math.nan,
            failures=[str(error)],
        )

    failures = []
    if is_rmfc and (lost := lib.ff_replay_burnt_target_count(replay)):
        failures.append(f"targets that burn: {lost}")
    if not is_rmfc:
        objective = lib.ff_replay_saved_weight(replay)
        if _exceeds(objective, claims.objective) or _exceeds(
            claims.objective, objective
        ):
            failures.append(
                f"the plan claims to save {claims.objective}, but saves {objective}"
            )
    better, worse = (claims.bound, objective) if is_rmfc else (objective, claims.bound)
    if (
        applies
        and not failures
        and budgets in ([], instance._settings.get("budget"))
        and _exceeds(better, worse)
    ):
        failures.append(
            f"the plan claims the bound {claims.bound}, but itself beats it"
        )
    bound = None
    if applies and (prices := array("d", claims.prices)):
        proved = ctypes.c_double()
        lib.ff_bound_from_prices(
            handle,
            PROBLEMS[problem],
            len(prices),
            pointer(prices),
            ctypes.byref(proved),
        )
        bound = proved.value
    return Check(instance, problem, claims.plan, float(objective), bound, failures)
