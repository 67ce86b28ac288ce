"""Graphs with cycles, through every reader and command."""

import json

from program import CONTACTS, ProgramTest

ADA = (CONTACTS, "--undirected", "--source", "Ada")
# From a, the fire has two ways to d. Against the edges' direction it reaches e.
EDGES = [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d"), ("e", "a"), ("d", "d")]
NAMES = "abcde"


def table(edges=EDGES):
    return "from,to\n" + "".join(f"{tail},{head}\n" for tail, head in edges)


def graphml(directed, edges=EDGES, first_edge=""):
    return "\n".join([
        f'<graphml><graph edgedefault="{"un" * (not directed)}directed">',
        *(f'<node id="{v}"><data key="x">{i}</data><data key="y">0</data></node>'
          for i, v in enumerate(NAMES)),
        *(f'<edge source="{tail}" target="{head}" {first_edge * (i == 0)}/>'
          for i, (tail, head) in enumerate(edges)), "</graph></graphml>"])


def gml(directed):
    return "\n".join([
        f"graph [ directed {int(directed)}",
        *(f'node [ id "{v}" graphics [ x {i} y 0 ] ]' for i, v in enumerate(NAMES)),
        *(f'edge [ source "{tail}" target "{head}" ]' for tail, head in EDGES), "]"])


def node_link(directed):
    return json.dumps({
        "directed": directed,
        "nodes": [{"id": v, "x": i, "y": 0} for i, v in enumerate(NAMES)],
        "links": [{"source": tail, "target": head} for tail, head in EDGES]})


class NetworksTest(ProgramTest):
    def steps(self, text, *args):
        """When each of NAMES burns if nobody intervenes."""
        fates = self.json("solve", "-", "--budget", 0, "--fates", "-", *args,
                          input=text)["fates"]
        return [row["step"] for row in sorted(fates, key=lambda row: row["vertex"])]

    def test_the_flags_decide_in_every_format(self):
        for text in table(), *(write(directed) for write in (graphml, gml, node_link)
                               for directed in (False, True)):
            with self.subTest(text):
                self.assertEqual(self.steps(text, "--undirected", "--source", "a"),
                                 [0, 1, 1, 2, 1])
                self.assertEqual(self.steps(text, "--directed", "--source", "a"),
                                 [0, 1, 1, 2, None])
                self.assertEqual(self.steps(text, "--directed"), [1, 2, 2, 3, 0])

    def test_without_a_flag_the_file_decides(self):
        for write in graphml, gml, node_link:
            with self.subTest(write.__name__):
                self.assertEqual(self.steps(write(True)), [1, 2, 2, 3, 0])
                self.assertEqual(self.steps(write(False), "--source", "d"),
                                 [2, 1, 1, 0, 3])
                self.refused("--source", "solve", "-", input=write(False))
                self.refused("--undirected or --directed", "solve", "-",
                             "--source", "a", input=write(True))
                self.call("solve", "-", "--position", "x,y", "--draw", "a.dot",
                          input=write(True))
                self.assertEqual(self.read("a.dot").count(',0.0"'), 5)

    def test_what_is_not_settled_names_both_flags(self):
        for text in table(), table(EDGES[:-1]), graphml(True, EDGES, 'directed="0"'):
            self.refused("--undirected or --directed", "solve", "-", input=text)

    def test_a_source_that_overrides_a_direction_is_noticed(self):
        tree = graphml(True, EDGES[:3])
        for source, noticed in ("a", False), ("d", True):
            done = self.call("solve", "-", "--source", source, input=tree)
            self.assertEqual("--directed" in done.stderr, noticed)

    def test_bad_input(self):
        ring = table([("a", "a"), ("a", "b"), ("b", "a")])
        self.refused("line 3: the network has no source", "solve", "-", "--directed",
                     input=ring)
        self.refused("--source", "solve", CONTACTS, "--undirected")
        self.refused('unknown source "Zed"', "solve", *ADA, "--source", "Zed")
        self.refused("--targets", "rmfc", *ADA)
        self.refused("needs a forest", "solve", *ADA, "--algorithm", "paper")
        self.refused("needs a forest", "transform", *ADA, "--to", "unit-budgets")
        self.refused("--position", "solve", *ADA, "--position", "x,y")
        self.write("apart.csv", "from,to,x,y\na,b,,\nb,a,,\nc,d,1,2\n")
        self.assertIn("--position", self.call(
            "solve", "apart.csv", "--directed", "--source", "a", "--position", "x,y",
            "--draw", "a.dot", code=2).stderr)
        self.refused("line 2: the coordinate", "solve", *ADA, "--position", "1,2")

    def test_a_plan_is_stored_checked_and_summed_up(self):
        done = self.call("solve", *ADA, "--output", "plan.json")
        self.assertIn("Saved     16 of 22", done.stdout)
        self.assertIn("Burnt     6, and no plan burns less than 6", done.stdout)
        self.assertEqual(self.json("check", *ADA, "plan.json")["objective"], 16)
        self.write("late.csv", "step,vertex\n2,Ben\n")
        self.assertIn("burns at step 1",
                      self.call("check", *ADA, "late.csv", code=1).stderr)

    def test_rmfc_and_the_curve(self):
        self.write("targets.txt", "Finn\nIvo\nJun\n")
        self.assertEqual(self.json("rmfc", *ADA, "--targets", "targets.txt",
                                   "--output", "plan.json")["objective"], 2)
        self.call("check", *ADA, "plan.json", "--targets", "targets.txt")
        self.write("targets.txt", "Ada\n")
        self.assertEqual(self.json("rmfc", *ADA, "--targets", "targets.txt",
                                   code=1)["doomed_target"], "Ada")
        curve = self.json("curve", *ADA, "--threads", 2)["curve"]
        self.assertEqual([point["objective"] for point in curve], [16, 20, 21, 22])
