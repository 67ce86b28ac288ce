"""A graph with its sources, weights, budgets and targets."""

from __future__ import annotations

import dataclasses
import os
import warnings
from array import array
from collections.abc import Set, Sized
from datetime import date, datetime, timedelta, timezone
from typing import Any, Hashable, Iterable, Mapping, Sequence, Union, cast

from ._arrays import reals
from ._building import build
from ._files import Document
from ._fires import KEYWORDS as OF_FIRES, convert_fires, settled
from ._graphs import Arrays, Graph, Labels, convert
from ._native import Handle, InputError, constants, counted, int32, lib, set_names
from ._reading import Settings, names_costs
from ._rules import KEYWORDS, LISTS, apply
from ._series import Indexed, is_series, sources_of
from ._tables import Built, of_vertices

Time = Union[float, datetime, None]
Listed = Union[Iterable[Any], "os.PathLike[str]", None]
_TIMESCALES = constants("TIMESCALE")
_DIRECTED = constants("DIRECTION")["directed"]
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
# Changing these needs the original graph; changing the next needs no new build.
CONVERTED = frozenset({"weight", "delay", "time", "position", "default_delay"})
_LIGHT = KEYWORDS | {"threads"}


class Notice(UserWarning):
    """Something was assumed or left out in reading a graph."""


def warn(notices: Iterable[str], stacklevel: int) -> None:
    for notice in notices:
        warnings.warn(notice, Notice, stacklevel=stacklevel)


