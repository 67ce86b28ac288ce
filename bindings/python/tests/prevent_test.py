"""One plan for many fires, against exhaustive search and against the program."""

import itertools
import pickle
import random
import threading

import networkx as nx
import numpy as np
import pandas as pd
import program_test
import scipy.sparse

import firefighter as ff

# The last fire has gone out, and the second does not start at the first vertex.
FIRES = [
    [("w", "hut"), ("hut", "barn")],
    [("e", "hut"), ("hut", "barn"), ("e", "mill"), ("mill", "pond")],
    [("e", "mill"), ("mill", "pond")],
    [],
]
ROWS = [(fire, *edge) for fire, edges in enumerate(FIRES) for edge in edges]
RING = [("a", "b", 0.9), ("b", "c", 0.5), ("c", "d", 0.25), ("d", "a", 0.125)]


def random_fires(rng, count=5, size=7):
    """Each has edges only from earlier to later vertices, in an order of its own."""
    fires = []
    for _ in range(count):
        pairs = list(itertools.combinations(rng.sample(range(size), size), 2))
        fires.append(rng.sample(pairs, rng.randint(3, 9)))
    return fires


def burning(edges, plan):
    """Besides the sources."""
    fire = nx.DiGraph(edges)
    sources = [v for v in fire if not fire.in_degree(v)]
    fire.remove_edges_from([e for e in edges if e in plan or e[1] in plan])
    return set().union(*(nx.descendants(fire, source) for source in sources))


def mean_burnt(fires, plan, weights):
    return sum(weights[v] for fire in fires for v in burning(fire, plan)) / len(fires)


class Case(program_test.LikeTheProgram):
    def file(self, name, rows):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        return path

    def files(self, fires=FIRES):
        return [
            self.file(f"fires/{number:02}.csv", [("from", "to")] * bool(edges) + edges)
            for number, edges in enumerate(fires)
        ]


