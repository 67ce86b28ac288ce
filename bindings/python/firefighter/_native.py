"""The C API through ctypes, which releases the GIL during each call."""

from __future__ import annotations

import ctypes
import operator
import platform
import re
import weakref
from array import array
from pathlib import Path
from typing import Any, Callable

_NATIVE = Path(__file__).with_name("native")
_HEADER = (_NATIVE / "firefighter.h").read_text("utf-8")
_SCALARS = {
    "void": None,
    "double": ctypes.c_double,
    "size_t": ctypes.c_size_t,
    "int64_t": ctypes.c_int64,
    "const char *": ctypes.c_char_p,
    "ff_progress_callback": ctypes.c_void_p,
}
# By ff_status. All others are a ValueError.
_EXCEPTIONS = {2: OSError, 5: MemoryError, 6: RuntimeError}
# The first that fits counts. The other options have the names of their keywords.
_KEYWORDS = {
    "the header option (present)": "header=True",
    "the header option (absent)": "header=False",
    "the direction option (undirected)": "directed=False",
    "the direction option (directed)": "directed=True",
    "the date order option (day first)": "day_first=True",
    "the date order option (month first)": "day_first=False",
    "the source option": "sources=",
    "the weight column option": "weight=",
    "the weights file option": "weights=",
    "the position columns option": "position=",
    "the decimal mark option": "decimal=",
}
_OPTION = re.compile(
    r'"(?:\\.|[^"\\\n])*"|(the ((?:[a-z-]+)(?: column| columns| file| mark| order| '
    r"length)?) option)(?: \(([^)]*)\))?"
)


class IllegalPlan(ValueError):
    """A plan breaks the rules of the game."""


def with_keywords(message: str) -> str:
    """Puts this package's keywords in place of the library's names for options."""

    def replace(match: re.Match[str]) -> str:
        phrase, name, value = match.groups()
        if phrase is None or match[0] in _KEYWORDS:
            return _KEYWORDS.get(match[0], match[0])
        keyword = _KEYWORDS.get(phrase, re.sub("[ -]", "_", name) + "=")
        if value is None or value.startswith('"'):
            return keyword + (value or "")
        parts = ", ".join(f'"{part}"' for part in value.split(","))
        return keyword + (f"({parts})" if "," in value else parts)

    return _OPTION.sub(replace, message)


def _raise_unless_ok(status: Any, *_: object) -> Any:
    if status != 0:
        kind = IllegalPlan if status == 3 else _EXCEPTIONS.get(status, ValueError)
        raise kind(with_keywords(lib.ff_last_error().decode(errors="replace")))


def _c_type(text: str) -> Any:
    return _SCALARS.get(text.strip(), ctypes.c_void_p if "*" in text else ctypes.c_int)


def _load() -> Any:
    """Takes each function's signature from the header."""
    try:
        library = ctypes.CDLL(str(_NATIVE / "libfirefighter_pictures.so"))
    except OSError as error:
        raise ImportError(
            "firefighter needs Linux with glibc 2.34 or later, on the processor that "
            f"it was built for, and this is {platform.platform()}: {error}"
        ) from error
    code = re.sub(r"/\*.*?\*/|#[^\n]*", "", _HEADER, flags=re.S)
    for result, name, parameters in re.findall(
        r"FF_API\s([^(]*?)\b(ff_\w+)\(([^)]*)\)", code
    ):
        function = getattr(library, name)
        function.restype = _c_type(result)
        function.argtypes = [
            _c_type(re.sub(r"\w+\s*$", "", parameter))
            for parameter in parameters.split(",")
            if parameter != "void"
        ]
        if result.strip() == "ff_status":
            function.errcheck = _raise_unless_ok
    return library


lib = _load()


def constants(kind: str) -> dict[str, int]:
    """The values of an enum, by names such as "lp_rounding"."""
    found = re.findall(rf"\bFF_{kind}_(\w+) = (\d+)", _HEADER)
    return {name.lower(): int(value) for name, value in found}


def names_of(kind: str) -> dict[int, str]:
    return {value: name for name, value in constants(kind).items()}


def choose(keyword: str, name: str, choices: dict[str, int]) -> int:
    value = choices.get(str(name).replace("-", "_"))
    if value is None:
        raise ValueError(f"{keyword} is one of {', '.join(choices)}, not {name!r}")
    return value


class Handle:
    """Owns what `create`, given the arguments, leaves in its last one."""

    def __init__(self, kind: str, create: Callable[..., None], *arguments: object):
        self._as_parameter_ = ctypes.c_void_p()
        destroy = getattr(lib, f"ff_{kind}_destroy")
        # At exit, a thread may still be inside a call.
        weakref.finalize(self, destroy, self._as_parameter_).atexit = False
        create(*arguments, ctypes.byref(self._as_parameter_))


def int32(value: Any, keyword: str) -> int:
    """ctypes would drop the high bits."""
    try:
        whole = operator.index(value)
    except TypeError:
        raise TypeError(f"{keyword} takes whole numbers, not {value!r}") from None
    if not -(2**31) <= whole < 2**31:
        raise ValueError(f"{keyword} takes numbers below 2**31, not {whole}")
    return whole


def text(value: object) -> bytes:
    """C would end it at a NUL."""
    if "\0" in str(value):
        raise ValueError(f"{value!r} holds a NUL")
    return str(value).encode(errors="surrogateescape")


def pointer(values: array[Any] | None) -> Any:
    """Keeps `values` alive."""
    if values is None:
        return None
    return (ctypes.c_char * (len(values) * values.itemsize)).from_buffer(values)


def vertex_names(instance: Handle) -> list[str]:
    return [
        lib.ff_instance_vertex_name(instance, vertex).decode()
        for vertex in range(lib.ff_instance_vertex_count(instance))
    ]


def set_names(instance: Handle, names: list[str]) -> None:
    kept = [array("b", text(name) + b"\0") for name in names]
    starts = array("L", (name.buffer_info()[0] for name in kept))
    lib.ff_instance_set_names(instance, len(kept), pointer(starts))


def fetch(
    get: Callable[..., None], handle: Handle, count: int, type_codes: str
) -> list[array[Any]]:
    """Calls an ff_*_get_* function, with an array for each type code."""
    arrays = [array(code, [0]) * count for code in type_codes]
    get(handle, count, *map(pointer, arrays))
    return arrays
