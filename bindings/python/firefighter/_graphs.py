"""From the caller's objects to one of two plain forms: arrays, or a document."""

from __future__ import annotations

import bisect
import dataclasses
import functools
import json
import numbers
import os
import re
import sys
from array import array
from typing import Any, Callable, Hashable, Iterable, Iterator, Sequence, Union

from ._arrays import dense_numbering, reals, wholes
from ._files import Document, Files
from ._native import InputError
from ._series import by_edge
from ._times import are_durations, is_duration, is_missing, seconds


class Labels:
    """What the caller calls each vertex."""

    def __init__(self, labels: Sequence[Any], are_names: bool = False):
        self.labels = labels  # An array is sorted.
        self._are_names = are_names  # Of a file, so 7 finds "7".

    def __reduce__(self) -> tuple[Any, ...]:
        return Labels, (self.labels, self._are_names)

    @functools.cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {label: vertex for vertex, label in enumerate(self.labels)}

    def find(self, label: Any, role: str) -> int:
        labels = self.labels
        label = str(label) if self._are_names else label
        if isinstance(labels, (range, array)) and isinstance(label, numbers.Real):
            vertex = bisect.bisect_left(labels, label)
        else:
            vertex = self._numbers.get(label, len(labels))
        if vertex == len(labels) or labels[vertex] != label:
            some = ", ".join(map(repr, labels[:5]))
            message = f"unknown {role} {label!r}: the vertices are {some}, ..."
            raise InputError(message, "unknown_vertex")
        return vertex

    def has(self, label: Any) -> bool:
        try:
            return self.find(label, "vertex") >= 0
        except ValueError:
            return False

    def in_order(self, values: array[float], what: str) -> array[float]:
        """By vertex, from the values by label."""
        own = self.labels
        if own == range(len(values)):
            return values
        if not all(hasattr(v, "__index__") and 0 <= v < len(values) for v in own):
            raise ValueError(
                f"the vertices are not numbers below {len(values)}, as a list "
                f"of that many {what} needs; give a mapping"
            )
        return array("d", (values[vertex] for vertex in own))

    def names(self) -> list[str]:
        """Distinct text for each, as pictures and plan files need."""
        spellings: list[Callable[[Any], str]] = [str, repr]
        for spell in spellings:
            names = [spell(label) for label in self.labels]
            if len(set(names) - {""}) == len(names) and "\0" not in "".join(names):
                return names
        return [f"{name} #{vertex}" for vertex, name in enumerate(names)]


@dataclasses.dataclass(frozen=True, eq=False)
class Arrays:
    labels: Labels
    tails: array[int]
    heads: array[int] | None  # None: `tails` has each vertex's parent, or -1.
    directed: bool | None = None
    weights: array[float] | None = None
    delays: array[float] | None = None
    notices: Sequence[str] = ()
    has_durations: bool = False  # The delays or the times were such, and are seconds.
    # For the library's readers, by name: a value for each vertex or each edge.
    of_vertices: dict[str, list[Any]] = dataclasses.field(default_factory=dict)
    of_edges: dict[str, list[Any]] = dataclasses.field(default_factory=dict)

    def edges(self) -> tuple[array[int], array[int]]:
        if self.heads is not None:
            return self.tails, self.heads
        heads = array("i", (v for v, parent in enumerate(self.tails) if parent != -1))
        return array("i", (self.tails[v] for v in heads)), heads

    def pairs(self) -> list[tuple[Any, Any]]:
        labels = self.labels.labels
        return [(labels[tail], labels[head]) for tail, head in zip(*self.edges())]

    def as_json(self, decimal_mark: str) -> bytes:
        """Node-link JSON, whose vertices the library numbers in the same order."""
        names = self.labels.names()
        nodes = [{"id": name} for name in names]
        links = [
            {"source": names[tail], "target": names[head]}
            for tail, head in zip(*self.edges())
        ]
        delays = {} if self.delays is None else {"delay": list(self.delays)}
        for items, columns in (nodes, self.of_vertices), (
            links,
            self.of_edges | delays,
        ):
            for name, values in columns.items():
                for item, value in zip(items, values):
                    if value is not None:
                        item[name] = cell_text(value, decimal_mark)
        declared = {"directed": False} if self.directed is False else {}
        return json.dumps({**declared, "nodes": nodes, "links": links}).encode()


