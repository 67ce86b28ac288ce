"""The rules of protection, on graphs whose answers can be seen by eye."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, timedelta, timezone

import networkx as nx
import numpy as np
import pandas as pd
import program_test

import firefighter as ff

#   s - a - b - c     With one firefighter, a and then e save 4 of the 5.
#    \- d - e
TREE = [("s", "a"), ("a", "b"), ("b", "c"), ("s", "d"), ("d", "e")]
RING = nx.cycle_graph(6)
CASES = "examples/cases.csv"


def moves(result):
    return [tuple(move) for move in result.plan]


class RulesTest(program_test.LikeTheProgram):
    def file(self, name, content):
        (self.folder / name).write_text(content)
        return self.folder / name

    def trees(self):
        table = pd.DataFrame(TREE, columns=["from", "to"])
        path = self.file("tree.csv", table.to_csv(index=False))
        return TREE, nx.DiGraph(TREE), table, path, ff.read(TREE)

    def test_lists_of_vertices(self):
        listed = self.file("list.txt", "a\n")
        for graph in self.trees():
            for keywords, saved in (
                ({"unprotectable": "a"}, 4),  # d, and then b.
                ({"unprotectable": ["a", "b", "d"]}, 2),  # c and e.
                ({"protectable": listed}, 3),
                ({"protectable": pd.Series(["c"])}, 1),
                ({"protectable": []}, 0),
                ({"protected": {"a"}}, 2),  # Only d and e are at risk.
                ({"protected": listed}, 2),
                ({"protected": [("a", "b")]}, 2),  # d; a burns.
                ({"protected": []}, 4),
            ):
                with self.subTest(graph=graph, **keywords):
                    result = ff.solve(graph, epsilon=0, **keywords)
                    self.assertEqual((result.objective, result.bound), (saved, saved))
                    self.assertTrue(ff.check(graph, result, **keywords))
                    verdict = ff.check(graph, result.to_dataframe(True), **keywords)
                    self.assertEqual(verdict.objective, saved)

    def test_a_closed_edge_is_a_pair_of_labels(self):
        for graph in self.trees():
            result = ff.solve(graph, protect="edges")
            self.assertEqual(moves(result), [(1, ("s", "a")), (2, ("d", "e"))])
            table = result.to_dataframe()
            self.assertEqual(list(table.columns), ["step", "from", "to"])
            for plan in result, table, moves(result):
                self.assertEqual(ff.check(graph, plan, protect="edges").objective, 4)
            for valves in [("b", "c")], np.array([["b", "c"]]), pd.DataFrame([TREE[2]]):
                only = ff.solve(graph, protect="edges", protectable=valves)
                self.assertEqual(only.objective, 1)

    def test_labels_that_are_pairs_stay_vertices(self):
        ladder = nx.grid_2d_graph(2, 3)
        wall = [(0, 1), ((1, 1), (1, 2))]
        fates = ff.solve(ladder, sources=[(0, 0)], protected=wall, budget=0).fates()
        burnt = {v for v, own in fates.items() if own.fate == "burnt"}
        self.assertEqual(burnt, {(0, 0), (1, 0), (1, 1)})
        valves = nx.Graph([wall[1], ((0, 1), (0, 2))]).edges
        result = ff.solve(ladder, sources=[(0, 0)], protect="edges", protectable=valves)
        self.assertEqual(result.objective, 2)

    def test_holds(self):
        path = dict(graph=nx.path_graph(6), sources=[0], horizon=5, budget=[1, 0])
        # Vertex 5 burns at 5. One hold of 2 keeps the fire to vertex 3.
        self.assertEqual(ff.solve(**path, holds=2).objective, 2)
        self.assertEqual(ff.solve(**path, holds=2, protect="edges").objective, 2)
        self.assertEqual(ff.solve(**path, holds=9).objective, 4)
        hour = timedelta(hours=1)
        path |= {"delay": [hour] * 5, "step_length": hour, "horizon": 5 * hour}
        self.assertEqual(ff.solve(**path, holds=2 * hour).objective, 2)

    def test_releases(self):
        for graph in self.trees():
            result = ff.solve(graph, budget={1.5: 2})
            self.assertEqual(result.plan, [ff.Move(1, "b", 1.5), ff.Move(1, "e", 1.5)])
            self.assertEqual(ff.check(graph, result).objective, 3)
        curve = ff.curve(TREE, budget={1.5: 1})
        self.assertEqual([point.objective for point in curve.points], [2, 3])
        self.assertTrue(ff.check(TREE, curve.points[1]))
        self.assertEqual(ff.solve(TREE, budget={}).objective, 0)
        day = datetime(2024, 3, 3, tzinfo=timezone.utc)
        for at in day, date(2024, 3, 3), "2024-03-03", timedelta(2), pd.Timestamp(day):
            result = ff.solve(CASES, time="onset", budget={at: 1})
            self.assertEqual([move.time for move in result.plan], [day])

    def test_a_table_of_vertices(self):
        people = pd.DataFrame(
            {"size": [0, 1, 1, 1, 1, 9], "onset": [0, 1, 2, 3, 0.5, 4]}, list("sabcde")
        )
        path = self.file("people.csv", people.rename_axis("id").to_csv())
        for graph in self.trees()[:-1]:
            for table in people, people.reset_index(), path, str(path):
                with self.subTest(graph=graph, table=table):
                    result = ff.solve(graph, vertices=table, weight="size")
                    self.assertEqual(result.objective, 12)  # d, and then b.
                    result = ff.solve(graph, vertices=table, time="onset")
                    self.assertEqual(result.fates()["d"].time, 0.5)

    def test_what_is_said_of_a_second_file_has_its_own_path(self):
        path = self.file("people.csv", "id,weight\na,1\nstranger,2\n")
        for graph in self.trees()[1:-1]:
            instance = ff.read(graph, vertices=path)
            self.assertIn(f"left out of {path},", instance.notices[0])
            self.assertIn(str(path), instance.description)

    def test_a_default_delay(self):
        pipes = [("s", "a", None), ("a", "b", 2)]
        table = pd.DataFrame(pipes, columns=["from", "to", "length"])
        graph = nx.DiGraph([("s", "a"), ("a", "b", {"length": 2})])
        for given, delay in (pipes, True), (table, "length"), (graph, "length"):
            result = ff.solve(given, delay=delay, default_delay=0.5)
            self.assertEqual((moves(result), result.objective), ([(1, "b")], 1))

    def test_tomorrow_starts_from_today(self):
        for graph in self.trees():
            state = ff.solve(graph).state(at=1)
            self.assertEqual(state, ff.State(["s", "d"], ["a"]))
            self.assertEqual(moves(ff.solve(graph, **vars(state))), [(1, "e")])
            state = ff.solve(graph, protect="edges").state(1.5)
            self.assertEqual(state, ff.State({"s": -1.5, "d": -0.5}, [("s", "a")]))
            fates = ff.solve(graph, budget=0, **vars(state)).fates()
            self.assertEqual((fates["e"].time, fates["a"].fate), (0.5, "unreached"))
            burning = self.file("burning.txt", "s\nd\n")
            self.assertEqual(ff.solve(graph, sources=burning).objective, 3)
        state = ff.solve(CASES, time="onset", budget=0).state(date(2024, 3, 3))
        self.assertEqual(state, ff.State(["Ada", "Ben"], []))

    def test_rankings_leave_out_what_is_protected(self):
        for keywords in {}, {"sample": 9}, {"sources": self.file("v", "1\n2\n3\n4\n5")}:
            for graph in RING, ff.rank(RING).instance:
                ranking = ff.rank(graph, protected=[0], **keywords)
                losses = {row.vertex: row.loss for row in ranking.ranking}
                self.assertEqual(losses, {1: 0, 2: 1, 3: 1, 4: 1, 5: 0})

    def test_workers_keep_the_rules(self):
        cases = [
            {"protect": "edges", "unprotectable": [("s", "a")], "protected": "e"},
            {"budget": {1.5: 2}, "protected": [("b", "c")]},
        ]
        for more in [], [{"protectable": self.file("list.txt", "d\n")}]:
            with ThreadPoolExecutor(1) as pool:
                results = ff.solve_many(cases + more, graph=TREE, executor=pool)
            self.assertEqual(results, [ff.solve(TREE, **own) for own in cases + more])

    def test_bad_rules_are_refused(self):
        listed = self.file("list.txt", "a\nz\n")
        for message, keywords in (
            ("unknown vertex 'z'", {"protected": "z"}),
            ("unknown vertex 'z'", {"protected": [("a", "z")]}),
            ("list.txt: line 2", {"protectable": listed}),
            ('"s" is a source', {"protected": "s"}),
            ('lacks the edge from "s" to "c"', {"protected": [("s", "c")]}),
            ("exclude", {"protectable": "a", "unprotectable": "b"}),
            ("pair", {"protect": "edges", "protectable": "a"}),
            ("vertices, edges", {"protect": "valves"}),
            ("horizon=", {"holds": 1}),
            ("0 or more", {"holds": -1, "horizon": 3}),
            ("plain numbers", {"holds": timedelta(1), "horizon": 3}),
            ("before the start", {"budget": {-1: 1}}),
        ):
            with self.subTest(message), self.assertRaisesRegex(ValueError, message):
                ff.read(TREE, **keywords)
        with self.assertRaisesRegex(ValueError, "other rules"):
            ff.check(TREE, ff.solve(TREE, unprotectable="a"))
        self.assertFalse(ff.check(TREE, [(1, "a")], unprotectable="a"))

    def test_the_files_are_those_of_the_program(self):
        path, listed = self.trees()[3], self.file("list.txt", "a\n")
        for keywords, flags in (
            ({"unprotectable": ["a"]}, ["--unprotectable", listed]),
            ({"protected": ["a"]}, ["--protected", listed]),
            ({"protect": "edges"}, ["--protect", "edges"]),
            ({"budget": {1.5: 1, 3: 2}}, ["--budget", "1@1.5,2@3"]),
            ({"holds": 1, "horizon": 3}, ["--holds", "1", "--horizon", "3"]),
        ):
            result = ff.solve(path, **keywords)
            self.assert_same(result, "solve", path, *flags)
            self.assert_same(ff.curve(path, **keywords), "curve", path, *flags)
            self.assert_same(ff.rank(path, **keywords), "rank", path, *flags)
            result.write(plan := self.folder / "plan.json")
            verdict = ff.check(path, plan, **keywords)
            self.assert_same(verdict, "check", path, plan, *flags)
