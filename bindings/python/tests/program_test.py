"""The package writes the same bytes as the program."""

import os
import pickle
import subprocess
import tempfile
import unittest
import warnings
from pathlib import Path

import firefighter as ff

CASES = (
    ("examples/outbreak.csv", {}, []),
    ("examples/clades.nwk", {"budget": [2, 0, 1]}, ["--budget", "2,0,1"]),
    (
        "examples/contacts.csv",
        {"sources": "Ada", "directed": False},
        ["--source", "Ada", "--undirected"],
    ),
    (
        "examples/feeder.csv",
        {"sources": "substation", "weight": "customers"},
        ["--source", "substation", "--weight", "customers"],
    ),
    (
        "examples/cases.csv",
        {"time": "onset", "step_length": "2d"},
        ["--time", "onset", "--step-length", "2d"],
    ),
)


class LikeTheProgram(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", ff.Notice)
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def assert_same(self, result, *arguments):
        """Also after a pickle, which holds nothing of the library's."""
        result = pickle.loads(pickle.dumps(result))
        writers = {"--output": result.write, "--draw": result.draw}
        files = [("--output", "json"), ("--output", "csv"), ("--draw", "dot")]
        if hasattr(result, "fates"):
            writers["--fates"] = lambda path: result.write(path, fates=True)
            files += ("--fates", "json"), ("--fates", "csv")
        else:
            files.append(("--draw", "svg"))
        if isinstance(result, (ff.Prevention, ff.Forecast)):
            files.append(("--draw", "svg"))
        if isinstance(result, (ff.Check, ff.Forecast)):  # It only prints a verdict.
            files.remove(("--output", "csv"))
        for flag, extension in files:
            with self.subTest(arguments=arguments, flag=flag, extension=extension):
                ours, theirs = (self.folder / f"{n}.{extension}" for n in "ab")
                theirs.unlink(missing_ok=True)
                command = [os.environ["FIREFIGHTER"], *arguments, flag, theirs]
                if flag == "--output" and arguments[0] == "check":
                    command[-2:] = ["--json"]
                ran = subprocess.run(command, capture_output=True)
                if "--json" in command:
                    theirs.write_bytes(ran.stdout)
                self.assertTrue(theirs.exists(), ran.stderr)
                writers[flag](ours)
                self.assertEqual(ours.read_bytes(), theirs.read_bytes())


class ProgramTest(LikeTheProgram):
    def test_plans_fates_and_verdicts(self):
        for path, keywords, flags in CASES:
            result = ff.solve(path, **keywords)
            self.assert_same(result, "solve", path, *flags)
            for plan in self.folder / "plan.json", self.folder / "plan.csv":
                result.write(plan)
                verdict = ff.check(path, plan, **keywords)
                self.assert_same(verdict, "check", path, plan, *flags)
                self.assertTrue(verdict)

    def test_rmfc(self):
        path, plan = "examples/outbreak.csv", self.folder / "plan.json"
        for budget in "1", "0":  # The second is infeasible.
            result = ff.rmfc(path, budget=int(budget))
            self.assert_same(result, "rmfc", path, "--budget", budget)
            result.write(plan)
            self.assert_same(ff.check(path, plan), "check", path, plan)
            self.assertEqual(bool(ff.check(path, result)), budget == "1")

    def test_curves(self):
        for path, keywords, flags in CASES:
            for name in "auto", "greedy":
                result = ff.curve(path, algorithm=name, **keywords)
                self.assert_same(result, "curve", path, "--algorithm", name, *flags)
                for point in result.points:
                    self.assertTrue(ff.check(point.instance, point))

    def test_rankings(self):
        path = "examples/contacts.csv"
        self.assert_same(ff.rank(path), "rank", path)
        self.assert_same(ff.rank(path, sample=4), "rank", path, "--sample", "4")

    def test_a_false_rmfc_bound_is_refused(self):
        path, plan = self.folder / "path.csv", self.folder / "plan.json"
        path.write_text("from,to\na,b\nb,c\n")
        plan.write_text(
            '{"problem":"rmfc","objective":3,"bound":3,'
            '"plan":[{"step":1,"vertex":"b"}]}'
        )
        verdict = ff.check(path, plan)
        self.assertEqual(
            (verdict.valid, verdict.claimed_bound, verdict.bound_verified),
            (False, 3, False),
        )
        self.assert_same(verdict, "check", path, plan)
