"""Budgets, targets and the rules of protection, which need no second reading."""

from __future__ import annotations

import ctypes
import numbers
from typing import Any, Mapping

from ._files import Copies, Document
from ._graphs import Labels
from ._native import Handle, choose, columns, constants, counted, lib, text
from ._tables import Built
from ._times import in_one_unit, spelt

LISTS = "targets", "protected", "protectable", "unprotectable"
KEYWORDS = frozenset({"budget", "protect", "holds", *LISTS})


def closes_edges(settings: Mapping[str, Any]) -> bool:
    return bool(settings.get("protect") == "edges")


def has_rules(settings: Mapping[str, Any]) -> bool:
    named = settings.keys() & KEYWORDS - {"budget", "targets"}
    return bool(named) or isinstance(settings.get("budget"), dict)


def site(labels: Labels, item: Any, are_edges: bool) -> tuple[int, int]:
    """The tail and the head of an edge, or -1 and a vertex. A pair may be a label."""
    is_pair = isinstance(item, (tuple, list)) and len(item) == 2
    if is_pair and (are_edges or isinstance(item, list) or not labels.has(item)):
        if are_edges or any(map(labels.has, item)):
            return labels.find(item[0], "vertex"), labels.find(item[1], "vertex")
    if are_edges:
        raise ValueError(f'with protect="edges", {item!r} must be a pair of vertices')
    return -1, labels.find(item, "vertex")


def sites(labels: Labels, settings: Mapping[str, Any], keyword: str) -> list[Any]:
    if keyword in ("sources", "targets"):
        return [(-1, labels.find(label, keyword[:-1])) for label in settings[keyword]]
    are_edges = keyword != "protected" and closes_edges(settings)
    return [site(labels, item, are_edges) for item in settings[keyword]]


def number(built: Built, keyword: str, time: Any) -> float:
    """In the instance's unit. That of `holds` is a length, and others are moments."""
    if lib.ff_instance_timescale(built.handle) != constants("TIMESCALE")["dates"]:
        time = in_one_unit({keyword: time}, built.in_seconds)[keyword]
        if isinstance(time, numbers.Real):
            return float(time)
    parsed = ctypes.c_double()
    given = text(spelt(time)), keyword == "holds"
    lib.ff_instance_parse_time(built.handle, *given, ctypes.byref(parsed))
    return parsed.value


def apply(handle: Handle, built: Built, settings: Mapping[str, Any]) -> None:
    protect = settings.get("protect", "vertices")
    protection = choose("protect", protect, constants("PROTECTION"))
    lib.ff_instance_set_protection(handle, protection)
    if "holds" in settings:
        lib.ff_instance_set_holds(handle, number(built, "holds", settings["holds"]))
    if isinstance(budget := settings.get("budget"), dict):
        rows = [(number(built, "budget", at), count) for at, count in budget.items()]
        lib.ff_instance_set_releases(handle, *columns(rows, "di"))
    elif budget is not None:
        lib.ff_instance_set_budgets(handle, *counted(budget, "i"))
    for keyword in filter(settings.__contains__, LISTS):
        which = handle, constants("LIST")[keyword]
        if isinstance(settings[keyword], Document):
            with Copies() as copies:
                lib.ff_instance_read_list(*which, copies.add(settings[keyword]))
        else:
            rows = sites(built.labels, settings, keyword)
            lib.ff_instance_set_list(*which, *columns(rows, "ii"))