@dataclasses.dataclass(frozen=True, eq=False)
class Table:
    frame: Any  # A copy, whose rows and columns are numbered from 0.
    headers: list[Hashable]
    rows: Any  # The caller's index.


@dataclasses.dataclass(frozen=True, eq=False)
class Scenarios:
    """What the caller calls each recorded fire, and the number of each edge's."""

    names: list[Hashable]
    of_edges: array[int]


Graph = Union[Arrays, Document, Files, Table]


def cell_text(value: Any, decimal_mark: str | None = None) -> str:
    """With a decimal mark, a fraction cannot be taken for digits in groups of three."""
    if isinstance(value, int) or (isinstance(value, str) and decimal_mark is None):
        return str(value)
    value = seconds(value) if is_duration(value) else value
    if isinstance(value, numbers.Number):
        if isinstance(value, float) and value.is_integer():
            return str(int(value))
        if decimal_mark is not None:
            return re.sub(r"\.\d{3}$", r"\g<0>0", str(value)).replace(".", decimal_mark)
    return "" if str(value) == "NaT" else str(value)


def unweighed(count: int) -> list[str]:
    return [f"weight 0 was taken for the vertices without one: {count}"] * (count > 0)


def is_a(graph: object, module: str, name: str) -> bool:
    """Never imports the module: if the caller has not, `graph` is not of it."""
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def from_table(table: Any) -> Table:
    if any(name is not None for name in table.index.names):
        table = table.reset_index(drop=set(table.index.names) <= set(table.columns))
    frame = table.reset_index(drop=True).copy()
    frame.columns = range(len(table.columns))
    return Table(frame, list(table.columns), table.index)


def from_edges(edges: Iterable[Any], nodes: Iterable[Hashable] = ()) -> Arrays:
    numbering = {label: vertex for vertex, label in enumerate(nodes)}
    tails, heads = array("i"), array("i")
    for edge in edges:
        if (
            isinstance(edge, (str, bytes))
            or not hasattr(edge, "__len__")
            or len(edge) < 2
        ):
            raise TypeError(
                f"edge {len(tails)} is {edge!r}, and not a pair of vertices"
            )
        for ends, label in (tails, edge[0]), (heads, edge[1]):
            if label is None or label != label:
                raise ValueError(f"edge {len(heads)} has {label!r} for a vertex")
            ends.append(numbering.setdefault(label, len(numbering)))
    return Arrays(Labels(list(numbering)), tails, heads)


def _with_times(graph: Arrays, delay: Any, time: Any, default: Any) -> Arrays:
    """Each is None, or has a value for each edge."""
    delay, time = (
        by_edge(
            list(given) if isinstance(given, Iterator) else given,
            graph.pairs,
            graph.directed is False,
        )
        for given in (delay, time)
    )
    if default is not None:
        if delay is None:
            raise TypeError("default_delay= needs delay=")
        delay = [default if is_missing(value) else value for value in delay]
    of_edges = graph.of_edges | ({} if time is None else {"time": list(time)})
    times = *graph.of_vertices.get("time", ()), *of_edges.get("time", ())
    has_durations = are_durations(times, "time")
    if delay is not None and are_durations(delay, "delay"):
        has_durations = True
        delay = delay.to_numpy() if hasattr(delay, "to_numpy") else delay
        is_array = hasattr(delay, "dtype") and delay.dtype.kind == "m"
        delay = seconds(delay) if is_array else [seconds(value) for value in delay]
    delays = None if delay is None else reals(delay, "delay")
    for values in delays, *of_edges.values():
        if values is not None and len(values) != len(graph.edges()[0]):
            raise ValueError(f"{len(values)} times for {len(graph.edges()[0])} edges")
    return dataclasses.replace(
        graph, delays=delays, of_edges=of_edges, has_durations=has_durations
    )


def _attribute(items: Iterable[Any], name: Hashable) -> list[Any] | None:
    values = [item[-1].get(name) for item in items]
    return values if any(value is not None for value in values) else None


