"""Every kind of graph gives the caller's own labels, or a clear error."""

import datetime
import itertools
import os
import pickle
import random
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from unittest import mock

import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import firefighter as ff

PARENTS = [-1, 0, 0, 1, 1, 2, 5, 5, 5]
EDGES = [(parent, child) for child, parent in enumerate(PARENTS) if parent >= 0]
BEST = [(1, 1), (2, 5)]


def moves(result):
    return [tuple(move) for move in result.plan]


def outcome(graph, **keywords):
    try:
        result = ff.solve(graph, **keywords)
    except ff.InputError as error:
        return error.kind
    return result, result.fates(), result.instance.description


def most_saved(graph, source):
    """With one firefighter a step, by trying every set."""
    others = [v for v in graph if v != source]
    best = 0
    for walls in itertools.chain(
        *(itertools.combinations(others, k) for k in range(5))
    ):
        rest = graph.subgraph(set(graph) - set(walls))
        burns = nx.single_source_shortest_path_length(rest, source)
        met = sorted(
            min((burns[u] + 1 for u in graph[v] if u in burns), default=99)
            for v in walls
        )
        if all(time >= step for step, time in enumerate(met, 1)):
            best = max(
                best, len(nx.node_connected_component(graph, source)) - len(burns)
            )
    return best


