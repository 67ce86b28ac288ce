"""Runs the built program, which the variable FIREFIGHTER names, as a user would."""

import csv
import io
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, Iterable, Sequence

PROGRAM = str(Path(os.environ["FIREFIGHTER"]).resolve())
PROJECT = Path(__file__).resolve().parents[2]
OUTBREAK = PROJECT / "examples/outbreak.csv"
CONTACTS = PROJECT / "examples/contacts.csv"
FEEDER = PROJECT / "examples/feeder.csv"
CRITICAL = PROJECT / "examples/critical.txt"
CLADES = PROJECT / "examples/clades.nwk"
TIMEOUT = 120

# Each means something to a spreadsheet, a terminal, CSV, JSON, XML or Graphviz.
AWKWARD_NAMES = [
    "=1+1", "+44 20", "-5", "@home", "'tis", "007", "1234567890123456789", "1e5",
    "3-4", "SEPT2", "a,b", "a;b", 'say "hi"', " padded ", "#1", "two\nlines",
    "\x1b[2J", "\u202eleft", "<b>&amp;</b>", "back\\slash\\N", "ends\\", "Zoë 🔥",
]


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return text.getvalue()


def csv_rows(text: str) -> list[list[str]]:
    return list(csv.reader(io.StringIO(text, newline="")))


class ProgramTest(unittest.TestCase):
    """Each test has a working directory of its own."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.directory = Path(scratch.name)

    def write(self, name: str, text: str) -> str:
        (self.directory / name).write_bytes(text.encode())
        return name

    def read(self, name: str) -> str:
        return (self.directory / name).read_bytes().decode()

    def listing(self) -> list[str]:
        return sorted(os.listdir(self.directory))

    def star(self, leaves: Sequence[object]) -> str:
        rows = [("parent", "child"), *(("hub", leaf) for leaf in leaves)]
        return self.write("star.csv", csv_text(rows))

    def call(
        self, *args: object, code: int = 0, **options: Any
    ) -> "subprocess.CompletedProcess[str]":
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(
            [PROGRAM, *map(str, args)], cwd=self.directory, encoding="utf-8",
            stderr=subprocess.PIPE, timeout=TIMEOUT, **options)
        self.assertEqual(done.returncode, code, done.stderr)
        # A sanitizer's report also ends in exit code 1.
        self.assertNotRegex(done.stderr, "Sanitizer|runtime error")
        return done

    def json(self, *args: object, **options: Any) -> Any:
        return json.loads(self.call(*args, "--json", **options).stdout)

    def refused(self, cause: str, *args: object, **options: Any) -> None:
        done = self.call(*args, code=2, **options)
        self.assertIn(cause, done.stderr)
        self.assertFalse(done.stdout)
