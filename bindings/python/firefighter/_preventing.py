"""One plan for many fires."""

from __future__ import annotations

import threading
from typing import Any

from ._forecasts import Prevention, fresh_of, prevention_from
from ._instance import Instance, load, warn
from ._native import Handle, lib, with_keywords
from ._running import Interrupted, Options, Progress, run


def read_fires(
    fires: Any,
    *,
    scenario: Any = None,
    chance: Any = None,
    cost: Any = None,
    budget: float | None = None,
    **reading: Any,
) -> Instance:
    """Converts many fires once, for `prevent`, `forecast` and `curve`.

    Those take these keywords too. `read` has the others, but time plays no part.

    fires: a folder, or a list of files, of directed networkx graphs or of lists or
        arrays of edges. Each is a recorded fire, which starts at its vertices without
        an edge in; an empty one has gone out. Or one graph, of any kind that `read`
        takes, with one of the next two keywords.
    scenario: of which recorded fire each edge is: a column or an attribute, a value
        for each edge, or True for the third item of each edge.
    chance: that an edge passes the fire on: one number, any of the above, or True for
        the entries of a matrix. Fires are then drawn, from `sources` or else each from
        a random vertex. Of a repeated edge's chances the greatest counts.
    cost: of protecting each vertex, or each edge with `protect="edges"`: a column or an
        attribute, a mapping or a Series, or an array in the order of vertices that are
        numbers from 0, or of the edges. What has no cost cannot be protected.
    budget: how many to protect, or with `cost` the money for it. By default 1.

    >>> import firefighter
    >>> rows = [("a", "b", "May"), ("b", "c", "May"), ("c", "b", "June")]
    >>> fires = firefighter.read_fires(rows, scenario=True)
    >>> [firefighter.prevent(fires, budget=budget).objective for budget in (0, 1)]
    [0.0, 1.5]
    """
    own = {"scenario": scenario, "chance": chance, "cost": cost, "budget": budget}
    return load(fires, {**reading, **own, "has_fires": True})


def prevent(
    fires: Any,
    *,
    samples: int | None = None,
    seed: int = 1,
    holdout: float = 0,
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    progress: Progress | None = None,
    cancel: threading.Event | None = None,
    **reading: Any,
) -> Prevention:
    """Chooses what to protect before any fire, so that the least burns on average.

    samples: how many fires to draw with `chance`. By default their size decides.
    holdout: the share of recorded fires to keep from the solver, for `fresh`.
    seed: chooses the fires that are drawn or held out, alike on every machine.
    algorithm: "auto", "exact" or "greedy".

    `read_fires` has the keywords that describe the fires, and `solve` the others.

    >>> import firefighter
    >>> west = [("w", "hut"), ("hut", "barn")]
    >>> east = [("e", "hut"), ("hut", "barn"), ("e", "mill")]
    >>> firefighter.prevent([west, east], budget=1)
    Prevention(status='optimal', objective=2.0, bound=2.0, plan=['hut'])
    >>> drawn = firefighter.prevent(east, chance=0.5, sources=["e"])
    >>> drawn.plan, round(drawn.fresh.burnt, 1)
    (['hut'], 0.5)
    """
    instance = load(fires, {**reading, "threads": threads, "has_fires": True})
    entry = lib.ff_solve_prevention, instance._handle, float(epsilon)
    sampling = samples, seed, holdout
    options = Options(algorithm, time_limit, threads, progress, cancel, *sampling)
    solution, interrupted = run(options, lambda how: Handle("solution", *entry, how))
    result = prevention_from(instance, algorithm, solution)
    if interrupted:
        raise Interrupted(result)
    if fresh := fresh_of(solution):
        warn(with_keywords(lib.ff_forecast_notices(fresh)).splitlines(), 3)
    return result
