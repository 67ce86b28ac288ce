"""Replays a plan, and believes none of its claims."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, field
from typing import Any

from ._files import Copies, Document
from ._forecasts import Prospect
from ._instance import Instance, load, several, warn
from ._native import Handle, fetch, int32, lib, names_of, text, with_keywords
from ._pictures import FORMS
from ._results import PROBLEMS, Move, Outcome, Result, moves_from, plan_of
from ._rules import closes_edges, has_rules


@dataclass(frozen=True)
class Check(Outcome):
    """The verdict on a plan. It is true if the plan is valid.

    failures: each reason why the plan is illegal or one of its claims is false.
    objective: the weight that is saved, or B; NaN for an illegal Firefighter plan.
    bound: what the plan's prices prove, or None.
    claimed_bound: the bound that the plan claims for this problem and budget, or None.
    bound_verified: whether `bound` proves that claim. On a network it seldom does.
    proved_optimal: whether `bound` proves that no plan is better.
    """

    instance: Instance = field(compare=False, repr=False)
    problem: str
    plan: list[Move] = field(repr=False)
    objective: float
    bound: float | None = None
    failures: list[str] = field(default_factory=list)
    claimed_bound: float | None = None
    bound_verified: bool = False
    proved_optimal: bool = False
    # The plan's own claims and `rmfc`, from which the verdict follows again.
    _claims: tuple[Any, ...] = field(default=(), compare=False, repr=False)
    _rmfc: int | None = field(default=None, compare=False, repr=False)

    @property
    def valid(self) -> bool:
        return not self.failures

    def __bool__(self) -> bool:
        return self.valid

    def _repr_svg_(self) -> str | None:
        return super()._repr_svg_() if self.valid else None

    def _stored(self, instance: Instance) -> Handle:
        bound = math.nan if self.claimed_bound is None else self.claimed_bound
        return plan_of(instance, self.plan, self.problem, self.objective, bound)

    def _text(self, form: str) -> Handle:
        if form != "json":
            return super()._text(form)
        plan = plan_of(self.instance, self.plan, *self._claims)
        verdict = _judge(self.instance, plan, self._rmfc)
        return Handle("text", lib.ff_check_text, verdict, FORMS[form])


def _judge(instance: Instance, plan: Handle, rmfc: int | None) -> Handle:
    if rmfc is not None and int32(rmfc, "rmfc") < 0:
        raise ValueError(f"rmfc must be at least 0, not {rmfc}")
    asked = (PROBLEMS["unknown"], -1) if rmfc is None else (PROBLEMS["rmfc"], int(rmfc))
    return Handle("check", lib.ff_check_create, instance._named, plan, *asked)


def _given(plan: Any, instance: Instance) -> Handle:
    if isinstance(plan, Result):
        if not (has_rules(instance._settings) or has_rules(plan.instance._settings)):
            return plan._stored(instance)
        # The library compares the rules of a plan when it reads one.
        with Copies() as copies:
            copy = copies.add(Document(plan._bytes("json"), "plan"))
            return Handle("plan", lib.ff_plan_read_file, instance._named, copy)
    if isinstance(plan, (str, os.PathLike)):
        path = text(os.fspath(plan))
        return Handle("plan", lib.ff_plan_read_file, instance._named, path)
    if hasattr(plan, "columns"):
        if "fate" in plan.columns:
            if closes_edges(instance._settings) or "holds" in instance._settings:
                raise ValueError("fates show no closed edge or hold; give the plan")
            plan = plan[(plan["fate"] == "protected") & (plan["step"] != 0)]
        steps = [  # Beside a missing value, pandas holds them as floats.
            int(step) if isinstance(step, float) and step.is_integer() else step
            for step in plan["step"].tolist()
        ]
        names = ["vertex"] if "vertex" in plan.columns else ["from", "to"]
        plan = zip(steps, several(plan[names], "plan"))
    return plan_of(instance, plan)


def _claims_of(plan: Handle) -> tuple[Any, ...]:
    """As `plan_of` takes them. An infeasible plan's file claims no infinity either."""
    figures = lib.ff_plan_objective(plan), lib.ff_plan_bound(plan)
    return (
        names_of("PROBLEM")[lib.ff_plan_problem(plan)],
        math.nan if math.isinf(figures[0]) else figures[0],
        figures[1],
        *fetch(plan, "price", "d"),
        *fetch(plan, "budget", "i"),
    )


def check(graph: Any, plan: Any, *, rmfc: int | None = None, **reading: Any) -> Check:
    """Replays a plan, and computes a bound from its prices.

    plan: a `Result`, the path of a plan file, a table with the columns step and vertex,
        or pairs of those. The first two bring their own problem and budget, and are
        refused under other rules of protection than they were made for.
    rmfc: the plan must save every target with this many times the budget.

    >>> import firefighter
    >>> path = [("a", "b"), ("b", "c")]
    >>> firefighter.check(path, [(1, "b")]).objective
    2.0
    >>> firefighter.check(path, [(2, "b")]).valid
    False
    """
    if isinstance(plan, Prospect):
        raise TypeError("the plan is for many fires, and `forecast` judges it")
    instance = load(graph, reading)
    if isinstance(plan, Result) and "budget" not in instance._settings:
        budget = plan.instance._settings.get("budget", [1])
        instance = instance._with({"budget": budget})
    given = _given(plan, instance)
    verdict = _judge(instance, given, rmfc)
    warn(with_keywords(lib.ff_check_notices(verdict)).splitlines(), 3)
    played = Handle("plan", lib.ff_check_plan, verdict)
    problem, objective, claimed, _, budgets = _claims_of(played)
    if lib.ff_plan_budget_count(given) and "budget" not in instance._settings:
        instance = instance._with({"budget": budgets.tolist()})
    bound = lib.ff_check_bound(verdict)
    return Check(
        instance,
        problem,
        moves_from(instance, given),
        objective,
        None if math.isnan(bound) else bound,
        [
            with_keywords(lib.ff_check_failure(verdict, index))
            for index in range(lib.ff_check_failure_count(verdict))
        ],
        None if math.isnan(claimed) else claimed,
        bool(lib.ff_check_bound_verified(verdict)),
        bool(lib.ff_check_proved_optimal(verdict)),
        _claims_of(given),
        rmfc,
    )
