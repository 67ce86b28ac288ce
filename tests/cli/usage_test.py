"""Help, version, bad usage, and the manuals' agreement with the program."""

import os
import re
import shlex
import shutil

from program import OUTBREAK, PROJECT, ProgramTest

COMMANDS = ("solve", "rmfc", "prevent", "check", "curve", "rank", "transform")


class UsageTest(ProgramTest):
    def test_version(self) -> None:
        self.assertEqual(self.call("--version").stdout,
                         f"firefighter {os.environ['FIREFIGHTER_VERSION']}\n")

    def test_examples_in_the_help_run(self) -> None:
        shutil.copytree(PROJECT / "examples", self.directory, dirs_exist_ok=True)
        self.write("typed.csv", "step,vertex\n1,Ben\n1,Cora\n")
        for command in ("", *COMMANDS):
            text = self.call(*command.split(), "--help").stdout
            self.assertEqual(self.call("-h", *command.split()).stdout, text)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)
            examples = re.findall(r"^  firefighter (.*)", text.replace("\\\n", ""),
                                  re.MULTILINE)
            self.assertTrue(examples)
            for example in examples:
                with self.subTest(example):
                    self.call(*shlex.split(example))

    def test_manuals_name_exactly_the_options(self) -> None:
        def options(text: str) -> set[str]:
            return set(re.findall(r"(?<!-)--[a-z][a-z-]*", text.replace("\\-", "-")))

        offered = options(self.call("--help").stdout)
        for command in COMMANDS:
            offered |= options(self.call(command, "--help").stdout)
        for pages in (("cli.md", "formats.md", "rules.md", "prevention.md"),
                      ("firefighter.1",)):
            texts = [(PROJECT / "docs" / page).read_text("utf-8") for page in pages]
            self.assertEqual(options("\n".join(texts)), offered)

    def test_bad_commands(self) -> None:
        self.refused("solve, rmfc, prevent, check")
        self.refused('"slove" is no command', "slove", OUTBREAK)
        self.refused("FILE is required", "solve")
        self.refused("PLAN is required", "check", OUTBREAK)
        self.refused("--to is required", "transform", OUTBREAK)
        self.refused("--algorithm", "rmfc", OUTBREAK, "--algorithm", "lp-rounding")
        self.refused("--up-to", "curve", OUTBREAK, "--up-to", 0)
        self.refused("or .dot, not .gif", "curve", OUTBREAK, "--draw", "curve.gif")

    def test_bad_options(self) -> None:
        for option, *values in (
            ("--epsilon", "1"), ("--epsilon", "-0.1"), ("--epsilon", "nan"),
            ("--epsilon", "1%"), ("--budget", "-1"), ("--budget", "1.5"),
            ("--budget", "1,,2"), ("--budget", "0x10"), ("--budget", "2147483648"),
            ("--budget", "1", "--budget", "2"), ("--budget",), ("--threads", "0"),
            ("--time-limit", "-1"), ("--time-limit", "nan"), ("--columns", "a"),
            ("--columns", "a,b,c"), ("--algorithm", "log-star"), ("--format", "xls"),
            ("--delimiter", "ab"), ("--decimal", ";"), ("--header", "--no-header"),
            ("--output", ""), ("--output", "--json"),
            ("--draw", "plan.jpg"), ("--unheard-of",),
        ):
            with self.subTest(option, values=values):
                self.refused(option, "solve", OUTBREAK, option, *values)

    def test_bad_input(self) -> None:
        self.refused("absent.csv", "solve", "absent.csv")
        self.refused("empty", "solve", self.write("nothing.csv", ""))
        self.refused("cycle", "solve", "-", "--source", "a", input="a,b\nb,c\nc,a\n")
        self.refused("Zed", "solve", OUTBREAK, "--source", "Zed")
        self.refused("Zed", "rmfc", OUTBREAK, "--targets", "-", input="Ben\nZed\n")
        self.refused("standard input", "check", "-", "-")
