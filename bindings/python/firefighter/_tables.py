"""A pandas table: the library finds its columns, and its values stay as they are.

The library reads text, in which 1 is "1", "2.0" is "2" and "NA" is nothing. So each
reading is compared with the table. Ids that it merged or lost get stand-ins, and the
table is read again.
"""

from __future__ import annotations

import csv
import dataclasses
import re
from typing import Any, Hashable, Mapping

from ._files import Document
from ._graphs import Labels, Table, cell_text, from_table
from ._native import Handle, InputError, set_names, vertex_names
from ._reading import find_ends, read_document
from ._series import Indexed
from ._times import are_durations, seconds

_STAND_IN = re.compile(r'"<id (\d+)>"')
# Text that the library would respell or refuse.
_UNSAFE = re.compile(r"-?\d+[.,]0+|\d[.,]?\d*[eE]\+\d+|<id \d+>|.*\0.*", re.S)


@dataclasses.dataclass(frozen=True)
class Built:
    handle: Handle  # Never changed, so threads may share it.
    labels: Labels
    description: str | None  # None if the sources were changed after reading.
    notices: list[str]
    in_seconds: bool = False  # The delays or the times were durations.


def _place(table: Table, key: Any) -> int | None:
    """Of a column, by its header or its number from 1."""

    def compact(header: Hashable) -> str:
        return re.sub(r"[\W_]", "", str(header)).lower()

    headers = table.headers
    if key in headers:
        return headers.index(key)
    if str(key).isdecimal():
        return int(key) - 1 if 0 < int(key) <= len(headers) else None
    alike = (at for at, header in enumerate(headers) if compact(header) == compact(key))
    return next(alike, None)


def has_durations(table: Table, settings: Mapping[str, Any]) -> bool:
    for keyword in settings.keys() & {"delay", "time"}:
        key = settings[keyword]
        if isinstance(key, (str, int)) and (place := _place(table, key)) is not None:
            return are_durations(table.frame[place], keyword)
    return False


def _refuse_weights_by_row(table: Table, child: int, weights: Any) -> None:
    """A column keeps the numbers of its rows when it is sorted or filtered."""
    if not (isinstance(weights, Indexed) and weights.may_number_rows):
        return
    rows = table.rows.tolist()
    is_column = weights.name in table.headers or len(weights) == len(rows)
    if is_column and weights.keys() <= set(rows):
        if rows != table.frame[child].astype(object).fillna("").tolist():
            raise TypeError(
                "weights= goes by vertex, and this Series has the rows of the table "
                "for its index; weight= names a column, and a dict is always by vertex"
            )


class _Ids:
    """The distinct values of the columns of vertices, and the text of each."""

    def __init__(self, no_parent: list[Any]):
        self._no_parent = {"", *map(cell_text, no_parent)}
        self.places: set[int] = set()  # The columns that are written by `name`.
        self.stand_ins: dict[Any, str] = {}
        self.labels: dict[str, Any] = {}  # By name.
        self.notices: dict[str, str] = {}  # One of each kind.
        self._numerals: dict[str, str] = {}

    def name(self, value: Any) -> str:
        own = self.stand_ins.get(value) or self._numerals.get(value)
        return own or cell_text(value)

    def restore(self, message: str) -> str:
        values = list(self.stand_ins)
        return _STAND_IN.sub(lambda match: repr(values[int(match[1])]), message)

    def _stand_in(self, value: Any) -> str:
        return self.stand_ins.setdefault(value, f"<id {len(self.stand_ins)}>")

    def _join_numerals(self, numbers: list[Any], texts: list[Any]) -> None:
        """One word, such as "unknown", makes read_csv keep a whole column as text."""
        if not all(type(value) is str for value in texts):
            return
        if not all(type(value) in (int, float) for value in numbers):
            return
        if all(re.fullmatch(r"-?[\d.]+", value) for value in texts):
            return
        known = set(map(cell_text, numbers))
        for value in texts:
            if (name := value.removesuffix(".0")) in known:
                self._numerals[value] = name
                self.notices["numerals"] = (
                    "one column of vertices has only numbers and the other only text, "
                    f"so {value!r} was read as the number {name}"
                )

    def compare(
        self, table: Table, ends: list[int], headers: set[str], found: set[str] | None
    ) -> None:
        """Gives a stand-in to each id that is not `found`, or that could be misread."""
        parents, children = (
            list(dict.fromkeys(table.frame[place].dropna().tolist())) for place in ends
        )
        self._join_numerals(parents, children)
        self._join_numerals(children, parents)
        listed = dict.fromkeys(children)
        self.labels = {}
        for value in listed | dict.fromkeys(parents):
            if isinstance(value, float) and not abs(value) < 2**53:
                raise ValueError(f"the id {value} is a float, and has lost digits")
            name = self.name(value)
            if name in self._no_parent and value not in listed:
                continue
            if not name or value in self._numerals:
                continue
            is_text = isinstance(value, str) and value not in self.stand_ins
            if name in self.labels:
                self.notices["twins"] = (
                    f"{self.labels[name]!r} and {value!r} were read as two vertices"
                )
                name = self._stand_in(value)
            elif is_text and (name in headers or _UNSAFE.fullmatch(name)):
                name = self._stand_in(value)
            elif found is not None and name not in found and (is_text or name == "-1"):
                # A list of cases has a row for each vertex, and -1 is as in an array.
                if value not in listed and (ends[1] < ends[0] or not is_text):
                    self.notices["lost"] = (
                        f"the parent {value!r} has no row, and was read as no vertex; "
                        "if it is one, give it a row or name it in sources="
                    )
                    continue
                self.notices["kept"] = (
                    f"the value {value!r} was read as a vertex; if it stands for "
                    "none, replace it with None"
                )
                name = self._stand_in(value)
            self.labels[name] = value


