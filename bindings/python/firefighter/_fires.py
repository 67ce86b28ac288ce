"""From the caller's many fires to a plain graph, with what each edge says of them."""

from __future__ import annotations

import dataclasses
import math
import numbers
import os
from array import array
from typing import Any, Hashable, Iterable, Iterator, Mapping

from ._arrays import reals
from ._files import Files
from ._graphs import Arrays, Graph, Labels, Scenarios, Table
from ._graphs import convert, from_edges, from_plain, is_a
from ._reading import Settings
from ._rules import closes_edges
from ._series import Indexed, by_edge, is_series
from ._times import is_missing

KEYWORDS = frozenset({"scenario", "chance", "cost"})
_OF_ONE_SPREAD = frozenset(
    {"delay", "default_delay", "time", "step_length", "start", "horizon", "day_first"}
    | {"holds", "targets"}
)


def _is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def _is_networkx(value: Any) -> bool:
    return is_a(value, "networkx", "Graph")


def are_many(graph: Any, settings: Settings) -> bool:
    """Whether this can only be many fires. A list of lists may be one of edges."""
    if any(settings.get(keyword) is not None for keyword in KEYWORDS):
        return True
    if isinstance(graph, (list, tuple)) and graph:
        return _is_path(graph[0]) or _is_networkx(graph[0])
    return isinstance(graph, (str, os.PathLike)) and os.path.isdir(graph)


def _put(known: dict[Any, Any], key: Any, value: Any, what: Hashable) -> None:
    if not is_missing(value) and known.setdefault(key, value) != value:
        raise ValueError(f"the {what} of {key!r} is both {known[key]!r} and {value!r}")


def _attribute(graphs: list[Any], name: Hashable, of_edges: bool) -> dict[Any, Any]:
    """By node or edge, over all those networkx graphs."""
    known: dict[Any, Any] = {}
    for graph in graphs:
        for *ends, values in (graph.edges if of_edges else graph.nodes)(data=True):
            _put(known, tuple(ends) if of_edges else ends[0], values.get(name), name)
    return known


def _one_of_many(fire: Any) -> Arrays:
    if _is_networkx(fire):
        own = from_edges(fire.edges(), fire)
        return dataclasses.replace(own, directed=fire.is_directed())
    if hasattr(fire, "columns"):
        raise TypeError("join tables with pandas.concat, and give scenario=")
    if isinstance(fire, tuple) and fire:
        raise TypeError(
            f"{fire!r} is an edge, and not a list of them; one list of edges takes "
            "scenario= or chance="
        )
    return from_plain(fire, False, "it must go, as only their ends count")[0]


def _joined(fires: list[Any], held: Settings) -> tuple[Arrays, Scenarios]:
    numbering: dict[Hashable, int] = {}
    tails, heads, of_edges = array("i"), array("i"), array("i")
    for number, fire in enumerate(fires):
        try:
            own = _one_of_many(fire)
        except (TypeError, ValueError) as error:
            raise type(error)(f"fire {number}: {error}") from None
        if own.directed is False and own.tails:
            raise ValueError(
                f"fire {number}: the graph is undirected, so it records no fire"
            )
        vertices = [numbering.setdefault(v, len(numbering)) for v in own.labels.labels]
        for ends, given in zip((tails, heads), own.edges()):
            ends.extend(map(vertices.__getitem__, given))
        of_edges += array("i", [number]) * (len(tails) - len(of_edges))
    if not tails:
        raise ValueError("no fire has an edge")
    nodes: Any = []
    if graphs := list(filter(_is_networkx, fires)):
        nodes = type(graphs[0])()
        nodes.add_nodes_from(numbering)
        for name in held.get("weight", "weight"), *held.get("position", ()):
            for node, value in _attribute(graphs, name, False).items():
                nodes.nodes[node][name] = value
    ends_of = {"labels": Labels(list(numbering)), "tails": tails, "heads": heads}
    whole: Any = dataclasses.replace(convert(nodes, **held), directed=True, **ends_of)
    return whole, Scenarios(list(range(len(fires))), of_edges)


def _for_each_edge(graph: Arrays, values: Any, keyword: str) -> Any:
    if isinstance(values, (str, Mapping)) or not isinstance(values, Iterable):
        raise TypeError(
            f"{keyword}= takes a value for each edge here, and not {values!r:.40}; a "
            "name or True needs the graph itself, with such attributes or entries"
        )
    values = list(values) if isinstance(values, Iterator) else values
    values = by_edge(values, graph.pairs, graph.directed is False)
    if len(values) != (count := len(graph.edges()[0])):
        raise ValueError(f"{keyword}= has {len(values)} values for {count} edges")
    return values


def _scenarios(graph: Arrays, given: Any) -> Scenarios:
    names = _for_each_edge(graph, given, "scenario")
    names = names.tolist() if hasattr(names, "tolist") else list(names)
    numbering = {name: number for number, name in enumerate(dict.fromkeys(names))}
    for name in filter(is_missing, numbering):
        raise ValueError(f"the edge {graph.pairs()[names.index(name)]} is of no fire")
    return Scenarios(list(numbering), array("i", map(numbering.__getitem__, names)))


