"""Result files: whole or absent, never over an input, and with names as text."""

import json
import os
import resource
import stat

from program import AWKWARD_NAMES, OUTBREAK, ProgramTest, csv_rows

PLAN = "step,vertex\n1,Ben\n2,Kofi\n3,Rosa\n"


class FilesTest(ProgramTest):
    def test_the_extension_chooses_and_then_the_json_flag(self) -> None:
        for given, is_json in (("a.csv", False), ("b.JSON", True), ("c", False),
                               ("d.csv --json", False), ("e --json", True)):
            name, *flags = given.split()
            self.assertIn("optimal",
                          self.call("solve", OUTBREAK, "--output", name, *flags).stdout)
            if is_json:
                self.assertEqual(json.loads(self.read(name))["objective"], 18)
            else:
                self.assertEqual(self.read(name), PLAN)

    def test_a_file_on_standard_output_replaces_the_summary(self) -> None:
        for name in ("-", "/dev/fd/1"):
            done = self.call("solve", OUTBREAK, "--output", name)
            self.assertEqual(done.stdout, PLAN)
        with open(self.directory / self.write("log", "before\n"), "a") as log:
            self.call("solve", OUTBREAK, "--output", "/dev/fd/1", stdout=log)
        self.assertEqual(self.read("log"), "before\n" + PLAN)

    def test_inputs_are_never_overwritten(self) -> None:
        tree = self.star("ab")
        before = self.read(tree)
        (self.directory / "soft").symlink_to(tree)
        os.link(self.directory / tree, self.directory / "hard")
        for name in (tree, f"./{tree}", "soft", "hard"):
            self.refused("an input", "solve", tree, "--output", name)
        with open(self.directory / tree) as stream:
            self.refused("an input", "solve", "-", "--fates", tree, stdin=stream)
        self.refused("an input", "rmfc", OUTBREAK, "--targets", tree, "--output", tree)
        self.refused("an input", "check", OUTBREAK, tree, "--fates", tree)
        self.assertEqual(self.read(tree), before)

    def test_bad_destinations_are_refused_before_reading(self) -> None:
        (self.directory / "loop").symlink_to("loop")
        for cause, *options in (
            ("No such file", "--output", "absent/plan.csv"),
            ("Is a directory", "--output", "."), ("symbolic", "--output", "loop"),
            ("both", "--output", "a.csv", "--fates", "./a.csv"),
            ("standard output", "--output", "-", "--fates", "-"),
        ):
            self.refused(cause, "solve", "-", *options)

    def test_links_and_modes_are_kept(self) -> None:
        private = self.directory / self.write("private.csv", "old")
        private.chmod(0o600)
        for link, target in (("link", "private.csv"), ("dangling", "new.csv")):
            (self.directory / link).symlink_to(target)
            self.call("solve", OUTBREAK, "--output", link)
            self.assertTrue((self.directory / link).is_symlink())
            self.assertEqual(self.read(target), PLAN)
        self.assertEqual(stat.S_IMODE(private.stat().st_mode), 0o600)

    def test_a_named_pipe_is_written_in_place(self) -> None:
        os.mkfifo(self.directory / "pipe")
        reader = os.open(self.directory / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.call("solve", OUTBREAK, "--output", "pipe")
        self.assertEqual(os.read(reader, 1000).decode(), PLAN)

    def test_a_failed_write_keeps_the_old_file_and_the_other_results(self) -> None:
        def limit_file_size() -> None:
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.write("fates.csv", "old")
        done = self.call("solve", OUTBREAK, "--fates", "fates.csv", "--output",
                         "plan.csv", code=2, preexec_fn=limit_file_size)
        self.assertIn("cannot write fates.csv", done.stderr)
        self.assertIn("Kofi", done.stdout)
        self.assertEqual({name: self.read(name) for name in self.listing()},
                         {"fates.csv": "old", "plan.csv": PLAN})

    def test_a_full_disk_and_a_closed_pipe_are_errors(self) -> None:
        with open("/dev/full", "w") as full:
            self.refused("No space", "solve", OUTBREAK, stdout=full)
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.refused("Broken pipe", "solve", OUTBREAK, "--output", "a", stdout=writer)
        self.assertEqual(self.read("a"), PLAN)


class NamesTest(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.tree = (self.star(AWKWARD_NAMES), "--budget", len(AWKWARD_NAMES))

    def test_names_read_back_through_check(self) -> None:
        for name in ("plan.csv", "plan.json"):
            plan = self.json("solve", *self.tree, "--output", name)["plan"]
            self.assertCountEqual([move["vertex"] for move in plan], AWKWARD_NAMES)
            self.assertEqual(self.json("check", *self.tree, name)["burnt"], [])

    def test_spreadsheets_see_text_and_ids_still_join(self) -> None:
        self.call("solve", *self.tree, "--output", "plan.csv", "--fates", "fates.csv")
        formulas = ["'=1+1", "'+44 20", "'@home", "''tis"]
        numbers = ["-5", "007", "1234567890123456789", "1e5", "3-4", "SEPT2"]
        plan = [name for _, name in csv_rows(self.read("plan.csv"))]
        self.assertCountEqual([name for name in plan if name.startswith("'")],
                              formulas + ["'" + name for name in numbers])
        fates = [name for name, _, _ in csv_rows(self.read("fates.csv"))]
        self.assertCountEqual([name for name in fates if name[0] == "'"], formulas)
        self.assertCountEqual([name.removeprefix("'") for name in fates[1:]],
                              ["hub", *AWKWARD_NAMES])

    def test_the_terminal_gets_no_control_characters(self) -> None:
        summary = self.call("solve", *self.tree).stdout
        self.assertIn("two\\x0alines", summary)
        self.assertIn("Zoë 🔥", summary)
        for text in (
            summary, self.call("solve", *self.tree, "--json").stdout,
            self.call("solve", *self.tree, "--source", "\x1b[2J").stdout,
            self.call("solve", *self.tree, "--source", "\x1b[3J", code=2).stderr,
        ):
            self.assertNotRegex(text, "[\x1b\u202e]")
