"""From a converted graph and its settings to the library's instance."""

from __future__ import annotations

import contextlib
import csv
import ctypes
import dataclasses
import io
import math
import numbers
from array import array
from typing import Any, Mapping, cast

from ._arrays import reals
from ._graphs import Arrays, Document, Graph, Labels, Table, unweighed
from ._native import (
    Handle,
    InputError,
    choose,
    constants,
    int32,
    lib,
    pointer,
    text,
    vertex_names,
    with_keywords,
)
from ._rules import KEYWORDS
from ._tables import Built, has_durations, read_table
from ._times import in_one_unit, spelt

_DIRECTIONS = constants("DIRECTION")
_DATES = constants("TIMESCALE")["dates"]
_FORMATS = dict(constants("FORMAT"))
_FORMATS |= {"json": _FORMATS["node_link"], "adjacency": _FORMATS["adjacency_list"]}
_HEADERS = {None: 0, True: 1, False: 2}  # As ff_header and ff_date_order both have.
_COLUMNS = {"weight": "weight_column", "delay": "delay", "time": "time"}
_TEXTS = {
    "sheet": "sheet",
    "delimiter": "delimiter",
    "decimal": "decimal_mark",
    "encoding": "encoding",
    "step_length": "step_length",
    "start": "start",
    "horizon": "horizon",
    "default_delay": "default_delay",
}
# What the library takes as arrays. Any other keyword needs its reader.
_PLAIN = KEYWORDS | {
    *("sources", "any_source", "directed", "weight", "weights", "threads"),
    *("delay", "default_delay", "step_length", "horizon"),
}

Settings = Mapping[str, Any]  # The keywords of `read` that are not None.


def _direction(directed: bool | None) -> int:
    name = "auto" if directed is None else "directed" if directed else "undirected"
    return _DIRECTIONS[name]


def _read_options(document: Document, settings: Settings) -> Handle:
    options = Handle("read_options", lib.ff_read_options_create)

    def call(function: str, *values: object) -> None:
        getattr(lib, f"ff_read_options_{function}")(options, *values)

    call("set_format", choose("format", settings.get("format", "auto"), _FORMATS))
    call("set_direction", _direction(settings.get("directed")))
    call("set_header", _HEADERS[settings.get("header")])
    call("set_date_order", _HEADERS[settings.get("day_first")])
    call("set_threads", int32(settings.get("threads", 1), "threads"))
    call("set_any_source", settings.get("any_source", False))
    for keyword, function in ("sources", "add_source"), ("no_parent", "add_no_parent"):
        names = settings.get(keyword)
        for name in names if isinstance(names, list) else ():
            call(function, text(name))
    for keyword, value in settings.items():
        if keyword in _COLUMNS:
            if not isinstance(value, (str, numbers.Integral)) or value is True:
                raise TypeError(f"for a table or a file, {keyword}= names a column")
            call(f"set_{_COLUMNS[keyword]}", text(document.column(value)))
        elif keyword in _TEXTS:
            call(f"set_{_TEXTS[keyword]}", text(spelt(value)))
        elif keyword in ("columns", "position"):
            if isinstance(value, str) or len(value) != 2:
                raise TypeError(f"{keyword}= takes two columns, not {value!r}")
            call(
                "set_columns" if keyword == "columns" else "set_position_columns",
                *(text(document.column(column)) for column in value),
            )
    return options


def _find_ends(document: Document, settings: Settings) -> list[int]:
    """The places of the two columns of vertices, if the library can tell them."""
    ends, content = (ctypes.c_int32(), ctypes.c_int32()), document.content
    with contextlib.suppress(InputError):
        options = _read_options(document, settings)
        find = lib.ff_read_options_find_columns
        find(options, content, len(content), *map(ctypes.byref, ends))
    return [end.value - 1 for end in ends if end.value > 0]


