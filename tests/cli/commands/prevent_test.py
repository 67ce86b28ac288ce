"""The command prevent, and check and curve on many fires."""

import gzip
import json
from xml.etree import ElementTree

from program import AWKWARD_NAMES, CONTACTS, OUTBREAK, PROJECT, ProgramTest, csv_rows

TABLE = (PROJECT / "examples/fires.csv", "--scenario", "fire")
CELLS = ("--vertices", PROJECT / "examples/cells.csv")
DRAWN = (CONTACTS, "--undirected", "--chance", 0.3, "--samples", 500)
# As Cell2Fire writes them. 3 saves the most: 2 in one fire and 3 in another.
MESSAGES = ["1,2,1,9.5\n1,3,1,8.0\n3,4,2,7.5\n", "",
            "5,3,1,2.5\n3,6,2,1.5\n6,7,3,1.5\n", "2,1,1,4.0\n"]


def chosen(result):
    return [move.get("vertex") or (move["from"], move["to"]) for move in result["plan"]]


class PreventTest(ProgramTest):
    def folder(self, texts=MESSAGES):
        (self.directory / "runs").mkdir(exist_ok=True)
        return [self.write(f"runs/Messages{k}.csv", text) for k,
                text in enumerate(texts)]

    def test_files_a_folder_and_a_table_are_read_alike(self):
        files = self.folder()
        self.write("runs/.DS_Store", "\0\1")
        (self.directory / files[2]).write_bytes(gzip.compress(MESSAGES[2].encode()))
        table = "run,from,to\n" + "".join(
            f"{k},{line[:3]}\n" for k, text in enumerate(MESSAGES)
            for line in text.split() or [","])
        for given in (files, ["runs"],
                      [self.write("all.csv", table), "--scenario", "run"]):
            result = self.json("prevent", *given)
            self.assertEqual(
                [result[key] for key in ("scenarios", "at_risk", "objective", "bound")],
                [4, 7 / 4, 5 / 4, 5 / 4])
            self.assertEqual((chosen(result), result["status"]), (["3"], "optimal"))

    def test_a_header_alone_is_a_fire_that_went_out(self):
        self.folder(["time,to,from\n1,b,a\n2,c,b\n", "time,to,from\n",
                     "time,to,from\n1,b,c\n"])
        result = self.json("prevent", "runs")
        self.assertEqual((result["scenarios"], result["objective"]), (3, 1))

    def test_any_budget_is_ordinary(self):
        self.assertEqual(chosen(self.json("prevent", *TABLE, "--budget", 0)), [])
        result = self.json("prevent", *TABLE, "--budget", 1e9)
        self.assertEqual(result["objective"], result["at_risk"])

    def test_the_summary_says_which_fires_it_is_about(self):
        text = self.call("prevent", *TABLE, "--holdout", 0.25).stdout
        self.assertIn("in the mean of these 15 fires", text)
        self.assertIn("in these fires no plan burns less", text)
        self.assertIn("by 5 unseen fires; 95% interval", text)

    def test_a_plan_is_a_list_that_protects_and_is_checked(self):
        for rule in ((), ("--protect", "edges")):
            made = self.json("prevent", *TABLE, *rule, "--budget", 3, "--output",
                             "plan.csv")
            self.write("plan.json", json.dumps(made))
            after = self.json("prevent", *TABLE, "--protected", "plan.csv")
            self.assertEqual(after["at_risk"], made["burnt"])
            for plan in ("plan.csv", "plan.json"):
                checked = self.json("check", *TABLE, plan, *rule)
                self.assertEqual((checked["burnt"], checked["cost"]),
                                 (made["burnt"], 3))
            done = self.call("check", *TABLE, "plan.csv", *rule, "--budget", 2.5,
                             code=1)
            self.assertIn("the plan costs 3, but the budget is 2.5", done.stderr)

    def test_awkward_names_come_back(self):
        star = self.star(AWKWARD_NAMES)
        self.call("prevent", star, "--budget", 99, "--output", "plan.csv")
        self.assertEqual(self.json("check", star, "plan.csv", "--fires")["burnt"], 0)

    def test_a_plan_is_judged_on_fires_that_miss_a_part_of_it(self):
        files = self.folder()
        self.call("prevent", *files, "--budget", 2, "--output", "plan.json")
        done = self.call("check", files[1], files[3], "plan.json", "--json")
        self.assertIn("left out, as none of these fires gets there", done.stderr)
        self.assertEqual(json.loads(done.stdout)["scenarios"], 2)
        self.refused("unknown vertex", "check", "runs", "-", input="Zed\n")

    def test_costs_and_lists(self):
        self.folder()
        prices = self.write("prices.csv",
                            "cell,price\n1,0.1\n2,5\n3,0.31\n4,0.2\n6,0.2\n")
        money = ("prevent", "runs", "--vertices", prices, "--cost", "price", "--budget")
        done = self.call(*money, 0.3, "--json")
        self.assertEqual(chosen(json.loads(done.stdout)), ["1", "6"])
        self.assertIn("2 vertices without a cost cannot be protected", done.stderr)
        barred = self.write("barred.txt", "3\n99\n")
        self.assertEqual(chosen(self.json("prevent", "runs", "--unprotectable",
                                          barred)), ["6"])
        self.assertEqual(chosen(self.json("prevent", "runs", "--protectable", barred)),
                         ["3"])

    def test_costs_and_chances_of_edges_in_any_format(self):
        links = [("a", "b", 1, 3), ("b", "c", 1, 1), ("c", "d", 0, 0)]
        keys = ("source", "target", "p", "price")
        table = "".join(",".join(map(str, row)) + "\n" for row in (keys, *links))
        node_link = json.dumps({"links": [dict(zip(keys, link)) for link in links]})
        for text in (table, node_link):
            result = self.json("prevent", "-", "--source", "a", "--chance", "p",
                               "--protect",
                               "edges", "--cost", "price", "--budget", 2, input=text)
            self.assertEqual((chosen(result), result["fresh"]["burnt"]),
                             ([("b", "c")], 1))

    def test_a_seed_gives_the_same_fires_everywhere(self):
        text = self.call("prevent", *DRAWN, "--json").stdout
        self.assertEqual(self.call("prevent", *DRAWN, "--json", "--threads", 2).stdout,
                         text)
        self.assertNotEqual(self.call("prevent", *DRAWN, "--json", "--seed", 2).stdout,
                            text)
        made = json.loads(text)
        self.assertEqual((made["at_risk"], made["fresh"]["burnt"]), (1.924, 1.658))
        checked = self.json("check", *DRAWN[:4], "-", input=text)
        self.assertEqual(checked["burnt"], made["fresh"]["burnt"])

    def test_it_says_when_more_fires_would_help(self):
        few = self.call("prevent", *DRAWN[:4], "--samples", 3, "--budget", 4)
        self.assertIn("more fires would help: the plan lets 0 burn in the 3",
                      few.stderr)
        self.assertEqual(self.call("prevent", *DRAWN).stderr, "")

    def test_notes_on_what_may_be_meant_otherwise(self):
        self.assertIn("read as one fire; --scenario",
                      self.call("prevent", OUTBREAK).stderr)
        done = self.call("prevent", "-", "--undirected", "--chance", "p",
                         input="from,to,p\na,b,0.1\nb,a,0.9\n")
        self.assertIn("has several chances, and the greatest was taken", done.stderr)

    def test_fates_and_map(self):
        self.folder()
        self.call("prevent", "runs", "--fates", "fates.csv")
        rows = csv_rows(self.read("fates.csv"))
        self.assertEqual(rows[0], ["vertex", "without_plan", "with_plan", "chosen"])
        self.assertIn(["3", "0.5", "0", "true"], rows)
        self.assertIn(["1", "0.5", "0.5", "false"], rows)
        self.assertEqual(self.json("check", "runs", "fates.csv")["cost"], 1)
        svg = self.call("prevent", *TABLE, *CELLS, "--position", "x,y", "--draw",
                        "-").stdout
        self.assertIn("with the plan", list(ElementTree.fromstring(svg).itertext()))
        self.refused("--position", "prevent", "runs", "--draw", "map.svg")

    def test_curve(self):
        self.folder()
        self.assertEqual(self.call("curve", "runs", "--output", "-").stdout,
                         "budget,objective,gain,bound,status\n"
                         "1,1.25,1.25,1.25,optimal\n"
                         "2,1.5,0.25,1.5,optimal\n3,1.75,0.25,1.75,optimal\n")

    def test_bad_files(self):
        for text, cause in (
            ("1,2,1,9\n2,1,1,9\n", "line 1: the fire has no source"),
            ("1,2,1\n2,3,1\n", "line 1: the columns differ"),
            ("i,j,time,ros\n1,2,1,9\n", "line 1: the columns differ"),
            ("i,j,time,ros\n", "line 1: the columns differ"),
            ("\0\1\2", ""),
        ):
            with self.subTest(text):
                self.folder([*MESSAGES, text])
                self.refused(f"Messages4.csv: {cause}", "prevent", "runs")
        files = self.folder()
        self.refused("absent.csv: cannot open", "prevent", *files, "absent.csv")
        self.refused("no fire has an edge", "prevent", files[1])
        self.refused("each file is read as a fire", "prevent", "runs", "--output",
                     "runs/p.csv")

    def test_bad_cells(self):
        for cells, cause, *options in (
            ("1.5", 'line 3: the chance "1.5" is not a number from 0 to 1', "--chance"),
            ("-0.1", 'line 3: the chance "-0.1"', "--chance"),
            ("", "line 3: the edge has no chance", "--chance"),
            ("", "line 3: the edge is of no fire", "--scenario"),
            ("-2", 'line 3: the cost -2 of vertex "c" is negative', "--cost"),
            ("dear", 'line 3: the cost "dear" is not a number', "--cost"),
        ):
            with self.subTest(cells):
                self.refused(cause, "prevent", "-", *options, "x",
                             input=f"from,to,x\na,b,1\nb,c,{cells}\n")

    def test_bad_options(self):
        self.folder()
        self.call("prevent", "runs", "--output", "many.json")
        self.call("solve", OUTBREAK, "--output", "one.csv")
        for cause, *args in (
            ('"1.5" is not from 0 to 1', "prevent", CONTACTS, "--chance", 1.5),
            ("--undirected", "prevent", CONTACTS, "--chance", 0.5),
            ("--chance", "prevent", "runs", "--source", 1),
            ("the limit is 268,435,456", "prevent", *DRAWN[:4], "--samples", 2 * 10**9),
            ("--budget", "prevent", "runs", "--budget", -1),
            ("one number", "curve", "runs", "--budget", "1,2"),
            ("--budget takes whole numbers", "curve", OUTBREAK, "--budget", 1.5),
            ("time plays no part", "curve", "runs", "--horizon", 3),
            ("--cost is for many fires", "curve", OUTBREAK, "--cost", 3),
            ("--fires", "check", OUTBREAK, "many.json"),
            ("the plan has steps", "check", OUTBREAK, "one.csv", "--fires"),
        ):
            with self.subTest(args):
                self.refused(cause, *args)
