"""The rules of protection, from the files that users write to those they get."""

import json
import shlex

from program import OUTBREAK, PROJECT, ProgramTest, csv_rows

FORK = "from,to,minutes\nr,a,1\na,b,1\na,c,1\nr,d,2\nd,e,3\n"
RING = "from,to\ns,a\ns,b\na,c\nb,c\nc,d\n"
NETWORK = ("--undirected", "--source", "s")


class RulesTest(ProgramTest):
    def saved(self, graph, *flags):
        return self.json("solve", self.write("g.csv", graph), *flags)["objective"]

    def test_each_rule_on_a_tree(self):
        only_a = self.write("a.txt", "a\n")
        for saved, flags in (
            (4, ()),
            (3, ("--unprotectable", only_a)),
            (3, ("--protectable", only_a)),
            (2, ("--protected", only_a)),
            (0, ("--protectable", self.write("none.txt", ""))),
            (4, ("--protect", "edges")),
            (2, ("--protect", "edges", "--protectable", self.write("e", "r,d\n"))),
            (2, ("--sources", self.write("now.txt", "r\na\n"), "--budget", "1,0")),
            (2, ("--delay", "minutes", "--budget", "1@1.5")),
            (3, ("--delay", "minutes", "--budget", "1@1")),
            (2, ("--horizon", 2, "--holds", 0.5, "--budget", "1,0")),
            (0, ("--horizon", 3, "--holds", 1, "--budget", "1,0")),
        ):
            with self.subTest(flags=flags):
                self.assertEqual(self.saved(FORK, *flags), saved)

    def test_the_papers_algorithms_take_all_rules_but_holds(self):
        flags = ("--algorithm", "paper", "--unprotectable", self.write("a", "a\n"))
        self.assertEqual(self.saved(FORK, *flags, "--budget", "1@1,1@2"), 3)
        self.refused("lasts", "solve", "g.csv", *flags, "--holds", 1, "--horizon", 3)

    def test_releases_cost_nothing_for_being_late(self):
        late = FORK.replace(",1\n", ",1e12\n")
        flags = ("--delay", "minutes", "--budget", "1@1e12")
        self.assertEqual(self.saved(late, *flags), 3)

    def test_dates_and_weights_come_from_a_table_of_vertices(self):
        cases = self.write(
            "cases.csv",
            "id,onset,weight\nr,2024-03-01,1\na,2024-03-02,1\nb,2024-03-09,5\n"
            "z,2024-03-03,1\n",
        )
        flags = ("--vertices", cases, "--time", "onset", "--budget", "1@2024-03-05")
        result = self.json("solve", self.write("g.csv", "from,to\nr,a\na,b\n"), *flags)
        self.assertEqual(result["objective"], 5)
        self.assertEqual(result["plan"][0]["time"], "2024-03-05")

    def test_a_target_that_nothing_can_save_is_ordinary(self):
        result = self.json(
            "rmfc", self.write("g.csv", RING), *NETWORK, "--targets",
            self.write("t", "d\n"), "--protectable", self.write("p", "a\n"), code=1,
        )
        self.assertEqual(result["status"], "infeasible")
        self.assertEqual(result["doomed_target"], "d")

    def test_plans_keep_their_rules(self):
        graph = self.write("g.csv", RING)
        rules = ("--protect", "edges", "--budget", "1@1,1@2")
        for name in ("p.json", "p.csv"):
            self.call("solve", graph, *NETWORK, *rules, "--output", name)
            verdict = self.json("check", graph, name, *NETWORK, *rules)
            self.assertEqual(verdict["objective"], 3)
            for others in ((), (*rules[:3], "1@1,1@3")):
                self.refused("other rules", "check", graph, name, *NETWORK, *others)
        self.assertEqual(json.loads(self.read("p.json"))["format"], 3)
        # Older releases take the last column for the steps, and stop at its text.
        header, first, *_ = csv_rows(self.read("p.csv"))
        self.assertEqual((header[-1], first[-1][:5]), ("step (rules)", "rules"))
        self.call("solve", graph, *NETWORK, "--output", "plain.json")
        self.refused("no rules", "check", graph, "plain.json", *NETWORK, *rules)

    def test_a_typed_plan_goes_by_times_and_may_come_too_late(self):
        check = ("check", self.write("g.csv", FORK), "-", "--delay", "minutes",
                 "--protect", "edges", "--budget", "1@2")
        verdict = self.json(*check, input="time,from,to\n2,r,d\n")
        self.assertEqual(verdict["objective"], 2)
        late = self.call(*check, input="time,from,to\n2,r,a\n", code=1)
        self.assertIn('the edge from "r" to "a" cannot be closed', late.stderr)
        self.refused("line 2: no firefighter", *check, input="time,from,to\n3,r,d\n")

    def test_tomorrows_plan_burns_what_todays_does(self):
        timed = ("--delay", "minutes")
        for graph, flags in ((OUTBREAK, ()), (self.write("g.csv", FORK), timed)):
            self.call("solve", graph, *flags, "--output", "p.json")
            today = self.json("check", graph, "p.json", *flags, "--at", 1,
                              "--output-sources", "s", "--output-protected", "p")
            again = (*flags, "--sources", "s", "--protected", "p")
            self.call("solve", graph, *again, "--output", "q.json")
            tomorrow = self.json("check", graph, "q.json", *again)
            burning = len(csv_rows(self.read("s"))) - 2
            self.assertEqual(tomorrow["burnt_weight"] + burning, today["burnt_weight"])

    def test_a_fire_on_its_way_along_an_edge_goes_on(self):
        sources = self.write("s", "vertex,ignition\nr,-1.5\n")
        flags = ("--delay", "minutes", "--sources", sources)
        self.assertEqual(self.saved(FORK, *flags), 1)

    def test_curves_and_rankings_obey_them(self):
        graph = self.write("g.csv", RING)
        only_c = ("--protectable", self.write("c", "c\n"))
        curve = self.json("curve", graph, *NETWORK, *only_c)
        self.assertEqual((curve["ceiling"], len(curve["curve"])), (2, 1))
        ranking = self.json("rank", graph, "--protected", "c")["ranking"]
        self.assertEqual({row["vertex"]: row["at_risk"] for row in ranking},
                         {"s": 2, "a": 2, "b": 2, "d": 0})

    def test_bad_input_names_its_cause_and_line(self):
        graph = self.write("g.csv", FORK)
        edges = ("--protect", "edges", "--protectable")
        for cause, flags in (
            ('line 2: unknown vertex "x"', ("--protected", self.write("1", "a\nx\n"))),
            ("line 2: the graph lacks", (*edges, self.write("2", "r,a\nr,b\n"))),
            ("line 1: moves close edges", (*edges, self.write("3", "a\n"))),
            ('line 1: vertex "r" is a source', ("--protected", self.write("4", "r\n"))),
            ("excludes", ("--protectable", "3", "--unprotectable", "3")),
            ("0 or more", ("--holds=-1", "--horizon", 5)),
            ("needs --horizon", ("--holds", 1)),
            ("before the start", ("--start", 5, "--budget", "1@4")),
        ):
            with self.subTest(cause=cause):
                self.refused(cause, "solve", graph, *flags)

    def test_pictures_show_closed_edges_held_vertices_and_risk(self):
        land = (PROJECT / "examples/fire_line.csv", "--directed", "--delay", "minutes",
                "--position", "x,y", "--horizon", 30, "--algorithm", "greedy")
        fire = ("solve", *land, "--source", "b5", "--budget", "4@6", "--draw", "p.dot")
        self.call(*fire, "--holds", 20)
        self.assertRegex(self.read("p.dot"), r"class=held.*label=<1st>")
        self.call(*fire, "--protect", "edges")
        self.assertIn("class=closed", self.read("p.dot"))
        self.call("rank", *land, "--draw", "risk.svg")
        self.assertGreaterEqual(self.read("risk.svg").count("<circle"), 81)

    def test_the_examples_of_the_manual(self):
        manual = (PROJECT / "docs/rules.md").read_text("utf-8")
        for block in manual.split("```console\n$ firefighter ")[1:]:
            command, shown = block.split("```")[0].split("\n", 1)
            words = shlex.split(command.split("|")[0])
            files = [PROJECT / "examples" / w if ".csv" in w else w for w in words]
            self.assertIn(shown, self.call(*files).stdout)
