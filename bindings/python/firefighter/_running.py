"""Runs one long call of the library, with its options, progress and Ctrl-C."""

from __future__ import annotations

import ctypes
import dataclasses
import math
import threading
import time
from typing import Any, Callable

from ._native import Handle, choose, constants, int32, lib
from ._times import seconds

Progress = Callable[[float, float, float], object]
POLL_SECONDS = 0.02
_CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, *[ctypes.c_double] * 3)


def algorithm_number(name: str) -> int:
    return choose("algorithm", name, constants("ALGORITHM"))


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during a solve. `result` is what the call would have returned by then."""

    def __init__(self, result: Any):
        super().__init__("the best result so far is this exception's `result`")
        self.result = result


@dataclasses.dataclass(frozen=True)
class Options:
    algorithm: str = "auto"
    time_limit: float | None = None
    threads: int = 1
    progress: Progress | None = None
    cancel: threading.Event | None = None
    samples: int | None = None
    seed: int = 1
    holdout: float = 0

    def for_workers(self) -> Options:
        return dataclasses.replace(self, progress=None, cancel=None)

    def on_worker(self, deadline: float | None, cancel: Any) -> Options:
        """The deadline is by the clock of `time.time`."""
        left = None if deadline is None else max(deadline - time.time(), 0)
        return dataclasses.replace(self, time_limit=left, cancel=cancel)

    def handle(self) -> Handle:
        options = Handle("options", lib.ff_options_create)
        lib.ff_options_set_algorithm(options, algorithm_number(self.algorithm))
        limit = math.inf if self.time_limit is None else seconds(self.time_limit)
        lib.ff_options_set_time_limit(options, float(limit))
        lib.ff_options_set_threads(options, int32(self.threads, "threads"))
        if self.samples is not None and int32(self.samples, "samples") < 1:
            raise ValueError(f"samples must be at least 1, not {self.samples}")
        lib.ff_options_set_samples(options, int(self.samples or 0))
        lib.ff_options_set_seed(options, int32(self.seed, "seed"))
        lib.ff_options_set_holdout(options, float(self.holdout))
        return options

    def is_cancelled(self) -> bool:
        return self.cancel is not None and self.cancel.is_set()


def run(options: Options, call: Callable[[Handle], Handle]) -> tuple[Handle, bool]:
    """Returns what `call` does, and whether Ctrl-C cut it short.

    The call has a thread of its own, as Python handles signals only between calls.
    """
    settings = options.handle()
    token = Handle("cancel_token", lib.ff_cancel_token_create)
    lib.ff_options_set_cancel_token(settings, token)
    results: list[Handle] = []
    failures: list[BaseException] = []
    finished = threading.Event()

    def report(_: object, seconds: float, objective: float, bound: float) -> bool:
        try:
            if options.progress is not None and not failures:
                options.progress(seconds, objective, bound)
        except BaseException as failure:  # Nothing may unwind through C.
            failures.append(failure)
        return bool(failures)

    def work() -> None:
        try:
            callback = None if options.progress is None else _CALLBACK(report)
            lib.ff_options_set_progress_callback(settings, callback, None)
            results.append(call(settings))
        except BaseException as failure:
            failures.append(failure)
        finally:
            finished.set()

    def wait() -> None:
        while not finished.wait(POLL_SECONDS):
            if options.is_cancelled():
                lib.ff_cancel_token_cancel(token)

    if options.is_cancelled():
        lib.ff_cancel_token_cancel(token)
    interrupted = False
    try:
        threading.Thread(target=work, name="firefighter", daemon=True).start()
        wait()
    except KeyboardInterrupt:
        interrupted = True
    finally:
        lib.ff_cancel_token_cancel(token)
    finished.wait()
    if failures:
        raise failures[0]
    return results[0], interrupted
