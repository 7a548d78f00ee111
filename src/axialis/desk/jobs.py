"""Long work, such as issuing or reading scans, in a process of its own.

The pages stay quick, closing a tab stops nothing, and workers are never forked from a threaded server.
"""

import multiprocessing
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import TypeVar

from axialis.errors import AxialisError, described_failure
from axialis.jobs.memory import collect_cycles_seldom
from axialis.jobs.progress import Progress
from axialis.lms.report import Section

Item = TypeVar("Item")

_SECONDS_BETWEEN_REPORTS = 0.1
_CRASHED = "The work stopped unexpectedly. The window in which the desk was started says why."


@dataclass(frozen=True)
class Done:
    """What a finished job tells the instructor."""

    heading: str
    notes: Sequence[str] = ()
    download: str = ""  # the address of a file that it made
    sections: Sequence[Section] = ()


Task = Callable[[Progress], Done]  # it must be fit to send to another process


@dataclass(frozen=True)
class Status:
    activity: str = ""
    count: int = 0
    total: int = 0
    running: bool = False
    done: Done | None = None
    error: str = ""


@dataclass
class Jobs:
    """One job at a time, and how the last one stands."""

    status: Status = field(default_factory=Status)
    _process: BaseProcess | None = None
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def refuse_if_running(self) -> None:
        if self.status.running:
            raise AxialisError(
                f"The desk is busy: {self.status.activity.lower()}. Try again when that is done."
            )

    def start(self, activity: str, task: Task) -> None:
        """Returns at once. Raises AxialisError if another job is running."""
        with self._lock:
            self.refuse_if_running()
            context = multiprocessing.get_context("spawn")
            reports, sender = context.Pipe(duplex=False)
            self._process = context.Process(target=_work, args=(task, sender))
            self._process.start()
            sender.close()
            self.status = Status(activity, running=True)
            threading.Thread(target=self._follow, args=(self._process, reports), daemon=True).start()

    def stop(self) -> None:
        """Files are written whole, so a job that is stopped can simply be started again."""
        if self._process:
            self._process.terminate()

    def _follow(self, process: BaseProcess, reports: Connection) -> None:
        last = Status(error=_CRASHED)
        while process.is_alive() or reports.poll():
            try:
                report = reports.recv() if reports.poll(1) else self.status
            except (EOFError, OSError):
                break
            if not report.running:
                last = report
                break
            self.status = report
        self.status = last
        reports.close()
        process.join()


def _work(task: Task, reports: Connection) -> None:
    def progress(activity: str, items: Iterable[Item], total: int) -> Iterator[Item]:
        status, due = Status(activity, 0, total, running=True), 0.0
        reports.send(status)
        for count, item in enumerate(items, 1):
            yield item
            if time.monotonic() > due or count == total:
                reports.send(replace(status, count=count))
                due = time.monotonic() + _SECONDS_BETWEEN_REPORTS

    collect_cycles_seldom()
    try:
        reports.send(Status(done=task(progress)))
    except (AxialisError, OSError) as error:
        reports.send(Status(error=described_failure(error)))
    except KeyboardInterrupt:
        reports.send(Status(error="The desk was stopped."))
