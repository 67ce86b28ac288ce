"""What results offer, how solves stop, and the examples in the docs."""

import doctest
import importlib
import json
import os
import pkgutil
import resource
import signal
import tempfile
import threading
import unittest
import warnings
from pathlib import Path
from xml.dom import minidom

import networkx as nx

import firefighter as ff

OUTBREAK = "examples/outbreak.csv"
HARD = dict(graph=nx.random_regular_graph(5, 2000, 1), algorithm="exact", budget=2)


def load_tests(loader, tests, pattern):
    modules = [
        f"firefighter.{module.name}" for module in pkgutil.iter_modules(ff.__path__)
    ]
    for name in "firefighter", *modules:
        tests.addTests(doctest.DocTestSuite(importlib.import_module(name)))
    tests.addTests(
        doctest.DocFileSuite(os.path.abspath("docs/python.md"), module_relative=False)
    )
    return tests


class ResultsTest(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", ff.Notice)
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def test_tables(self):
        result = ff.solve(OUTBREAK)
        self.assertEqual(
            result.to_dataframe().values.tolist(),
            [[1, "Ben"], [2, "Kofi"], [3, "Rosa"]],
        )
        self.assertEqual((result.to_dataframe(fates=True).fate == "burnt").sum(), 5)
        self.assertEqual(ff.curve(OUTBREAK).to_dataframe().gain.tolist(), [18, 3, 1])
        self.assertTrue(ff.rank(OUTBREAK).to_dataframe().loss.is_monotonic_decreasing)
        self.assertTrue(ff.check(OUTBREAK, result.to_dataframe()))

    def test_a_table_of_fates_is_a_plan(self):
        # No fire gets to "z", and so pandas holds the steps as floats.
        graph = ff.read([("a", "b"), ("b", "c"), ("y", "z")], sources="a")
        fates = ff.solve(graph).to_dataframe(fates=True)
        fates.to_csv(self.folder / "fates.csv")
        for plan in fates, fates.convert_dtypes(), self.folder / "fates.csv":
            self.assertEqual(ff.check(graph, plan).plan, [ff.Move(1, "b")])
        with self.assertRaisesRegex(TypeError, "1.5"):
            ff.check(graph, fates.assign(step=1.5))

    def test_pictures(self):
        grid = ff.solve(nx.grid_2d_graph(5, 5), sources=[(2, 2)], budget=2)
        for result, text in (
            (ff.solve(OUTBREAK), "Kofi"),
            (grid, "(2, 2)"),
            (ff.curve(OUTBREAK), "+18"),
            (ff.rank([("<a>", "b")]), "<a>"),
        ):
            found = minidom.parseString(result._repr_svg_()).getElementsByTagName(
                "text"
            )
            self.assertIn(text, [node.firstChild.data for node in found])
            result.draw(self.folder / "p.png")
            self.assertEqual((self.folder / "p.png").read_bytes()[1:4], b"PNG")

    def test_a_failed_write_leaves_the_old_file(self):
        result = ff.solve(OUTBREAK)
        limits = resource.getrlimit(resource.RLIMIT_FSIZE)
        for write, name in (result.draw, "p.dot"), (result.write, "p.json"):
            path = self.folder / name
            path.write_text("old")
            resource.setrlimit(resource.RLIMIT_FSIZE, (10, limits[1]))
            try:
                self.assertRaisesRegex(OSError, name, write, path)
            finally:
                resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            self.assertEqual(path.read_text(), "old")
        self.assertEqual(len(os.listdir(self.folder)), 2)
        with self.assertRaisesRegex(FileNotFoundError, "absent/p.dot"):
            result.draw(self.folder / "absent/p.dot")

    def test_a_picture_keeps_the_link_and_the_mode(self):
        file, link = self.folder / "file", self.folder / "link.dot"
        file.touch(0o600)
        link.symlink_to(file)
        ff.solve(OUTBREAK).draw(link)
        self.assertIn("Kofi", file.read_text())
        self.assertEqual(file.stat().st_mode & 0o777, 0o600)

    def test_a_written_plan_is_checked_with_its_claims(self):
        path = self.folder / "plan.json"
        edges = [((0, 0), 1), ((0, 0), "1"), (1, 'x"\n')]
        ff.solve(edges, budget=[1, 0]).write(path)
        verdict = ff.check(edges, path)
        self.assertEqual(
            (verdict.valid, verdict.objective, verdict.bound), (True, 2, 2)
        )
        self.assertEqual(verdict.plan, [ff.Move(1, 1)])
        stored = json.loads(path.read_text())
        for claim, lie in ("objective", 3), ("bound", 1), ("budgets", [0]):
            path.write_text(json.dumps({**stored, claim: lie}))
            self.assertFalse(ff.check(edges, path), claim)
        self.assertTrue(ff.check(edges, ff.rmfc(edges)))
        self.assertFalse(ff.check(edges, [(1, 1)], rmfc=1))
        with self.assertRaisesRegex(OSError, "cannot write"):
            ff.solve(edges).write(self.folder / "absent/plan.json")

    def test_the_library_writes_the_format_of_the_program(self):
        path = self.folder / "plan.json"
        ff.solve("examples/cases.csv", time="onset", step_length="2d").write(path)
        theirs = json.loads(Path("tests/cli/data/timed.json").read_text())
        ours = json.loads(path.read_text())
        for stored in ours, theirs:  # From the third move on, several plans are best.
            del stored["plan"][2:]
        self.assertEqual(ours, theirs)

    def test_a_verdict_tells_what_the_prices_prove(self):
        result = ff.solve(OUTBREAK)
        verdict = ff.check(OUTBREAK, result)
        self.assertEqual(verdict.claimed_bound, 18)
        self.assertTrue(verdict.bound_verified and verdict.proved_optimal)
        verdict = ff.check(OUTBREAK, result.plan[:1])
        self.assertEqual((verdict.claimed_bound, verdict.proved_optimal), (None, False))
        with self.assertWarnsRegex(ff.Notice, "budget=1"):
            self.assertIsNone(ff.check(OUTBREAK, result, budget=2).claimed_bound)

    def test_a_plan_brings_its_budget(self):
        result = ff.solve(OUTBREAK, budget=2)
        self.assertEqual(ff.check(OUTBREAK, result).fates(), result.fates())
        self.assertFalse(ff.check(OUTBREAK, result, budget=1))

    def test_ctrl_c_keeps_the_best_so_far(self):
        def interrupt(*_):
            if not sent:
                sent.append(os.kill(os.getpid(), signal.SIGINT))

        signal.signal(signal.SIGINT, signal.default_int_handler)
        sent = []
        with self.assertRaises(KeyboardInterrupt) as caught:
            ff.solve(**HARD, sources=[0], progress=interrupt)
        result = caught.exception.result
        self.assertEqual(result.status, "cancelled")
        self.assertTrue(ff.check(result.instance, result))
        sent.clear()
        with self.assertRaises(ff.Interrupted) as caught:
            ff.rank(**HARD, progress=interrupt)
        self.assertTrue(caught.exception.result.missing)

    def test_other_threads_run_and_can_cancel(self):
        cancel = threading.Event()
        threading.Timer(0.2, cancel.set).start()
        self.assertEqual(
            ff.solve(**HARD, sources=[0], cancel=cancel).status, "cancelled"
        )
        self.assertEqual(
            ff.solve(**HARD, sources=[0], time_limit=0.1).status, "time_limit"
        )

    def test_an_error_in_the_callback_ends_the_solve(self):
        with self.assertRaises(ZeroDivisionError):
            ff.solve(**HARD, sources=[0], progress=lambda *_: 1 / 0)