def _as_text(table: Table, ids: _Ids, settings: Mapping[str, Any]) -> bytes:
    mark = settings.get("decimal", ".")
    frame = table.frame.copy(deep=False)
    for place, values in table.frame.items():
        if place in ids.places:
            frame[place] = values.astype(object).map(ids.name, na_action="ignore")
            continue
        if values.dtype.kind == "m":
            frame[place] = seconds(values.to_numpy())
        if values.dtype.kind == "O" or (values.dtype.kind in "fm" and mark != "."):
            cells = frame[place].astype(object)
            frame[place] = cells.map(lambda v: cell_text(v, mark), na_action="ignore")
    headers = [str(header) for header in table.headers]
    content = frame.to_csv(index=False, header=headers, quoting=csv.QUOTE_NONNUMERIC)
    # A byte-order mark leaves encoding= to the file of weights.
    return str(content).encode("utf-8-sig" if "encoding" in settings else "utf-8")


def of_vertices(frame: Any) -> Document:
    """Its vertices are in a column, or in an index that does not number the rows."""
    if frame.index.names == [None] and frame.index.dtype.kind not in "iu":
        frame = frame.rename_axis("vertex")
    return Document(_as_text(from_table(frame), _Ids([]), {}), "vertices=")


def read_table(table: Table, settings: Mapping[str, Any]) -> Built:
    own: dict[str, Any] = {"header": True, **settings, "delimiter": ","}
    ids = _Ids(own.get("no_parent", []))
    while True:
        if isinstance(settings.get("sources"), list):
            own["sources"] = [ids.name(source) for source in settings["sources"]]
        elif isinstance(settings.get("sources"), dict):
            own["sources"] = {ids.name(v): t for v, t in settings["sources"].items()}
        handle, names = None, []
        document = Document(_as_text(table, ids, own), headers=table.headers)
        try:
            handle = read_document(document, own)
            names = vertex_names(handle)
            report = handle.description
        except InputError as error:
            refusal, report = error, str(error)
        given = [_place(table, key) for key in own.get("columns", ())]
        ends = find_ends(document, own) or [p for p in given if p is not None]
        if len(ends) != 2:
            break
        headers = {str(header).strip() for header in table.headers}
        before, found = len(ids.stand_ins), set(names) if handle else None
        ids.compare(table, ends, headers if own["header"] else set(), found)
        is_settled = set(ids.labels) == found or ids.places >= set(ends)
        if is_settled and len(ids.stand_ins) == before:
            _refuse_weights_by_row(table, ends[1], own.get("weights"))
            break
        ids.places.update(ends)
    if handle is None:
        raise refusal._reworded(ids.restore(report))
    labels = Labels([ids.labels.get(name, name) for name in names], not ids.labels)
    if ids.stand_ins:
        set_names(handle, labels.names())
    told = ids.restore(handle.notices).splitlines()
    return Built(handle, labels, ids.restore(report), told + [*ids.notices.values()])
