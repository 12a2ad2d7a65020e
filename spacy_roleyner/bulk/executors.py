"""Runs batches in order and in flat memory, on any `concurrent.futures.Executor`."""

import logging
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import (
    BrokenExecutor,
    CancelledError,
    Executor,
    Future,
    ProcessPoolExecutor,
    wait,
)
from contextlib import contextmanager
from typing import NamedTuple, TypeVar

from .faults import Fault
from .inputs import Record

T = TypeVar("T")
R = TypeVar("R")
# In characters, of which a record counts as having some more
BATCH, _PER_RECORD = 30_000, 30
# Other fields cost memory but little time, so this many of their characters count as one.
_CARRIED = 30
_CONNECTING = 10  # Seconds


def make_batches(records: Iterable[Record | Fault], size: int) -> Iterator[list[Record | Fault]]:
    """Group records into batches of about `size` characters, also those before a faulty one."""
    batch, length = [], 0
    try:
        for record in records:
            batch.append(record)
            length += _PER_RECORD
            if isinstance(record, Record):
                length += len(record.text) + record.size // _CARRIED
            if length >= size:
                yield batch
                batch, length = [], 0
    except (ValueError, OSError):
        yield from [batch] * bool(batch)
        raise
    yield from [batch] * bool(batch)


class Pool(NamedTuple):
    """An executor, and what it takes to keep it busy."""

    executor: Executor
    # How many batches to have under way
    ahead: int
    # False once no result can come any more
    is_alive: Callable[[], bool] = lambda: True


def map_in_order(pool: Pool, function: Callable[[T], R], items: Iterable[T]) -> Iterator[R]:
    """Yield the function's result for each item. `Executor.map` would read all the items first.

    If reading an item fails, the results before it come first, and then the error.
    """
    pending: deque[Future[R]] = deque()
    remaining, unread = iter(items), None
    try:
        while True:
            try:
                while unread is None and len(pending) < pool.ahead:
                    pending.append(pool.executor.submit(function, next(remaining)))
            except (StopIteration, ValueError, OSError) as end:
                unread = end
            if not pending:
                break
            # Dask may never settle a future whose scheduler has gone.
            while not (pending[0].done() or wait([pending[0]], timeout=1).done):
                if not pool.is_alive():
                    raise CancelledError
            yield pending.popleft().result()
    except BrokenExecutor:
        raise OSError(
            "A worker was killed, perhaps for lack of memory. Use fewer --workers."
        ) from None
    if unread is not None and not isinstance(unread, StopIteration):
        raise unread


def _start_worker() -> None:
    """Leave Ctrl-C to the parent, and make the worker exit when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def local_workers(count: int) -> Iterator[Pool]:
    """Yield a pool of this many processes."""
    executor = ProcessPoolExecutor(count, initializer=_start_worker)
    try:
        yield Pool(executor, 3 * count)
    finally:
        # Cancelling a future from this thread would race with the death of a worker.
        executor.shutdown(cancel_futures=True)


@contextmanager
def _without_logs() -> Iterator[None]:
    """Silence the tracebacks that Dask logs for the failures that `cluster` reports in one line."""
    logging.disable()
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)


@contextmanager
def cluster(address: str) -> Iterator[Pool]:
    """Yield the workers of a Dask cluster as a pool. Losing the cluster raises an OSError."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise ImportError(
            '--scheduler needs Dask. Install it with: pip install "spacy-roleyner[cluster]"'
        ) from None
    try:
        client = Client(address, timeout=_CONNECTING, set_as_default=False)
    except (OSError, ValueError) as error:
        raise OSError(
            f"No Dask scheduler answers at {address} ({error}). Check the address."
        ) from None
    with _without_logs(), client:
        try:
            ahead = 3 * max(sum(client.nthreads().values()), 2)
            yield Pool(client.get_executor(pure=False), ahead, lambda: client.status == "running")
        except Exception as error:
            # Dask raises many kinds of error when its scheduler goes, so ask how the client is.
            if client.status != "running" or isinstance(error, CancelledError):
                raise OSError(
                    f"The Dask scheduler at {address} was lost, or cancelled the work. Start it "
                    "again, and repeat the command."
                ) from None
            if isinstance(error, KilledWorker):
                raise OSError(
                    "Dask's workers died each time that they ran a batch. Give them more memory."
                ) from None
            raise
