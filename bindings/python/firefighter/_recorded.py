"""Recorded fires know only the vertices and edges that one of them has reached."""

from __future__ import annotations

from typing import Any, Callable, Iterable

from ._native import Handle, InputError, fetch, lib
from ._tables import Built

Site = tuple[int, int]  # The tail and the head of an edge, or -1 and a vertex.


def are_recorded(built: Built) -> bool:
    return bool(lib.ff_instance_fire_count(built.handle))


def sites_of(plan: Handle) -> list[Site]:
    _, heads = fetch(plan, "move", "ii")
    (tails,) = fetch(plan, "tail", "i", len(heads))
    return list(zip(tails, heads))


def reached(
    built: Built, items: Iterable[Any], find: Callable[[Any], Site]
) -> list[Site | None]:
    """The site of each item, or None where the fires are recorded and never got."""
    if not are_recorded(built):
        return [find(item) for item in items]
    found: list[Site | None] = []
    for item in items:
        try:
            found.append(find(item))
        except InputError:
            found.append(None)
    missed = {site for site in found if site and site[0] >= 0}
    if missed:
        missed.difference_update(zip(*fetch(built.handle, "edge", "ii")))
    return [None if site in missed else site for site in found]


def left_out(
    built: Built, what: str, items: list[Any], found: list[Site | None]
) -> list[str]:
    """A notice of what `reached` did not find, if there is any such."""
    lost = [item for item, site in zip(items, found) if site is None]
    if not any(found):  # Then 7 is more likely a misspelt "7" than another vertex.
        spelt = {str(label): label for label in built.labels.labels}
        for item in lost:
            if (label := spelt.get(str(item), item)) != item:
                message = f"{what} has {item!r}, but the fires have {label!r}"
                raise InputError(message, "unknown_vertex")
    if not lost:
        return []
    more = f" and {len(lost) - 1:,} more" * (len(lost) > 1)
    return [f"{what}: left out, as none of these fires gets there: {lost[0]!r}{more}"]