class RecordedTest(Case):
    def test_equal_to_exhaustive_search(self):
        for seed, protect in itertools.product(range(12), ("vertices", "edges")):
            rng = random.Random(seed)
            fires, weights = random_fires(rng), [rng.randint(0, 9) for _ in range(7)]
            edges = sorted(set(sum(fires, [])))
            sites = rng.sample(edges, 7) if protect == "edges" else range(7)
            cost = {site: rng.choice([1, 1.5, 2]) for site in sites}
            least = min(
                mean_burnt(fires, plan, weights)
                for size in range(4)
                for plan in itertools.combinations(sites, size)
                if sum(map(cost.get, plan)) <= 3.5
            )
            own = dict(weights=weights, cost=cost, budget=3.5, protect=protect)
            with self.subTest(seed=seed, protect=protect):
                result = ff.prevent(fires, algorithm="exact", **own)
                self.assertEqual(result.status, "optimal")
                self.assertAlmostEqual(mean_burnt(fires, result.plan, weights), least)
                at_risk = mean_burnt(fires, (), weights)
                self.assertAlmostEqual(result.bound, at_risk - least)
                self.assertEqual(result.seen.cost, sum(map(cost.get, result.plan)))
                self.assertEqual(ff.forecast(fires, result, **own), result.seen)

    def test_every_form_gives_the_same(self):
        files = self.files()
        (self.folder / "fires/.hidden").write_text("no fire")
        table = pd.DataFrame([*ROWS, (3, None, None)], columns=["fire", "from", "to"])
        graphs = [nx.DiGraph(edges) for edges in FIRES]
        for fires, scenario in (
            (FIRES, None),
            (iter(graphs), None),
            ([np.array(edges).reshape(-1, 2) for edges in FIRES], None),
            (files, None),
            (self.folder / "fires", None),
            (table, "fire"),
            (table.to_csv(index=False).encode(), "fire"),
            (self.file("all.csv", [table.columns, *ROWS, (3, "", "")]), "fire"),
        ):
            with self.subTest(fires=fires):
                weights = {"hut": 1, "barn": 2}
                result = ff.prevent(fires, scenario=scenario, weights=weights)
                self.assertEqual((result.plan, result.objective), (["hut"], 1.5))
                self.assertEqual(result.seen.by_fire(), [(3, 0)] * 2 + [(0, 0)] * 2)
                barn = ff.Chance("barn", 0.5, 0, False)
                self.assertEqual(result.fates()["barn"], barn)
                self.assertIsNone(result.fresh)
        with self.assertWarnsRegex(ff.Notice, "read as one fire; scenario="):
            ff.prevent(table)

    def test_a_value_for_each_edge_tells_its_fire(self):
        fires = random_fires(random.Random(1))
        rows = [(*edge, f"fire {n}") for n, edges in enumerate(fires) for edge in edges]
        pairs, names = [row[:2] for row in rows], [row[2] for row in rows]
        graph = nx.MultiDiGraph((u, v, {"fire": fire}) for u, v, fire in rows)
        expected = sorted(ff.forecast(fires, [3]).by_fire())
        for given, scenario in (
            (rows, True),
            (pairs, pd.Series(names)),
            (np.array(pairs), np.array(names)),
            (graph, "fire"),
            (pd.DataFrame(rows), 2),
        ):
            with self.subTest(given=given):
                own = {"columns": (0, 1)} if hasattr(given, "columns") else {}
                judged = ff.forecast(given, [3], scenario=scenario, **own)
                self.assertEqual(sorted(judged.by_fire()), expected)

    def test_graphs_bring_their_attributes_and_labels(self):
        graphs = [nx.DiGraph([((0, u), (0, v)) for u, v in fire]) for fire in FIRES]
        for graph in graphs:
            for node, values in graph.nodes(data=True):
                values.update(weight=len(node[1]), price=1 + (node[1] == "mill"))
                values.update(x=len(node[1]), y=ord(node[1][0]))
        self.assertEqual(ff.prevent(graphs).plan, [(0, "mill")])
        result = ff.prevent(graphs, cost="price", position=("x", "y"))
        self.assertEqual((result.plan, result.objective), ([(0, "hut")], 3.5))
        self.assertEqual(result.to_dataframe().vertex.tolist(), result.plan)
        self.assertIn("<svg", result._repr_svg_())
        self.assertIsNone(ff.prevent(graphs)._repr_svg_())
        graphs[0].nodes[0, "hut"]["weight"] = 7
        with self.assertRaisesRegex(ValueError, r"weight of \(0, 'hut'\) is both 7"):
            ff.prevent(graphs)

    def test_lists(self):
        fires = ff.read_fires(FIRES, weights={"hut": 2, "barn": 1, "pond": 2, "far": 9})
        self.assertEqual(ff.prevent(fires).plan, ["hut"])
        self.assertEqual(ff.prevent(fires, protectable=["barn"]).plan, ["barn"])
        others = ff.prevent(fires, unprotectable=["hut", "mill"])
        self.assertEqual(others.plan, ["pond"])
        self.assertEqual(ff.prevent(fires, protected=["hut"]).seen.at_risk, 1)
        self.assertEqual(ff.prevent(fires, protected=[("e", "mill")]).seen.at_risk, 1.5)

    def test_what_no_fire_reaches_is_left_out_with_a_notice(self):
        listed = self.file("list.csv", [["vertex"], ["far"], ["hut"]])
        edges = [("w", "barn"), ("far", "hut"), ("e", "mill")]
        for fires in FIRES, self.files():
            for plan, own, notice, burnt in (
                (["far", "hut"], {}, "the plan: left out.*'far'$", 1),
                (listed, {}, "list.csv: .*left out", 1),
                ([], {"protected": ["far", "hut"]}, "protected=: left out.*'far'$", 1),
                ([], {"protected": listed}, "list.csv: .*left out", 1),
                (edges, {"protect": "edges"}, r"\('w', 'barn'\) and 1 more", 1),
            ):
                with self.subTest(fires=fires, plan=plan, own=own):
                    with self.assertWarnsRegex(ff.Notice, notice) as caught:
                        self.assertEqual(ff.forecast(fires, plan, **own).burnt, burnt)
                    self.assertEqual(caught.filename, __file__)

    def test_the_fires_that_are_held_out_are_the_rest(self):
        fires = random_fires(random.Random(2), count=20)
        result = ff.prevent(fires, budget=2, holdout=0.25, seed=3)
        self.assertEqual((result.seen.fire_count, result.fresh.fire_count), (15, 5))
        self.assertCountEqual(
            result.seen.by_fire() + result.fresh.by_fire(),
            ff.forecast(fires, result).by_fire(),
        )
        self.assertEqual(result.fates(), result.fresh.fates())

    def test_a_plan_is_judged_in_every_form(self):
        for protect in "vertices", "edges":
            fires = ff.read_fires(FIRES, protect=protect)
            result = ff.prevent(fires, budget=2)
            plans = [result, result.seen, result.plan, result.to_dataframe()]
            plans += [result.to_dataframe(fates=True)] * (protect == "vertices")
            for path in self.folder / "plan.csv", str(self.folder / "plan.json"):
                result.write(path)
                plans.append(path)
            for plan in plans:
                with self.subTest(plan=plan):
                    self.assertEqual(ff.forecast(fires, plan).fates(), result.fates())

    def test_a_curve_has_each_budget(self):
        whole = ff.curve(ff.read_fires(FIRES), budget=0.5, epsilon=0)
        table = whole.to_dataframe()
        self.assertEqual(table.budget.tolist(), [0.5, 1, 1.5, 2])
        self.assertEqual(table.objective.tolist(), [0, 1, 1, 2])
        self.assertEqual(ff.forecast(FIRES, whole.points[-1]).burnt, 0)
        self.assertEqual(ff.curve([nx.DiGraph(fire) for fire in FIRES]).ceiling, 2)
        with self.assertRaisesRegex(ValueError, "only its means"):
            whole.points[0].fates()


