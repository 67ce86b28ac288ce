"""A table must prove that it is one, and advice needs the evidence of a guess."""

import re
import shlex

from program import ProgramTest

RING = "1 2\n1 3\n1 4\n2 3\n3 5\n4 5\n5 6\n2 7\n6 7\n"
NETWORK = ("--undirected", "--source", "1")
TREE = "from,to,R\n1,2,0.1\n2,3,0.1\n2,4,0.1\n4,5,0.1\n"


class ReadingTest(ProgramTest):
    def size(self, text, *flags):
        return self.json("solve", self.write("g", text), *flags)["vertices"]

    def notes(self, text, *flags):
        return self.call("solve", self.write("g", text), *flags).stderr

    def stops(self, cause, text, *flags):
        self.refused(cause, "solve", self.write("g", text), *flags)

    def test_count_lines_are_no_edges(self):
        both_ways = RING + "".join(line[::-1] + "\n" for line in RING.splitlines())
        for head, edges, vertices in (
            ("7 9\n", RING, 7),
            ("7 7 9\n", RING, 7),
            ("# made by hand\n7\n9\n", RING, 7),
            ("9\n", RING, 7),
            ("10 9\n", RING, 10),
            ("7 9\n", both_ways, 7),
            ("12345\n7\n9\n0\n1\n1\n", RING, 7),
            ("7,9\n", RING.replace(" ", ","), 7),
            ("4 3\n", "1 2\n1 3\n3 4\n", 4),
            ("3 3\n", "1 b\nb c\nc 1\n", 3),
            ("9 7\n", RING, 7),
            ("7 9\n", RING.replace(" ", "\t"), 7),
            ("Roads of the county\n7 9\n", RING, 7),
            ("Nodes: 7 Edges: 9\n", RING, 7),
            ("7 nodes\n9 edges\n", RING, 7),
            ("4 nodes\n3 edges\n", "0 1\n0 2\n2 3\n", 4),
            ("7 9 undirected\n", RING, 7),
            ("5 5\n", "0 1 2 3\n1 4\n2 4\n3\n4\n", 5),
        ):
            with self.subTest(head=head):
                self.assertEqual(self.size(head + edges, *NETWORK), vertices)
                self.assertIn("count", self.notes(head + edges, *NETWORK))
        self.assertEqual(self.size("7 9\n" + RING, "--no-header", *NETWORK), 8)

    def test_doubtful_counts_stop_the_reading_and_both_ways_out_work(self):
        for text, flags, as_counts, as_edge in (
            ("7 12\n" + RING, NETWORK, 7, 8),
            ("4 3\n3 2\n3 1\n1 0\n", (), 4, 5),
        ):
            self.stops("line 1", text, *flags)
            self.assertEqual(self.size(text, "--header", *flags), as_counts)
            self.assertEqual(self.size(text, "--no-header", *flags), as_edge)

    def test_counted_edges_among_other_rows_stop_the_reading(self):
        places = "".join(f"{10 * v} {7 * v}\n" for v in range(2, 9))
        labels = "".join(f"{v} v{v}\n" for v in range(1, 8))
        for text in (
            "7 9\n" + places + RING,
            ("7 9\n" + RING) * 3,
            "7\n" + labels + "9\n" + RING,
            "9 8\n" + "".join(f"0 {v}\n" for v in range(1, 9)) + "0 0\n",
        ):
            with self.subTest(text=text):
                self.stops("seems to count", text, *NETWORK)

    def test_a_first_row_that_adds_up_by_chance_is_no_count(self):
        for text, vertices in (
            ("2,23,4\n2,22,9\n2,21,6\n2,17,9\n2,4,9\n", 6),
            ("1 3 2\n3\n0 4\n4\n2 0\n", 5),
            ("5 3 1\n3\n1 4 2\n4\n2\n", 5),
            ("5,3\n,5\n5,1\n1,2\n", 4),
        ):
            with self.subTest(text=text):
                self.assertEqual(self.size(text), vertices)
        self.stops("may count", "5 4\n4 3\n3 2\n2 1\n1 5\n", *NETWORK)

    def test_other_formats_are_refused_by_name_whatever_the_direction(self):
        for name, text in (
            ("METIS", "4 4\n2 3\n1 3 4\n1 2\n2\n"),
            ("METIS", "4 4\n2 4\n1 3\n2 4\n1 3\n"),
            ("and the weights", "3 2 1\n2 5\n1 5 3 7\n2 7\n"),
            ("EPANET", "[TITLE]\nx\n[JUNCTIONS]\n1 2\n[PIPES]\n9 1 2\n"),
            ("MATPOWER", "function mpc = c\nmpc.branch = [\n1 2 0.1;\n];\n"),
            ("TNTP", "<NUMBER OF NODES> 2\n~ a b ;\n1 2 ;\n"),
            ("raster", "ncols 2\nnrows 2\ncellsize 1\n1 2\n2 3\n"),
            ("OSMnx", '<osm version="0.6"></osm>'),
        ):
            with self.subTest(name=name):
                self.stops(name, text, *NETWORK)

    def test_notes_are_left_out_below_the_table_and_stop_it_elsewhere(self):
        note = "Note: all in ohms,,\n"
        self.assertEqual(self.size(TREE + note), 5)
        self.assertIn("line 6: left out as a note", self.notes(TREE + note))
        self.stops("line 6", TREE + note + "5,6,0.1\n")
        self.stops("line 6", TREE + "Checked in May, by the owner\n")
        self.stops("line 5", "a b\nb c\nb d\nd e\nMade by the owner\n")
        self.assertEqual(self.size(TREE + note, "--format", "table"), 6)

    def test_an_isolated_pair_may_have_an_odd_name(self):
        pair = "Bank of New York Mellon,x\n"
        self.assertEqual(self.size("from,to\na,b\nb,c\n" + pair + "b,d\n"), 6)
        path = "".join(f"v{v},v{v + 1}\n" for v in range(300))
        alike = "v7,Bank of the West Indies\n"
        self.assertEqual(self.size("from,to\n" + path + alike + pair), 304)
        self.assertEqual(self.size("1 2\n2 3\n2 4\n8 9 0.5\n"), 6)

    def test_blanks_in_names_do_not_split_a_ring_with_tabs(self):
        ring = "1\tb\nb\tNew York\nNew York\tc\nc\td\nd\t1\n"
        self.assertEqual(self.size(ring, *NETWORK), 5)
        self.assertEqual(self.size(ring, "--directed", "--source", "New York"), 5)

    def test_sections_ragged_rows_and_skipped_rows_stop_the_reading(self):
        nodes = "".join(f"{v},{v % 3},0\n" for v in range(1, 41))
        for cause, text in (
            ("second table", "id,x,y\n1,0,0\n2,0,1\n3,1,1\nfrom,to\n1,2\n2,3\n"),
            ("second table", f"id,x,y\n{nodes}from,to\n1,2\n2,3\n"),
            ("many lengths", "1 2\n1 3 7 8\n2 4 9\n2 5 9 9 9\n"),
            ("most rows", "1,2\n#2,3\n#3,4\n#4,5\n"),
        ):
            with self.subTest(cause=cause):
                self.stops(cause, text, *NETWORK)

    def test_a_table_without_edges_gets_no_advice(self):
        for text in (
            "time,fans,account\n0,29,60\n9,60,13\n36,42,61\n81,53,64\n",
            "id,sex,job\nA,F,Nurse\nB,M,Clerk\nC,F,Nurse\nD,F,Cook\n",
            "x,y,z\n1,1,a\n2,2,b\n1,2,c\n2,1,d\n3,3,e\n2,3,f\n3,1,g\n",
            "name,town,age\nAnn,Ely,30\nBob,Rye,41\nCy,Wem,52\n",
            "q1,q2,q3\n1,1,2\n2,2,1\n1,2,3\n2,3,3\n3,1,1\n",
            "id,class\n" + "".join(f"{v},{v % 3 or 3}\n" for v in range(1, 13)),
            "case,generation,ward\n1,,A\n2,1,B\n3,1,A\n4,2,B\n",
            "chrom,start,end\nc,4,23\nc,108,172\nc,209,247\nc,302,390\n",
            "a1,delay\n1,2\n2,3\n2,4\n",
        ):
            with self.subTest(text=text):
                error = self.call("solve", self.write("g", text), "--directed", code=2)
                self.assertIn("cannot tell which columns", error.stderr)
                self.assertNotRegex(error.stderr, r"--columns \d")

    def test_advised_columns_give_the_tree(self):
        text = "up,down,from,to\na,b,1,2\nb,c,2,3\nb,d,3,4\nd,e,4,5\n"
        error = self.call("solve", self.write("a b.csv", text), code=2).stderr
        advised = self.json(*shlex.split(error.splitlines()[-1])[1:])
        self.assertEqual((advised["vertices"], advised["objective"]), (5, 4))

    def test_the_advised_weight_is_taken(self):
        advice = re.search(r"--weight \d", self.notes("a b 5\nb c 7\n"))[0]
        self.assertEqual(self.json("solve", "g", *advice.split())["objective"], 12)
        ring = "1 2 5\n2 3 7\n1 3 9\n"
        self.assertNotIn("--weight", self.notes(ring, *NETWORK))

    def test_a_column_of_directions_is_obeyed_or_named(self):
        for header, one_way, two_way in (
            ("Type", "Directed", "Undirected"),
            ("directed", "true", "false"),
        ):
            text = f"Source,Target,{header}\na,b,{one_way}\nc,b,{two_way}\n"
            flags = ("--directed", "--source", "a")
            saved = self.json("solve", self.write("g", text), *flags)["objective"]
            self.assertEqual(saved, 2)
            self.assertIn(header, self.notes(text, "--undirected", "--source", "a"))
        self.assertIn("line 3", self.notes("from,to,status\na,b,1\nb,c,0\n"))

    def test_parents_of_cases(self):
        cases = "herd,area,infected_by\n1,x,\n2,y,1\n3,y,1\n4,x,2\n5,z,\n5,x,\n"
        self.assertEqual(self.size(cases, "--directed"), 5)
        self.stops("several", 'id,infector\n1,\n2,1\n3,"1; 2"\n', "--directed")
