"""Runs batches in order and in flat memory, on any `concurrent.futures.Executor`."""

import logging
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from .inputs import Record

T = TypeVar("T")
R = TypeVar("R")
# In characters, of which a record counts as having some more
BATCH, _PER_RECORD = 30_000, 30
# Other fields cost memory but little time, so this many of their characters count as one.
_CARRIED = 30
_CONNECTING = 10  # Seconds


def make_batches(records: Iterable[Record], size: int) -> Iterator[list[Record]]:
    """The records before a faulty one are still handed on."""
    batch, length = [], 0
    try:
        for record in records:
            batch.append(record)
            length += len(record.text) + record.size // _CARRIED + _PER_RECORD
            if length >= size:
                yield batch
                batch, length = [], 0
    except (ValueError, OSError):
        yield from [batch] * bool(batch)
        raise
    yield from [batch] * bool(batch)


def map_in_order(
    executor: Executor, function: Callable[[T], R], items: Iterable[T], ahead: int
) -> Generator[R, None, None]:
    """`Executor.map` would read all the items first."""
    pending: deque[Future[R]] = deque()
    remaining, unread = iter(items), None
    try:
        while True:
            try:
                while unread is None and len(pending) < ahead:
                    pending.append(executor.submit(function, next(remaining)))
            except (StopIteration, ValueError, OSError) as end:
                unread = end
            if not pending:
                break
            yield pending.popleft().result()
    except BrokenExecutor:
        raise OSError(
            "A worker was killed, perhaps for lack of memory. Use fewer --workers."
        ) from None
    finally:
        for future in pending:
            future.cancel()
    if unread is not None and not isinstance(unread, StopIteration):
        raise unread


def _start_worker() -> None:
    """The parent handles Ctrl-C, and a worker must not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def local_workers(count: int) -> Iterator[tuple[Executor, int]]:
    """An executor, and how many batches keep it busy."""
    with ProcessPoolExecutor(count, initializer=_start_worker) as executor:
        yield executor, 3 * count


@contextmanager
def _without_logs() -> Iterator[None]:
    """Dask would log tracebacks of the failures that `cluster` reports in one line."""
    logging.disable()
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)


@contextmanager
def cluster(address: str) -> Iterator[tuple[Executor, int]]:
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
            yield client.get_executor(pure=False), 3 * max(sum(client.nthreads().values()), 2)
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
