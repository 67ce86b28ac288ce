"""Durations count in seconds, and never meet numbers of an unknown unit."""

from __future__ import annotations

from datetime import timedelta
from typing import Any, Iterable, Mapping

# The keywords that hold one time or length, and what `_rules.number` is asked for.
LENGTHS = "step_length", "start", "horizon", "default_delay", "holds", "budget", "at"


def is_duration(value: Any) -> bool:
    """NumPy's timedelta64 also passes for a whole number, of its own unit."""
    return isinstance(value, timedelta) or type(value).__name__ == "timedelta64"


def is_missing(value: Any) -> bool:
    """None, NaN, NaT or the NA of pandas."""
    return value is None or type(value).__name__ == "NAType" or bool(value != value)


def seconds(value: Any) -> Any:
    """Of a duration, or an array of them. Any other value stays as it is."""
    if hasattr(value, "to_timedelta64"):  # total_seconds() drops the nanoseconds.
        value = value.to_timedelta64()
    if isinstance(value, timedelta):
        return value.total_seconds()
    if getattr(getattr(value, "dtype", None), "kind", "") != "m":
        return value
    if value.dtype.str.endswith(("m8", "[Y]", "[M]")):
        raise ValueError(f"a {value.dtype} has no fixed length; give days or hours")
    counted = value / value.dtype.type(1, "s")
    return counted if counted.ndim else float(counted)


def spelt(value: Any) -> Any:
    """As the library reads a duration beside dates."""
    return f"{seconds(value):.9f}s" if is_duration(value) else value


def are_durations(values: Iterable[Any], what: str) -> bool:
    """Of one column, which has one type."""
    kind = getattr(getattr(values, "dtype", None), "kind", "O")
    if kind != "O" or not isinstance(values, Iterable):
        return kind == "m"
    if not any(map(is_duration, {type(value): value for value in values}.values())):
        return False
    for value in values:
        if not (is_duration(value) or is_missing(value)):
            raise TypeError(f"the {what} {value!r} has no unit, and others have one")
    return True


def in_one_unit(settings: Mapping[str, Any], has_durations: bool) -> dict[str, Any]:
    """With seconds for durations, if the graph's delays or times are durations too."""
    own = dict(settings)
    lengths = {keyword: own[keyword] for keyword in LENGTHS if keyword in own}
    ignitions = own["sources"] if isinstance(own.get("sources"), Mapping) else {}
    if has_durations:
        own |= {keyword: seconds(length) for keyword, length in lengths.items()}
        if ignitions:
            own["sources"] = {v: seconds(time) for v, time in ignitions.items()}
    elif "time" not in own:  # Else the library knows whether those are dates.
        for keyword, value in *lengths.items(), *(
            ("sources", time) for time in ignitions.values()
        ):
            if is_duration(value):
                raise ValueError(
                    f"{keyword}= has the duration {value}, but the delays are plain "
                    "numbers, of no known unit; give a number in their unit, or give "
                    "the delays as timedelta"
                )
    return own
