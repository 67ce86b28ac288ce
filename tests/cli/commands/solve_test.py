"""The commands solve and rmfc."""

import json
import pty

from oracle import random_tree
from program import CLADES, CRITICAL, FEEDER, OUTBREAK, ProgramTest, csv_rows, csv_text


class SolveTest(ProgramTest):
    def test_json_has_the_contracted_members(self) -> None:
        done = self.call("solve", OUTBREAK, "--json")
        result = json.loads(done.stdout)
        self.assertTrue(all(price >= 0 for price in result.pop("prices")))
        self.assertEqual(result, {
            "format": 1, "problem": "firefighter", "algorithm": "auto",
            "status": "optimal", "vertices": 23, "budgets": [1], "objective": 18,
            "bound": 18,
            "plan": [{"step": 1, "vertex": "Ben"}, {"step": 2, "vertex": "Kofi"},
                     {"step": 3, "vertex": "Rosa"}]})
        self.assertEqual(done.stderr, "")

    def test_text_tells_the_reading_the_result_and_the_plan(self) -> None:
        self.assertRegex(
            self.call("solve", OUTBREAK).stdout,
            r"(?s)infector.*Ada.*optimal.*18 of 22.*"
            r"step  vertex\n   1  Ben\n   2  Kofi\n   3  Rosa\n$")

    def test_greedy_falls_short_on_the_example(self) -> None:
        result = self.json("solve", OUTBREAK, "--algorithm", "greedy")
        self.assertEqual((result["objective"], result["status"]), (14, "approximate"))

    def test_plans_and_fates_agree_with_the_oracle(self) -> None:
        for seed, budgets in enumerate(([1], [2], [0, 2], [2, 0, 1], [0])):
            tree = random_tree(16, seed)
            result = self.json(
                "solve", "-", "--algorithm", "exact", "--fates", "fates.csv",
                "--budget", ",".join(map(str, budgets)), input=tree.table())
            self.assertEqual(result["objective"], tree.optimum(budgets))
            self.assertEqual(result["objective"], tree.saved(result["plan"], budgets))
            header, *rows = csv_rows(self.read("fates.csv"))
            self.assertEqual(header, ["vertex", "fate", "step"])
            self.assertEqual({int(v): (fate, int(step)) for v, fate, step in rows},
                             tree.fates(result["plan"], budgets))

    def test_unreached_vertices_have_no_step(self) -> None:
        tree = self.write("tree.csv", "from,to\na,b\nc,d\n")
        args = ("solve", tree, "--source", "a", "--fates", "-")
        self.assertIn(["d", "unreached", ""], csv_rows(self.call(*args).stdout))
        self.assertIn({"vertex": "d", "fate": "unreached", "step": None},
                      self.json(*args)["fates"])

    def test_numbers_print_whole_or_shortest(self) -> None:
        for weight, text in (("1e15", "1" + "0" * 15), ("0.1", "0.1"), ("0", "0")):
            done = self.call("solve", "-", "--json",
                             input=f"parent,child,weight\na,b,{weight}\n")
            self.assertIn(f'"objective": {text},', done.stdout)

    def test_budgets_are_decimal(self) -> None:
        result = self.json("solve", OUTBREAK, "--budget", "010, 2")
        self.assertEqual(result["budgets"], [10, 2])

    def test_reading_options_reach_the_library(self) -> None:
        self.write("weights.csv", "vertex,weight\na,0\nb,3\nc,9\n")
        cases: list[tuple[str, list[str], float]] = [
            ("b,a\nc,b\n", ["--columns", "2,1"], 2),
            ("a,b\nb,c\n", ["--source", "b"], 1),
            ("-1,b\n[c],d\n", ["--source", "-1", "--source", "[c]", "--budget=2"], 2),
            ("a,b\nb,c\n", ["--header"], 1),
            ("parent,child\nchild,c\n", ["--no-header"], 2),
            ("from,to,x,y\na,b,5,7\n", ["--weight", "y"], 7),
            ("a,b\na,c\n", ["--weights", "weights.csv"], 9),
            ("a,b\tc,d\nc,d\te,f\n", ["--delimiter", "tab"], 2),
            ("parent;child;weight\na;b;1,500\n", ["--decimal", ","], 1.5),
            ("parent;child;weight\na;b;1,500\n", ["--decimal", "."], 1500),
            ("(a,b);\n", ["--format", "table", "--delimiter", ",", "--source=(a"], 1),
        ]
        for text, options, saved in cases:
            with self.subTest(options):
                result = self.json("solve", "-", *options, input=text)
                self.assertEqual(result["objective"], saved)
        (self.directory / "latin.csv").write_bytes(b"parent,child\na,\xe9\n")
        result = self.json("solve", "latin.csv", "--encoding", "windows-1252")
        self.assertEqual(result["plan"][0]["vertex"], "é")

    def test_notices_stay_out_of_the_json(self) -> None:
        done = self.call("solve", "-", "--json", input="(a,b)r;\n(c,d,e)s;\n")
        self.assertEqual(json.loads(done.stdout)["vertices"], 3)
        self.assertIn("note:", done.stderr)

    def test_timings_come_with_stats(self) -> None:
        stats = self.json("solve", OUTBREAK, "--stats", "--threads", 2)["stats"]
        self.assertGreater(stats["peak_memory_bytes"], 2**20)
        self.assertGreater(stats["read_seconds"], 0)
        self.assertIn("solve_seconds", self.call("rmfc", OUTBREAK, "--stats").stdout)

    def test_time_limit_still_gives_a_plan_and_a_bound(self) -> None:
        result = self.json("solve", OUTBREAK, "--time-limit", 0)
        self.assertEqual(result["status"], "time_limit")
        self.assertTrue(result["objective"] <= 18 <= result["bound"])

    def test_rmfc(self) -> None:
        cases: list[tuple[list[object], int]] = [
            ([CLADES], 2), ([self.star("abcde"), "--budget", 2], 3),
            ([FEEDER, "--source", "substation"], 2),
            ([FEEDER, "--source", "substation", "--targets", CRITICAL], 1),
        ]
        for args, least in cases:
            result = self.json("rmfc", *args)
            self.assertEqual(
                [result[key] for key in ("problem", "status", "objective", "bound")],
                ["rmfc", "optimal", least, least])

    def test_enum_recurses_and_reports_its_counters(self) -> None:
        paths = [["fire", *(f"deep{step}" for step in range(15))]]
        for fork in range(7):
            paths += [[f"fork{fork}", *(f"{side}{fork}.{step}" for step in range(5))]
                      for side in ("left", "right")]
            paths.append(["fire", f"fork{fork}"])
        edges = [edge for path in paths for edge in zip(path, path[1:])]
        tree = self.write("forks.csv", csv_text([("parent", "child"), *edges]))
        result = self.json("rmfc", tree, "--algorithm", "enum", "--stats",
                           "--output", "plan.json")
        self.assertEqual((result["algorithm"], result["objective"]), ("enum", 2))
        self.call("check", tree, "plan.json")
        stats = result["stats"]
        self.assertGreater(stats["enum_depth"], 3)
        self.assertGreater(stats["enum_branches"], 10)
        self.assertGreater(stats["enum_pairs"], stats["enum_triples"])
        self.assertEqual((stats["enum_finished"], stats["enum_firefighters"]), (1, 2))
        self.refused("enum", "solve", tree, "--algorithm", "enum")

    def test_infeasible_rmfc_names_the_target(self) -> None:
        args = ("rmfc", self.star(["lost"]), "--budget", "0,1")
        self.assertRegex(self.call(*args, code=1).stdout, "infeasible.*lost")
        result = self.json(*args, "--output", "plan.json", code=1)
        self.assertIn("no B saves",
                      self.call("check", args[1], "plan.json", code=1).stdout)
        self.assertEqual(
            [result[key] for key in ("status", "objective", "bound", "doomed_target")],
            ["infeasible", None, None, "lost"])

    def test_peak_memory_is_the_programs_own(self) -> None:
        ballast = b"x" * (400 << 20)
        # With a function to run, Python forks, and the copy has the same peak.
        stats = self.json("solve", OUTBREAK, "--stats", preexec_fn=int)["stats"]
        self.assertTrue(0 < stats["peak_memory_bytes"] < len(ballast))

    def test_a_terminal_ends_on_the_summary_of_a_long_plan(self) -> None:
        for leaves, last_word in ((2, "1"), (40, "0%)")):
            terminal, device = pty.openpty()
            with open(terminal, "rb", buffering=0) as screen, open(device) as output:
                self.call("solve", self.star(range(leaves)), "--budget", leaves,
                          stdout=output)
                words = screen.read(4096).decode().split()
            self.assertEqual(words[-1], last_word)
            self.assertIn(str(leaves - 1), words)
