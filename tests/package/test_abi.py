"""The library keeps its ABI, and the check notices when it does not."""

import os
import re
import unittest
from pathlib import Path

import abi
from support import HEADER, ROOT, SONAME, run, scratch

LIBRARY = Path(os.environ.get("FIREFIGHTER_LIBRARY", ROOT / "build/lib" / SONAME))


class LibraryTest(unittest.TestCase):
    def test_matches_the_baseline(self) -> None:
        advice = "after adding a function or a constant, run ./dev abi"
        self.assertEqual(abi.differences(LIBRARY), "", advice)
        recorded = abi.CONSTANTS.read_text().splitlines()
        self.assertEqual(abi.constants(HEADER), recorded, advice)

    def test_every_enumerator_has_an_explicit_value(self) -> None:
        for constant in abi.constants(HEADER):
            self.assertRegex(constant, r"^ff_\w+ FF_\w+ = \d+$")

    def test_exports_just_the_header_with_versions(self) -> None:
        exported = set()
        for line in run("nm", "--dynamic", "--defined-only", LIBRARY).splitlines():
            _, kind, symbol = line.split()
            if kind != "A":  # the name of a version
                self.assertRegex(symbol, r"^ff_\w+@@FIREFIGHTER_\d+\.\d+$")
                exported.add(symbol.partition("@")[0])
        self.assertEqual(exported, abi.functions(HEADER))

    def test_has_the_soname(self) -> None:
        self.assertIn(f"soname: [{SONAME}]", run("readelf", "--dynamic", LIBRARY))

    def test_header_needs_only_c_and_shows_no_struct(self) -> None:
        code = abi.without_comments(HEADER)
        includes = set(re.findall(r"#include (\S+)", code))
        self.assertEqual(includes, {"<stddef.h>", "<stdint.h>"})
        self.assertNotRegex(code, r"(struct|union)[\w\s]*\{")

    def test_baseline_has_every_signature_and_nothing_internal(self) -> None:
        baseline = abi.BASELINE.read_text()
        described = set(re.findall(r"<function-decl name='(\w+)'", baseline))
        self.assertEqual(described, abi.functions(HEADER))
        self.assertNotRegex(baseline, r"='[^']*/[^']*'")
        self.assertNotRegex(baseline, r"<(data-member|namespace-decl)")


class CheckTest(unittest.TestCase):
    """Runs the check on libraries of empty functions, made from edited headers."""

    def edit_header(self, old: str, new: str) -> Path:
        text = abi.without_comments(HEADER)
        self.assertIn(old, text)
        header = scratch(type(self)) / HEADER.name
        header.write_text(text.replace(old, new, 1))
        return header

    def library_after(self, old: str, new: str) -> Path:
        header = self.edit_header(old, new)
        source, library = header.with_name("stub.cc"), header.with_name(SONAME)
        declarations = re.findall(r"^FF_API [^;]*", header.read_text(), re.MULTILINE)
        source.write_text(
            f'#include "{header.name}"\n'
            + "".join(f"{each} {{ __builtin_trap(); }}\n" for each in declarations)
        )
        run(
            "c++", "-g", "-shared", "-fPIC", f"-Wl,-soname,{SONAME}",
            f"-Wl,--version-script={ROOT}/cmake/firefighter.map", source, "-o", library,
        )
        return library

    def test_accepts_the_header_as_it_is(self) -> None:
        self.assertEqual(abi.differences(self.library_after("", "")), "")

    def test_reports_each_kind_of_break(self) -> None:
        for old, new, culprit in [
            ("double epsilon", "float epsilon", "ff_solve_ptas"),
            ("double epsilon", "double epsilon, int seed", "ff_solve_ptas"),
            ("double ff_solution_bound", "int ff_solution_bound", "ff_solution_bound"),
            ("double elapsed_seconds", "int elapsed_seconds", "ff_progress_callback"),
            ("FF_API const char *ff_version(void);", "", "ff_version"),
        ]:
            with self.subTest(new=new, culprit=culprit):
                library = self.library_after(old, new)
                self.assertIn(culprit, abi.differences(library, "--no-added-syms"))

    def test_tells_an_addition_from_a_break(self) -> None:
        old = "FF_API const char *ff_version(void);"
        library = self.library_after(old, f"{old}\nFF_API int ff_novelty(void);")
        self.assertIn("ff_novelty", abi.differences(library))
        self.assertEqual(abi.differences(library, "--no-added-syms"), "")

    def test_reports_a_changed_constant(self) -> None:
        for enum, old in [("ff_status", "FF_OK = 0"), ("ff_fate", "FF_FATE_SAVED = 2")]:
            header = self.edit_header(old, old + "7")
            self.assertEqual(abi.lost_constants(header), [f"{enum} {old}"])
