"""Many cases at once, here or on the caller's executor."""

from __future__ import annotations

import collections
import contextlib
import dataclasses
from typing import Any, Iterable, Mapping, Sequence

from ._building import weights_by_vertex
from ._files import Document
from ._graphs import Arrays, Graph, Labels
from ._instance import CONVERTED, Instance, normalised, prepare, warn
from ._results import Result
from ._rules import LISTS, sites
from ._running import Interrupted, Options
from ._solving import solve_instance
from ._workers import batches_of, spread


def _instances(cases: Iterable[Any], reading: dict[str, Any]) -> list[Instance]:
    """Converts each graph once."""
    common = reading.pop("graph", None)
    reading = normalised(reading)
    converted: dict[int, tuple[Any, Instance]] = {}  # Each graph keeps its id taken.
    instances = []
    for case in cases:
        own = dict(case) if isinstance(case, dict) else {"graph": case}
        graph = own.pop("graph", common)
        if own.keys() & {*CONVERTED, "vertices"}:
            instances.append(prepare(graph, {**reading, **own}))
            continue
        if id(graph) not in converted:
            converted[id(graph)] = graph, prepare(graph, reading)
        instances.append(prepare(converted[id(graph)][1], own))
    return instances


def _numbered_graph(graph: Graph) -> Graph:
    """A worker would get copies of the labels, and a copy need not equal its label."""
    if not isinstance(graph, Arrays):
        return graph
    return dataclasses.replace(graph, labels=Labels(range(len(graph.labels.labels))))


def _numbered_settings(instance: Instance) -> dict[str, Any]:
    graph, settings = instance._graph, dict(instance._settings)
    if not isinstance(graph, Arrays) or graph.labels.labels == range(
        len(graph.labels.labels)
    ):
        return settings
    for keyword in settings.keys() & {"sources", "weights", *LISTS}:
        given, role = settings[keyword], keyword[:-1]
        if isinstance(given, Mapping):
            settings[keyword] = {
                graph.labels.find(v, role): x for v, x in given.items()
            }
        elif isinstance(given, list):
            found = sites(graph.labels, settings, keyword)
            settings[keyword] = [v if u < 0 else (u, v) for u, v in found]
        else:
            settings[keyword] = weights_by_vertex(given, graph.labels)
    return settings


def _labelled(result: Result, instance: Instance) -> Result:
    if not isinstance(instance._graph, Arrays):
        return result
    labels = instance._graph.labels.labels

    def label(v: Any) -> Any:
        return tuple(map(label, v)) if isinstance(v, tuple) else labels[v]

    doomed = result.doomed_target
    return dataclasses.replace(
        result,
        plan=[dataclasses.replace(m, vertex=label(m.vertex)) for m in result.plan],
        doomed_target=None if doomed is None else label(doomed),
    )


def _solve_batch(
    shared: Any, batch: Sequence[tuple[Any, Any]], cancel: Any
) -> list[tuple[Result, list[str]]]:
    """Each case has its graph, or that graph's place among those that are shared."""
    graphs, problem, epsilon, options = shared
    options = dataclasses.replace(options, cancel=cancel)
    found, instance = [], None
    for graph, settings in batch:
        own = Instance(graphs[graph] if isinstance(graph, int) else graph, settings)
        instance = own._borrow(instance or own)
        result = solve_instance(instance, problem, epsilon, options)
        found.append((dataclasses.replace(result, instance=None), instance.notices))
        if options.is_cancelled():
            break
    return found


def _solve_on(
    executor: Any,
    instances: list[Instance],
    task: tuple[str, float, Options],
    results: list[Any],
    notices: set[str],
) -> None:
    uses = collections.Counter(instance._graph for instance in instances)
    shared = [graph for graph, count in uses.items() if count > 1]
    places = {graph: place for place, graph in enumerate(shared)}
    # A file names vertices by their labels, which must then stay.
    values = (value for own in instances for value in own._settings.values())
    numbered = not any(isinstance(value, Document) for value in values)
    graphs = {graph: _numbered_graph(graph) if numbered else graph for graph in uses}
    cases = [
        (
            places.get(own._graph, graphs[own._graph]),
            _numbered_settings(own) if numbered else own._settings,
        )
        for own in instances
    ]
    batches = batches_of(cases, 1)
    sent = [graphs[graph] for graph in shared], *task
    with contextlib.closing(
        spread(executor, _solve_batch, sent, batches, lambda: False)
    ) as finished:
        for index, found in finished:
            for place, (result, told) in enumerate(found, index * len(batches[0])):
                result = _labelled(result, instances[place]) if numbered else result
                results[place] = dataclasses.replace(result, instance=instances[place])
                notices.update(told)


def solve_many(
    cases: Iterable[Any],
    *,
    executor: Any = None,
    problem: str = "firefighter",
    epsilon: float = 0.01,
    algorithm: str = "auto",
    time_limit: float | None = None,
    threads: int = 1,
    **reading: Any,
) -> list[Result]:
    """Solves each case, here or on an executor, and gives the results in order.

    cases: graphs, or mappings with "graph" and keywords of `read`. What they all share,
        the graph too, can be given once as a keyword.
    executor: one of `concurrent.futures`, or a Dask client.
    problem: "firefighter" or "rmfc". The time limit is for each case.

    After Ctrl-C, the `result` of `Interrupted` has None for each case without a plan.

    >>> import firefighter
    >>> fires = [{"sources": [v]} for v in range(3)]
    >>> results = firefighter.solve_many(fires, graph=[(0, 1), (1, 2)])
    >>> [result.objective for result in results]
    [2.0, 1.0, 2.0]
    """
    if problem not in ("firefighter", "rmfc"):
        raise ValueError(f"problem is firefighter or rmfc, not {problem!r}")
    task = problem, epsilon, Options(algorithm, time_limit, threads)
    instances = _instances(cases, reading)
    results: list[Any] = [None] * len(instances)
    notices: set[str] = set()
    try:
        if executor is not None:
            _solve_on(executor, instances, task, results, notices)
        own = None  # A copy, so that no result holds native memory.
        for place, instance in enumerate(instances if executor is None else []):
            own = prepare(instance, {})._borrow(own or instance)
            results[place] = dataclasses.replace(
                solve_instance(own, *task), instance=instance
            )
            notices.update(own.notices)
    except KeyboardInterrupt as interrupt:
        if isinstance(interrupt, Interrupted):
            results[results.index(None)] = interrupt.result
        raise Interrupted(results) from None
    warn(sorted(notices), 3)
    return results
