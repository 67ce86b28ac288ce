"""The loss from each source under its best plan."""

from __future__ import annotations

import contextlib
import dataclasses
import itertools
import math
import random
import threading
import time
from array import array
from typing import Any, Hashable, Iterable, Sequence

from ._instance import Instance, load, several
from ._native import Handle, fetch, int32, lib, pointer, text
from ._pictures import Pictured, picture
from ._results import TERMINATIONS, data_frame
from ._running import Interrupted, Options, Progress, run
from ._times import seconds
from ._workers import batches_of, spread

# A vertex's number, and then as in RankedSource.
Row = tuple[int, float, float, float, str]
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
class Ranking(Pictured):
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

    @property
    def missing(self) -> list[Any]:
        """The sources that a time limit or a cancel left out."""
        labels = self.instance.vertices
        return [labels[v] for v in sorted(self._asked) if v not in self._finished]

    def to_dataframe(self) -> Any:
        """A row for each source, the worst first."""
        frame = data_frame(self.ranking, RankedSource)
        return frame.assign(loss=frame["at_risk"] - frame["objective"])

    def _source(self, as_svg: bool) -> str:
        losses = array(
            "d",
            [
                loss
                for row in self.ranking
                for loss in (row.loss, row.at_risk - row.bound)
            ],
        )
        worst = b"".join(text(row.vertex) + b"\0" for row in self.ranking[:100])
        return picture(
            "ff_python_plot_losses",
            self.instance._handle,
            len(self.ranking),
            pointer(losses),
            worst,
            as_svg,
        )


def _rank(
    instance: Instance, sources: Sequence[int], epsilon: float, options: Options
) -> tuple[list[Row], bool]:
    """The finished rows, and whether Ctrl-C cut them short."""
    arguments = (
        instance._handle,
        len(sources),
        pointer(array("i", sources)),
        float(epsilon),
    )
    ranking, interrupted = run(
        options, lambda how: Handle("ranking", lib.ff_rank, *arguments, how)
    )
    columns = fetch(
        lib.ff_ranking_get_rows, ranking, lib.ff_ranking_row_count(ranking), "idddi"
    )
    finished = itertools.takewhile(lambda row: not math.isnan(row[2]), zip(*columns))
    return [
        (vertex, at_risk, objective, bound, TERMINATIONS.get(status, "unknown"))
        for vertex, at_risk, objective, bound, status in finished
    ], interrupted


def _rank_batch(
    shared: Any, batch: tuple[Sequence[int], float | None], cancel: Any
) -> list[Row]:
    instance, epsilon, options = shared
    sources, deadline = batch
    left = None if deadline is None else max(deadline - time.time(), 0)
    return _rank(
        instance,
        sources,
        epsilon,
        dataclasses.replace(options, time_limit=left, cancel=cancel),
    )[0]


def _summarise(
    instance: Instance, sources: Sequence[int], rows: list[Row], is_random: bool
) -> Ranking:
    """As the library does, but for rows that may come from many calls."""
    rows.sort(key=lambda row: (row[2] - row[1], row[0]))
    labels = instance.vertices
    (weights,) = fetch(lib.ff_instance_get_weights, instance._handle, len(labels), "d")
    total = math.fsum(weights) or 1
    shares = [
        1 - (at_risk - saved + weights[v]) / total for v, at_risk, saved, _, _ in rows
    ]
    gaps = [(bound - saved) / total for _, _, saved, bound, _ in rows]
    count = len(rows) or math.nan
    rate = math.fsum(shares) / count
    interval = None
    if is_random and 1 < count < len(labels):
        variance = math.fsum((share - rate) ** 2 for share in shares) / (count - 1)
        margin = 1.96 * math.sqrt(variance / count * (1 - count / len(labels)))
        interval = max(rate - margin, 0), min(rate + margin, 1)
    return Ranking(
        instance,
        [RankedSource(labels[row[0]], *row[1:]) for row in rows],
        rate,
        rate + math.fsum(gaps) / count,
        interval,
        sources,
        {row[0] for row in rows},
    )


def rank(
    graph: Any,
    *,
    sources: Iterable[Hashable] | None = None,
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
    if sources is not None:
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
    ranking = _summarise(instance, chosen, rows, sources is None)
    if interrupted:
        raise Interrupted(ranking)
    return ranking
