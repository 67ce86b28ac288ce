"""The command curve."""

from xml.etree import ElementTree

from oracle import random_tree
from program import OUTBREAK, ProgramTest


class CurveTest(ProgramTest):
    def test_points_agree_with_the_oracle_and_end_at_the_ceiling(self) -> None:
        for seed, budgets in enumerate(([1], [0, 1], [1, 0], [0])):
            tree = random_tree(18, seed)
            result = self.json("curve", "-", "--algorithm", "exact", "--budget",
                               ",".join(map(str, budgets)), input=tree.table())
            saved = [point["objective"] for point in result["curve"]]
            self.assertEqual(saved, [tree.optimum([k * b for b in budgets])
                                     for k in range(1, len(saved) + 1)])
            ceiling = tree.optimum([99 * b for b in budgets])
            self.assertEqual(result["ceiling"], ceiling)
            self.assertEqual(saved.index(ceiling), len(saved) - 1)

    def test_bounds_stay_true_for_a_weak_algorithm(self) -> None:
        tree = random_tree(18, 5)
        for point in self.json("curve", "-", "--algorithm", "greedy",
                               input=tree.table())["curve"]:
            optimum = tree.optimum([point["firefighters"]])
            self.assertTrue(point["objective"] <= optimum <= point["bound"])

    def test_table_file_and_plot(self) -> None:
        done = self.call("curve", OUTBREAK, "--up-to", 2, "--output", "curve.csv",
                         "--draw", "curve.svg")
        self.assertRegex(done.stdout, r" 2 +21 +\+3 +21  optimal\n$")
        self.assertEqual(self.read("curve.csv"),
                         "firefighters,objective,gain,bound,status\n"
                         "1,18,18,18,optimal\n2,21,3,21,optimal\n")
        plot = ElementTree.fromstring(self.read("curve.svg"))
        self.assertIn("+3", list(plot.itertext()))
        first, second = plot.iter("{http://www.w3.org/2000/svg}circle")
        self.assertGreater(float(first.attrib["cy"]), float(second.attrib["cy"]))

    def test_nothing_to_save_still_plots(self) -> None:
        svg = self.call("curve", OUTBREAK, "--budget", 0, "--draw", "-").stdout
        self.assertNotRegex(svg, "nan|inf")
        self.assertIn("all that can be saved: 0", svg)

    def test_the_time_limit_ends_the_whole_curve(self) -> None:
        result = self.json("curve", self.star(range(50)), "--time-limit", 0)
        self.assertEqual(len(result["curve"]), 1)

    def test_threads_change_nothing(self) -> None:
        star = self.star(range(37))
        alone = self.call("curve", star, "--up-to", 50).stdout
        self.assertRegex(alone, r" 37 +37 +\+1 +37  optimal\n$")
        for threads in (2, 7):
            done = self.call("curve", star, "--up-to", 50, "--threads", threads)
            self.assertEqual(done.stdout, alone)
