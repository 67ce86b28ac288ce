"""The command check."""

import json
from typing import Any

from program import CLADES, OUTBREAK, PROJECT, ProgramTest

# Written by release 1.0. These files must pass for ever, so never edit them.
STORED = PROJECT / "tests/cli/data"


class CheckTest(ProgramTest):
    def edited(self, name: str, **changes: Any) -> str:
        plan = json.loads((STORED / name).read_text())
        return self.write("edited.json", json.dumps({**plan, **changes}))

    def check(self, plan: object, *options: object, code: int = 0) -> Any:
        return self.json("check", STORED / "tree.csv", plan, *options, code=code)

    def test_stored_plans_open(self) -> None:
        for name, objective in (("solve.json", 18), ("rmfc.json", 2)):
            result = self.check(STORED / name)
            self.assertEqual((result["valid"], result["objective"]), (True, objective))
        self.assertEqual(self.check(STORED / "solve.csv")["objective"], 18)

    def test_typed_plan_says_what_burns(self) -> None:
        plan = "Step Vertex\n2 Kofi\n1 Ben\n"
        text = self.call("check", OUTBREAK, "-", input=plan).stdout
        self.assertRegex(text, r"(?s)passed.*15 of 22.*no prices.*1  Cora, Dev\n")
        result = self.json("check", OUTBREAK, "-", input=plan)
        self.assertEqual(
            [(move["step"], move["vertex"]) for move in result["burnt"]],
            [(1, "Cora"), (1, "Dev"), (2, "Lena"), (2, "Mia"), (3, "Rosa"),
             (4, "Uma"), (4, "Vic")])
        self.assertIsNone(result["bound"])

    def test_illegal_plans_fail(self) -> None:
        for moves, cause in (("1,Ben\n1,Dev\n", "--rmfc 2"), ("2,Ben\n", "Ben"),
                             ("1,Kofi\n2,Kofi\n", "Kofi")):
            done = self.call("check", OUTBREAK, "-", "--fates", "fates.csv", code=1,
                             input="step,vertex\n" + moves)
            self.assertIn(cause, done.stderr)
            self.assertEqual(self.listing(), [])
        self.refused("Zed", "check", OUTBREAK, "-", input="step,vertex\n1,Zed\n")

    def test_false_claims_fail(self) -> None:
        cases: list[tuple[str, dict[str, Any], str]] = [
            ("solve.json", {"objective": 19, "bound": 19}, "but saves 18"),
            ("solve.json", {"objective": 17}, "but saves 18"),
            ("solve.json", {"bound": 17}, "itself saves 18"),
            ("rmfc.json", {"objective": 1, "bound": 1}, "step 1"),
            ("rmfc.json", {"objective": 3, "bound": 3}, "needs only 2"),
            ("rmfc.json", {"plan": []}, "targets burn"),
        ]
        for name, changes, cause in cases:
            with self.subTest(name, changes=changes):
                result = self.check(self.edited(name, **changes), code=1)
                self.assertFalse(result["valid"] or result["proved_optimal"])
                self.assertIn(cause, result["failures"][0])

    def test_bound_is_recomputed_and_not_believed(self) -> None:
        star = self.star("abc")
        claims = {"format": 1, "problem": "firefighter", "objective": 1, "bound": 1,
                  "plan": [{"step": 1, "vertex": "a"}]}
        for price, bound, words in ((1, 1, "is verified"), (0, 3, "is not verified")):
            plan = self.write("plan.json", json.dumps({**claims, "prices": [price]}))
            result = self.json("check", star, plan)
            self.assertEqual(
                [result[key] for key in ("bound", "bound_verified", "proved_optimal")],
                [bound, bound == 1, bound == 1])
            self.assertIn(words, self.call("check", star, plan).stdout)

    def test_budgets_come_from_the_plan_unless_given(self) -> None:
        self.call("solve", OUTBREAK, "--budget", "2,1", "--output", "plan.json")
        self.assertEqual(self.json("check", OUTBREAK, "plan.json")["budgets"], [2, 1])
        self.call("check", OUTBREAK, "plan.json", "--budget", 1, code=1)
        result = self.json("check", OUTBREAK, "plan.json", "--budget", 3)
        self.assertIsNone(result["claimed_bound"])
        self.assertGreaterEqual(result["bound"], 22)

    def test_typed_rmfc_plans(self) -> None:
        self.call("rmfc", CLADES, "--output", "plan.csv")
        self.assertEqual(self.json("check", CLADES, "plan.csv", "--rmfc", 2)["problem"],
                         "rmfc")
        self.call("check", CLADES, "plan.csv", "--rmfc", 1, code=1)
        plan = self.write("typed.csv", "step,vertex\n1,Ben\n")
        self.call("check", OUTBREAK, plan, "--targets", "-", input="Wen\n")
        result = self.json("check", OUTBREAK, plan, "--targets", "-",
                           input="Wen\nVic\n", code=1)
        self.assertEqual(result["burnt_targets"], ["Vic"])

    def test_fractional_weights_pass(self) -> None:
        rows = "".join(f"{v // 3},{v + 1},0.{v + 11}\n" for v in range(60))
        tree = self.write("tree.csv", "parent,child,weight\n" + rows)
        saved = self.json("solve", tree, "--output", "plan.json")["objective"]
        replayed = self.json("check", tree, "plan.json")["objective"]
        self.assertAlmostEqual(replayed, saved)

    def test_saving_all_that_can_be_saved_is_optimal_without_prices(self) -> None:
        for budget in ("3", "0,9"):
            self.call("solve", OUTBREAK, "--budget", budget, "--output", "plan.csv")
            result = self.json("check", OUTBREAK, "plan.csv", "--budget", budget)
            self.assertTrue(result["proved_optimal"])
            self.assertEqual(result["bound"], result["objective"])
        plan = self.json("solve", OUTBREAK, "--budget", 3)
        self.assertFalse(any(plan["prices"]))
        self.write("plan.json", json.dumps({**plan, "prices": [9, 9, 9]}))
        self.assertTrue(self.json("check", OUTBREAK, "plan.json")["bound_verified"])
