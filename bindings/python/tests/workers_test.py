"""Executors and a Dask cluster of two worker processes give the local result."""

import logging
import os
import signal
import tempfile
import threading
import unittest
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import networkx as nx
from distributed import Client, LocalCluster

import firefighter as ff

GRAPH = nx.relabel_nodes(
    nx.connected_watts_strogatz_graph(60, 4, 0.1, seed=1), lambda v: (v, "x")
)
FIRES = [{"sources": [(v, "x")], "budget": 1 + v % 2} for v in range(30)]


class Tell:
    """A label that leaves a line in `log` wherever it is unpickled."""

    def __init__(self, log, unpickled=False):
        self.log = log
        if unpickled:
            with open(log, "a") as file:
                print(os.getpid(), file=file)

    def __reduce__(self):
        return Tell, (self.log, True)


class Remote(ProcessPoolExecutor):
    """As if its workers were on another machine, without our files."""

    def submit(self, function, task, digest, path, *rest):
        return super().submit(function, task, digest, path + ".absent", *rest)


class WorkersTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.ranking = ff.rank(GRAPH, budget=2)
        cls.results = ff.solve_many(FIRES, graph=GRAPH)

    def client(self):
        cluster = LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            silence_logs=logging.CRITICAL,
        )
        self.addCleanup(cluster.close)
        client = Client(cluster)
        self.addCleanup(client.close)
        return client

    def pool(self, kind=ProcessPoolExecutor):
        pool = kind(2) if kind is ThreadPoolExecutor else kind(2, get_context("spawn"))
        self.addCleanup(pool.shutdown)
        return pool

    def test_many_are_each_one(self):
        self.assertEqual(self.results, [ff.solve(GRAPH, **fire) for fire in FIRES])

    def test_every_executor_gives_the_local_result(self):
        graphs = [nx.random_tree(30, seed) for seed in range(9)]
        for executor in (
            self.pool(),
            self.pool(ThreadPoolExecutor),
            self.pool(Remote),
            self.client(),
        ):
            with self.subTest(type(executor).__name__):
                self.assertEqual(
                    ff.rank(GRAPH, budget=2, executor=executor), self.ranking
                )
                results = ff.solve_many(FIRES, graph=GRAPH, executor=executor)
                self.assertEqual(results, self.results)
                self.assertEqual(results[3].fates(), self.results[3].fates())
                self.assertEqual(
                    ff.solve_many(graphs, sources=[0], executor=executor),
                    ff.solve_many(graphs, sources=[0]),
                )
                with self.assertRaisesRegex(ValueError, "unknown source"):
                    ff.solve_many([GRAPH], sources=["nobody"], executor=executor)

    def test_every_executor_gives_the_local_forecast(self):
        drawn = ff.read_fires(GRAPH, chance=0.3, weights={v: v[0] / 7 for v in GRAPH})
        recorded = ff.read_fires([nx.bfs_tree(GRAPH, v, depth_limit=3) for v in GRAPH])
        plan = list(GRAPH)[::7]
        cases = (drawn, {"seed": 4}), (drawn, {"samples": 777}), (recorded, {})
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ff.Notice)
            local = [ff.forecast(fires, plan, **own) for fires, own in cases]
            self.assertGreater(local[0].fire_count, 1000)  # It took several rounds.
            for executor in self.pool(), self.pool(Remote), self.client():
                with self.subTest(type(executor).__name__):
                    for (fires, own), expected in zip(cases, local):
                        judged = ff.forecast(fires, plan, executor=executor, **own)
                        self.assertEqual(judged, expected)

    def test_a_forecast_on_an_executor_can_be_stopped(self):
        fires, cancel = ff.read_fires(GRAPH, chance=1), threading.Event()
        many = dict(samples=10**7, executor=self.pool(ThreadPoolExecutor))

        def interrupt(*_):
            raise KeyboardInterrupt

        with self.assertRaises(ff.Interrupted) as caught:
            ff.forecast(fires, [], progress=interrupt, **many)
        cancelling = dict(cancel=cancel, progress=lambda *_: cancel.set())
        for part in (
            caught.exception.result,
            ff.forecast(fires, [], time_limit=0.05, **many),
            ff.forecast(fires, [], **cancelling, **many),
        ):
            self.assertTrue(1 < part.fire_count < 10**7)
            self.assertEqual(part.fates()[0, "x"].with_plan, 1)

    def test_labels_need_not_equal_their_copies(self):
        nodes = [object() for _ in range(3)]
        fires = [{"sources": nodes[:1]}, {"sources": nodes[2:]}]
        graph = nx.path_graph(nodes)
        for result in ff.solve_many(fires, graph=graph, executor=self.pool()):
            self.assertIs(result.plan[0].vertex, nodes[1])

    def test_a_cancel_stops_the_running_batches(self):
        cancel = threading.Event()
        threading.Timer(0.3, cancel.set).start()
        hard = nx.random_regular_graph(5, 2000, 1)
        with ThreadPoolExecutor(2) as pool:
            ranking = ff.rank(hard, algorithm="exact", executor=pool, cancel=cancel)
        self.assertTrue(ranking.missing)

    def test_each_worker_gets_the_graph_once(self):
        client = self.client()
        client.amm.stop()  # Else Dask drops the copy of a worker that idles.
        for executor in self.pool(), client:
            with tempfile.TemporaryDirectory() as folder:
                graph = nx.grid_2d_graph(14, 14)
                graph.add_node(Tell(Path(folder, "log")))
                ff.rank(graph, executor=executor)
                loads = Path(folder, "log").read_text().split()
            self.assertEqual((len(loads), len(set(loads))), (2, 2))

    def test_a_worker_may_be_killed_midway(self):
        client = self.client()
        victims = sorted(client.run(os.getpid).values())[:1]

        def kill(seconds, finished, rows):
            if victims and finished < rows:
                os.kill(victims.pop(), signal.SIGKILL)

        graph = nx.grid_2d_graph(14, 14)
        self.assertEqual(ff.rank(graph, executor=client, progress=kill), ff.rank(graph))
        self.assertFalse(victims)
