"""Pictures, by the drawing code of the program."""

from __future__ import annotations

import ctypes
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from ._native import lib

_TAKE = ctypes.CFUNCTYPE(None, ctypes.c_char_p)


def picture(function: str, *arguments: Any) -> str:
    """Calls a function of pictures.cc."""
    texts: list[bytes] = []
    succeeded = getattr(lib, function)(*arguments, _TAKE(texts.append))
    if not succeeded:
        raise ValueError(texts[0].decode())
    return texts[0].decode()


def _store(path: str | os.PathLike[str], content: bytes) -> None:
    """The file appears whole or not at all. It keeps its mode, and links to it."""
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


class Pictured:
    """A result that a notebook shows as its picture."""

    def _source(self, as_svg: bool) -> str:
        """SVG if that is wanted and needs no layout, and otherwise Graphviz's DOT."""
        raise NotImplementedError

    def _render(self, kind: str) -> bytes:
        source = self._source(kind == "svg")
        if kind == "dot" or source.startswith("<svg"):
            return source.encode()
        if shutil.which("dot") is None:
            raise FileNotFoundError("this picture needs the program `dot` of Graphviz")
        return subprocess.run(
            ["dot", f"-T{kind}"],
            input=source.encode(),
            stdout=subprocess.PIPE,
            check=True,
        ).stdout

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Writes the picture as .svg, .png, .pdf or .dot, whole or not at all."""
        kind = Path(path).suffix.lower()[1:]
        if kind not in ("svg", "png", "pdf", "dot"):
            raise ValueError(f"draw writes .svg, .png, .pdf or .dot, not {path}")
        _store(path, self._render(kind))

    def _repr_svg_(self) -> str | None:
        try:
            return self._render("svg").decode()
        except FileNotFoundError:
            return None
