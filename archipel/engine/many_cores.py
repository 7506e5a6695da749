"""Does one piece of work for each of many files, on all cores when there is enough to pay for starting them."""

import os
import signal
import threading
from collections.abc import Callable, Generator, Sequence
from typing import Any, Generic, TypeVar

from archipel.core.errors import ArchipelError

Item = TypeVar("Item")
Result = TypeVar("Result")

BYTES_PER_JOB = 40_000  # about what one core checks while another warms its caches
BUNDLE_BYTES = 48_000  # about one batch of sentences
LEAST_BYTES = 200  # what even an empty file counts for
LARGEST_CHUNK = 8  # items sent at once: fewer messages, yet progress stays smooth
CHUNKS_PER_JOB = 64  # at least, so that no core is left with a long one at the end


def run_batch(
    work: Callable[[Item], Result], items: Sequence[Item], jobs: int | None = None, size: int | None = None
) -> Generator[Result | ArchipelError, None, None]:
    """Yield `work(item)` for each item in order, or the `ArchipelError` that it raised.

    Without `jobs`, their number follows from the cores and from `size`, the bytes of text in all.
    `work`, the items and the results must be picklable. Closing the generator stops the work.
    """
    jobs = min(jobs or jobs_worth(size), len(items))
    if jobs > 1:
        yield from _in_processes(work, items, jobs)
    else:
        yield from (attempt(work, item) for item in items)


def jobs_worth(size: int | None) -> int:
    """How many processes pay for themselves on this many bytes of text."""
    return cores() if size is None else max(1, min(cores(), size // BYTES_PER_JOB))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def bundled(items: Sequence[Item], sizes: Sequence[int], jobs: int) -> list[list[Item]]:
    """Puts small items together, in order. For several jobs the last bundles shrink, so that all end together."""
    bundles: list[list[Item]] = []
    room, left = -1, sum(sizes)
    for item, size in zip(items, sizes, strict=True):
        if size > room:
            bundles.append([])
            room = min(BUNDLE_BYTES, left // (2 * jobs)) if jobs > 1 else BUNDLE_BYTES
        bundles[-1].append(item)
        room -= max(size, LEAST_BYTES)
        left -= size
    return bundles


def attempt(work: Callable[[Item], Result], item: Item) -> Result | ArchipelError:
    try:
        return work(item)
    except ArchipelError as error:
        return error


def _in_processes(
    work: Callable[[Item], Result], items: Sequence[Item], jobs: int
) -> Generator[Result | ArchipelError, None, None]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import Pipe

    chunk = max(1, min(LARGEST_CHUNK, len(items) // (jobs * CHUNKS_PER_JOB)))
    stop_heard, stop = Pipe(duplex=False)
    with stop_heard, stop:
        pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(work, stop_heard))
        try:
            yield from pool.map(_work_on, items, chunksize=chunk)
        except BrokenProcessPool:
            raise ArchipelError(
                "worker-ended", "a worker process was ended, perhaps for lack of memory; try --jobs 1"
            ) from None
        finally:
            stop.send_bytes(b"")
            pool.shutdown(cancel_futures=True)


class _Worker(Generic[Item, Result]):
    """One process of the pool. It is interrupted only inside `work`, never halfway through a message to its parent."""

    def __init__(self, work: Callable[[Item], Result]) -> None:
        self.work = work
        self.busy = self.stopped = False

    def __call__(self, item: Item) -> Result | ArchipelError:
        try:
            self.busy = True
            if self.stopped:
                raise KeyboardInterrupt
            return attempt(self.work, item)
        finally:
            self.busy = False

    def interrupt(self, *_: object) -> None:
        self.stopped = True
        if self.busy:
            self.busy = False
            raise KeyboardInterrupt


_worker: _Worker[Any, Any]


def _start_worker(work: Callable[[Any], Any], stop_heard: Any) -> None:
    global _worker
    _worker = _Worker(work)
    signal.signal(signal.SIGINT, _worker.interrupt)
    threading.Thread(target=_watch_parent, args=(stop_heard,), daemon=True).start()


def _work_on(item: Any) -> Any:
    return _worker(item)


def _watch_parent(stop_heard: Any) -> None:
    """Stops the work when the parent asks, and leaves no orphan when it is killed."""
    from _thread import interrupt_main
    from multiprocessing import parent_process
    from multiprocessing.connection import wait

    parent = parent_process()
    assert parent is not None
    if stop_heard in wait([stop_heard, parent.sentinel]):
        interrupt_main()
        parent.join()
    os._exit(1)
