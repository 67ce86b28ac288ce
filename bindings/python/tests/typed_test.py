"""Values keep their types: no id is merged or lost, and no unit is guessed."""

import concurrent.futures
import pickle
import tempfile
import types
import unittest
import warnings
from datetime import timedelta
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd

import firefighter as ff

STAR = [("s", "a"), ("s", "b"), ("s", "c")]
MINUTES = [30, 60, 120]
DURATIONS = (
    lambda minutes: timedelta(minutes=minutes),
    lambda minutes: pd.Timedelta(minutes=minutes),
    lambda minutes: np.timedelta64(minutes, "m"),
    lambda minutes: np.timedelta64(minutes * 60 * 10**9, "ns"),
)


def stars(values, keyword="delay"):
    """The star with these values on its edges, in each form that can hold them."""
    triples = [(*edge, value) for edge, value in zip(STAR, values)]
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(triples, "lag")
    table = pd.DataFrame(triples, columns=["from", "to", "lag"])
    yield triples, {keyword: True}
    for column in values, np.array(values), pd.Series(values), iter(values):
        yield STAR, {keyword: column}
    for named in graph, table, table.astype(object), table.astype("category"):
        yield named, {keyword: "lag"}


def table_of(edges, columns=("from", "to")):
    return pd.DataFrame(edges, columns=columns, dtype=object)


def typed(values):
    return {(type(value), value) for value in values}


