"""The loss from each source under its best plan."""

from __future__ import annotations

import contextlib
import dataclasses
import math
import os
import random
import threading
import time
from array import array
from typing import Any, Sequence

from ._instance import Instance, Listed, load, prepare, several
from ._native import Handle, columns, counted, fetch, int32, lib, pointer
from ._pictures import FORMS, Presented
from ._results import STATUSES, TERMINATIONS, data_frame
from ._running import Interrupted, Options, Progress, algorithm_number, run
from ._times import seconds
from ._workers import batches_of, spread

Row = tuple[int, float, float, float, int]  # As ff_ranking_get_rows gives it.
_LEAST_BATCH = 16


@dataclasses.dataclass(frozen=True)
class RankedSource:
    """`at_risk` burns without a plan, besides the source; see `Result` for the rest."""

    vertex: Any
    at_risk: float
    objective: float
    bound: float
    status: str

    @property
    def loss(self) -> float:
        return self.at_risk - self.objective


@dataclasses.dataclass(frozen=True)
class Ranking(Presented):
    """ranking: in falling order of loss.
    surviving_rate, surviving_rate_bound: the mean share of all weight that does not
        burn, and what no plans give more than.
    confidence_interval: for a sample, where that rate over all sources lies, at 95%.
    """

    instance: Instance = dataclasses.field(compare=False, repr=False)
    ranking: list[RankedSource] = dataclasses.field(repr=False)
    surviving_rate: float
    surviving_rate_bound: float
    confidence_interval: tuple[float, float] | None
    _asked: Sequence[int] = dataclasses.field(compare=False, repr=False)
    _finished: set[int] = dataclasses.field(compare=False, repr=False)
    _algorithm: str = dataclasses.field(default="auto", compare=False, repr=False)

    @property
    def missing(self) -> list[Any]:
        """The sources that a time limit or a cancel left out."""
        labels = self.instance.vertices
        return [labels[v] for v in sorted(self._asked) if v not in self._finished]

    def to_dataframe(self) -> Any:
        """A row for each source, the worst first."""
        frame = data_frame(self.ranking, RankedSource)
        return frame.assign(loss=frame["at_risk"] - frame["objective"])

    def _text(self, form: str) -> Handle:
        vertices = self.instance._find((row.vertex for row in self.ranking), "source")
        rows = [
            (vertex, row.at_risk, row.objective, row.bound, STATUSES[row.status])
            for vertex, row in zip(vertices, self.ranking)
        ]
        unknown = [math.nan] * 3
        missing = [(v, *unknown, 0) for v in self._asked if v not in self._finished]
        how = self._algorithm, self.confidence_interval is not None
        whole = _gather(self.instance._named, [*rows, *missing], *how)
        return Handle("text", lib.ff_ranking_text, whole, FORMS[form])


def _gather(handle: Handle, rows: list[Any], algorithm: str, is_sample: bool) -> Handle:
    entry = lib.ff_ranking_create, handle, algorithm_number(algorithm), is_sample
    return Handle("ranking", *entry, *columns(rows, "idddi"))


def _finished_rows(ranking: Handle) -> list[Row]:
    return [row for row in zip(*fetch(ranking, "row", "idddi")) if row[2] == row[2]]


def _rank(
    instance: Instance, sources: Sequence[int], epsilon: float, options: Options
) -> tuple[list[Row], bool]:
    """The finished rows, and whether Ctrl-C cut them short."""
    entry = lib.ff_rank, instance._handle, *counted(sources, "i"), float(epsilon)
    ranking, interrupted = run(options, lambda how: Handle("ranking", *entry, how))
    return _finished_rows(ranking), interrupted


def _rank_batch(
    shared: Any, batch: tuple[Sequence[int], float | None], cancel: Any
) -> list[Row]:
    instance, epsilon, options = shared
    sources, deadline = batch
    return _rank(instance, sources, epsilon, options.on_worker(deadline, cancel))[0]


def rank(
    graph: Any,
    *,
    sources: Listed = None,
    sample: int | None = None,
    seed: int = 1,
    executor: Any = None,
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Ranking:
    """Solves once with each vertex as the only source.

    sources, sample, seed: only these vertices, or that many drawn at random.
    executor: one of `concurrent.futures`, or a Dask client. The result is the same.
    progress: called with the seconds, the number of finished rows and that of all.

    The other keywords are those of `solve`, and the time limit is for the whole. Edges
    have no direction, unless `directed` is given or the graph is a directed object.

    >>> import firefighter
    >>> worst = firefighter.rank([("hub", leaf) for leaf in "abc"]).ranking[0]
    >>> worst.vertex, worst.loss
    ('hub', 2.0)
    """
    if sources is not None and sample is not None:
        raise TypeError("sources and sample exclude each other")
    if sample is not None and int32(sample, "sample") < 1:
        raise ValueError(f"sample must be at least 1, not {sample}")
    instance = load(graph, {**reading, "threads": threads, "any_source": True})
    chosen = array("i", range(len(instance.vertices)))
    if "protected" in instance._settings:  # Given no time, the library lists the rest.
        entry = lib.ff_rank, instance._handle, 0, None, 0, Options("auto", 0).handle()
        chosen = array("i", sorted(fetch(Handle("ranking", *entry), "row", "idddi")[0]))
    if isinstance(sources, os.PathLike):  # They are listed as targets are.
        listed = {"targets": sources, "any_source": True}
        (chosen,) = fetch(prepare(instance, listed)._handle, "target", "i")
    elif sources is not None:
        given = several(sources, "sources")
        chosen = array("i", sorted(set(instance._find(given, "source"))))
    elif sample is not None:
        chosen = chosen[:sample]
        lib.ff_instance_sample(
            instance._handle, len(chosen), int32(seed, "seed"), pointer(chosen)
        )
    options = Options(algorithm, time_limit, threads, progress, cancel)
    options.handle()  # Refuses bad options here, and not on a worker.
    rows: list[Row] = []
    interrupted = False
    if executor is None and chosen:
        rows, interrupted = _rank(instance, chosen, epsilon, options)
    elif chosen:
        # So that the rows before an interruption are a sample.
        random.Random(0).shuffle(chosen)
        began = time.time()
        deadline = None if time_limit is None else began + seconds(time_limit)
        batches = [(batch, deadline) for batch in batches_of(chosen, _LEAST_BATCH)]
        shared = instance, epsilon, options.for_workers()
        try:
            with contextlib.closing(
                spread(executor, _rank_batch, shared, batches, options.is_cancelled)
            ) as finished:
                for _, found in finished:
                    rows += found
                    if progress is not None:
                        progress(time.time() - began, len(rows), len(chosen))
        except KeyboardInterrupt:
            interrupted = True
    whole = _gather(instance._handle, rows, algorithm, sources is None)
    labels = instance.vertices
    interval = lib.ff_ranking_rate_low(whole), lib.ff_ranking_rate_high(whole)
    ranking = Ranking(
        instance,
        [
            RankedSource(labels[row[0]], *row[1:4], TERMINATIONS[row[4]])
            for row in _finished_rows(whole)
        ],
        lib.ff_ranking_surviving_rate(whole),
        lib.ff_ranking_rate_bound(whole),
        None if math.isnan(interval[0]) else interval,
        chosen,
        {row[0] for row in rows},
        algorithm,
    )
    if interrupted:
        raise Interrupted(ranking)
    return ranking
