"""Real time in each command, and the stored files of both formats."""

from program import OUTBREAK, PROJECT, ProgramTest, csv_rows

CASES = (PROJECT / "examples/cases.csv", "--time", "onset", "--step-length", "2d")
DATA = PROJECT / "tests/cli/data"


class TimeTest(ProgramTest):
    def test_a_plan_shows_the_date_of_each_step(self):
        done = self.call(
            "solve", *CASES, "--output", "p.csv", "--fates", "f.csv", "--draw", "p.dot"
        )
        self.assertIn("   1  2024-03-03  Ben\n", done.stdout)
        self.assertEqual(
            csv_rows(self.read("p.csv"))[1][:3], ["1", "Ben", "2024-03-03"]
        )
        self.assertIn(
            ["Cora", "burnt", "1", "2024-03-04", ""], csv_rows(self.read("f.csv"))
        )
        self.assertIn("2024-03-03", self.read("p.dot"))
        self.assertEqual(self.json("curve", *CASES)["curve"][0]["objective"], 13)

    def test_stored_plans_of_format_2_open_only_with_their_time(self):
        for name in (
            "timed.json",
            "timed.csv",
            "timed_fates.csv",
            "timed_by_library.json",
        ):
            with self.subTest(name):
                self.assertEqual(
                    self.json("check", *CASES, DATA / name)["objective"], 13
                )
                self.refused("--time", "check", CASES[0], DATA / name)
        self.assertTrue(
            self.json("check", *CASES, DATA / "timed.json")["proved_optimal"]
        )
        self.refused('another "step_length"', "check", *CASES[:3], DATA / "timed.json")
        self.refused(
            'another "horizon"', "check", *CASES, DATA / "timed.json", "--horizon", "9d"
        )

    def test_a_plan_of_any_year_passes_its_check(self):
        for year, horizon in (
            ("0020", "9d"),
            ("0800", "60h"),
            ("9999", "400d"),
            ("2020", "+1e9"),
            ("2020", "+1e13"),
        ):
            with self.subTest(year=year, horizon=horizon):
                rows = f"id,parent,t\na,,{year}-03-01\nb,a,{year}-03-03\n"
                given = self.write("t.csv", rows), "--time", "t", "--horizon", horizon
                self.call("solve", *given, "--output", "p.json")
                self.assertIn(f'"{year}-03-01"', self.read("p.json"))
                self.assertEqual(self.json("check", *given, "p.json")["objective"], 1)

    def test_no_command_follows_a_record_backwards(self):
        plan = self.json("solve", *CASES, "--source", "Cora")["plan"]
        self.assertNotIn("Ada", [move["vertex"] for move in plan])
        rows = self.json("rank", *CASES)["ranking"]
        at_risk = {row["vertex"]: row["at_risk"] for row in rows}
        self.assertEqual([at_risk[v] for v in ("Ada", "Cora", "Pia")], [15, 5, 0])

    def test_delays_of_one_change_no_byte(self):
        rows = OUTBREAK.read_text().splitlines()
        table = self.write(
            "t.csv", rows[0] + ",d\n" + "".join(f"{row},1\n" for row in rows[1:])
        )
        for command in ("solve",), ("solve", "--json"), ("rmfc", "--json"), ("rank",):
            self.assertEqual(
                self.call(*command, table, "--delay", "d").stdout,
                self.call(*command, table).stdout,
            )

    def test_a_late_source_is_no_loss_and_cannot_be_protected(self):
        table = self.write("t.csv", "id,parent,t\na,,0\nb,a,0.5\nc,,5\nd,c,6\n")
        verdict = self.json("check", table, "--time", "t", "-", input="1,d\n")
        self.assertEqual(verdict["burnt"], [{"step": 0, "vertex": "b", "time": 0.5}])
        self.assertTrue(verdict["proved_optimal"])
        done = self.call("check", table, "--time", "t", "-", input="1,c\n", code=1)
        self.assertIn("it is a source", done.stderr)
