"""A plan, and what happens under it."""

from __future__ import annotations

import importlib
import math
import os
from array import array
from dataclasses import dataclass, field, fields
from typing import Any, Iterable, Iterator, Sequence

from ._instance import Instance, Time
from ._native import Handle, constants, fetch, int32, lib, names_of, pointer, text
from ._pictures import Pictured, picture

PROBLEMS = constants("PROBLEM")
TERMINATIONS = names_of("TERMINATION")
_FATES = names_of("FATE")


def data_frame(rows: Iterable[Any], kind: Any) -> Any:
    names = [member.name for member in fields(kind)]
    frame = importlib.import_module("pandas").DataFrame(
        [[getattr(row, name) for name in names] for row in rows], columns=names
    )
    return (
        frame.drop(columns="time")
        if "time" in names and frame["time"].isna().all()
        else frame
    )


@dataclass(frozen=True)
class Move:
    """One vertex protected at one step. It unpacks as `step, vertex`."""

    step: int
    vertex: Any
    time: Time = None  # With real time: a number, or a datetime in UTC.

    def __iter__(self) -> Iterator[Any]:
        return iter((self.step, self.vertex))

    def __repr__(self) -> str:
        time = "" if self.time is None else f", time={self.time!r}"
        return f"Move(step={self.step}, vertex={self.vertex!r}{time})"


@dataclass(frozen=True)
class Fate:
    """What becomes of a vertex: "burnt", "protected", "saved" or "unreached"."""

    vertex: Any
    fate: str
    step: int | None
    time: Time = None


def moves_from(
    instance: Instance, steps: array[int], vertices: array[int]
) -> list[Move]:
    labels = instance.vertices
    times = {step: instance._time_of_step(step) for step in set(steps)}
    return [
        Move(step, labels[vertex], times[step]) for step, vertex in zip(steps, vertices)
    ]


def moves_for(instance: Instance, plan: Sequence[Any]) -> tuple[Any, ...]:
    """The count and the two arrays that the C API takes."""
    steps = array("i", [int32(step, "a step") for step, _ in plan])
    vertices = instance._find([vertex for _, vertex in plan], "vertex")
    return len(plan), pointer(steps), pointer(vertices)


class Outcome(Pictured):
    """What a solved and a checked plan share."""

    instance: Instance
    problem: str
    objective: float
    plan: list[Move]

    def _multiplier(self) -> int:
        is_multiple = self.problem == "rmfc" and math.isfinite(self.objective)
        return int32(int(self.objective), "B") if is_multiple else 1

    def _replay(self, handle: Handle) -> Handle:
        return Handle(
            "replay",
            lib.ff_replay_create,
            handle,
            self._multiplier(),
            *moves_for(self.instance, self.plan),
        )

    def _source(self, as_svg: bool) -> str:
        handle = self.instance._named
        return picture(
            "ff_python_draw",
            handle,
            self._replay(handle),
            PROBLEMS[self.problem],
            self._multiplier(),
            "position" in self.instance._settings,
        )

    def fates(self) -> dict[Any, Fate]:
        """By vertex."""
        labels = self.instance.vertices
        replay = self._replay(self.instance._handle)
        fates, steps = fetch(lib.ff_replay_get_fates, replay, len(labels), "ii")
        (times,) = fetch(lib.ff_replay_get_times, replay, len(labels), "d")
        spelt = {time: self.instance._time(time) for time in set(times) if time == time}
        return {
            label: Fate(
                label,
                _FATES.get(fate, "unknown"),
                None if step < 0 else step,
                spelt.get(time),
            )
            for label, fate, step, time in zip(labels, fates, steps, times)
        }

    def to_dataframe(self, fates: bool = False) -> Any:
        """The plan as a pandas table, or else the fate of each vertex."""
        if fates:
            return data_frame(self.fates().values(), Fate)
        return data_frame(self.plan, Move)


@dataclass(frozen=True, repr=False)
class Result(Outcome):
    """A legal plan, its objective and a true bound on the optimum.

    status: "optimal", "within_tolerance", "approximate", "time_limit", "cancelled" or
        "infeasible".
    objective, bound: the weight that is saved, and what no plan saves more than. For
        RMFC the number B, and what no B below is enough; infinite if infeasible.
    doomed_target: if infeasible, a target that burns whatever B is.
    prices: of a firefighter at each step. `check` turns them into a bound.
    """

    instance: Instance = field(compare=False)
    problem: str
    status: str
    objective: float
    bound: float
    plan: list[Move]
    doomed_target: Any
    prices: list[float]
    counters: dict[str, int] = field(compare=False)

    def __repr__(self) -> str:
        moves = ", ".join([*map(repr, self.plan[:5]), *["..."] * (len(self.plan) > 5)])
        return (
            f"Result(status={self.status!r}, objective={self.objective!r}, "
            f"bound={self.bound!r}, plan=[{moves}])"
        )

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes JSON that `check` and the program open."""
        prices = array("d", self.prices)
        lib.ff_plan_write_file(
            self.instance._named,
            text(os.fspath(path)),
            *moves_for(self.instance, self.plan),
            PROBLEMS[self.problem],
            self.objective,
            self.bound,
            len(prices),
            pointer(prices),
        )


def result_from(instance: Instance, problem: str, solution: Handle) -> Result:
    moves = fetch(
        lib.ff_solution_get_moves, solution, lib.ff_solution_move_count(solution), "ii"
    )
    (prices,) = fetch(
        lib.ff_solution_get_prices, solution, lib.ff_solution_price_count(solution), "d"
    )
    doomed = lib.ff_solution_doomed_target(solution)
    return Result(
        instance=instance,
        problem=problem,
        status=TERMINATIONS.get(lib.ff_solution_termination(solution), "unknown"),
        objective=lib.ff_solution_objective(solution),
        bound=lib.ff_solution_bound(solution),
        plan=moves_from(instance, *moves),
        doomed_target=None if doomed < 0 else instance.vertices[doomed],
        prices=prices.tolist(),
        counters={
            lib.ff_solution_counter_name(
                solution, i
            ).decode(): lib.ff_solution_counter_value(solution, i)
            for i in range(lib.ff_solution_counter_count(solution))
        },
    )
