"""A graph with its sources, weights, budgets and targets."""

from __future__ import annotations

import functools
import os
import warnings
from array import array
from datetime import date, datetime, timedelta, timezone
from typing import Any, Hashable, Iterable, Mapping, Sequence, Union

from ._arrays import reals
from ._building import Settings, build
from ._graphs import Arrays, Document, Graph, Labels, convert
from ._native import Handle, InputError, constants, counted, int32, lib, set_names
from ._series import Indexed, is_series, sources_of
from ._tables import Built

Time = Union[float, datetime, None]
_TIMESCALES = constants("TIMESCALE")
_DIRECTED = constants("DIRECTION")["directed"]
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
# Changing these needs the original graph; changing the next needs no new build.
_CONVERTED = frozenset({"weight", "delay", "time", "position"})
_LIGHT = frozenset({"budget", "targets", "threads"})


class Notice(UserWarning):
    """Something was assumed or left out in reading a graph."""


def warn(notices: Iterable[str], stacklevel: int) -> None:
    for notice in notices:
        warnings.warn(notice, Notice, stacklevel=stacklevel)


class Instance:
    """What `read` returns. Every function takes it as a graph. It pickles whole."""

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
        return list(self._built.notices)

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
        handle = Handle("instance", lib.ff_instance_copy, self._built.handle)
        if "budget" in self._settings:
            lib.ff_instance_set_budgets(handle, *counted(self._settings["budget"], "i"))
        if "targets" in self._settings:
            targets = self._find(self._settings["targets"], "target")
            lib.ff_instance_set_targets(handle, *counted(targets, "i"))
        return handle

    @functools.cached_property
    def _named(self) -> Handle:
        """With a name for each vertex, as pictures and plan files need."""
        handle = self._handle
        if lib.ff_instance_vertex_name(handle, 0) is None:
            set_names(handle, self._labels.names())
        return handle

    def _find(self, labels: Iterable[Any], role: str) -> array[int]:
        return array("i", [self._labels.find(label, role) for label in labels])

    def _time(self, number: float) -> Time:
        scale = lib.ff_instance_timescale(self._built.handle)
        if scale == _TIMESCALES["steps"] or number != number:
            return None
        is_date = scale == _TIMESCALES["dates"]
        return _EPOCH + timedelta(seconds=number) if is_date else number

    def _with(self, changes: Settings) -> Instance:
        if isinstance(self._graph, Arrays) and changes.keys() & _CONVERTED:
            raise TypeError(
                f"give {', '.join(sorted(changes.keys() & _CONVERTED))} "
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
        if changed <= _LIGHT:
            self._cache = other._cache
        elif changed - _LIGHT <= {"sources", "any_source"} and self._may_move(other):
            handle = Handle("instance", lib.ff_instance_copy, other._cache.handle)
            sources = other._find(own["sources"], "source")
            lib.ff_instance_set_sources(handle, *counted(sources, "i"))
            self._cache = Built(handle, other._labels, None, other.notices)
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
    items = list(values.tolist() if hasattr(values, "tolist") else values)
    if isinstance(values, Mapping) or (items and all(type(v) is bool for v in items)):
        raise TypeError(f"{keyword} takes a list, and not a mapping or a mask")
    return items


def normalised(settings: Settings) -> dict[str, Any]:
    """Without None, and with copies of all that the caller could change."""
    unknown = settings.keys() - read.__kwdefaults__.keys() - {"any_source"}
    if unknown:
        raise TypeError(f"unexpected keyword {min(unknown)!r}")
    own = {keyword: value for keyword, value in settings.items() if value is not None}
    for keyword in own.keys() & {"sources", "targets", "no_parent", "budget"}:
        value = own[keyword]
        if keyword == "sources" and isinstance(value, Mapping):
            own[keyword] = dict(value)
        elif keyword != "sources" or not is_series(value) or value.dtype.kind == "b":
            own[keyword] = several(value, keyword)
    if isinstance(own.get("delay"), Mapping) or isinstance(own.get("time"), Mapping):
        raise TypeError("delay and time take a value for each edge, and not a mapping")
    if isinstance(own.get("position"), str):
        raise TypeError("position takes two names, of x and of y")
    if "sources" in own and len(own["sources"]) == 0:
        raise ValueError("sources is empty")
    if "budget" in own:
        own["budget"] = [int32(budget, "budget") for budget in own["budget"]]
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
    return own


def _with_plain_sources(graph: Graph, settings: dict[str, Any]) -> dict[str, Any]:
    """Only the graph tells what a Series means."""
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
    own = normalised(settings)
    if isinstance(graph, Instance):
        return graph._with(_with_plain_sources(graph._graph, own))
    converted = convert(
        graph,
        own.get("weight"),
        own.get("delay"),
        own.get("time"),
        own.get("position", ()),
    )
    if isinstance(converted, Arrays):  # They hold the values now.
        own |= dict.fromkeys(own.keys() & _CONVERTED, True)
    return Instance(converted, _with_plain_sources(converted, own))


def load(graph: Any, settings: Settings) -> Instance:
    """The instance, built. Warns the caller of the public function of its notices."""
    instance = prepare(graph, settings)
    was_built = isinstance(graph, Instance) and "_cache" in vars(graph)
    told = graph.notices if was_built else []
    warn([notice for notice in instance.notices if notice not in told], 4)
    return instance


def read(
    graph: Any,
    *,
    sources: Iterable[Hashable] | Mapping[Hashable, float | timedelta] | None = None,
    directed: bool | None = None,
    budget: int | Iterable[int] | None = None,
    targets: Iterable[Hashable] | None = None,
    weight: Hashable | None = None,
    weights: Any = None,
    delay: Any = None,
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
    targets: what `rmfc` must save. By default the leaves of a forest.
    weight: the column or node attribute of the weights.
    weights: a mapping or a Series by vertex, in which a missing vertex weighs 0; a
        sequence, for vertices that are numbers from 0; or the path of a table.
    delay, time: the time that each edge takes, or the time or date at which its child
        was reached: a column or an attribute, a value for each edge, or True for the
        entries of a matrix or the third item of each edge.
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
