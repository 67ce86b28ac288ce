"""The library's tables and pictures. Graphviz turns its DOT into other formats."""

from __future__ import annotations

import contextlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from ._native import Handle, Unsupported, constants, lib, text

FORMS = constants("FORM")


def store(path: str | os.PathLike[str], content: bytes) -> None:
    """As ff_text_write_file, which takes only the texts of the library."""
    file = Path(os.path.realpath(path))
    if file.exists() and not (file.is_file() and os.access(file, os.W_OK)):
        file.write_bytes(content)  # To a pipe or a device; all else raises.
        return
    try:
        with tempfile.TemporaryDirectory(prefix=".", dir=file.parent) as folder:
            whole = Path(folder, file.name)
            whole.write_bytes(content)
            if file.exists():
                shutil.copymode(file, whole)
            whole.replace(file)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None


def is_csv(path: str | os.PathLike[str]) -> bool:
    return Path(path).suffix.lower() == ".csv"


class Presented:
    """A result that can be written and drawn. A notebook shows its picture."""

    def _text(self, form: str) -> Handle:
        raise NotImplementedError

    def _bytes(self, form: str) -> bytes:
        owner = self._text(form)
        return bytes(lib.ff_text_string(owner))

    def _write(self, path: str | os.PathLike[str], prefix: str = "") -> None:
        form = "csv" if is_csv(path) else "json"
        lib.ff_text_write_file(self._text(prefix + form), text(os.fspath(path)))

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes the program's CSV if the path ends in .csv, and else its JSON."""
        self._write(path)

    def _render(self, kind: str) -> bytes:
        if kind == "svg":  # Only some pictures need a layout.
            with contextlib.suppress(Unsupported):
                return self._bytes("svg")
        source = self._bytes("dot")
        if kind == "dot":
            return source
        if shutil.which("dot") is None:
            raise FileNotFoundError("this picture needs the program `dot` of Graphviz")
        return subprocess.check_output(["dot", f"-T{kind}"], input=source)

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Writes the picture as .svg, .png, .pdf or .dot, whole or not at all."""
        kind = Path(path).suffix.lower()[1:]
        if kind not in ("svg", "png", "pdf", "dot"):
            raise ValueError(f"draw writes .svg, .png, .pdf or .dot, not {path}")
        store(path, self._render(kind))

    def _repr_svg_(self) -> str | None:
        try:
            return self._render("svg").decode()
        except FileNotFoundError:
            return None
