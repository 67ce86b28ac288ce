"""From a converted graph and its settings to the library's instance."""

from __future__ import annotations

import dataclasses
import math
import numbers
from array import array
from typing import Any, Mapping

from ._arrays import reals
from ._files import Document, Files
from ._graphs import Arrays, Graph, Labels, Table, unweighed
from ._native import Handle, constants, counted, lib, pointer, text
from ._native import vertex_names, with_keywords
from ._reading import Reading, Settings, direction_of, read_arrays, read_document
from ._recorded import are_recorded
from ._rules import KEYWORDS
from ._tables import Built, has_durations, read_table
from ._times import in_one_unit

_DATES = constants("TIMESCALE")["dates"]
# What the library takes as arrays. Any other keyword needs its reader.
_PLAIN = KEYWORDS | {
    *("sources", "any_source", "directed", "weight", "weights", "threads"),
    *("delay", "default_delay", "step_length", "horizon"),
    *("has_fires", "scenario", "chance"),
}


def _create(graph: Arrays, settings: Settings) -> Handle:
    count = len(graph.labels.labels)
    given = settings.get("sources", ())
    sources = array(
        "i",
        [0]
        if settings.get("any_source")
        else [graph.labels.find(source, "source") for source in given],
    )
    lit = len(sources), pointer(sources)
    directed = settings.get("directed")
    timed = (
        graph.delays is not None
        or isinstance(given, Mapping)
        or "step_length" in settings
        or "horizon" in settings
    )
    if graph.heads is None and not (sources or timed or directed is not None):
        return Handle(
            "instance", lib.ff_instance_create, count, pointer(graph.tails), None
        )
    tails, heads = graph.edges()
    edges = count, len(tails), pointer(tails), pointer(heads)
    # A forest needs no lists of neighbours. Without sources, nothing else will do.
    must_be_forest = directed is None and not sources
    if must_be_forest or (
        len(tails) < count
        and sources
        and not directed
        and not timed
        and not settings.get("any_source")
    ):
        try:
            forest = Handle(
                "instance", lib.ff_instance_create_from_edges, *edges, *lit, None
            )
            if not timed:
                return forest
        except ValueError:
            if must_be_forest:
                raise
    direction = direction_of(not sources if directed is None else directed)
    if not timed:
        return Handle(
            "instance", lib.ff_instance_create_network, *edges, direction, *lit, None
        )
    has_ignitions = isinstance(given, Mapping) and not settings.get("any_source")
    ignitions = reals(given.values(), "ignition") if has_ignitions else None
    return Handle(
        "instance",
        lib.ff_instance_create_timed,
        *edges,
        pointer(graph.delays),
        direction,
        *lit,
        pointer(ignitions),
        settings.get("step_length", 1),
        settings.get("horizon", math.inf),
    )


def _create_fires(graph: Arrays, settings: Settings) -> Handle | None:
    """None where the reader has to tell what is wrong."""
    tails, heads = graph.edges()
    edges = len(graph.labels.labels), len(tails), pointer(tails), pointer(heads)
    directed = _with_direction(settings).get("directed")
    if fires := settings.get("scenario"):
        if "sources" in settings or directed is False:
            return None
        numbers = len(fires.names), pointer(fires.of_edges)
        return Handle("instance", lib.ff_instance_create_recorded, *edges, *numbers)
    if (chances := settings.get("chance")) is None:
        return None
    if isinstance(chances, float):
        chances = array("d", [chances]) * len(tails)
    if directed is None:  # Only a forest needs none.
        first = counted([0], "i")
        Handle("instance", lib.ff_instance_create_from_edges, *edges, *first, None)
    sources = (graph.labels.find(v, "source") for v in settings.get("sources", ()))
    how = pointer(chances), direction_of(bool(directed)), *counted(sources, "i")
    return Handle("instance", lib.ff_instance_create_sampled, *edges, *how)


def _with_direction(settings: Settings) -> Settings:
    """Edges have none if there are sources, unless they record who reached whom."""
    has_none = settings.get("sources") and "time" not in settings
    return {"directed": False, **settings} if has_none else settings


