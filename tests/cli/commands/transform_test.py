"""The command transform."""

from oracle import random_tree
from program import AWKWARD_NAMES, OUTBREAK, ProgramTest, csv_rows


class TransformTest(ProgramTest):
    def test_unit_budgets_keep_the_optimum_there_and_back(self) -> None:
        for seed, budgets in enumerate(([2], [2, 1], [0, 3], [1, 0, 2], [0])):
            tree = random_tree(14, seed)
            args = ("transform", self.write("tree.csv", tree.table()), "--to",
                    "unit-budgets", "--budget", ",".join(map(str, budgets)))
            reduced = self.json("solve", "-", "--algorithm", "exact", "--output",
                                "plan.json", input=self.call(*args).stdout)
            back = self.json(*args, "--map-back", "plan.json", "--output", "back.json")
            self.assertEqual(
                {reduced["objective"], back["objective"],
                 tree.saved(back["plan"], budgets),
                 self.json("check", "tree.csv", "back.json")["objective"]},
                {tree.optimum(budgets)})

    def test_unit_weights_lose_at_most_delta(self) -> None:
        tree = random_tree(12, 7)
        args = ("transform", self.write("tree.csv", tree.table()), "--to",
                "unit-weights", "--delta", 0.2)
        self.call(*args, "--output", "unit.csv")
        self.assertEqual({row[2] for row in csv_rows(self.read("unit.csv"))[1:]}, {"1"})
        self.call("solve", "unit.csv", "--algorithm", "exact", "--output", "plan.csv")
        back = self.json(*args, "--map-back", "plan.csv")
        self.assertGreaterEqual(tree.saved(back["plan"], [1]), 0.8 * tree.optimum([1]))

    def test_rmfc_keeps_its_targets_and_its_optimum(self) -> None:
        given = (OUTBREAK, "--budget", "0,2,0,1", "--targets",
                 self.write("targets.txt", "Finn\nGus\nHana\nKofi\nRosa\nTara\n"))
        args = ("transform", *given, "--to", "unit-budgets")
        self.assertIn("--output-targets", self.call(*args).stderr)
        self.call(*args, "--output", "unit.csv", "--output-targets", "unit.txt")
        self.call("rmfc", "unit.csv", "--targets", "unit.txt", "--output", "plan.json")
        back = self.json(*args, "--map-back", "plan.json", "--output", "back.json")
        self.assertEqual(back["objective"], 3)
        self.assertEqual(self.json("check", *given, "back.json")["burnt_targets"], [])

    def test_awkward_names_come_back(self) -> None:
        args = ("transform", self.star(AWKWARD_NAMES), "--to", "unit-budgets",
                "--budget", len(AWKWARD_NAMES))
        self.call(*args, "--output", "unit.csv")
        self.assertNotRegex(self.read("unit.csv"), '(?m)(^|,)"?[=@+]')
        self.call("solve", "unit.csv", "--output", "plan.csv")
        plan = self.json(*args, "--map-back", "plan.csv")["plan"]
        self.assertCountEqual([move["vertex"] for move in plan], AWKWARD_NAMES)

    def test_sources_and_unreached_vertices_read_back(self) -> None:
        for text, *options in (
            ["from,to\na,b\nc,d\ne,f\n", "--source", "b", "--source", "c"],
            ["((a,b)NA,(c,d)null,(e)12.0,12,(f)%g,(child)parent)'-';"],
            ["(a,b)N/A;"], ["Total;", "--format", "newick"],
        ):
            tree = self.write("tree", text)
            table = self.call("transform", tree, "--to=unit-budgets", *options).stdout
            reduced = self.json("solve", "-", "--budget", 9, input=table)
            original = self.json("solve", tree, "--budget", 9, *options)
            self.assertEqual((reduced["objective"], reduced["vertices"]),
                             (original["objective"], len(csv_rows(table)) - 1))

    def test_bad_plans_and_huge_results_are_refused(self) -> None:
        args = ("transform", OUTBREAK, "--to", "unit-budgets", "--map-back", "-")
        self.call(*args, code=1, input="step,vertex\n1,Ben\n1,Dev\n")
        self.call(*args, "--rmfc", 1, code=1, input="step,vertex\n1,Ben\n")
        self.refused("limit", "transform", self.star(range(50_000)), "--to",
                     "unit-budgets", "--budget", 49_000)
