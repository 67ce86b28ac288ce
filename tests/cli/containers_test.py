"""Workbooks, gzip, labels, and the advice that the program gives."""

import gzip
import re
import resource
import zipfile

from program import OUTBREAK, ProgramTest

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STYLES = (
    '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'
)
TREE = [["parent", "child"], ["r", 7], [7, 1234567890123], [7, "a&b"]]
YED = """<graphml xmlns:y="y"><graph edgedefault="directed"><node id="n0"/>
<node id="n1"><data key="d"><y:NodeLabel>Mill</y:NodeLabel></data></node>
<edge source="n0" target="n1"/></graph></graphml>"""


def workbook_parts(sheets):
    """Header cells are inline strings, other text is shared, and a float is a date."""
    strings = []

    def cell(value, inline):
        if not isinstance(value, str):
            return f'<c s="{int(isinstance(value, float))}"><v>{value}</v></c>'
        text = f"<t>{value.replace('&', '&amp;')}</t>"
        if inline:
            return f'<c t="inlineStr"><is>{text}</is></c>'
        strings.append(f"<si>{text}</si>")
        return f'<c t="s"><v>{len(strings) - 1}</v></c>'

    def relation(name, kind, target):
        return (
            f'<Relationship Id="{name}" Type="{RELATIONS}/{kind}" Target="{target}"/>'
        )

    parts, listed = {}, ""
    links = relation("s", "sharedStrings", "sharedStrings.xml")
    links += relation("y", "styles", "styles.xml")
    for number, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f"<row>{''.join(cell(v, i == 0) for v in row)}</row>"
            for i, row in enumerate(rows)
        )
        path = f"worksheets/sheet{number}.xml"
        parts[f"xl/{path}"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        listed += f'<sheet name="{name}" r:id="r{number}"/>'
        links += relation(f"r{number}", "worksheet", path)
    book = relation("b", "officeDocument", "xl/workbook.xml")
    return {
        **parts,
        "xl/sharedStrings.xml": f"<sst>{''.join(strings)}</sst>",
        "xl/styles.xml": STYLES,
        "xl/workbook.xml": f'<workbook xmlns:r="{RELATIONS}">'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "_rels/.rels": f"<Relationships>{book}</Relationships>",
    }


class ContainersTest(ProgramTest):
    def workbook(self, parts):
        with zipfile.ZipFile(
            self.directory / "book.xlsx", "w", zipfile.ZIP_DEFLATED
        ) as book:
            for name, text in parts.items():
                book.writestr(name, text)
        return "book.xlsx"

    def vertices(self, *args):
        return [
            row["vertex"] for row in self.json("solve", *args, "--fates", "-")["fates"]
        ]

    def test_a_workbook_keeps_its_times(self):
        def last_step(cells, *args, style=14):
            rows = [["parent", "child", "t"], *map(list, zip("rab", "abc", cells))]
            parts = workbook_parts({"Times": rows})
            parts["xl/styles.xml"] = STYLES.replace('"14"', f'"{style}"')
            book = self.workbook(parts)
            fates = self.json("solve", book, *args, "--budget", 0, "--fates", "-")
            return max(row["step"] for row in fates["fates"])

        tenths = [45352.5 + n / 864_000 for n in (1, 2, 4)]
        hours = [2 / 24, 3 / 24, 5 / 24]
        hourly = "t", "--step-length", "1h"
        self.assertEqual(last_step(tenths, "--time", "t", "--step-length", "100ms"), 4)
        self.assertEqual(last_step(hours, "--delay", *hourly, style=46), 10)
        self.assertEqual(last_step(hours, "--time", *hourly, style=20), 4)
        self.assertEqual(last_step([2.125, "1,5", 1], "--delay", "t", style=0), 4)

    def test_a_workbook_gives_its_first_table_or_the_named_sheet(self):
        book = self.workbook(
            workbook_parts(
                {
                    "Notes": [["Made in May"]],
                    "Tree": TREE,
                    "Days": [["parent", "child"], ["r", 43899.0]],
                }
            )
        )
        self.assertEqual(self.vertices(book), ["r", "7", "1234567890123", "a&b"])
        for sheet in ("days", 3):
            self.assertEqual(self.vertices(book, "--sheet", sheet), ["r", "2020-03-09"])
        self.refused('"Notes", "Tree"', "solve", book, "--sheet", "None")
        self.refused("--sheet is for workbooks", "solve", OUTBREAK, "--sheet", "1")

    def test_damaged_containers_are_refused(self):
        book = (
            self.directory / self.workbook(workbook_parts({"Tree": TREE}))
        ).read_bytes()
        packed = gzip.compress(OUTBREAK.read_bytes())
        for content in (
            book[:-30],
            book[:80] + bytes(20) + book[100:],
            packed[:-9],
            packed[:-8] + bytes(8),
        ):
            (self.directory / "damaged").write_bytes(content)
            self.refused("damaged: ", "solve", "damaged")

    def test_stored_numbers_keep_their_point_beside_text_and_a_note(self):
        parts = workbook_parts(
            {"T": [["parent", "child", "weight"], ["r", "a", 2125, "", "see p. 2"],
                   ["a", "b", "1,5"]]}
        )
        sheet = "xl/worksheets/sheet1.xml"
        parts[sheet] = parts[sheet].replace("2125", "2.125")
        self.assertEqual(self.json("solve", self.workbook(parts))["objective"], 3.625)

    def test_parts_are_found_by_their_relations_and_in_zip64(self):
        parts = {
            name.replace("xl/", "book/"): text.replace("xl/", "book/").replace(
                '"worksheets/', '"../book/worksheets/'
            )
            for name, text in workbook_parts({"Tree": TREE}).items()
        }
        with zipfile.ZipFile(self.directory / "book.xlsx", "w") as book:
            for name, text in parts.items():
                with book.open(name, "w", force_zip64=True) as member:
                    member.write(text.encode())
        self.assertEqual(len(self.vertices("book.xlsx")), 4)

    def test_nexus_translates_inner_vertices(self):
        tree = self.write(
            "t.nex", "#NEXUS\nbegin trees;\ntranslate 1 A, 2 B, 3 C, 4 D;\n"
            "tree t = ((1,2)3,4);\nend;\n"
        )
        self.assertLessEqual(set("ABCD"), set(self.vertices(tree)))

    def test_gzip_may_have_several_members_and_padding(self):
        text = OUTBREAK.read_bytes()
        (self.directory / "t.gz").write_bytes(
            gzip.compress(text[:50]) + gzip.compress(text[50:]) + bytes(9)
        )
        self.assertEqual(self.json("solve", "t.gz"), self.json("solve", OUTBREAK))

    def test_a_bomb_is_refused_within_a_cap_on_memory(self):
        (self.directory / "bomb.gz").write_bytes(
            gzip.compress(b"a,b\n" * 2**22) * 600
        )
        self.refused("limit", "solve", "bomb.gz")
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, 2**20)

    def test_labels_stand_beside_names_that_stay(self):
        graph = self.write("g.graphml", YED)
        done = self.call("solve", graph, "--draw", "p.dot", "--output", "p.csv")
        self.assertIn("n1 [Mill]", done.stdout)
        self.assertIn("Mill", self.read("p.dot"))
        self.assertEqual(self.read("p.csv"), "step,vertex\n1,n1\n")
        self.assertEqual(
            self.json("solve", graph)["plan"],
            [{"step": 1, "vertex": "n1", "label": "Mill"}],
        )

    def test_a_plan_may_stand_in_a_fence(self):
        plan = self.call("solve", OUTBREAK, "--json").stdout
        self.call(
            "check", OUTBREAK, self.write("plan.md", f"```json\n// ours\n{plan}```\n")
        )

    def test_advice_names_only_flags_that_the_format_takes(self):
        ring = self.write(
            "g.graphml",
            YED.replace(' edgedefault="directed"', "").replace(
                "</graph>",
                '<node id="n2"/><edge source="n1" target="n2"/>'
                '<edge source="n2" target="n0"/></graph>',
            ),
        )
        error = self.call("solve", ring, code=2).stderr
        self.assertLessEqual(
            set(re.findall(r"--[a-z-]+", error)),
            {"--source", "--undirected", "--directed"},
        )
        self.assertNotIn(" option", error)
