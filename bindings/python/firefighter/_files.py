"""The content of the caller's files, and copies of it for the library to read."""

from __future__ import annotations

import dataclasses
import os
import re
import stat
import tempfile
from pathlib import Path
from typing import Hashable, Iterable, Sequence

from ._native import InputError, text

_MOST_BYTES = 8 << 30


@dataclasses.dataclass(frozen=True, eq=False)
class Document:
    """A file, or a table as the text of one."""

    content: bytes
    path: str = ""  # For messages.
    headers: Sequence[Hashable] = ()  # Of a table.

    @staticmethod
    def of_file(path: str | os.PathLike[str]) -> Document:
        """Its content now, which a later change or another machine cannot affect."""
        status = os.stat(path)
        if stat.S_ISCHR(status.st_mode) or status.st_size > _MOST_BYTES:
            raise ValueError(f"{path}: not a file of at most 8 GiB")
        with open(path, "rb") as file:
            return Document(file.read(), os.fsdecode(path))

    def column(self, header: Hashable) -> Hashable:
        """The library takes a number for a place from 1, and pandas for a header."""
        is_place = header in self.headers and not re.search(r"\D", str(header))
        return self.headers.index(header) + 1 if is_place else header


@dataclasses.dataclass(frozen=True, eq=False)
class Files:
    """Recorded fires, or the one file of a network."""

    documents: list[Document]

    @staticmethod
    def of(paths: Iterable[str | os.PathLike[str]]) -> Files:
        """A folder stands for what it does in ff_instance_read_fires."""
        files: list[str | os.PathLike[str]] = []
        for path in paths:
            if not os.path.isdir(path):
                files.append(path)
                continue
            names = sorted(os.listdir(path), key=os.fsencode)
            if not (shown := [name for name in names if not name.startswith(".")]):
                raise InputError(f"{path}: the folder has no files")
            files += (os.path.join(path, name) for name in shown)
        return Files([Document.of_file(file) for file in files])


class Copies:
    """Temporary files. An error that leaves its block has the caller's paths."""

    def __init__(self) -> None:
        self._folder: tempfile.TemporaryDirectory[str] | None = None
        self._paths: list[str] = []

    def __enter__(self) -> Copies:
        return self

    def __exit__(self, _: object, error: object, __: object) -> None:
        if self._folder is not None:
            self._folder.cleanup()
        if isinstance(error, InputError):
            error.args = (self.restore(str(error)),)

    def add(self, document: Document) -> bytes:
        """The path of its copy."""
        self._folder = self._folder or tempfile.TemporaryDirectory()
        copy = Path(self._folder.name, str(len(self._paths)))
        copy.write_bytes(document.content)
        self._paths.append(document.path)
        return text(copy)

    def restore(self, message: str) -> str:
        if self._folder is None:
            return message
        copy = re.escape(self._folder.name) + r"/(\d+)"
        message = re.sub(copy, lambda match: self._paths[int(match[1])], message)
        return message.removeprefix(": ")  # Of a table, which has no path.
