"""What the package tests share."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADER = ROOT / "include" / "firefighter.h"
PACKAGES = ROOT / "build" / "packages"
# What the examples print in every language. Protecting vertex 2 and then one of
# 3 and 4 saves six; protecting 1 and then 5 saves seven and every leaf.
EXAMPLE_ANSWER = "saved 7, bound 7, firefighters 1\n"

VERSION = ".".join(re.findall(r"#define FF_VERSION_\w+ (\d+)", HEADER.read_text()))
MAJOR = VERSION.split(".")[0]
SONAME = f"libfirefighter.so.{MAJOR}"


def attempt(
    *command: object, cwd: Path | None = None, env: Mapping[str, str] | None = None
) -> "subprocess.CompletedProcess[str]":
    """Runs a command, with `env` added to the environment."""
    return subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env={**os.environ, "LC_ALL": "C.UTF-8", "LD_LIBRARY_PATH": "", **(env or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )


def run(
    *command: object, cwd: Path | None = None, env: Mapping[str, str] | None = None
) -> str:
    """Returns the standard output of a command that must succeed."""
    result = attempt(*command, cwd=cwd, env=env)
    if result.returncode != 0:
        raise AssertionError(
            f"{result.args} exited with {result.returncode}:\n"
            f"{result.stdout[-5000:]}{result.stderr[-5000:]}"
        )
    return result.stdout


def package(pattern: str) -> Path:
    """The one file of build/packages that matches; `{}` stands for the version."""
    found = list(PACKAGES.glob(pattern.format(VERSION)))
    if len(found) != 1:
        raise AssertionError(f"{PACKAGES} has {len(found)} files like {pattern}")
    return found[0]


def scratch(case: type[unittest.TestCase]) -> Path:
    """A directory outside the checkout that lasts as long as the class's tests."""
    directory = Path(tempfile.mkdtemp(prefix="firefighter-"))
    case.addClassCleanup(shutil.rmtree, directory)
    return directory


def copy_consumer(destination: Path) -> Path:
    """Lays out a user's CMake project around the C example."""
    shutil.copytree(ROOT / "tests" / "package" / "consumer", destination)
    shutil.copy(ROOT / "examples" / "solve.c", destination)
    return destination


def has_dotnet_sdk() -> bool:
    sdks = run("dotnet", "--list-sdks") if shutil.which("dotnet") else ""
    return any(int(line.partition(".")[0]) >= 8 for line in sdks.splitlines())
