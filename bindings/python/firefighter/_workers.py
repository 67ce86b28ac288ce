"""Spreads batches over the caller's executor, and sends what they share only once."""

from __future__ import annotations

import collections
import hashlib
import os
import pickle
import tempfile
import threading
import time
from typing import Any, Callable, Generator, Sequence, TypeVar

from ._running import POLL_SECONDS

T = TypeVar("T")
# Takes what is shared, a batch, and what tells it to stop.
Task = Callable[[Any, Any, Any], Any]

# Enough to keep many workers evenly busy, and few enough to cost little.
_MOST_BATCHES = 256
# In a worker: what the last few calls shared, by its digest.
_loaded: dict[str, Any] = {}
_loading = threading.Lock()
_MOST_LOADED = 2
_seen_files: collections.deque[str] = collections.deque(maxlen=64)


class _Missing(Exception):
    """The worker is on another machine, and must be sent what is shared."""


def batches_of(items: Sequence[T], least: int) -> list[Sequence[T]]:
    size = max(least, -(-len(items) // _MOST_BATCHES))
    return [items[first:first + size] for first in range(0, len(items), size)]


class _Abandoned:
    """Set once the caller's file is gone, if this worker could ever see it."""

    def __init__(self, path: str):
        self._path = path
        if path not in _seen_files and os.path.exists(path):
            _seen_files.append(path)

    def is_set(self) -> bool:
        return self._path in _seen_files and not os.path.exists(self._path)


def _run(task: Task, shared: Any, path: str, batch: bytes) -> Any:
    # As bytes, a batch is safe from Dask's search for tasks in its arguments.
    return task(shared, pickle.loads(batch), _Abandoned(path))


def _load_and_run(
    task: Task, digest: str, path: str, content: bytes | None, batch: bytes
) -> Any:
    with _loading:
        if digest not in _loaded:
            if content is None:
                try:
                    with open(path, "rb") as file:
                        content = file.read()
                except OSError:
                    raise _Missing from None
            if hashlib.sha256(content).hexdigest() != digest:
                raise _Missing
            if len(_loaded) == _MOST_LOADED:
                del _loaded[next(iter(_loaded))]
            _loaded[digest] = pickle.loads(content)
        shared = _loaded[digest]
    return _run(task, shared, path, batch)


def spread(
    executor: Any,
    task: Task,
    shared: Any,
    batches: Sequence[Any],
    is_cancelled: Callable[[], bool],
) -> Generator[tuple[int, Any], None, None]:
    """Yields each batch's index and result as it comes. Closing cancels the rest.

    Dask gets `shared` as the result of a task, which its scheduler can make again if a
    worker dies. Another executor's workers take it from a file, if they can see that.
    """
    content = pickle.dumps(shared)
    digest = hashlib.sha256(content).hexdigest()
    pending: dict[int, Any] = {}
    with tempfile.NamedTemporaryFile(prefix="firefighter-") as file:
        is_dask = hasattr(executor, "scatter")
        if is_dask:
            loaded = executor.submit(pickle.loads, content, key=f"firefighter-{digest}")
        else:
            file.write(content)
            file.flush()

        def submit(index: int, sent: bytes | None = None) -> None:
            batch = pickle.dumps(batches[index])
            pending[index] = (
                executor.submit(_run, task, loaded, file.name, batch, pure=False)
                if is_dask
                else executor.submit(
                    _load_and_run, task, digest, file.name, sent, batch
                )
            )

        try:
            for index in range(len(batches)):
                submit(index)
            while pending and not is_cancelled():
                done = [index for index, future in pending.items() if future.done()]
                for index in done:
                    try:
                        yield index, pending.pop(index).result()
                    except _Missing:
                        submit(index, content)
                if not done:
                    time.sleep(POLL_SECONDS / 4)
        finally:
            for future in pending.values():
                future.cancel()