class Instance:
    """What `read` and `read_fires` return, to use for their input. It pickles whole."""

    def __init__(self, graph: Graph, settings: Settings):
        self._graph = graph
        self._settings = settings

    def __reduce__(self) -> tuple[Any, ...]:
        return Instance, (self._graph, self._settings)

    def __repr__(self) -> str:
        return f"<firefighter.Instance of {len(self.vertices):,} vertices>"

    @property
    def vertices(self) -> Sequence[Any]:
        """The caller's labels; those of a file are text."""
        return self._labels.labels

    @property
    def description(self) -> str:
        """How a file or a table was read: its columns, sources and weights."""
        own = self._built.description
        return Instance(self._graph, self._settings).description if own is None else own

    @property
    def notices(self) -> list[str]:
        """What was assumed or left out. Each is also a warning of the kind `Notice`."""
        if "has_fires" not in self._settings:
            return list(self._built.notices)
        self._handle  # Applies the rules.
        return self._built.notices + self._notices_of_rules

    @property
    def ranks_directed(self) -> bool:
        """Whether `rank` keeps to the direction of the edges. `directed=` chooses."""
        handle = self._with({"any_source": True})._built.handle
        return bool(lib.ff_instance_edge_direction(handle) == _DIRECTED)

    @property
    def _labels(self) -> Labels:
        return self._built.labels

    @property
    def _built(self) -> Built:
        # Not a cached_property, which before Python 3.12 locks out all other instances.
        if "_cache" not in vars(self):
            self._cache = build(self._graph, self._settings)
        return self._cache

    @property
    def _handle(self) -> Handle:
        """With the budget and the rules. It is never changed."""
        if "_ruled" not in vars(self):
            try:
                self._ruled = self._copy(named=False)
            except InputError:  # Again, for a message with the caller's names.
                self._ruled = self._named
        return self._ruled

    @property
    def _named(self) -> Handle:
        """With a name for each vertex, as pictures and files need."""
        if "_ruled_and_named" not in vars(self):
            self._ruled_and_named = self._copy(named=True)
        return self._ruled_and_named

    def _copy(self, named: bool) -> Handle:
        handle = Handle("instance", lib.ff_instance_copy, self._built.handle)
        named |= any(isinstance(self._settings.get(key), Document) for key in LISTS)
        if named and lib.ff_instance_vertex_name(handle, 0) is None:
            set_names(handle, self._labels.names())
        self._notices_of_rules = apply(handle, self._built, self._settings)
        return handle

    def _find(self, labels: Iterable[Any], role: str) -> array[int]:
        return array("i", [self._labels.find(label, role) for label in labels])

    def _time(self, number: float) -> Time:
        scale = lib.ff_instance_timescale(self._handle)
        if scale == _TIMESCALES["steps"] or number != number:
            return None
        is_date = scale == _TIMESCALES["dates"]
        return _EPOCH + timedelta(seconds=number) if is_date else number

    def _with(self, changes: Settings) -> Instance:
        if isinstance(self._graph, Arrays) and changes.keys() & CONVERTED:
            raise TypeError(
                f"give {', '.join(sorted(changes.keys() & CONVERTED))} "
                "together with the graph itself"
            )
        kept = {key: own for key, own in self._settings.items() if key != "any_source"}
        return Instance(self._graph, {**kept, **changes})._borrow(self)

    def _borrow(self, other: Instance) -> Instance:
        """Takes what `other` has built, if a new build would give the same."""
        if other._graph is not self._graph or "_cache" not in vars(other):
            return self
        own, old = self._settings, other._settings
        changed = {key for key in {*own, *old} if own.get(key) is not old.get(key)}
        if changed >= {"protected"} and "any_source" in own:
            return self  # It decides how the graph is read.
        if changed & {"cost", "protect"} and (names_costs(own) or names_costs(old)):
            return self  # So do these.
        if changed <= _LIGHT:
            self._cache = other._cache
        elif changed - _LIGHT <= {"sources", "any_source"} and self._may_move(other):
            handle = Handle("instance", lib.ff_instance_copy, other._cache.handle)
            sources = other._find(own["sources"], "source")
            count, vertices = counted(sources, "i")
            role = constants("LIST")["sources"]
            lib.ff_instance_set_list(handle, role, count, None, vertices)
            built = other._cache
            self._cache = dataclasses.replace(built, handle=handle, description=None)
        return self

    def _may_move(self, other: Instance) -> bool:
        """Whether the sources decide no time and no direction of an edge."""
        own, old = self._settings, other._settings
        new, before = own.get("sources"), old.get("sources")
        if "time" in own or "any_source" in own or not isinstance(new, list):
            return False
        if not (isinstance(before, list) or (before is None and "any_source" in old)):
            return False
        # A file's own direction counts only where the sources make it no forest.
        is_open = isinstance(self._graph, Document) and "directed" not in own
        if is_open and not len(new) == len(before or ()) == 1:
            return False
        return all(map(other._labels.has, new))


