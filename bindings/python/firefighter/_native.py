"""The C API through ctypes, which releases the GIL during each call."""

from __future__ import annotations

import ctypes
import functools
import operator
import platform
import re
import weakref
from array import array
from pathlib import Path
from typing import Any, Callable, Iterable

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


class InputError(ValueError):
    """The graph, a keyword or a plan was refused. Messages may change; these do not.

    kind: "no_source", "not_a_forest", "unknown_vertex", "ambiguous", "foreign_format"
        or "other".
    option, value: the library's name for the option that would settle it, such as
        "columns", and a value that the input speaks for, such as "3,2". Or None.
    """

    def __init__(
        self,
        message: str,
        kind: str = "other",
        option: str | None = None,
        value: str | None = None,
    ):
        super().__init__(message)
        self.kind, self.option, self.value = kind, option, value

    def _reworded(self, message: str) -> InputError:
        return type(self)(message, self.kind, self.option, self.value)


class Unsupported(InputError):
    """Not for this kind of instance or form."""


# By ff_status. All others are an InputError.
_EXCEPTIONS = {2: OSError, 5: MemoryError, 6: RuntimeError}


def with_keywords(message: bytes) -> str:
    """Puts this package's keywords in place of the library's names for options."""
    spelling = constants("SPELLING")["keywords"]
    respelt = Handle("text", lib.ff_text_respell, message, spelling)
    return str(lib.ff_text_string(respelt).decode(errors="replace"))


def _raise_unless_ok(status: Any, *_: object) -> Any:
    if status == 0:
        return
    message, kind = lib.ff_last_error(), lib.ff_last_error_kind()
    if status in _EXCEPTIONS:
        raise _EXCEPTIONS[status](message.decode(errors="replace"))
    advice = lib.ff_last_error_option(), lib.ff_last_error_value()
    raise (Unsupported if status == 7 else InputError)(
        with_keywords(message),
        names_of("ERROR_KIND").get(kind, "other"),
        *(part.decode(errors="replace") or None for part in advice),
    )


def _c_type(text: str) -> Any:
    return _SCALARS.get(text.strip(), ctypes.c_void_p if "*" in text else ctypes.c_int)


def _load() -> Any:
    """Takes each function's signature from the header."""
    (path,) = _NATIVE.glob("libfirefighter.*.so")  # Named after its content.
    try:
        library = ctypes.CDLL(str(path))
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


@functools.cache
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
        self.kind, self._as_parameter_ = kind, ctypes.c_void_p()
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


def counted(values: Iterable[Any], type_code: str) -> tuple[int, Any]:
    own = array(type_code, values)
    return len(own), pointer(own)


def vertex_names(instance: Handle) -> list[str]:
    return [
        lib.ff_instance_vertex_name(instance, vertex).decode()
        for vertex in range(lib.ff_instance_vertex_count(instance))
    ]


def set_names(instance: Handle, names: list[str]) -> None:
    kept = (ctypes.c_char_p * len(names))(*map(text, names))
    lib.ff_instance_set_names(instance, len(names), kept)


def fetch(
    handle: Handle, noun: str, type_codes: str, count: int | None = None
) -> list[array[Any]]:
    """Calls ff_KIND_get_NOUNs, with an array for each type code."""
    if count is None:
        count = getattr(lib, f"ff_{handle.kind}_{noun}_count")(handle)
    arrays = [array(code, [0]) * count for code in type_codes]
    getattr(lib, f"ff_{handle.kind}_get_{noun}s")(handle, count, *map(pointer, arrays))
    return arrays


def columns(rows: list[Any], type_codes: str) -> list[Any]:
    """The number of rows, and an array for each of their places."""
    arrays = (array(c, [row[at] for row in rows]) for at, c in enumerate(type_codes))
    return [len(rows), *map(pointer, arrays)]
