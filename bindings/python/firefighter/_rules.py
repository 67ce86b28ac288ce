"""Budgets, targets and the rules of protection, which need no second reading."""

from __future__ import annotations

import ctypes
import numbers
from typing import Any, Mapping

from ._files import Copies, Document
from ._graphs import Labels
from ._native import Handle, columns, constants, counted, lib, text
from ._reading import names_costs, protection_of
from ._recorded import Site, left_out, reached
from ._tables import Built
from ._times import in_one_unit, spelt

LISTS = "targets", "protected", "protectable", "unprotectable"
KEYWORDS = frozenset({"budget", "protect", "holds", "cost", *LISTS})


def closes_edges(settings: Mapping[str, Any]) -> bool:
    return bool(settings.get("protect") == "edges")


def has_rules(settings: Mapping[str, Any]) -> bool:
    named = settings.keys() & KEYWORDS - {"budget", "targets"}
    return bool(named) or isinstance(settings.get("budget"), dict)


def _is_pair(item: Any) -> bool:
    return isinstance(item, (tuple, list)) and len(item) == 2


def _is_edge(labels: Labels, item: Any) -> bool:
    """Where it may also be a vertex."""
    may_be = _is_pair(item) and (isinstance(item, list) or not labels.has(item))
    return may_be and any(map(labels.has, item))


def site(labels: Labels, item: Any, are_edges: bool) -> Site:
    """The tail and the head of an edge, or -1 and a vertex. A pair may be a label."""
    if _is_pair(item) if are_edges else _is_edge(labels, item):
        return labels.find(item[0], "vertex"), labels.find(item[1], "vertex")
    if are_edges:
        raise ValueError(f'with protect="edges", {item!r} must be a pair of vertices')
    return -1, labels.find(item, "vertex")


def sites(labels: Labels, settings: Mapping[str, Any], keyword: str) -> list[Any]:
    if keyword in ("sources", "targets"):
        return [(-1, labels.find(label, keyword[:-1])) for label in settings[keyword]]
    are_edges = keyword != "protected" and closes_edges(settings)
    return [site(labels, item, are_edges) for item in settings[keyword]]


def _sites_in_fires(
    built: Built, what: str, items: list[Any], are_edges: bool
) -> list[Site | None]:
    if not are_edges and what != "protected=":
        for item in items:
            if _is_edge(built.labels, item):
                raise ValueError(
                    f'{what} has the pair {item!r}, and edges need protect="edges"'
                )
    return reached(built, items, lambda item: site(built.labels, item, are_edges))


def listed(
    built: Built, what: str, items: list[Any], are_edges: bool
) -> tuple[list[Site], list[str]]:
    """For many fires: the sites, and a notice of any that recorded ones never reach."""
    found = _sites_in_fires(built, what, items, are_edges)
    return list(filter(None, found)), left_out(built, what, items, found)


def _set_costs(handle: Handle, built: Built, settings: Mapping[str, Any]) -> list[str]:
    costs, labels, are_edges = settings["cost"], built.labels, closes_edges(settings)
    if not isinstance(costs, dict):
        costs = dict(zip(labels.labels, labels.in_order(costs, "costs")))
    found = _sites_in_fires(built, "cost=", list(costs), are_edges)
    rows = [(*own, cost) for own, cost in zip(found, costs.values()) if own]
    kind = "edges" if are_edges else "vertices"
    if not rows:
        raise ValueError(f"cost= has none of the {kind} of these fires")
    lib.ff_instance_set_costs(handle, *columns(rows, "iid"))
    count = lib.ff_instance_edge_count(handle) if are_edges else len(labels.labels)
    notice = f"the {kind} without a cost cannot be protected: {count - len(rows)}"
    return [notice] * (count > len(rows))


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


def _set_list(
    handle: Handle, built: Built, settings: Mapping[str, Any], keyword: str
) -> list[str]:
    which, given = (handle, constants("LIST")[keyword]), settings[keyword]
    if isinstance(given, Document):
        before = lib.ff_instance_notices(handle)
        with Copies() as copies:
            lib.ff_instance_read_list(*which, copies.add(given))
        added = lib.ff_instance_notices(handle).removeprefix(before).decode()
        return copies.restore(added).strip().splitlines()
    if "has_fires" in settings:
        are_edges = keyword != "protected" and closes_edges(settings)
        rows, notices = listed(built, f"{keyword}=", given, are_edges)
    else:
        rows, notices = sites(built.labels, settings, keyword), []
    lib.ff_instance_set_list(*which, *columns(rows, "ii"))
    return notices


def apply(handle: Handle, built: Built, settings: Mapping[str, Any]) -> list[str]:
    """Gives the notices, which only many fires have."""
    lib.ff_instance_set_protection(handle, protection_of(settings))
    if "holds" in settings:
        lib.ff_instance_set_holds(handle, number(built, "holds", settings["holds"]))
    if isinstance(budget := settings.get("budget"), dict):
        rows = [(number(built, "budget", at), count) for at, count in budget.items()]
        lib.ff_instance_set_releases(handle, *columns(rows, "di"))
    elif isinstance(budget, list):
        lib.ff_instance_set_budgets(handle, *counted(budget, "i"))
    elif budget is not None:
        lib.ff_instance_set_total_budget(handle, float(budget))
    notices = []
    if "cost" in settings and not names_costs(settings):
        notices += _set_costs(handle, built, settings)
    for keyword in filter(settings.__contains__, LISTS):
        notices += _set_list(handle, built, settings, keyword)
    return notices