def several(values: Any, keyword: str) -> list[Any]:
    """A string or a number stands for a list of one."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        return [values]
    if hasattr(values, "columns"):  # A table of vertices, or of pairs.
        if len(values.columns) not in (1, 2):
            raise TypeError(f"{keyword} takes a table of one or two columns")
        rows = cast(Any, values).itertuples(index=False, name=None)
        return [row[0] if len(row) == 1 else row for row in rows]
    items = list(values.tolist() if hasattr(values, "tolist") else values)
    is_mapping = isinstance(values, Mapping) and not isinstance(values, Set)
    if is_mapping or (items and all(type(v) is bool for v in items)):
        raise TypeError(f"{keyword} takes a list, and not a mapping or a mask")
    return items


def normalised(settings: Settings) -> dict[str, Any]:
    """Without None, and with copies of all that the caller could change."""
    has_fires = "has_fires" in settings
    unknown = settings.keys() - read.__kwdefaults__.keys() - {"any_source", "has_fires"}
    if unknown := unknown - OF_FIRES if has_fires else unknown:
        advice = "; `prevent` and `read_fires` take it" * (min(unknown) in OF_FIRES)
        raise TypeError(f"unexpected keyword {min(unknown)!r}{advice}")
    own = {keyword: value for keyword, value in settings.items() if value is not None}
    total = {"budget": own.pop("budget")} if has_fires and "budget" in own else {}
    for keyword in own.keys() & {"sources", "no_parent", "budget", *LISTS}:
        value = own[keyword]
        if isinstance(value, (os.PathLike, Document)):
            continue
        if keyword in ("sources", "budget") and isinstance(value, Mapping):
            own[keyword] = dict(value)
        elif keyword != "sources" or not is_series(value) or value.dtype.kind == "b":
            own[keyword] = several(value, keyword)
    if isinstance(own.get("delay"), Mapping) or isinstance(own.get("time"), Mapping):
        raise TypeError("delay and time take a value for each edge, and not a mapping")
    if isinstance(own.get("position"), str):
        raise TypeError("position takes two names, of x and of y")
    if isinstance(own.get("sources"), Sized) and len(own["sources"]) == 0:
        raise InputError("sources is empty", "no_source")
    if isinstance(budget := own.get("budget"), dict):
        own["budget"] = {at: int32(count, "budget") for at, count in budget.items()}
    elif budget is not None:
        own["budget"] = [int32(count, "budget") for count in budget]
    if isinstance(vertices := own.get("vertices"), (str, os.PathLike)):
        own["vertices"] = Document.of_file(vertices)
    elif hasattr(vertices, "columns"):
        own["vertices"] = of_vertices(vertices)
    elif not (vertices is None or isinstance(vertices, Document)):
        raise TypeError("vertices takes a pandas table or a path")
    if isinstance(weights := own.get("weights"), (str, os.PathLike)):
        own["weights"] = Document.of_file(weights)
    elif is_series(weights):
        own["weights"] = Indexed.of(weights, "weights")
    elif weights is not None and not isinstance(weights, (Document, Indexed)):
        own["weights"] = (
            dict(weights.items())
            if hasattr(weights, "items")
            else reals(weights, "weight")
        )
    return own | total


def _with_plain_sources(graph: Graph, settings: dict[str, Any]) -> dict[str, Any]:
    """Only the graph tells what a path or a Series means."""
    for keyword in "sources", *LISTS:
        if isinstance(path := settings.get(keyword), os.PathLike):
            is_label = isinstance(graph, Arrays) and graph.labels.has(path)
            settings[keyword] = [path] if is_label else Document.of_file(path)
    if not is_series(settings.get("sources")):
        return settings
    is_vertex = graph.labels.has if isinstance(graph, Arrays) else lambda _: True
    sources, notices = sources_of(settings["sources"], is_vertex)
    warn(notices, 6)
    return settings | {"sources": sources}


def prepare(graph: Any, settings: Settings) -> Instance:
    """The instance, not yet built."""
    if hasattr(graph, "columns") and hasattr(settings.get("weights"), "index"):
        if type(settings["weights"].index).__name__ == "RangeIndex":
            raise TypeError(
                "weights= goes by vertex; weight= names a column of the table"
            )
    old = graph._settings if isinstance(graph, Instance) else {}
    has_fires = "has_fires" in settings or "has_fires" in old
    own = normalised({**settings, "has_fires": True} if has_fires else settings)
    if isinstance(graph, Instance):
        own = _with_plain_sources(graph._graph, own)
        return graph._with(settled(graph._graph, own, old) if has_fires else own)
    held = {keyword: own[keyword] for keyword in own.keys() & CONVERTED}
    if "vertices" in own:  # These name its columns.
        for keyword in "weight", "position", *["time"] * (type(own.get("time")) is str):
            held.pop(keyword, None)
    if has_fires:
        converted, own = convert_fires(graph, own, held)
    else:
        converted = convert(graph, **held)
    if isinstance(converted, Arrays):  # They hold the values now.
        own |= dict.fromkeys(held, True)
    own = _with_plain_sources(converted, own)
    return Instance(converted, settled(converted, own, {}) if has_fires else own)


def load(graph: Any, settings: Settings) -> Instance:
    """The instance, built. Warns the caller of the public function of its notices."""
    instance = prepare(graph, settings)
    instance._handle  # Refuses bad rules.
    was_built = isinstance(graph, Instance) and "_cache" in vars(graph)
    told = graph.notices if was_built else []
    warn([notice for notice in instance.notices if notice not in told], 4)
    return instance


def read(
    graph: Any,
    *,
    sources: Listed | Mapping[Hashable, float | timedelta] = None,
    directed: bool | None = None,
    budget: int | Iterable[int] | Mapping[Any, int] | None = None,
    targets: Listed = None,
    protect: str | None = None,
    protected: Listed = None,
    protectable: Listed = None,
    unprotectable: Listed = None,
    holds: float | timedelta | str | None = None,
    vertices: Any = None,
    weight: Hashable | None = None,
    weights: Any = None,
    delay: Any = None,
    default_delay: float | timedelta | str | None = None,
    time: Any = None,
    step_length: float | timedelta | str | None = None,
    start: float | date | timedelta | str | None = None,
    horizon: float | date | timedelta | str | None = None,
    day_first: bool | None = None,
    position: tuple[Hashable, Hashable] | None = None,
    columns: tuple[Hashable, Hashable] | None = None,
    no_parent: Iterable[Hashable] | None = None,
    format: str | None = None,
    sheet: str | int | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    threads: int | None = None,
) -> Instance:
    """Converts a graph once, for many solves. They all take these keywords too.

    graph: a networkx graph, a pandas table, a SciPy sparse matrix, a NumPy array of
        edges or of parents, a list of edges, a path, or the bytes of a file.
    sources: where the fire starts; as a mapping, or a Series by vertex, with the time
        of each ignition. By default each vertex without an edge in.
    directed: whether edges carry the fire one way. A networkx graph, a matrix and some
        files tell by themselves; other edges have no direction if there are sources,
        unless they have a `time`.
    budget: firefighters a step; in a list, for steps 1, 2, ..., and the last repeats.
        As a mapping, how many come at each time, and no others.
    targets: what `rmfc` must save. By default the leaves of a forest.
    protect: "vertices", or "edges" if a move closes an edge: a pair of vertices.
    protected: the vertices and edges that are out of the fire's reach from the start.
    protectable, unprotectable: moves may protect only these, or all but these. Each
        list, also of sources or targets, may be a file, given as a `pathlib.Path`.
    holds: protection only delays the fire, by this long. Needs a horizon.
    vertices: a pandas table or the path of one, with a row for each vertex. `weight`,
        `time` and `position` then name its columns.
    weight: the column or node attribute of the weights.
    weights: a mapping or a Series by vertex, in which a missing vertex weighs 0; a
        sequence, for vertices that are numbers from 0; or the path of a table.
    delay, time: the time that each edge takes, or the time or date at which its child
        was reached: a column or an attribute, a value for each edge, or True for the
        entries of a matrix or the third item of each edge.
    default_delay: what an edge takes whose delay is missing.
    step_length, start, horizon, day_first: how steps lie in that time. A timedelta
        needs dates, or delays or times that are timedelta too, which count in seconds.
    position: the columns or attributes with the places at which to draw.
    columns, no_parent, format, sheet, header, delimiter, decimal, encoding, threads:
        how to read a table or a file, where the content does not show it. The
        delimiter is a tab, a space, or an ASCII punctuation mark but the double quote.

    >>> import firefighter
    >>> ring = firefighter.read([(v, (v + 1) % 6) for v in range(6)], sources=[0])
    >>> [firefighter.solve(ring, budget=budget).objective for budget in (1, 2)]
    [4.0, 5.0]
    """
    settings = dict(locals())
    instance = prepare(settings.pop("graph"), settings)
    try:
        return load(instance, {})
    except InputError as error:
        if sources is not None or error.kind not in ("no_source", "not_a_forest"):
            raise
    return load(instance, {"any_source": True})  # Each solve will name its sources.