class SampledTest(Case):
    def test_the_forecast_is_near_the_exact_expectation(self):
        pairs, chances = [edge[:2] for edge in RING], [edge[2] for edge in RING]
        graph = nx.Graph((u, v, {"p": p}) for u, v, p in RING)
        # With b protected, the fire goes the other way round.
        exact = 0.125 + 0.125 * 0.25
        for given, chance in (
            (RING, True),
            (pairs, np.array(chances)),
            (pairs, pd.Series(chances, pd.MultiIndex.from_tuples(pairs)).iloc[::-1]),
            (graph, "p"),
            (pd.DataFrame(RING, columns=["from", "to", "p"]), "p"),
        ):
            with self.subTest(given=given, chance=chance):
                result = ff.prevent(given, chance=chance, sources=["a"], samples=500)
                self.assertEqual((result.plan, result.seen.fire_count), (["b"], 500))
                margin = result.fresh.margin
                self.assertLess(margin, 0.05 * exact)
                self.assertAlmostEqual(result.fresh.burnt, exact, delta=2 * margin)
                again = ff.forecast(given, result, chance=chance, sources=["a"])
                self.assertEqual(again, result.fresh)

    def test_a_matrix_has_chances_and_directions(self):
        matrix = scipy.sparse.csr_array([[0, 1, 0], [0, 0, 1.0], [0, 0, 0]])
        fires = ff.read_fires(matrix, chance=True, cost=[1, 5, 1], sources=[0])
        self.assertEqual(ff.prevent(fires, samples=9).plan, [2])
        self.assertEqual(ff.forecast(fires, [], sources=[1], samples=9).at_risk, 1)
        self.assertEqual(ff.forecast(fires, [], chance=0, samples=9).at_risk, 0)

    def test_without_sources_each_fire_has_a_random_one(self):
        star = [("hub", leaf) for leaf in "abc"]
        for graph in star, nx.Graph(star), ff.read(star):
            result = ff.prevent(graph, chance=1, samples=200)
            self.assertEqual((result.plan, result.fresh.at_risk), (["hub"], 3))
            self.assertAlmostEqual(result.fates()["hub"].with_plan, 0.25, delta=0.03)

    def test_the_seed_decides_and_the_threads_do_not(self):
        fires = ff.read_fires(nx.karate_club_graph(), chance=0.2, budget=2)
        one, two, other = (
            ff.prevent(fires, samples=100, seed=seed, threads=threads)
            for seed, threads in ((1, 1), (1, 2), (2, 1))
        )
        self.assertEqual(one, two)
        self.assertNotEqual(one.seen, other.seen)

    def test_too_few_fires_have_a_notice(self):
        fires = ff.read_fires(nx.karate_club_graph(), chance=0.2)
        with self.assertWarnsRegex(ff.Notice, "more fires would help") as caught:
            ff.prevent(fires, budget=8, samples=5)
        self.assertEqual(caught.filename, __file__)
        with self.assertWarnsRegex(ff.Notice, "the forecast from 9 is within"):
            ff.forecast(fires, [0], samples=9)

    def test_a_solve_can_be_stopped(self):
        fires = ff.read_fires(nx.grid_2d_graph(30, 30), chance=0.6, budget=40)
        hard, cancel = dict(samples=50, algorithm="exact"), threading.Event()
        result = ff.prevent(fires, time_limit=0.1, **hard)
        self.assertEqual(result.status, "time_limit")
        hard |= dict(cancel=cancel, progress=lambda *_: cancel.set())
        result = ff.prevent(fires, **hard)
        self.assertEqual(result.status, "cancelled")
        judged = ff.forecast(fires, [], samples=10**6, cancel=cancel)
        self.assertLess(judged.fire_count, 99)


