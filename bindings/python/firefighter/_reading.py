"""Has the library's readers make an instance of a document."""

from __future__ import annotations

import contextlib
import csv
import ctypes
import dataclasses
import io
import numbers
import re
from array import array
from typing import Any, Mapping

from ._arrays import reals
from ._files import Copies, Document, Files
from ._graphs import Arrays, Scenarios, from_edges
from ._native import Handle, InputError, choose, constants, int32, lib, text
from ._times import spelt

_DIRECTIONS = constants("DIRECTION")
_FORMATS = dict(constants("FORMAT"))
_FORMATS |= {"json": _FORMATS["node_link"], "adjacency": _FORMATS["adjacency_list"]}
_HEADERS = {None: 0, True: 1, False: 2}  # As ff_header and ff_date_order both have.
_COLUMNS = {"weight": "weight_column", "delay": "delay", "time": "time"}
_COLUMNS |= {"scenario": "scenario", "chance": "chance"}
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

Settings = Mapping[str, Any]  # The keywords of `read` that are not None.


class Reading(Handle):
    """An instance, and what was said of it, with the caller's paths."""

    def __init__(self, copies: Copies, *reader: Any):
        super().__init__("instance", *reader)
        self.description = copies.restore(lib.ff_instance_description(self).decode())
        self.notices = copies.restore(lib.ff_instance_notices(self).decode())


def direction_of(directed: bool | None) -> int:
    name = "auto" if directed is None else "directed" if directed else "undirected"
    return _DIRECTIONS[name]


def protection_of(settings: Settings) -> int:
    protect = settings.get("protect", "vertices")
    return choose("protect", protect, constants("PROTECTION"))


def names_costs(settings: Settings) -> bool:
    """Whether they are in a column, which the reader takes."""
    return isinstance(settings.get("cost"), (str, int))


def _column(document: Document, keyword: str, header: Any) -> bytes:
    if not isinstance(header, (str, numbers.Integral)) or isinstance(header, bool):
        raise TypeError(f"for a table or a file, {keyword}= names a column")
    column = document.column(header)
    if keyword == "chance" and column == 1:  # The library would take it for the chance.
        raise ValueError("a first column of chances needs a header that is no number")
    return text(column)


def _read_options(document: Document, settings: Settings) -> Handle:
    options = Handle("read_options", lib.ff_read_options_create)

    def call(function: str, *values: object) -> None:
        getattr(lib, f"ff_read_options_{function}")(options, *values)

    call("set_format", choose("format", settings.get("format", "auto"), _FORMATS))
    call("set_direction", direction_of(settings.get("directed")))
    call("set_header", _HEADERS[settings.get("header")])
    call("set_date_order", _HEADERS[settings.get("day_first")])
    call("set_threads", int32(settings.get("threads", 1), "threads"))
    call("set_any_source", settings.get("any_source", False))
    for keyword, function in ("sources", "add_source"), ("no_parent", "add_no_parent"):
        names = settings.get(keyword)
        for name in names if isinstance(names, list) else ():
            call(function, text(name))
    for keyword, value in settings.items():
        if keyword == "chance" and isinstance(value, float):
            call("set_chance", text(value))
        elif keyword == "cost":
            if names_costs(settings):
                column = _column(document, keyword, value)
                call("set_cost", column, protection_of(settings))
        elif keyword in _COLUMNS:
            call(f"set_{_COLUMNS[keyword]}", _column(document, keyword, value))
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


def find_ends(document: Document, settings: Settings) -> list[int]:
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


def _read_fires(copies: Copies, documents: list[Document], options: Handle) -> Reading:
    paths = (ctypes.c_char_p * len(documents))(*map(copies.add, documents))
    return Reading(copies, lib.ff_instance_read_fires, len(paths), paths, options)


def read_document(given: Document | Files, settings: Settings) -> Reading:
    if isinstance(sources := settings.get("sources"), dict):
        if "time" in settings:
            raise TypeError("a source takes its time from time=, and not from sources=")
        settings = {**settings, "sources": _listed(sources)}
    documents = given.documents if isinstance(given, Files) else [given]
    document = documents[0]
    options, content = _read_options(document, settings), document.content
    with Copies() as copies:
        for keyword in "sources", "weights", "vertices":
            if isinstance(settings.get(keyword), Document):
                path = copies.add(settings[keyword])
                getattr(lib, f"ff_read_options_set_{keyword}_file")(options, path)
        if "has_fires" in settings:
            return _read_fires(copies, documents, options)
        try:
            read = lib.ff_instance_read_buffer
            return Reading(copies, read, content, len(content), options)
        except InputError as error:
            is_list = isinstance(sources, list) and len(sources) > 1
            if not (is_list and error.kind == "not_a_forest"):
                message = f"{document.path}: {error}".removeprefix(": ")
                raise error._reworded(message) from None
    # Sources that come as a file may share a tree.
    listed = _listed(settings["sources"])
    return read_document(document, {**settings, "sources": listed})


def _as_files(graph: Arrays, fires: Scenarios, decimal_mark: str) -> Files:
    """One for each fire. The first has all vertices, and so numbers them."""
    names = graph.labels.names()
    rows: list[list[Any]] = [[] for _ in fires.names]
    for fire, tail, head in zip(fires.of_edges, *graph.edges()):
        rows[fire].append((names[tail], names[head]))
    parts = [from_edges(rows[0], names), *map(from_edges, rows[1:])]
    parts[0] = dataclasses.replace(parts[0], of_vertices=graph.of_vertices)
    contents = (p.as_json(decimal_mark) if p.labels.labels else b"" for p in parts)
    paths = (f"fire {name!r}" for name in fires.names)
    return Files([Document(*own) for own in zip(contents, paths)])


def read_arrays(graph: Arrays, settings: Settings) -> Reading:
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
    if isinstance(chances := settings.get("chance"), array):
        graph = dataclasses.replace(graph, of_edges={"chance": chances.tolist()})
        own["chance"] = "chance"
    mark, fires = settings.get("decimal", "."), own.pop("scenario", None)
    try:
        return read_document(
            _as_files(graph, fires, mark) if fires else Document(graph.as_json(mark)),
            {keyword: value for keyword, value in own.items() if value is not None},
        )
    except InputError as error:
        message = re.sub(r"^(fire .*?: )?line 1: ", r"\1", str(error))
        raise error._reworded(message) from None
