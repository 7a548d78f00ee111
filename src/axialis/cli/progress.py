"""Progress on standard error: bars in a terminal, and a line now and then in a log."""

import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    import rich.progress

    from axialis.jobs.progress import Progress

Item = TypeVar("Item")

_QUIET_SECONDS = 0.5
_SECONDS_BETWEEN_FRAMES = 0.1
_SECONDS_BETWEEN_LINES = 10.0


@contextmanager
def progress_bars() -> Iterator["Progress"]:
    """A `Progress` for the block. Work that is soon done shows nothing."""
    with ExitStack() as bars:  # gives the cursor back after an error too

        def progress(activity: str, items: Iterable[Item], total: int) -> Iterator[Item]:
            in_terminal = sys.stderr.isatty()
            due = time.monotonic() + (_QUIET_SECONDS if in_terminal else _SECONDS_BETWEEN_LINES)
            bar = None
            for done, item in enumerate(items, 1):
                yield item
                if time.monotonic() < due:
                    continue
                if in_terminal:
                    bar = bar or bars.enter_context(_bar(activity, total))
                    bar.update(bar.task_ids[0], completed=done, refresh=True)
                else:
                    print(f"{activity}: {done} of {total}", file=sys.stderr, flush=True)
                due = time.monotonic() + (_SECONDS_BETWEEN_FRAMES if in_terminal else _SECONDS_BETWEEN_LINES)
            bars.close()

        yield progress


def _bar(activity: str, total: int) -> "rich.progress.Progress":
    import rich.console
    import rich.progress

    # No refreshing thread: worker processes may be forked while a bar shows.
    bar = rich.progress.Progress(
        "{task.description}",
        rich.progress.BarColumn(),
        rich.progress.MofNCompleteColumn(),
        rich.progress.TimeRemainingColumn(),
        console=rich.console.Console(stderr=True),
        auto_refresh=False,
        transient=True,
    )
    bar.add_task(activity, total=total)
    return bar