class ProgramTest(Case):
    def cases(self):
        fires = random_fires(random.Random(3), count=12)
        self.files(fires)
        rows = [(v, 1 + v, 1 + v % 2, v % 3, v // 3) for v in range(8)]
        cells = self.file("cells.csv", [("id", "weight", "price", "x", "y"), *rows])
        land = dict(vertices=cells, cost="price", position=("x", "y"), budget=2.5)
        flags = ["--vertices", cells, "--cost", "price", "--position", "x,y"]
        flags += ["--budget", "2.5"]
        folder = self.folder / "fires"
        yield folder, land, [folder, *flags]
        yield fires, land, [folder, *flags]
        edges = [edge[:2] for edge in sum(fires[:3], [])]
        path = self.file("net.csv", [("from", "to"), *edges])
        drawn = dict(chance=0.4, directed=False, samples=300, seed=5)
        flags += ["--chance", "0.4", "--undirected", "--samples", "300", "--seed", "5"]
        for graph in path, edges, pd.read_csv(path):
            yield graph, land | drawn, [path, *flags]

    def test_plans_forecasts_and_curves(self):
        plan = self.folder / "plan.json"
        for fires, own, arguments in self.cases():
            result = ff.prevent(fires, **own)
            self.assert_same(result, "prevent", *arguments)
            result.write(plan)
            judged = ff.forecast(fires, plan, **own)
            self.assert_same(judged, "check", arguments[0], plan, *arguments[1:])
            self.assert_same(ff.curve(fires, **own), "curve", *arguments)

    def test_a_pickle_needs_no_files(self):
        files = self.files()
        result = ff.prevent(self.folder / "fires", holdout=0.5)
        for path in files:
            path.unlink()
        copy = pickle.loads(pickle.dumps(result))
        self.assertEqual((copy, copy.fates()), (result, result.fates()))


class BadInputTest(Case):
    def refused(self, message, *arguments, call=ff.prevent, **keywords):
        with self.subTest(message):
            with self.assertRaisesRegex((ValueError, TypeError, OSError), message):
                call(*arguments, **keywords)

    def test_fires(self):
        loop, pairs = [("a", "b"), ("b", "a")], [edge[:2] for edge in RING]
        self.refused("^fire 1: the fire has no source", [FIRES[0], loop])
        self.refused("^fire 'May': the fire has no source", loop, scenario=["May"] * 2)
        self.refused("^fire 1: edge 0 is 'ab'", [FIRES[0], ["ab"]])
        self.refused("^fire 0: the graph is undirected", [nx.path_graph(2)])
        self.refused("is an edge.*chance=", list(nx.grid_2d_graph(2, 2).edges))
        self.refused("pandas.concat", [pd.DataFrame(pairs)])
        self.refused("is empty", [])
        self.refused("no fire has an edge", [[], []])
        self.refused(r"\('b', 'a'\) is of no fire", loop, scenario=[1, None])
        self.refused("has 1 values for 2 edges", loop, scenario=[1])
        self.refused("starts where it has no edge in", FIRES, sources=["w"])
        self.refused("horizon= is for one spread", FIRES, horizon=3)
        self.refused("samples= is for fires", FIRES, samples=5)
        self.refused("holdout is a share", FIRES, holdout=1)
        self.refused("budget -1 is not", FIRES, budget=-1)
        self.refused("budget= is one number", FIRES, budget=[1, 2])
        self.refused("unexpected keyword 'costs'", FIRES, costs={})

    def test_files(self):
        files = self.files()
        self.refused("absent.csv", [*files, self.folder / "absent.csv"])
        self.file("fires/02.csv", [("from", "to"), ("a", "b"), ("b", "a")])
        self.refused(f"^{files[2]}: line 2: the fire has no source", files)
        self.file("fires/02.csv", [("to", "from"), ("a", "b")])
        self.refused(f"^{files[2]}: line 1: .*differ from those of {files[1]}", files)
        (self.folder / "empty").mkdir()
        self.refused("empty: the folder has no files", self.folder / "empty")

    def test_chances(self):
        ring = nx.Graph((u, v, {"p": p}) for u, v, p in RING)
        self.refused("1.5.* is not from 0 to 1", ring, chance=1.5)
        self.refused("2.* from 0 to 1", ring, chance=2)
        self.refused("no edge has the attribute 'q'", ring, chance="q")
        self.refused(r"\('a', 'd'\) has the chance -1", ring, chance=[1, -1, 1, 1])
        self.refused("third item.*chance=True", RING, chance=0.5)
        self.refused("no forest.*directed=", RING, chance=True)
        self.refused("unknown source 'z'", ring, chance=0.5, sources=["z"])
        self.refused("unknown vertex 'z'", ring, chance=0.5, protected=["z"])
        self.refused("takes one graph", [ring, ring], chance=0.5)
        self.refused("at least 1", ring, chance=0.5, samples=0)
        self.refused("would store.*samples=", ring, chance=0.5, samples=2**30)
        self.refused("holdout= is for recorded", ring, chance=0.5, holdout=0.5)
        self.refused("`prevent`", ring, call=ff.solve, chance=0.5)
        ring.add_edge("a", "z")
        self.refused(r"\('a', 'z'\) has no chance", ring, chance="p")
        table = pd.DataFrame([*RING, ("a", "z", 7)], columns=["from", "to", "p"])
        self.refused('^line 6: the chance "7.0"', table, chance="p", directed=True)

    def test_costs(self):
        table = pd.DataFrame(ROWS, columns=["fire", "from", "to"]).assign(price=1)
        self.refused('cost -1 of vertex "hut"', FIRES, cost={"hut": -1})
        self.refused("cost of 'hut' is 'dear'", FIRES, cost={"hut": "dear"})
        self.refused("has none of the vertices", FIRES, cost={})
        self.refused("names an attribute or a column", FIRES, cost="price")
        self.refused("rows of the table", table, scenario="fire", cost=table.price)
        with self.assertWarnsRegex(ff.Notice, "without a cost cannot be protected: 5"):
            self.assertEqual(ff.prevent(FIRES, cost={"barn": 1}).plan, ["barn"])

    def test_plans(self):
        def refused(message, plan, fires=FIRES, **keywords):
            self.refused(message, fires, plan, call=ff.forecast, **keywords)

        result = ff.prevent(FIRES, cost={"hut": 1})
        refused("costs 2, but the budget is 1", ["hut", "mill"], budget=1)
        refused("costs 3, but the budget is 1", result, cost={"hut": 3})
        refused('"hut" cannot be protected', result, unprotectable=["hut"])
        refused('"hut" twice', ["hut", "hut"])
        refused('made with protect="vertices"', result, protect="edges")
        refused("has '2', but the fires have 2", ["2"], [[(1, 2)]])
        one = ff.solve(FIRES[0])
        for plan in one, one.plan, one.to_dataframe(), [(1, "hut")]:
            refused("has steps|has the pair", plan)
        self.refused("`forecast`", FIRES[0], result, call=ff.check)
        self.refused("follows one spread", result.instance, call=ff.solve)
