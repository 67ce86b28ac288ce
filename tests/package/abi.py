"""Compares a build with the ABI baseline. As a script, extends the baseline.

abidiff holds the functions and their types. Version 2.2 overlooks a changed
enumerator, and no signature reaches ff_fate, so a second file holds the constants.
"""

import re
import sys
from pathlib import Path

from support import HEADER, attempt, run

BASELINE = Path(__file__).with_name("abi") / "libfirefighter.abi"
CONSTANTS = BASELINE.with_name("constants.txt")


def without_comments(header: Path) -> str:
    return re.sub(r"/\*.*?\*/", "", header.read_text(), flags=re.DOTALL)


def functions(header: Path) -> set[str]:
    return set(re.findall(r"FF_API [^;(]*\b(ff_\w+)\(", without_comments(header)))


def constants(header: Path) -> list[str]:
    """Each enumerator as `enum name = value`, or as much of that as is written."""
    enums = re.findall(r"enum (\w+)[^{;]*\{([^}]*)\}", without_comments(header))
    return [
        " ".join([name, *entry.split()])
        for name, body in enums
        for entry in body.split(",")
        if entry.strip()
    ]


def lost_constants(header: Path) -> list[str]:
    return sorted(set(CONSTANTS.read_text().splitlines()) - set(constants(header)))


def differences(library: Path, *options: str) -> str:
    """abidiff's report against the baseline, or "" if there is no difference."""
    if ".debug_info" not in run("readelf", "--section-headers", library):
        raise AssertionError(f"{library} has no debug information, so no signatures")
    result = attempt(
        "abidiff", "--no-architecture", "--no-default-suppression", *options,
        "--exported-interfaces-only", BASELINE, library,
    )
    if result.returncode & 3:  # the bits for abidiff's own failures
        raise AssertionError(f"abidiff failed: {result.stdout}{result.stderr}")
    return result.stdout if result.returncode else ""


def update(library: Path) -> None:
    if BASELINE.exists():
        broken = [differences(library, "--no-added-syms"), *lost_constants(HEADER)]
        if any(broken):
            sys.exit("\n".join([*broken, "This breaks the ABI: see docs/packaging.md"]))
    BASELINE.parent.mkdir(exist_ok=True)
    run(
        "abidw", "--header-file", HEADER, "--drop-private-types",
        "--exported-interfaces-only", "--drop-undefined-syms", "--no-architecture",
        "--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--short-locs",
        "--no-elf-needed", "--type-id-style", "hash", "--out-file", BASELINE, library,
    )
    CONSTANTS.write_text("".join(f"{line}\n" for line in constants(HEADER)))


if __name__ == "__main__":
    update(Path(sys.argv[1]))
