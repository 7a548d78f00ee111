"""Running jobs on several cores, with results in order. Workers only compute; the caller writes the files."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, Generic, TypeVar

from axialis.errors import AxialisError
from axialis.jobs.memory import collect_cycles_seldom

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_ON_WINDOWS = 61

_shared: Any = None


def available_cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_method() -> str:
    """How workers will start. A fork copies no thread, so would wait for ever on Typst's or a server's."""
    has_threads = "typst" in sys.modules or threading.current_thread() is not threading.main_thread()
    return "spawn" if has_threads else multiprocessing.get_start_method()


class Workers(Generic[Shared]):
    def __init__(self, shared: Shared, pool: ProcessPoolExecutor | None) -> None:
        self._shared, self._pool = shared, pool

    def map(self, job: Callable[[Shared, Item], Result], items: Iterable[Item]) -> Iterator[Result]:
        """`job` is a module's function. With a pool, work starts at once."""
        if self._pool is None:
            return (job(self._shared, item) for item in items)
        return self._pool.map(partial(_run, job), items)


@contextmanager
def workers(shared: Shared, jobs: int) -> Iterator[Workers[Shared]]:
    """`shared` is sent to each worker once. One job means no other process."""
    pool = None
    try:
        if jobs > 1:
            jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
            pool = ProcessPoolExecutor(
                jobs, multiprocessing.get_context(start_method()), initializer=_start, initargs=(shared,)
            )
        yield Workers(shared, pool)
    except BrokenExecutor as error:
        raise AxialisError(
            "A worker process was stopped, perhaps for lack of memory. Finished files are kept: "
            "run the command again, with fewer --jobs."
        ) from error
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _start(shared: Any) -> None:
    global _shared
    _shared = shared
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.freeze()
    collect_cycles_seldom()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(job: Callable[[Any, Item], Result], item: Item) -> Result:
    return job(_shared, item)
