"""The pictures of --draw."""

import os
import re
from collections import Counter
from xml.etree import ElementTree

from oracle import Tree, random_tree
from program import AWKWARD_NAMES, CONTACTS, OUTBREAK, ProgramTest, csv_text

SVG = "{http://www.w3.org/2000/svg}"


def number(pattern: str, text: str) -> int:
    found = re.search(pattern.replace("N", r"([\d,]+)"), text)
    return int(found[1].replace(",", "")) if found else 0


class DrawingTest(ProgramTest):
    def nodes(self, name: str) -> list[tuple[str, list[str], float]]:
        """The kind, the lines of text and the left edge of each node."""
        nodes = []
        for group in ElementTree.fromstring(self.read(name)).iter(SVG + "g"):
            classes = group.get("class", "").split()
            if classes[:1] == ["node"] and len(classes) == 2:
                texts = list(group.iter(SVG + "text"))
                lines = [(text.text or "").replace("\xa0", " ") for text in texts]
                nodes.append((classes[1], lines, float(texts[0].get("x", ""))))
        return nodes

    def test_a_small_tree_shows_every_fate_by_step(self) -> None:
        fates = self.json("solve", OUTBREAK, "--fates", "-", "--draw", "plan.svg")
        nodes = {node[1][0]: node for node in self.nodes("plan.svg")}
        self.assertEqual({name: node[0] for name, node in nodes.items()},
                         {row["vertex"]: row["fate"] for row in fates["fates"]})
        self.assertEqual(nodes["Kofi"][1],
                         ["Kofi", "protected at step 2", "saves 7 vertices"])
        lefts = [nodes[name][2] for name in ("Ada", "Dev", "Mia", "Rosa", "Vic")]
        self.assertEqual(lefts, sorted(lefts))
        for words in (">burnt", ">protected ", ">saved", "Saved 18 of 22"):
            self.assertIn(words, self.read("plan.svg"))

    def test_a_large_tree_folds_to_totals_that_add_up(self) -> None:
        size = 5000
        forest = "".join(f"r{v % 500},{v}\n" for v in range(size - 500))
        for shape, table, budget in (
            ("bushy", random_tree(size, 1).table(), "3"),
            ("path", Tree(list(range(-1, size - 1)), [1] * size).table(),
             "0," * 30 + "1"),
            ("star", Tree([-1] + [0] * (size - 1), [1] * size).table(), "100"),
            ("forest", "parent,child\n" + forest, "2"),
        ):
            with self.subTest(shape):
                fates = self.json("solve", "-", "--algorithm", "greedy", "--budget",
                                  budget, "--fates", "-", "--draw", "plan.svg",
                                  input=table)["fates"]
                burnt = sum(row["fate"] == "burnt" for row in fates)
                drawn: Counter[str] = Counter()
                for kind, lines, _ in self.nodes("plan.svg"):
                    text = "\n".join(lines)
                    drawn["burnt"] += (kind == "burnt") + number("N burnt", text)
                    drawn["safe"] += sum(number(pattern, text) for pattern in (
                        "saves N", "\nN protected", "\nN saved"))
                self.assertEqual(drawn, {"burnt": burnt, "safe": size - burnt})
                self.assertLess(len(self.read("plan.svg")), 100_000)

    def test_names_stay_text(self) -> None:
        self.call("solve", self.star([*AWKWARD_NAMES, "x" * 200]), "--draw", "plan.svg")
        spelled = {"two\nlines": "two\\x0alines", "\x1b[2J": "\\x1b[2J",
                   "\u202eleft": "\\u202eleft"}
        self.assertCountEqual(
            [lines[0] for _, lines, _ in self.nodes("plan.svg")],
            ["hub", "x" * 15 + "…" + "x" * 16,
             *(spelled.get(name, name) for name in AWKWARD_NAMES)])

    def test_a_bracket_is_a_name_too(self) -> None:
        for more in (), ("--undirected", "--source", "hub"):
            self.write("edges.csv", "from,to\nhub,]\nhub,a\n" + "a,]\n" * bool(more))
            self.call("solve", "edges.csv", *more, "--draw", "plan.svg")
            self.assertIn(">]<", self.read("plan.svg"))

    def test_size_shows_what_a_move_saves(self) -> None:
        for file, key, names in ((OUTBREAK, "height", ("Ben", "Kofi", "Rosa")),
                                 (CONTACTS, "width", ("Hana", "Eli"))):
            self.call("solve", file, "--undirected", "--source", "Ada",
                      "--draw", "plan.dot")
            sizes = [float(re.search(key + r'="?([\d.]+)', line)[1])
                     for name in names for line in self.read("plan.dot").splitlines()
                     if f"<{name}<" in line]
            self.assertEqual(len(set(sizes)), len(names))
            self.assertEqual(sizes, sorted(sizes, reverse=True))

    def test_the_legend_lists_only_what_appears(self) -> None:
        for file in OUTBREAK, CONTACTS:
            self.call("solve", file, "--undirected", "--source", "Ada",
                      "--budget", 0, "--draw", "plan.dot")
            self.assertNotRegex(self.read("plan.dot"), ">(saved|protected)|move")

    def grid(self, side: int) -> str:
        rows = [("from", "to", "east", "north")]
        rows += [(f"{x - right}/{y - 1 + right}", f"{x}/{y}", x, y)
                 for x in range(side) for y in range(side) for right in (0, 1)
                 if x >= right and y >= 1 - right]
        return self.write("grid.csv", csv_text(rows))

    def test_a_grid_is_drawn_at_its_own_places(self) -> None:
        self.call("solve", self.grid(7), "--undirected", "--source", "3/3",
                  "--budget", 2, "--position", "east,north", "--draw", "plan.svg")
        lefts: dict[str, set[float]] = {}
        for group in ElementTree.fromstring(self.read("plan.svg")).iter(SVG + "g"):
            circle, text = group.find(SVG + "ellipse"), group.find(SVG + "text")
            if circle is not None and text is not None and text.text != "0/0":
                lefts.setdefault(text.text[0], set()).add(float(circle.get("cx")))
        columns = [lefts[str(x)] for x in range(7)]
        self.assertEqual([len(column) for column in columns], [1] * 7)
        self.assertEqual(columns, sorted(columns, key=min))

    def test_a_large_network_stays_a_small_picture(self) -> None:
        grid = ["solve", self.grid(150), "--undirected", "--source", "70/70",
                "--algorithm", "greedy", "--draw", "plan.dot"]
        for more, note in ((("--budget", 4), "Not drawn: 22,"), ((), "stands for"),
                           (("--position", "3,4"), "stands for")):
            self.call(*grid, *more)
            self.assertIn(note, self.read("plan.dot"))
            self.assertLess(self.read("plan.dot").count("width="), 13_000)

    def test_every_picture_comes_as_png_and_pdf(self) -> None:
        for command in (("solve", OUTBREAK), ("curve", OUTBREAK),
                        ("solve", CONTACTS, "--undirected", "--source", "Ada")):
            for name, start in ("a.png", b"\x89PNG"), ("a.pdf", b"%PDF"):
                self.call(*command, "--draw", name)
                self.assertEqual((self.directory / name).read_bytes()[:4], start)

    def test_only_svg_needs_graphviz(self) -> None:
        bare = {**os.environ, "PATH": str(self.directory)}
        done = self.call("solve", OUTBREAK, "--draw", "plan.svg", code=2, env=bare)
        self.assertIn("install Graphviz", done.stderr)
        self.assertIn("Kofi", done.stdout)
        self.call("solve", OUTBREAK, "--draw", "plan.dot", env=bare)
        self.assertRegex(self.read("plan.dot"), "(?s)^digraph.*Kofi")
        self.assertEqual(self.listing(), ["plan.dot"])

    def test_a_failing_graphviz_leaves_no_file(self) -> None:
        script = self.write("dot", "#!/bin/sh\necho '<svg'\nexit 1\n")
        (self.directory / script).chmod(0o700)
        done = self.call("solve", OUTBREAK, "--draw", "plan.svg", code=2,
                         env={**os.environ, "PATH": str(self.directory)})
        self.assertIn("dot", done.stderr)
        self.assertEqual(self.listing(), ["dot"])