def _chances(graph: Arrays, given: Any) -> array[float]:
    chances = _for_each_edge(graph, given, "chance")
    if isinstance(chances, list):
        chances = [math.nan if is_missing(chance) else chance for chance in chances]
    for place, chance in enumerate(checked := reals(chances, "chance")):
        if not 0 <= chance <= 1:
            fault = "no chance" if math.isnan(chance) else f"the chance {chance}"
            edge = graph.pairs()[place]
            raise ValueError(f"the edge {edge} has {fault}, and needs one from 0 to 1")
    return checked


def _costs(graph: Graph, settings: Settings) -> Any:
    """A mapping by vertex or edge, an array by vertex, or a column for the reader."""
    given = settings["cost"]
    if isinstance(given, (str, int)):
        is_listed = "vertices" in settings and not closes_edges(settings)
        if isinstance(graph, Arrays) and not is_listed:
            raise TypeError(
                "cost= names an attribute or a column, and the graph has none; give a "
                "mapping, or the networkx graph itself"
            )
        return given
    if is_series(given):
        given = Indexed.of(given, "cost")
        if isinstance(graph, Table) and given.may_number_rows:
            raise TypeError(
                "this Series may go by the rows of the table; cost= names a column, "
                "and a dict is always by vertex"
            )
    costs: dict[Any, Any] = {}
    if isinstance(given, Mapping):
        pairs: Iterable[Any] = given.items()
    elif not isinstance(graph, Arrays):
        raise TypeError("for a table or a file, cost= names a column or is a mapping")
    elif closes_edges(settings):
        pairs = zip(graph.pairs(), _for_each_edge(graph, given, "cost"))
    else:
        return reals(given, "cost")
    for site, cost in pairs:
        if not (isinstance(cost, numbers.Number) or is_missing(cost)):
            raise TypeError(f"the cost of {site!r} is {cost!r}, not a number")
        _put(costs, site, cost, "cost")
    return costs


def _is_one_chance(graph: Graph, chance: Any) -> bool:
    """A whole number above 1 is a column, where there are such."""
    if isinstance(chance, bool) or not isinstance(chance, numbers.Real):
        return False
    is_column = isinstance(chance, numbers.Integral) and int(chance) > 1
    return isinstance(graph, Arrays) or not is_column


def _refuse_unfit(settings: Settings) -> None:
    if unfit := settings.keys() & _OF_ONE_SPREAD:
        raise TypeError(f"{min(unfit)}= is for one spread, and not for many fires")
    if isinstance(settings.get("sources"), dict):
        raise TypeError("time plays no part in many fires, so sources= takes a list")
    if settings.keys() >= {"scenario", "chance"}:
        raise TypeError("chance= is for one network, and not for recorded fires")
    if not isinstance(budget := settings.get("budget", 1), numbers.Real):
        raise TypeError(f"for many fires, budget= is one number, and not {budget!r}")


def settled(graph: Graph, new: Settings, old: Settings) -> dict[str, Any]:
    """The `new` keywords, which join the `old`, checked and in their plain forms."""
    own, whole = dict(new), {**old, **new}
    _refuse_unfit(whole)
    if _is_one_chance(graph, chance := new.get("chance")):
        own["chance"] = float(new["chance"])
    elif chance is not None and isinstance(graph, Arrays):
        own["chance"] = _chances(graph, chance)
    if isinstance(graph, Arrays) and "scenario" in new:
        if not isinstance(new["scenario"], Scenarios):
            own["scenario"] = _scenarios(graph, new["scenario"])
    if "cost" in new:
        own["cost"] = _costs(graph, whole)
    return own


def convert_fires(
    fires: Any, settings: Settings, held: Settings
) -> tuple[Graph, dict[str, Any]]:
    """As `convert` with `held`. In the settings, values replace what names them."""
    _refuse_unfit(own := dict(settings))
    keyword = "chance" if "chance" in own else "scenario"
    named = own.get(keyword)
    fires = list(fires) if isinstance(fires, Iterator) else fires
    is_list = isinstance(fires, (list, tuple))
    if is_list and not fires:
        raise ValueError("the list of fires or of edges is empty")
    if _is_path(fires) or (is_list and all(map(_is_path, fires))):
        return Files.of(fires if is_list else [fires]), own
    graphs = list(filter(_is_networkx, fires if is_list else [fires]))
    graph: Graph
    if is_list and named is None:
        graph, own["scenario"] = _joined(fires, held)
    elif is_list and graphs:
        raise TypeError(f"{keyword}= takes one graph, and not a list of them")
    elif graphs or isinstance(fires, bytes) or hasattr(fires, "columns") or held:
        graph = convert(fires, **held)
        if graphs and isinstance(named, str):
            own[keyword] = [edge[-1].get(named) for edge in fires.edges(data=True)]
            if all(value is None for value in own[keyword]):
                raise ValueError(f"no edge has the attribute {named!r} ({keyword}=)")
    else:
        advice = "if that is their chance or fire, give chance=True or scenario=True"
        graph, third = from_plain(fires, named is True, advice)
        if named is True and third is not None:
            own[keyword] = third
    of_edges, name = closes_edges(own), own.get("cost")
    if graphs and isinstance(name, str) and (of_edges or "vertices" not in own):
        own["cost"] = _attribute(graphs, name, of_edges)
        if not own["cost"]:
            kind = "edge" if of_edges else "node"
            raise ValueError(f"no {kind} has the attribute {name!r} (cost=)")
    return graph, own
