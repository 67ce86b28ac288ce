"""A plan for many fires, and what it does against some."""

from __future__ import annotations

import importlib
import math
import os
from array import array
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ._instance import Instance
from ._native import Handle, Unsupported, columns, fetch, lib, pointer
from ._pictures import FORMS, Presented, is_csv, store
from ._recorded import Site, sites_of
from ._results import TERMINATIONS, counters_of, data_frame
from ._rules import closes_edges, site


class Figures(NamedTuple):
    """As ff_forecast_assemble takes them: two by fire, and two by vertex."""

    at_risk: array[float]
    burnt: array[float]
    without_plan: array[int]
    with_plan: array[int]

    @staticmethod
    def of(forecast: Handle, instance: Instance) -> Figures:
        counts = fetch(forecast, "count", "ii", len(instance.vertices))
        return Figures(*fetch(forecast, "fire", "dd"), *counts)

    def assembled(self, instance: Handle, plan: Handle) -> Handle:
        arrays: list[Any] = list(self)
        given = len(self.burnt), *map(pointer, arrays)
        return Handle("forecast", lib.ff_forecast_assemble, instance, plan, *given)


def plan_at(sites: list[Site]) -> Handle:
    rows = [(0, *own) for own in sites]
    return Handle("plan", lib.ff_plan_create, *columns(rows, "iii"))


def _labels_of(instance: Instance, plan: Handle) -> list[Any]:
    labels = instance.vertices
    return [labels[v] if u < 0 else (labels[u], labels[v]) for u, v in sites_of(plan)]


@dataclass(frozen=True)
class Chance:
    """The share of the fires in which a vertex burns, as a source too."""

    vertex: Any
    without_plan: float
    with_plan: float
    chosen: bool  # Whether the plan protects it.


class Prospect(Presented):
    """What a solved and a judged plan share."""

    instance: Instance
    plan: list[Any]

    def _stored(self) -> Handle:
        labels, are_edges = self.instance._labels, closes_edges(self.instance._settings)
        return plan_at([site(labels, item, are_edges) for item in self.plan])

    def _shown(self) -> Figures:
        raise NotImplementedError

    def _text(self, form: str) -> Handle:
        given = self.instance._named, self._stored()
        if form == "csv":
            return Handle("text", lib.ff_plan_text, *given, FORMS[form])
        whole = self._shown().assembled(*given)
        return Handle("text", lib.ff_forecast_text, whole, FORMS[form])

    def _repr_svg_(self) -> str | None:
        try:
            return super()._repr_svg_()
        except Unsupported:  # A map needs positions.
            return None

    def write(self, path: str | os.PathLike[str], fates: bool = False) -> None:
        """Writes the program's CSV if the path ends in .csv, and else its JSON.

        That is the plan, which `forecast` opens and whose CSV `protected=` takes, or
        else each vertex's chances of burning.
        """
        self._write(path, "fates_" if fates else "")

    def fates(self) -> dict[Any, Chance]:
        """By vertex. Those of a `Prevention` are from any fresh fires that it has."""
        figures = self._shown()
        fires = len(figures.burnt)
        chosen = {v for u, v in sites_of(self._stored()) if u < 0}
        rows = zip(self.instance.vertices, figures.without_plan, figures.with_plan)
        return {
            label: Chance(label, before / fires, after / fires, vertex in chosen)
            for vertex, (label, before, after) in enumerate(rows)
        }

    def to_dataframe(self, fates: bool = False) -> Any:
        """The plan as a pandas table, or else each vertex's chances of burning."""
        if fates:
            return data_frame(self.fates().values(), Chance)
        table = importlib.import_module("pandas").DataFrame
        if closes_edges(self.instance._settings):
            return table(self.plan, columns=["from", "to"])
        return table([[label] for label in self.plan], columns=["vertex"])


@dataclass(frozen=True)
class Forecast(Prospect):
    """What a plan does against `fire_count` fires.

    at_risk, burnt: the mean weight that burns without the plan and with it, besides
        the sources.
    margin: half the width of the 95% confidence interval of `burnt`; None for one fire.
    cost: what the plan costs.
    """

    instance: Instance = field(compare=False, repr=False)
    plan: list[Any] = field(repr=False)
    fire_count: int
    at_risk: float
    burnt: float
    margin: float | None
    cost: float
    _figures: Figures | None = field(repr=False)

    def by_fire(self) -> list[tuple[float, float]]:
        """For each fire in turn, the weight that burns without the plan and with it."""
        return list(zip(self._shown().at_risk, self._shown().burnt))

    def _shown(self) -> Figures:
        if self._figures is None:
            raise Unsupported(
                "a point of a curve keeps only its means; `forecast` gives the rest"
            )
        return self._figures


@dataclass(frozen=True, repr=False)
class Prevention(Prospect):
    """One plan for many fires, and a true bound for those fires.

    plan: the vertices to protect, or the edges as pairs.
    status: as in `Result`.
    objective, bound: the mean weight that is saved in the fires that the plan was made
        for, and what no plan saves more than in them. They say nothing of other fires.
    seen: the forecast on those fires, which flatters the plan.
    fresh: that on new samples or on the fires held out, or None.
    """

    instance: Instance = field(compare=False)
    status: str
    objective: float
    bound: float
    plan: list[Any]
    seen: Forecast
    fresh: Forecast | None
    counters: dict[str, int] = field(compare=False)
    algorithm: str = field(compare=False)
    # Only the solution's own plan has all that this holds.
    _json: bytes = field(compare=False)

    def __repr__(self) -> str:
        sites = ", ".join([*map(repr, self.plan[:5]), *["..."] * (len(self.plan) > 5)])
        return (
            f"Prevention(status={self.status!r}, objective={self.objective!r}, "
            f"bound={self.bound!r}, plan=[{sites}])"
        )

    def _shown(self) -> Figures:
        return (self.fresh or self.seen)._shown()

    def _write(self, path: str | os.PathLike[str], prefix: str = "") -> None:
        if prefix or is_csv(path):
            super()._write(path, prefix)
        else:
            store(path, self._json)


def forecast_from(instance: Instance, plan: Handle, forecast: Handle) -> Forecast:
    try:
        figures = Figures.of(forecast, instance)
    except Unsupported:  # Of the point of a curve.
        figures = None
    margin = lib.ff_forecast_margin(forecast)
    return Forecast(
        instance,
        _labels_of(instance, plan),
        lib.ff_forecast_fire_count(forecast),
        lib.ff_forecast_at_risk(forecast),
        lib.ff_forecast_burnt(forecast),
        None if math.isnan(margin) else margin,
        lib.ff_forecast_cost(forecast),
        figures,
    )


def fresh_of(solution: Handle) -> Handle | None:
    try:
        return Handle("forecast", lib.ff_solution_forecast, solution, 1)
    except Unsupported:
        return None


def prevention_from(instance: Instance, algorithm: str, solution: Handle) -> Prevention:
    plan = Handle("plan", lib.ff_solution_plan, solution)
    seen = Handle("forecast", lib.ff_solution_forecast, solution, 0)
    fresh = fresh_of(solution)
    json = Handle("text", lib.ff_plan_text, instance._named, plan, FORMS["json"])
    return Prevention(
        instance,
        TERMINATIONS.get(lib.ff_solution_termination(solution), "unknown"),
        lib.ff_solution_objective(solution),
        lib.ff_solution_bound(solution),
        _labels_of(instance, plan),
        forecast_from(instance, plan, seen),
        None if fresh is None else forecast_from(instance, plan, fresh),
        counters_of(solution),
        algorithm,
        lib.ff_text_string(json),
    )
