"""Has the library's readers make an instance of a document."""

from __future__ import annotations

import contextlib
import csv
import ctypes
import io
import numbers
from typing import Any, Mapping

from ._arrays import reals
from ._files import Copies, Document
from ._graphs import Arrays
from ._native import Handle, InputError, choose, constants, int32, lib, text
from ._times import spelt

_DIRECTIONS = constants("DIRECTION")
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


def read_document(document: Document, settings: Settings) -> Reading:
    if isinstance(sources := settings.get("sources"), dict):
        if "time" in settings:
            raise TypeError("a source takes its time from time=, and not from sources=")
        settings = {**settings, "sources": _listed(sources)}
    options, content = _read_options(document, settings), document.content
    with Copies() as copies:
        for keyword in "sources", "weights", "vertices":
            if isinstance(settings.get(keyword), Document):
                path = copies.add(settings[keyword])
                getattr(lib, f"ff_read_options_set_{keyword}_file")(options, path)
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
    try:
        return read_document(
            Document(content=graph.as_json(settings.get("decimal", "."))),
            {keyword: value for keyword, value in own.items() if value is not None},
        )
    except InputError as error:
        raise error._reworded(str(error).removeprefix("line 1: ")) from None
