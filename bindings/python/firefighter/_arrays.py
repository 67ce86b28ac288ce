"""Numbers are checked and converted, and never reinterpreted."""

from __future__ import annotations

import importlib
import numbers
from array import array
from typing import Any, Sequence

from ._times import is_duration


def _copied(type_code: str, values: Any) -> array[Any]:
    result: array[Any] = array(type_code)
    result.frombytes(values.astype(type_code, order="C", copy=False).view("B").data)
    return result


def _extremes(values: Any, what: str) -> tuple[int, int]:
    """Of a NumPy array, which must hold whole numbers."""
    if values.dtype.kind not in "iuf":
        raise TypeError(f"{what} is a whole number, and not of the type {values.dtype}")
    if hasattr(values, "mask") and values.mask.any():
        raise ValueError(f"{what} is masked")
    if values.dtype.kind == "f":
        # Beyond this, neighbouring whole numbers were rounded to one.
        exact = 2.0 ** {2: 11, 4: 24}.get(values.itemsize, 53)
        bad = values[~(abs(values) < exact) | (values != values.round())]
        if bad.size:
            raise ValueError(
                f"{what} is a whole number, and {bad.flat[0]} is none, or "
                "has lost digits"
            )
    return (int(values.min()), int(values.max())) if values.size else (0, -1)


def wholes(values: Any, what: str) -> array[int]:
    """Of a NumPy array."""
    for extreme in _extremes(values, what):
        if not -(2**31) <= extreme < 2**31:
            raise ValueError(f"{what} is below 2**31, and {extreme} is not")
    return _copied("i", values)


def reals(values: Any, what: str) -> array[float]:
    if hasattr(values, "to_numpy"):
        values = values.to_numpy()
    if getattr(values, "ndim", 1) != 1 or isinstance(values, (str, bytes)):
        raise TypeError(f"give one number for each {what}")
    kind = getattr(getattr(values, "dtype", None), "kind", "O")
    if kind in "iufb" and not hasattr(values, "mask"):
        return _copied("d", values)
    for index, value in enumerate(values := list(values)):
        if is_duration(value) or not isinstance(value, numbers.Number):
            raise TypeError(f"the {what} at place {index} is {value!r}, not a number")
    return array("d", values)


def dense_numbering(edges: Any) -> tuple[Sequence[int], array[int], array[int]]:
    """The ids in a NumPy array of edges, in order, and the ends by their places."""
    numpy = importlib.import_module("numpy")
    least, most = _extremes(edges, "a vertex")
    if most >= 2**63:
        raise ValueError(f"a vertex is below 2**63, and {most} is not")
    edges = numpy.asarray(edges).astype("q", copy=False)
    labels: Sequence[int] = range(least, most + 1)
    if most - least > 8 * edges.size:
        ids, places = numpy.unique(edges, return_inverse=True)
        labels, edges = _copied("q", ids), places.reshape(-1, 2)
    else:
        edges = edges - least if least else edges
        used = numpy.zeros(len(labels), bool)
        used[edges] = True
        if not used.all():
            labels = _copied("q", used.nonzero()[0] + least)
            edges = (used.cumsum() - 1)[edges]
    return labels, _copied("i", edges[:, 0]), _copied("i", edges[:, 1])