class GraphsTest(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", ff.Notice)

    def test_every_kind_is_the_same_tree(self):
        wide = np.zeros((8, 4), ">i2")
        wide[:, ::2] = EDGES
        matrix = scipy.sparse.coo_matrix((np.ones(8), tuple(zip(*EDGES))), (9, 9))
        for graph in (
            EDGES,
            np.array(PARENTS),
            np.array(PARENTS, "f"),
            wide[:, ::2],
            np.asfortranarray(EDGES),
            *(np.array(EDGES, kind) for kind in ("i1", "u4", "i8", "u8", "d", "O")),
            nx.DiGraph(EDGES),
            nx.MultiDiGraph(EDGES * 2),
            matrix,
            matrix.tocsr(),
            pd.DataFrame(EDGES),
            pd.DataFrame(EDGES, columns=["source", "target"]),
            pd.DataFrame({"id": range(9), "parent": [None, *PARENTS[1:]]}).set_index(
                "id"
            ),
        ):
            with self.subTest(graph=graph):
                self.assertEqual(moves(ff.solve(graph)), BEST)
                self.assertEqual(moves(ff.solve(graph, sources=[0])), BEST)
                self.assertIs(type(ff.solve(graph).plan[0].vertex), int)
                self.assertEqual(len(ff.rank(graph).ranking), 9)

    def test_numbers_are_labels_and_not_places(self):
        for scale, shift in (1, 1), (3, -7), (10**12, 5):
            edges = np.array(EDGES) * scale + shift
            expected = [(step, v * scale + shift) for step, v in BEST]
            self.assertEqual(moves(ff.solve(edges, sources=[shift])), expected)
            self.assertEqual(len(ff.read(edges).vertices), 9)
        self.assertEqual(moves(ff.solve([(2, 1), (2, 0)], weights=[5, 1, 0])), [(1, 0)])

    def test_networks_agree_with_exhaustive_search(self):
        for seed in range(25):
            graph = nx.gnm_random_graph(8, 11, seed)
            names = {v: (v, "x") for v in random.Random(seed).sample(range(8), 8)}
            result = ff.solve(
                nx.relabel_nodes(graph, names), sources=[(0, "x")], algorithm="exact"
            )
            self.assertEqual(result.objective, most_saved(graph, 0))
            self.assertLessEqual(
                {move.vertex for move in result.plan}, set(names.values())
            )

    def test_dates_and_delays(self):
        cases = pd.read_csv("examples/cases.csv", parse_dates=["onset"])
        graph = nx.DiGraph(zip(cases.infector[1:], cases.case[1:]))
        nx.set_node_attributes(graph, dict(zip(cases.case, cases.onset)), "onset")
        day = datetime.datetime(2024, 3, 3, tzinfo=datetime.timezone.utc)
        for given in "examples/cases.csv", cases, graph:
            result = ff.solve(given, time="onset", step_length=datetime.timedelta(2))
            self.assertEqual(
                (result.objective, result.plan[0]), (13, ff.Move(1, "Ben", day))
            )
            self.assertEqual(
                result.fates()["Cora"], ff.Fate("Cora", "burnt", 1, day.replace(day=4))
            )
        star = [("s", "a", 0.5), ("s", "b", 1), ("s", "c", 2)]
        weighted = nx.Graph()
        weighted.add_weighted_edges_from(star, "lag")
        for result in (
            ff.solve(star, delay=True),
            ff.solve(weighted, sources="s", delay="lag"),
            ff.solve([edge[:2] for edge in star], delay=np.array([0.5, 1, 2])),
        ):
            self.assertEqual(result.plan, [ff.Move(1, "b", 1), ff.Move(2, "c", 2)])
        self.assertEqual(ff.solve(star, delay=True, sources={"s": 1}).objective, 3)
        self.assertEqual(ff.solve(star, delay=True, start=1).objective, 1)
        self.assertEqual(ff.solve(star, delay=True, horizon=1).objective, 1)

    def test_bad_input_is_an_ordinary_exception(self):
        ring = [("a", "b"), ("b", "c"), ("c", "a")]
        for kind, message, graph, keywords in (
            (ValueError, "2\\*\\*31", np.array([-1, 2**32]), {}),
            (ValueError, "0.5", np.array([[0, 0.5]]), {}),
            (ValueError, "nan", np.array([[0, np.nan]]), {}),
            (ValueError, "lost digits", np.array([[0, 2**24 + 1]], "f"), {}),
            (ValueError, "masked", np.ma.array([-1, 0], mask=[0, 1]), {}),
            (ValueError, "csr_array", np.eye(4), {}),
            (TypeError, "bool", np.array([True, False]), {}),
            (TypeError, "pair", ["ab"], {}),
            (TypeError, "delay=True", [(0, 1, 2)], {}),
            (TypeError, "dict", {0: [1]}, {}),
            (ValueError, "vertex", [], {}),
            (ValueError, 'cycle "[abc]".*directed=True', ring, {}),
            (ValueError, "sources=", nx.cycle_graph("abc"), {}),
            (ValueError, "unknown source 9", EDGES, {"sources": [9]}),
            (ValueError, "vertex 'b'", ring, {"sources": "a", "weights": {"b": -1}}),
            (TypeError, "not a number", ring, {"sources": "a", "weights": {"b": "1"}}),
            (ValueError, "2 times for 8", EDGES, {"delay": [1, 2]}),
            (ValueError, "2\\*\\*31", EDGES, {"budget": 2**32 + 1}),
            (TypeError, "whole", EDGES, {"budget": 1.5}),
            (ValueError, "algorithm", EDGES, {"algorithm": "best"}),
            (TypeError, "mapping", EDGES, {"time": dict.fromkeys(range(8))}),
            (TypeError, "mask", EDGES, {"sources": np.arange(9) == 4}),
            (TypeError, "weight=", pd.DataFrame(EDGES), {"weights": pd.Series([1])}),
            (TypeError, "bugdet", EDGES, {"bugdet": 1}),
            (FileNotFoundError, "absent", "absent.csv", {}),
            (ValueError, "with columns=:", b"p,q,r\nx,y,1\nz,w,2\nu,v,3\n", {}),
            (ValueError, 'columns=\\("', b"a b\nb c\nc d\nd\n", {}),
        ):
            with self.subTest(message), self.assertRaisesRegex(kind, message):
                ff.solve(graph, **keywords)

    def test_padding_and_categories_change_nothing(self):
        matrix = scipy.sparse.csr_matrix(nx.to_numpy_array(nx.path_graph(8)))
        self.assertEqual(ff.solve(matrix.tobsr((4, 4)), sources=[3]).objective, 6)
        table = pd.DataFrame(EDGES, columns=["from", "to"]).astype("category")
        self.assertEqual(moves(ff.solve(table)), BEST)
        self.assertEqual(moves(ff.solve(nx.DiGraph(EDGES).edges)), BEST)

    def test_an_instance_takes_new_sources(self):
        path = nx.path_graph("abcde")
        for instance in (
            ff.read(path),
            ff.rank(path).instance,
            ff.read(path, sources="a"),
        ):
            self.assertEqual(ff.solve(instance, sources="c").objective, 3)
        with self.assertRaisesRegex(ValueError, "sources="):
            ff.solve(ff.read(path))

    def test_new_sources_give_what_a_new_reading_does(self):
        for seed, directed in itertools.product(range(6), (None, False, True)):
            graph = nx.gnm_random_graph(7, 5 + seed % 4, seed, directed=seed % 3 > 0)
            graph.remove_nodes_from(list(nx.isolates(graph)))
            table = nx.to_pandas_edgelist(graph).assign(lag=lambda t: t.target / 2)
            for given, keywords in (
                (graph, {}),
                (list(graph.edges), {"weights": {v: v for v in graph}}),
                (table, {"delay": "lag", "horizon": 4}),
                (table.to_csv(index=False).encode(), {"delay": "lag"}),
                ("\n".join(nx.generate_gml(graph)).encode(), {}),
            ):
                keywords["directed"] = directed
                choices = [[v] for v in graph][:3] + [list(graph)[-2:]]
                for first, then in itertools.permutations(choices, 2):
                    try:
                        instance = ff.read(given, sources=first, **keywords)
                    except ff.InputError:
                        continue
                    self.assertEqual(
                        outcome(instance, sources=then),
                        outcome(given, sources=then, **keywords),
                    )

    def test_new_sources_need_no_second_reading(self):
        instance = ff.read("examples/contacts.csv", sources="Ada", directed=False)
        with mock.patch("firefighter._instance.build", side_effect=AssertionError):
            ff.solve(instance, sources="Ben")
            ff.solve_many([{"sources": "Ben"}, {"sources": "Dev"}], graph=instance)

    def test_errors_are_data(self):
        for expected, graph, keywords in (
            (("no_source", "source", None), nx.cycle_graph("abc"), {}),
            (("unknown_vertex", None, None), EDGES, {"sources": [9]}),
            (("ambiguous", "columns", None), b"p,q,r\nx,y,1\nz,w,2\nu,v,3\n", {}),
        ):
            with self.assertRaises(ff.InputError) as caught:
                ff.solve(graph, **keywords)
            error = pickle.loads(pickle.dumps(caught.exception))
            self.assertEqual((error.kind, error.option, error.value), expected)

    def test_an_instance_tells_how_it_ranks(self):
        for graph, keywords, by_default in (
            (EDGES, {}, False),
            (EDGES, {"delay": [2] * 8}, False),
            (np.array(PARENTS), {}, False),
            (pd.DataFrame(EDGES), {}, False),
            (b"from,to\n0,1\n1,8\n", {}, False),
            (nx.DiGraph(EDGES), {}, True),
        ):
            for directed in None, False, True:
                instance = ff.read(graph, directed=directed, **keywords)
                expected = by_default if directed is None else directed
                self.assertIs(instance.ranks_directed, expected)
                (leaf,) = ff.rank(instance, sources=[8]).ranking
                self.assertEqual(leaf.at_risk == 0, expected)

    def test_notices_are_warnings(self):
        with self.assertWarnsRegex(ff.Notice, "'NA' was read as a vertex"):
            ff.read(pd.DataFrame({"from": ["NA", "AS"], "to": ["AS", "EU"]}))
        with self.assertWarnsRegex(ff.Notice, "weight 0"):
            ff.solve_many([EDGES], weights={1: 2})
        with self.assertWarnsRegex(ff.Notice, 'time="3"'):
            ff.read("examples/cases.csv")

    def test_a_pickle_needs_no_files(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "g").write_text("a,b\na,c\n")
            Path(folder, "w").write_text("b,1\nc,4\n")
            result = ff.solve(Path(folder, "g"), weights=Path(folder, "w"))
        stored = pickle.dumps(result)
        self.assertEqual(pickle.loads(stored), result)
        self.assertEqual(ff.solve(pickle.loads(stored).instance).objective, 4)

    def test_no_other_package_is_needed(self):
        code = "import firefighter as f; assert f.rank([(0, 1)]).surviving_rate == 0.5"
        subprocess.run([sys.executable, "-S", "-c", code], check=True, env=os.environ)