def _from_arrays(graph: Arrays, settings: Settings) -> Handle:
    if not graph.labels.labels:
        raise ValueError("the graph needs a vertex")
    has_source = "sources" in settings or settings.get("any_source")
    # The times of a record give an undirected graph its direction.
    if graph.directed or not (
        graph.directed is None or ("time" in settings and has_source)
    ):
        settings = {"directed": graph.directed, **settings}
    lengths = settings.get("step_length", 1), settings.get("horizon", 1)
    if (
        settings.keys() <= _PLAIN
        and not any(isinstance(own, Document) for own in settings.values())
        # Only the reader's stand-in for a source may be protected.
        and not settings.keys() >= {"any_source", "protected"}
        and all(isinstance(length, numbers.Real) for length in lengths)
    ):
        create = _create_fires if "has_fires" in settings else _create
        try:
            if handle := create(graph, settings):
                return handle
        except ValueError:
            # The reader also takes a fire that began before the start.
            is_early = isinstance(settings.get("sources"), dict)
            is_numbered = graph.labels.labels == range(len(graph.labels.labels))
            if is_numbered and not is_early and create is _create:
                raise
    return read_arrays(graph, _with_direction(settings))


def weights_by_vertex(weights: Any, labels: Labels) -> array[float]:
    if isinstance(weights, dict):
        result = array("d", [0]) * len(labels.labels)
        for label, weight in zip(weights, reals(weights.values(), "weight")):
            result[labels.find(label, "vertex of weights=")] = weight
        return result
    return labels.in_order(weights, "weights")


def _as_read(handle: Handle, labels: Labels) -> Built:
    if not isinstance(handle, Reading):
        notices = lib.ff_instance_notices(handle).decode()
        return Built(handle, labels, "", notices.splitlines())
    return Built(handle, labels, handle.description, handle.notices.splitlines())


def _unweighted(graph: Graph, settings: Settings) -> tuple[Built, list[str]]:
    """Also gives this package's own notices."""
    if isinstance(graph, (Document, Files)):
        handle: Handle = read_document(graph, settings)
        return _as_read(handle, Labels(vertex_names(handle), are_names=True)), []
    if isinstance(graph, Table):
        in_seconds, notices = has_durations(graph, settings), []
        own = _with_direction(in_one_unit(settings, in_seconds))
        built = read_table(graph, own)
    else:
        in_seconds = graph.has_durations
        notices = [] if "weights" in settings else list(graph.notices)
        handle = _from_arrays(graph, in_one_unit(settings, in_seconds))
        built = _as_read(handle, graph.labels)
    if in_seconds and lib.ff_instance_timescale(built.handle) == _DATES:
        raise ValueError(
            "the times are durations whose seconds look like dates; add a date to them"
        )
    if in_seconds and "step_length" not in settings:
        notices.append("a step takes one second; step_length= gives another length")
    return dataclasses.replace(built, in_seconds=in_seconds), notices


def build(graph: Graph, settings: Settings) -> Built:
    built, notices = _unweighted(graph, settings)
    handle, labels = built.handle, built.labels
    given = settings.get("weights")
    is_held = given is None and settings.get("weight", True) is True
    weights = graph.weights if isinstance(graph, Arrays) and is_held else None
    if isinstance(given, dict) and are_recorded(built):
        # Of a whole landscape, perhaps. If none fits, the first is an error.
        given = {v: weight for v, weight in given.items() if labels.has(v)} or given
    if given is not None and not isinstance(given, Document):
        weights = weights_by_vertex(given, labels)
        if isinstance(given, dict):
            sources = settings.get("sources", [] if "has_fires" in settings else None)
            lit = len(sources) if isinstance(sources, (list, dict)) else 1
            notices += unweighed(len(weights) - len(given) - lit)
    if weights is not None:
        try:
            lib.ff_instance_set_weights(handle, len(weights), pointer(weights))
        except ValueError:
            for label, weight in zip(labels.labels, weights):
                if not 0 <= weight < math.inf:
                    raise ValueError(
                        f"the weight {weight} of vertex {label!r} is not a "
                        "finite number from 0 up"
                    ) from None
            raise
    told = [with_keywords(text(notice)) for notice in built.notices]
    return dataclasses.replace(built, notices=told + notices)