class Quiet(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", ff.Notice)


class DurationsTest(Quiet):
    def test_every_kind_counts_in_seconds(self):
        for of in DURATIONS:
            for graph, keywords in stars([of(minutes) for minutes in MINUTES]):
                instance = ff.read(graph, **keywords)
                for length in DURATIONS:
                    with self.subTest(graph=graph, step=length(60), **keywords):
                        result = ff.solve(instance, step_length=length(60))
                        self.assertEqual(
                            result.plan, [ff.Move(1, "b", 3600), ff.Move(2, "c", 7200)]
                        )
                        result = ff.solve(result.instance, horizon=length(90))
                        self.assertEqual(result.fates()["c"].fate, "unreached")

    def test_plain_delays_take_no_duration(self):
        for graph, keywords in *stars([0.5, 1, 2]), (STAR, {}):
            instance = ff.read(graph, **keywords)
            for of in DURATIONS:
                for keyword in "step_length", "start", "horizon":
                    with self.assertRaisesRegex(ValueError, f"{keyword}=.*plain num"):
                        ff.solve(instance, **{keyword: of(60)})
                with self.assertRaisesRegex(ValueError, "plain numbers"):
                    ff.solve(instance, sources={"s": of(60)})
        with self.assertRaisesRegex(ValueError, "plain number"):
            ff.solve(b"from,to,lag\ns,a,1\n", delay="lag", step_length=timedelta(1))

    def test_durations_as_times_are_no_dates(self):
        for of in DURATIONS:  # A spreadsheet's dates are numbers like their seconds.
            for graph, keywords in stars([of(360), of(420), of(480)], "time"):
                result = ff.solve(graph, step_length=of(60), **keywords)
                self.assertEqual([move.time for move in result.plan][2], 8 * 3600)

    def test_dates_take_every_kind_of_step(self):
        cases = pd.read_csv("examples/cases.csv", parse_dates=["onset"])
        for of in DURATIONS:
            result = ff.solve(cases, time="onset", step_length=of(2 * 24 * 60))
            self.assertEqual(result.objective, 13)

    def test_nanoseconds_stay(self):
        for graph, keywords in stars([np.timedelta64(n, "ns") for n in (1, 2, 4)]):
            result = ff.solve(graph, step_length=pd.Timedelta(2), **keywords)
            self.assertEqual(result.objective, 2)

    def test_what_has_no_unit_is_refused(self):
        hour = np.timedelta64(3600 * 10**9, "ns")
        for kind, message, keywords in (
            (TypeError, "no unit", {"delay": [hour, 1, hour]}),
            (TypeError, "no unit", {"time": [hour, 1, hour]}),
            (ValueError, "fixed length", {"delay": np.array([1, 2, 3], "m8[M]")}),
            (ValueError, "fixed length", {"delay": np.array([1, 2, 3], "m8")}),
            (ValueError, "delay", {"delay": np.array([1, "NaT", 3], "m8[s]")}),
            (TypeError, "not a number", {"weights": {"a": hour}}),
            (ValueError, "look like dates", {"time": [timedelta(10_000)] * 3}),
        ):
            with self.subTest(message), self.assertRaisesRegex(kind, message):
                ff.solve(STAR, **keywords)

    def test_a_default_step_is_told(self):
        with self.assertWarnsRegex(ff.Notice, "one second"):
            ff.read(STAR, delay=[timedelta(1)] * 3)

    def test_a_time_limit_may_be_one(self):
        for of in DURATIONS:
            self.assertEqual(ff.solve(STAR, time_limit=of(1)).objective, 1)
            ff.curve(STAR, up_to=2, time_limit=of(1))


class SeriesTest(Quiet):
    def test_weights_go_by_vertex(self):
        edges = [(0, 1), (0, 2), (0, 3)]
        weights = pd.Series([0, 9, 1, 5]).sort_values()
        cases = pd.DataFrame({"id": range(4), "parent": [None, 0, 0, 0]})
        for graph in edges, np.array(edges), nx.DiGraph(edges), table_of(edges), cases:
            result = ff.solve(graph, weights=weights)
            self.assertEqual((result.objective, result.plan[0].vertex), (9, 1))
        with self.assertRaisesRegex(ValueError, "two values for 1"):
            ff.solve(edges, weights=pd.Series([1, 2], [1, 1]))

    def test_the_rows_of_a_table_are_no_vertices(self):
        table = pd.DataFrame({"from": 0, "to": [3, 1, 2], "size": [5, 9, 1]})
        for weights in (
            table["size"].sort_values(),
            table["size"][table["size"] > 1],
            table["size"].sort_values().rename(None),
        ):
            for graph in table, table.sort_values("size"), ff.read(table):
                with self.assertRaisesRegex(TypeError, "weight= names a column"):
                    ff.solve(graph, weights=weights)
            with self.assertRaisesRegex(TypeError, "weight= names a column"):
                ff.solve_many([table], weights=weights)
        by_vertex = table.set_index("to")["size"].sort_values()
        self.assertEqual(ff.solve(table, weights=by_vertex).plan[0].vertex, 1)

    def test_delays_go_by_edge(self):
        delays = pd.Series(dict(zip(STAR, [0.5, 1, 2]))).sort_values(ascending=False)
        turned = nx.Graph(edge[::-1] for edge in STAR)
        for graph in STAR, turned:
            result = ff.solve(graph, sources="s", delay=delays)
            self.assertEqual([move.vertex for move in result.plan], ["b", "c"])

    def test_ignition_times(self):
        for first, last in ("a", "g"), (0, 6):
            path = nx.path_graph([first, *range(1, 6), last])
            times = {last: 9, first: 0}
            for sources in (
                times,
                types.MappingProxyType(times),
                pd.Series(times),
                pd.Series(times, dtype=float),
                pd.Series(times, name="lit").rename_axis("vertex"),
            ):
                fates = ff.solve(path, sources=sources, budget=0).fates()
                self.assertEqual((fates[5].time, fates[last].time), (5, 9))
            hours = {"delay": [timedelta(hours=1)] * 6, "step_length": 3600}
            sources = pd.to_timedelta(pd.Series(times), "h")
            fates = ff.solve(path, sources=sources, budget=0, **hours).fates()
            self.assertEqual(fates[last].time, 9 * 3600)

    def test_a_column_lists_sources(self):
        path = nx.path_graph(7)
        ids = pd.DataFrame({"id": [6, 3, 0]})["id"]
        for sources in pd.Series([6, 0]), ids[ids != 3], ids[ids != 3].astype(float):
            self.assertEqual(ff.solve(path, sources=sources).objective, 4)
        self.assertEqual(ff.solve(STAR, sources=pd.Series({7: "s"})).objective, 1)
        with self.assertWarnsRegex(ff.Notice, "to_dict"):
            ff.read(path, sources=ids[ids != 3])
        with self.assertRaisesRegex(ValueError, "tolist.*to_dict"):
            ff.solve(path, sources=pd.Series({0: 0, 6: 2}))
        with self.assertRaisesRegex(TypeError, "mapping"):
            ff.solve(STAR, targets=types.MappingProxyType({"a": False}))


class TablesTest(Quiet):
    def test_ids_are_never_merged_or_lost(self):
        for one, other in (
            ("2", "2.0"),
            (1, "1"),
            (2, "2.0"),
            ("100000", "1e+05"),
            (2.125, "2,125"),
            ("NA", "null"),
            ("-", "unknown"),
            ("NaT", "nan"),
            ("Total", "#a"),
            ("from", "to"),
            (" a", "a"),
            ((1, 2), "(1, 2)"),
            ("<id 0>", "a\nb"),
        ):
            for edges, columns in (
                ([(0, one), (0, other), (one, 7), (other, 8), (other, 9)], None),
                ([(one, other), (other, 7), (other, 8), (one, 9)], ("from", "to")),
            ):
                for sources in None, [one], [other]:
                    with self.subTest(edges=edges, sources=sources):
                        table = table_of(edges)
                        result = ff.solve(table, sources=sources, columns=columns)
                        listed = ff.solve(edges, sources=sources)
                        self.assertEqual(
                            typed(result.instance.vertices),
                            typed(listed.instance.vertices),
                        )
                        self.assertEqual(result.objective, listed.objective)

    def test_a_row_is_never_a_header(self):
        for edges in (
            [("p", "q"), ("r", "p"), ("q", "s"), ("q", "t")],
            [("r", "to"), ("to", "from"), ("from", "s"), ("from", "t")],
        ):
            instance = ff.read(table_of(edges, ["p", "q"]))
            self.assertEqual(ff.solve(instance).objective, 4)

    def test_stand_ins_never_show(self):
        table = table_of([(0, 1), (0, "1"), ("1", 2)])
        result = ff.solve(table, weights={1: 1, "1": 2, 2: 3})
        self.assertEqual((result.plan[0].vertex, result.objective), ("1", 5))
        self.assertIn("1 and '1' were read as two vertices", result.instance.notices)
        self.assertNotIn("<id", ff.read(table, sources=["1"]).description)
        with tempfile.TemporaryDirectory() as folder:
            result.write(path := Path(folder, "plan.json"))
            self.assertNotIn("<id", path.read_text())
            self.assertEqual(ff.check(result.instance, path).objective, 5)
        self.assertEqual(ff.solve(pickle.loads(pickle.dumps(result)).instance), result)
        with concurrent.futures.ThreadPoolExecutor(1) as pool:
            self.assertEqual(ff.solve_many([table], executor=pool)[0].objective, 2)
        with self.assertRaisesRegex(ValueError, "cycle.*'1'"):
            ff.solve(table_of([(0, 1), (1, "1"), ("1", 0)]))

    def test_a_list_of_cases_may_have_a_word_for_no_parent(self):
        for parents in [-1, 1, -1, 3], ["unknown", "1", "unknown", "3"]:
            cases = pd.DataFrame({"case": [1, 2, 3, 4], "infector": parents})
            with self.assertWarnsRegex(ff.Notice, "read as no vertex"):
                self.assertEqual(typed(ff.read(cases).vertices), typed([1, 2, 3, 4]))
        edges = table_of([("?", "a"), ("a", "b")])
        self.assertEqual(ff.read(edges, no_parent="?").vertices, ["a", "b"])

    def test_an_id_that_lost_digits_is_refused(self):
        with self.assertRaisesRegex(ValueError, "digits"):
            ff.read(pd.DataFrame({"from": [1.0], "to": [2.0**53]}))

    def test_numbers_have_no_decimal_mark(self):
        for weights, keywords in (
            ([2.125, 1, 1], {"decimal": ","}),
            ([2.125, "1,5", 1], {"decimal": ","}),
            ([2.125, 1, 1], {"delimiter": ";", "encoding": "utf-16le"}),
        ):
            table = table_of(STAR).assign(size=weights)
            result = ff.solve(table, weight="size", **keywords)
            self.assertEqual(result.objective, 2.125)
        with self.assertRaisesRegex(ValueError, "decimal"):
            ff.solve(table_of(STAR).assign(size=[2.125, "1,5", 1]), weight="size")
        result = ff.solve(STAR, delay=[2.125] * 3, start=0, decimal=",")
        self.assertEqual(result.objective, 2)

    def test_headers_of_two_levels_are_one_row(self):
        columns = pd.MultiIndex.from_tuples([("edge", "from"), ("edge", "to")])
        instance = ff.read(table_of(STAR, columns), columns=tuple(columns))
        self.assertEqual(sorted(instance.vertices), ["a", "b", "c", "s"])

    def test_a_later_change_of_the_table_changes_nothing(self):
        instance = ff.read(table := table_of(STAR))
        table.iloc[0, 1] = "z"
        self.assertIn("a", ff.read(instance, sources="s").vertices)


class RecordsTest(Quiet):
    def test_time_runs_forwards_from_any_source(self):
        cases = pd.read_csv("examples/cases.csv", parse_dates=["onset"])
        edges = list(zip(cases.infector[1:], cases.case[1:]))
        graphs = nx.DiGraph(edges), nx.Graph(edge[::-1] for edge in edges[::-1])
        for graph in graphs:
            nx.set_node_attributes(graph, dict(zip(cases.case, cases.onset)), "onset")
        for graph, time in (
            *((graph, "onset") for graph in ("examples/cases.csv", cases, *graphs)),
            (edges, cases.onset[1:]),
        ):
            with self.subTest(graph=graph):
                fates = ff.solve(graph, sources="Cora", time=time, budget=0).fates()
                self.assertEqual(
                    {v for v, own in fates.items() if own.fate != "unreached"},
                    {"Cora", "Hana", "Ivo", "Jade", "Kofi", "Omar"},
                )
                (row,) = ff.rank(graph, sources="Cora", time=time).ranking
                self.assertEqual(row.at_risk, 5)
