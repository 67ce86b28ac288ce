"""The command `rank`."""

from xml.dom import minidom

from program import AWKWARD_NAMES, CONTACTS, FEEDER, ProgramTest, csv_rows


class RankTest(ProgramTest):
    def test_each_row_is_its_own_solve(self):
        for graph, *flags in (CONTACTS, "--undirected"), (
            FEEDER,
            "--undirected",
            "--delay",
            "length_m",
            "--step-length",
            900,
        ):
            result = self.json("rank", graph, *flags[1:], "--threads", 2)
            self.assertEqual(len(result["ranking"]), result["vertices"])
            for row in result["ranking"]:
                own = self.json("solve", graph, *flags, "--source", row["vertex"])
                self.assertEqual(
                    (row["objective"], row["bound"]), (own["objective"], own["bound"])
                )

    def test_a_sample_has_an_interval_and_a_list_has_none(self):
        sample = self.json("rank", CONTACTS, "--sample", 8)
        low, high = sample["confidence_interval"]
        self.assertTrue(low < sample["surviving_rate"] < high)
        self.assertEqual(len(sample["ranking"]), 8)
        self.assertEqual(
            sample, self.json("rank", CONTACTS, "--sample", 8, "--seed", 1)
        )
        self.assertNotEqual(
            sample, self.json("rank", CONTACTS, "--sample", 8, "--seed", 2)
        )
        listed = self.json("rank", CONTACTS, "--sources", "-", input="Ben\nAda\n")
        self.assertEqual({row["vertex"] for row in listed["ranking"]}, {"Ada", "Ben"})
        self.assertNotIn("confidence_interval", listed)
        self.refused("Zed", "rank", CONTACTS, "--sources", "-", input="Zed\n")

    def test_a_time_limit_says_what_is_missing(self):
        done = self.call(
            "rank", FEEDER, "--time-limit", 0, "--output", "r.csv", "--draw", "r.svg"
        )
        self.assertIn("Missing   19 sources", done.stdout)
        self.assertEqual(
            csv_rows(self.read("r.csv"))[1], ["substation", "", "", "", "missing"]
        )
        self.assertEqual(
            len(self.json("rank", FEEDER, "--time-limit", 0)["missing"]), 19
        )

    def test_names_stay_text(self):
        self.call(
            "rank", self.star(AWKWARD_NAMES), "--output", "r.csv", "--draw", "r.svg"
        )
        self.assertIn("'=1+1", [row[0] for row in csv_rows(self.read("r.csv"))])
        texts = minidom.parseString(self.read("r.svg")).getElementsByTagName("text")
        self.assertIn("hub", [text.firstChild.data for text in texts])
