"""Builds the wheel, for CMake and for pip (PEP 517), with the standard library alone.

Usage: backend.py BUNDLE_DIRECTORY OUTPUT_DIRECTORY
"""

from __future__ import annotations

import base64
import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parents[1]
HEADER = PROJECT / "include/firefighter.h"
VERSION = ".".join(
    re.findall(r"#define FF_VERSION_\w+ (\d+)", HEADER.read_text("utf-8"))
)
NAME = f"firefighter-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: firefighter
Version: {VERSION}
Summary: Firefighter and RMFC solvers for trees and networks, with proven bounds
License: GPL-3.0-or-later
Requires-Python: >=3.9
Description-Content-Type: text/markdown

{(PROJECT / "docs/python.md").read_text("utf-8")}""".encode()


def pack(bundle: Path, directory: Path) -> str:
    """Makes the wheel from what bundle.sh has gathered, and returns its name."""
    papers = f"{NAME}.dist-info"
    libraries = sorted((bundle / "native").glob("*.so*"))
    glibc = max(
        int(minor)
        for library in libraries
        for minor in re.findall(rb"GLIBC_2\.(\d+)", library.read_bytes())
    )
    tag = f"py3-none-manylinux_2_{glibc}_{platform.machine()}"
    folders = {
        "firefighter": [
            *sorted(HERE.glob("firefighter/*.py")),
            HERE / "firefighter/py.typed",
        ],
        "firefighter/native": [*libraries, HEADER],
        f"{papers}/licenses": sorted((bundle / "licenses").iterdir()),
    }
    files = {
        f"{folder}/{path.name}": path.read_bytes()
        for folder, paths in folders.items()
        for path in paths
    }
    files[f"{papers}/METADATA"] = METADATA
    files[f"{papers}/WHEEL"] = (
        "Wheel-Version: 1.0\nGenerator: firefighter\nRoot-Is-Purelib: false\n"
        f"Tag: {tag}\n"
    ).encode()
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        record += f"{name},sha256={digest.decode()},{len(content)}\n"
    files[f"{papers}/RECORD"] = f"{record}{papers}/RECORD,,\n".encode()
    wheel = f"{NAME}-{tag}.whl"
    with zipfile.ZipFile(directory / wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def build_wheel(
    wheel_directory: str,
    config_settings: object = None,
    metadata_directory: object = None,
) -> str:
    with tempfile.TemporaryDirectory() as build:
        try:
            subprocess.run(
                [
                    "cmake",
                    "-S",
                    str(PROJECT),
                    "-B",
                    build,
                    "-DFIREFIGHTER_BUILD_PYTHON=ON",
                    "-DFIREFIGHTER_BUILD_PROGRAM=OFF",
                    "-DFIREFIGHTER_INSTALL=OFF",
                    f"-DPython3_EXECUTABLE={sys.executable}",
                ],
                check=True,
            )
        except (OSError, subprocess.CalledProcessError) as error:
            raise SystemExit(
                f"{error}\nThe build needs CMake, a C++20 compiler, patchelf, "
                "Abseil, GLPK, Expat, zlib and RapidJSON: see docs/python.md."
            ) from None
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count()))
        subprocess.run(["cmake", "--build", build, "--parallel", jobs], check=True)
        (wheel,) = Path(build).glob("packages/*.whl")
        shutil.copy(wheel, wheel_directory)
        return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """All of the project's source, which is also what the GPL asks to be offered."""
    with tempfile.NamedTemporaryFile() as metadata, tarfile.open(
        Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz"
    ) as archive:

        def clean(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
            entry.uid = entry.gid = 0
            entry.uname = entry.gname = ""
            entry.mode |= 0o644
            return None if "__pycache__" in entry.name else entry

        for path in _source_files():
            archive.add(PROJECT / path, f"{NAME}/{path}", filter=clean)
        metadata.write(METADATA)
        metadata.flush()
        archive.add(metadata.name, f"{NAME}/PKG-INFO", filter=clean)
    return f"{NAME}.tar.gz"


def _source_files() -> list[str]:
    if (PROJECT / ".git").exists():
        listed = subprocess.check_output(
            ["git", "ls-files", "-z"], cwd=PROJECT, text=True
        )
        return [path for path in listed.split("\0")[:-1] if (PROJECT / path).exists()]
    return sorted(set(os.listdir(PROJECT)) - {"build", "PKG-INFO"})


if __name__ == "__main__":
    pack(Path(sys.argv[1]), Path(sys.argv[2]))
