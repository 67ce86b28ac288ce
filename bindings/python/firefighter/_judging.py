"""Judges a plan on many fires, here or on the caller's executor."""

from __future__ import annotations

import contextlib
import os
import sys
import threading
import time
from array import array
from typing import Any

from ._forecasts import Figures, Forecast, Prevention, Prospect, forecast_from, plan_at
from ._instance import Instance, load, several, warn
from ._native import Handle, lib, text, with_keywords
from ._recorded import sites_of
from ._results import Move, Outcome
from ._rules import closes_edges, listed
from ._running import Interrupted, Options, Progress, run
from ._times import seconds
from ._workers import batches_of, spread

_LEAST_BATCH = 32
# Each batch returns two counts for every vertex, so a large graph gets fewer batches.
_MOST_COUNTS, _FEW_BATCHES = 2**24, 16


def _given(plan: Any, instance: Instance) -> tuple[Handle, list[str]]:
    """Also gives any notice."""
    if isinstance(plan, (str, os.PathLike)):
        path = text(os.fspath(plan))
        return Handle("plan", lib.ff_plan_read_file, instance._named, path), []
    are_edges = closes_edges(instance._settings)
    if isinstance(plan, Prospect):
        if closes_edges(plan.instance._settings) != are_edges:
            kind = "vertices" if are_edges else "edges"
            raise ValueError(f'the plan was made with protect="{kind}"; give that')
        plan = plan.plan
    elif "chosen" in getattr(plan, "columns", ()):
        if are_edges:
            raise ValueError("fates show no closed edge; give the plan")
        plan = plan["vertex"][plan["chosen"]]
    items = several(plan, "plan")
    has_steps = "step" in getattr(plan, "columns", ())
    if has_steps or any(isinstance(item, (Outcome, Move)) for item in items):
        raise TypeError("the plan has steps, so it is for one spread; `check` takes it")
    sites, notices = listed(instance._built, "the plan", items, are_edges)
    return plan_at(sites), notices


def _judge(
    instance: Handle, plan: Handle, fires: range, options: Options
) -> tuple[Handle, bool]:
    """With no `fires`, on as many as the options say or as are wanted."""
    entry = lib.ff_forecast_create, instance, plan, fires.start, len(fires)
    return run(options, lambda how: Handle("forecast", *entry, how))


def _judge_batch(shared: Any, batch: tuple[range, Any], cancel: Any) -> Figures:
    instance, sites, options = shared
    fires, deadline = batch
    options = options.on_worker(deadline, cancel)
    part, _ = _judge(instance._handle, plan_at(sites), fires, options)
    return Figures.of(part, instance)


class _Parts:
    """The figures of batches that come in any order."""

    def __init__(self, first: Figures):
        self.fire_count = 0
        self._by_fire: dict[int, Any] = {}
        # As the digits of one long number, which never carry, counts add up quickly.
        self._sums = [0, 0]
        self._size = len(bytes(first.with_plan))
        self.add(0, first)

    def add(self, start: int, part: Figures) -> None:
        counts = (int.from_bytes(own, sys.byteorder) for own in part[2:])
        sums = [before + own for before, own in zip(self._sums, counts)]
        self._sums, self._by_fire[start] = sums, part[:2]
        self.fire_count += len(part.burnt)

    def joined(self) -> Figures:
        parts = [self._by_fire[start] for start in sorted(self._by_fire)]
        at_risk, burnt = (array("d", b"".join(own)) for own in zip(*parts))
        counts = (array("i", n.to_bytes(self._size, sys.byteorder)) for n in self._sums)
        return Figures(at_risk, burnt, *counts)


def _judge_on(
    executor: Any, instance: Instance, plan: Handle, options: Options
) -> tuple[Handle, bool]:
    began, limit = time.time(), options.time_limit
    deadline = None if limit is None else began + seconds(limit)
    # The first fire refuses a bad plan or bad options here, and not on a worker.
    plain = options.for_workers()
    whole, interrupted = _judge(instance._named, plan, range(1), plain)
    parts = _Parts(Figures.of(whole, instance))
    shared, asked = (instance, sites_of(plan), plain), 1
    most_batches = max(_FEW_BATCHES, _MOST_COUNTS // len(instance.vertices))
    # Fewer than were asked for means a time limit or a cancel.
    while parts.fire_count == asked and not interrupted:
        wanted = options.samples or lib.ff_forecast_wanted_count(whole)
        if wanted <= asked or options.is_cancelled():
            break
        least = max(_LEAST_BATCH, (wanted - asked) // most_batches)
        batches: list[Any] = batches_of(range(asked, wanted), least)
        sent, asked = [(batch, deadline) for batch in batches], wanted
        try:
            with contextlib.closing(
                spread(executor, _judge_batch, shared, sent, options.is_cancelled)
            ) as finished:
                for index, part in finished:
                    parts.add(batches[index].start, part)
                    if options.progress is not None:
                        options.progress(time.time() - began, parts.fire_count, wanted)
        except KeyboardInterrupt:
            interrupted = True
        whole = parts.joined().assembled(instance._handle, plan)
    return whole, interrupted


def forecast(
    fires: Any,
    plan: Any,
    *,
    samples: int | None = None,
    seed: int = 1,
    executor: Any = None,
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Forecast:
    """Judges a plan on any fires. `read_fires` has the other keywords.

    plan: a `Prevention`, the path of a plan file, or a list or a table of what to
        protect. One that costs more than `budget`, or else than its own, is refused.
    samples, seed: how many fires to draw, and which. By default, enough for a margin of
        5%, where that takes seconds. They are never those that a plan was made for.
    executor: one of `concurrent.futures`, or a Dask client. The result is the same.
    progress: called with the seconds, the number of finished fires and that of all.
    time_limit, cancel: the forecast is then that of the finished fires.

    >>> import firefighter
    >>> fires = [[("a", "b"), ("b", "c")], [("d", "c")]]
    >>> judged = firefighter.forecast(fires, ["b"])
    >>> judged.at_risk, judged.burnt, judged.fates()["c"].with_plan
    (1.5, 0.5, 0.5)
    """
    instance = load(fires, {**reading, "threads": threads, "has_fires": True})
    if isinstance(plan, Prevention) and "budget" not in instance._settings:
        own = plan.instance._settings
        if ("cost" in own) == ("cost" in instance._settings):  # As for a plan file.
            instance = instance._with({"budget": own.get("budget", 1)})
    given, notices = _given(plan, instance)
    warn(notices, 3)
    options = Options("auto", time_limit, threads, progress, cancel, samples, seed)
    if executor is None:
        whole, interrupted = _judge(instance._named, given, range(0), options)
    else:
        whole, interrupted = _judge_on(executor, instance, given, options)
    result = forecast_from(instance, given, whole)
    if interrupted:
        raise Interrupted(result)
    warn(with_keywords(lib.ff_forecast_notices(whole)).splitlines(), 3)
    return result