def _listed(sources: list[Any] | dict[Any, Any]) -> Document:
    rows: list[Any] = [["vertex"], *([source] for source in sources)]
    if isinstance(sources, dict):
        times = reals(sources.values(), "ignition")
        rows = [["vertex", "ignition"], *zip(sources, times)]
    csv.writer(lines := io.StringIO(), quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return Document(text(lines.getvalue()), "sources=")


def _read(document: Document, settings: Settings) -> Handle:
    if isinstance(sources := settings.get("sources"), dict):
        if "time" in settings:
            raise TypeError("a source takes its time from time=, and not from sources=")
        settings = {**settings, "sources": _listed(sources)}
    options, content = _read_options(document, settings), document.content
    with contextlib.ExitStack() as files:
        for keyword in "sources", "weights", "vertices":
            if isinstance(settings.get(keyword), Document):
                path = files.enter_context(settings[keyword].as_file())
                getattr(lib, f"ff_read_options_set_{keyword}_file")(options, path)
        try:
            read = lib.ff_instance_read_buffer
            return Handle("instance", read, content, len(content), options)
        except InputError as error:
            is_list = isinstance(sources, list) and len(sources) > 1
            if not (is_list and error.kind == "not_a_forest"):
                message = f"{document.path}: {error}".removeprefix(": ")
                raise error._reworded(message) from None
    # Sources that come as a file may share a tree.
    return _read(document, {**settings, "sources": _listed(settings["sources"])})


def _read_arrays(graph: Arrays, settings: Settings) -> Handle:
    """Through the library's reader, which knows dates, and names vertices in errors."""
    names = graph.labels.names()
    # True stands for the values that the graph holds, and a name for `vertices`.
    held = {"weight": None, "time": "time", "position": ("x", "y")}
    own = {**settings, **{k: held[k] for k in held if settings.get(k) is True}}
    own |= {"delay": None if graph.delays is None else "delay", "default_delay": None}
    if isinstance(sources := settings.get("sources"), (list, dict)):
        named = [names[graph.labels.find(source, "source")] for source in sources]
        own["sources"] = named
        if isinstance(sources, dict):
            own["sources"] = dict(zip(named, sources.values()))
    try:
        return _read(
            Document(content=graph.as_json(settings.get("decimal", "."))),
            {keyword: value for keyword, value in own.items() if value is not None},
        )
    except InputError as error:
        raise error._reworded(str(error).removeprefix("line 1: ")) from None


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
    direction = _direction(not sources if directed is None else directed)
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
        try:
            return _create(graph, settings)
        except ValueError:
            # The reader also takes a fire that began before the start.
            is_numbered = graph.labels.labels == range(len(graph.labels.labels))
            if is_numbered and not isinstance(settings.get("sources"), dict):
                raise
    return _read_arrays(graph, _with_direction(settings))


def weights_by_vertex(weights: Any, labels: Labels) -> array[float]:
    own = labels.labels
    if isinstance(weights, dict):
        result = array("d", [0]) * len(own)
        for label, weight in zip(weights, reals(weights.values(), "weight")):
            result[labels.find(label, "vertex of weights=")] = weight
        return result
    if own == range(len(weights)):
        return cast("array[float]", weights)
    if not all(hasattr(v, "__index__") and 0 <= v < len(weights) for v in own):
        raise ValueError(
            f"the vertices are not numbers below {len(weights)}, as a list "
            "of that many weights needs; give a mapping"
        )
    return array("d", (weights[vertex] for vertex in own))


def _as_read(handle: Handle, labels: Labels) -> Built:
    description = lib.ff_instance_description(handle).decode()
    notices = lib.ff_instance_notices(handle).decode().splitlines()
    return Built(handle, labels, description, notices)


def _unweighted(graph: Graph, settings: Settings) -> tuple[Built, list[str]]:
    """Also gives this package's own notices."""
    if isinstance(graph, Document):
        handle = _read(graph, settings)
        return _as_read(handle, Labels(vertex_names(handle), are_names=True)), []
    if isinstance(graph, Table):
        in_seconds, notices = has_durations(graph, settings), []
        own = _with_direction(in_one_unit(settings, in_seconds))
        built = read_table(graph, own, _read, _find_ends)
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
    if given is not None and not isinstance(given, Document):
        weights = weights_by_vertex(given, labels)
        if isinstance(given, dict):
            sources = settings.get("sources")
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
