"""What the index of a pandas Series means: vertices, edges, or only rows."""

from __future__ import annotations

from typing import Any, Callable, Hashable, Sequence

from ._times import is_duration


def is_series(values: Any) -> bool:
    return hasattr(values, "iloc") and values.ndim == 1


def _may_number_rows(series: Any) -> bool:
    return series.index.name is None and series.index.dtype.kind in "iu"


class Indexed(dict[Any, Any]):
    """The values of a Series by its index, and what tells whether that is of rows."""

    may_number_rows: bool
    name: Hashable

    @staticmethod
    def of(series: Any, keyword: str) -> Indexed:
        own = Indexed()
        own.may_number_rows, own.name = _may_number_rows(series), series.name
        for label, value in series.items():
            if own.setdefault(label, value) is not value and own[label] != value:
                raise ValueError(f"{keyword}= has two values for {label!r}")
        return own


def sources_of(
    series: Any, is_vertex: Callable[[Any], bool]
) -> tuple[list[Any] | dict[Any, Any], list[str]]:
    """A Series lists sources, or has their ignition times. Also gives any notice."""
    index, values = series.index.tolist(), series.tolist()
    if series.dtype.kind == "m" or any(map(is_duration, values)):
        return dict(Indexed.of(series, "sources")), []
    kind = series.infer_objects().dtype.kind
    are_rows = _may_number_rows(series)
    if (
        kind not in "iufM"
        or (are_rows and type(series.index).__name__ == "RangeIndex" and kind != "f")
        or not all(map(is_vertex, index))
    ):
        return values, []
    advice = "give .tolist() for a list of sources, or .to_dict() for ignition times"
    if are_rows and series.name is not None:  # Some rows of a column.
        notice = f"the values of the Series were taken for the sources; {advice}"
        return values, [notice] * (index != values)
    is_numbered = are_rows and index == list(range(len(index)))
    if all(map(is_vertex, values)) and (kind != "f" or is_numbered):
        raise ValueError(f"the index and the values may both be the sources; {advice}")
    return dict(Indexed.of(series, "sources")), []


def by_edge(values: Any, edges: Callable[[], Sequence[Any]], turns: bool) -> Any:
    """In the order of the edges, if a Series has pairs of vertices for its index."""
    if not is_series(values) or values.index.nlevels != 2:
        return values
    pairs, index = edges(), values.index.tolist()
    places = {pair[::-1]: at for at, pair in enumerate(index) if turns}
    places |= {pair: at for at, pair in enumerate(index)}
    if pairs == index or not all(pair in places for pair in pairs):
        return values
    if not values.index.is_unique:
        raise ValueError("a Series that goes by edge has two values for one edge")
    return values.iloc[[places[pair] for pair in pairs]]
