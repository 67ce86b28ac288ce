"""A plan, and what happens under it."""

from __future__ import annotations

import importlib
import math
import os
from dataclasses import dataclass, field, fields
from typing import Any, Iterable, Iterator, Sequence

from ._instance import Instance, Time
from ._native import Handle, columns, constants, counted, fetch, int32, lib, names_of
from ._native import set_names
from ._pictures import FORMS, Presented
from ._rules import closes_edges, number, site
from ._running import algorithm_number

PROBLEMS = constants("PROBLEM")
STATUSES = constants("TERMINATION")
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
    """One vertex protected at one step. It unpacks as `step, vertex`.

    If moves close edges, `vertex` is the pair of the edge's ends.
    """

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


@dataclass(frozen=True)
class State:
    """What a later plan starts from, as the keywords of the same names take it.

    sources: what burns. With delays, a mapping to the time of each ignition, counted
        from the moment of this state.
    """

    sources: list[Any] | dict[Any, float]
    protected: list[Any]


def moves_from(instance: Instance, plan: Handle) -> list[Move]:
    labels, (steps, heads) = instance.vertices, fetch(plan, "move", "ii")
    (tails,) = fetch(plan, "tail", "i", len(steps))
    handle, time_of = instance._handle, lib.ff_instance_time_of_step
    times = {step: instance._time(time_of(handle, step)) for step in set(steps)}
    return [
        Move(step, labels[v] if u < 0 else (labels[u], labels[v]), times[step])
        for step, u, v in zip(steps, tails, heads)
    ]


def plan_of(
    instance: Instance,
    moves: Iterable[Any],
    problem: str = "unknown",
    objective: float = math.nan,
    bound: float = math.nan,
    prices: Sequence[float] = (),
    budgets: Sequence[int] = (),
) -> Handle:
    labels, are_edges = instance._labels, closes_edges(instance._settings)
    rows = [(int32(step, "a step"), *site(labels, v, are_edges)) for step, v in moves]
    plan = Handle("plan", lib.ff_plan_create, *columns(rows, "iii"))
    lists = *counted(prices, "d"), *counted(budgets, "i")
    lib.ff_plan_set_claims(plan, PROBLEMS[problem], objective, bound, *lists)
    return plan


class Outcome(Presented):
    """What a solved and a checked plan share."""

    instance: Instance
    plan: list[Move]

    def _stored(self, instance: Instance) -> Handle:
        """The plan with its claims, in the numbers of that instance."""
        raise NotImplementedError

    def _text(self, form: str) -> Handle:
        plan = self._stored(self.instance)
        return Handle("text", lib.ff_plan_text, self.instance._named, plan, FORMS[form])

    def write(self, path: str | os.PathLike[str], fates: bool = False) -> None:
        """Writes the program's CSV if the path ends in .csv, and else its JSON.

        That is the plan, which `check` opens, or else the fate of each vertex. The JSON
        of a `Check` is its verdict.
        """
        self._write(path, "fates_" if fates else "")

    def fates(self) -> dict[Any, Fate]:
        """By vertex."""
        labels, plan = self.instance.vertices, self._stored(self.instance)
        replay = Handle("replay", lib.ff_plan_replay, self.instance._handle, plan)
        fates, steps = fetch(replay, "fate", "ii", len(labels))
        (times,) = fetch(replay, "time", "d", len(labels))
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

    def state(self, at: Any) -> State:
        """What burns and what is protected at that step, time or date.

        >>> import firefighter
        >>> firefighter.solve([("a", "b"), ("a", "c"), ("c", "d")]).state(at=1)
        State(sources=['a', 'b'], protected=['c'])
        """
        # As numbers, the vertices need no quotes, and no way back from their names.
        handle = Handle("instance", lib.ff_instance_copy, self.instance._handle)
        labels = self.instance.vertices
        set_names(handle, [str(vertex) for vertex in range(len(labels))])
        entry = lib.ff_plan_state_text, handle, self._stored(self.instance)
        time, tables = number(self.instance._built, "at", at), []
        for name in "sources", "protected":
            table = Handle("text", *entry, time, constants("LIST")[name])
            tables.append([r.split(b",") for r in lib.ff_text_string(table).split()])
        (header, *burning), (_, *walls) = tables
        sources: Any = [labels[int(row[0])] for row in burning]
        if len(header) > 1 and "time" not in self.instance._settings:
            sources = dict(zip(sources, (float(row[1]) for row in burning)))
        ends = [tuple(labels[int(cell)] for cell in row if cell) for row in walls]
        return State(sources, [own if len(own) > 1 else own[0] for own in ends])

    def to_dataframe(self, fates: bool = False) -> Any:
        """The plan as a pandas table, or else the fate of each vertex."""
        if fates:
            return data_frame(self.fates().values(), Fate)
        frame = data_frame(self.plan, Move)
        if closes_edges(self.instance._settings):
            edges = frame.pop("vertex")
            for end, name in enumerate(("from", "to")):
                frame.insert(1 + end, name, [edge[end] for edge in edges])
        return frame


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
    algorithm: str = field(default="auto", compare=False)

    def __repr__(self) -> str:
        moves = ", ".join([*map(repr, self.plan[:5]), *["..."] * (len(self.plan) > 5)])
        return (
            f"Result(status={self.status!r}, objective={self.objective!r}, "
            f"bound={self.bound!r}, plan=[{moves}])"
        )

    def _stored(self, instance: Instance) -> Handle:
        claims = self.problem, self.objective, self.bound, self.prices
        (budgets,) = fetch(self.instance._handle, "budget", "i")
        plan = plan_of(instance, self.plan, *claims, budgets)
        doomed = self.doomed_target
        lib.ff_plan_set_termination(
            plan,
            algorithm_number(self.algorithm),
            STATUSES[self.status],
            -1 if doomed is None else instance._labels.find(doomed, "target"),
        )
        return plan


def counters_of(solution: Handle) -> dict[str, int]:
    name, value = lib.ff_solution_counter_name, lib.ff_solution_counter_value
    return {
        name(solution, index).decode(): value(solution, index)
        for index in range(lib.ff_solution_counter_count(solution))
    }


def result_from(instance: Instance, algorithm: str, solution: Handle) -> Result:
    plan = Handle("plan", lib.ff_solution_plan, solution)
    doomed = lib.ff_solution_doomed_target(solution)
    return Result(
        instance=instance,
        problem=names_of("PROBLEM")[lib.ff_plan_problem(plan)],
        status=TERMINATIONS.get(lib.ff_solution_termination(solution), "unknown"),
        objective=lib.ff_solution_objective(solution),
        bound=lib.ff_solution_bound(solution),
        plan=moves_from(instance, plan),
        doomed_target=None if doomed < 0 else instance.vertices[doomed],
        prices=fetch(plan, "price", "d")[0].tolist(),
        counters=counters_of(solution),
        algorithm=algorithm,
    )