def _from_networkx(
    graph: Any, weight: Any, delay: Any, time: Any, position: Any, default_delay: Any
) -> Arrays:
    nodes, edges = list(graph.nodes(data=True)), list(graph.edges(data=True))
    weights = _attribute(nodes, "weight" if weight is None else weight)
    if weights is None and weight is not None:
        raise ValueError(f"no node has the attribute {weight!r} (weight=)")
    if isinstance(delay, str):
        name, delay = delay, _attribute(edges, delay)
        if delay is None:
            raise ValueError(f"no edge has the attribute {name!r} (delay=)")
    wanted = {"time": time, **dict(zip("xy", position))}
    of_vertices, of_edges = (
        {
            key: values
            for key, name in wanted.items()
            if name is not None and (values := _attribute(items, name))
        }
        for items in (nodes, edges)
    )
    if time is not None and "time" not in of_vertices | of_edges:
        raise ValueError(f"no node or edge has the attribute {time!r} (time=)")
    arrays = dataclasses.replace(
        from_edges(edges, graph),
        directed=graph.is_directed(),
        weights=weights and reals([0 if w is None else w for w in weights], "weight"),
        notices=unweighed((weights or []).count(None)),
        of_vertices=of_vertices,
        of_edges=of_edges,
    )
    return _with_times(arrays, delay, None, default_delay)


def _from_sparse(matrix: Any, keeps_zeros: bool) -> tuple[Arrays, Any]:
    if matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"a matrix of edges is square, and not {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    if not keeps_zeros or matrix.format in ("bsr", "dia"):  # Those pad with zeros.
        entries.eliminate_zeros()
    return (
        Arrays(
            Labels(range(matrix.shape[0])),
            wholes(entries.row, "a row"),
            wholes(entries.col, "a column"),
            directed=(matrix != matrix.T).nnz > 0,
        ),
        entries.data,
    )


def _from_numpy(values: Any) -> Arrays:
    if values.ndim == 1 and values.dtype.kind != "O":
        return Arrays(Labels(range(len(values))), wholes(values, "a parent"), None)
    if values.ndim == 2 and values.shape[1] == 2 and values.dtype.kind in "iuf":
        labels, tails, heads = dense_numbering(values)
        return Arrays(Labels(labels), tails, heads)
    if values.dtype.kind in "OU" and values.shape[1:] in ((), (2,)):
        return from_edges(values.tolist())
    raise ValueError(
        "an array holds parents, with the shape (n,), or edges, with the shape (m, 2); "
        f"this one is {values.dtype} {values.shape}. Give an adjacency matrix as "
        "scipy.sparse.csr_array(matrix), and delays as delay="
    )


def from_plain(graph: Any, takes_third: bool, advice: str) -> tuple[Arrays, Any]:
    """Of a matrix, an array or a list. Also gives any entries or third items."""
    if hasattr(graph, "tocoo"):
        return _from_sparse(graph, takes_third)
    if is_a(graph, "numpy", "ndarray"):
        return _from_numpy(graph), None
    if not isinstance(graph, Iterable) or isinstance(graph, (dict, str)):
        raise TypeError(f"a {type(graph).__name__} is no graph")
    edges = list(graph)
    arrays = from_edges(edges)
    if not takes_third and any(len(edge) > 2 for edge in edges):
        raise TypeError(f"the edges have a third item; {advice}")
    return arrays, [edge[2] if len(edge) > 2 else None for edge in edges]


def convert(
    graph: Any,
    weight: Any = None,
    delay: Any = None,
    time: Any = None,
    position: Sequence[Any] = (),
    default_delay: Any = None,
) -> Graph:
    if isinstance(graph, (str, os.PathLike)):
        return Document.of_file(graph)
    if isinstance(graph, bytes):
        return Document(content=graph)
    if is_a(graph, "pandas", "DataFrame"):
        return from_table(graph)
    if is_a(graph, "networkx", "Graph"):
        return _from_networkx(graph, weight, delay, time, position, default_delay)
    if weight is not None or position:
        raise TypeError(
            "weight= and position= name attributes or columns, and the "
            "graph has none; give weights="
        )
    advice = "if that is their delay or their time, give delay=True or time=True"
    arrays, third = from_plain(graph, delay is True or time is True, advice)
    delay, time = (third if given is True else given for given in (delay, time))
    return _with_times(arrays, delay, time, default_delay)
